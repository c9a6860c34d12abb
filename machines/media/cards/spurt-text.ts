// SPURT source as people keep it: with tabs that mean something, lines longer than a card, and
// characters that Fieldata lacks. These punches of our own carry all that on ordinary cards.
import { checkCardCount } from '../../basics/limits.ts';
import { decodeText, plainPunctuation, splitLines } from '../text.ts';
import { type Card, cardOf, columnsOf, punches } from './card.ts';
import { cardCode, holesFor, NO_CHARACTER } from './codes.ts';
import { describeCharacter, linesOfDeck, TEXT, writeEachLine } from './format-text.ts';
import { type CardContext, type CardFormat, placeOf } from './format.ts';

export const FIELDATA = cardCode('fieldata');
const COLUMNS = 80;
/** In column 1: the other 79 columns carry on the line of the card before. */
const RUNS_ON = punches('12-11-0');
/** With these, rows 1 to 9 spell the number of a character that has no punch. */
const NUMBERED = punches('12-11');
const NUMBER_ROWS = 0o777;
const NOT_EQUAL = punches('0-2-8');

const SAMPLE_BYTES = 64_000;
const SAMPLE_CARDS = 1500;
const SPURT_STATEMENT = new RegExp(
  '(?:^|[\\s#])(?:' +
    [
      '(?:ENT|STR|ADD|SUB|[LR]SH|C[O0]M|BJP|BSK)[.*](?:AQ?|Q|B[0-7])[.*]\\S',
      '(?:TYPET|TYPE-DEC|U-TAG|EX-C[O0]M|EX-FCT|RPL[.*]Y.1|FD[.*]\\d+D?)[.*]',
      'R?JP[.*]\\S{1,40}[.*]ST[O0]P',
      '[O0]RG[.*][0-7]+\\b',
      '(?:[AC]-C[O0]NTR[O0]L|ENDIT)(?:[.*]|\\s*$)',
    ].join('|') +
    ')',
  'i',
);

/** Some statements could be nothing else. One line in twenty is enough. */
function isSpurt(lines: readonly string[]): boolean {
  const written = lines.filter((line) => line.trim() !== '' && !/C[O0]MMENT/i.test(line));
  const found = written.filter((line) => SPURT_STATEMENT.test(line)).length;
  return found > 0 && found * 20 >= written.length;
}

export function isSpurtText(bytes: Uint8Array): boolean {
  return isSpurt(splitLines(plainPunctuation(decodeText(bytes.subarray(0, SAMPLE_BYTES)))));
}

export function isSpurtDeck(cards: readonly Card[]): boolean {
  return isSpurt(spurtLines(cards.slice(0, SAMPLE_CARDS)));
}

function runsOn(card: Card): boolean {
  return card.charCodeAt(0) === RUNS_ON;
}

function holesOf(character: string): number | undefined {
  const number = character.codePointAt(0)!;
  if (character === '≠') return NOT_EQUAL;
  // Fieldata would give a quotation mark the lozenge's holes, and here it must come back as itself.
  if (character === '"') return NUMBERED | number;
  const holes = holesFor(character === '⌑' ? '¤' : character, FIELDATA);
  return holes ?? (number <= NUMBER_ROWS ? NUMBERED | number : undefined);
}

function characterOf(holes: number): string {
  if (holes === NOT_EQUAL) return '≠';
  const isNumbered = (holes & ~NUMBER_ROWS) === NUMBERED;
  return isNumbered
    ? String.fromCharCode(holes & NUMBER_ROWS)
    : (FIELDATA.characterOf.get(holes) ?? NO_CHARACTER);
}

function* typedLines(cards: readonly Card[]): Generator<string> {
  let line: string | undefined;
  for (const card of cards) {
    const text = columnsOf(card).map(characterOf).join('');
    if (line === undefined) line = text;
    else if (runsOn(card)) line += text.slice(1);
    else {
      yield line.trimEnd();
      line = text;
    }
  }
  if (line !== undefined) yield line.trimEnd();
}

/** The lines as they were typed, in capitals. */
export function spurtLines(cards: readonly Card[]): string[] {
  return [...typedLines(cards)];
}

function read(bytes: Uint8Array, { problems }: CardContext): Card[] {
  const cards: Card[] = [];
  let index = 0;
  for (const line of linesOfDeck(bytes)) {
    let columns: number[] = [];
    let column = 0;
    for (const part of line) {
      for (const character of part) {
        if (columns.length === COLUMNS) {
          checkCardCount(cards.push(cardOf(columns)));
          columns = [RUNS_ON];
        }
        const holes = holesOf(character);
        if (holes === undefined)
          problems.add(
            `${placeOf(index, column)}: ${describeCharacter(character)} has no punch; left blank`,
          );
        columns.push(holes ?? 0);
        column++;
      }
    }
    checkCardCount(cards.push(cardOf(columns)));
    index++;
  }
  return cards;
}

function write(cards: readonly Card[], context: CardContext): Iterable<Uint8Array> {
  for (const line of typedLines(cards))
    if (line.includes(NO_CHARACTER)) return TEXT.write(cards, context);
  return writeEachLine(typedLines(cards), (line) => line);
}

/** Takes the place of `TEXT` for a file or deck that is SPURT source. */
export const SPURT_TEXT: CardFormat = { ...TEXT, description: 'SPURT source', read, write };
