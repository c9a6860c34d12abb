// The assembly listing: flags, line number, counter, address, word and source.
import { SINGLE } from '../../processor/floating.ts';
import { bitsOf, octal } from '../../processor/word.ts';
import type { Counter } from './counters.ts';
import type { Flag } from './flags.ts';
import type { Statement } from './source.ts';
import { floatingBits, isFloating, patternOf, type Value, type Word } from './values.ts';

interface Location {
  readonly counter: number;
  readonly offset: number;
}

export interface Row {
  readonly statement: Statement;
  readonly flags: Set<Flag>;
  /** The undefined labels that its words refer to. */
  readonly externals: Set<string>;
  readonly words: (Location & { readonly word: Word })[];
  readonly isListed: boolean;
  shown?: Value | Location;
}

const WORD_COLUMNS = 20;

function fieldsOf({ bits, layout }: Word): string {
  let lowest = layout.reduce((total, width) => total + width, 0);
  const fields = layout.map((width) =>
    octal(bitsOf(bits, (lowest -= width), width), Math.ceil(width / 3)),
  );
  const text = fields.join(' ');
  return text.length <= WORD_COLUMNS ? text : octal(bits, 12);
}

function placed({ counter, offset }: Location, word?: Word): string {
  return `${String(counter).padStart(2, '0')} ${octal(offset)} ${word ? fieldsOf(word) : ''}`;
}

function shownOf({ shown }: Row): string {
  if (!shown) return '';
  if ('counter' in shown) return placed(shown);
  const bits = isFloating(shown) ? (floatingBits(shown, SINGLE) ?? 0n) : patternOf(shown, 36);
  return octal(bits, 12).padStart(22);
}

function printed(flags: string, number: number | undefined, object: string, source = ''): string {
  const digits = number === undefined ? '' : String(number).padStart(6, '0');
  return `${flags.padEnd(3)} ${digits.padEnd(6)} ${object.padEnd(10 + WORD_COLUMNS)}  ${source}`;
}

/** A flagged line is listed even after UNLIST. */
function linesOfRow(row: Row): string[] {
  if (!row.isListed && row.flags.size === 0) return [];
  const { cards, number } = row.statement;
  const objects = row.words.map((each) => placed(each, each.word));
  if (objects.length === 0) objects.push(shownOf(row));
  return Array.from({ length: Math.max(cards.length, objects.length) }, (_, index) => {
    const flags = index === 0 ? [...row.flags].toSorted().join('') : '';
    const line = index < cards.length ? number + index : undefined;
    return printed(flags, line, objects[index] ?? '', cards[index]);
  });
}

export function listingOf(rows: readonly Row[], counters: readonly Counter[]): string[] {
  const literals = counters.flatMap(({ number, end, literals }) =>
    literals.map((word, index) => placed({ counter: number, offset: end + index }, word)),
  );
  const pools = rows.at(-1)?.isListed === false ? [] : literals;
  return [...rows.flatMap(linesOfRow), ...pools.map((line) => printed('', undefined, line))];
}
