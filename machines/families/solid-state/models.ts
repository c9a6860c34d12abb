// The UNIVAC Solid-State 80 and 90, decimal machines whose whole storage is a drum.
//
// A word is a sign and ten digits, each of four bits worth 5, 4, 2 and 1. The drum has 25 bands of
// 200 words, and turns by one word in 17 microseconds. The bands from 4000 on have four heads each,
// so a word there is never more than a quarter of a turn away.
//
// rA is the accumulator, rX extends it, rL holds the multiplicand, divisor or word to compare with,
// and rC holds the instruction. The 80 and the tape 90 also have three index registers.
//
//   | operation 2 | m 4 | c 4 |   In digits. m is the operand, and c is the next instruction.
//
// There is no program counter. A test goes on at m or c, and overflow or trouble with a unit at c +
// 1. Most of a program's time is spent waiting for m and c to come round, so the processor counts
// every word time, and the assembler, X-6, chooses addresses to shorten the waits.
//
// There are no interrupts. Each unit has a buffer, which one instruction moves to or from a band.
//
// Left out: parity, read checks, jams, tape gain and density, and warming up. fidelity.ts says what
// is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { FIDELITY } from './fidelity.ts';
import { instructionSetOf } from './software/language.ts';
import { Loader } from './software/loader.ts';
import { SolidState } from './machine.ts';
import { System } from './system.ts';
import { type Profile, SS80, SS90, SS90_TAPE } from './processor/profiles.ts';
import { assemble, isSource } from './software/x6/assembler.ts';

function modelOf(profile: Profile): Model {
  const loader = new Loader(profile);
  const instructionSet = instructionSetOf(profile, loader);
  const { cardCode } = profile.coding;
  return {
    id: profile.id,
    name: profile.name,
    family: 'solid-state',
    options: profile.hasTape ? { tapes: { choices: ['2', '4', '10'], usual: '4' } } : {},
    bootUnit: 'reader',
    cardWidth: cardCode.width,
    cardCode: cardCode.name,
    trailingBlanks: 0,
    fidelity: FIDELITY,
    instructionSet,
    languages: [
      assembler(
        'x6',
        instructionSet.syntax,
        (cards) => isSource(profile, cards),
        (cards) => assemble(profile, loader, cards),
      ),
    ],
    create: (options) => new SolidState(new System(profile, loader, options)),
    programForm(cards) {
      if (cards[0] === loader.firstCard) return 'bootable';
      return loader.read(cards) ? 'object' : undefined;
    },
    withLoader: (object) => ({ cards: loader.inFrontOf(object), notes: [] }),
  };
}

export const MODELS_SOLID_STATE: readonly Model[] = [SS80, SS90, SS90_TAPE].map(modelOf);
