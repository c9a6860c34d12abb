// The side-by-side listing. The columns are the manual's; their print positions are lost.
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import type { Listing } from '../../../../media/paper/listing.ts';
import { digitText, fourDigits, isNegative } from '../../processor/word.ts';
import type { CodedLine } from './coder.ts';
import type { SourceCard } from './source-card.ts';

const LINES_A_PAGE = 58;
const HEADINGS = ' OP   CD  LOCA OP MMMM CCCC K  A TAG C OP  M TAG C TAG  TP   CD  COMMENTS';
const ERROR_COLUMNS = 6;
const DATE_COLUMN = 105;

export interface ListedCard {
  readonly card: SourceCard;
  operation?: string;
  number?: number;
  coded?: CodedLine;
  /** The object card that holds its word. */
  serial?: number;
}

function objectColumns({ card, coded }: ListedCard): string {
  if (!coded) return ''.padEnd(19);
  const { address, word } = coded;
  const digits = digitText(word).replace(/(..)(....)(....)/, '$1 $2 $3');
  const sign = isNegative(word) ? '-' : ' ';
  const key = card.mnemonic.text.trim() ? card.control.text : sign;
  return `${address === undefined ? '    ' : fourDigits(address)} ${digits} ${key}`;
}

function lineOf(listed: ListedCard): string {
  const { card, operation = '', number = '', serial } = listed;
  const letters = [...card.flags].toSorted().join('').padEnd(ERROR_COLUMNS);
  if (card.isComment) return `${''.padEnd(ERROR_COLUMNS + 31)}${card.text}`;
  const place = `${letters} ${operation.padEnd(3)} ${String(number).padStart(3)}  ${objectColumns(listed)}  `;
  const type = String(card.type || '').padStart(2);
  if (card.type !== 8 && card.type !== 10)
    return `${place}${''.padEnd(25)}${type}       ${card.text.slice(10).trim()}`;
  const source = [card.a, card.control, card.mnemonic, card.m, card.c]
    .map(({ text }) => text)
    .join(' ');
  return `${place}${source}  ${type} ${serial ? fourDigits(serial) : '    '}  ${card.remarks}`;
}

export function listingOf(cards: readonly ListedCard[], reports: readonly string[]): Listing {
  const label = cards.find(({ card }) => card.type === 1)?.card;
  const heading = `${(label?.field(11, 5).text ?? '').padEnd(ERROR_COLUMNS)}${HEADINGS}`.padEnd(
    DATE_COLUMN,
  );
  const lines = cards.flatMap((card, index) => {
    const page = `${heading}${label?.field(21, 10).text ?? ''}  PAGE ${index / LINES_A_PAGE + 1}`;
    return [...(index % LINES_A_PAGE === 0 ? [page, ''] : []), lineOf(card).slice(0, 130)];
  });
  return paginate([...lines, ...reports]);
}
