// Correction cards, as in appendix F of the SLEUTH II guide: the cards after -n go in behind line
// n, and those after -n,m take the place of lines n to m.
import { InputError } from '../../../../basics/errors.ts';
import { counted } from '../../../../basics/words.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { lineOf } from './control-card.ts';

const CORRECTION = /^- *(\d+)(?: *, *(\d+))?(?: |$)/;

export interface Corrected {
  readonly cards: Card[];
  /** What each correction did, for the listing. */
  readonly notes: string[];
}

interface Correction {
  readonly line: string;
  /** The old lines in front of the new cards, and those in front of the first that stays. */
  readonly kept: number;
  readonly passed: number;
  readonly added: Card[];
}

export function isCorrection(card: Card | undefined): boolean {
  return card !== undefined && CORRECTION.test(lineOf(card));
}

/** Cards in front of the first correction go in at the top. */
function correctionsIn(deck: readonly Card[]): Correction[] {
  const corrections: Correction[] = [{ line: '-0', kept: 0, passed: 0, added: [] }];
  for (const card of deck) {
    const [line, first, last] = CORRECTION.exec(lineOf(card)) ?? [];
    if (line === undefined) corrections.at(-1)!.added.push(card);
    else {
      const kept = Number(first) - Number(last !== undefined);
      corrections.push({ line: line.trim(), kept, passed: Number(last ?? first), added: [] });
    }
  }
  return corrections;
}

function notesOn({ kept, passed, added }: Correction): string[] {
  return [
    ...(passed > kept ? [`${counted(passed - kept, 'card')} deleted from line ${kept + 1}`] : []),
    ...(added.length > 0 ? [`${counted(added.length, 'card')} inserted after line ${passed}`] : []),
  ];
}

export function correct(source: readonly Card[], deck: readonly Card[]): Corrected {
  const corrections = correctionsIn(deck);
  let done = 0;
  const pieces = corrections.flatMap(({ line, kept, passed, added }) => {
    const refusal = (cause: string): InputError => new InputError(`correction ${line} ${cause}`);
    if (kept < 0 || (line.includes(',') && passed <= kept)) throw refusal('names no lines');
    if (passed > source.length) throw refusal(`is beyond the last line, ${source.length}`);
    if (kept < done) throw refusal(`is out of order, coming after line ${done}`);
    const unchanged = source.slice(done, kept);
    done = passed;
    return [unchanged, added];
  });
  return { cards: [...pieces, source.slice(done)].flat(), notes: corrections.flatMap(notesOn) };
}
