// A page of storage for the debugger's dump.
import type { InstructionSet } from '../core/language.ts';
import type { Inspector } from '../core/machine.ts';
import { NO_CHARACTER } from '../media/cards/codes.ts';
import type { Inspection } from '../protocol/workbench.ts';
import { formatAddress, formatCell } from './inspection.ts';

/** In words. A page begins at a multiple of the longest row. */
const SIZES = { decimal: { row: 10, page: 200 }, binary: { row: 16, page: 256 } };

export function dumpAround(
  asked: number,
  inspector: Inspector,
  instructionSet: InstructionSet,
  symbolAt: ReadonlyMap<number, string>,
): Pick<Inspection, 'storage' | 'storagePage'> {
  const isDecimal = inspector.radix === 10;
  const { row, page } = SIZES[isDecimal ? 'decimal' : 'binary'];
  const first = asked - (asked % row);
  const end = Math.min(first + page, inspector.storageSize);
  const storage = Array.from({ length: end - first }, (_, offset) => first + offset).flatMap(
    (address) => {
      const cell = inspector.word(address);
      if (cell.absence) return [];
      return {
        address,
        label: formatAddress(inspector, address),
        symbol: symbolAt.get(address) ?? null,
        value: formatCell(inspector, cell),
        characters: instructionSet.characters(Number(cell.read())).replaceAll(NO_CHARACTER, '·'),
      };
    },
  );
  const typed = (address: number): string => `0${formatAddress(inspector, address)}`;
  const earlier = first > 0 ? typed(Math.max(0, first - page)) : null;
  const later = end < inspector.storageSize ? typed(end) : null;
  return { storage, storagePage: { asked, isDecimal, earlier, later } };
}
