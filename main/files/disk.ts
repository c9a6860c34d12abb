import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import { checkSize, type SizeLimit } from '../../machines/basics/limits.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ELOOP: 'its links lead round in a circle',
  ENAMETOOLONG: 'the name is too long',
};
const PIPE_CHUNK = 65_536;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ''] ?? messageOf(error);
}

export function forwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** Reads to the end, but never past the limit: the file may be a pipe or a device. */
function readDescriptor(descriptor: number, limit: SizeLimit): Uint8Array {
  const { size } = fstatSync(descriptor);
  checkSize(size, limit);
  const chunks: Uint8Array[] = [];
  for (let total = 0; ;) {
    const chunk = new Uint8Array(total === 0 && size > 0 ? size : PIPE_CHUNK);
    const length = readSync(descriptor, chunk);
    if (length === 0)
      return chunks.length === 1 ? chunks[0]! : new Uint8Array(Buffer.concat(chunks));
    chunks.push(chunk.subarray(0, length));
    checkSize((total += length), limit);
  }
}

export const disk: FileTree = {
  list(path) {
    try {
      return readdirSync(path || '.');
    } catch {
      return undefined;
    }
  },
  read(path, limit) {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      return readDescriptor(descriptor, limit);
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(causeOf(error));
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  },
};

/** The disk from one folder down. Links that lead out of it are not followed. */
export function diskBelow(folder: string): FileTree {
  const isInside = (path: string): boolean => {
    // Merely looking at a path on another share would make Windows log on to its server.
    if (isAbsolute(relative(folder, path))) return false;
    const way = existsSync(path)
      ? relative(realpathSync(folder), realpathSync(path))
      : relative(folder, path);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  };
  return {
    list: (path) => (isInside(path) ? disk.list(path) : undefined),
    read(path, limit) {
      if (!isInside(path)) throw new InputError("is outside the job's folder");
      return disk.read(path, limit);
    },
  };
}

export function isDeviceOrPipe(path: string): boolean {
  try {
    const file = statSync(path);
    return !file.isFile() && !file.isDirectory();
  } catch {
    return false;
  }
}
