// The program that has made an executive request. Its addresses pass the usual limit checks.
import { FIRST_CORE_CELL } from '../../processor/storage.ts';
import { FIRST_A, octal, REGISTER_COUNT } from '../../processor/word.ts';
import type { RunStream } from '../runs/run-stream.ts';
import type { Seat } from './activities.ts';
import type { Partition } from './partition.ts';

/** Ends the program, with this as the cause. */
export class ProgramError extends Error {}

export class Caller {
  constructor(
    readonly seat: Seat,
    readonly partition: Partition,
  ) {}

  get run(): RunStream {
    return this.partition.run;
  }

  get a0(): number {
    return this.seat.processor.register(FIRST_A);
  }

  /** Fills registers from A0 on. */
  answer(...words: number[]): true {
    words.forEach((word, index) => this.seat.processor.setRegister(FIRST_A + index, word));
    return true;
  }

  words(address: number, count: number): number[] {
    const { storage } = this.seat.processor;
    return Array.from({ length: count }, (_, index) =>
      storage.get(this.cell(address + index, false)),
    );
  }

  store(address: number, words: readonly number[]): void {
    const { storage } = this.seat.processor;
    words.forEach((word, index) => storage.set(this.cell(address + index, true), word));
  }

  absolute(address: number): number {
    return (this.cell(address, true) - FIRST_CORE_CELL) / 2;
  }

  private cell(address: number, isStore: boolean): number {
    const { processor } = this.seat;
    const isInReach = address >= REGISTER_COUNT && address <= processor.design.addressMask;
    processor.trap = null;
    const cell =
      isInReach && (isStore ? processor.cellToWrite(address) : processor.cellToRead(address));
    if (cell && !processor.trap) return cell;
    processor.trap = null;
    throw new ProgramError(
      `the request cannot ${isStore ? 'store at' : 'read'} address ${octal(address)}`,
    );
  }
}
