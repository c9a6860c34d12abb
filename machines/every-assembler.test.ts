// What every assembler owes to a source that somebody else has punched.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findModel, MODELS } from './catalog.ts';
import { classify, translate } from './core/sources.ts';
import { memoryTree } from './media/file-tree.ts';
import { deckOf } from './media/medium.ts';
import { assembleToLoad, readSource } from './operator/sources.ts';
import { encode } from './testing/bench.ts';
import { libraryFolder } from './testing/library.ts';

function sourceOf(model, text, warn = () => {}, name = 'test.asm') {
  const tree = memoryTree([{ name, bytes: encode(text) }]);
  return readSource(model, name, { tree, folder: '', warn });
}

/** What would be loaded, and what was said. */
function outcome(model, text) {
  const { diagnostics, tape, object } = translate(model, [sourceOf(model, text)]);
  if (diagnostics.length > 0) return { diagnostics };
  return { image: [...model.instructionSet.readObject(tape ?? deckOf(object))].join() };
}

const starterOf = (model) =>
  readFileSync(`${libraryFolder(model)}/starter-${model.id}.asm`, 'utf8');

function messagesOf(id, text, name) {
  const [model, said] = [findModel(id), []];
  const warn = (message) => said.push(message);
  try {
    assembleToLoad(model, [sourceOf(model, text, warn, name)], warn);
  } catch (error) {
    said.push(...error.message.split('\n'));
  }
  return said;
}

test.each(MODELS)('$id passes over sequence numbers and form feeds', (model) => {
  const lines = starterOf(model)
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(0, 71));
  const spaced = lines.toSpliced(-1, 0, '');
  const numbered = spaced
    .map((line, index) => `\f${line.padEnd(72)}DECK${1000 + index}`)
    .join('\n');
  expect(outcome(model, numbered)).toEqual({ image: outcome(model, spaced.join('\n')).image });
  expect(classify(model, sourceOf(model, numbered).cards)).toBe('source');
});

/** Each operand is between « and ». */
const SAMPLES = {
  9300: `P START 0\n USING *,0\nA MVC «B+1(2),4(9)»\n CLI «B,X'1F'»\n BC «8,A»\n AP «B(3),A(2)»
 DC «CL3'AB'»\n DS «3CL2»\nN EQU «5+2»\nB DC «Y(A+N)»\n END`,
  csp: `A L «1,4(2,3)»\n TM «B,X'1F'»\n BXH «1,4,A»\n L «2,=F'5'»\n DS «3H»\nN EQU «5*3»
B DC «2CL3'AB',A(N)»\n END`,
  '1005-commercial': `K    DC    «3     ABC»\nA    DA    «12»\nGO   TD    «K         $PR  +3   $PR  +5»
     AK    «05        A»\n     JC    «#AP       GO»\n     GC4«»\n     END   GO`,
  '1005-federal': `          BEG\n          PRT\n      P   -   «3»\n          ORG «0373»\n      K   +3  «ABC»
          STA\n      GO  LA1 «K+1,2»\n          SPR «P,3»\n          XF   «PR1»\n          END GO`,
  '1005-federal SARGE': `          BEG\n          PRT\n      P   -   «3,4»\n          ORG 0373\n      K   +3  123
          STA\n      GO  MOV «K,ZS,P»\n          IFD «K,L,P,GO»\n          PRN «SP1»\n          END GO`,
  '1103a': `N EQU «12D»\nB TP «=5+N» «C»\n RP «3,12» «B»\n RESERVE «3»\nC WORD «-17»\n FLEX «'AB'»\n END`,
  1107: ` AXR$\nN EQU «3*/2»\nF FORM 12,24\nB LA,«H1» «A0,*C+N,*X1»\n TP «B,0,7,1»\n F «3,(5)»\n RES «3»
C +«'AB',-5»\n «'TEXT'»\n END`,
  490: `P PROGRAM\n ORG.«1000»\nN EQUALS.«12D»\nB ENT.«A.W(C+N+B3).ANOT»\n RESERVE.«3»\nC U-TAG.«B.5»
 PUT.«5.L(C)»\n ENDIT`,
  uyk20: `N EQU «3*4»\nB L «R1,C+N,R2»\n LL «R3,5»\n RES «3»\nC BYTE «13,10»\n «'TEXT'»\n END`,
  ss80: `1         START\n7 SQU\n8         SQU1N «LDA K   1»\n8               «ATL»
8               «JMP SQU1N»\n8         K   1     0000000001\n9\n10              JMP SQU1N`,
};

