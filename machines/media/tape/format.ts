import type { ByteWriter } from '../bytes.ts';
import type { TapeBlock } from './block.ts';

/** Where and why an image stops making sense. */
export class TapeDamage extends Error {
  constructor(
    readonly offset: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Tells the caller what a block loses in this format. */
export type ReportLoss = (blockIndex: number, loss: string) => void;

export interface TapeFormat {
  readonly name: string;
  readonly description: string;
  /** The first is the one we write. */
  readonly extensions: readonly string[];
  /** Whether a record can be flagged as read with an error. */
  readonly flagsErrors: boolean;
  /** Yields blocks until the end of the image or a TapeDamage. */
  read(bytes: Uint8Array): Generator<TapeBlock>;
  write(blocks: readonly TapeBlock[], output: ByteWriter, lose: ReportLoss): void;
}

export function need(bytes: Uint8Array, offset: number, length: number, what: string): void {
  const left = bytes.length - offset;
  if (left < length) {
    throw new TapeDamage(
      offset,
      `the file is cut short: ${what} needs ${length} bytes, ${left} remain`,
    );
  }
}
