import type { Diagnostic } from '../../../../core/assembly.ts';
import { expandTabs } from '../../../../media/text.ts';
import { HALF } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import type { Item } from './program.ts';

const CODE_WIDTH = 20;
const SYMBOLS_ON_A_LINE = 5;

/** Each word in its two halves. A run of zeros is shown by its first. */
function codeOf({ address, words }: Item): string[] {
  const shown = words.every((word) => word === 0) ? words.slice(0, 1) : words;
  return shown.map((word, offset) =>
    [address + offset, word >> 15, word & HALF].map((part) => octal(part, 5)).join(' '),
  );
}

function byLine<Each extends { readonly line: number }>(all: readonly Each[]): Map<number, Each[]> {
  const groups = new Map<number, Each[]>();
  for (const each of all) {
    if (!groups.has(each.line)) groups.set(each.line, []);
    groups.get(each.line)!.push(each);
  }
  return groups;
}

function symbolTable(symbols: ReadonlyMap<string, number>): string[] {
  const entries = [...symbols.keys()]
    .toSorted()
    .map((name) => `${name.padEnd(12)} ${octal(symbols.get(name)!, 5)}`.padEnd(24));
  return Array.from({ length: Math.ceil(entries.length / SYMBOLS_ON_A_LINE) }, (_, row) =>
    entries.slice(row * SYMBOLS_ON_A_LINE, (row + 1) * SYMBOLS_ON_A_LINE).join(''),
  );
}

export function listingOf(
  source: readonly string[],
  items: readonly Item[],
  diagnostics: readonly Diagnostic[],
  symbols: ReadonlyMap<string, number>,
): string[] {
  const itemsOf = byLine(items.filter(({ isAppended }) => !isAppended));
  const notesOf = byLine(diagnostics);
  const body = source.flatMap((text, index) => {
    const [first = '', ...rest] = (itemsOf.get(index + 1) ?? []).flatMap(codeOf);
    const notes = (notesOf.get(index + 1) ?? []).map(({ severity, message }) =>
      `*** ${severity}: ${message}`.toUpperCase(),
    );
    return [
      `${first.padEnd(CODE_WIDTH)}${String(index + 1).padStart(5)}  ${expandTabs(text)}`,
      ...rest,
      ...notes,
    ];
  });
  const appended = items.filter(({ isAppended }) => isAppended).flatMap(codeOf);
  const typing = appended.length > 0 ? ['', 'TEXT AND ROUTINES FOR TYPING', ...appended] : [];
  return [...body, ...typing, '', ...symbolTable(symbols)];
}
