// The words of FORTRAN, for an editor to colour and complete.
import { INTRINSICS } from './intrinsics.ts';
import { STATEMENT_KEYWORDS } from './keywords.ts';

/** Some are several words, which may also be written as one. */
export const KEYWORDS: readonly string[] = [...STATEMENT_KEYWORDS, 'THEN', 'WHILE', 'TO', 'NONE'];

/** Without those that serve only the run-time library. */
export const INTRINSIC_NAMES: readonly string[] = [...INTRINSICS.keys()]
  .filter((name) => !name.endsWith('$'))
  .sort();
