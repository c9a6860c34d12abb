/** Times are in nanoseconds. To branch is to jump or to skip. */
export interface Timing {
  /** It may depend on f, j, k and b, but not on y. */
  instruction(word: number, hasBranched: boolean): number;
  /** In place of `instruction`, for an execution in the repeat mode whose j is `mode`. */
  repeated(word: number, hasBranched: boolean, mode: number, isFirst: boolean): number;
  /** These are added to the above. */
  shift(word: number, places: number): number;
  multiply(multiplier: number): number;
}
