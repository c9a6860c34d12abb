import { describe, expect, test } from 'vitest';
import { blankCards } from '../../../../media/cards/card.ts';
import { Bench, textCards } from '../../../../testing/bench.ts';
import { needs, originalDeck } from '../../../../testing/originals.ts';
import { digestOf, REFERENCE_9200 } from '../../../../testing/references.ts';
import { linkerInput } from '../../testing/reference-inputs.ts';
import { assemble } from '../assembler/assembler.ts';
import { link } from './linker.ts';

const element = (source) => assemble(textCards(source)).object;
const control = (operation, operand = '', label = '') =>
  textCards(label.padEnd(9) + operation.padEnd(6) + operand);
const mapOf = ({ listing }) => listing.strikes.map(({ text }) => text);

// The example of UP-4092, section 5.3.
const A = element(
  'A START 0\n ENTRY M\n EXTRN X\n EXTRN Y\n EXTRN Z\n DC Y(X)\n DC Y(Y)\n DC Y(Z)\n DS CL44\nM DS CL50\n END',
);
const B = element(
  'B START 400\n ENTRY X\n ENTRY Y\n ENTRY Z\n EXTRN M\n DC Y(M)\n DS CL73\nX DS CL75\nY DS CL50\nZ EQU 25\n END',
);
const PHASE = control('PHASE', 'JOB,1000,A');

test("the manual's example, with its headers in place or sorted to the front", () => {
  const sorted = [A.slice(0, 2), B.slice(0, 4), A.slice(2), B.slice(4)].flat();
  for (const elements of [[...A, ...B], sorted]) {
    const { symbols, phases, diagnostics } = link([
      ...textCards('       PHASE JOB,1000,A'),
      ...elements,
      ...control('END', '0,A'),
    ]);
    expect(Object.fromEntries(symbols)).toEqual({
      A: 1000,
      M: 1050,
      B: 1100,
      X: 1175,
      Y: 1250,
      Z: 25,
    });
    expect([phases[0].start, diagnostics]).toEqual([1000, []]);
    expect(phases[0].text).toEqual([
      { address: 1000, bytes: [4, 0x97, 4, 0xe2, 0, 25] },
      { address: 1100, bytes: [4, 0x1a] },
    ]);
  }
});

test.each([
  ['NODEF', () => [PHASE, A], 'X is not defined'],
  ['NODEF', () => [PHASE, control('EQU', '-5,M', 'Q'), A, B], 'M must be defined before'],
  ['ORDER', () => [A], 'a PHASE card must come'],
  ['FIELD', () => [control('PHASE', 'JOB,TEN,A'), A, B], 'not a decimal number'],
  ['SIZE', () => [control('CTL', '1,1200'), PHASE, A, B], 'B would run past address 04B0'],
  ['COUNT', () => [PHASE, A.toSpliced(-2, 1), B], 'A should have 4 K and Q cards, but has 3'],
  [
    'HOLES',
    () => [PHASE, A, B.with(-2, `${B.at(-2).slice(0, 30)}\u0001${B.at(-2).slice(31)}`)],
    'hole count',
  ],
  ['CARD', () => [PHASE, textCards('WHAT IS THIS'), A, B], 'neither an object card'],
  ['DUPL', () => [PHASE, control('EQU', '5', 'Z'), A, B], 'Z is defined twice'],
])('%s is flagged in the map and reported', (flag, input, message) => {
  const linkage = link(input().flat());
  expect([linkage.diagnostics[0].message, mapOf(linkage).join()]).toEqual([
    expect.stringContaining(message),
    expect.stringContaining(flag),
  ]);
});

describe('against the original linker', () => {
  test('the reference job gives the same cards and the same map', () => {
    const linkage = link(linkerInput());
    expect(digestOf(linkage.object)).toBe(REFERENCE_9200['link punched']);
    expect(digestOf(mapOf(linkage))).toBe(REFERENCE_9200['link printed']);
  });

  test('so do EQU, REP, an absolute element and three phases', (context) => {
    needs('linker.h16')(context);
    const first = element(
      'A START 0\n USING *,0\n ENTRY M\n EXTRN X\n EXTRN Z\n EXTRN Q\n LH 8,X\nM MVI M,Z\n DC Y(Q-X)\n DS CL5\n DC YL1(M)\n END',
    );
    const second = element(
      'BB START 400\n USING *,0\n ENTRY X\n ENTRY Z\n EXTRN M\nZ EQU 25\n DC Y(M)\nX LH 8,X\n END X',
    );
    const input = [
      [
        control('CTL', '2,16383,16383'),
        control('PHASE', 'ONE,1001,A'),
        control('EQU', "X'10'", 'Q'),
        control('EQU', '-2,Q', 'R'),
      ],
      [
        first,
        second.slice(0, -1),
        control('REP', '3EC,1,ABCD'),
        second.slice(-1),
        control('PHASE', 'TWO,8,L,X'),
      ],
      [
        element(' CTL ABS\nC START 3000\n ENTRY W\nW LH 8,W\n END'),
        element('D START 0\n USING *,0\n EXTRN W\nGO LH 8,W\n END GO'),
      ],
      [
        control('PHASE', 'T,100,C'),
        element('E START 0\n DC Y(E)\n END'),
        control('END', '2,M'),
        blankCards(2),
      ],
    ].flat(2);
    const original = new Bench()
      .stack(originalDeck('linker.h16'), input, input)
      .do('boot', 'go', 'expect halt 1FFF');
    expect([link(input).object, mapOf(link(input))]).toEqual([original.punched, original.lines]);
  });
});
