// The UNIVAC 490, CP-642B and CP-823/U, real-time computers that share 62 function codes. What sets
// each apart is its Design, in processor/designs.ts.
//
// A word is 30 bits, in ones' complement, or five Fieldata characters. An address is 15 bits.
//
// A is the accumulator, and Q extends it for multiplying, dividing and shifting. B1 to B7 are index
// registers, P is the program counter, and U holds the instruction.
//
//   | f 6 | j 3 | k 3 | b 3 | y 15 |   f is the function, and y + Bb the address.
//
// k says what the operand is: that address itself, the word there or either half of it, or A. j
// names a test of the result, which skips the next instruction. In a channel instruction j has four
// bits, for the channel, and k has two.
//
// Channels move buffers beside the program, each counting in a control word in low storage. An
// interrupt executes the one instruction at its entrance, and locks out others.
//
// Left out: the 1230's 17-bit addressing, intercomputer channels, parity and clock phases.
// fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model, ModelOption } from '../../core/model.ts';
import type { Card } from '../../media/cards/card.ts';
import { FIELDATA, isSpurtDeck } from '../../media/cards/spurt-text.ts';
import { assemble } from './software/assembler/assembler.ts';
import { CP_642B, CP_823U, type Design, UNIVAC_490 } from './processor/designs.ts';
import { FIDELITY } from './fidelity.ts';
import { instructionSetOf } from './software/language.ts';
import { ThirtyBitMachine } from './machine.ts';
import { System } from './system.ts';
import { isLoaderCard, isObjectCard, loaderCard } from './software/object/records.ts';

type ModelOptions = Record<string, ModelOption>;

const counts = (length: number, radix: number): string[] =>
  Array.from({ length }, (_, count) => count.toString(radix));

function channelOptions({ usualCabling, channelCount }: Design): ModelOptions {
  const choices = counts(channelCount, 8);
  return Object.fromEntries(
    Object.entries(usualCabling).map(([name, channel]) => [
      `${name}-channel`,
      { choices, usual: channel.toString(8) },
    ]),
  );
}

function programForm(cards: readonly Card[]): 'bootable' | 'object' | undefined {
  if (cards[0] && isLoaderCard(cards[0])) return 'bootable';
  return cards[0] && isObjectCard(cards[0]) ? 'object' : undefined;
}

function modelOf(design: Design, options: ModelOptions): Model {
  const instructionSet = instructionSetOf(design);
  return {
    id: design.id,
    name: design.name,
    family: '30-bit',
    options: {
      ...options,
      tapes: { choices: counts(5, 10), usual: design.isMilitary ? '2' : '4' },
      typing: { choices: ['10', '30', '100'], usual: '10' },
      ...channelOptions(design),
    },
    bootUnit: design.isMilitary ? 'paper-reader' : 'reader',
    cardWidth: 80,
    cardCode: FIELDATA.name,
    trailingBlanks: 1,
    fidelity: FIDELITY,
    instructionSet,
    languages: [
      assembler('spurt', instructionSet.syntax, isSpurtDeck, (cards) => assemble(design, cards)),
    ],
    create: (chosen) => new ThirtyBitMachine(new System(design, chosen)),
    programForm,
    withLoader: (object) => ({ cards: [loaderCard(), ...object], notes: [] }),
  };
}

const storage = (...choices: string[]): ModelOption => ({ choices, usual: '32K' });
const ON_OR_OFF = ['on', 'off'];

export const MODELS_30_BIT: readonly Model[] = [
  modelOf(UNIVAC_490, { storage: storage('16K', '32K') }),
  modelOf(CP_642B, {
    storage: storage('32K', '64K', '128K', '256K'),
    1230: { choices: ON_OR_OFF, usual: 'on' },
  }),
  modelOf(CP_823U, { storage: storage('32K'), 1230: { choices: ON_OR_OFF, usual: 'off' } }),
];
