import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textCards } from '../../../../testing/bench.ts';
import { REPERTOIRE } from '../../processor/repertoire.ts';
import { Scientific } from '../../testing/bench.ts';
import { assemble, assembleWords, isSource } from './assembler.ts';

const assembled = (source) => assemble(textCards(source.replaceAll(';', '\n')));
const octal = (value, digits) => value.toString(8).padStart(digits, '0');
const booted = (frames, options?) => new Scientific(options).thread(frames).try('boot');

test.each([
  ['01010 TP 01012 01013 A COMMENT', ['01010 110101201013']],
  [
    ' 11 A Q; RP 3,20D *+2; PS . DONE; MJ - *',
    ['00100 113200031000', '00101 753002400103', '00102 570000000000', '00103 450000000103'],
  ],
  ['C REGION 1000;C12 ER 1, C7', ['01012 761000001007']],
  [
    'N EQU 10D;X RESERVE N; WORD X+N; WORD -1; WORD -0',
    ['00112 000000000112', '00113 777777777776', '00114 777777777777'],
  ],
  [
    ' RA =1:2 =-1; TP =-1 A',
    ['00100 210010200103', '00101 110010332000', '00102 000000100002', '00103 777777777776'],
  ],
  [" FLEX '<M$'", ['00100 000000000047', '00101 000000000007', '00102 000000000045']],
])('%s', (source, words) => {
  expect(
    assembleWords(source.replaceAll(';', '\n')).map(
      ({ address, word }) => `${octal(address, 5)} ${octal(word, 12)}`,
    ),
  ).toEqual(words);
});

test.each([
  [' PS; XX 0 0', '2:2 XX is not an operation'],
  [' TP 0', '1:6 TP needs v'],
  [' TP 18 0', '1:5 18 is no octal'],
  [' TP 0 1+FAR', '1:8 FAR is not defined'],
  [' TP 100000 0', '1:5 100000 is outside'],
  [' RP 3,10000 0', '1:7 10000 is outside'],
  ['X PS;X PS', '2:1 X is already'],
  ['A PS', '1:1 A is already'],
  ['100 PS;100 PS', '2:1 address 00100 already'],
  ['7700 PS', '1:1 address 07700 is where the loader'],
  ['31000 PS', '1:1 address 31000 is in neither'],
  [" FLEX 'A?'", '1:9 the typewriter has no'],
  [" IMAGE 'NO'", '1:10 print wheel 2'],
  [' WORD 99999999999D', '1:7 99999999999D does not fit'],
  ['* NOTHING', '1:1 there are no words'],
])('%j is refused', (source, error) => {
  expect(
    assembled(source).diagnostics.map(
      ({ line, column, message }) => `${line}:${column} ${message}`,
    ),
  ).toEqual([expect.stringContaining(error)]);
});

test('any words reach core and drum through the tape and the loader', () => {
  const instruction = fc.tuple(fc.constantFrom(...REPERTOIRE), fc.nat(0o77777), fc.nat(0o77777));
  const place = fc.constantFrom(0, 0o7670, 0o17776, 0o40100, 0o77770);
  fc.assert(
    fc.property(place, fc.array(instruction, { minLength: 1, maxLength: 8 }), (origin, words) => {
      const lines = words.map(
        ([{ mnemonic }, u, v]) => ` ${mnemonic} ${octal(u, 1)} ${octal(v, 1)}`,
      );
      const bench = booted(assembled(`200 PS;${octal(origin, 1)}${lines.join(';')}`).tape.frames, {
        banks: '3',
      });
      const found = words.map((_, index) => bench.octal(octal(origin + index, 1)));
      expect([found, bench.halts]).toEqual([
        words.map(([{ code }, u, v]) => octal(code, 2) + octal(u, 5) + octal(v, 5)),
        [0o57],
      ]);
    }),
    { numRuns: 40 },
  );
});

test('the loader stops when a word is missing, at the start if stop 1 is selected, and waits if there is no start word', () => {
  const frames = [...assembled(' PS; PS').tape.frames];
  expect(booted(frames.toSpliced(37, 6)).reason).toMatch(/wrong check address/);
  expect(
    new Scientific().thread(frames).do('press select-stop-1', 'boot', 'expect PAK 100', 'go').halts,
  ).toEqual([1, 0o57]);
  const waiting = booted(frames.toSpliced(-36, 6));
  expect([waiting.reason, waiting.do('press master-clear', 'go 100').halts]).toEqual([
    'The tape reader has no more tape.',
    [0o57],
  ]);
});

test('no damage to a source makes it throw', () => {
  const piece = fc.constantFrom(
    ..."A Q X C1 7 9 77777 10D * + - , : = ' . TP PS RP EQU REGION RESERVE WORD FLEX IMAGE END".split(
      ' ',
    ),
    ' ',
    ' ',
    ';',
    ';',
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 30 }),
      (pieces) => assembled(` PS;${pieces.join('')}`).listing.strikes.length > 0,
    ),
    { numRuns: 1000 },
  );
});

test('source is told from data', () => {
  expect(
    [' TP A Q\n 11 0 0', '1 2 3\n4 5 6', 'SOME PLAIN WORDS'].map((text) =>
      isSource(textCards(text)),
    ),
  ).toEqual([true, false, false]);
});
