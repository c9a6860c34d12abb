// What a picture file says of itself, checked before anything is decoded.
import { InputError } from '../../basics/errors.ts';
import { MOST_MEGAPIXELS } from '../../basics/limits.ts';
import { startsWith } from '../bytes.ts';
import { pictureKindOf } from './picture-file.ts';
import type { Picture } from './picture.ts';

const [START_OF_SCAN, END_OF_IMAGE, EXIF_SEGMENT] = [0xda, 0xd9, 0xe1];
const START_OF_FRAME = [
  0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf,
];
/** Each scan of a progressive JPEG passes over the whole picture. Cameras make about ten. */
const MOST_SCANS = 100;
const ORIENTATION_TAG = 0x112;

export interface Header {
  readonly kind: 'JPEG' | 'PNG';
  readonly width: number;
  readonly height: number;
  /** Exif's, from 1 to 8. */
  readonly orientation: number;
}

/** What lies past the end reads as zero. */
function numberAt(
  bytes: Uint8Array,
  offset: number,
  length: number,
  isLittleEndian = false,
): number {
  const digits = Array.from({ length }, (_, index) => bytes[offset + index] ?? 0);
  return (isLittleEndian ? digits.reverse() : digits).reduce((all, digit) => all * 256 + digit);
}

function orientationIn(exif: Uint8Array): number {
  const read = (offset: number, length: number): number =>
    numberAt(exif, offset, length, startsWith(exif, 'II'));
  const directory = read(4, 4);
  const end = Math.min(directory + 2 + 12 * read(directory, 2), exif.length);
  for (let entry = directory + 2; entry < end; entry += 12) {
    const value = read(entry + 8, 2);
    if (read(entry, 2) === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
  }
  return 1;
}

function jpegHeader(bytes: Uint8Array): Header {
  let size: { width: number; height: number } | undefined;
  let orientation: number | undefined;
  let scans = 0;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? END_OF_IMAGE;
    if (marker === END_OF_IMAGE) break;
    const hasNoSegment = marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
    if (hasNoSegment) continue;
    const end = at + 2 + Math.max((bytes[at + 2] ?? 0) * 256 + (bytes[at + 3] ?? 0), 2);
    if (START_OF_FRAME.includes(marker))
      size ??= { height: numberAt(bytes, at + 5, 2), width: numberAt(bytes, at + 7, 2) };
    if (marker === EXIF_SEGMENT && startsWith(bytes.subarray(at + 4), 'Exif\0'))
      orientation ??= orientationIn(bytes.subarray(at + 10, end));
    if (marker === START_OF_SCAN && ++scans > MOST_SCANS)
      throw new InputError(`is over the limit of ${MOST_SCANS} scans for a JPEG picture`);
    at = end - 1;
  }
  return { kind: 'JPEG', width: 0, height: 0, ...size, orientation: orientation ?? 1 };
}

function pngHeader(bytes: Uint8Array): Header {
  const size = { width: numberAt(bytes, 16, 4), height: numberAt(bytes, 20, 4) };
  for (let at = 8; at < bytes.length; at += 12 + numberAt(bytes, at, 4)) {
    const chunk = bytes.subarray(at + 4, at + 8 + numberAt(bytes, at, 4));
    if (startsWith(chunk, 'IDAT')) break;
    if (startsWith(chunk, 'eXIf'))
      return { kind: 'PNG', ...size, orientation: orientationIn(chunk.subarray(4)) };
  }
  return { kind: 'PNG', ...size, orientation: 1 };
}

export function checkedHeader(bytes: Uint8Array): Header {
  const kind = pictureKindOf(bytes);
  if (!kind) throw new InputError('is not a JPEG or PNG picture');
  if (kind !== 'JPEG' && kind !== 'PNG') {
    throw new InputError(
      `is a picture in ${kind} format, which is not read. Export it as JPEG or PNG from a picture viewer, or with ImageMagick: magick card.${kind.toLowerCase()} card.jpg`,
    );
  }
  const header = kind === 'JPEG' ? jpegHeader(bytes) : pngHeader(bytes);
  const { width, height } = header;
  if (width * height === 0) throw new InputError(`is a damaged ${kind} picture (it has no size)`);
  if (width * height > MOST_MEGAPIXELS * 1e6) {
    throw new InputError(
      `is ${width} by ${height} pixels, over the limit of ${MOST_MEGAPIXELS} megapixels for a picture`,
    );
  }
  return header;
}

/** The picture as its orientation tag says that it is to be seen. */
export function upright(picture: Picture, orientation: number): Picture {
  if (orientation === 1) return picture;
  const isTransposed = orientation >= 5;
  const stepX = [2, 3, 7, 8].includes(orientation) ? -1 : 1;
  const stepY = [3, 4, 6, 7].includes(orientation) ? -picture.width : picture.width;
  const [across, down] = isTransposed ? [stepY, stepX] : [stepX, stepY];
  const width = isTransposed ? picture.height : picture.width;
  const height = isTransposed ? picture.width : picture.height;
  const first = Math.max(-across, 0) * (width - 1) + Math.max(-down, 0) * (height - 1);
  const stored = new Uint32Array(picture.data.buffer, picture.data.byteOffset, width * height);
  const seen = new Uint32Array(stored.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) seen[to++] = stored[first + x * across + y * down]!;
  }
  return { width, height, data: new Uint8Array(seen.buffer) };
}
