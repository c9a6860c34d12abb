import type { Medium, MediumKind } from '../../media/medium.ts';

/** Part of an `Assembly`, on a machine that can load the same program from several media. */
export interface WithOtherMedia {
  /** Each is ready to be booted. */
  readonly otherMedia?: Readonly<Partial<Record<MediumKind, () => Medium>>>;
}
