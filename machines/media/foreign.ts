import { startsWith } from './bytes.ts';

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['\x89PNG\r\n', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'a rich-text document (save it as plain text)'],
  ['\xd0\xcf\x11\xe0', 'an Office document (save it as plain text)'],
  ['\x7fELF', 'a Linux program'],
  ['MZ\x90\x00', 'a Windows program'],
  ['\x1f\x8b\x08', 'a gzip archive'],
  ['PK\x03\x04', 'a ZIP archive'],
  ['\xff\xfe\x00\x00', 'UTF-32 text (save it as UTF-8)'],
  ['\x00\x00\xfe\xff', 'UTF-32 text (save it as UTF-8)'],
];

/** Names the kinds of file that get dropped by mistake. */
export function foreignKindOf(bytes: Uint8Array): string | undefined {
  return SIGNATURES.find(([magic]) => startsWith(bytes, magic))?.[1];
}
