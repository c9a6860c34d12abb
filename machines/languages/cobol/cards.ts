// The reference format: comments and sequence numbers go, and a continued line is made whole.
import type { Place } from '../diagnostics.ts';
import type { Faults } from '../faults.ts';

const INDICATOR = 6;
const LAST_COLUMN = 72;
export const AREA_B = 12;
const TAB_STOP = 8;
const FREE_FORMAT = /^\s*(?:>>\s*SOURCE|\$\s*SET\s+SOURCEFORMAT)\b.*FREE/i;
const DIRECTIVE = /^\s*(?:>>|\$\s*SET\b)/i;
const FIRST_HEADING = /^([^*]*?)\b(?:(?:IDENTIFICATION|ID)\s+DIVISION|PROGRAM-ID)\b/i;

export interface Line {
  text: string;
  /** Where the text comes from, from each offset on. */
  readonly pieces: (Place & { readonly offset: number })[];
  /** Something stood beyond column 72 that may have been meant as part of it. */
  isCut: boolean;
}

export function placeIn({ pieces }: Line, position: number): Place {
  const { offset, line, column } = pieces.findLast((each) => each.offset <= position)!;
  return { line, column: column + position - offset };
}

function withoutTabs(text: string): string {
  let expanded = '';
  for (const letter of text.replace(/^\ufeff/, '').replaceAll('\u00a0', ' '))
    expanded += letter === '\t' ? ' '.repeat(TAB_STOP - (expanded.length % TAB_STOP)) : letter;
  return expanded;
}

/** A source that does not keep to the columns says so, or begins in front of them. */
export function isFreeFormat(lines: readonly string[]): boolean {
  for (const line of lines) {
    if (FREE_FORMAT.test(line)) return true;
    const margin = FIRST_HEADING.exec(withoutTabs(line.slice(0, 200)))?.[1];
    if (margin !== undefined) return margin.length <= INDICATOR;
  }
  return false;
}

/** The text without any comment at its end, and the quote of a literal that is still open there. */
function scanned(text: string, opened: string): [text: string, quote: string] {
  let quote = opened;
  for (let index = 0; index < text.length; index++) {
    const letter = text[index]!;
    if (letter === quote) quote = '';
    else if (!quote && (letter === '"' || letter === "'")) quote = letter;
    else if (!quote && text.startsWith('*>', index)) return [text.slice(0, index), ''];
  }
  return [text, quote];
}

/** A line with D in column 7 counts only once the source has said WITH DEBUGGING MODE. */
export function linesOfCards(cards: readonly string[], faults: Faults): Line[] {
  const isFree = isFreeFormat(cards);
  const lines: Line[] = [];
  let [quote, isDebugging] = ['', false];
  for (const [index, raw] of cards.entries()) {
    const [card, line] = [withoutTabs(raw), index + 1];
    const indicator = isFree ? ' ' : (card[INDICATOR] ?? ' ').toUpperCase();
    const first = isFree ? 0 : INDICATOR + 1;
    const text = isFree ? card : card.slice(first, LAST_COLUMN).padEnd(LAST_COLUMN - first);
    const isComment = isFree ? /^\s*\*>|^(?: {6})?\*/.test(card) : /^.{6}[*/]|^\s*\*>/.test(card);
    if (isComment || DIRECTIVE.test(card) || (indicator === 'D' && !isDebugging)) continue;
    if (!' -D'.includes(indicator)) {
      const message = `column 7 may hold only a blank, "*", "/", "-" or "D", and has "${indicator}"; the text begins in column 8`;
      faults.error({ line, column: INDICATOR + 1 }, message);
      continue;
    }
    if (text.trim() === '') continue;
    isDebugging ||= /DEBUGGING\s+MODE/i.test(text);
    const isCut = !isFree && /^\S\S|^.\s*\S.*[ .]/.test(card.slice(LAST_COLUMN - 1).trimEnd());
    let [before, start] = [lines.at(-1), 0];
    if (indicator === '-' && before) {
      start = text.search(/\S/);
      const isParted = /["']$/.test(before.text) && text[start] === before.text.at(-1);
      if (quote && text[start] !== quote)
        faults.error(
          { line, column: first + start + 1 },
          `a literal goes on after another ${quote}`,
        );
      if (quote || isParted) start++;
      else before.text = before.text.trimEnd();
    } else {
      lines.push((before = { text: '', pieces: [], isCut }));
      quote = '';
    }
    const [kept, open] = scanned(text.slice(start), quote);
    before.pieces.push({ offset: before.text.length, line, column: first + start + 1 });
    before.text += kept;
    quote = open;
  }
  return lines;
}
