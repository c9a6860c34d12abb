// What the room is told about each mechanism. A `phase` runs from 0 to 1 through one motion, in
// emulated time, and is null at rest. Counters only grow, so a slow window can tell what it missed.
import type { Card } from '../media/cards/card.ts';
import type { Strike } from '../media/paper/listing.ts';

export interface ReaderView {
  readonly kind: 'reader';
  readonly hopper: number;
  readonly stacker: number;
  readonly waiting: Card | null;
  readonly passing: Card | null;
  readonly phase: number | null;
  readonly cycles: number;
}

export interface PunchView {
  readonly kind: 'punch';
  readonly hopper: number;
  readonly stacker: number;
  readonly selectStacker: number;
  readonly readWait: Card | null;
  readonly punchWait: Card | null;
  /** With all its new holes; `columns` says how far the dies go. */
  readonly passing: Card | null;
  readonly columns: number;
  readonly isSelected: boolean;
  readonly phase: number | null;
  readonly cycles: number;
}

export interface PrinterView {
  readonly kind: 'printer';
  /** The line at the hammers; fractional while the paper moves. */
  readonly line: number;
  /** The strikes near enough to be seen on the machine. */
  readonly recent: readonly Strike[];
  readonly strikeCount: number;
  /** Changes when the paper is torn off. */
  readonly listingNumber: number;
  readonly striking: string | null;
  readonly phase: number | null;
  readonly cycles: number;
  readonly loop: readonly number[];
  /** The share of the box of paper that is left. */
  readonly supply: number;
}

export interface TapeView {
  readonly kind: 'tape';
  /** Null with no reel on the hub. */
  readonly reelName: string | null;
  readonly isLoaded: boolean;
  readonly isRewinding: boolean;
  /** Centimetres from the load point to the head. */
  readonly position: number;
  readonly blockIndex: number;
  readonly blockCount: number;
  readonly cycles: number;
}

export interface PaperTapeView {
  readonly kind: 'paper-reader' | 'paper-punch';
  /** Frames that have passed the head; fractional while the tape moves. */
  readonly position: number;
  readonly length: number;
  /** The frames near the head, and the number of the first of them. */
  readonly nearby: readonly number[];
  readonly firstNearby: number;
  readonly isMoving: boolean;
  readonly cycles: number;
}

export interface TypewriterView {
  readonly kind: 'typewriter';
  /** The last lines finished, oldest first, and the one in the machine. */
  readonly recent: readonly string[];
  readonly current: string;
  readonly lineCount: number;
  readonly listingNumber: number;
  readonly hasKeyboard: boolean;
  /** The computer is waiting for keys. */
  readonly isListening: boolean;
  /** The character being struck; "\n" while the carriage returns. */
  readonly striking: string | null;
  readonly cycles: number;
}

export interface ScopeView {
  readonly kind: 'scope';
  /** The brightness of each dot of a square raster, row by row, from 0 to 255. */
  readonly glow: Uint8Array;
}

export interface DrumView {
  readonly kind: 'drum';
  /** How far it is through a turn, from 0 to 1. */
  readonly angle: number;
  readonly activity: 'read' | 'write' | 'search' | null;
  /** Where the latest operation began, and the band of heads that it chose. */
  readonly address: number;
  readonly band: number;
  readonly bands: number;
  readonly cycles: number;
}

export interface CatalogueEntry {
  /** What the unit's `part` takes. */
  readonly id: string;
  readonly file: string;
  /** Empty for a file's own records. */
  readonly name: string;
  readonly kind: 'source' | 'relocatable' | 'absolute' | 'data';
  readonly length: number;
}

/** The files on a disk. Sizes are in words. */
export interface CatalogueView {
  readonly kind: 'catalogue';
  readonly entries: readonly CatalogueEntry[];
  readonly used: number;
  readonly size: number;
}

/** For a holder that is drawn as part of another unit. */
export interface NoView {
  readonly kind: 'none';
  /** How much it holds, if the other unit's view does not say. */
  readonly length?: number;
}

export type UnitView =
  | ReaderView
  | PunchView
  | PrinterView
  | TapeView
  | PaperTapeView
  | TypewriterView
  | ScopeView
  | DrumView
  | CatalogueView
  | NoView;
