// Every instruction that is a `Calculation`, and the few of them that belong to no larger group.
import { type Calculate, type Calculations, Outcome, setWord, signOf } from './calculation.ts';
import { DOUBLE_FLOATING } from './double-floating.ts';
import { FIXED_POINT } from './fixed-point.ts';
import { Bits } from './plan.ts';
import { SHIFTS } from './shifts.ts';
import { SINGLE_FLOATING } from './single-floating.ts';

function testParity(wanted: number): Calculate {
  return (cells, a, upper, lower) => {
    let parity = 0;
    for (let bits = (upper & cells[a]!) ^ (lower & cells[a + 1]!); bits !== 0; bits &= bits - 1)
      parity ^= 1;
    return parity === wanted ? Outcome.Skip : Outcome.Done;
  };
}

/** In order of value, with -0 below +0. */
function exceeds(cells: Int32Array, cell: number, upper: number, lower: number): boolean {
  if (upper === cells[cell]) return lower > cells[cell + 1]!;
  return (upper ^ Bits.Sign) > (cells[cell]! ^ Bits.Sign);
}

function testWithin(isWanted: boolean): Calculate {
  return (cells, a, upper, lower) => {
    const isWithin = exceeds(cells, a, upper, lower) && !exceeds(cells, a + 2, upper, lower);
    return isWithin === isWanted ? Outcome.Skip : Outcome.Done;
  };
}

function loadDouble(complementFor: (upper: number) => number): Calculate {
  return (cells, a, upper, lower, third, fourth) => {
    const complement = complementFor(upper);
    setWord(cells, a, upper ^ complement, lower ^ complement);
    return setWord(cells, a + 2, third ^ complement, fourth ^ complement);
  };
}

export const CALCULATIONS: Calculations = {
  ...FIXED_POINT,
  ...SHIFTS,
  ...SINGLE_FLOATING,
  ...DOUBLE_FLOATING,
  TEP: { operand: 'part', calculate: testParity(0), isTest: true },
  TOP: { operand: 'part', calculate: testParity(1), isTest: true },
  TW: { operand: 'part', calculate: testWithin(true), isTest: true },
  TNW: { operand: 'part', calculate: testWithin(false), isTest: true },
  DL: { operand: 'double', calculate: loadDouble(() => 0) },
  DLN: { operand: 'double', calculate: loadDouble(() => Bits.Half) },
  DLM: { operand: 'double', calculate: loadDouble(signOf) },
};
