import { unzipSync } from 'fflate';
import { InputError, messageOf } from '../basics/errors.ts';
import { checkSize, DECK_LIMIT, MOST_FILES_IN_A_STACK, type SizeLimit } from '../basics/limits.ts';
import { joinPath } from './file-names.ts';
import type { PictureReader } from './pictures/picture-file.ts';

/** Somewhere to read files from: the disk, a ZIP archive, or the files of one drop. */
export interface FileTree {
  /** The names in a folder, or undefined if the path is no folder. */
  list(path: string): string[] | undefined;
  /** Throws an InputError that gives the cause but not the path. */
  read(path: string, limit: SizeLimit): Uint8Array;
  /** Given only where the caller can wait for it. */
  readonly readPicture?: PictureReader;
}

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Files from different folders may share a name, and one file may be given twice on purpose. */
export function withDistinctNames(files: readonly NamedFile[]): NamedFile[] {
  const copies = new Map<string, number>();
  return files.map(({ name, bytes }) => {
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    return { name: copy === 1 ? name : name.replace(/(\.[^./]*)?$/, ` (${copy})$1`), bytes };
  });
}

export function memoryTree(files: readonly NamedFile[]): FileTree {
  const contents = new Map(files.map((file) => [joinPath('', file.name), file.bytes]));
  return {
    list(path) {
      const prefix = path === '' ? '' : `${path}/`;
      const inside = [...contents.keys()].filter((name) => name.startsWith(prefix));
      const names = inside.map((name) => name.slice(prefix.length).split('/')[0]!);
      return names.length > 0 ? [...new Set(names)].filter(Boolean) : undefined;
    },
    read(path, limit) {
      const bytes = contents.get(joinPath('', path));
      if (!bytes) throw new InputError('is not among the files given');
      checkSize(bytes.length, limit);
      return bytes;
    },
  };
}

/** Nothing is unpacked. A damaged archive gives as many names as can be read. */
export function zipNames(archive: Uint8Array): string[] {
  const names: string[] = [];
  try {
    unzipSync(archive, {
      filter({ name }) {
        if (names.push(name) > MOST_FILES_IN_A_STACK) throw new InputError('has too many files');
        return false;
      },
    });
  } catch {
    // Unpacking it will say what is wrong.
  }
  return names;
}

/** The files of an archive, named as if they lay under the archive's own `path`. */
export function zipFiles(path: string, archive: Uint8Array): NamedFile[] {
  let unpackedBytes = 0;
  let entries = 0;
  try {
    const files = unzipSync(archive, {
      filter({ name, size, originalSize }) {
        unpackedBytes += Math.max(size, originalSize);
        checkSize(unpackedBytes, DECK_LIMIT);
        if (++entries > MOST_FILES_IN_A_STACK) {
          throw new InputError(`is over the limit of ${MOST_FILES_IN_A_STACK} files in an archive`);
        }
        return !name.endsWith('/');
      },
    });
    return Object.entries(files).map(([name, bytes]) => ({
      name: path + joinPath('', `/${name.replaceAll('\\', '/')}`).replaceAll('/../', '/'),
      bytes,
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`is a damaged ZIP archive (${messageOf(error)})`);
  }
}
