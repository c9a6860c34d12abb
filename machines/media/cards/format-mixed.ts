// Lines of text with binary cards among them, as SIMH's card reader takes them: it judges each card
// by itself, so such decks are made by joining files end to end.
import { joinBytes } from '../bytes.ts';
import { looksLikeText } from '../text.ts';
import { MOST_CARDS } from '../../basics/limits.ts';
import { H16, H16_CARD_BYTES, hasH16Shape } from './format-h16.ts';
import { CBN, CBN_FRAMING, hasFraming } from './format-seven-track.ts';
import { SIMH_TEXT, TEXT } from './format-text.ts';
import type { Card } from './card.ts';
import type { CardFormat } from './format.ts';
import { RECORD_START } from '../seven-track.ts';

const LINE_FEED = 0x0a;

function formatAt(bytes: Uint8Array, offset: number): CardFormat {
  const image = bytes.subarray(offset, offset + H16_CARD_BYTES);
  if (image.length < H16_CARD_BYTES) return TEXT;
  if (hasH16Shape(image) && image.includes(0)) return H16;
  const isOneRecord =
    image[0]! >= RECORD_START && image.findLastIndex((frame) => frame & RECORD_START) === 0;
  return isOneRecord && hasFraming(image, CBN_FRAMING, 0) ? CBN : TEXT;
}

/** The stretches of the file that are each in one format; none, if its text has a zero byte. */
function stretchesOf(bytes: Uint8Array): { format: CardFormat; part: Uint8Array }[] {
  const starts: [CardFormat, number][] = [];
  for (let offset = 0, count = 1; offset < bytes.length; count++) {
    const format = formatAt(bytes, offset);
    const end =
      format === TEXT
        ? bytes.indexOf(LINE_FEED, offset) + 1 || bytes.length
        : offset + H16_CARD_BYTES;
    if (count > MOST_CARDS || (format === TEXT && bytes.subarray(offset, end).includes(0)))
      return [];
    if (starts.at(-1)?.[0] !== format) starts.push([format, offset]);
    offset = end;
  }
  return starts.map(([format, start], index) => ({
    format,
    part: bytes.subarray(start, starts[index + 1]?.[1]),
  }));
}

export function isMixed(bytes: Uint8Array): boolean {
  const stretches = stretchesOf(bytes);
  const texts = stretches.filter(({ format }) => format === TEXT).map(({ part }) => part);
  // A binary deck that is cut short, or has a line end added, has no line of text in it.
  const hasLines = texts.some((part) => part.length > 2 && part.includes(LINE_FEED));
  return stretches.length > 1 && hasLines && texts.every(looksLikeText);
}

export function textOfMixed(bytes: Uint8Array): Uint8Array {
  return joinBytes(
    stretchesOf(bytes).flatMap(({ format, part }) => (format === TEXT ? [part] : [])),
  );
}

export const MIXED: CardFormat = {
  ...SIMH_TEXT,
  name: 'simh-mixed',
  description: 'text among binary cards',
  extensions: [],
  read(bytes, context) {
    const cards: Card[] = [];
    for (const { format, part } of stretchesOf(bytes))
      for (const card of format.read(part, { ...context, cardsBefore: cards.length }))
        cards.push(card);
    return cards;
  },
};
