import type { Medium, MediumKind } from '../media/medium.ts';
import type { UnitView } from './views.ts';

/** A place where media lie: a hopper, a stacker, the paper behind a printer, a reel hub. */
export interface Holder {
  readonly label: string;
  readonly kind: MediumKind;
  readonly length: number;
  /** What is there, or the part from one item up to another. */
  contents(from?: number, to?: number): Medium;
  clear(): void;
}

export interface Feed extends Holder {
  /** Cards stack behind those there. A reel takes the place of the last. */
  load(medium: Medium, name: string): void;
  loadBlanks(count: number): void;
}

/** A device as the operator handles it. */
export interface Unit {
  readonly input?: Feed;
  readonly output?: Holder;
  /** What the room needs to draw it at this instant. */
  view(): UnitView;
}
