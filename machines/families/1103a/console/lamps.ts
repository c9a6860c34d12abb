// What the console shows: its lamps, sampled through emulated time, and the monitor scope.
import { MICROSECOND, MILLISECOND, SECOND } from '../../../core/scheduler.ts';
import type { ScopeView } from '../../../core/views.ts';
import { isClassB } from '../processor/faults.ts';
import { registersOf } from './inspector.ts';
import {
  BANK_WORDS,
  DRUM_ADDRESS,
  DRUM_SLOTS,
  drumGroup,
  isA,
  isQ,
  SLOT_TIME,
} from '../processor/storage.ts';
import { RATES, type System } from '../system.ts';

/** On average. Each is stretched by a different amount, so as not to keep step with a loop. */
const SAMPLE_INTERVAL = 250 * MICROSECOND;
/** The interval doubles after each batch, so a fast or unwatched machine is hardly slowed. */
const SAMPLES_IN_A_BATCH = 48;
const GOLDEN_RATIO = 1.618034;
const PHOSPHOR_TIME = 70 * MILLISECOND;

interface Row {
  readonly name: string;
  readonly read: () => number;
  readonly timesLit: number[];
}

/** Adds to the lamp of each one among 32 bits, the lowest being lamp `first`. */
function addTime(timesLit: number[], first: number, bits: number, time: number): void {
  for (let left = bits; left !== 0; left &= left - 1)
    timesLit[first + 31 - Math.clz32(left & -left)]! += time;
}

function flags(...values: readonly boolean[]): number {
  return values.reduce((word, value) => word * 2 + Number(value), 0);
}

/** Rows of lamps other than the processor's registers, by name and width. */
function indicatorsOf({
  processor,
  equipment,
  storage,
  scheduler,
}: System): [string, number, () => number][] {
  const { state } = processor;
  const tape = equipment.tapes.state;
  const { ioa, iob, typewriter, paperPunch } = equipment;
  const isCore = (): boolean => state.sar < storage.coreWords;
  const isDrum = (): boolean => state.sar >= DRUM_ADDRESS;
  return [
    ['tape-register', 36, () => tape.tapeRegister],
    ['tape-control', 12, () => tape.tcr],
    ['block-counter', 12, () => tape.blockCounter],
    ['word-counter', 7, () => tape.wordCount],
    ['centre-drive', 10, () => (2 ** (10 - equipment.tapes.selected)) & 0o1777],
    ...tape.numbers.map((_, index): [string, number, () => number] => [
      `number-${index + 1}`,
      3,
      () => 8 >> tape.numbers[index]!,
    ]),
    ['core-word', 36, () => (isCore() ? storage.state.words[state.sar]! : 0)],
    ['core-address', 14, () => (isCore() ? state.sar : 0)],
    ['drum-angle', 13, () => Math.floor(scheduler.now / SLOT_TIME) % DRUM_SLOTS],
    ['drum-group', 4, () => (isDrum() ? 8 >> drumGroup(state.sar) : 0)],
    ['interlace', 5, () => 64 / storage.interlace],
    ['storage-class', 4, () => flags(isCore(), isQ(state.sar), isA(state.sar), isDrum())],
    ['j', 3, () => state.uak >> 12],
    ['shift-count', 7, () => state.vak & 0o177],
    [
      'repeat',
      4,
      () =>
        flags(
          state.isRepeating,
          state.isRepeating && state.advancing > 1,
          state.isRepeating && state.advancing % 2 === 1,
          state.isInterruptWaiting,
        ),
    ],
    [
      'lockout',
      6,
      () =>
        flags(
          ioa.state.holds === 'input',
          ioa.isOutgoing,
          iob.state.holds === 'input',
          iob.isOutgoing,
          typewriter.isFull,
          paperPunch.state.isFull,
        ),
    ],
  ];
}

export class Lamps {
  private readonly rows: readonly Row[];
  private readonly timesDecoded = Array<number>(64).fill(0);
  private samples = 0;
  private sampledAt = 0;
  private timeSampled = 0;

