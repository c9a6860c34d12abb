// Where a job's files come from, and which units take what is in them.
import type { FileTree } from '../media/file-tree.ts';
import type { Medium, MediumKind } from '../media/medium.ts';
import type { StationCommand } from './commands.ts';

export interface JobFiles {
  readonly tree: FileTree;
  /** Where the job file lies. */
  readonly folder: string;
  warn(message: string): void;
}

export type LoadCommand = StationCommand & { verb: 'load' };

export function loadCommand(unit: string, name: string, medium: Medium): LoadCommand {
  return { verb: 'load', unit, name, medium: { sealed: medium } };
}

/** Where a job's cards go, even on a machine that loads its programs from something else. */
export const CARD_READER = 'reader';

/** Unit names are the same on every machine, and say what they take. */
export function kindTakenBy(unit: string): MediumKind {
  if (/^(tape|drum$|disk$)/.test(unit)) return 'reel';
  return unit.startsWith('paper-') ? 'paper-tape' : 'deck';
}
