// The files that one command reads and writes, so that a harmful output is refused before any work.
import { type BigIntStats, statSync } from 'node:fs';
import { InputError } from '../../machines/basics/errors.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { readStack } from '../../machines/media/cards/stack.ts';
import { extensionOf } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import type { MediumKind } from '../../machines/media/medium.ts';
import { PACKED_NAME } from '../../machines/media/packed.ts';
import { disk, forwardSlashes, isDeviceOrPipe } from './disk.ts';
import { checkWritable, destinationOf } from './whole-file.ts';

const NAMES = {
  deck: 'a deck',
  reel: 'a tape',
  'paper-tape': 'a paper tape',
  listing: 'a listing',
  source: 'source',
  job: 'the job file',
  zip: 'a ZIP archive',
  packed: 'a compressed file',
  ccl: 'a stack list',
  typing: 'standard input',
} satisfies Record<MediumKind, string> & Record<string, string>;
type Kind = keyof typeof NAMES;

const NAMES_IGNORE_CASE = process.platform === 'win32' || process.platform === 'darwin';

export interface PlannedOutput {
  readonly path: string;
  readonly kind: MediumKind;
  /** What writes it, in the user's words. One writer may write a file more than once. */
  readonly writer: string;
}

/** The same for every name of one file. Devices and pipes keep nothing, and so have none. */
function identityOf(path: string): string | undefined {
  try {
    const file: BigIntStats | undefined = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (file && !file.isFile()) return undefined;
    // Some network disks number every file 0.
    if (file?.ino) return `${file.dev}:${file.ino}`;
    return NAMES_IGNORE_CASE ? destinationOf(path).toLowerCase() : destinationOf(path);
  } catch {
    return undefined;
  }
}

/** Nothing is written packed, so such a file is never updated. */
function kindUnlessPacked(path: string, kind: Kind): Kind {
  return PACKED_NAME.test(path) ? 'packed' : kind;
}

function kindInStack(path: string): Kind {
  const extension = extensionOf(path);
  return extension === 'zip' || extension === 'ccl' ? extension : kindUnlessPacked(path, 'deck');
}

/** Uses are told in the order in which they will happen. */
export class FileUses {
  private readonly inputs = new Map<string, { kind: Kind; mayBeUpdated: boolean }>();
  private readonly outputs = new Map<string, PlannedOutput>();

  /** An input that no output may replace. */
  keeps(path: string, kind: Kind): void {
    this.note(path, kind, false);
  }

  /** An input that an output of its own kind may update. A stack brings in all its files. */
  reads(path: string, kind: MediumKind, choice: FormatChoice = {}): void {
    this.note(path, kind === 'deck' ? kindInStack(path) : kindUnlessPacked(path, kind), true);
    if (kind === 'deck' && (disk.list(path) || kindInStack(path) === 'ccl'))
      this.readsStack(path, choice);
  }

  /** Throws unless the file can be written, and without harm. */
  writes(output: PlannedOutput): void {
    const { path, kind, writer } = output;
    const identity = identityOf(path);
    const input = identity && this.inputs.get(identity);
    if (input && !(input.mayBeUpdated && input.kind === kind)) {
      const harm = `would be overwritten by ${NAMES[kind]}`;
      throw new InputError(`${path}: is an input too (${NAMES[input.kind]}), and ${harm}`);
    }
    const other = identity && this.outputs.get(identity);
    if (other && other.writer !== writer) {
      const spelling = other.path === path ? '' : ` (as ${other.path})`;
      throw new InputError(
        `${path}: would be written by both ${other.writer}${spelling} and ${writer}`,
      );
    }
    checkWritable(path);
    if (identity) this.outputs.set(identity, output);
  }

  /** Lets the outputs so far be written over. */
  forgetOutputs(): void {
    this.outputs.clear();
  }

  private note(path: string, kind: Kind, mayBeUpdated: boolean): void {
    const identity = identityOf(path);
    if (!identity || this.inputs.get(identity)?.mayBeUpdated === false) return;
    // An output that is read back has served its purpose, and stays the kind that it was made.
    const made = this.outputs.get(identity);
    this.outputs.delete(identity);
    this.inputs.set(identity, { kind: made?.kind ?? kind, mayBeUpdated });
  }

  private readsStack(stack: string, choice: FormatChoice): void {
    const watched: FileTree = {
      list: disk.list,
      readPicture: () => ({ cards: [], cautions: [] }),
      read: (path, limit) => {
        this.note(path, kindInStack(path), true);
        if (isDeviceOrPipe(path)) throw new InputError('can be read only once');
        return disk.read(path, limit);
      },
    };
    try {
      readStack(watched, stack, choice);
    } catch (error) {
      // The command will meet the same fault when it reads the stack, and report it then.
      if (!(error instanceof InputError)) throw error;
    }
  }
}

export function checkConversion(
  input: string,
  output: string,
  kind: MediumKind,
  choice: FormatChoice = {},
): void {
  const uses = new FileUses();
  uses.keeps(input, kind);
  uses.reads(forwardSlashes(input), kind, choice);
  uses.writes({ path: output, kind, writer: 'the conversion' });
}
