// What one input-output instruction asks for, whichever instruction set it came from.
import type { Controls, PanelStep } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { bits, FLAG, oneOf, record, type ValueOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import { BANK_LENGTH, BANKS, PRINT_POSITIONS } from '../processor/addresses.ts';
import { CARD_COLUMNS } from '../processor/characters.ts';
import { LINE_FUNCTIONS, TAPE_MOTIONS } from '../processor/federal/instructions.ts';
import type { Indicators } from '../processor/indicators.ts';
import type { Storage } from '../processor/storage.ts';

export const FORMS_ORDER = record({
  /** Print positions to print and then clear; 0 only moves the paper. */
  positions: whole(0, PRINT_POSITIONS),
  lines: whole(0, 2),
  /** A paper-loop code, which takes the place of spacing; or 0. */
  skip: bits(3),
  ejectsOnOverflow: FLAG.optional(),
});

const READ_ORDER = record({
  isImage: FLAG.optional(),
  stopsAtSentinel: FLAG.optional(),
  /** On the auxiliary reader: where the card before this one goes. */
  stacker: whole(1, 3).optional(),
});

const PUNCH_ORDER = record({
  punches: FLAG,
  reads: FLAG,
  isImage: FLAG,
  isSelected: FLAG,
  clearsArea: FLAG,
});

const PAPER_TAPE_ORDER = record({
  frames: whole(1, CARD_COLUMNS).or(oneOf('sentinel')),
  isImage: FLAG,
  hasParity: FLAG,
});

const TAPE_ORDER = record({
  servo: whole(0, 1),
  motion: oneOf(...TAPE_MOTIONS),
  bank: whole(1, BANKS),
  length: whole(1, BANK_LENGTH),
  isEvenParity: FLAG,
});

export const ORDER = record({
  forms: FORMS_ORDER.optional(),
  read: READ_ORDER.optional(),
  auxiliary: READ_ORDER.optional(),
  punch: PUNCH_ORDER.optional(),
  paperRead: PAPER_TAPE_ORDER.optional(),
  paperPunch: PAPER_TAPE_ORDER.optional(),
  tape: TAPE_ORDER.optional(),
  line: oneOf(...LINE_FUNCTIONS).optional(),
  /** Waits until the punches and the line terminal have finished. */
  pauses: FLAG.optional(),
  halts: FLAG.optional(),
  /** A load goes straight on after the hopper's last card. */
  isLoading: FLAG.optional(),
});

export type FormsOrder = ValueOf<typeof FORMS_ORDER>;
export type ReadOrder = ValueOf<typeof READ_ORDER>;
export type PaperTapeOrder = ValueOf<typeof PAPER_TAPE_ORDER>;
export type TapeOrder = ValueOf<typeof TAPE_ORDER>;
type IssuedOrder = ValueOf<typeof ORDER>;
/** An instruction's order is put together a part at a time. */
export type Order = { -readonly [Part in keyof IssuedOrder]: IssuedOrder[Part] };

/** Why a unit cannot take an order. */
export interface Trouble {
  readonly reason: string;
  readonly hint?: string;
  /** The control that puts it right, if one does. */
  readonly step?: PanelStep;
  readonly needsInput?: boolean;
}

/** What every unit's control is cabled to. */
export interface Cabling {
  readonly scheduler: Scheduler;
  readonly controls: Controls;
  readonly storage: Storage;
  readonly indicators: Indicators;
  /** To be called when a mechanism comes to rest. */
  readonly onRest: () => void;
}

export interface UnitControl {
  readonly units: Readonly<Record<string, Unit>>;
  /** True while the order must wait for earlier work. */
  delays(order: Order): boolean;
  troubleWith(order: Order): Trouble | undefined;
  /** Moves the data at once, and sets the mechanism going. */
  begin(order: Order): void;
  /** True while the order that was begun still holds up the processor. */
  holds(order: Order): boolean;
  parts(): PartStates;
}
