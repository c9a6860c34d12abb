// What the manual's routines X-6LNU and MAC02 printed after an assembly. Their layouts are lost.
import { WORDS } from '../../processor/storage.ts';
import { fourDigits } from '../../processor/word.ts';
import type { ListedCard } from './listing.ts';

function inRows(entries: readonly string[], across: number): string[] {
  return Array.from({ length: Math.ceil(entries.length / across) }, (_, row) =>
    entries.slice(row * across, (row + 1) * across).join('   '),
  );
}

export function unusedLocations(isUsed: (address: number) => boolean): string[] {
  const runs: [first: number, last: number][] = [];
  let count = 0;
  for (let address = 0; address < WORDS; address++) {
    if (isUsed(address)) continue;
    count++;
    const run = runs.at(-1);
    if (run?.[1] === address - 1) run[1] = address;
    else runs.push([address, address]);
  }
  const entries = runs.map(([first, last]) =>
    (first === last ? fourDigits(first) : `${fourDigits(first)}-${fourDigits(last)}`).padEnd(9),
  );
  return ['', `LOCATIONS NOT USED: ${count}`, '', ...inRows(entries, 10)];
}

/** `lines` gives the source line of the word at each address. */
export function locationsToLines(
  lines: ReadonlyMap<number, number>,
  cards: readonly ListedCard[],
): string[] {
  const entries = [...lines]
    .toSorted(([one], [other]) => one - other)
    .map(([address, line]) => {
      const { operation = '', number = '' } = cards[line - 1]!;
      const place = `${operation.padEnd(3)} ${String(number).padStart(3)}`;
      return `${fourDigits(address)} ${place} ${String(line).padStart(4)}`;
    });
  const headings = entries.slice(0, 6).map(() => 'LOCA OP   CD LINE');
  return ['', 'LOCATIONS USED', '', ...inRows(headings, 6), ...inRows(entries, 6)];
}
