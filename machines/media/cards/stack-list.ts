// A .ccl file lists the decks to stack. Real ones name files by their author's Windows paths.
import { InputError } from '../../basics/errors.ts';
import { checkCardCount } from '../../basics/limits.ts';
import { folderOf, isAbsolute, joinPath } from '../file-names.ts';
import type { FileTree } from '../file-tree.ts';
import { plainPunctuation } from '../text.ts';

/** How far above the list its files are looked for. */
const MOST_FOLDERS_UP = 4;

export type StackEntry =
  | { readonly line: number; readonly blanks: number }
  | {
      readonly line: number;
      /** As the list's author saw it, with forward slashes. */
      readonly path: string;
      /** Keep only the RPG cards with one of these letters in column 6. */
      readonly rpgTypes: string | undefined;
    };

function parseBlanks(count: string, line: number): StackEntry {
  if (!/^\d+$/.test(count)) throw new InputError(`line ${line}: "${count}" is no count of cards`);
  checkCardCount(Number(count));
  return { line, blanks: Number(count) };
}

export function parseStackList(lines: readonly string[]): StackEntry[] {
  const entries: StackEntry[] = [];
  let root = '';
  lines.forEach((text, index) => {
    const match = /^\/(root|file|blanks)\s(.*)$/is.exec(plainPunctuation(text));
    if (!match) return;
    const directive = match[1]!.toLowerCase();
    const rest = match[2]!.replaceAll('\\', '/');
    const [, operand = '', types] = rest.split(',').map((part) => part.trim());
    const line = index + 1;
    if (directive === 'root') root = rest.trim();
    else if (directive === 'blanks') entries.push(parseBlanks(operand, line));
    else {
      if (operand === '') throw new InputError(`line ${line}: /FILE takes a device and a name`);
      const rpgTypes = /\.rpg$/i.test(operand) ? types?.toUpperCase() : undefined;
      entries.push({ line, path: joinPath(root, operand), rpgTypes });
    }
  });
  if (entries.length === 0) throw new InputError('has no /FILE or /BLANKS line');
  return entries;
}

function findIgnoringCase(tree: FileTree, folder: string, parts: string[]): string | undefined {
  let path = folder;
  for (const part of parts) {
    const names = tree.list(path) ?? [];
    const name =
      part === '..' || names.includes(part)
        ? part
        : names.find((candidate) => candidate.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    path = joinPath(path, name);
  }
  return path;
}

/** Finds the longest ending of `wanted` that exists beside the list or in a folder above it. */
export function locate(tree: FileTree, listPath: string, wanted: string): string | undefined {
  const parts = wanted.split(/\/+/).slice(isAbsolute(wanted) ? 1 : 0);
  for (let start = 0; start < parts.length; start++) {
    let folder = folderOf(listPath);
    for (let level = 0; level <= MOST_FOLDERS_UP; level++) {
      const found = findIgnoringCase(tree, folder, parts.slice(start));
      if (found !== undefined) return found;
      folder = folderOf(folder);
    }
  }
  return undefined;
}
