// Whether the 1107 has stopped because its program has gone wrong, and how.
import { ERROR_ENTRIES, type Fault } from '../../processor/1107/state.ts';
import { octal, REGISTER_COUNT, U_MASK, wordOf } from '../../processor/word.ts';
import { EXITS } from '../../software/1107/services.ts';
import { errorExitOf } from '../../software/walk-back.ts';
import type { System1107 } from '../../system-1107.ts';

const HALT_AND_JUMP = 0o742400;

function describeFault({ trap, origin, word, refused }: Fault): string {
  const place = octal(origin);
  if (trap === 'endless chain') return `Indirect words or EX lead round in a circle at ${place}.`;
  const unhandled = `Its interrupt entry, ${octal(ERROR_ENTRIES[trap] ?? 0, 3)}, holds no instruction.`;
  if (trap === 'write') return `Locked-out write to ${octal(refused)} at ${place}. ${unhandled}`;
  if (trap === 'illegal function' && origin >= 0o200 && origin <= 0o312)
    return `An interrupt came to ${octal(origin, 3)}, which holds no instruction.`;
  const what = trap === 'illegal function' ? `Illegal function ${octal(word, 12)}` : trap;
  return `${what[0]!.toUpperCase()}${what.slice(1)} at ${place}. ${unhandled}`;
}

export function isAtExit({ state: { stop }, storage }: System1107, exit: number): boolean {
  const isThere = stop?.kind === 'programmed' && stop.origin === exit;
  return isThere && storage.read(exit) === wordOf(HALT_AND_JUMP, exit);
}

export function failureOf(system: System1107): string | undefined {
  const { processor, storage, state } = system;
  if (state.stop?.kind === 'fault') return describeFault(state.stop);
  if (!isAtExit(system, EXITS.error)) return undefined;
  const read = (address: number): number =>
    address < REGISTER_COUNT ? processor.register(address) : storage.read(address & U_MASK);
  const cause = errorExitOf(read)?.cause;
  return `The program has ended in error${cause ? `: ${cause}` : ', through MERR$'}.`;
}
