// Translate tables that a program can have by EXTRN, under the names in the manual's IOCS examples.
import { hexBytes } from '../../../../basics/words.ts';
import { HOLES_OF_EBCDIC } from '../../../../media/cards/ebcdic.ts';
import { compress, textOfEbcdic } from '../../equipment/card-code.ts';
import { BAR_48 } from '../../equipment/printer-control.ts';

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const CARD_CODE_OF_EBCDIC = HOLES_OF_EBCDIC.map(compress);

const TABLES: ReadonlyMap<string, readonly number[]> = new Map([
  ['CTMC', BYTES.map((code) => CARD_CODE_OF_EBCDIC.indexOf(code))],
  ['MCTC', CARD_CODE_OF_EBCDIC],
  [
    'PB48',
    BYTES.map((byte) =>
      BAR_48.indexOf(BAR_48.includes(textOfEbcdic([byte])) ? textOfEbcdic([byte]) : ' '),
    ),
  ],
]);

/** The source of the element that defines `name`, if it is one of ours. */
export function tableSource(name: string): string | undefined {
  const rows = TABLES.get(name) && hexBytes(TABLES.get(name)!).match(/.{32}/g);
  return rows
    ? [`${name} START 0`, ...rows.map((row) => ` DC X'${row}'`), ' END'].join('\n')
    : undefined;
}
