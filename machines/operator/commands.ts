// The commands of the operator language. A job in hand is stored with its machine, so those that
// reach a station are described by shapes.
import type { TranslationOptions } from '../core/language.ts';
import { MOST_CARDS, SOURCE_LIMIT } from '../basics/limits.ts';
import {
  COUNT,
  FLAG,
  oneOf,
  pairOf,
  real,
  record,
  sealed,
  tableOf,
  text,
  type ValueOf,
  variants,
  whole,
} from '../basics/shape.ts';
import type { FormatChoice } from '../media/cards/card-file.ts';
import { MEDIUM, PAPER_LOOP } from '../media/shapes.ts';
import { PROGRAM } from './program.ts';

/** In a report of the debugger's. */
export const MOST_ROWS = 10_000;

/** Anything that a line of a job can hold. */
export const WORDS = text(SOURCE_LIMIT.bytes);
export const OPTIONS = tableOf(WORDS, 100);
const WORDS_IF_ANY = WORDS.optional();
const CARD_NUMBER = real(1, Infinity);

/** Commands that read files. `prepare` turns each into a `load`. */
export type FileCommand =
  | {
      readonly verb: 'attach';
      readonly unit: string;
      readonly file: string;
      readonly choice: FormatChoice;
      /** The first and last cards wanted, from 1. */
      readonly cards?: readonly [number, number];
    }
  | {
      readonly verb: 'assemble';
      readonly files: readonly { readonly file: string; readonly language: string | undefined }[];
      readonly options: TranslationOptions;
    };

const DEBUG_COMMANDS = [
  record({ verb: oneOf('deposit'), where: WORDS, value: WORDS }),
  record({ verb: oneOf('examine'), where: WORDS }),
  record({ verb: oneOf('expect'), what: WORDS, value: WORDS }),
  record({ verb: oneOf('break', 'watch', 'until'), address: WORDS }),
  record({ verb: oneOf('nobreak'), address: WORDS_IF_ANY }),
  record({ verb: oneOf('pause', 'next', 'statement') }),
  record({ verb: oneOf('show'), name: WORDS_IF_ANY }),
  // With an address, `back` goes to the last store there.
  record({
    verb: oneOf('back'),
    count: COUNT,
    address: WORDS_IF_ANY,
    isByStatement: FLAG.optional(),
  }),
  record({ verb: oneOf('seek'), count: COUNT }),
  record({ verb: oneOf('list'), count: whole(0, MOST_ROWS), address: WORDS_IF_ANY }),
  record({ verb: oneOf('trace', 'profile'), count: whole(0, MOST_ROWS) }),
] as const;

export type DebugCommand = ValueOf<(typeof DEBUG_COMMANDS)[number]>;

const DEBUG_VERBS: Readonly<Record<DebugCommand['verb'], 'looks' | 'changes' | 'runs'>> = {
  examine: 'looks',
  expect: 'looks',
  list: 'looks',
  show: 'looks',
  trace: 'looks',
  profile: 'looks',
  deposit: 'changes',
  break: 'changes',
  watch: 'changes',
  nobreak: 'changes',
  pause: 'changes',
  back: 'changes',
  seek: 'changes',
  next: 'runs',
  statement: 'runs',
  until: 'runs',
};

export function isDebugCommand(command: Command): command is DebugCommand {
  return Object.hasOwn(DEBUG_VERBS, command.verb);
}

export function effectOf({ verb }: DebugCommand): 'looks' | 'changes' | 'runs' {
  return DEBUG_VERBS[verb];
}

/** Addresses and values stay as typed, because only the machine knows its radix. */
export const STATION_COMMAND = variants(
  'verb',
  record({ verb: oneOf('machine'), id: WORDS, options: OPTIONS }),
  record({
    verb: oneOf('load'),
    unit: WORDS,
    name: WORDS,
    medium: sealed(MEDIUM),
    /** If it was assembled just now. */
    program: PROGRAM.optional(),
  }),
  // Loads what an earlier `save` of the same job saved.
  record({
    verb: oneOf('reload'),
    unit: WORDS,
    file: WORDS,
    cards: pairOf(CARD_NUMBER, CARD_NUMBER).optional(),
  }),
  record({ verb: oneOf('blanks'), unit: WORDS, count: whole(0, MOST_CARDS) }),
  record({ verb: oneOf('detach'), unit: WORDS }),
  record({ verb: oneOf('move'), from: WORDS, to: WORDS }),
  record({
    verb: oneOf('save'),
    unit: WORDS,
    file: WORDS,
    choice: record({ format: WORDS_IF_ANY, code: WORDS_IF_ANY, usualCode: WORDS_IF_ANY }),
  }),
  record({ verb: oneOf('loop'), unit: WORDS, loop: PAPER_LOOP }),
  record({ verb: oneOf('press'), control: WORDS }),
  record({ verb: oneOf('set'), control: WORDS, value: WORDS }),
  record({ verb: oneOf('type'), text: WORDS, unit: WORDS_IF_ANY }),
  record({ verb: oneOf('boot'), unit: WORDS_IF_ANY }),
  record({ verb: oneOf('go'), address: WORDS_IF_ANY }),
  record({ verb: oneOf('step'), count: COUNT }),
  record({ verb: oneOf('echo'), text: WORDS }),
  ...DEBUG_COMMANDS,
);

export type StationCommand = ValueOf<typeof STATION_COMMAND>;

export type Command = FileCommand | StationCommand;

/** A command and where it came from, as `file:line`; empty for one that nobody typed. */
export interface Placed<Kind extends Command = Command> {
  readonly place: string;
  readonly command: Kind;
}
