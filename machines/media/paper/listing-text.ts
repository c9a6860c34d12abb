// Listings as text files: plain, with LF, FF and CR, or with ASA carriage control.
import { InputError } from '../../basics/errors.ts';
import { DECK_LIMIT, MOST_CARDS } from '../../basics/limits.ts';
import {
  endedLines,
  expandedLength,
  expandedText,
  type LineParts,
  linesOf,
  withoutTrailingBlanks,
} from '../long-lines.ts';
import { textPieces } from '../text.ts';
import type { Listing, Strike } from './listing.ts';

const USUAL_FORM_LINES = 66;

/** LF advances a line, FF starts a form, and a bare CR comes before an overprint. */
export function* plainLines({ strikes, linesPerForm }: Listing): Generator<string> {
  let line = 0;
  for (const [index, strike] of strikes.entries()) {
    const forms = Math.floor(strike.line / linesPerForm) - Math.floor(line / linesPerForm);
    const spacing =
      forms > 0
        ? `\n${'\f'.repeat(forms)}${'\n'.repeat(strike.line % linesPerForm)}`
        : '\n'.repeat(Math.max(0, strike.line - line));
    yield (spacing || (index > 0 ? '\r' : '')) + strike.text;
    line = strike.line;
  }
  if (strikes.length > 0) yield '\n';
}

export function plainText(listing: Listing): string {
  return [...plainLines(listing)].join('');
}

/** By the lines to advance before printing. */
const ASA_SPACING = ['+', ' ', '0', '-'];
const ASA_NEW_FORM = '1';

export function* asaLines({ strikes, linesPerForm }: Listing): Generator<string> {
  let line = -1;
  for (const strike of strikes) {
    let isOnFreshLine = false;
    while (Math.floor(line / linesPerForm) < Math.floor(strike.line / linesPerForm)) {
      line = (Math.floor(line / linesPerForm) + 1) * linesPerForm;
      isOnFreshLine = line === strike.line;
      yield `${ASA_NEW_FORM}${isOnFreshLine ? strike.text : ''}\n`;
    }
    for (; strike.line - line > 3; line += 3) yield `${ASA_SPACING[3]}\n`;
    if (!isOnFreshLine) yield `${ASA_SPACING[strike.line - line]}${strike.text}\n`;
    line = strike.line;
  }
}

function listingOf(strikes: readonly Strike[]): Listing {
  if (strikes.length === 0) throw new InputError('has no printed lines');
  return { kind: 'listing', linesPerForm: USUAL_FORM_LINES, strikes };
}

function nextForm(line: number): number {
  return (Math.floor(line / USUAL_FORM_LINES) + 1) * USUAL_FORM_LINES;
}

/** Holds a listing file to its limits. Tabs can make it eight times its size. */
class LineCounter {
  count = 0;
  private characters = 0;

  /** The next line, without its trailing blanks. */
  take(parts: LineParts): LineParts {
    if (++this.count > MOST_CARDS) throw new InputError(`is over the limit of ${MOST_CARDS} lines`);
    const line = withoutTrailingBlanks(parts);
    this.characters += expandedLength(line);
    if (this.characters > DECK_LIMIT.bytes) {
      throw new InputError(
        `line ${this.count}: with its tabs expanded, the listing is over the limit of ${DECK_LIMIT.bytes / 2 ** 20} MB`,
      );
    }
    return line;
  }
}

export function readAsaListing(bytes: Uint8Array): Listing {
  const lines = new LineCounter();
  const strikes: Strike[] = [];
  let line = -1;
  for (const record of linesOf(textPieces(bytes))) {
    const text = lines.take(record).join('').slice(1);
    const control = record[0]?.[0] ?? ' ';
    const spacing = ASA_SPACING.indexOf(control);
    if (spacing < 0 && control !== ASA_NEW_FORM) {
      throw new InputError(
        `line ${lines.count}: "${control}" is no ASA spacing or new-form control`,
      );
    }
    line = spacing < 0 ? nextForm(line) : Math.max(0, line + spacing);
    if (text) strikes.push({ line, text });
  }
  return listingOf(strikes);
}

export function readPlainListing(bytes: Uint8Array): Listing {
  const lines = new LineCounter();
  const strikes: Strike[] = [];
  let line = 0;
  let hasAdvanced = false;
  for (const [parts, ending] of endedLines(textPieces(bytes), /\r?\n|\r|\f/)) {
    const text = expandedText(lines.take(parts));
    if (text) strikes.push({ line, text });
    // A form feed after the last line of a form finds the paper already at the top of the next.
    if (ending === '\f') line = nextForm(hasAdvanced && parts.length === 0 ? line - 1 : line);
    hasAdvanced = ending.endsWith('\n');
    if (hasAdvanced) line++;
  }
  return listingOf(strikes);
}
