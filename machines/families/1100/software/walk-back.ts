// How a compiled program says where it is. runtime/core/fault.asm follows the same chain.
//
// Behind the code of each procedure lies its descriptor:
//   0    the mark
//   1    its first address (H1), and the address of the word that has its return address (H2)
//   2-3  its name, which its walk-back words point to, and then a zero word
//   5-   for each statement its line (H1) and address (H2), and then a zero word
// For a procedure with frames, that word's address is IN_FRAME. X10 has its frame, whose first
// word has its caller's frame (H1) and its return address (H2).
// A routine of the library lists no statements, so that a fault is laid to the user's line.
import { textOfWords } from '../processor/fieldata.ts';
import { FIRST_A, lowerOf, U_MASK, upperOf, wordOf } from '../processor/word.ts';
import type { Element } from './linker/element.ts';

export const DESCRIPTOR_MARK = wordOf(0o777700, 0o123456);
export const NAME_OFFSET = 2;
export const NAME_WORDS = 2;
export const LINES_OFFSET = 5;
const X10 = 10;
export const IN_FRAME = X10;
/** X10 has a procedure's own frame after so many instructions, and until its last one. */
export const FRAME_MADE = 5;
const MOST_CALLS = 20;
const MOST_WORDS_OF_CAUSE = 20;
const X11 = 11;

/** Gives a word or a register as the program sees it, and 0 where it has none. */
type Read = (address: number) => number;

export function isCompiled({ sections }: Element): boolean {
  return sections.some(
    ({ group, words }) => group === 'bank 1' && words.some(({ bits }) => bits === DESCRIPTOR_MARK),
  );
}

function descriptorAround(read: Read, address: number): number | undefined {
  for (let next = address; next <= U_MASK; next++)
    if (read(next) === DESCRIPTOR_MARK)
      return upperOf(read(next + 1)) <= address ? next : undefined;
  return undefined;
}

/** Whether the way back is still, or again, in X11. */
function isBetweenProcedures(read: Read, p: number): boolean {
  const descriptor = descriptorAround(read, p);
  if (descriptor === undefined) return true;
  const word = read(descriptor + 1);
  return lowerOf(word) === IN_FRAME && (p < upperOf(word) + FRAME_MADE || p === descriptor - 1);
}

/** The address that each of the user's active procedures is at, the innermost first, and its frame. */
export function callersOf(read: Read, p: number): { address: number; frame: number }[] {
  let frame = lowerOf(read(X10));
  const exit = errorExitOf(read);
  if (exit) return exit.places.map((address) => ({ address, frame }));
  const found = [];
  let address = isBetweenProcedures(read, p) ? lowerOf(read(X11)) - 1 : p;
  for (let calls = 0; calls < MOST_CALLS && address > 0; calls++) {
    const descriptor = descriptorAround(read, address);
    if (descriptor === undefined) break;
    if (read(descriptor + LINES_OFFSET) !== 0) found.push({ address, frame });
    const cell = lowerOf(read(descriptor + 1));
    const link = read(cell === IN_FRAME ? frame : cell);
    address = cell === 0 ? 0 : lowerOf(link) - 1;
    if (cell === IN_FRAME) frame = upperOf(link);
  }
  return found;
}

/**
 * The runtime's error exit has the mark in A1, its text at A0, a list of A3 places at A2, and the
 * first one's frame in X10.
 */
export function errorExitOf(read: Read): { cause: string; places: number[] } | undefined {
  if (read(FIRST_A + 1) !== DESCRIPTOR_MARK) return undefined;
  const listAt = (register: number, length: number): number[] =>
    Array.from({ length }, (_, index) => read(lowerOf(read(register)) + index));
  const words = listAt(FIRST_A, MOST_WORDS_OF_CAUSE);
  return {
    cause: textOfWords(words.slice(0, [...words, 0].indexOf(0))).trim(),
    places: listAt(FIRST_A + 2, Math.min(read(FIRST_A + 3), MOST_CALLS)).map(lowerOf),
  };
}
