// What the executive says of a program that has gone wrong.
import type { Trap } from '../../processor/design.ts';
import { cellIn } from '../../processor/page-map.ts';
import type { Processor } from '../../processor/processor.ts';
import { FIRST_A, FIRST_R, octal, REGISTER_COUNT } from '../../processor/word.ts';

export function causeOf(trap: Trap, processor: Processor): string {
  const { target: refused, pages, storage, state } = processor;
  const address = octal(refused);
  const isInBank = cellIn(pages.readable, refused) >= 0;
  switch (trap) {
    case 'illegal function':
      return `illegal function ${octal(storage.get(cellIn(pages.readable, state.origin)), 12)}`;
    case 'fetch':
      return 'no bank holds the next instruction';
    case 'read':
      return `guard mode: ${address} is in no bank`;
    case 'write':
      if (refused < REGISTER_COUNT)
        return `guard mode: register ${octal(refused, 3)} is the executive's`;
      return `guard mode: ${address} is in ${isInBank ? 'a read-only' : 'no'} bank`;
    case 'bank':
      return `there is no bank ${refused}`;
    case 'endless chain':
      return 'indirect words or EX lead round in a circle';
    default:
      return trap;
  }
}

export function registerDump(processor: Processor): string[] {
  const rows = [
    ['X', 0, 12],
    ['A', FIRST_A, 16],
    ['R', FIRST_R, 16],
  ] as const;
  return rows.flatMap(([letter, first, count]) =>
    [0, 8].map((from) => {
      const words = Array.from({ length: Math.min(8, count - from) }, (_, index) =>
        octal(processor.register(first + from + index), 12),
      );
      return `${letter}${from}  ${words.join(' ')}`;
    }),
  );
}
