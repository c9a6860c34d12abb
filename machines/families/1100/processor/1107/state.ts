// What the 1107 as a whole remembers, apart from its registers and channels.
import {
  below,
  bits,
  COUNT,
  FLAG,
  MESSAGE,
  oneOf,
  record,
  type ValueOf,
  variants,
} from '../../../../basics/shape.ts';
import { TRAP, type Trap } from '../design.ts';
import { WORD_BITS } from '../word.ts';
import { CHANNEL_COUNT, MODE } from '../../equipment/1107/channels.ts';
import { CORE_ADDRESSES } from './core.ts';

/** The manual names these errors but not their addresses, which are our own. */
export const ERROR_ENTRIES: Readonly<Partial<Record<Trap, number>>> = {
  'illegal function': 0o300,
  write: 0o301,
  'characteristic underflow': 0o305,
  'characteristic overflow': 0o306,
  'divide overflow': 0o307,
};

const ADDRESS = below(CORE_ADDRESSES);
const CHANNEL = below(CHANNEL_COUNT);

const FAULT_MEMBERS = {
  trap: TRAP,
  origin: ADDRESS,
  word: bits(WORD_BITS),
  /** The address of a locked-out write. */
  refused: ADDRESS,
};
const FAULT = record(FAULT_MEMBERS);
export type Fault = ValueOf<typeof FAULT>;

const STOP = variants(
  'kind',
  record({ kind: oneOf('operator', 'breakpoint') }),
  record({ kind: oneOf('programmed'), origin: ADDRESS, stops: bits(4) }),
  record({ kind: oneOf('load'), cause: MESSAGE }),
  record({ kind: oneOf('fault'), ...FAULT_MEMBERS }),
);
export type Stop = ValueOf<typeof STOP>;

export const SYSTEM_FIELDS = {
  isOperating: FLAG,
  /** Null while running, and after a clear. */
  stop: STOP.orNull(),
  /** What the processor is resting until: the end of a channel's mode, or an interrupt. */
  rest: record({ mode: MODE, channel: CHANNEL }).or(oneOf('interrupt')).orNull(),
  /** An error whose interrupt comes next. */
  error: FAULT.where(({ trap }) => trap in ERROR_ENTRIES, 'has no interrupt').orNull(),
  isProgramFault: FLAG,
  /** What was wrong with the unit that last ended an operation. */
  trouble: MESSAGE.orNull(),
  loadingChannel: CHANNEL.orNull(),
  lockout: bits(6),
  ticks: COUNT,
  mayPassBreakpoint: FLAG,
};
