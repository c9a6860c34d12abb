// Our object cards: a check word, a count byte, a three-byte address, and up to 72 bytes. The
// card's twenty words add up to zero. A count of zero ends the deck, and gives the start address.
import { InputError } from '../../../basics/errors.ts';
import type { StorageImage } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import type { Medium } from '../../../media/medium.ts';
import { bytesOfCard, cardOfBytes } from '../processor/ebcdic.ts';
import { Fixed } from '../processor/storage.ts';

export const CARD_BYTES = 80;
const COUNT = 4;
const TEXT = 8;
const MOST_TEXT = CARD_BYTES - TEXT;

function sumOf(view: DataView): number {
  let sum = 0;
  for (let offset = 0; offset < CARD_BYTES; offset += 4) sum = (sum + view.getInt32(offset)) | 0;
  return sum;
}

function objectCard(address: number, text: readonly number[]): Card {
  const bytes = new Uint8Array(CARD_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set(text, TEXT);
  view.setInt32(COUNT, (text.length << 24) | address);
  view.setInt32(0, -sumOf(view));
  return cardOfBytes([...bytes]);
}

export function objectDeck(image: StorageImage, entry: number): Card[] {
  const runs: { address: number; text: number[] }[] = [];
  for (const [address, byte] of [...image].toSorted(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    const gap = last ? address - last.address - last.text.length : Infinity;
    // A card takes most of a second to read, so a gap left by alignment is filled with zeros.
    const isNear = gap < 8 && address >= Fixed.END && address - last!.address < MOST_TEXT;
    if (isNear || (gap === 0 && last!.text.length < MOST_TEXT))
      last!.text.push(...new Uint8Array(gap), byte);
    else runs.push({ address, text: [byte] });
  }
  return [...runs.map(({ address, text }) => objectCard(address, text)), objectCard(entry, [])];
}

function readCard(card: Card | undefined): { address: number; text: Uint8Array } | undefined {
  if (card?.length !== CARD_BYTES) return undefined;
  const bytes = Uint8Array.from(bytesOfCard(card));
  const view = new DataView(bytes.buffer);
  if (sumOf(view) !== 0 || bytes[COUNT]! > MOST_TEXT) return undefined;
  return {
    address: view.getInt32(COUNT) & 0xffffff,
    text: bytes.subarray(TEXT, TEXT + bytes[COUNT]!),
  };
}

export function isObjectCard(card: Card | undefined): boolean {
  return readCard(card) !== undefined;
}

/** The cards in front of the first object card are taken to be the loader. */
export function readObject(medium: Medium): StorageImage {
  const cards = medium.kind === 'deck' ? medium.cards : [];
  const first = cards.slice(0, 3).findIndex(isObjectCard);
  if (first < 0) throw new InputError('this is not a C/SP object deck');
  const image = new Map<number, number>();
  for (let index = first; index < cards.length; index++) {
    const { address = 0, text } = readCard(cards[index]) ?? {};
    if (!text) throw new InputError(`card ${index + 1} fails its check sum`);
    if (text.length === 0) return image;
    text.forEach((byte, offset) => image.set(address + offset, byte));
  }
  throw new InputError('the object deck has no transfer card');
}
