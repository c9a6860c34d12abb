// Tape and disk for IO$ and IOW$. The packet is our own: words 0-1 name the unit; word 3 has the
// status (S1), function (S2) and words moved (H2); word 4 a count and buffer; word 5 a disk address.
import type { Controls } from '../../../../core/controls.ts';
import { MINUTE, MILLISECOND, type Scheduler, type Timer } from '../../../../core/scheduler.ts';
import { bits, COUNT, listOf, oneOf, record, type ValueOf } from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { insist, stateOf } from '../../../../core/state.ts';
import { Drum } from '../../../../devices/drum.ts';
import { TapeDrive } from '../../../../devices/tape-drive.ts';
import { textOfWords } from '../../processor/fieldata.ts';
import { recordOf, tapeKind, wordsOfRecord } from '../../equipment/tapes.ts';
import { bitsOf, lowerOf, octal, WORD_BITS } from '../../processor/word.ts';
import { type Caller, ProgramError } from './caller.ts';

const UNISERVO = tapeKind(125, 1600, 0.6, 3, 3);
const TAPES = ['tape1', 'tape2', 'tape3', 'tape4'];
const SEEK_TIME = 23 * MILLISECOND;
const DISK_WORD_TIME = 2200;

const FUNCTIONS = {
  write: 0o10,
  mark: 0o11,
  read: 0o20,
  readBackward: 0o21,
  rewind: 0o40,
  sense: 0o50,
} as const;
const STATUS = {
  normal: 0,
  endOfFile: 1,
  endOfTape: 2,
  noReel: 3,
  noRing: 4,
  inProgress: 0o40,
} as const;

interface Outcome {
  readonly status: number;
  readonly moved: number;
}

const TRANSFER = record({
  unit: oneOf(...TAPES, 'disk'),
  /** Where word 3 of the packet lies in storage, and what it is to become. */
  address: COUNT,
  word: bits(WORD_BITS),
});
type Transfer = ValueOf<typeof TRANSFER>;
/** One for each unit, with ample room for those that have ended and are yet to be taken. */
const MOST_TRANSFERS = 64;

export class Files {
  readonly tapes: ReadonlyMap<string, TapeDrive>;
  readonly disk: Drum;
  private readonly state = stateOf(
    { transfers: listOf(TRANSFER, MOST_TRANSFERS) },
    ({ transfers }) =>
      insist(
        transfers.every(({ address }) => address < this.storageSize),
        'a packet lies outside storage',
      ),
  );
  private readonly diskMotion: Timer;

  constructor(
    scheduler: Scheduler,
    controls: Controls,
    private readonly storageSize: number,
    wake: () => void,
  ) {
    this.tapes = new Map(
      TAPES.map((name) => [
        name,
        new TapeDrive(scheduler, controls, { ...UNISERVO, name, onStopped: wake }),
      ]),
    );
    this.disk = new Drum(scheduler, {
      name: 'disk',
      wordBits: 36,
      bands: 128,
      wordsPerBand: 8192,
      turnTime: MINUTE / 3600,
    });
    this.diskMotion = scheduler.timer('disk', () => {
      this.disk.end();
      wake();
    });
  }

  get isQuiet(): boolean {
    return this.state.transfers.length === 0;
  }

  /** The words move at once; the packet's status changes when the unit has had its time. */
  begin(caller: Caller, packet: number): boolean {
    const name = textOfWords(caller.words(packet, 2)).trim();
    const unit = name.toLowerCase();
    const drive = this.tapes.get(unit);
    if (!drive && unit !== 'disk')
      throw new ProgramError(`the packet names "${name}"; the files are TAPE1 to TAPE4, and DISK`);
    if (this.isMoving(unit)) return false;
    const [heading = 0, access = 0, position = 0] = caller.words(packet + 3, 3);
    const code = bitsOf(heading, 24, 6);
    if (drive && code === FUNCTIONS.sense) {
      caller.store(packet + 3, [statusWord(readinessOf(drive), code)]);
      return true;
    }
    const buffer = { address: lowerOf(access), count: bitsOf(access, 18, 16) };
    const { status, moved } = drive
      ? onTape(drive, code, caller, buffer)
      : this.onDisk(position, code, caller, buffer);
    caller.store(packet + 3, [statusWord(STATUS.inProgress, code)]);
    const word = statusWord(status, code) + moved;
    this.state.transfers = [
      ...this.state.transfers,
      { unit, address: caller.absolute(packet + 3), word },
    ];
    return true;
  }

