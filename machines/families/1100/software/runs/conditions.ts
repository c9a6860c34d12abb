// The condition word, and the cards that set it, test it and jump. Its T1 is 1 after a step that
// went wrong, T2 is set by @SETC, and T3 by a program's SETC$.
import { InputError } from '../../../../basics/errors.ts';
import { bitsOf } from '../../processor/word.ts';
import type { Commands, RunContext } from './context.ts';
import { fieldsOf } from './control-card.ts';

type Part = readonly [lowest: number, width: number];

export const PARTS = {
  U: [0, 36],
  H1: [18, 18],
  H2: [0, 18],
  T1: [24, 12],
  T2: [12, 12],
  T3: [0, 12],
  S1: [30, 6],
  S2: [24, 6],
  S3: [18, 6],
  S4: [12, 6],
  S5: [6, 6],
  S6: [0, 6],
} as const satisfies Record<string, Part>;

const TESTS: Readonly<Record<string, (part: number, value: number) => boolean>> = {
  TE: (part, value) => part === value,
  TNE: (part, value) => part !== value,
  TG: (part, value) => part > value,
  TLE: (part, value) => part <= value,
};

export function setCondition({ state }: RunContext, [lowest, width]: Part, value: number): void {
  state.condition += ((value % 2 ** width) - bitsOf(state.condition, lowest, width)) * 2 ** lowest;
}

export function hasErred({ state }: RunContext): boolean {
  return bitsOf(state.condition, ...PARTS.T1) !== 0;
}

function partNamed(name: string): Part {
  if (!Object.hasOwn(PARTS, name)) throw new InputError(`${name} is no part of the condition word`);
  return PARTS[name as keyof typeof PARTS];
}

function valueFor([, width]: Part, digits: string): number {
  if (!/^[0-7]+$/.test(digits) || parseInt(digits, 8) >= 2 ** width)
    throw new InputError(`"${digits}" is not an octal number of at most ${width} bits`);
  return parseInt(digits, 8);
}

export const CONDITION_CARDS: Commands = {
  SETC: {
    obey(run, card) {
      if (/[IA]/.test(card.options)) run.state.isTolerant = card.options.includes('I');
      if (card.fields === '') return;
      const [digits = '', name = 'T2'] = fieldsOf(card)[0]!.split('/');
      if (!['T2', 'S3', 'S4'].includes(name)) throw new InputError('@SETC sets T2, S3 or S4');
      setCondition(run, partNamed(name), valueFor(partNamed(name), digits));
    },
  },
  TEST: {
    obey({ state }, card) {
      let [test, part] = ['', 'T2'];
      const results = fieldsOf(card).map((field) => {
        const [given, digits = '', named] = field.split('/');
        [test, part] = [given || test, named || part];
        if (!Object.hasOwn(TESTS, test))
          throw new InputError('@TEST takes TE, TNE, TG or TLE, as in @TEST TE/6/T2');
        const place = partNamed(part);
        return TESTS[test]!(bitsOf(state.condition, ...place), valueFor(place, digits));
      });
      if (results.includes(true)) state.cardsToPass = 1;
    },
  },
  JUMP: {
    obey({ state }, card) {
      const [to = ''] = fieldsOf(card);
      if (to === '') throw new InputError('@JUMP needs a label, or a number of control cards');
      if (/^\d{1,9}$/.test(to)) state.cardsToPass = Math.max(0, Number(to) - 1);
      else state.soughtLabel = to;
    },
  },
};
