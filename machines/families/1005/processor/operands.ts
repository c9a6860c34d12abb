import type { Controls } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { BANK_LENGTH } from './addresses.ts';
import { Adder, magnitudeOf } from './decimal.ts';
import type { Indicators } from './indicators.ts';
import type { Storage } from './storage.ts';
import type { InputOutput } from '../equipment/input-output.ts';

/** Nanoseconds. No instruction times survive, so each character fetched or stored takes one. */
export const CORE_CYCLE = 6500;

export interface ProcessorCabling {
  readonly clock: Scheduler['state'];
  readonly controls: Controls;
  readonly storage: Storage;
  readonly indicators: Indicators;
  readonly inputOutput: InputOutput;
}

/** What carrying out an instruction needs: storage, the indicators, an adder and the clock. */
export abstract class OperandUser {
  protected readonly storage: Storage;
  protected readonly cells: Uint8Array;
  protected readonly indicators: Indicators;
  protected readonly adder = new Adder();
  /** Two operands, least significant character first. */
  protected readonly left = new Uint8Array(BANK_LENGTH);
  protected readonly right = new Uint8Array(BANK_LENGTH);

  constructor(protected readonly cabling: ProcessorCabling) {
    this.storage = cabling.storage;
    this.cells = cabling.storage.cells;
    this.indicators = cabling.indicators;
  }

  protected spend(coreCycles: number): void {
    this.cabling.clock.now += coreCycles * CORE_CYCLE;
  }

  protected magnitudeAt(last: number, length: number): bigint {
    return magnitudeOf(this.storage.gather(last, length, this.left), length);
  }
}
