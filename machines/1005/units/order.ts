// What one input-output instruction asks for, whichever instruction set it came from.
import type { Controls, PanelStep } from '../../core/controls.ts';
import type { Scheduler } from '../../core/scheduler.ts';
import type { PartStates } from '../../core/snapshot.ts';
import type { Unit } from '../../core/unit.ts';
import type { Indicators } from '../indicators.ts';
import type { Storage } from '../storage.ts';

export interface FormsOrder {
  /** Print positions to print and then clear; 0 only moves the paper. */
  readonly positions: number;
  readonly lines: number;
  /** A paper-loop code, which takes the place of spacing; or 0. */
  readonly skip: number;
  readonly ejectsOnOverflow?: boolean;
}

export interface ReadOrder {
  readonly isImage?: boolean;
  readonly stopsAtSentinel?: boolean;
  /** On the auxiliary reader: where the card before this one goes, from 1. */
  readonly stacker?: number;
}

export interface PunchOrder {
  readonly punches: boolean;
  readonly reads: boolean;
  readonly isImage: boolean;
  readonly isSelected: boolean;
  readonly clearsArea: boolean;
}

export interface PaperTapeOrder {
  readonly frames: number | 'sentinel';
  readonly isImage: boolean;
  readonly hasParity: boolean;
}

export interface TapeOrder {
  /** From 0. */
  readonly servo: number;
  readonly motion: 'read' | 'write' | 'erase' | 'backspace' | 'rewind';
  readonly bank: number;
  readonly length: number;
  readonly isEvenParity: boolean;
}

export interface Order {
  forms?: FormsOrder;
  read?: ReadOrder;
  auxiliary?: ReadOrder;
  punch?: PunchOrder;
  paperRead?: PaperTapeOrder;
  paperPunch?: PaperTapeOrder;
  tape?: TapeOrder;
  line?: 'send 80' | 'send' | 'receive';
  /** Waits until the punches and the line terminal have finished. */
  pauses?: boolean;
  halts?: boolean;
  /** A load goes straight on after the hopper's last card. */
  isLoading?: boolean;
}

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
