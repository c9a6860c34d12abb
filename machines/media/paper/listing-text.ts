// Listings as text files: plain, with LF, FF and CR, or with ASA carriage control.
import { InputError } from '../../core/errors.ts';
import { MOST_CARDS } from '../../core/limits.ts';
import { decodeText, expandTabs, splitLines } from '../text.ts';
import type { Listing, Strike } from './listing.ts';

const USUAL_FORM_LINES = 66;

/** LF advances a line, FF starts a form, and a bare CR comes before an overprint. */
export function plainText({ strikes, linesPerForm }: Listing): string {
  const parts: string[] = [];
  let line = 0;
  strikes.forEach((strike, index) => {
    const forms = Math.floor(strike.line / linesPerForm) - Math.floor(line / linesPerForm);
    if (forms > 0) parts.push('\n', '\f'.repeat(forms), '\n'.repeat(strike.line % linesPerForm));
    else if (strike.line > line) parts.push('\n'.repeat(strike.line - line));
    else if (index > 0) parts.push('\r');
    parts.push(strike.text);
    line = strike.line;
  });
  return strikes.length > 0 ? `${parts.join('')}\n` : '';
}

/** By the lines to advance before printing. */
const ASA_SPACING = ['+', ' ', '0', '-'];
const ASA_NEW_FORM = '1';

export function asaText({ strikes, linesPerForm }: Listing): string {
  const records: string[] = [];
  let line = -1;
  for (const strike of strikes) {
    let isOnFreshLine = false;
    while (Math.floor(line / linesPerForm) < Math.floor(strike.line / linesPerForm)) {
      line = (Math.floor(line / linesPerForm) + 1) * linesPerForm;
      isOnFreshLine = line === strike.line;
      records.push(ASA_NEW_FORM + (isOnFreshLine ? strike.text : ''));
    }
    for (; strike.line - line > 3; line += 3) records.push(ASA_SPACING[3]!);
    if (!isOnFreshLine) records.push(ASA_SPACING[strike.line - line] + strike.text);
    line = strike.line;
  }
  return records.map((record) => `${record}\n`).join('');
}

function listingOf(strikes: readonly Strike[]): Listing {
  if (strikes.length === 0) throw new InputError('has no printed lines');
  return { kind: 'listing', linesPerForm: USUAL_FORM_LINES, strikes };
}

function nextForm(line: number): number {
  return (Math.floor(line / USUAL_FORM_LINES) + 1) * USUAL_FORM_LINES;
}

function checkLineCount(lines: readonly string[]): void {
  if (lines.length > MOST_CARDS) throw new InputError(`is over the limit of ${MOST_CARDS} lines`);
}

export function readAsaListing(bytes: Uint8Array): Listing {
  const records = splitLines(decodeText(bytes), MOST_CARDS + 1);
  checkLineCount(records);
  const strikes: Strike[] = [];
  let line = -1;
  records.forEach((record, index) => {
    const control = record[0] ?? ' ';
    const spacing = ASA_SPACING.indexOf(control);
    if (spacing < 0 && control !== ASA_NEW_FORM) {
      throw new InputError(`line ${index + 1}: "${control}" is no ASA spacing or new-form control`);
    }
    line = spacing < 0 ? nextForm(line) : Math.max(0, line + spacing);
    const text = record.slice(1).trimEnd();
    if (text) strikes.push({ line, text });
  });
  return listingOf(strikes);
}

export function readPlainListing(bytes: Uint8Array): Listing {
  const pieces = decodeText(bytes).split(/(\r?\n|\r|\f)/, 2 * MOST_CARDS + 2);
  checkLineCount(pieces.filter((_, index) => index % 2 === 0));
  const strikes: Strike[] = [];
  let line = 0;
  pieces.forEach((piece, index) => {
    // A form feed after the last line of a form finds the paper already at the top of the next.
    const followsLine = pieces[index - 1] === '' && pieces[index - 2]?.endsWith('\n');
    if (piece === '\f') line = nextForm(followsLine ? line - 1 : line);
    else if (piece.endsWith('\n')) line++;
    else if (piece.trim()) strikes.push({ line, text: expandTabs(piece).trimEnd() });
  });
  return listingOf(strikes);
}
