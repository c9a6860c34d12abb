import { hexBytes } from '../../basics/words.ts';
import { CODE_029 } from '../cards/codes.ts';
import { HOLES_OF_EBCDIC } from '../cards/ebcdic.ts';
import type { TapeRecord } from './block.ts';

const PREVIEW_BYTES = 60;

/** The start of a record: as text if it is all EBCDIC or all ASCII, or else in hexadecimal. */
export function previewRecord({ data, damaged }: TapeRecord): string {
  const start = Array.from(data.subarray(0, PREVIEW_BYTES));
  const ebcdic = start.map((byte) => CODE_029.characterOf.get(HOLES_OF_EBCDIC[byte]!));
  let shown = hexBytes(start.slice(0, PREVIEW_BYTES / 3), ' ');
  if (!ebcdic.includes(undefined)) shown = ebcdic.join('');
  else if (start.every((byte) => byte >= 0x20 && byte < 0x7f))
    shown = String.fromCharCode(...start);
  return (damaged ? '(read error) ' : '') + shown.trimEnd();
}