const otherThan = (character) =>
  ({ 1: '2', Z: 'Y' })[character] ?? (/\d/.test(character) ? '1' : 'Z');

/** With each character of each operand changed in turn, and with more behind each operand. */
function* slipsIn(sample) {
  for (const { 1: operand, index } of sample.matchAll(/«(.*?)»/g)) {
    const [start, end] = [index + 1, index + 1 + operand.length];
    for (let at = start; at < end; at++)
      if (sample[at] !== ' ')
        yield sample.slice(0, at) + otherThan(sample[at]) + sample.slice(at + 1);
    for (const more of [',Z', '+3', '.Z', 'Z'])
      yield sample.slice(0, end) + more + sample.slice(end);
  }
}

test.each(Object.entries(SAMPLES))(
  'on the %s, no character of an operand is ignored',
  (name, sample) => {
    const model = findModel(name.split(' ')[0]);
    const imageOf = (text) => outcome(model, text.replace(/[«»]/g, '')).image;
    const image = imageOf(sample);
    expect(outcome(model, sample.replace(/[«»]/g, ''))).toEqual({ image });
    const unnoticed = [...slipsIn(sample)].filter((slip) => imageOf(slip) === image);
    const lines = sample.split('\n');
    expect(
      unnoticed.map((slip) => slip.split('\n').find((line, at) => line !== lines[at])),
    ).toEqual([]);
  },
);

describe('messages', () => {
  test('stop after 20 errors, and count the rest', () => {
    const said = messagesOf('9300', `${' HPR NONE\n'.repeat(25)} END`);
    expect([said.length, said[20]]).toEqual([
      21,
      expect.stringContaining('5 more errors, 25 in all'),
    ]);
  });

  test.each([
    ['9300', 'uyk20'],
    ['uyk20', '1103a'],
    ['1107', '9300'],
    ['1005-federal', '1005-commercial'],
    ['csp', '490'],
    ['490', 'ss90'],
  ])('on the %s, name the %s as the machine that a source is for', (id, meant) => {
    expect(messagesOf(id, starterOf(findModel(meant))).at(-1)).toMatch(
      new RegExp(`^test.asm:1:1: this is source for the .*${meant}.*, and not for the ${id}$`),
    );
  });

  test('keep the errors if the language is the same', () => {
    expect(messagesOf('1107', ' DL 12,5\n J 5\n J 6\n END')).toEqual([
      expect.stringContaining('DL is not an instruction'),
      'test.asm: it has no errors on the 1100-60',
    ]);
  });

  test('quote what was typed', () => {
    expect(messagesOf('9300', ' HPR [5]\n END')[0]).toContain('found "["');
  });

  test('say when the content has overruled the extension', () => {
    expect(messagesOf('1107', '      I = 1\n      PRINT *, I\n      END')).toEqual([
      expect.stringMatching(/reads as FORTRAN.*--language sleuth/),
    ]);
  });
});

test("the 1103A manual's brackets, round what a program alters, change nothing", () => {
  const model = findModel('1103a');
  const { image } = outcome(model, '10 RS 110 107\n11 PS 0 0');
  expect(outcome(model, '10 RS [110] [107]\n11 [PS 0 0]')).toEqual({ image });
});

test('a bracket in a string of ASCII stays a bracket', () => {
  const model = findModel('uyk20');
  expect(outcome(model, " '[]!|'\n END")).toEqual(outcome(model, ' BYTE 91,93,33,124\n END'));
});
