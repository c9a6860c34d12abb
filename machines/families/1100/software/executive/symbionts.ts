// The requests for a run's cards and print. At the terminal, those are its keyboard and display.
import {
  cardOfText,
  type CharacterSet,
  SIX_BIT,
  textOfCard,
  textOfWords,
  wordsOfText,
} from '../../processor/fieldata.ts';
import { bitsOf, lowerOf, octal, upperOf } from '../../processor/word.ts';
import { PROMPT } from '../runs/run-stream.ts';
import { type Caller, ProgramError } from './caller.ts';
import { registerDump } from './faults.ts';
import type { Installation } from './installation.ts';

/** Gives true when it is done, and is otherwise tried again later. */
export type Request = (caller: Caller, machine: Installation) => boolean;

const PRINT_COLUMNS = 132;
const CARD_COLUMNS = 80;
const WORDS_IN_A_ROW = 4;
const MOST_CONTROL_WORDS = 63;

/** `word` has a count and an address in its lower 24 bits. */
function imageOf(caller: Caller, word: number, set: CharacterSet, columns: number): string {
  const count = Math.min(bitsOf(word, 18, 6), Math.ceil((columns * set.bits) / 36));
  return textOfWords(caller.words(lowerOf(word), count), set);
}

function printImage(caller: Caller, word: number, set: CharacterSet): boolean {
  const { pages } = caller.run;
  if (!pages.hasRoom) return false;
  pages.print(imageOf(caller, word, set, PRINT_COLUMNS), bitsOf(word, 24, 12));
  return true;
}

/** A control card ends the data, and stays for the executive unless it is @EOF. */
function readImage(caller: Caller, word: number, set: CharacterSet, prompt = PROMPT): boolean {
  const { run } = caller;
  const card = run.nextData(prompt);
  if (card === undefined) return false;
  const text = card === null ? '@' : textOfCard(card);
  const isControl = text.startsWith('@') && !run.input.isData;
  if (!isControl || text.startsWith('@EOF')) run.useCard();
  if (isControl) {
    if (upperOf(word) === 0)
      throw new ProgramError('the data has ended, and A0 gives no address to go to');
    caller.seat.processor.state.p = upperOf(word);
    return caller.answer(0);
  }
  caller.store(lowerOf(word), wordsOfText(text, set));
  return caller.answer(Math.max(1, wordsOfText(text.trimEnd(), set).length));
}

export function print(set: CharacterSet): Request {
  return (caller) => printImage(caller, caller.a0, set);
}

export function read(set: CharacterSet): Request {
  return (caller) => readImage(caller, caller.a0, set);
}

export function punch(set: CharacterSet): Request {
  return (caller, { site }) =>
    site.punchCard(cardOfText(imageOf(caller, caller.a0, set, CARD_COLUMNS)));
}

/** The packet has the words for PRINT$ and READ$. At the keyboard, the first is the prompt. */
export const promptAndRead: Request = (caller) => {
  const { run, seat } = caller;
  const [output = 0, input = 0] = caller.words(lowerOf(caller.a0), 2);
  if (run.isDemand) {
    const prompt = imageOf(caller, output, SIX_BIT, PRINT_COLUMNS).trimEnd();
    return readImage(caller, input, SIX_BIT, prompt + PROMPT);
  }
  if (seat.state.stage === 0 && printImage(caller, output, SIX_BIT)) seat.state.stage = 1;
  return seat.state.stage === 1 && readImage(caller, input, SIX_BIT);
};

function controlPrinting({ run: { pages } }: Caller, order: string): void {
  const [letter, ...fields] = order.split(',');
  const numbers = fields.map((field) => (/^ *\d{1,4} *$/.test(field) ? Number(field) : NaN));
  const [first = NaN, second = NaN, third = NaN] = numbers;
  if (letter === 'H')
    pages.setHeading(fields[0]?.includes('N') ? null : fields.slice(2).join(','), second);
  else if (letter === 'L' && first >= 0) pages.spaceTo(Math.max(1, first));
  else if (letter === 'M' && first + second + third >= 0) pages.setMargins(first, second, third);
  else
    throw new ProgramError(
      `PRTCN$ takes H,options,page,text or L,line or M,length,top,bottom, not "${order}"`,
    );
}

/** A0 has the words and address of orders, with periods between them. */
export function printControl(set: CharacterSet): Request {
  return (caller) => {
    if (!caller.run.pages.hasRoom) return false;
    const count = Math.min(upperOf(caller.a0), MOST_CONTROL_WORDS);
    const orders = textOfWords(caller.words(lowerOf(caller.a0), count), set).toUpperCase();
    for (const order of orders.split('.').map((each) => each.replace(/@+$/, '').trim()))
      if (order !== '') controlPrinting(caller, order);
    return true;
  };
}

/** The packet has a name; bits for X, A and R, with a count and an address; and the caller's A0. */
export const snapshot: Request = (caller) => {
  const { pages } = caller.run;
  if (!pages.hasRoom) return false;
  const [name = 0, request = 0, a0 = 0] = caller.words(lowerOf(caller.a0), 3);
  const words = caller.words(lowerOf(request), bitsOf(request, 18, 15));
  const { processor } = caller.seat;
  caller.answer(a0);
  pages.print(`SNAP ${textOfWords([name])} AT ${octal(processor.state.origin)}`, 2);
  for (const line of registerDump(processor))
    if (bitsOf(request, 35 - 'XAR'.indexOf(line[0]!), 1)) pages.print(line);
  for (let first = 0; first < words.length; first += WORDS_IN_A_ROW) {
    const row = words.slice(first, first + WORDS_IN_A_ROW).map((word) => octal(word, 12));
    pages.print(`${octal(lowerOf(request) + first)}  ${row.join(' ')}`);
  }
  return true;
};
