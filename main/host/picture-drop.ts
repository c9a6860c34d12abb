// Picks the pictures out of a drop. It goes by name, so that other drops are not read twice.
import { InputError } from '../../machines/basics/errors.ts';
import { DECK_LIMIT, MOST_FILES_IN_A_STACK, MOST_NESTING } from '../../machines/basics/limits.ts';
import { compareNames, extensionOf, joinPath } from '../../machines/media/file-names.ts';
import { type FileTree, memoryTree, zipFiles, zipNames } from '../../machines/media/file-tree.ts';
import { NOTES, SYSTEM_CLUTTER } from '../../machines/media/packed.ts';
import { PICTURE_NAME } from '../../machines/media/pictures/picture-file.ts';

export interface FileInTree {
  readonly tree: FileTree;
  readonly path: string;
}

export interface SortedDrop {
  /** In order of name. */
  readonly pictures: readonly FileInTree[];
  /** The other files, which came before the first picture or after it. */
  readonly before: readonly FileInTree[];
  readonly after: readonly FileInTree[];
}

const isPicture = ({ path }: FileInTree): boolean => PICTURE_NAME.test(path);

/** An archive that cannot be opened is left whole, for the delivery to say what is wrong. */
function opened(tree: FileTree, path: string): FileTree {
  try {
    const archive = extensionOf(path) === 'zip' && !tree.list(path) && tree.read(path, DECK_LIMIT);
    const hasPictures = archive && zipNames(archive).some((name) => PICTURE_NAME.test(name));
    return hasPictures ? memoryTree(zipFiles(path, archive)) : tree;
  } catch (error) {
    if (error instanceof InputError) return tree;
    throw error;
  }
}

/** A folder or an archive is taken apart only if it holds pictures, and no stack list. */
function takenApart(file: FileInTree, depth: number, seen: { files: number }): FileInTree[] {
  if (depth > MOST_NESTING || ++seen.files > MOST_FILES_IN_A_STACK) return [file];
  const tree = opened(file.tree, file.path);
  const names = (tree.list(file.path) ?? []).filter(
    (name) => !SYSTEM_CLUTTER.test(name) && !NOTES.test(name),
  );
  if (names.some((name) => extensionOf(name) === 'ccl')) return [file];
  const inside = names
    .toSorted(compareNames)
    .flatMap((name) => takenApart({ tree, path: joinPath(file.path, name) }, depth + 1, seen));
  if (seen.files > MOST_FILES_IN_A_STACK) return [file];
  return inside.some(isPicture) ? inside : [file];
}

/** Undefined if it holds no picture. */
export function sortDrop(tree: FileTree, paths: readonly string[]): SortedDrop | undefined {
  const seen = { files: 0 };
  const files = paths.flatMap((path) => takenApart({ tree, path }, 0, seen));
  const first = files.findIndex(isPicture);
  if (first < 0) return undefined;
  return {
    pictures: files.filter(isPicture).sort((one, other) => compareNames(one.path, other.path)),
    before: files.slice(0, first),
    after: files.slice(first).filter((file) => !isPicture(file)),
  };
}
