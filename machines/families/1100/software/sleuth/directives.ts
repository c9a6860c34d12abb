// The directives, each with its line of help.
import { ASCII, type CharacterSet, SIX_BIT } from '../../processor/fieldata.ts';
import { FIRST_A, FIRST_R } from '../../processor/word.ts';
import type { Group } from '../linker/element.ts';
import type { Reader } from './expressions.ts';
import { define, defineHere, defineOperation, performLine } from './labels.ts';
import { go, storeSample } from './procedures.ts';
import { NAME } from './source.ts';
import { absolute, externalIn, type Value, ZERO } from './values.ts';
import { fixedValue } from './words.ts';
import { runaway } from './flags.ts';
import type { Label } from './scope.ts';

export type Act = (reader: Reader, label: Label | undefined) => void;

export interface Directive {
  readonly operands: string;
  readonly summary: string;
  readonly act: Act;
}

const DEEPEST_DO = 8;
const LARGEST_RESERVE = 2 ** 20;
const GROUPS: readonly Group[] = [
  'absolute',
  'bank 1',
  'bank 2',
  'drum',
  'common',
  'bank 1',
  'bank 2',
  'drum',
];

export const J_NAMES = 'W H2 H1 XH2 XH1 T3 T2 T1 S6 S5 S4 S3 S2 S1 U XU'.split(' ');
const numbered = (letter: string, first: number): (readonly [string, number])[] =>
  Array.from({ length: 16 }, (_, index) => [`${letter}${index}`, first + index]);
const REGISTER_NAMES: readonly (readonly [string, number])[] = [
  ...numbered('X', 0).slice(0, FIRST_A),
  ...numbered('A', FIRST_A),
  ...numbered('R', FIRST_R),
  ...J_NAMES.map((name, j) => [name, j] as const).slice(1),
  ...Object.entries({ Q1: 7, Q2: 4, Q3: 6, Q4: 5 }),
];

function needed(reader: Reader, label: Label | undefined, directive: string): Label {
  if (!label?.name) throw reader.bad('I', `${directive} needs a label`, 0);
  return label;
}

function equate(reader: Reader, label: Label, value: Value, at: number): void {
  const { pass } = reader;
  const external = externalIn(value);
  if (external && label.stars > pass.scope.level)
    reader.complainAt(at)('U', `${external} is not defined here, so it cannot be exported`);
  else if (pass.scope.level === 0)
    pass.noteExternals({ relocations: [{ ...value, addend: 0, lowest: 0, width: 36 }] });
  define(reader, label, { kind: 'equated', value });
  pass.show(value);
}

const equ: Act = (reader, label) => {
  const [operand] = reader.operands(1);
  // A lone star hands the value to the label of the line that called this PROC.
  const { call } = reader.pass.scope;
  if (call && label?.name === '') return call.placeLabel?.(operand?.value ?? ZERO);
  equate(reader, needed(reader, label, 'EQU'), operand?.value ?? ZERO, operand?.at ?? 0);
};

const equf: Act = (reader, label) => {
  const [m, index, designator] = reader.operands(3);
  const [x = 0, j = 0] = [index, designator].map((each) => each && fixedValue(reader, each));
  if (x < 0 || x > 15 || j < 0 || j > 15)
    throw reader.bad('T', 'x and j are from 0 to 15', index?.at);
  const flags = 2 * Number(index?.isStarred ?? 0) + Number(m?.isStarred ?? 0);
  const value = { ...(m?.value ?? ZERO), tied: { x, j, flags } };
  equate(reader, needed(reader, label, 'EQUF'), value, m?.at ?? 0);
};

/** RES n-$ puts the counter at address n itself. */
const reserve: Act = (reader, label) => {
  const { current } = reader.pass.counters;
  defineHere(reader, label);
  reader.pass.show();
  const operand = reader.grouped();
  const count = reader.known(operand, -current.offset, LARGEST_RESERVE - current.offset, 'RES');
  const [term, ...others] = operand.value.unsettled ? [] : operand.value.terms;
  if (!term) current.advance(count);
  else if (others.length === 0 && term.base === current.number && term.sign === -1)
    current.position(current.offset + count);
  else reader.complainAt(operand.at)('R', 'RES takes a number of words, or an address less $');
};

const form: Act = (reader, label) => {
  const { name, stars } = needed(reader, label, 'FORM');
  const widths = reader.operands(36).map((each) => reader.known(each, 1, 36, "a field's width"));
  if (widths.length === 0) throw reader.bad('E', 'FORM needs the widths of its fields');
  defineOperation(reader, name, stars, { kind: 'form', widths });
};

const end: Act = (reader, label) => {
  const { lines } = reader.pass;
  lines.isEnded = true;
  if (label) reader.complainAt(label.at)('I', 'END cannot have a label');
  if (lines.sample?.kind === 'FUNC') lines.result = reader.grouped().value;
  if (lines.sample) return;
  lines.result = reader.operands(1)[0]?.value;
  reader.pass.show(lines.result ?? ZERO);
};

const lit: Act = (reader, label) => {
  const { pass } = reader;
  const { current } = pass.counters;
  if (current.hasLitLine)
    pass.report('D', reader.place(0), `counter ${current.number} already has a LIT`, 'warning');
  current.hasLitLine = true;
  if (label) define(reader, label, { kind: 'pool', counter: current.number });
  else pass.plainPool = current.number;
};

