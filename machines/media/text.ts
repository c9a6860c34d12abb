// The one place where bytes become text: decks, sources, stack lists and job files all pass here.
import { InputError } from '../core/errors.ts';
import { checkSize, SOURCE_LIMIT } from '../core/limits.ts';
import { countOf, startsWith } from './bytes.ts';

const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TAB_STOP = 8;
const SAMPLE_LENGTH = 4096;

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

function decodeWindows1252(bytes: Uint8Array): string {
  // Some Node releases decode this code page as Latin-1, leaving controls for its quotes.
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_FROM_80[control.charCodeAt(0) - 0x80]!);
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const markedAsUtf8 = startsWith(bytes, '\xef\xbb\xbf');
    return markedAsUtf8 ? new TextDecoder('utf-8').decode(bytes) : decodeWindows1252(bytes);
  }
}

/** Drops a closing Ctrl-Z, and the line ends and zeros that old systems padded it with. */
function withoutEndOfFile(text: string): string {
  let end = text.length;
  while (end > 0 && '\x1a\r\n\0'.includes(text[end - 1]!)) end--;
  const controlZ = text.indexOf('\x1a', end);
  return controlZ < 0 ? text : text.slice(0, controlZ);
}

export function decodeText(bytes: Uint8Array): string {
  return withoutEndOfFile(decode(bytes)).normalize('NFC');
}

/** True if the file reads as typed text, allowing for a stray control character. */
export function looksLikeText(bytes: Uint8Array): boolean {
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

export function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB_STOP - ((offset + added) % TAB_STOP);
    added += width - 1;
    return ' '.repeat(width);
  });
}

/** Splits at any kind of line end. A final one starts no new line. Stops after `most` lines. */
export function splitLines(text: string, most?: number): string[] {
  const lines = text.split(/\r{0,2}\n|[\r\u0085\u2028\u2029]/, most && most + 1);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines of a job file or stack list. */
export function readLines(bytes: Uint8Array): string[] {
  checkSize(bytes.length, SOURCE_LIMIT);
  if (!looksLikeText(bytes)) throw new InputError('is not a text file');
  return splitLines(decodeText(bytes));
}
