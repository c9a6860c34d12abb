// A picture as one more card format. This file is loaded at start-up, so it does no reading itself.
import { InputError } from '../../basics/errors.ts';
import { startsWith } from '../bytes.ts';
import type { Card } from '../cards/card.ts';
import type { Problems } from '../problems.ts';
import { doubtsOf, type Face, type PictureReading } from './reading.ts';

export const PICTURE_NAME = /\.(jpe?g|jfif|png|hei[cf]|avif|tiff?|webp)$/i;

/** The names that `--from` takes for a picture, and the side of the card that each says is seen. */
export const PICTURE_FORMATS: ReadonlyMap<string, Face | undefined> = new Map([
  ['picture', undefined],
  ['face-up', 'up'],
  ['face-down', 'down'],
]);

export type PictureReader = (bytes: Uint8Array, face: Face | undefined) => PictureReading;

export function pictureKindOf(bytes: Uint8Array): string | undefined {
  const has = (offset: number, text: string): boolean => startsWith(bytes.subarray(offset), text);
  if (has(0, '\xff\xd8\xff')) return 'JPEG';
  if (has(0, '\x89PNG\r\n') && has(12, 'IHDR')) return 'PNG';
  if (has(0, 'II*\0') || has(0, 'MM\0*')) return 'TIFF';
  if (has(0, 'RIFF') && has(8, 'WEBP')) return 'WebP';
  if (has(0, '\0\0') && has(4, 'ftypavif')) return 'AVIF';
  const brands = ['hei', 'hev', 'mif1', 'msf1'];
  return has(0, '\0\0') && brands.some((brand) => has(4, `ftyp${brand}`)) ? 'HEIC' : undefined;
}

export function cardsInPicture(
  bytes: Uint8Array,
  face: Face | undefined,
  read: PictureReader | undefined,
  problems: Problems,
): Card[] {
  if (!read) {
    throw new InputError(
      'is a picture. To read its cards, drop it on the card reader with no job or stack list, under a name that ends in .jpg or .png',
    );
  }
  const { cards, cautions } = read(bytes, face);
  for (const caution of cautions) problems.add(caution);
  const remedy = face
    ? 'the review in the room can turn it'
    : 'say which side is seen with --from face-up or --from face-down';
  cards.forEach((reading, index) => {
    const doubts = [...doubtsOf(reading), ...(reading.isSettled ? [] : [remedy])];
    if (doubts.length > 0) problems.add(`card ${index + 1}: ${doubts.join('; ')}`);
  });
  return cards.map(({ card }) => card);
}
