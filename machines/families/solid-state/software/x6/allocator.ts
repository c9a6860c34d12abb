// Minimum-latency allocation (X-6 manual, chapter 6). The Clock follows the drum's level through
// the program, and each new address is the free word that next comes under a head.
import { bandOf, HIGH_SPEED, LEVELS, QUARTER, WORDS } from '../../processor/storage.ts';
import { waitFor } from '../../processor/drum.ts';

const STANDARD_BANDS = HIGH_SPEED / LEVELS;
const HIGH_SPEED_BANDS = (WORDS - HIGH_SPEED) / LEVELS;

/** A pair is two neighbours in one band, for c and its overflow at c+1. */
export type Area = 'standard' | 'high-speed' | 'pair';

function bandsAt(level: number, first: number, count: number): number[] {
  return Array.from({ length: count }, (_, band) => first + band * LEVELS + (level % LEVELS));
}

/** c+1 within c's band; or, with `step` -1, the c of a c+1. */
export function overflowOf(address: number, step = 1): number {
  return bandOf(address) + ((address + LEVELS + step) % LEVELS);
}

export class Allocator {
  private level = 0;
  private readonly isUsed = new Uint8Array(WORDS);
  /** A high-speed word passes four times a turn: this is the passage that was meant. */
  private readonly meantLevels = new Map<number, number>();

  get clock(): number {
    return this.level;
  }

  set clock(level: number) {
    this.level = level % LEVELS;
  }

  reserve(address: number): void {
    this.isUsed[address] = 1;
  }

  isReserved(address: number): boolean {
    return this.isUsed[address] === 1;
  }

  levelOf(address: number): number {
    return this.meantLevels.get(address) ?? address % LEVELS;
  }

  /** Moves the Clock on to where a known address next comes by. */
  reach(address: number): void {
    this.clock += waitFor(address, this.level);
  }

  /** Gives nothing when storage is full. Standard storage stands in for high-speed. */
  take(area: Area): number | undefined {
    for (let late = 0; late < (area === 'high-speed' ? QUARTER : LEVELS); late++) {
      const words = (address: number): number[] =>
        area === 'pair' ? [address, overflowOf(address)] : [address];
      const address = this.candidates(area, this.level + late).find((each) =>
        words(each).every((word) => !this.isUsed[word]),
      );
      if (address === undefined) continue;
      for (const word of words(address)) this.reserve(word);
      this.clock += late;
      this.meantLevels.set(address, this.level);
      return address;
    }
    return area === 'high-speed' ? this.take('standard') : undefined;
  }

  private candidates(area: Area, level: number): number[] {
    if (area !== 'high-speed') return bandsAt(level, 0, STANDARD_BANDS);
    return [0, 1, 2, 3].flatMap((quarter) =>
      bandsAt(level + quarter * QUARTER, HIGH_SPEED, HIGH_SPEED_BANDS),
    );
  }
}
