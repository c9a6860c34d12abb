// The commonest instructions as text for the translator, where their operands are on the
// drum and no index register is named. `Processor.step` defines them and their word times.
import type { Dialect, Exits, TranslatedInstruction } from '../core/translation.ts';
import { addNumber, isGreater, isNumeric } from './arithmetic.ts';
import { locationOf } from './drum.ts';
import { Field, type Meter, NO_OPERAND, STEP_FIELDS, STEPS_KEPT, TOTAL_FIELDS } from './meter.ts';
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
const SHOWN = 'const shownUpper = upper[displayed], shownLower = lower[displayed];';

/** The part of the processor that translations work on. */
export interface Translated {
  readonly state: { location: number; readonly displayed: number };
  readonly meter: Meter;
  level: number;
  /** Gives nothing if the word at this location is no instruction, or names an index register. */
  unindexedAt(location: number): Instruction | undefined;
}

/** A number, or an expression for one. */
type Value = number | string;

const copy = (from: Value, to: Value): string =>
  `upper[${to}] = upper[${from}]; lower[${to}] = lower[${from}];`;
const clear = (register: number): string => `upper[${register}] = lower[${register}] = 0;`;

interface Ways {
  readonly m: Value;
  readonly leave: string;
  /** Statements that fetch the next instruction and end this one. */
  to(way: 'm' | 'c' | 'overflow'): string;
}

const arithmetic = (negation: number, { m, leave, to }: Ways): string => `
  if (!(isNumeric(upper[${A}]) && isNumeric(lower[${A}]))) ${leave}
  if (!(isNumeric(upper[${m}]) && isNumeric(lower[${m}]))) ${leave}
  if (addNumber(storage, upper[${m}] ^ ${negation}, lower[${m}])) ${to('overflow')} ${to('c')}`;

const TRANSFERS: Readonly<Record<string, (m: Value) => string>> = {
  LDA: (m) => copy(m, A),
  LDX: (m) => copy(m, X),
  LDL: (m) => copy(m, L),
  STA: (m) => copy(A, m),
  STX: (m) => copy(X, m),
  STL: (m) => copy(L, m),
};

const OPERATIONS: Readonly<Record<string, (ways: Ways) => string>> = {
  ...Object.fromEntries(
    Object.entries(TRANSFERS).map(([name, move]) => [name, ({ m, to }: Ways) => move(m) + to('c')]),
  ),
  ADD: (ways) => arithmetic(0, ways),
  SUB: (ways) => arithmetic(SIGN, ways),
  ATL: ({ to }) => copy(A, L) + to('c'),
  CLA: ({ to }) => clear(A) + to('m'),
  CLX: ({ to }) => clear(X) + to('m'),
  CLL: ({ to }) => clear(L) + to('m'),
  JMP: ({ to }) => to('m'),
  TEQ: ({ to }) =>
    `if (upper[${A}] === upper[${L}] && lower[${A}] === lower[${L}]) ${to('m')} ${to('c')}`,
  TGR: ({ to }) => `if (isGreater(storage)) ${to('m')} ${to('c')}`,
};

/** False for no address, and for one whose word depends on where the drum is. */
function isFixed(address: number): boolean {
  return address !== NO_ADDRESS && (address < WORDS || address >= ADDRESSES);
}

/** `waitFor` an address on the drum, from so many word times after the present level. */
function waitFor(address: Value, after: number): string {
  const distance = `(${address} + ${2 * LEVELS - after} - level)`;
  return `(${address} < ${HIGH_SPEED} ? ${distance} % ${LEVELS} : ${distance} % ${QUARTER})`;
}

interface Step {
  readonly location: number;
  /** Null if it has none. */
  readonly operand: Value | null;
  readonly time: number;
  /** Where the next instruction is, and an expression for the word times until it comes. */
  readonly next: Value;
  readonly wait: string;
}

/** Fetches the next instruction, and keeps what `Meter.begin` and `Meter.record` would. */
function ending({ location, operand, time, next, wait }: Step, { jump }: Exits): string {
  const beforeSearch = operand === null ? 0 : BEFORE_SEARCH;
  const totals = [Number(location < WORDS), time, 'search', 'wait'];
  const trail = Object.entries({
    [Field.LOCATION]: location,
    [Field.OPERAND]: operand ?? NO_OPERAND,
    [Field.NEXT]: next,
    [Field.AWAITING_UNIT]: 0,
    [Field.BEFORE_SEARCH]: beforeSearch,
    [Field.SEARCH]: 'search',
    [Field.AFTER_SEARCH]: time - beforeSearch,
    [Field.AWAITING_NEXT]: 'wait',
    [Field.SHOWN_UPPER]: 'shownUpper',
    [Field.SHOWN_LOWER]: 'shownLower',
  });
  return `{
    const search = ${operand === null ? 0 : waitFor(operand, BEFORE_SEARCH)};
    level = (level + ${time} + search) % ${LEVELS};
    const wait = ${wait};
    level = (level + wait) % ${LEVELS};
    ${copy(next, C)}
    ${location < WORDS ? `charged = ${location};` : ''}
    newest = (newest + 1) & ${STEPS_KEPT - 1};
    ${totals.map((value, field) => `totals[charged * ${TOTAL_FIELDS} + ${field}] += ${value};`).join(' ')}
    ${trail.map(([field, value]) => `trail[newest * ${STEP_FIELDS} + ${field}] = ${value};`).join(' ')}
    ${jump(next, `${time} + search + wait`)}
  }`;
}

/** Without index registers, a program steps through a table by making loads and stores in rA. */
function transferFromA(repertoire: readonly Instruction[], exits: Exits): TranslatedInstruction {
  const transfers = repertoire.filter(({ mnemonic }) => mnemonic in TRANSFERS);
  const choices = transfers.map(
    ({ bits, mnemonic }) => `if (code === ${bits}) { ${TRANSFERS[mnemonic]!('m')} } else`,
  );
  const step = {
    location: A,
    operand: 'm',
    time: transfers[0]!.time,
    next: 'c',
    wait: waitFor('c', 0),
  };
  const statements = `${SHOWN}
    const code = upper[${C}] >> 12;
    const m = addresses[((upper[${C}] & 0xfff) << 4) | (lower[${C}] >> 16)];
    const c = addresses[lower[${C}] & 0xffff];
    if (m < 0 || m >= ${WORDS} || c < 0 || c >= ${WORDS}) ${exits.leave}
    ${choices.join(' ')} ${exits.leave}
    ${ending(step, exits)}`;
  return { isUnchanged: 'true', statements };
}

export function dialectOf(
  processor: Translated,
  storage: Storage,
  repertoire: readonly Instruction[],
): Dialect {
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
      const wait = `${next < WORDS ? waitFor(address, 0) : 0} + ${Number(way === 'overflow')}`;
      return ending({ location, operand: hasOperand ? m : null, time, next, wait }, exits);
    };
    const statements = SHOWN + operation({ m, leave: exits.leave, to });
    const isUnchanged = `upper[${C}] === ${upper[location]} && lower[${C}] === ${lower[location]}`;
    return { isUnchanged, statements };
  }

  const helpers = { addNumber, isGreater, isNumeric, addresses: ADDRESS_OF_FIELD };
  return {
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
    opening: `const { displayed } = processor.state;
      let level = processor.level | 0, newest = meter.newest | 0, charged = meter.charged | 0;`,
    closing: `processor.level = level;
      processor.state.location = at;
      meter.newest = newest;
      meter.charged = charged;`,
    translate,
  };
}
