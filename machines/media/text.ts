// The one place where bytes become text: decks, sources, stack lists and job files all pass here.
import { InputError } from '../basics/errors.ts';
import { checkSize, SOURCE_LIMIT } from '../basics/limits.ts';
import { countOf, startsWith } from './bytes.ts';

const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
export const TAB_STOP = 8;
const SAMPLE_LENGTH = 4096;
const PIECE_BYTES = 32_768;
const CONTROL_Z = 0x1a;
const END_PADDING = [CONTROL_Z, 0x0d, 0x0a, 0];
export const LINE_END = /\r{0,2}\n|[\r\u0085\u2028\u2029]/;
/** What belongs with the character before it: an accent, part of a Hangul syllable or of a line end. */
const CONTINUATION = /^(?:[^][\p{M}\u1160-\u11ff]|\r\r?\n)/u;
const LONGEST_CLUSTER = 64;
const LONGEST_LINE = 200;

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** What word processors put in place of the keypunch's characters. */
const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/[\u2018-\u201b\u2032]/g, "'"],
  [/[\u201c-\u201f\u2033]/g, '"'],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' '],
  [/[\u00ad\u200b-\u200d\u2060\ufeff]/g, ''],
];

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  if (bytes.length % 2 !== 0) return undefined;
  // With no byte-order mark, UTF-16 shows as a zero beside nearly every character.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const nearlyAll = sample.length * 0.4;
  if (zeros(1) > nearlyAll && zeros(0) === 0) return 'utf-16le';
  if (zeros(0) > nearlyAll && zeros(1) === 0) return 'utf-16be';
  return undefined;
}

function* decodeInPieces(bytes: Uint8Array, encoding: Encoding, fatal = false): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    yield decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  const pieces = decodeInPieces(bytes, 'utf-8', true);
  try {
    while (!pieces.next().done);
    return true;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Uint8Array): Encoding {
  const order = utf16Order(bytes);
  return order ?? (startsWith(bytes, '\xef\xbb\xbf') || isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** Some Node releases decode Windows-1252 as Latin-1, leaving controls for its quotes. */
function withWindowsPunctuation(text: string): string {
  return text.replace(
    /[\x80-\x9f]/g,
    (control) => WINDOWS_1252_FROM_80[control.charCodeAt(0) - 0x80]!,
  );
}

/** Drops a closing Ctrl-Z, and the line ends and zeros that old systems padded it with. */
function withoutEndOfFile(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  const size = encoding.startsWith('utf-16') ? 2 : 1;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length;
  for (let offset = end - size; offset >= 0 && offset % size === 0; offset -= size) {
    const code = size === 1 ? bytes[offset]! : view.getUint16(offset, encoding === 'utf-16le');
    if (!END_PADDING.includes(code)) break;
    if (code === CONTROL_Z) end = offset;
  }
  return bytes.subarray(0, end);
}

/** A place near the end of the text that parts nothing, whatever comes next. */
function lastBreakIn(text: string): number {
  const isInsidePair = (index: number): boolean => text.codePointAt(index - 1)! > 0xffff;
  const last = Math.max(0, text.length - 2);
  for (let index = last; index > Math.max(0, last - LONGEST_CLUSTER); index--) {
    if (!isInsidePair(index) && !CONTINUATION.test(text.slice(index - 1))) return index;
  }
  return isInsidePair(last) ? last - 1 : last;
}

/** The text of a file, in short pieces that never part a character or a line end. */
export function* textPieces(bytes: Uint8Array): Generator<string> {
  const encoding = encodingOf(bytes);
  let pending = '';
  for (const piece of decodeInPieces(withoutEndOfFile(bytes, encoding), encoding)) {
    const cut = lastBreakIn(pending);
    if (cut > 0) yield pending.slice(0, cut).normalize('NFC');
    pending =
      pending.slice(cut) + (encoding === 'windows-1252' ? withWindowsPunctuation(piece) : piece);
  }
  yield pending.normalize('NFC');
}

export function decodeText(bytes: Uint8Array): string {
  return [...textPieces(bytes)].join('');
}

/** Text in any script: it has no stray controls, and is sound Unicode or in lines like a card's. */
export function isForeignText(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const isMarked = startsWith(bytes, '\xff\xfe') || startsWith(bytes, '\xfe\xff');
  const text = decodeText(sample);
  if (!/[^\0-\x7f]/.test(text) || /[^\t-\r -\uffff]/.test(text)) return false;
  if (isMarked) return true;
  if (utf16Order(bytes)) return false;
  const lines = splitLines(text);
  const hasShortLines = lines.length > 2 && lines.every(({ length }) => length <= LONGEST_LINE);
  return hasShortLines || isUtf8(sample);
}

/** True if the file reads as typed text, allowing for a stray control character. */
export function looksLikeText(bytes: Uint8Array): boolean {
  if (isForeignText(bytes)) return true;
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const codes = Uint8Array.from(plainPunctuation(decodeText(sample)), (letter) =>
    Math.min(letter.charCodeAt(0), 0xff),
  );
  const isLayout = (code: number): boolean => code >= 0x09 && code <= 0x0d;
  const controls = countOf(codes, (code) => code < 0x20 && !isLayout(code));
  const foreign = countOf(codes, (code) => code >= 0x7f);
  return controls <= codes.length / 50 && foreign <= Math.max(3, codes.length / 3);
}

export function plainPunctuation(text: string): string {
  return PLAIN_FORMS.reduce((result, [fancy, plain]) => result.replace(fancy, plain), text);
}

export function expandTabs(text: string, firstColumn = 0): string {
  let added = firstColumn;
  return text.replace(/\t+/g, (tabs, offset: number) => {
    const width = tabs.length * TAB_STOP - ((offset + added) % TAB_STOP);
    added += width - tabs.length;
    return ' '.repeat(width);
  });
}

/** Splits at any kind of line end. A final one starts no new line. */
export function splitLines(text: string): string[] {
  const lines = text.split(LINE_END);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines of a job file or stack list. */
export function readLines(bytes: Uint8Array): string[] {
  checkSize(bytes.length, SOURCE_LIMIT);
  if (!looksLikeText(bytes)) throw new InputError('is not a text file');
  return splitLines(decodeText(bytes));
}
