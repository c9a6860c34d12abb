// Tape and disk for IO$ and IOW$. In the packet, words 0-1 name the unit or file; word 3 has the
// status (S1), function (S2) and words moved (H2); word 4 a count and buffer; word 5 a disk address.
import type { Controls } from '../../../../core/controls.ts';
import { MINUTE, MILLISECOND, type Scheduler, type Timer } from '../../../../core/scheduler.ts';
import {
  bits,
  COUNT,
  FLAG,
  listOf,
  oneOf,
  record,
  type ValueOf,
} from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { insist, stateOf } from '../../../../core/state.ts';
import { Drum } from '../../../../devices/drum.ts';
import { TapeDrive } from '../../../../devices/tape-drive.ts';
import { tapeKind } from '../../equipment/tapes.ts';
import { FUNCTION_CODES } from '../../processor/1100-60/design.ts';
import { textOfWords } from '../../processor/fieldata.ts';
import { bitsOf, lowerOf, WORD_BITS } from '../../processor/word.ts';
import type { File } from '../filing/file.ts';
import { SCRATCH } from '../runs/assignments.ts';
import { type Caller, ProgramError } from './caller.ts';
import { type Partition, TAPE_UNITS } from './partition.ts';
import { onFile, onScratch, onTape, type Order, type Outcome, SENSE, STATUS } from './transfers.ts';

const UNISERVO = tapeKind(125, 1600, 0.6, 3, 3);
const TAPES = TAPE_UNITS.map((name) => name.toLowerCase());
const SCRATCH_WORDS = { wordBits: 36, bands: 128, wordsPerBand: 8192, turnTime: MINUTE / 3600 };
const SEEK_TIME = 23 * MILLISECOND;
/** The executive buffers a file's records, so that few need a seek. */
const RECORD_TIME = MILLISECOND;
const DISK_WORD_TIME = 2200;

const TRANSFER = record({
  unit: oneOf(...TAPES, 'disk'),
  /** Where word 3 of the packet lies in storage, and what it is to become. */
  address: COUNT,
  word: bits(WORD_BITS),
  isDemand: FLAG.optional(),
});
type Transfer = ValueOf<typeof TRANSFER>;
/** One for each unit, with ample room for those that have ended and are yet to be taken. */
const MOST_TRANSFERS = 64;

function isOf({ kind }: Partition, { isDemand = false }: Transfer): boolean {
  return isDemand === (kind === 'demand');
}

export class Files {
  readonly tapes: ReadonlyMap<string, TapeDrive>;
  readonly disk: Drum;
  /** The run at the terminal has scratch words of its own, under the same arm. */
  readonly demandScratch: Drum;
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
    this.disk = new Drum(scheduler, { ...SCRATCH_WORDS, name: 'disk' });
    this.demandScratch = new Drum(scheduler, { ...SCRATCH_WORDS, name: 'demand scratch' });
    this.diskMotion = scheduler.timer('disk', () => {
      this.disk.end();
      wake();
    });
  }

  isQuiet(partition: Partition): boolean {
    return !this.state.transfers.some((each) => isOf(partition, each));
  }

  /** The words move at once; the packet's status changes when the unit has had its time. */
  begin(caller: Caller, packet: number): boolean {
    const given = textOfWords(caller.words(packet, 2)).trim();
    const { files, isDemand } = caller.run;
    // A FORTRAN unit that has been given nothing else is the tape of its number.
    const name = files.assigned(given) ?? given.replace(/^[1-4]$/, 'TAPE$&');
    const drive = this.tapes.get(name.toLowerCase());
    const file = drive || !files.assigned(given) ? undefined : files.find(given);
    const unit = drive ? name.toLowerCase() : 'disk';
    if (this.isMoving(unit)) return false;
    const [heading = 0, access = 0, position = 0] = caller.words(packet + 3, 3);
    const code = bitsOf(heading, 24, 6);
    const isMissing = !drive && !file && name !== SCRATCH;
    if (isMissing && (code !== SENSE || name !== given))
      throw new ProgramError(
        name === given
          ? `the packet names "${name}"; the files are TAPE1 to TAPE4, and DISK, and those that the run assigns`
          : `${given} stands for file ${name}, and there is no such file`,
      );
    if (code === SENSE) {
      const status = isMissing ? STATUS.noReel : readinessOf(drive);
      caller.store(packet + 3, [statusWord(status, code) + Number(file !== undefined)]);
      return true;
    }
    const order = {
      caller,
      code,
      position,
      address: lowerOf(access),
      count: bitsOf(access, 18, 16),
    };
    const { status, moved } = drive ? onTape(drive, order) : this.onDisk(file, order);
    caller.store(packet + 3, [statusWord(STATUS.inProgress, code)]);
    const word = statusWord(status, code) + moved;
    this.state.transfers = [
      ...this.state.transfers,
      { unit, address: caller.absolute(packet + 3), word, ...(isDemand && { isDemand }) },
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

  forgetTransfers(partition: Partition): void {
    if (this.isQuiet(partition)) return;
    this.state.transfers = this.state.transfers.filter((each) => !isOf(partition, each));
  }

  parts(): PartStates {
    const units = [this.disk, this.demandScratch, ...this.tapes.values()];
    return Object.assign({ files: this.state }, ...units.map((each) => each.parts()));
  }

  private isMoving(unit: string): boolean {
    return this.tapes.get(unit)?.isMoving ?? this.diskMotion.isPending;
  }

  private onDisk(file: File | undefined, order: Order): Outcome {
    const { disk } = this;
    const scratch = order.caller.run.isDemand ? this.demandScratch : disk;
    const outcome = file ? onFile(file, order) : onScratch(scratch, order);
    disk.begin(order.code === FUNCTION_CODES.W$ ? 'write' : 'read', file ? 0 : order.position);
    const access = file ? RECORD_TIME : SEEK_TIME + disk.waitFor(order.position);
    this.diskMotion.start(access + outcome.moved * DISK_WORD_TIME);
    return outcome;
  }
}

function statusWord(status: number, code: number): number {
  return (status * 64 + code) * 2 ** 24;
}

function readinessOf(drive: TapeDrive | undefined): number {
  if (drive && !drive.state.isLoaded) return STATUS.noReel;
  return !drive || drive.hasRing ? STATUS.normal : STATUS.noRing;
}
