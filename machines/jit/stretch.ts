// Writes a stretch of a program as one JavaScript function, in which decoding costs nothing and
// addresses are constants. Its text is all `Code`, so only integers from storage go into it.
import { type Code, code, distinct, evaluate, join, NOTHING, type Value } from './code.ts';

const MOST_INSTRUCTIONS = 100;

/** Statements that end an instruction. */
export interface Exits {
  /** Gives the instruction to the interpreter. Nothing may have been changed yet. */
  readonly leave: Code;
  /**
   * Goes on at an address, or at the value of an expression. `time` is in the processor's own unit.
   * `from` is where the instruction lay, if it was executed from elsewhere.
   */
  jump(target: Value, time: Value, from?: number): Code;
  /** Names an address that a computed jump is likely to come to, such as a return. */
  expect(address: number): void;
}

export interface TranslatedInstruction {
  /** An expression that is true for as long as storage holds this instruction. */
  readonly isUnchanged: Code;
  /** Expressions that must be true too, and that no translated instruction can make false. */
  readonly premises?: readonly Code[];
  /** Every way through them ends in one of the `Exits`. */
  readonly statements: Code;
}

/** What a processor supplies. Its text may use `at`, the next address, and `last`, the one before. */
export interface JitRules {
  /** Names the text in stack traces, profiles and debuggers. */
  readonly family: Code;
  /** What the text refers to, and the list of its names. A key is a string, so it cannot be code. */
  readonly scope: Readonly<Record<string, unknown>>;
  readonly names: Code;
  /** Statements that take registers into local variables, and that put them back. */
  readonly opening: Code;
  readonly closing: Code;
  /** Gives nothing for an instruction that only the interpreter does. Must change nothing. */
  translate(address: number, exits: Exits): TranslatedInstruction | undefined;
}

export interface Progress {
  time: number;
  count: number;
  /** The address of the instruction that was found changed, or -1. */
  changed: number;
}

export interface Stretch {
  readonly addresses: readonly number[];
  /** Does up to `most` instructions from `address`, beginning none after `span`. Adds to `Progress`. */
  run(address: number, span: number, most: number): void;
}

const LEAVE = code`break run;`;

/** Follows the program from `first`, and gives the addresses that can be translated, in order. */
function addressesFrom(rules: JitRules, first: number): number[] {
  const named = new Set([first]);
  const jump: Exits['jump'] = (target) => {
    if (typeof target === 'number') named.add(target);
    return NOTHING;
  };
  const expect = (address: number): void => void named.add(address);
  const addresses: number[] = [];
  for (const address of named) {
    if (addresses.length === MOST_INSTRUCTIONS) break;
    if (rules.translate(address, { leave: LEAVE, jump, expect })) addresses.push(address);
  }
  return addresses.toSorted((a, b) => a - b);
}

function labelAt(addresses: readonly number[]): Code {
  const [lowest, highest] = [addresses[0]!, addresses.at(-1)!];
  return code`(at - ${lowest}) >>> 0 > ${highest - lowest} ? 0 : labels[at - ${lowest}]`;
}

/** Cases are labelled from 1 in the order of their addresses. Label 0 leaves the stretch. */
function caseAt(
  rules: JitRules,
  addresses: readonly number[],
  address: number,
  premises: Code[],
): Code {
  const labelOf = (target: number): number => addresses.indexOf(target) + 1;
  const label = labelOf(address);
  const goTo = (target: Value): Code => {
    if (typeof target !== 'number') return code`label = ${labelAt(addresses)}; continue run;`;
    // Leaving the block falls through to the case below, which spares a turn of the switch.
    if (labelOf(target) === label + 1) return code`break instruction;`;
    return code`label = ${labelOf(target)}; continue run;`;
  };
  const jump: Exits['jump'] = (target, time, from = address) => code`{
    at = ${target}; last = ${from};
    time = (time + ${time}) | 0; count = (count + 1) | 0;
    ${goTo(target)}
  }`;
  const translated = rules.translate(address, { leave: LEAVE, jump, expect() {} })!;
  const { isUnchanged, statements } = translated;
  premises.push(...(translated.premises ?? []));
  return code`case ${label}: instruction: {
    if (time >= span || count >= most) break run;
    if (!(${isUnchanged})) { progress.changed = ${address}; break run; }
    ${statements}
  }`;
}

let serial = 0;

export function translateStretch(
  rules: JitRules,
  first: number,
  progress: Progress,
): Stretch | undefined {
  const addresses = addressesFrom(rules, first);
  if (addresses.length === 0) return undefined;
  const [lowest, highest] = [addresses[0]!, addresses.at(-1)!];
  const labels = new Uint16Array(highest - lowest + 1);
  addresses.forEach((address, index) => (labels[address - lowest] = index + 1));
  const premises = [code`true`];
  const cases = addresses.map((address) => caseAt(rules, addresses, address, premises));
  // V8 treats the scope as constant only in a function whose text it has not met before,
  // so each has a serial number.
  const body = code`
    const { labels, progress, ${rules.names} } = scope;
    return function stretch(at, span, most) {
      at |= 0; span |= 0; most |= 0;
      if (!(${join(distinct(premises), code` && `)})) return void (progress.changed = at);
      let label = ${labelAt(addresses)}, last = -1, time = 0, count = 0;
      ${rules.opening}
      run: for (;;) switch (label) {
        ${join(cases)}
        default: break run;
      }
      progress.time += time;
      progress.count += count;
      if (count > 0) { ${rules.closing} }
    };
    //# sourceURL=univac-jit/${rules.family}/${first}-${serial++}.js`;
  const run = evaluate(body, { ...rules.scope, labels, progress }) as Stretch['run'];
  return { addresses, run };
}