  constructor(
    private readonly system: System,
    private readonly panel: { readonly isInterruptEnabled: boolean },
  ) {
    const registers = Object.entries(registersOf(system)).map(
      ([name, { bits, read }]) => [name, bits, read] as const,
    );
    this.rows = [...registers, ...indicatorsOf(system)].map(([name, bits, read]) => ({
      name,
      read,
      timesLit: Array<number>(bits).fill(0),
    }));
    system.observe = (now) => {
      this.sample();
      const stretch = 0.5 + ((this.samples * GOLDEN_RATIO) % 1);
      return now + stretch * SAMPLE_INTERVAL * 2 ** Math.floor(this.samples / SAMPLES_IN_A_BATCH);
    };
  }

  /** Lamps that are out are left out, which keeps a frame small. */
  take(): Record<string, number> {
    const { system, rows, timesDecoded } = this;
    if (!system.isMoving) this.forget();
    this.sample();
    const lamps = this.steadyLamps();
    const light = (name: string, times: readonly number[]): void =>
      times.forEach(
        (count, index) => count > 0 && (lamps[`${name}-${index}`] = count / this.timeSampled),
      );
    for (const { name, timesLit } of rows) light(name, timesLit);
    light('translator', timesDecoded);
    this.forget();
    system.observeAt = 0;
    return lamps;
  }

  /** After a restore, when the clock may have gone back. */
  restart(): void {
    const { system } = this;
    this.forget();
    this.sampledAt = system.scheduler.now;
    system.observeAt = 0;
    system.storage.lastUsed.fill(-Infinity);
  }

  /** A dot for each word of the first bank, fading from when it was last used. */
  scope(): ScopeView {
    const { storage, scheduler, isMoving } = this.system;
    const glow = new Uint8Array(BANK_WORDS);
    for (let address = 0; isMoving && address < BANK_WORDS; address++) {
      const age = Math.max(0, scheduler.now - storage.lastUsed[address]!);
      if (age < 6 * PHOSPHOR_TIME) glow[address] = 255 * Math.exp(-age / PHOSPHOR_TIME);
    }
    return { kind: 'scope', glow };
  }

  /** A sample stands for all the time since the last, which may be a long wait for a unit. */
  private sample(): void {
    const { now } = this.system.scheduler;
    const time = Math.max(1, now - this.sampledAt);
    for (const { read, timesLit } of this.rows) {
      const value = read();
      addTime(timesLit, 0, value | 0, time);
      addTime(timesLit, 32, (value / 2 ** 32) | 0, time);
    }
    this.timesDecoded[this.system.processor.state.mcr]! += time;
    this.sampledAt = now;
    this.timeSampled += time;
    this.samples++;
  }

  private forget(): void {
    for (const { timesLit } of this.rows) timesLit.fill(0);
    this.timesDecoded.fill(0);
    this.samples = this.timeSampled = 0;
  }

  private steadyLamps(): Record<string, number> {
    const { system, panel } = this;
    const { isOperating, stop, fault, jumps, stops } = system.processor.state;
    const { paperReader, tapes, printer } = system.equipment;
    const lit = [
      RATES.find((rate) => rate === system.state.rate),
      system.isInTest ? 'test' : 'normal',
      isOperating && 'operating',
      stop !== null && `stopped-${stop}`,
      panel.isInterruptEnabled && 'interrupt-enabled',
      system.controls.valueOf('drum-abnormal') === 1 && 'abnormal',
      paperReader.state.hasPower && 'paper-reader',
      `bias-${tapes.state.bias}`,
      `format-${printer.state.formatCount + 1}`,
      ...[1, 2, 3].flatMap((j) => [
        (jumps >> j) % 2 === 1 && `jump-${j}`,
        (stops >> j) % 2 === 1 && `stop-${j}`,
      ]),
      ...(fault
        ? [isClassB(fault) ? 'b' : 'a', fault.lamp, fault.detail ?? fault.lamp].map(
            (name) => `fault-${name}`,
          )
        : []),
    ];
    const lamps = Object.fromEntries(
      lit.filter((name) => typeof name === 'string').map((name) => [name, 1]),
    );
    return { ...lamps, 'meter-seconds': Math.floor(system.scheduler.now / SECOND) };
  }
}
