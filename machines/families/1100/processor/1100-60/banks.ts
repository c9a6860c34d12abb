// The banks of the program in storage, and the four of them that a processor has based.
import {
  FLAG,
  listOf,
  record,
  rowOf,
  type Shape,
  type ValueOf,
  whole,
} from '../../../../basics/shape.ts';
import { insist, stateOf } from '../../../../core/state.ts';
import type { Linked } from '../../software/linker/linker.ts';
import { UTILITY_PAIR } from '../design.ts';
import { PAGE_WORDS } from '../page-map.ts';
import type { Processor } from '../processor.ts';
import type { Storage } from '../storage.ts';
import { HALF_RANGE } from '../word.ts';
import { MOST_NAMED_BANKS, STORAGE_SIZES } from './design.ts';

const MOST_BANKS = MOST_NAMED_BANKS + 2;

function pageBoundary(least: number, most: number): Shape<number> {
  return whole(least, most).where((address) => address % PAGE_WORDS === 0, 'is within a page');
}

/** Limits are relative addresses. */
const DESCRIPTOR = record({
  first: pageBoundary(0, HALF_RANGE),
  end: pageBoundary(0, HALF_RANGE),
  base: pageBoundary(-HALF_RANGE, Math.max(...Object.values(STORAGE_SIZES))),
  isReadOnly: FLAG,
});
type Descriptor = ValueOf<typeof DESCRIPTOR>;

/** Descriptor indices, from 1, of the main and utility I-banks, then the D-banks. Zero is void. */
export type Based = readonly number[];

export const MAIN_BANKS: Based = [1, 0, 2, 0];
export const BASED: Shape<Based> = rowOf(whole(0, MOST_BANKS), 4).startingAt(MAIN_BANKS);
const MAIN_D_BANK = 1;
const WHOLE: Descriptor = { first: 0, end: HALF_RANGE, base: 0, isReadOnly: false };

function pageAbove(address: number): number {
  return Math.ceil(address / PAGE_WORDS) * PAGE_WORDS;
}

export class Banks {
  readonly state = stateOf(
    { descriptors: listOf(DESCRIPTOR, MOST_BANKS).startingAt([WHOLE, WHOLE]) },
    ({ descriptors }) => {
      insist(descriptors.length > MAIN_D_BANK, 'a main bank is missing');
      for (const { first, end, base } of descriptors)
        insist(base + first >= 0 && base + end <= this.storage.size, 'one lies outside storage');
    },
  );

  /** `neighbour` gives the banks of the other run's program, while there is one. */
  constructor(
    private readonly storage: Storage,
    private readonly neighbour: () => Banks | undefined,
    private readonly floor = 0,
    private readonly ceiling = storage.size,
  ) {}

  /** For a program that the operator has keyed in. */
  openAll(): void {
    this.state.descriptors = [WHOLE, WHOLE];
  }

  /** The main banks lie at their own addresses above the floor, and the others from the ceiling down. */
  load({ banks }: Linked): boolean {
    let top = this.ceiling;
    const descriptors = banks.map(
      ({ first: lowest, end: highest, isReadOnly }, index): Descriptor => {
        const [first, end] = [lowest - (lowest % PAGE_WORDS), pageAbove(highest)];
        if (index > MAIN_D_BANK) top -= end - first;
        return { first, end, isReadOnly, base: index > MAIN_D_BANK ? top - first : this.floor };
      },
    );
    const mainEnd = this.floor + Math.max(descriptors[0]!.end, descriptors[MAIN_D_BANK]!.end);
    if (mainEnd > top || descriptors.some((bank) => this.isTaken(bank))) return false;
    for (const { first, end, base } of descriptors) this.storage.clear(base + first, end - first);
    banks.forEach(({ words }, index) => {
      for (const [address, word] of words)
        this.storage.write(descriptors[index]!.base + address, word);
    });
    this.state.descriptors = descriptors;
    return true;
  }

  /** Moves the main D-bank's upper limit so that it just holds `address`. False if it cannot. */
  resize(address: number, direction: 1 | -1): boolean {
    const { descriptors } = this.state;
    const bank = descriptors[MAIN_D_BANK]!;
    const end = Math.max(bank.first, pageAbove(address + 1));
    const others = descriptors.slice(MAIN_D_BANK + 1).map(({ base, first }) => base + first);
    if (Math.sign(end - bank.end) !== direction) return true;
    const isTooLarge = bank.base + end > Math.min(this.ceiling, ...others);
    if (isTooLarge || (direction === 1 && this.isTaken({ ...bank, end }))) return false;
    if (direction === 1) this.storage.clear(bank.base + bank.end, end - bank.end);
    this.state.descriptors = descriptors.with(MAIN_D_BANK, { ...bank, end });
    return true;
  }

  /** The first bank that holds an address wins: the selected pair's I, its D, then the other's. */
  map({ pages, state }: Processor, based: Based): void {
    const pair = state.designators & UTILITY_PAIR ? 1 : 0;
    pages.clear();
    for (const slot of [3 - pair, 1 - pair, 2 + pair, pair]) {
      const bank = this.state.descriptors[based[slot]! - 1];
      if (!bank) continue;
      for (let page = bank.first / PAGE_WORDS; page < bank.end / PAGE_WORDS; page++)
        pages.set(page, bank.base, slot % 2 === pair, !bank.isReadOnly);
    }
  }

  private isTaken({ base, first, end }: Descriptor): boolean {
    const others = this.neighbour()?.state.descriptors ?? [];
    return others.some(
      (other) => other.base + other.first < base + end && base + first < other.base + other.end,
    );
  }
}
