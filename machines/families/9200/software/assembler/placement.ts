// Where a source's statements lie once its object deck has been linked and loaded.
import { Location } from '../../processor/storage.ts';
import type { Element } from './object-deck.ts';
import type { Statement } from './statement.ts';

/** Just above the print area. */
export const FIRST_FREE = 0x104;
/** Where a program assembled at 0 is put; it leaves room for the supervisor and loader below. */
export const USUAL_ORIGIN = 0x400;

export interface Assembled {
  readonly element: Element;
  readonly statements: readonly Statement[];
}

/** The first element stays as it was assembled, unless that is on top of the fixed low storage. */
function firstOrigin({ origin, pieces }: Element): number {
  const isClear = pieces.every(
    ({ address, isRelocatable, code }) =>
      !isRelocatable || code.length === 0 || address >= FIRST_FREE,
  );
  return origin >= Location.PRINT_AREA || isClear ? origin : USUAL_ORIGIN;
}

/** Each relocatable element follows the last, at a multiple of four. */
export function loadedLines(assembled: readonly Assembled[]): Map<number, number> {
  const lines = new Map<number, number>();
  let next: number | undefined;
  for (const { element, statements } of assembled) {
    const origin = element.isAbsolute ? element.origin : (next ?? firstOrigin(element));
    const shift = origin - element.origin;
    if (!element.isAbsolute) next = Math.ceil((element.highest + shift) / 4) * 4;
    const lineOfCode = new Map<readonly number[], number>(
      statements.map(({ code, sourceLine }) => [code, sourceLine]),
    );
    for (const { address, isRelocatable, code } of element.pieces) {
      const line = lineOfCode.get(code);
      if (line && code.length > 0) lines.set(address + (isRelocatable ? shift : 0), line);
    }
  }
  return lines;
}
