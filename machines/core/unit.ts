import type { Medium, MediumKind } from '../media/medium.ts';
import type { UnitView } from './views.ts';

/** A place where media lie: a hopper, a stacker, the paper behind a printer, a reel hub. */
export interface Holder {
  readonly label: string;
  readonly kind: MediumKind;
  readonly length: number;
  /** False while it holds only a copy of what was loaded into it. */
  readonly isWritten: boolean;
  /** What is there, or the part from one item up to another. */
  contents(from?: number, to?: number): Medium;
  clear(): void;
  /** On a printer's paper: the emulated time at which each line was struck. */
  readonly times?: { of(index: number): number };
}

export interface Feed extends Holder {
  /** Cards stack behind those there. A reel takes the place of the last. */
  load(medium: Medium, name: string): void;
  loadBlanks(count: number): void;
  /** Undoes the last `load`. Gives false, changing nothing, if the machine has begun on it. */
  takeBack(medium: Medium): boolean;
}

export interface Keyboard {
  /** "\n" is the return key and "\b" rubs out. Refuses the whole text if a key is missing. */
  type(text: string): void;
}

export type Side = 'input' | 'output';

/** A device as the operator handles it. */
export interface Unit {
  readonly input?: Feed;
  readonly output?: Holder;
  readonly keyboard?: Keyboard;
  /** On a printer with a paper loop: the hole code beside each line of the form. */
  fitLoop?(loop: readonly number[]): void;
  /** On a console: whether this line is the executive's log, and not a program's. */
  isLogLine?(text: string): boolean;
  /** On a unit that holds many things: one of them, which the operator calls UNIT:NAME. */
  part?(name: string): Holder;
  /** On a unit whose contents stay in the room from job to job: takes them from the last machine. */
  takeOver?(other: Unit): void;
  /** What the room needs to draw it at this instant. */
  view(): UnitView;
}
