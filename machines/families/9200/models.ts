// The UNIVAC 9200 and 9300, byte machines with 35 instructions, most of them the System/360's.
//
// Storage is 8K to 32K bytes of EBCDIC. Binary arithmetic is on halfwords of 16 bits, in two's
// complement. Decimal arithmetic is on packed fields of up to 16 bytes, from storage to storage.
//
// There are two program states, processor and I/O. Each has registers 8 to 15, and a program state
// control (PSC) with the condition code and the program address. All of these are the first 64
// bytes of storage. An interrupt saves nothing: it only changes to the I/O state.
//
//   RX    | op | R1    | address |             An address is 16 bits. With the first clear, the
//   SI    | op | byte  | address |             rest is the location. With it set, the first four
//   SS1   | op | L     | address | address |   name a register, to which the other twelve are
//   SS2   | op | L1 L2 | address | address |   added.
//
// XIOF starts a device on the buffer that its control word in low storage names, and TIO tests it.
//
// Left out: parity, single cycles, the cycles that devices take from the processor, and all channel
// equipment but the Uniservos. fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { assemble, isSource } from './software/assembler/assembler.ts';
import { FIDELITY } from './fidelity.ts';
import { INSTRUCTION_SET } from './software/language.ts';
import { link } from './software/linker/linker.ts';
import { macroPass } from './software/macros/macro-pass.ts';
import { Univac9200 } from './machine.ts';
import { System } from './system.ts';
import { ORIGINALS } from './software/originals.ts';
import { isBootCard } from './console/procedures.ts';
import { isObjectDeck, withLoader } from './software/resident/loader.ts';

function model(id: string, cycleNanoseconds: number, options: Model['options']): Model {
  return {
    id,
    name: `UNIVAC ${id}`,
    family: '9200',
    options: { ...options, bar: { choices: ['63', '48'], usual: '63' } },
    bootUnit: 'reader',
    cardWidth: 80,
    trailingBlanks: 2,
    fidelity: FIDELITY,
    create: (chosen) => new Univac9200(new System(cycleNanoseconds, chosen)),
    tools: { link, macro: macroPass },
    originals: ORIGINALS,
    instructionSet: INSTRUCTION_SET,
    languages: [assembler('assembler', INSTRUCTION_SET.syntax, isSource, assemble)],
    withLoader,
    programForm(cards) {
      if (cards[0] && isBootCard(cards[0])) return 'bootable';
      return isObjectDeck(cards) ? 'object' : undefined;
    },
  };
}

export const MODEL_9200 = model('9200', 1200, {
  storage: { choices: ['8K', '12K', '16K'], usual: '16K' },
  positions: { choices: ['96', '120', '132'], usual: '132' },
});

export const MODEL_9300 = model('9300', 600, {
  storage: { choices: ['8K', '12K', '16K', '32K'], usual: '32K' },
  positions: { choices: ['120', '132'], usual: '132' },
  tapes: { choices: ['0', '2', '3', '4'], usual: '4' },
  'tape-address': {
    choices: ['A8', 'B0', 'B8', 'C0', 'C8', 'D0', 'D8', 'E0', 'E8', 'F0', 'F8'],
    usual: 'C0',
  },
});
