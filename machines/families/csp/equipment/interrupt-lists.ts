// The four circular lists in which the communications channel tables its interrupt words.
import { bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { Check, field, Fixed, type Storage, withField } from '../processor/storage.ts';

/** The bits of a format 3 word. */
export const Detail = {
  BUFFER_DONE: 0x8000,
  REFUSED: 0x4000,
  WRAP_AROUND: 0x0100,
  ADDRESS_ERROR: 0x0040,
  DATA_PARITY: 0x0010,
} as const;
export const ERROR_LIST = 3;
const FORMAT_3 = 0x10000;
const FREE_BIT = 1;

export type Outcome = 'stored' | 'full' | 'error';

/** Format 1 has the address of the character that a message discipline word picked out. */
export function characterWord(position: number, x: number, address: number): number {
  return (position << 24) | (x << 17) | address;
}

/** Format 2 has the timer's R and C as a break began or ended. */
export function breakWord(position: number, x: number, timer: number): number {
  return (1 << 31) | characterWord(position, x, timer & 0xffff);
}

export function statusWord(position: number, x: number, details: number): number {
  return (1 << 31) | characterWord(position, x, FORMAT_3 | details);
}

export class InterruptLists {
  /** The status halfword of the I/O A interrupt that is requested, if one is. */
  readonly state = stateOf({ request: bits(1).orNull() });

  constructor(
    private readonly storage: Storage,
    private readonly base: () => number,
  ) {}

  add(list: number, word: number): Outcome {
    const { storage, state } = this;
    const controlAddress = Fixed.LISTS + 4 * list;
    const control = storage.word(controlAddress);
    const [place, left] = [field(control, 0, 8), field(control, 8, 8)];
    const address = this.base() + 4 * place;
    const isFitted = storage.refusal(address, 4, 0) === Check.None;
    const isFree = isFitted && field(storage.word(address), FREE_BIT) === 1;
    state.request = (state.request ?? 0) | Number(!isFree);
    if (!isFree) return isFitted ? 'full' : 'error';
    storage.setWord(address, word);
    const stepped = withField(withField(control, 0, 8, place + 1), 8, 8, left - 1);
    storage.setWord(controlAddress, left === 1 ? withField(control, 0, 16, control) : stepped);
    storage.setByte(Fixed.LEVELS, storage.bytes[Fixed.LEVELS]! | (0x80 >> list));
    return 'stored';
  }
}
