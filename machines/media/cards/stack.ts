// Whatever a user can put in a hopper as one thing: a deck, a stack list, a ZIP or a folder.
import { at, InputError } from '../../basics/errors.ts';
import {
  checkCardCount,
  DECK_LIMIT,
  MOST_FILES_IN_A_STACK,
  MOST_NESTING,
} from '../../basics/limits.ts';
import { counted } from '../../basics/words.ts';
import { compareNames, extensionOf, joinPath } from '../file-names.ts';
import { type FileTree, memoryTree, zipFiles } from '../file-tree.ts';
import { isZip, NOTES, readUncompressed, SYSTEM_CLUTTER } from '../packed.ts';
import { readLines } from '../text.ts';
import { describeCardFormat, type FormatChoice, readCardFile } from './card-file.ts';
import { blankCards, type Card } from './card.ts';
import { type CardCode, CODE_029, interpret } from './codes.ts';
import { locate, parseStackList, type StackEntry } from './stack-list.ts';

const RPG_TYPE_COLUMN = 6;

export interface Stack {
  readonly cards: readonly Card[];
  /** The cards of each file that went into it. */
  readonly parts: readonly (readonly Card[])[];
  /** A card format's name, or `ccl`, `zip` or `folder`. */
  readonly format: string;
  readonly description: string;
  readonly code: CardCode;
  readonly problems: readonly string[];
}

class StackReader {
  readonly cards: Card[] = [];
  readonly parts: (readonly Card[])[] = [];
  readonly problems: string[] = [];
  code = CODE_029;
  private files = 0;

  constructor(
    private readonly choice: FormatChoice,
    private readonly readPicture: FileTree['readPicture'],
  ) {}

  /** Adds the cards at `path`, and gives the format's name and description. */
  add(tree: FileTree, path: string, depth: number): [string, string] {
    if (depth > MOST_NESTING || ++this.files > MOST_FILES_IN_A_STACK) {
      const limits = `${MOST_NESTING} levels or ${MOST_FILES_IN_A_STACK} files`;
      throw new InputError(`${path}: the stack is over the limit of ${limits}; does it loop?`);
    }
    if (tree.list(path)) return ['folder', `folder of ${this.addFolder(tree, path, depth)}`];
    const { name, bytes } = readUncompressed(tree, path, DECK_LIMIT);
    if (isZip(bytes)) {
      const archive = at(path, () => memoryTree(zipFiles(path, bytes)));
      return ['zip', `ZIP of ${this.addFolder(archive, path, depth)}`];
    }
    if (extensionOf(name) === 'ccl') {
      const entries = at(path, () => parseStackList(readLines(bytes)));
      for (const entry of entries) this.addEntry(tree, path, entry, depth);
      return ['ccl', 'stack list'];
    }
    const file = readCardFile(name, bytes, this.choice, this.readPicture);
    this.append(path, file.cards);
    this.parts.push(file.cards);
    this.problems.push(...file.problems);
    this.code = file.code;
    return [file.format.name, describeCardFormat(file.format, file.code)];
  }

  private append(path: string, cards: readonly Card[]): void {
    at(path, () => checkCardCount(this.cards.length + cards.length));
    for (const card of cards) this.cards.push(card);
  }

  /** A folder with one stack list is stacked as that list says; otherwise in order of name. */
  private addFolder(tree: FileTree, path: string, depth: number): string {
    const all = (tree.list(path) ?? []).filter((name) => !SYSTEM_CLUTTER.test(name));
    const lists = all.filter((name) => extensionOf(name) === 'ccl');
    if (lists.length > 1) {
      throw new InputError(`${path}: holds ${lists.length} stack lists; choose one of them`);
    }
    const names = lists.length === 1 ? lists : all.filter((name) => !NOTES.test(name));
    if (names.length === 0) throw new InputError(`${path}: holds no card files`);
    for (const name of lists.length === 1 ? [] : all.filter((each) => NOTES.test(each))) {
      this.problems.push(`${joinPath(path, name)}: is no deck, and is left out`);
    }
    const before = this.parts.length;
    for (const name of names.toSorted(compareNames)) {
      this.add(tree, joinPath(path, name), depth + 1);
    }
    return counted(this.parts.length - before, 'file');
  }

  private addEntry(tree: FileTree, listPath: string, entry: StackEntry, depth: number): void {
    if ('blanks' in entry) return this.append(listPath, blankCards(entry.blanks));
    const path = locate(tree, listPath, entry.path);
    if (path === undefined) {
      throw new InputError(`${listPath}: line ${entry.line}: cannot find ${entry.path}`);
    }
    const start = this.cards.length;
    this.add(tree, path, depth + 1);
    const { rpgTypes } = entry;
    if (!rpgTypes) return;
    const isWanted = (card: Card): boolean =>
      rpgTypes.includes(interpret(card)[RPG_TYPE_COLUMN - 1]!);
    this.append(path, this.cards.splice(start).filter(isWanted));
  }
}

export function readStack(tree: FileTree, path: string, choice: FormatChoice = {}): Stack {
  const reader = new StackReader(choice, tree.readPicture);
  const [format, description] = reader.add(tree, path, 0);
  const { cards, parts, code, problems } = reader;
  return { cards, parts, format, description, code, problems };
}
