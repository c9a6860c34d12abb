import fc from 'fast-check';
import { classify } from '../../../../core/sources.ts';
import { describe, expect, test } from 'vitest';
import { findModel } from '../../../../catalog.ts';
import { InputError } from '../../../../basics/errors.ts';
import { BLANK_CARD } from '../../../../media/cards/card.ts';
import { deckOf } from '../../../../media/medium.ts';
import { Computer, MODELS, ONES } from '../../testing/bench.ts';
import { bioctalTape } from './bioctal.ts';
import { objectCards, objectReel } from './records.ts';

const PROGRAM =
  'ORG.2000; D: 5; -0; RESERVE.40D; ORG.4; 7; ORG.3000; START: JP.$.STOP; ENDIT.START';
const tapeOf = (frames) => ({ kind: 'paper-tape', frames: Uint8Array.from(frames) });
const framesOf = (...words) =>
  words.flatMap((word) => word.match(/../g).map((pair) => parseInt(pair, 8)));

function mediumFor(computer, unit, source = PROGRAM) {
  const { object, otherMedia } = computer.assemble(source);
  if (unit === 'reader') return deckOf(computer.station.model.withLoader(object).cards);
  return otherMedia[unit === 'tape1' ? 'reel' : 'paper-tape']();
}

describe.each(MODELS)('the %s', (id) => {
  const MOVED = { 'console-channel': '10', 'cards-channel': '11', 'servos-channel': '12' };

  test.each(['reader', 'paper-reader', 'tape1'])('loads from the %s, on any channel', (unit) => {
    for (const options of [{}, MOVED]) {
      const computer = new Computer(id, options).set({ [0o2002]: 9 });
      computer.load(unit, mediumFor(computer, unit)).do(`boot ${unit}`);
      expect([computer.reason, computer.words('D', 3), computer.get(4)]).toEqual([
        'Programmed stop at 03000: end of job.',
        [5, ONES, 0],
        7,
      ]);
      expect(['a', 'q', 'b1', 'b2', 'b7'].map((name) => computer.get(name))).toEqual([
        0, 0, 0, 0, 0,
      ]);
      expect(computer.machine.lamps()).toMatchObject({ lockout: 0, 'bootstrap-mode': 0 });
    }
  });

  test('loads a bioctal tape written from the description of the format', () => {
    const words = ['0200002001', '1100000005', '6140002001', '0000002006', '0000072400'];
    const computer = new Computer(id).load(
      'paper-reader',
      tapeOf([0, 0, 0o76, ...framesOf(...words), 0, 0, 0, 0, 0]),
    );
    expect([computer.do('boot paper-reader').get('a'), computer.get('p')]).toEqual([5, 0o2001]);
  });

  test('enters the first 32 words of the drum', () => {
    const computer = new Computer(id).run(
      'OUT.DRUM.W(B); EX-FCT.DRUM.W(F); JP.$.STOP; B: U-TAG.W1.W1; F: 0200000000; W1: JP.1234.STOP',
    );
    expect(computer.do('boot drum').get('p')).toBe(0o1234);
  });

  test('stops at damage, and asks for what is missing', () => {
    const boot = (unit, change) => {
      const computer = new Computer(id);
      return computer
        .load(unit, change(mediumFor(computer, unit)))
        .try(`boot ${unit}`)
        .machine.status();
    };
    const wrongSum = { state: 'fault', reason: expect.stringContaining('wrong check sum') };
    expect(boot('paper-reader', ({ frames }) => tapeOf(frames.with(72, 1)))).toMatchObject(
      wrongSum,
    );
    expect(boot('reader', ({ cards }) => deckOf(cards.with(2, BLANK_CARD)))).toMatchObject(
      wrongSum,
    );
    expect(boot('paper-reader', ({ frames }) => tapeOf(frames.slice(0, 90)))).toMatchObject({
      needsInput: true,
      emptyUnit: 'paper-reader',
    });
    expect(boot('reader', ({ cards }) => deckOf(cards.slice(0, 2)))).toMatchObject({
      needsInput: true,
      emptyUnit: 'reader',
    });
    expect(() => new Computer(id).do('boot punch')).toThrow('not from the punch');
  });
});

describe("the 490's wired memory switch", () => {
  test('at Bootstrap starts the wired program, in front of core that is kept', () => {
    const computer = new Computer('490').set({ 2: 0o123 }).try('set wired-memory 1');
    expect([computer.get(2), computer.reason]).toEqual([
      0o1307000007,
      'The bootstrap found no program on channel 1 (cards).',
    ]);
    expect(computer.do('press master-clear').get(2)).toBe(0o123);
  });

  test('at Automatic Recovery loads afresh after a fault, unless that is disconnected', () => {
    const after = (...commands) => {
      const computer = new Computer('490');
      return computer
        .load('tape1', mediumFor(computer, 'tape1'))
        .do('set boot-source 2', ...commands)
        .run('0').reason;
    };
    expect(after('set wired-memory 2')).toMatch(/^Programmed stop at 03000/);
    expect(after('set wired-memory 2', 'set recovery off')).toMatch(/^Fault/);
  });
});

describe('object programs', () => {
  const { instructionSet, withLoader } = findModel('490');

  test('any image survives each medium', () => {
    const runs = fc.array(
      fc.tuple(
        fc.nat(0o77700),
        fc.array(fc.nat(ONES), { minLength: 1, maxLength: 63, size: 'max' }),
      ),
      { minLength: 1, maxLength: 3 },
    );
    const check = (each) => {
      const image = new Map(
        each.flatMap(([first, words]) => words.map((word, offset) => [first + offset, word])),
      );
      const program = { image, start: each[0][0] };
      for (const medium of [
        bioctalTape(program),
        deckOf(objectCards(program)),
        objectReel(program),
      ])
        expect(instructionSet.readObject(medium)).toEqual(image);
    };
    fc.assert(fc.property(runs, check), { numRuns: 40 });
  });

  test('anything else is refused', () => {
    const isRefused = (frames) =>
      expect(() => instructionSet.readObject(tapeOf([0o76, 0, 0, 0, 0, 1, 1, ...frames]))).toThrow(
        InputError,
      );
    fc.assert(
      fc.property(fc.array(fc.nat(255)), (frames) => void isRefused(frames)),
      { numRuns: 40 },
    );
    expect(() => instructionSet.readObject(deckOf([BLANK_CARD]))).toThrow(
      'card 1 is no part of an object program',
    );
  });

  test('decks are told apart', () => {
    const { object } = new Computer('490').assemble(PROGRAM);
    expect(
      [object, withLoader(object).cards, [BLANK_CARD]].map((cards) =>
        classify(findModel('490'), cards),
      ),
    ).toEqual(['object', 'bootable', 'other']);
  });
});
