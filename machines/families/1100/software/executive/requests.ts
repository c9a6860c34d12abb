// The executive requests, by name.
import { MILLISECOND } from '../../../../core/scheduler.ts';
import { REQUEST_NUMBERS } from '../../processor/1100-60/design.ts';
import { ASCII, SIX_BIT, textOfWords, wordsOfText } from '../../processor/fieldata.ts';
import { FIRST_A, isNegative, lowerOf, upperOf, wordOf } from '../../processor/word.ts';
import { clockText, DATE, dateText, millisecondsOfDay } from '../runs/clock.ts';
import { errorExitOf } from '../walk-back.ts';
import { CONTINGENCY_REGISTER, MOST_ACTIVITIES } from './activities.ts';
import { ProgramError } from './caller.ts';
import { controlStatement, fileItem, options, runTable, setRunCondition } from './run-requests.ts';
import {
  print,
  printControl,
  promptAndRead,
  punch,
  read,
  type Request,
  snapshot,
} from './symbionts.ts';

const LONGEST_MESSAGE = 80;
const LONGEST_WAIT_MS = 30_000;

/** Word 1 of the packet has the length and address of a message; word 2 those of a reply, or 0. */
const message: Request = (caller, { site, seats }) => {
  const { state } = caller.seat;
  const packet = lowerOf(caller.a0);
  const [, output = 0, input = 0] = caller.words(packet, 3);
  if (state.stage === 0) {
    const isAsked = seats.some(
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
  return state.stage === 1 && files.isQuiet(caller.partition);
};

/** A1 has the milliseconds. The activity then gives up its turn, as it may be waiting for another. */
const timedWait: Request = ({ seat, partition }) => {
  const { state, alarm } = seat;
  const asked = seat.processor.register(FIRST_A + 1);
  if (state.stage === 0)
    alarm.start(isNegative(asked) ? 0 : Math.min(asked, LONGEST_WAIT_MS) * MILLISECOND);
  state.stage = 1;
  if (alarm.isPending) return false;
  state.request = null;
  partition.activities.rotate(seat);
  return true;
};

const fork: Request = ({ seat, a0, partition: { activities } }) => {
  if (activities.count >= MOST_ACTIVITIES)
    throw new ProgramError(`a program has at most ${MOST_ACTIVITIES} activities`);
  activities.add({ ...seat.activity(), p: lowerOf(a0) });
  return true;
};

function resize(direction: 1 | -1): Request {
  return ({ a0, partition: { banks, activities } }) => {
    if (!banks.resize(lowerOf(a0), direction))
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

const exit: Request = ({ seat, partition }) => {
  if (partition.activities.count === 1) partition.takeDump(seat);
  partition.activities.end(seat);
  return true;
};

/** A compiled program has printed its own account, which needs no registers after it. */
const errorExit: Request = (caller, machine) => {
  const { seat, partition, run } = caller;
  const account = errorExitOf(seat.peek);
  if (!account) return abort('ERR$')(caller, machine);
  run.noteFailure(account.cause);
  partition.takeDump(seat);
  machine.supervisor.endProgram(partition);
  return true;
};

const BY_NAME: Readonly<Record<keyof typeof REQUEST_NUMBERS, Request>> = {
  IO$: (caller, { files }) => files.begin(caller, lowerOf(caller.a0)),
  IOW$: transferAndWait,
  WAIT$: ({ partition }, { files }) => files.isQuiet(partition),
  TWAIT$: timedWait,
  COM$: message,
  EXIT$: exit,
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
  TREAD$: promptAndRead,
  PRINT$: print(SIX_BIT),
  APRINT$: print(ASCII),
  PRTCN$: printControl(SIX_BIT),
  APRTCN$: printControl(ASCII),
  PUNCH$: punch(SIX_BIT),
  APUNCH$: punch(ASCII),
  SNAP$: snapshot,
  DATE$: (caller, { now }) => caller.answer(...wordsOfText(dateText('') + clockText(now, ''))),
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
  CSF$: controlStatement,
  OPT$: options,
  FITEM$: fileItem,
  PCT$: runTable,
  SETC$: setRunCondition,
  COND$: (caller) => caller.answer(caller.run.state.condition),
};

export const REQUESTS: ReadonlyMap<number, Request> = new Map(
  Object.entries(REQUEST_NUMBERS).map(([name, number]) => [
    number,
    BY_NAME[name as keyof typeof BY_NAME],
  ]),
);
