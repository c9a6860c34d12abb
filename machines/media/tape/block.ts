export interface TapeRecord {
  /** Never empty. */
  readonly data: Uint8Array;
  /** The record was read with an error when the image was made. */
  readonly damaged?: true;
  /** A seven-track record written in BCD mode. */
  readonly evenParity?: true;
}

export type TapeBlock = TapeRecord | 'mark';
