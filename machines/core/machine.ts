import type { Card } from '../media/cards/card.ts';
import type { Controls, PanelStep } from './controls.ts';
import type { DrumMeter } from './drum-meter.ts';
import type { Link } from './link.ts';
import type { Snapshot } from './snapshot.ts';
import type { StoreWatch } from './store-watch.ts';
import type { Unit } from './unit.ts';

type RunState =
  | 'running'
  /** Still running, but only to ask again and again for a unit that cannot answer. */
  | 'waiting'
  /** By a halt instruction. */
  | 'halted'
  /** By the operator, a breakpoint or power; or never started. */
  | 'stopped'
  | 'fault';

export interface MachineStatus {
  readonly state: RunState;
  /** The display of a programmed halt. */
  readonly haltCode?: number;
  /** True if nothing is wrong but the lack of more input. */
  readonly needsInput?: boolean;
  /** Where that input should go, if not to the boot device. */
  readonly emptyUnit?: string;
  /** The program goes on by itself once a line is typed. */
  readonly awaitsTyping?: boolean;
  /** Where it should be typed, if not at the machine's first keyboard. */
  readonly typingUnit?: string;
  /** Someone is logged in, whose work a fresh machine would lose. */
  readonly hasUser?: boolean;
  /** A stop that is part of the usual procedure, so `boot` and `go` take the remedy and go on. */
  readonly isRoutine?: boolean;
  /** Why the machine is as it is, in plain words. */
  readonly reason: string;
  /** What to do about it, if the console alone can put it right. */
  readonly remedy: readonly PanelStep[];
  /** What to do when the console cannot, or when it is the operator's choice. */
  readonly hint?: string;
}

/** Storage or a register as the operator sees it. */
export interface Cell {
  readonly bits: number;
  read(): number | bigint;
  write(value: bigint): void;
  /** Why there is no storage here, if there is none. */
  readonly absence?: string;
  /** For a word that is not a plain number in the machine's radix. */
  readonly notation?: { format(value: number): string; parse(text: string): number };
}

export interface Inspector {
  readonly radix: 8 | 10 | 16;
  readonly addressDigits: number;
  readonly storageSize: number;
  word(address: number): Cell;
  /** By their names in the manual, in lower case. */
  readonly registers: Readonly<Record<string, Cell>>;
}

/** All that the command line, the host and the workspace know about a computer. */
export interface Machine {
  /** Emulated nanoseconds. Time stands still while nothing is busy. */
  readonly now: number;
  readonly instructionCount: number;
  /** True while the processor runs or any mechanism moves. */
  readonly isBusy: boolean;
  readonly isRunning: boolean;
  readonly units: Readonly<Record<string, Unit>>;
  readonly controls: Controls;
  readonly inspector: Inspector;
  readonly breakpoints: Set<number>;
  readonly link?: Link;
  readonly drumMeter?: DrumMeter;
  readonly storeWatch: StoreWatch;
  /** Where the next instruction comes from, as `inspector` numbers storage. */
  readonly nextAddress: number;

  /** Runs for `span`, or until idle or `instructionLimit`. How a run is cut up never matters. */
  run(span: number, instructionLimit?: number): void;
  /** Sets the processor running, whatever the console's mode switches say. */
  start(): void;
  /** Stops the processor between instructions. */
  stop(): void;
  /** Makes the next start begin at `address`. */
  jump(address: number): void;
  status(): MachineStatus;
  /** Brightness by name, from 0 to 1, averaged over the emulated time since the last call. */
  lamps(): Record<string, number>;
  /** The initial-load procedure from where things now stand. */
  bootSteps(unit: string): PanelStep[];
  /** The procedure that makes a stopped program go on. */
  startSteps(): PanelStep[];
  /** True if an initial load could begin with this card. */
  isBootCard(card: Card): boolean;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
}
