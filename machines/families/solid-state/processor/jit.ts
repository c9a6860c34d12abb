// The commonest instructions as text for the jit, where their operands are on the
// drum and no index register is named. `Processor.step` defines them and their word times.
import { type Code, code, join, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { addNumber, isGreater, isNumeric } from './arithmetic.ts';
import { locationOf } from './drum.ts';
import {
  Field,
  type Meter,
  NO_OPERAND,
  STEP_FIELDS,
  STEPS_KEPT,
  TOTAL_FIELDS,
} from '../console/meter.ts';
import type { Instruction } from './repertoire.ts';
import {
  addInBand,
  ADDRESS_OF_FIELD,
  ADDRESSES,
  HIGH_SPEED,
  LEVELS,
  NO_ADDRESS,
  QUARTER,
  Register,
  SIGN,
  type Storage,
  WORDS,
} from './storage.ts';
import { fieldsOf } from './word.ts';

const { A, X, L, C } = Register;
/** An operand's search begins this many word times into its instruction. */
const BEFORE_SEARCH = 2;
const SHOWN = code`const shownUpper = upper[displayed], shownLower = lower[displayed];`;

/** The part of the processor that translations work on. */
export interface Translated {
  readonly state: { location: number; readonly displayed: number };
  readonly meter: Meter;
  level: number;
  /** Gives nothing if the word at this location is no instruction, or names an index register. */
  unindexedAt(location: number): Instruction | undefined;
}

const copy = (from: Value, to: Value): Code =>
  code`upper[${to}] = upper[${from}]; lower[${to}] = lower[${from}];`;
const clear = (register: number): Code => code`upper[${register}] = lower[${register}] = 0;`;

interface Ways {
  readonly m: Value;
  readonly leave: Code;
  /** Statements that fetch the next instruction and end this one. */
  to(way: 'm' | 'c' | 'overflow'): Code;
}

const arithmetic = (negation: number, { m, leave, to }: Ways): Code => code`
  if (!(isNumeric(upper[${A}]) && isNumeric(lower[${A}]))) ${leave}
  if (!(isNumeric(upper[${m}]) && isNumeric(lower[${m}]))) ${leave}
  if (addNumber(storage, upper[${m}] ^ ${negation}, lower[${m}])) ${to('overflow')} ${to('c')}`;

const TRANSFERS: Readonly<Record<string, (m: Value) => Code>> = {
  LDA: (m) => copy(m, A),
  LDX: (m) => copy(m, X),
  LDL: (m) => copy(m, L),
  STA: (m) => copy(A, m),
  STX: (m) => copy(X, m),
  STL: (m) => copy(L, m),
};

const OPERATIONS: Readonly<Record<string, (ways: Ways) => Code>> = {
  ...Object.fromEntries(
    Object.entries(TRANSFERS).map(([name, move]) => [
      name,
      ({ m, to }: Ways) => join([move(m), to('c')]),
    ]),
  ),
  ADD: (ways) => arithmetic(0, ways),
  SUB: (ways) => arithmetic(SIGN, ways),
  ATL: ({ to }) => join([copy(A, L), to('c')]),
  CLA: ({ to }) => join([clear(A), to('m')]),
  CLX: ({ to }) => join([clear(X), to('m')]),
  CLL: ({ to }) => join([clear(L), to('m')]),
  JMP: ({ to }) => to('m'),
  TEQ: ({ to }) =>
    code`if (upper[${A}] === upper[${L}] && lower[${A}] === lower[${L}]) ${to('m')} ${to('c')}`,
  TGR: ({ to }) => code`if (isGreater(storage)) ${to('m')} ${to('c')}`,
};

/** False for no address, and for one whose word depends on where the drum is. */
function isFixed(address: number): boolean {
  return address !== NO_ADDRESS && (address < WORDS || address >= ADDRESSES);
}

/** `waitFor` an address on the drum, from so many word times after the present level. */
function waitFor(address: Value, after: number): Code {
  const distance = code`(${address} + ${2 * LEVELS - after} - level)`;
  return code`(${address} < ${HIGH_SPEED} ? ${distance} % ${LEVELS} : ${distance} % ${QUARTER})`;
}

interface Step {
  readonly location: number;
  /** Null if it has none. */
  readonly operand: Value | null;
  readonly time: number;
  /** Where the next instruction is, and an expression for the word times until it comes. */
  readonly next: Value;
  readonly wait: Code;
}

/** Fetches the next instruction, and keeps what `Meter.begin` and `Meter.record` would. */
function ending({ location, operand, time, next, wait }: Step, { jump }: Exits): Code {
  const beforeSearch = operand === null ? 0 : BEFORE_SEARCH;
  const totals = [Number(location < WORDS), time, code`search`, code`wait`];
  const trail = Object.entries<Value>({
    [Field.LOCATION]: location,
    [Field.OPERAND]: operand ?? NO_OPERAND,
    [Field.NEXT]: next,
    [Field.AWAITING_UNIT]: 0,
    [Field.BEFORE_SEARCH]: beforeSearch,
    [Field.SEARCH]: code`search`,
    [Field.AFTER_SEARCH]: time - beforeSearch,
    [Field.AWAITING_NEXT]: code`wait`,
    [Field.SHOWN_UPPER]: code`shownUpper`,
    [Field.SHOWN_LOWER]: code`shownLower`,
  });
  return code`{
    const search = ${operand === null ? 0 : waitFor(operand, BEFORE_SEARCH)};
    level = (level + ${time} + search) % ${LEVELS};
    const wait = ${wait};
    level = (level + wait) % ${LEVELS};
    ${copy(next, C)}
    ${location < WORDS ? code`charged = ${location};` : NOTHING}
    newest = (newest + 1) & ${STEPS_KEPT - 1};
    ${join(totals.map((value, field) => code`totals[charged * ${TOTAL_FIELDS} + ${field}] += ${value};`))}
    ${join(trail.map(([field, value]) => code`trail[newest * ${STEP_FIELDS} + ${Number(field)}] = ${value};`))}
    ${jump(next, code`${time} + search + wait`)}
  }`;
}

/** Without index registers, a program steps through a table by making loads and stores in rA. */
function transferFromA(repertoire: readonly Instruction[], exits: Exits): TranslatedInstruction {
  const transfers = repertoire.filter(({ mnemonic }) => mnemonic in TRANSFERS);
  const choices = transfers.map(
    ({ bits, mnemonic }) => code`if (code === ${bits}) { ${TRANSFERS[mnemonic]!(code`m`)} } else`,
  );
  const step = {
    location: A,
    operand: code`m`,
    time: transfers[0]!.time,
    next: code`c`,
    wait: waitFor(code`c`, 0),
  };
  const statements = code`${SHOWN}
    const code = upper[${C}] >> 12;
    const m = addresses[((upper[${C}] & 0xfff) << 4) | (lower[${C}] >> 16)];
    const c = addresses[lower[${C}] & 0xffff];
    if (m < 0 || m >= ${WORDS} || c < 0 || c >= ${WORDS}) ${exits.leave}
    ${join(choices)} ${exits.leave}
    ${ending(step, exits)}`;
  return { isUnchanged: code`true`, statements };
}

export function jitRulesOf(
  processor: Translated,
  storage: Storage,
  repertoire: readonly Instruction[],
): JitRules {
  const { upper, lower } = storage;
  const meter = processor.meter.state;

  function translate(location: number, exits: Exits): TranslatedInstruction | undefined {
    if (location === A) return transferFromA(repertoire, exits);
    const instruction = location < WORDS ? processor.unindexedAt(location) : undefined;
    const operation = instruction && OPERATIONS[instruction.mnemonic];
    if (!operation) return undefined;
    const [, m = 0, c = 0] = fieldsOf(storage.read(location)).map(
      (field) => ADDRESS_OF_FIELD[field]!,
    );
    const { form, time } = instruction;
    const hasOperand = form === 'operand';
    const isMFit = hasOperand ? isFixed(m) && m < WORDS : form === 'ignored' || isFixed(m);
    if (!isMFit || (form !== 'jump' && !isFixed(c))) return undefined;

    const to: Ways['to'] = (way) => {
      const address = way === 'm' ? m : c;
      // The address is fixed, so any level will do.
      let next = locationOf(address, 0);
      if (way === 'overflow' && next < WORDS) next = addInBand(next, 1);
      const wait = code`${next < WORDS ? waitFor(address, 0) : 0} + ${Number(way === 'overflow')}`;
      return ending({ location, operand: hasOperand ? m : null, time, next, wait }, exits);
    };
    const statements = join([SHOWN, operation({ m, leave: exits.leave, to })]);
    const isUnchanged = code`upper[${C}] === ${upper[location]!} && lower[${C}] === ${lower[location]!}`;
    return { isUnchanged, statements };
  }

  const helpers = { addNumber, isGreater, isNumeric, addresses: ADDRESS_OF_FIELD };
  return {
    family: code`solid-state`,
    scope: {
      processor,
      storage,
      upper,
      lower,
      meter,
      trail: meter.trail,
      totals: meter.totals,
      ...helpers,
    },
    names: code`processor, storage, upper, lower, meter, trail, totals,
      addNumber, isGreater, isNumeric, addresses`,
    opening: code`const { displayed } = processor.state;
      let level = processor.level | 0, newest = meter.newest | 0, charged = meter.charged | 0;`,
    closing: code`processor.level = level;
      processor.state.location = at;
      meter.newest = newest;
      meter.charged = charged;`,
    translate,
  };
}
