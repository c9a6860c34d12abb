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

export type Note = (offset: number, text: string) => void;

export interface TapeFormat {
  readonly name: string;
  readonly description: string;
  /** The first is the one we write. */
  readonly extensions: readonly string[];
  /** Whether a record can be flagged as read with an error. */
  readonly flagsErrors: boolean;
  /** Yields blocks until the end of the image or a TapeDamage. `note` hears of what is not kept. */
  read(bytes: Uint8Array, note?: Note): Generator<TapeBlock>;
  /** What the format cannot hold of a record's data. Absent if it holds any. */
  lossOf?(data: Uint8Array): string | undefined;
  /** Begins an image, and gives the function that adds each block to it. */
  writer(output: ByteWriter): (block: TapeBlock) => void;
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
