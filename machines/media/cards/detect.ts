// Which format is this file in? Content decides; the extension only settles a tie.
import { InputError } from '../../basics/errors.ts';
import { countOf, startsWith } from '../bytes.ts';
import { extensionOf } from '../file-names.ts';
import { foreignKindOf } from '../foreign.ts';
import { certainTapeFormat } from '../tape/tape-file.ts';
import { isForeignText, looksLikeText } from '../text.ts';
import type { Problems } from '../problems.ts';
import { CODE_029, type CardCode, cardCode, holesFor } from './codes.ts';
import { EBCDIC_BLANK, EBCDIC_OF_HOLES } from './ebcdic.ts';
import { EBCDIC, EBCDIC_CARD_BYTES } from './format-ebcdic.ts';
import { H16, H16_CARD_BYTES, hasH16Shape } from './format-h16.ts';
import { H80, H80_CARD_BYTES, JONES_H80, JONES_H82, unpackColumns } from './format-h80.ts';
import { isMixed, MIXED } from './format-mixed.ts';
import { R90, R90_HEADER } from './format-r90.ts';
import { BCD, BCD_FRAMING, CBN, CBN_FRAMING, hasFraming } from './format-seven-track.ts';
import { describeCharacter, linesOfDeck, TEXT } from './format-text.ts';
import type { CardFormat } from './format.ts';

const SAMPLE_BYTES = 48_000;
const PARITY_TOLERANCE = 0.02;
/** Extensions that say a file is cards, and not in which format. */
const ANY_DECK = ['deck', 'dck', 'card', 'cards', 'crd', 'ipl', 'bin'];

const CODE_OF_EXTENSION: ReadonlyMap<string, string> = new Map([
  ['asc', 'ebcdic'],
  ['xs3', 'xs3'],
  ['asm3', 'xs3'],
  ['fd', 'fieldata'],
  ['t90', '90'],
]);

function byHeader(bytes: Uint8Array): CardFormat | undefined {
  if (startsWith(bytes, R90_HEADER)) return R90;
  if (!(bytes[3]! & bytes[4]! & bytes[5]! & 0x80)) return undefined;
  if (startsWith(bytes, 'H80')) return JONES_H80;
  return startsWith(bytes, 'H82') ? JONES_H82 : undefined;
}

function isMostlyEbcdicText(sample: Uint8Array): boolean {
  const graphics = countOf(sample, (byte) => byte === EBCDIC_BLANK || byte >= 0xc1);
  return graphics > sample.length * 0.6 && !sample.includes(0x0a) && !sample.includes(0x20);
}

function hasCardLikePunches(sample: Uint8Array): boolean {
  const columns = unpackColumns(sample);
  return columns.filter((holes) => EBCDIC_OF_HOLES.has(holes)).length > columns.length * 0.6;
}

/** Every format that the content fits, the likeliest first. */
function candidates(bytes: Uint8Array): CardFormat[] {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const fills = (size: number): boolean => bytes.length % size === 0;
  const zeros = countOf(sample, (byte) => byte === 0);
  const ebcdicBlanks = countOf(sample, (byte) => byte === EBCDIC_BLANK);
  const isH16 = hasH16Shape(bytes);
  const hasMarkEvery160 = countOf(sample, (byte) => byte >= 0x80) * 160 === sample.length;
  const tests: [CardFormat, boolean][] = [
    [TEXT, isForeignText(bytes)],
    [CBN, hasFraming(bytes, CBN_FRAMING, 0) && (bytes.length >= 160 || !looksLikeText(bytes))],
    [BCD, hasFraming(bytes, BCD_FRAMING, 0) && (bytes.length >= 80 || !looksLikeText(bytes))],
    [CBN, hasMarkEvery160 && hasFraming(bytes, CBN_FRAMING, PARITY_TOLERANCE)],
    [EBCDIC, fills(EBCDIC_CARD_BYTES) && isMostlyEbcdicText(sample)],
    [H16, isH16 && fills(H16_CARD_BYTES) && zeros > 0],
    [MIXED, !isH16 && isMixed(bytes)],
    [TEXT, looksLikeText(bytes)],
    [H16, isH16 && fills(H16_CARD_BYTES)],
    [CBN, hasFraming(bytes, CBN_FRAMING, PARITY_TOLERANCE)],
    [BCD, hasFraming(bytes, BCD_FRAMING, PARITY_TOLERANCE)],
    [EBCDIC, fills(EBCDIC_CARD_BYTES) && ebcdicBlanks > Math.max(zeros, sample.length / 20)],
    [H80, fills(H80_CARD_BYTES) && hasCardLikePunches(sample)],
    [H16, isH16 && bytes.length > H16_CARD_BYTES],
  ];
  return tests.filter(([, fits]) => fits).map(([format]) => format);
}

