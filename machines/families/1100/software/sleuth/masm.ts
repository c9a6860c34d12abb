// What the 1100/60's assembler, MASM, has beyond SLEUTH II: every directive may be written with a
// $ in front, some exist only so, and a few of the system's procedures are always at hand.
import { wordsOfText } from '../../processor/fieldata.ts';
import { type Act, type Directive, DIRECTIVES } from './directives.ts';
import type { Reader } from './expressions.ts';
import { runaway } from './flags.ts';
import { define, defineHere } from './labels.ts';
import type { Dialect } from './pass.ts';
import { linesOf, type Subfield } from './scope.ts';
import { absolute, type Word } from './values.ts';
import { MISSING, plainWord, wordOfFields } from './words.ts';

const DEEPEST_REPEAT = 8;
const STRING = /'[^']*'/y;
const NAME_CHARACTERS = 12;
/** The f, j, a and x fields and the two flags of LA A0, and the whole of ER PRINT$. */
const LOAD_A0 = 0o100000 * 4;
const PRINT_REQUEST = 0o724400_000016;
const WORDS_IN_A_LINE = 22;

/** Leaves the lines at the first of `stops` that is not nested in another `opener`. Gives the deepest nesting. */
function skipTo(reader: Reader, opener: string, closer: string, stops: readonly string[]): number {
  const { lines } = reader.pass;
  let [depth, deepest] = [0, 0];
  for (let next = lines.next; next < lines.statements.length; next++) {
    const { operation } = lines.statements[next]!;
    if (depth === 0 && stops.includes(operation)) {
      lines.next = next;
      return deepest;
    }
    depth += Number(operation === opener) - Number(operation === closer);
    deepest = Math.max(deepest, depth);
  }
  throw reader.bad('I', `this ${opener} has no ${closer}`, 0);
}

const test: Act = (reader) => {
  const { value, at } = reader.grouped();
  const isTrue = reader.isSettled(value, at) && value.number !== 0n;
  if (!isTrue) skipTo(reader, '$IF', '$ENDF', ['$ELSF', '$ELSE', '$ENDF']);
  reader.pass.lines.wantsBranch = !isTrue;
};

/** A branch that is come to from the one before it is passed over. */
function branch(act: Act): Act {
  return (reader, label) => {
    if (reader.pass.lines.wantsBranch) return act(reader, label);
    reader.match(/.*/y);
    skipTo(reader, '$IF', '$ENDF', ['$ENDF']);
  };
}

const endTest: Act = ({ pass }) => void (pass.lines.wantsBranch = false);

const repeat: Act = (reader, label) => {
  const { pass } = reader;
  const { lines } = pass;
  const first = lines.next;
  const nesting = skipTo(reader, '$REPEAT', '$ENDR', ['$ENDR']);
  const body = lines.statements.slice(first, lines.next++);
  if (nesting >= DEEPEST_REPEAT)
    throw runaway(reader.place(), `$REPEAT is nested over ${DEEPEST_REPEAT} deep`);
  const count = reader.known(reader.grouped(), 0, 2 ** 35, 'the count of a $REPEAT');
  for (let turn = 1; turn <= count && !lines.isEnded; turn++) {
    if (label) define(reader, label, { kind: 'count', value: absolute(turn) });
    pass.countGenerated(reader.place());
    const inner = linesOf(body, 0, lines.sample);
    lines.result = pass.within(pass.scope, inner);
    lines.isEnded = inner.isEnded;
  }
};

const strayEnd: Act = (reader) => {
  throw reader.bad('I', 'this $ENDR has no $REPEAT', 0);
};

function quoted(reader: Reader, what: string): string {
  reader.skipBlanks();
  const text = reader.match(STRING);
  if (text === undefined) throw reader.bad('E', `expected ${what} between apostrophes`);
  return text.slice(1, -1).trimEnd();
}

const include: Act = (reader, label) => {
  const name = quoted(reader, 'a name');
  if (!/^M?AXR\$(\/|$)/.test(name))
    throw reader.bad('I', `$INCLUDE has only MAXR$, the names of the registers, and not ${name}`);
  DIRECTIVES.get('AXR$')!.act(reader, label);
};

