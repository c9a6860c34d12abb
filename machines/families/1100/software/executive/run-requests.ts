// The requests by which a program asks about its run, or does what a control card would.
import { InputError } from '../../../../basics/errors.ts';
import { MICROSECOND } from '../../../../core/scheduler.ts';
import { textOfWords, wordsOfText } from '../../processor/fieldata.ts';
import { lowerOf, upperOf } from '../../processor/word.ts';
import type { RunFiles } from '../filing/run-files.ts';
import { WORDS_IN_A_SPACE } from '../filing/store.ts';
import { ASSIGNMENT_CARDS, SCRATCH } from '../runs/assignments.ts';
import { PARTS, setCondition } from '../runs/conditions.ts';
import { controlCardOf } from '../runs/control-card.ts';
import { ProgramError } from './caller.ts';
import { TAPE_UNITS } from './partition.ts';
import type { Request } from './symbionts.ts';

const REFUSED = 2 ** 35;
const WORDS_IN_A_CARD = 14;
const EQUIPMENT = { none: 0, tape: 0o14, disk: 0o36 } as const;
const WORDS_IN_A_TRACK = 1792;
const ITEM_WORDS = 13;
/** The run's table counts time in these, and has the limit and what is used at these places. */
const TIME_UNIT = 200 * MICROSECOND;
const TABLE = { limit: 3, used: 0o13, words: 0o1000 } as const;
const UNITS_IN_A_MINUTE = 300_000;
const USUAL_MINUTES = 60;

/** A0 has the words and address of a control card, and becomes negative if that is refused. */
export const controlStatement: Request = (caller) => {
  const count = Math.min(upperOf(caller.a0), WORDS_IN_A_CARD);
  const line = textOfWords(caller.words(lowerOf(caller.a0), count))
    .slice(0, 80)
    .trimEnd();
  const card = controlCardOf(line);
  const command = ASSIGNMENT_CARDS[card.command];
  if (!command) {
    const known = Object.keys(ASSIGNMENT_CARDS).join(', @');
    throw new ProgramError(`CSF$ takes @${known}, not "${line}"`);
  }
  try {
    command.obey(caller.run, card, []);
  } catch (error) {
    if (error instanceof InputError) return caller.answer(REFUSED);
    throw error;
  }
  return caller.answer(0);
};

/** Bit 25 is A, and bit 0 is Z. */
export const options: Request = (caller) => {
  const letters = new Set(caller.run.state.options.replace(/[^A-Z]/g, ''));
  const bitOf = (letter: string): number => 2 ** ('Z'.charCodeAt(0) - letter.charCodeAt(0));
  return caller.answer([...letters].reduce((word, letter) => word + bitOf(letter), 0));
};

function equipmentOf(files: RunFiles, name: string): keyof typeof EQUIPMENT {
  if (TAPE_UNITS.includes(files.resolved(name))) return 'tape';
  const isAssigned = files.assigned(name) !== undefined && files.find(name) !== undefined;
  return isAssigned || files.resolved(name) === SCRATCH ? 'disk' : 'none';
}

/** A0 has the length and address of a packet, which begins with the name that is asked about. */
export const fileItem: Request = (caller) => {
  const packet = lowerOf(caller.a0);
  const name = textOfWords(caller.words(packet, 2)).trim();
  const { files } = caller.run;
  const own = files.resolved(name);
  const kind = equipmentOf(files, name);
  const [file = '', qualifier = ''] = kind === 'none' ? [] : own.split('*').toReversed();
  const tracks = kind === 'disk' ? Math.floor(WORDS_IN_A_SPACE / WORDS_IN_A_TRACK) : 0;
  const item = [
    ...[file, qualifier].flatMap((each) => wordsOfText(each.padEnd(12).slice(0, 12))),
    EQUIPMENT[kind] * 2 ** 30,
    0,
    tracks,
  ];
  const length = Math.min(upperOf(caller.a0), ITEM_WORDS) - 2;
  caller.store(
    packet + 2,
    Array.from({ length }, (_, index) => item[index] ?? 0),
  );
  return true;
};

/** A0 has the words wanted of the run's table, and where to put them. */
export const runTable: Request = (caller) => {
  const { runId, opening } = caller.run.state;
  const minutes = Number(
    /^\d{1,5}$/.exec(opening.fields.split(',')[3] ?? '')?.[0] ?? USUAL_MINUTES,
  );
  const table = Array.from({ length: TABLE.words }, () => 0);
  table[0] = wordsOfText((runId ?? '').padEnd(6))[0]!;
  table[TABLE.limit] = minutes * UNITS_IN_A_MINUTE;
  table[TABLE.used] = Math.floor(
    Math.max(0, caller.partition.clock.used - opening.used) / TIME_UNIT,
  );
  caller.store(lowerOf(caller.a0), table.slice(0, upperOf(caller.a0)));
  return true;
};

export const setRunCondition: Request = ({ run, a0 }) => {
  setCondition(run, PARTS.T3, a0);
  return true;
};
