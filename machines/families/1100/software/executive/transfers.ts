// What each function of IO$ does on a tape, on the scratch words, and on a file.
import type { Drum } from '../../../../devices/drum.ts';
import type { TapeDrive } from '../../../../devices/tape-drive.ts';
import { recordOf, wordsOfRecord } from '../../equipment/tapes.ts';
import { FUNCTION_CODES } from '../../processor/1100-60/design.ts';
import { wordsOfText } from '../../processor/fieldata.ts';
import { bitsOf, octal } from '../../processor/word.ts';
import { type File, recordAt, recordCount, recordOfWords, withRecords } from '../filing/file.ts';
import { NoRoom, WORDS_IN_A_SPACE } from '../filing/store.ts';
import { type Caller, ProgramError } from './caller.ts';

const { W$, WEF$, R$, RB$, REW$, MF$, MB$ } = FUNCTION_CODES;
export const SENSE = 0o50;
export const STATUS = {
  normal: 0,
  endOfFile: 1,
  endOfTape: 2,
  noReel: 3,
  noRing: 4,
  inProgress: 0o40,
} as const;

const DIRECTIONS: Readonly<Record<number, 1 | -1>> = { [R$]: 1, [RB$]: -1, [MF$]: 1, [MB$]: -1 };
const SECTOR_WORDS = 28;
/** S1 of the packet's word 5 says what the rest of it is, for a file. */
const PLACE = { sector: 0, nextRecord: 1, record: 2 } as const;

export interface Order {
  readonly caller: Caller;
  readonly code: number;
  readonly address: number;
  readonly count: number;
  readonly position: number;
}

export interface Outcome {
  readonly status: number;
  readonly moved: number;
}

const DONE: Outcome = { status: STATUS.normal, moved: 0 };

function noSuchFunction(unit: string, code: number): ProgramError {
  return new ProgramError(`${unit} has no function ${octal(code, 2)}`);
}

/** `block` is in the order in which it passes the head. */
function deliver(order: Order, block: readonly number[] | 'mark' | undefined): Outcome {
  if (block === undefined) return { status: STATUS.endOfTape, moved: 0 };
  if (block === 'mark') return { status: STATUS.endOfFile, moved: 0 };
  const words = order.code === R$ || order.code === RB$ ? block.slice(0, order.count) : [];
  order.caller.store(order.address, words);
  return { status: STATUS.normal, moved: words.length };
}

/** Undefined for a file mark. */
function blockToWrite({ caller, code, address, count }: Order, unit: string): number[] | undefined {
  if (code !== W$ && code !== WEF$) throw noSuchFunction(unit, code);
  if (code === W$ && count === 0) throw new ProgramError('a block on tape has at least one word');
  return code === W$ ? caller.words(address, count) : undefined;
}

export function onTape(drive: TapeDrive, order: Order): Outcome {
  if (!drive.state.isLoaded) throw new ProgramError(`${drive.label} is not loaded`);
  const direction = DIRECTIONS[order.code];
  if (direction) {
    const block = drive.pass(direction);
    return deliver(order, typeof block === 'object' ? wordsOfRecord(block, direction) : block);
  }
  if (order.code === REW$) {
    drive.rewind();
    return DONE;
  }
  const words = blockToWrite(order, drive.label);
  if (!drive.hasRing) throw new ProgramError(`the reel on ${drive.label} has no write ring`);
  if (drive.isOffTheEnd) throw new ProgramError(`${drive.label} has run out of tape`);
  drive.write(words ? recordOf(words) : 'mark');
  return {
    status: drive.isPastEndMarker ? STATUS.endOfTape : STATUS.normal,
    moved: words?.length ?? 0,
  };
}

export function onScratch(disk: Drum, { caller, code, address, count, position }: Order): Outcome {
  if (code !== W$ && code !== R$) throw noSuchFunction('the disk', code);
  if (position + count > disk.size)
    throw new ProgramError(`the disk ends at ${octal(disk.size - 1)}`);
  if (code === W$)
    caller.words(address, count).forEach((word, index) => disk.write(position + index, word));
  else
    caller.store(
      address,
      Array.from({ length: count }, (_, index) => disk.read(position + index)),
    );
  return { status: STATUS.normal, moved: count };
}

function write(
  { caller }: Order,
  file: File,
  first: number,
  records: readonly string[],
  rest: 'kept' | 'dropped',
): void {
  if (first > WORDS_IN_A_SPACE)
    throw new NoRoom(`the disk is full: file ${file.name} cannot have a record ${first}`);
  caller.run.files.store.put(withRecords(file, first, records, rest));
}

/** Each sector is a record. One that has not been written is zeros, as far as the file goes. */
function bySectors(file: File, order: Order): Outcome {
  const { caller, code, address, count, position } = order;
  const length = Math.ceil(count / SECTOR_WORDS);
  if (code === R$) {
    const present = Math.max(0, Math.min(length, recordCount(file) - position));
    const words = Array.from({ length: present }, (_, index) => {
      const own = wordsOfText(recordAt(file, position + index)!);
      return Array.from({ length: SECTOR_WORDS }, (_zero, at) => own[at] ?? 0);
    });
    const { moved } = deliver(order, words.flat());
    return { status: present < length ? STATUS.endOfFile : STATUS.normal, moved };
  }
  if (code !== W$) throw noSuchFunction(`file ${file.name}`, code);
  const words = caller.words(address, count);
  const sectors = Array.from({ length }, (_, index) =>
    recordOfWords(words.slice(index * SECTOR_WORDS, (index + 1) * SECTOR_WORDS)),
  );
  write(order, file, position, sectors, 'kept');
  return { status: STATUS.normal, moved: count };
}

/** As on a tape, except that a record written at a given place spares those beyond it. */
function byRecords(file: File, order: Order, given: number | undefined): Outcome {
  const { state } = order.caller.run.files;
  const at = given ?? Math.min(state.positions[file.name] ?? 0, recordCount(file));
  const moveTo = (next: number): unknown =>
    (state.positions = { ...state.positions, [file.name]: next });
  const direction = DIRECTIONS[order.code];
  if (order.code === REW$) {
    moveTo(0);
    return DONE;
  }
  if (!direction) {
    const words = blockToWrite(order, `file ${file.name}`) ?? [];
    write(order, file, at, [recordOfWords(words)], given === undefined ? 'dropped' : 'kept');
    moveTo(at + 1);
    return { status: STATUS.normal, moved: words.length };
  }
  const record = recordAt(file, direction === 1 ? at : at - 1);
  if (record === undefined) return deliver(order, undefined);
  const words = direction === 1 ? wordsOfText(record) : wordsOfText(record).reverse();
  moveTo(at + direction);
  return deliver(order, record === '' ? 'mark' : words);
}

export function onFile(file: File, order: Order): Outcome {
  const kind = bitsOf(order.position, 30, 6);
  if (kind === PLACE.sector) return bySectors(file, order);
  if (kind > PLACE.record) throw new ProgramError(`file ${file.name} has no such address`);
  return byRecords(file, order, kind === PLACE.record ? bitsOf(order.position, 0, 30) : undefined);
}
