export interface TapeRecord {
  /** Never empty. */
  readonly data: Uint8Array;
  /** The record was read with an error when the image was made. */
  readonly damaged?: true;
  /** A seven-track record written in BCD mode. */
  readonly evenParity?: true;
}

export type TapeBlock = TapeRecord | 'mark';

/** The records of each file on a tape. A mark ends a file; the last may have none. */
export function filesOf<Record>(blocks: readonly (Record | 'mark')[]): Record[][] {
  const files: Record[][] = [[]];
  for (const block of blocks) {
    if (block === 'mark') files.push([]);
    else files.at(-1)!.push(block);
  }
  if (files.at(-1)!.length === 0) files.pop();
  return files;
}
