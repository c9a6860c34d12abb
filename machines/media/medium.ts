import { counted } from '../basics/words.ts';
import type { Card } from './cards/card.ts';
import type { Listing } from './paper/listing.ts';
import type { TapeBlock } from './tape/block.ts';

export interface Deck {
  readonly kind: 'deck';
  readonly cards: readonly Card[];
}

export interface Reel {
  readonly kind: 'reel';
  readonly blocks: readonly TapeBlock[];
}

/** One byte a frame, exactly as punched: leader, parity and rubouts are all kept. */
export interface PaperTape {
  readonly kind: 'paper-tape';
  readonly frames: Uint8Array;
}

/** Anything that can be picked up and carried. Media are immutable. */
export type Medium = Deck | Reel | PaperTape | Listing;
export type MediumKind = Medium['kind'];

export const MEDIUM_NOUNS: Readonly<Record<MediumKind, string>> = {
  deck: 'a deck of cards',
  reel: 'a reel of tape',
  'paper-tape': 'a paper tape',
  listing: 'a listing',
};

const ITEM_NOUNS: Readonly<Record<MediumKind, string>> = {
  deck: 'card',
  reel: 'block',
  'paper-tape': 'frame',
  listing: 'line',
};

export function deckOf(cards: readonly Card[]): Deck {
  return { kind: 'deck', cards };
}

export function lengthOf(medium: Medium): number {
  switch (medium.kind) {
    case 'deck':
      return medium.cards.length;
    case 'reel':
      return medium.blocks.length;
    case 'paper-tape':
      return medium.frames.length;
    case 'listing':
      return medium.strikes.length;
  }
}

export function describeLength(kind: MediumKind, length: number): string {
  return counted(length, ITEM_NOUNS[kind]);
}

/** Part of a medium, counted in its own cards, blocks, frames or lines. */
export function sliceOf(medium: Medium, from: number, to: number): Medium {
  switch (medium.kind) {
    case 'deck':
      return { ...medium, cards: medium.cards.slice(from, to) };
    case 'reel':
      return { ...medium, blocks: medium.blocks.slice(from, to) };
    case 'paper-tape':
      return { ...medium, frames: medium.frames.slice(from, to) };
    case 'listing':
      return { ...medium, strikes: medium.strikes.slice(from, to) };
  }
}
