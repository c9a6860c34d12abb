// The listing keeps the original's columns: line, flags, location, code, source card.
import { counted, hex, hexBytes } from '../../../basics/words.ts';
import type { Listing } from '../../../media/paper/listing.ts';
import { paginate } from '../listing-pages.ts';
import { type CardStatement, type Flag, FLAGS } from './statement.ts';

const BYTES_SHOWN = 16;
const CODE_COLUMNS = 2 * BYTES_SHOWN + 1;

function flagField({ flags }: CardStatement): string {
  const field = [' ', ' ', ' ', ' ', ' '];
  for (const flag of [...flags].toReversed()) field[FLAGS[flag as Flag].position] = flag;
  return field.join('');
}

function lineOf(statement: CardStatement, digits: number): string {
  const { line, address, code, text } = statement;
  const number = String(line % 10_000).padStart(4, '0');
  const location =
    address === undefined ? ' '.repeat(digits) : hex(address & (16 ** digits - 1), digits);
  return `${number}${flagField(statement)} ${location} ${hexBytes(code.slice(0, BYTES_SHOWN)).padEnd(CODE_COLUMNS)}${text}`;
}

/** `laidOut` gives the lines to print for a statement, from the one that it usually has. */
export function listingOf(
  statements: readonly CardStatement[],
  addressDigits = 4,
  laidOut = (_statement: CardStatement, line: string) => [line],
): Listing {
  const marked = statements.filter(({ flags }) => flags.size > 0);
  const used = [...new Set(marked.flatMap(({ flags }) => [...flags]))].toSorted();
  const summary = [
    `${counted(marked.length, 'line')} flagged`,
    ...used.map((flag) => `  ${flag}  ${FLAGS[flag as Flag].meaning}`),
  ];
  return paginate([
    `LINE FLAG ${'LOC'.padEnd(addressDigits)} ${'OBJECT CODE'.padEnd(CODE_COLUMNS)}SOURCE STATEMENT`,
    '',
    ...statements.flatMap((each) => laidOut(each, lineOf(each, addressDigits))),
    '',
    ...summary.map((line) => line.toUpperCase()),
  ]);
}