  /** Gives the status words that are now due. */
  takeFinished(): Transfer[] {
    const { transfers } = this.state;
    const finished = transfers.filter(({ unit }) => !this.isMoving(unit));
    if (finished.length > 0)
      this.state.transfers = transfers.filter((each) => !finished.includes(each));
    return finished;
  }

  forgetTransfers(): void {
    this.state.transfers = [];
  }

  parts(): PartStates {
    return Object.assign(
      { files: this.state },
      this.disk.parts(),
      ...[...this.tapes.values()].map((each) => each.parts()),
    );
  }

  private isMoving(unit: string): boolean {
    return this.tapes.get(unit)?.isMoving ?? this.diskMotion.isPending;
  }

  private onDisk(
    position: number,
    code: number,
    caller: Caller,
    { address, count }: Buffer,
  ): Outcome {
    const { disk } = this;
    if (code !== FUNCTIONS.write && code !== FUNCTIONS.read) throw noSuchFunction('the disk', code);
    if (position + count > disk.size)
      throw new ProgramError(`the disk ends at ${octal(disk.size - 1)}`);
    disk.begin(code === FUNCTIONS.write ? 'write' : 'read', position);
    if (code === FUNCTIONS.write)
      caller.words(address, count).forEach((word, index) => disk.write(position + index, word));
    else
      caller.store(
        address,
        Array.from({ length: count }, (_, index) => disk.read(position + index)),
      );
    this.diskMotion.start(SEEK_TIME + disk.waitFor(position) + count * DISK_WORD_TIME);
    return { status: STATUS.normal, moved: count };
  }
}

interface Buffer {
  readonly address: number;
  readonly count: number;
}

function statusWord(status: number, code: number): number {
  return (status * 64 + code) * 2 ** 24;
}

function readinessOf(drive: TapeDrive): number {
  if (!drive.state.isLoaded) return STATUS.noReel;
  return drive.hasRing ? STATUS.normal : STATUS.noRing;
}

function noSuchFunction(unit: string, code: number): ProgramError {
  return new ProgramError(`${unit} has no function ${octal(code, 2)}`);
}

function onTape(drive: TapeDrive, code: number, caller: Caller, buffer: Buffer): Outcome {
  if (!drive.state.isLoaded) throw new ProgramError(`${drive.label} is not loaded`);
  if (code === FUNCTIONS.read || code === FUNCTIONS.readBackward)
    return readTape(drive, code === FUNCTIONS.read ? 1 : -1, caller, buffer);
  if (code === FUNCTIONS.rewind) {
    drive.rewind();
    return { status: STATUS.normal, moved: 0 };
  }
  if (code !== FUNCTIONS.write && code !== FUNCTIONS.mark) throw noSuchFunction(drive.label, code);
  if (!drive.hasRing) throw new ProgramError(`the reel on ${drive.label} has no write ring`);
  if (drive.isOffTheEnd) throw new ProgramError(`${drive.label} has run out of tape`);
  const words = code === FUNCTIONS.write ? caller.words(buffer.address, buffer.count) : undefined;
  if (words?.length === 0) throw new ProgramError('a block on tape has at least one word');
  drive.write(words ? recordOf(words) : 'mark');
  return {
    status: drive.isPastEndMarker ? STATUS.endOfTape : STATUS.normal,
    moved: words?.length ?? 0,
  };
}

function readTape(
  drive: TapeDrive,
  direction: 1 | -1,
  caller: Caller,
  { address, count }: Buffer,
): Outcome {
  const block = drive.pass(direction);
  if (block === undefined) return { status: STATUS.endOfTape, moved: 0 };
  if (block === 'mark') return { status: STATUS.endOfFile, moved: 0 };
  const words = wordsOfRecord(block, direction).slice(0, count);
  caller.store(address, words);
  return { status: STATUS.normal, moved: words.length };
}