/** Says so in `problems` if the answer is against the file's name, or is only a last resort. */
export function detectCardFormat(name: string, bytes: Uint8Array, problems: Problems): CardFormat {
  const headed = byHeader(bytes);
  if (headed) return headed;
  const foreign = foreignKindOf(bytes);
  if (foreign) throw new InputError(`is ${foreign}, not a card file`);
  const extension = extensionOf(name);
  // Any bytes at all make a bare H80 or EBCDIC deck, so there the name counts for more.
  const named = [H16, H80, CBN, BCD, EBCDIC].find((format) => format.extensions[0] === extension);
  const tape = certainTapeFormat(bytes);
  if (tape && !named) throw new InputError(`is a tape image (${tape.description}), not cards`);
  const fitting = candidates(bytes);
  if (named === H80 && bytes.length % H80_CARD_BYTES === 0 && fitting[0] !== TEXT) return H80;
  const format = fitting.find((candidate) => candidate === named) ?? fitting[0] ?? named;
  const announced = (guess: CardFormat, reason: string): CardFormat => {
    problems.add(`${reason}, so it is read as ${guess.description}; --from chooses another format`);
    return guess;
  };
  if (format && named && format !== named)
    return announced(format, `it is named as ${named.description}, and is not that`);
  if (format) return format;
  if (ANY_DECK.includes(extension) && bytes.length % EBCDIC_CARD_BYTES === 0)
    return announced(EBCDIC, `it fits no format but has ${EBCDIC_CARD_BYTES} bytes to a card`);
  throw new InputError('is not a card file: it is neither text nor a known binary card format');
}

export function codeOfExtension(name: string): CardCode | undefined {
  const code = CODE_OF_EXTENSION.get(extensionOf(name));
  return code === undefined ? undefined : cardCode(code);
}

/** The first of the usual codes that can punch all of the text. Says so if the choice matters. */
export function detectCardCode(bytes: Uint8Array, problems: Problems): CardCode {
  let codes = [CODE_029, cardCode('ebcdic'), cardCode('026')];
  const firstCards = new Map<string, number>();
  let card = 0;
  for (const line of linesOfDeck(bytes)) {
    card++;
    for (const part of line[0]?.startsWith('~') ? [] : line) {
      for (const character of part.replace(/[\sA-Za-z0-9]+/g, '')) {
        if (firstCards.has(character)) continue;
        firstCards.set(character, card);
        codes = codes.filter((code) => holesFor(character, code) !== undefined);
        if (codes.length === 0) return CODE_029;
      }
    }
  }
  announceCode(codes[0]!, firstCards, problems);
  return codes[0]!;
}

function announceCode(code: CardCode, firstCards: Map<string, number>, problems: Problems): void {
  const seen = [...firstCards.keys()];
  const cause = seen.find((character) => holesFor(character, CODE_029) === undefined);
  const moved = seen.filter(
    (each) => (holesFor(each, CODE_029) ?? holesFor(each, code)) !== holesFor(each, code),
  );
  if (cause === undefined || moved.length === 0) return;
  problems.add(
    `card ${firstCards.get(cause)}: ${describeCharacter(cause)} is not in code 029, so the deck is ` +
      `read in code ${code.name}, which has other holes for ${moved.join(' ')}; --code chooses another`,
  );
}
