// What a halt's display means. Any program may show any number, so each meaning has an owner.
import type { Card } from '../../../media/cards/card.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { Opcode } from '../processor/instructions.ts';
import { WRONG_CALL_HALT } from '../software/macros/iocs-source.ts';
import { UNKNOWN_CALL_HALT } from '../software/resident/exec-source.ts';
import type { System } from '../system.ts';

type Meanings = Readonly<Record<number, string>>;

const IDENTIFICATION_INDEX = 72;
const INSTRUCTION_BYTES = 4;
const ALWAYS = (Opcode.BC << 8) | 0xf0;
/** The address in BC 15,2(,15), by which a supervisor returns from showing a program's number. */
const RETURN_FROM_DISPLAY = 0xf002;

const LOADER: Meanings = {
  0x4300: "the loader's card count is wrong; START runs the program anyway",
  0x6100: "a card failed the loader's hole count: the deck is damaged or out of order",
};

const RESIDENTS: Meanings = {
  ...LOADER,
  [UNKNOWN_CALL_HALT]: 'the program made a supervisor call that EXEC I does not have',
};

/** UNIVAC's programs, by columns 73-80 of the card that was booted. The first that fits counts. */
const ORIGINALS: readonly (readonly [RegExp, Meanings])[] = [
  [/^A9/, { 0x1f02: "the assembler's symbol table is full" }],
  [
    /^LNK/,
    {
      0x1f0f: 'the linker has finished its first pass',
      0x1f03: 'the linker met a card that it does not recognise',
      0x1f05: "a card failed the linker's hole count",
    },
  ],
  [/^MAC/, { 0x01ff: 'the macro pass has stored its library' }],
  [
    /^RT0/,
    {
      0x0d01: 'the RPG source has errors; START generates the program anyway',
      0x0d11: 'the RPG source has no H card',
      0x0d12: 'the storage size on the RPG H card is wrong',
      0x0d13: 'the RPG program is too big for the storage on its H card',
      0x0d14: 'the RPG source has fatal errors',
    },
  ],
  [
    /0001$/,
    { 0x0333: 'the RPG program is ready to begin', 0x29ee: 'the RPG divide subroutine overflowed' },
  ],
];

export function meaningOfHalt(
  { processor, storage }: System,
  booted: Card | null,
): string | undefined {
  const { haltDisplay, instructionAddress } = processor.state;
  const identification = booted ? interpret(booted).slice(IDENTIFICATION_INDEX) : '';
  const original = ORIGINALS.find(([pattern]) => pattern.test(identification))?.[1];
  if (original?.[haltDisplay]) return original[haltDisplay];
  const next = instructionAddress + INSTRUCTION_BYTES;
  const target = storage.halfword(next) === ALWAYS ? storage.halfword(next + 2) : undefined;
  if (target === RETURN_FROM_DISPLAY) return undefined;
  if (haltDisplay === WRONG_CALL_HALT && target === instructionAddress)
    return 'the program asked a file for what its DTF entries do not allow';
  // Our loader and supervisor run in I/O state. UNIVAC's loader does not.
  if (processor.state.isInIoState) return RESIDENTS[haltDisplay];
  return original && LOADER[haltDisplay];
}
