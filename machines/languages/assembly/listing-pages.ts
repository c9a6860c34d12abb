import type { Listing } from '../../media/paper/listing.ts';

const LINES_PER_FORM = 66;
const MARGIN_LINES = 3;
const PRINTED_LINES = LINES_PER_FORM - 2 * MARGIN_LINES;

/** Lays lines of text out on standard forms, clear of the perforations. */
export function paginate(lines: readonly string[]): Listing {
  const strikes = lines.map((text, index) => ({
    line:
      Math.floor(index / PRINTED_LINES) * LINES_PER_FORM + MARGIN_LINES + (index % PRINTED_LINES),
    text: text.trimEnd(),
  }));
  return { kind: 'listing', linesPerForm: LINES_PER_FORM, strikes };
}
