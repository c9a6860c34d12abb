import { InputError } from './errors.ts';

const MEGABYTE = 1024 * 1024;

export interface SizeLimit {
  readonly bytes: number;
  readonly what: string;
}

export const DECK_LIMIT: SizeLimit = { bytes: 64 * MEGABYTE, what: 'a deck or paper tape' };
export const REEL_LIMIT: SizeLimit = { bytes: 512 * MEGABYTE, what: 'a reel' };
export const SOURCE_LIMIT: SizeLimit = { bytes: 4 * MEGABYTE, what: 'a source or job file' };

/** What a snapshot may take in memory, besides the contents of its tapes and long decks. */
export const SNAPSHOT_MEMORY = 256 * MEGABYTE;

/** As many cards as the largest binary deck holds. A line of text can be one byte a card. */
export const MOST_CARDS = Math.floor(DECK_LIMIT.bytes / 160);
export const MOST_TAPE_BLOCKS = 1_000_000;
export const MOST_MEGAPIXELS = 65;
export const MOST_NESTING = 64;
export const MOST_FILES_IN_A_STACK = 10_000;

export function checkSize(bytes: number, limit: SizeLimit): void {
  if (bytes > limit.bytes) {
    throw new InputError(`is over the limit of ${limit.bytes / MEGABYTE} MB for ${limit.what}`);
  }
}

export function checkCardCount(cards: number): void {
  if (cards > MOST_CARDS) {
    throw new InputError(`is over the limit of ${MOST_CARDS} cards for a deck`);
  }
}
