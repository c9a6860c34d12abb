// Our own card loader, and the absolute decks that it reads.
import type { Card } from '../../../../media/cards/card.ts';
import { binaryCardOf, WORDS_IN_A_BINARY_CARD } from '../../processor/fieldata.ts';
import type { Linked } from '../linker/linker.ts';
import {
  HEADING_WORDS,
  KIND_CODES,
  type ObjectCard,
  punchObjectCard,
  WORDS_ON_A_CARD,
} from '../linker/object-cards.ts';
import type { Storage } from '../../processor/storage.ts';
import { assembledOnce } from './resident.ts';

export const BOOTSTRAP_WORDS = 160;
export const CARD_BUFFER = [0o340, 0o340 + HEADING_WORDS + WORDS_ON_A_CARD] as const;
/** Below this, reserved words are left as they are: the interrupt entries lie there. */
const FIRST_CLEARED = 0o400;

// Every 27th word lacks its lowest twelve bits on a card, hence the NOP at 032. Operands below
// 0200 would be control memory, so the constants lie above, and move to registers before a
// program's own interrupt entries can overwrite them.
const loader = assembledOnce(`
          AXR$
CARDS     EQU   4
BUFFER    EQU   ${CARD_BUFFER[0]}
          RES   0-$
LOAD      LA    A4,WORDS
          LA    A5,WORDS+1
          LA    A6,WORDS+2
          LA    A7,WORDS+3
          LA    A8,WORDS+4
NEXT      LIC   CARDS,A5
          LFC   CARDS,A4
          JIC   CARDS,$
          LX    X1,A6
          LA,U  A2,${HEADING_WORDS + WORDS_ON_A_CARD - 1}
          SZ    A0
CHECK     XOR   A0,0,*X1
          LA    A0,A1
          JGD   A2,CHECK
          TE,U  A0,0
BAD       HJ    BAD
          LX    X2,A6
          LXM   X2,BUFFER+1
          LA,S1 A0,BUFFER
          TNE,U A0,${KIND_CODES.start}
          J     START
          LR,H1 R1,BUFFER+1
          LX    X1,A8
          TNE,U A0,${KIND_CODES.clear}
          LX,U  X1,BUFFER+${HEADING_WORDS}
          BT    X2,0,*X1
          NOP
          J     NEXT
START     LFC   CARDS,A7
          JFC   CARDS,$
          AAIJ  0,X2
BINARY    +     0630000,0
          +     0420000,0
TEXT      +     0620000,0
          RES   0224-$
          J     LOAD
WORDS     +     2,BINARY
          +     ${HEADING_WORDS + WORDS_ON_A_CARD},BUFFER
          +     1,BUFFER
          +     1,TEXT
          +     1,BUFFER+${HEADING_WORDS}
          END`);

let image: number[] | undefined;
let bootstrapCards: readonly Card[] | undefined;

function loaderWords(): number[] {
  if (image) return image;
  image = Array.from({ length: BOOTSTRAP_WORDS }, () => 0);
  for (const { offset, bits } of loader()[0]!.element.sections[0]!.words) image[offset] = bits;
  return image;
}

export function loaderCards(): readonly Card[] {
  const length = Math.ceil(BOOTSTRAP_WORDS / WORDS_IN_A_BINARY_CARD);
  bootstrapCards ??= Array.from({ length }, (_, card) =>
    binaryCardOf(
      loaderWords()
        .slice(card * WORDS_IN_A_BINARY_CARD)
        .slice(0, WORDS_IN_A_BINARY_CARD),
    ),
  );
  return bootstrapCards;
}

export function isBootCard(card: Card): boolean {
  return card === loaderCards()[0];
}

export function isInLoader(storage: Storage, address: number): boolean {
  return storage.read(address) === loaderWords()[address];
}

export function isFailedCheck(storage: Storage, address: number): boolean {
  return isInLoader(storage, address) && address === loader()[0]!.labels.get('BAD')!.addend;
}

type Contents = Omit<ObjectCard, 'serial'>;

function wordCards(image: ReadonlyMap<number, number>): Contents[] {
  const runs: { address: number; words: number[] }[] = [];
  for (const [address, word] of [...image].toSorted(([one], [other]) => one - other)) {
    const run = runs.at(-1);
    const isNext = run && address === run.address + run.words.length;
    if (isNext && run.words.length < WORDS_ON_A_CARD) run.words.push(word);
    else runs.push({ address, words: [word] });
  }
  return runs.map((run) => ({ kind: 'words', count: run.words.length, ...run }));
}

/** Cards that clear the program's banks, then its words, then one that starts it. */
export function absoluteCards({ banks, start }: Linked): Card[] {
  const clears = banks.map(({ first, end, spare }): Contents => {
    const address = Math.max(first, FIRST_CLEARED);
    return { kind: 'clear', address, count: end - spare - address, words: [] };
  });
  const cards: Contents[] = [
    ...clears.filter(({ count }) => count > 0),
    ...wordCards(new Map(banks.flatMap(({ words }) => [...words]))),
    { kind: 'start', address: start, count: 0, words: [] },
  ];
  return cards.map((card, serial) => punchObjectCard({ ...card, serial }));
}
