// The listing keeps the original's columns: line, flags, location, code, source card.
import { paginate } from '../../assembly/listing-pages.ts';
import { counted, hex, hexBytes } from '../../core/words.ts';
import type { Listing } from '../../media/paper/listing.ts';
import { FLAGS, type Statement } from './statement.ts';

const HEADING = `LINE FLAG LOC  ${'OBJECT CODE'.padEnd(33)}SOURCE STATEMENT`;

function flagField({ flags }: Statement): string {
  const field = [' ', ' ', ' ', ' ', ' '];
  for (const flag of flags.toReversed()) field[FLAGS[flag].position] = flag;
  return field.join('');
}

function lineOf(statement: Statement): string {
  const { line, address, code, text } = statement;
  const number = String(line % 10_000).padStart(4, '0');
  const location = address === undefined ? '    ' : hex(address & 0xffff, 4);
  return `${number}${flagField(statement)} ${location} ${hexBytes(code).padEnd(33)}${text}`;
}

export function listingOf(statements: readonly Statement[]): Listing {
  const flagged = statements.filter(({ flags }) => flags.length > 0);
  const used = [...new Set(flagged.flatMap(({ flags }) => flags))].toSorted();
  const summary = [
    `${counted(flagged.length, 'line')} flagged`,
    ...used.map((flag) => `  ${flag}  ${FLAGS[flag].meaning}`),
  ];
  return paginate([
    HEADING,
    '',
    ...statements.map(lineOf),
    '',
    ...summary.map((line) => line.toUpperCase()),
  ]);
}