/** The groups above 7 were for FORTRAN, and leave their counters where they would be. */
const info: Act = (reader, label) => {
  const [first, ...more] = reader.operands();
  if (!first) throw reader.bad('E', 'INFO needs a group, a blank and some location counters');
  const group = GROUPS[reader.known(first, 0, 63, 'the group')];
  for (const each of more.length > 0 ? more : reader.operands()) {
    const number = reader.known(each, 0, 31, 'a location counter');
    if (group) reader.pass.counters.assign(number, group, label?.name ?? '');
  }
};

const repeat: Act = (reader, label) => {
  const { pass } = reader;
  const count = reader.known(reader.grouped(), 0, 2 ** 35, 'the count of a DO');
  if (reader.match(/ +,/y) === undefined)
    throw reader.bad('E', 'the count of a DO is followed by a blank, a comma and a line');
  if (pass.depth.dos >= DEEPEST_DO)
    throw runaway(reader.place(), `DO is nested over ${DEEPEST_DO} deep`);
  const { index: at } = reader;
  const { lines } = pass;
  const { transfers } = lines;
  for (let turn = 1; turn <= count && lines.transfers === transfers && !lines.isEnded; turn++) {
    if (label) define(reader, label, { kind: 'count', value: absolute(turn) });
    reader.index = at;
    pass.countGenerated(reader.place());
    pass.deeper('dos', () => performLine(reader));
  }
};

const transfer: Act = (reader) => {
  reader.skipBlanks();
  go(reader, reader.match(NAME) ?? '');
};

const name: Act = (reader) => {
  if (!reader.pass.lines.sample)
    throw reader.bad('I', 'NAME can only be used in a PROC or FUNC', 0);
};

const characters: Act = (reader) => {
  const pairs = reader.operands();
  if (pairs.length % 2 === 1) throw reader.bad('E', 'CHAR takes pairs of codes', pairs.at(-1)!.at);
  const codes = pairs.map((each) => {
    const code = reader.known(each, 0, 2 ** 35, 'a character code');
    if (code > 0o77) reader.complainAt(each.at)('T', 'a character code is at most 077');
    return code % 64;
  });
  for (let index = 0; index < codes.length; index += 2)
    reader.pass.translation.set(codes[index]!, codes[index + 1]!);
};

const on: Act = (reader) => {
  const { lines } = reader.pass;
  const { value, at } = reader.grouped();
  if (reader.isSettled(value, at) && value.number !== 0n) return;
  for (let depth = 1; depth > 0;) {
    const operation = lines.statements[lines.next]?.operation;
    if (operation === undefined) throw reader.bad('I', 'this ON has no OFF', 0);
    lines.next++;
    depth += Number(operation === 'ON') - Number(operation === 'OFF');
  }
};

/** Programs use W as a label of their own, so it means a whole word only if they do not. */
const nameRegisters: Act = (reader) => {
  reader.pass.fallbacks.set('W', ZERO);
  for (const [each, number] of REGISTER_NAMES)
    define(reader, { name: each, stars: 0, at: 0 }, { kind: 'equated', value: absolute(number) });
};

function plain(act: (reader: Reader) => unknown): Act {
  return (reader, label) => {
    defineHere(reader, label);
    act(reader);
  };
}

const useSet = (set: CharacterSet): Act => plain(({ pass }) => (pass.characterSet = set));
const setListing = (isOn: boolean): Act => plain(({ pass }) => (pass.isListing = isOn));
const setWordSize = plain(
  (reader) => (reader.pass.wordSize = reader.known(reader.grouped(), 1, 36, 'the word size')),
);

const TABLE: readonly (readonly [string, string, string, Act])[] = [
  ['EQU', 'e', 'Give the label a value', equ],
  ['RES', 'e', 'Add to the location counter; RES n-$ goes to address n', reserve],
  ['FORM', 'w1,w2,...', 'Make the label an operation that packs fields of these widths', form],
  ['END', 'e', "End a PROC; give a FUNC's value; or end the element and give its start", end],
  ['LIT', '', 'Put literals after the current counter', lit],
  ['INFO', 'group c1,c2,...', 'Say where these location counters are to be loaded', info],
  ['DO', 'n , line', 'Assemble the line n times; the label counts from 1', repeat],
  [
    'PROC',
    'lists,words',
    'Begin a procedure',
    (reader, label) => storeSample(reader, label, 'PROC'),
  ],
  ['FUNC', '', 'Begin a function', (reader, label) => storeSample(reader, label, 'FUNC')],
  ['NAME', 'e', 'Mark an entry to a PROC or FUNC, or a place to GO to', name],
  ['GO', 'label', 'Go on from a NAME line', transfer],
  ['WRD', 'bits', 'Set the size of the words made', setWordSize],
  ['CHAR', 'old,new,...', 'Change the codes of characters in strings', characters],
  ['LIST', '', 'Turn the listing on', setListing(true)],
  ['UNLIST', '', 'Turn the listing off', setListing(false)],
  ['AXR$', '', 'Define the names of the registers and the j designators', nameRegisters],
  ['ON', 'e', 'Assemble as far as OFF only if e is not zero', on],
  ['DEF', '', 'Begin a file of procedures; it makes nothing', plain(() => {})],
  ['OFF', '', 'End the range of an ON', plain(() => {})],
  ['EQUF', 'm,x,j', 'Name an address, an index register and a j designator together', equf],
  ['ASCII', '', 'Make strings in ASCII, four characters a word', useSet(ASCII)],
  ['FIELDATA', '', 'Make strings in Fieldata, six characters a word', useSet(SIX_BIT)],
];

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  TABLE.map(([mnemonic, operands, summary, act]) => [mnemonic, { operands, summary, act }]),
);
