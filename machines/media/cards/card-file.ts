import { at, choose, InputError } from '../../basics/errors.ts';
import { checkSize, DECK_LIMIT } from '../../basics/limits.ts';
import { extensionOf } from '../file-names.ts';
import {
  cardsInPicture,
  PICTURE_FORMATS,
  pictureKindOf,
  type PictureReader,
} from '../pictures/picture-file.ts';
import { gathered, Problems, type Streamed, type Written } from '../problems.ts';
import { type Card, widthOf } from './card.ts';
import { type CardCode, cardCode, CODE_029, CODE_90 } from './codes.ts';
import { codeOfExtension, detectCardCode, detectCardFormat } from './detect.ts';
import { EBCDIC } from './format-ebcdic.ts';
import { H16 } from './format-h16.ts';
import { H80, JONES_H80, JONES_H82 } from './format-h80.ts';
import { MIXED, textOfMixed } from './format-mixed.ts';
import { R90 } from './format-r90.ts';
import { BCD, CBN } from './format-seven-track.ts';
import { SIMH_TEXT, TEXT } from './format-text.ts';
import type { CardFormat } from './format.ts';
import { FIELDATA, isSpurtDeck, isSpurtText, SPURT_TEXT } from './spurt-text.ts';

export const CARD_FORMATS: readonly CardFormat[] = [
  H16,
  TEXT,
  SIMH_TEXT,
  H80,
  JONES_H80,
  JONES_H82,
  CBN,
  BCD,
  EBCDIC,
  R90,
];

const FORMAT_OF_NAME = Object.fromEntries(
  [...CARD_FORMATS, MIXED].map((format) => [format.name, format]),
);

/** What the user has forced. Nothing here outlives the one file it is given for. */
export interface FormatChoice {
  readonly format?: string | undefined;
  readonly code?: string | undefined;
  /** Not forced: the machine's own code, for text whose name implies none. */
  readonly usualCode?: string | undefined;
}

type FormatTitle = Pick<CardFormat, 'name' | 'description' | 'width'>;

export interface CardFile {
  readonly cards: readonly Card[];
  readonly format: FormatTitle;
  readonly code: CardCode;
  /** Each begins with the file's name. */
  readonly problems: readonly string[];
}

function cardFormat(name: string): CardFormat {
  return choose(FORMAT_OF_NAME, name.replace(/^bin$/i, 'h16'), 'card format');
}

function impliedCode(name: string, { usualCode }: FormatChoice): CardCode | undefined {
  return codeOfExtension(name) ?? (usualCode ? cardCode(usualCode) : undefined);
}

function maySpellSpurt(format: CardFormat, { code }: FormatChoice): boolean {
  return format === TEXT && cardCode(code || FIELDATA.name) === FIELDATA;
}

export function describeCardFormat(format: FormatTitle, code: CardCode): string {
  return format.width ? format.description : `${format.description}, code ${code.name}`;
}

function readPictureFile(
  name: string,
  bytes: Uint8Array,
  choice: FormatChoice,
  readPicture: PictureReader | undefined,
): CardFile {
  const problems = new Problems();
  const face = PICTURE_FORMATS.get(choice.format?.toLowerCase() ?? '');
  const forcedCode = choice.code ? cardCode(choice.code) : undefined;
  const cards = at(name, () => cardsInPicture(bytes, face, readPicture, problems));
  const width = widthOf(cards[0]);
  return {
    cards,
    format: { name: 'picture', description: `picture of ${width}-column cards`, width },
    code: forcedCode ?? (width === 90 ? CODE_90 : CODE_029),
    problems: problems.list().map((text) => `${name}: ${text}`),
  };
}

export function readCardFile(
  name: string,
  bytes: Uint8Array,
  choice: FormatChoice = {},
  readPicture?: PictureReader,
): CardFile {
  const isForPictures = PICTURE_FORMATS.has(choice.format?.toLowerCase() ?? '');
  if ((isForPictures || !choice.format) && pictureKindOf(bytes))
    return readPictureFile(name, bytes, choice, readPicture);
  // The decks that are stacked with pictures keep their own formats.
  if (isForPictures) return readCardFile(name, bytes, { ...choice, format: undefined });
  const forcedFormat = choice.format ? cardFormat(choice.format) : undefined;
  const forcedCode = choice.code ? cardCode(choice.code) : undefined;
  return at(name, () => {
    checkSize(bytes.length, DECK_LIMIT);
    if (bytes.length === 0) throw new InputError('is empty');
    const problems = new Problems();
    const found = forcedFormat ?? detectCardFormat(name, bytes, problems);
    const isSpurt = maySpellSpurt(found, choice) && isSpurtText(bytes);
    const format = isSpurt ? SPURT_TEXT : found;
    const usualCode = format.width === 90 ? CODE_90 : CODE_029;
    const code =
      (isSpurt ? FIELDATA : forcedCode) ??
      (format.width
        ? usualCode
        : (impliedCode(name, choice) ??
          detectCardCode(format === MIXED ? textOfMixed(bytes) : bytes, problems)));
    const cards = format.read(bytes, { code, problems });
    if (cards.length === 0) throw new InputError('holds no cards');
    return { cards, format, code, problems: problems.list().map((text) => `${name}: ${text}`) };
  });
}

function formatToWrite(name: string, choice: FormatChoice): CardFormat {
  if (choice.format) return cardFormat(choice.format);
  const format = CARD_FORMATS.find(({ extensions }) => extensions.includes(extensionOf(name)));
  if (format) return format;
  const usual = CARD_FORMATS.map(({ extensions }) => `.${extensions[0]}`);
  throw new InputError(`its extension names no card format; use ${[...new Set(usual)].join(' ')}`);
}

export function streamCardFile(
  name: string,
  cards: readonly Card[],
  choice: FormatChoice = {},
): Streamed {
  return at(name, () => {
    const format = formatToWrite(name, choice);
    const usualCode = widthOf(cards[0]) === 90 ? CODE_90 : CODE_029;
    const code = choice.code ? cardCode(choice.code) : (impliedCode(name, choice) ?? usualCode);
    const width = format.width ?? code.width;
    const misfit = cards.findIndex((card) => card.length !== width);
    if (misfit >= 0) {
      const form = describeCardFormat(format, code);
      const found = `card ${misfit + 1} has ${cards[misfit]!.length}`;
      throw new InputError(`${form} holds ${width}-column cards, and ${found}`);
    }
    const problems = new Problems();
    const { write } = maySpellSpurt(format, choice) && isSpurtDeck(cards) ? SPURT_TEXT : format;
    const pieces = write(cards, { code, problems });
    // Losses must be known before anything is written. The formats that have any are the small ones.
    return { pieces: format.mayLoseHoles ? [...pieces] : pieces, losses: problems.list() };
  });
}

export function writeCardFile(
  name: string,
  cards: readonly Card[],
  choice: FormatChoice = {},
): Written {
  return gathered(streamCardFile(name, cards, choice));
}
