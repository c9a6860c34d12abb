// The executive requests. Each gives true when it is done, and is otherwise tried again later.
import { MILLISECOND } from '../../../../core/scheduler.ts';
import {
  ASCII,
  cardOfText,
  type CharacterSet,
  SIX_BIT,
  textOfCard,
  textOfWords,
  wordsOfText,
} from '../../processor/fieldata.ts';
import { bitsOf, lowerOf, upperOf, wordOf } from '../../processor/word.ts';
import { errorExitOf } from '../walk-back.ts';
import { CONTINGENCY_REGISTER, MOST_ACTIVITIES } from './activities.ts';
import { type Caller, ProgramError } from './caller.ts';
import { REQUEST_NUMBERS } from '../../processor/1100-60/design.ts';
import type { Installation } from './installation.ts';

type Request = (caller: Caller, machine: Installation) => boolean;

/** Emulated time is the only clock, so the day is always that of the announcement. */
const DATE = { month: 6, day: 5, year: 79 };
const FIRST_MILLISECOND = 9 * 3600 * 1000;
const MILLISECONDS_IN_A_DAY = 24 * 3600 * 1000;
const LONGEST_MESSAGE = 80;

function millisecondsOfDay(now: number): number {
  return (FIRST_MILLISECOND + Math.floor(now / MILLISECOND)) % MILLISECONDS_IN_A_DAY;
}

function pairs(numbers: readonly number[], separator = ''): string {
  return numbers.map((each) => String(Math.floor(each)).padStart(2, '0')).join(separator);
}

export function clockText(now: number, separator: string): string {
  const seconds = millisecondsOfDay(now) / 1000;
  return pairs([seconds / 3600, (seconds / 60) % 60, seconds % 60], separator);
}

function imageOf(caller: Caller, set: CharacterSet, columns: number): string {
  const count = Math.min(bitsOf(caller.a0, 18, 6), Math.ceil((columns * set.bits) / 36));
  return textOfWords(caller.words(lowerOf(caller.a0), count), set);
}

function print(set: CharacterSet): Request {
  return (caller, { site }) => {
    if (!site.hasRoomToPrint) return false;
    site.print(imageOf(caller, set, 132), bitsOf(caller.a0, 24, 12));
    return true;
  };
}

function punch(set: CharacterSet): Request {
  return (caller, { site }) => site.punchCard(cardOfText(imageOf(caller, set, 80)));
}

/** A control card ends the data, and stays for the executive unless it is @EOF. */
function read(set: CharacterSet): Request {
  return (caller, { site, executive }) => {
    const card = site.nextCard();
    if (card === undefined) return false;
    const text = card === null ? '@' : textOfCard(card);
    if (!text.startsWith('@') || text.startsWith('@EOF')) executive.useCard();
    if (text.startsWith('@')) {
      if (upperOf(caller.a0) === 0)
        throw new ProgramError('the data has ended, and A0 gives no address to go to');
      caller.seat.processor.state.p = upperOf(caller.a0);
      return caller.answer(0);
    }
    caller.store(lowerOf(caller.a0), wordsOfText(text, set));
    return caller.answer(Math.max(1, wordsOfText(text.trimEnd(), set).length));
  };
}

/** Word 1 of the packet has the length and address of a message; word 2 those of a reply, or 0. */
const message: Request = (caller, { site, activities }) => {
  const { state } = caller.seat;
  const packet = lowerOf(caller.a0);
  const [, output = 0, input = 0] = caller.words(packet, 3);
  if (state.stage === 0) {
    const isAsked = activities.seats.some(
      (seat) => seat.state.request === state.request && seat.state.stage > 0,
    );
    if (isAsked || site.console.isPrinting || site.console.isOutOfPaper) return false;
    const length = Math.min(upperOf(output), LONGEST_MESSAGE);
    const words = caller.words(lowerOf(output), Math.ceil(length / 6));
    if (length > 0 || upperOf(input) === 0) site.say(textOfWords(words).slice(0, length));
    if (upperOf(input) === 0) return true;
    site.ask();
    state.stage = 1;
  }
  const reply = site.reply?.slice(0, upperOf(input));
  if (reply === undefined) return false;
  caller.store(lowerOf(input), wordsOfText(reply.padEnd(upperOf(input))));
  caller.store(packet, [reply.length]);
  return true;
};

const transferAndWait: Request = (caller, { files }) => {
  const { state } = caller.seat;
  if (state.stage === 0 && files.begin(caller, lowerOf(caller.a0))) state.stage = 1;
  return state.stage === 1 && files.isQuiet;
};

const fork: Request = (caller, { activities }) => {
  if (activities.count >= MOST_ACTIVITIES)
    throw new ProgramError(`a program has at most ${MOST_ACTIVITIES} activities`);
  activities.add({ ...caller.seat.activity(), p: lowerOf(caller.a0) });
  return true;
};

function resize(direction: 1 | -1): Request {
  return (caller, { banks, activities }) => {
    if (!banks.resize(lowerOf(caller.a0), direction))
      throw new ProgramError('MCORE$ asks for more storage than is free');
    for (const seat of activities.seats) seat.mapBanks();
    return true;
  };
}

function abort(name: string): Request {
  return () => {
    throw new ProgramError(`the program has called ${name}`);
  };
}

/** A compiled program has printed its own account, which needs no dump after it. */
const errorExit: Request = (caller, machine) => {
  const exit = errorExitOf(caller.seat.peek);
  if (!exit) return abort('ERR$')(caller, machine);
  machine.executive.noteFailure(exit.cause);
  machine.supervisor.endProgram();
  return true;
};

const BY_NAME: Readonly<Record<keyof typeof REQUEST_NUMBERS, Request>> = {
  IO$: (caller, { files }) => files.begin(caller, lowerOf(caller.a0)),
  IOW$: transferAndWait,
  WAIT$: (_caller, { files }) => files.isQuiet,
  COM$: message,
  EXIT$: ({ seat }, { activities }) => {
    activities.end(seat);
    return true;
  },
  ABORT$: abort('ABORT$'),
  EABT$: abort('EABT$'),
  ERR$: errorExit,
  IALL$: ({ seat, a0 }) => {
    seat.processor.setRegister(CONTINGENCY_REGISTER, lowerOf(a0));
    return true;
  },
  FORK$: fork,
  READ$: read(SIX_BIT),
  AREAD$: read(ASCII),
  PRINT$: print(SIX_BIT),
  APRINT$: print(ASCII),
  PUNCH$: punch(SIX_BIT),
  APUNCH$: punch(ASCII),
  DATE$: (caller, { now }) =>
    caller.answer(...wordsOfText(pairs(Object.values(DATE)) + clockText(now, ''))),
  TIME$: (caller, { now }) => caller.answer(millisecondsOfDay(now)),
  TDATE$: (caller, { now }) =>
    caller.answer(
      wordOf(
        (DATE.month * 64 + DATE.day) * 64 + DATE.year - 64,
        Math.floor(millisecondsOfDay(now) / 1000),
      ),
    ),
  MCORE$: resize(1),
  LCORE$: resize(-1),
};

export const REQUESTS: ReadonlyMap<number, Request> = new Map(
  Object.entries(REQUEST_NUMBERS).map(([name, number]) => [
    number,
    BY_NAME[name as keyof typeof BY_NAME],
  ]),
);
