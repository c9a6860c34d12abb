// The classes of interrupt, and the words of fixed storage that belong to them.
import { bits, oneOf, record, type ValueOf } from '../../../basics/shape.ts';
import { ADDRESS, field, Fixed, type Storage } from './storage.ts';

/** In the order of their places in fixed storage. */
const CLASSES = ['I/O A', 'I/O B', 'timer', 'supervisor call', 'check'] as const;
export type InterruptClass = (typeof CLASSES)[number];

const NEW_PSW = 0x04;
const STATUS = 0x40;

export const TROUBLE = record({
  /** "abnormal" needs SYSTEM CLEAR; the others go on from the new PSW. */
  kind: oneOf('no handler', 'stop on error', 'abnormal'),
  source: oneOf(...CLASSES, 'watchdog'),
  code: bits(16),
  address: ADDRESS,
});
export type Trouble = ValueOf<typeof TROUBLE>;

/** Stores the status, the code and the old PSW, and gives the new PSW. */
export function exchangePsw(
  storage: Storage,
  source: InterruptClass,
  statusAndCode: number,
  old: number,
): number {
  const offset = 8 * CLASSES.indexOf(source);
  storage.setWord(STATUS + offset, statusAndCode);
  storage.setWord(STATUS + offset + 4, old);
  return storage.word(NEW_PSW + offset);
}

/** The timer word is T, a halfword, and then the bytes R and C. Gives true as C runs out. */
export function countDown(storage: Storage): boolean {
  const word = storage.word(Fixed.TIMER);
  const [total, reload, count] = [field(word, 0, 16), field(word, 16, 8), field(word, 24, 8)];
  if (count === 1) storage.setWord(Fixed.TIMER, ((total + 1) << 16) | (reload << 8) | reload);
  else if (reload !== 0 || count !== 0) storage.setByte(Fixed.TIMER + 3, count - 1);
  return count === 1;
}
