import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deckOf } from '../../../media/medium.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { imageOf, roundTrip, testRewinding } from '../../../testing/workbench.ts';
import { assembleOn } from '../../../testing/sources.ts';
import { cardOfText } from '../processor/characters.ts';
import { statement as commercial } from './commercial/disassembler.ts';
import {
  INSTRUCTIONS as COMMERCIAL_SET,
  UNDESCRIBED,
} from '../processor/commercial/instructions.ts';
import { statement as saal } from './federal/disassembler.ts';
import { FUNCTIONS, INSTRUCTIONS as FEDERAL_SET } from '../processor/federal/instructions.ts';
import { MODEL_1005_COMMERCIAL as COMMERCIAL, MODEL_1005_FEDERAL as FEDERAL } from '../models.ts';

describe('SAAL', () => {
  const SYNONYMS = { JEA: 'JE', JZ: 'JE', JUA: 'JL', JP: 'JL', JN: 'JG' };
  const OPERANDS = {
    field: ['0161 0165', 'AR2+3,5'],
    jump: ['0398', '2900'],
    test: ['0398', '2900'],
    shift: ['0993 1054 7', 'AR1,31 30'],
    character: ['3000 3000 *', 'AR1+9,1 5'],
    none: [''],
    function: [' RT5,BF2,500', '*WT2,BF4,961', ' ER1,BF3,20', ' BS1', ' RW2', ' SN8', ' RCD'],
    bits: [' ))))'],
  };
  OPERANDS.function.push(...[...FUNCTIONS.keys()].map((name) => ` ${name}`));

  test('every instruction disassembles to the line that it was assembled from', () => {
    for (const [name, { form }] of FEDERAL_SET) {
      for (const operand of OPERANDS[form].slice(0, name === 'TRL' ? 1 : undefined)) {
        const { text } = roundTrip(FEDERAL, saal(name, operand), 383);
        expect(text).toBe(saal(SYNONYMS[name] ?? name, operand));
      }
    }
  });

  test('a call at the end of a row returns to the start of the next', () => {
    const returnOf = (address) => roundTrip(FEDERAL, saal('JR', '0435'), address).returnsTo;
    expect([373, 398].map(returnOf)).toEqual([378, 404]);
  });
});

describe('the commercial language', () => {
  const [a, b, c] = ['{3844', '{0950', '{0970'];
  const FIELDS = {
    'TD ED TA TC TN CA CN CM AD SU AM SM': [`*${a}`, `*${b}`, c],
    'MU ML DV JR': [a, '$3218B1', c],
    TR: ['', b, c],
    'TK CK': ['AB', b, c],
    'AK JL': ['-01', b, c],
    'J JI': [a],
    'JT TX': [a, b],
    JC: ['#FF', b],
    CC: ['05', b],
    'JK EL': ['#0034', b, c],
    SC: ['#+1'],
    STOP: ['#H2'],
    GC: ['#1500', '#0002', '#0000'],
    'GC1 GC2 GC3 GC4 GC5 GC6 GC7': [],
  };

  test('every instruction disassembles to the line that it was assembled from', () => {
    const tried = Object.entries(FIELDS).flatMap(([names, fields]) =>
      names.split(' ').map((name) => {
        expect(roundTrip(COMMERCIAL, commercial(name, ...fields)).text).toBe(
          commercial(name, ...fields),
        );
        return name;
      }),
    );
    const untried = [...COMMERCIAL_SET.keys()].filter((name) => !tried.includes(name));
    expect(untried).toEqual(['BOOT', ...UNDESCRIBED]);
  });

  test('a call returns to the address that it stores', () => {
    expect(roundTrip(COMMERCIAL, commercial('JR', b, c)).returnsTo).toBe(620);
  });
});

describe.each([COMMERCIAL, FEDERAL])('$id', (model) => {
  const { instructionSet } = model;

  test('any characters, anywhere past the read area, reassemble', () => {
    const codes = fc.array(fc.nat(63), { minLength: 7, maxLength: 7 });
    const check = (address, given) => {
      const { text, length } = instructionSet.disassemble((each) => given[each - address], address);
      // These may assemble with a warning, and every-model.test.ts tries them.
      if (UNDESCRIBED.has(text.slice(5, 7)) || /^ {10}(?!\+)/.test(text)) return;
      const image = imageOf(model, instructionSet.sourceAround(text, address));
      const again = Array.from({ length }, (_, offset) => image.get(address + offset));
      expect(again).toEqual(given.slice(0, length));
    };
    fc.assert(fc.property(fc.integer({ min: 100, max: 3844 }), fc.noBias(codes), check));
  });

  test('every instruction has a summary, and data is no object deck', () => {
    expect(instructionSet.syntax.instructions.filter(({ summary }) => !summary)).toEqual([]);
    expect(() => instructionSet.readObject(deckOf(textCards('DATA')))).toThrow(
      'is not an object deck',
    );
  });

  test('the operator is refused address 0', () => {
    for (const command of ['examine 0', 'deposit 0 0'])
      expect(() => new Bench(model.id).do(command)).toThrow('there is no address 0');
  });

  testRewinding(model, 1);
});

test.each([
  ['     GC4   JUNK', 12],
  ['     J     GO        JUNK', 22],
  ['     DC    4     HELLO', 22],
  ['     DA    4    +2', 17],
])('the commercial assembler warns of the unused text in "%s"', (line, column) => {
  const cards = [line, 'GO   GC4', '     END   GO'].map(cardOfText);
  expect(assembleOn(COMMERCIAL, cards).diagnostics).toMatchObject([
    { line: 1, column, severity: 'warning' },
  ]);
});