/** CERNLIB names a common block by $INFO 2 'NAME',counter. */
const info: Act = (reader, label) => {
  if (!reader.match(/ +2 +(?=')/y)) return DIRECTIVES.get('INFO')!.act(reader, label);
  const name = quoted(reader, "a common block's name");
  if (!reader.accept(',')) throw reader.bad('E', 'a comma and a location counter must follow');
  for (const each of reader.operands())
    reader.pass.counters.assign(reader.known(each, 0, 31, 'a location counter'), 'common', name);
};

function making(make: (reader: Reader) => Word[]): Act {
  return (reader, label) => {
    defineHere(reader, label);
    for (const word of make(reader)) reader.pass.emit(word, reader.complainAt(0));
  };
}

function given(number: number): Subfield {
  return { ...MISSING, value: absolute(number) };
}

/** The words of a packet for IO$, as far as the count and buffer. */
function packet(reader: Reader): Word[] {
  const name = quoted(reader, "the file's name");
  if (name.length > NAME_CHARACTERS)
    throw reader.bad('T', `a file's name has at most ${NAME_CHARACTERS} characters`);
  const [code = MISSING] = reader.accept(',') ? reader.operands(1) : [];
  return [
    ...wordsOfText(name.padEnd(NAME_CHARACTERS)).map((bits) => plainWord(bits)),
    plainWord(0),
    wordOfFields(reader, [6, 6, 24], [MISSING, code]),
    wordOfFields(reader, [18, 18], reader.operands(2)),
  ];
}

const tapePacket = making((reader) => [...packet(reader), plainWord(0)]);

const diskPacket = making((reader) => [
  ...packet(reader),
  wordOfFields(reader, [36], reader.operands(1)),
  plainWord(0),
  plainWord(0),
]);

const print = making((reader) => {
  const { pass } = reader;
  const [image = MISSING, words = given(WORDS_IN_A_LINE), spacing = given(1)] = reader.operands(3);
  const control = wordOfFields(reader, [12, 6, 18], [spacing, words, image]);
  const literal = { ...MISSING, value: pass.addLiteral(pass.plainPool, [control]) };
  return [wordOfFields(reader, [20, 16], [given(LOAD_A0), literal]), plainWord(PRINT_REQUEST)];
});

const TABLE: readonly (readonly [string, string, string, Act])[] = [
  ['$IF', 'e', 'Assemble as far as $ELSF, $ELSE or $ENDF only if e is not zero', test],
  ['$ELSF', 'e', 'Otherwise, if e is not zero', branch(test)],
  ['$ELSE', '', 'Otherwise', branch(endTest)],
  ['$ENDF', '', 'End the range of a $IF', endTest],
  ['$REPEAT', 'n', 'Assemble as far as $ENDR n times; the label counts from 1', repeat],
  ['$ENDR', '', 'End the range of a $REPEAT', strayEnd],
  ['$INCLUDE', "'MAXR$'", 'Define the names of the registers and the j designators', include],
  ['$INFO', "2 'name',c", 'Make a location counter a common block; otherwise as INFO', info],
  ['$FDATA', '', 'The same as FIELDATA', DIRECTIVES.get('FIELDATA')!.act],
  ['I$OT', "'name',function words,buffer", 'Make a packet for a tape', tapePacket],
  ['I$OD', "'name',function words,buffer address", 'Make a packet for the disk', diskPacket],
  ['P$RINT', 'image,words,spacing', 'Print a line', print],
];

const OWN = new Map(
  TABLE.map(([mnemonic, operands, summary, act]) => [mnemonic, { operands, summary, act }]),
);

/** Without the second spellings. */
export function directivesOf({ isMasm }: Dialect): ReadonlyMap<string, Directive> {
  return isMasm ? new Map([...DIRECTIVES, ...OWN]) : DIRECTIVES;
}

export function directiveNamed({ isMasm }: Dialect, name: string): Directive | undefined {
  return isMasm ? (OWN.get(name) ?? DIRECTIVES.get(name.replace(/^\$/, ''))) : DIRECTIVES.get(name);
}
