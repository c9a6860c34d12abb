// Our object format for cards and magnetic tape: records of 32 words, behind one that is the loader.
import { InputError } from '../../../../basics/errors.ts';
import type { Card } from '../../../../media/cards/card.ts';
import type { Deck, Reel } from '../../../../media/medium.ts';
import { cardOfWords, WORDS_ON_A_CARD, wordsOfCard } from '../../equipment/card-images.ts';
import { pack, unpack } from '../../processor/fieldata.ts';
import { add, HALF, joinHalves, ONES } from '../../processor/word.ts';
import { type ObjectProgram, runsOf } from './image.ts';
import { loaderOfRecords } from './loaders.ts';

const RECORD_WORDS = WORDS_ON_A_CARD.column;
const HEAD_WORDS = 2;

const sumOf = (words: readonly number[]): number => words.reduce(add, 1);

function filled(words: readonly number[]): number[] {
  return Array.from({ length: RECORD_WORDS }, (_, index) => words[index] ?? 0);
}

/** The check word makes the record's words add up to -1. */
function recordOf(first: number, words: readonly number[]): number[] {
  const head = joinHalves(words.length, first);
  return filled([head, sumOf([head, ...words]) ^ ONES, ...words]);
}

function recordsOf({ image, start }: ObjectProgram): number[][] {
  const runs = runsOf(image, RECORD_WORDS - HEAD_WORDS);
  return [...runs.map(({ first, words }) => recordOf(first, words)), recordOf(start, [])];
}

function isRecord(words: readonly number[]): boolean {
  return (
    words.length === RECORD_WORDS &&
    sumOf(words) === 0 &&
    words[0]! >> 15 <= RECORD_WORDS - HEAD_WORDS
  );
}

export function objectCards(program: ObjectProgram): Card[] {
  return recordsOf(program).map((words) => cardOfWords(words, 'column'));
}

export function objectReel(program: ObjectProgram): Reel {
  const records = [filled(loaderOfRecords('tape1').words), ...recordsOf(program)];
  return {
    kind: 'reel',
    blocks: [...records.map((words) => ({ data: Uint8Array.from(unpack(words)) })), 'mark'],
  };
}

let knownLoaderCard: Card | undefined;

export function loaderCard(): Card {
  return (knownLoaderCard ??= cardOfWords(loaderOfRecords('reader').words, 'column'));
}

export function isLoaderCard(card: Card): boolean {
  return card === loaderCard();
}

export function isObjectCard(card: Card): boolean {
  return isRecord(wordsOfCard(card, 'column'));
}

export function readRecords(medium: Deck | Reel): Map<number, number> {
  const records =
    medium.kind === 'deck'
      ? medium.cards.map((card) => wordsOfCard(card, 'column'))
      : medium.blocks.map((block) => (block === 'mark' ? [] : pack(block.data)));
  const noun = medium.kind === 'deck' ? 'card' : 'block';
  const image = new Map<number, number>();
  for (const [index, words] of records.entries()) {
    if (index === 0 && words[0] === loaderOfRecords('reader').words[0]) continue;
    if (!isRecord(words))
      throw new InputError(`${noun} ${index + 1} is no part of an object program`);
    const count = words[0]! >> 15;
    if (count === 0) return image;
    for (let offset = 0; offset < count; offset++)
      image.set((words[0]! & HALF) + offset, words[HEAD_WORDS + offset]!);
  }
  throw new InputError(`the object program lacks its last ${noun}, which has the start address`);
}
