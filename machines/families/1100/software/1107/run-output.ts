// A program that prints and punches what the translation of a deck of runs has made, and then ends
// well or in error. Each entry of its table is a word for PRINT$, or a negative one for a card to
// punch, followed by the words themselves.
import type { Card } from '../../../../media/cards/card.ts';
import {
  WORDS_IN_A_BINARY_CARD,
  wordsOfBinaryCard,
  wordsOfText,
} from '../../processor/fieldata.ts';
import { wordOf } from '../../processor/word.ts';
import type { Element } from '../linker/element.ts';
import { DESCRIPTOR_MARK } from '../walk-back.ts';
import { assembledOnce } from './resident.ts';

/** Leaves room in the smallest storage. */
export const MOST_TABLE_WORDS = 6000;
const PRINT_COLUMNS = 128;
const LONGEST_CAUSE = 120;
const TO_PUNCH = 0o4000;

const program = assembledOnce(
  `
          AXR$
$(1)
GO        LX,U  X1,TABLE
NEXT      LA    A4,0,X1
          AX,U  X1,1
          JZ    A4,DONE
          SA    A4,LINE
          SX,H2 X1,LINE
          JN    A4,PUNCH
          LMJ   X11,PRINT$
LINE      +     0
PAST      LA,S3 A4,LINE
          AX    X1,A4
          J     NEXT
PUNCH     LA    A1,BINARY
          LA    A2,BLANK$
          LA,U  A3,4
          LMJ   X10,UNIT$
          SX,H2 X1,CARD
AGAIN     LA    A1,SEND
          LA    A2,CARD
          LMJ   X10,UNIT$
          TNE,U A0,040
          J     PAST
          LMJ   X10,ATTEN$
          J     AGAIN
. THE CAUSE OF A FAILURE, IF ANY, FOLLOWS THE TABLE.
DONE      TNZ   0,X1
          J     MEXIT$
          LA,U  A0,0,X1
          LA    A1,MARK
          LA,U  A3,0
          J     MERR$
BINARY    +     1,$+1
          +     0150000,0
SEND      +     1,$+1
          +     0120000,0
CARD      +     ${WORDS_IN_A_BINARY_CARD},0
MARK      +     0${DESCRIPTOR_MARK.toString(8)}
          END   GO`,
  ['TABLE', 'PRINT$', 'BLANK$', 'UNIT$', 'ATTEN$', 'MEXIT$', 'MERR$'],
);

function entry(spacing: number, words: readonly number[]): number[] {
  return [wordOf(spacing * 64 + words.length, 0), ...words];
}

export function lineEntry(line: string, spacing: number): number[] {
  return entry(spacing, wordsOfText(line.slice(0, PRINT_COLUMNS).trimEnd() || ' '));
}

export function cardEntry(card: Card): number[] {
  return entry(TO_PUNCH, wordsOfBinaryCard(card));
}

export function outputProgram(table: readonly number[], failure = ''): Element[] {
  const cause = wordsOfText(failure.toUpperCase().slice(0, LONGEST_CAUSE));
  const words = [...table, 0, ...cause, 0].map((bits, offset) => ({
    offset,
    bits,
    relocations: [],
  }));
  const data: Element = {
    sections: [{ counter: 0, group: 'bank 2', commonName: '', first: 0, end: words.length, words }],
    definitions: [{ name: 'TABLE', addend: 0, terms: [{ base: 0, sign: 1 }] }],
    start: undefined,
  };
  return [program()[0]!.element, data];
}
