// The 1107's processor and its two core banks: timing, wrap-around and memory lockout.
import { CALCULATIONS } from '../calculations.ts';
import type { Design } from '../design.ts';
import { BANK_BIT, PAGE_WORDS, type PageMap } from '../page-map.ts';
import { planOf } from '../plan.ts';
import { REPERTOIRE_1107 } from '../repertoire.ts';
import { SHIFTS_1107 } from '../shifts.ts';
import { REGISTER_COUNT, U_MASK } from '../word.ts';
import { STATUS_WORD } from '../../equipment/1107/channels.ts';

export const CORE_CYCLE = 4000;
export const CORE_ADDRESSES = 65_536;

/** The words in banks 1 and 2, by the option's name. */
export const BANK_SIZES: Readonly<Record<string, readonly [number, number]>> = {
  '16K': [8192, 8192],
  '32K': [16_384, 16_384],
  '48K': [32_768, 16_384],
  '65K': [32_768, 32_768],
};

let plan: Int32Array | undefined;

export const DESIGN_1107: Design = {
  repertoire: REPERTOIRE_1107,
  calculations: { ...CALCULATIONS, ...SHIFTS_1107 },
  addressMask: U_MASK,
  skipTime: CORE_CYCLE,
  sameBankTime: CORE_CYCLE,
  indirectTime: CORE_CYCLE,
  repeatSetUpTime: 4 * CORE_CYCLE,
  freeRegisters: REGISTER_COUNT,
  alwaysInterrupts: true,
  parkingRegister: 0o103,
  plan: () => (plan ??= planOf(REPERTOIRE_1107)),
  mayStore: (address) => address === STATUS_WORD || undefined,
};

export class Core {
  constructor(private readonly sizes: readonly [number, number]) {}

  /** An address beyond the installed core wraps within its bank. */
  readonly wrap = (address: number): number => {
    const bank = address & BANK_BIT;
    return bank | (address & (this.sizes[Number(bank !== 0)]! - 1));
  };

  /** Lockout bits 0-3 choose 4K, 4K, 8K and 16K words of a bank; bits 4 and 5 choose the banks. */
  map(pages: PageMap, lockout: number): void {
    for (let first = 0; first < CORE_ADDRESSES; first += PAGE_WORDS) {
      const address = this.wrap(first);
      const group = Math.max(0, 32 - Math.clz32(address % BANK_BIT) - 12);
      const isLocked = lockout & (1 << group) && lockout & (address & BANK_BIT ? 0o40 : 0o20);
      pages.set(first / PAGE_WORDS, address - first, true, !isLocked);
    }
  }
}
