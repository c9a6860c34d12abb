// What the picture thread is asked to do.
import type { MessagePort } from 'node:worker_threads';
import type { Card } from '../../machines/media/cards/card.ts';
import type { Corners } from '../../machines/media/pictures/geometry.ts';
import type { CardReading, Face, PictureReading } from '../../machines/media/pictures/reading.ts';
import type { PictureView } from '../../machines/protocol/pictures.ts';

/** Each task: what is sent, and what comes back. */
export interface Tasks {
  read: [{ bytes: Uint8Array; face?: Face | undefined }, PictureReading];
  readAt: [{ bytes: Uint8Array; corners: Corners }, CardReading];
  view: [{ bytes: Uint8Array; corners?: Corners | undefined }, PictureView];
  draw: [{ cards: readonly Card[]; code: string | undefined }, Uint8Array];
}

export type Outcome = { readonly result: unknown } | { readonly refusal: string };

export interface Link {
  readonly port: MessagePort;
  /** Set to 1 after each outcome is posted, for a caller that waits without an event loop. */
  readonly signal: Int32Array;
}
