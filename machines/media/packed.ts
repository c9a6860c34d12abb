// A file that has been compressed, or zipped by itself, is read as the file inside.
import { Gunzip } from 'fflate';
import { at, InputError, messageOf } from '../basics/errors.ts';
import { checkSize, type SizeLimit } from '../basics/limits.ts';
import { joinBytes, littleEndianAt, startsWith } from './bytes.ts';
import { bzip2Blocks, isBzip2 } from './bzip2.ts';
import { baseName } from './file-names.ts';
import { type FileTree, memoryTree, type NamedFile, zipFiles } from './file-tree.ts';

export const SYSTEM_CLUTTER = /^(\..*|__MACOSX|Thumbs\.db|desktop\.ini)$/i;
export const NOTES = /^(readme|licen[cs]e|copying)(\.|$)|\.(md|job|lst|pdf)$/i;
export const PACKED_NAME = /\.(gz|bz2|zip)$/i;
/** Each of these gives at most a thousand times as much, which bounds what a bomb can take. */
const GZIP_PIECE_BYTES = 8192;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  return crc;
});

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04');
}

/** The library does not look at the check sum, so we do, for the last member. */
function* gzipPieces(bytes: Uint8Array): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let crc = -1;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    for (let index = 0; index < piece.length; index++)
      crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ piece[index]!) & 0xff]!;
  });
  stream.onmember = () => (crc = -1);
  try {
    for (let start = 0; start < bytes.length; start += GZIP_PIECE_BYTES) {
      const end = start + GZIP_PIECE_BYTES;
      stream.push(bytes.subarray(start, end), end >= bytes.length);
      yield* pieces.splice(0);
    }
  } catch (error) {
    throw new InputError(`its gzip data is damaged (${messageOf(error)})`);
  }
  if (~crc >>> 0 !== littleEndianAt(bytes, bytes.length - 8, 4))
    throw new InputError('its gzip data is damaged (the check sum is wrong)');
}

export function joinedWithin(pieces: Iterable<Uint8Array>, limit: SizeLimit): Uint8Array {
  const kept: Uint8Array[] = [];
  let length = 0;
  for (const piece of pieces) {
    checkSize((length += piece.length), limit);
    kept.push(piece);
  }
  return joinBytes(kept);
}

/** The name loses its .gz or .bz2, so that the extension before it counts. */
export function readUncompressed(tree: FileTree, path: string, limit: SizeLimit): NamedFile {
  return at(path, () => {
    const bytes = tree.read(path, limit);
    const isGzip = startsWith(bytes, '\x1f\x8b\x08');
    if (!isGzip && !isBzip2(bytes)) return { name: path, bytes };
    const pieces = isGzip ? gzipPieces(bytes) : bzip2Blocks(bytes);
    return { name: path.replace(PACKED_NAME, ''), bytes: joinedWithin(pieces, limit) };
  });
}

/** Of a ZIP archive, all but its notes; otherwise the file itself. */
export function readContents(tree: FileTree, path: string, limit: SizeLimit): NamedFile[] {
  const file = readUncompressed(tree, path, limit);
  if (!isZip(file.bytes)) return [file];
  const isLeftOut = (part: string): boolean => SYSTEM_CLUTTER.test(part) || NOTES.test(part);
  const files = at(path, () => zipFiles(path, file.bytes)).filter(
    ({ name }) => !name.slice(path.length).split('/').some(isLeftOut),
  );
  return files.length === 1 ? [readUncompressed(memoryTree(files), files[0]!.name, limit)] : files;
}

/** For a source or a tape, of which an archive must hold just one. */
export function readUnpacked(tree: FileTree, path: string, limit: SizeLimit): NamedFile {
  const files = readContents(tree, path, limit);
  if (files.length === 1) return files[0]!;
  const some = files.slice(0, 3).map(({ name }) => baseName(name));
  const held =
    files.length === 0 ? 'no file to read' : `${files.length} files (${some.join(', ')})`;
  throw new InputError(`${path}: holds ${held}; unpack it, and name the one that is meant`);
}
