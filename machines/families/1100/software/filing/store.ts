// The executive's part of the disk. Programs' scratch words lie apart, so neither harms the other.
import { InputError } from '../../../../basics/errors.ts';
import { listOf } from '../../../../basics/shape.ts';
import { stateOf } from '../../../../core/state.ts';
import { type File, FILE, MOST_ELEMENTS, type Owner, wordsInFile } from './file.ts';

/** Each run's temporary files have a space of their own, so a full catalogue stops no run. */
export const WORDS_IN_A_SPACE = 2 ** 22;
const MOST_FILES = 200;
const SPACES = 3;

export class NoRoom extends InputError {}

export class Store {
  readonly state = stateOf({ files: listOf(FILE, SPACES * MOST_FILES) });

  filesOf(owner: Owner): File[] {
    return this.state.files.filter((file) => file.owner === owner);
  }

  find(owner: Owner, name: string): File | undefined {
    return this.state.files.find((file) => file.owner === owner && file.name === name);
  }

  /** Each takes the place of the file of its name. If there is not room for all, nothing changes. */
  put(...changed: readonly File[]): void {
    let { files } = this.state;
    for (const file of changed) {
      const index = files.findIndex(
        ({ owner, name }) => owner === file.owner && name === file.name,
      );
      files = index < 0 ? [...files, file] : files.with(index, file);
      checkRoom(
        files.filter(({ owner }) => owner === file.owner),
        file.name,
      );
    }
    this.state.files = files;
  }

  remove(isUnwanted: (file: File) => boolean): void {
    this.state.files = this.state.files.filter((file) => !isUnwanted(file));
  }
}

export function wordsInFiles(files: readonly File[]): number {
  return files.reduce((total, file) => total + wordsInFile(file), 0);
}

function checkRoom(space: readonly File[], name: string): void {
  const elements = space.reduce((total, file) => total + file.elements.length, 0);
  const limits = [
    [wordsInFiles(space), WORDS_IN_A_SPACE, 'words'],
    [space.length, MOST_FILES, 'files'],
    [elements, MOST_ELEMENTS, 'elements'],
  ] as const;
  for (const [count, most, what] of limits)
    if (count > most)
      throw new NoRoom(`the disk is full: file ${name} would take it past ${most} ${what}`);
}
