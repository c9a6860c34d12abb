// Our two-card loader. LOAD reads the first to address 0, and that reads the second to a place
// that the program leaves free.
import { InputError } from '../../../basics/errors.ts';
import type { StorageImage } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import { CODE_029 } from '../../../media/cards/codes.ts';
import { punchLine } from '../../../media/cards/format-text.ts';
import { deckOf } from '../../../media/medium.ts';
import { assemble } from './assembler/assembler.ts';
import { bytesOfCard, cardOfBytes } from '../processor/ebcdic.ts';
import { CARD_BYTES, readObject } from './object-deck.ts';
import { Fixed } from '../processor/storage.ts';

/** What the loader's halt shows when a card fails its check sum. */
export const BAD_CARD = 0xbad;
/** Its own card, and a buffer for the next. */
const LOADER_BYTES = 2 * CARD_BYTES;
const SMALLEST_STORAGE = 0x8000;

const sourceAt = (origin: number): string => `\
       START 0
       B     BOOT
       ORG   8
BUFFER DC    X'50',AL3(CARD)
       ORG   X'2C'
CAW    DC    X'50',AL3(NEXT)
BOOT   L     15,CAW
       SIO   X'602'
       BNZ   *-4
       SIO   X'640'
       BC    2,*-4
       L     1,BUFFER
       ST    1,CAW
       BR    15
       ORG   ${origin}
       USING *,15
NEXT   SIO   X'602'
       BNZ   *-4
       SIO   X'640'
       BC    2,*-4
       SR    3,3
       LA    2,76
SUM    A     3,CARD(2)
       SH    2,FOUR
       BNL   SUM
       OR    3,3
       BNZ   BAD
       L     1,CARD+4
       IC    3,CARD+4
       OR    3,3
       BCR   8,1
       BCTR  1,0
MOVE   IC    2,CARD+7(3)
       STC   2,0(3,1)
       BCT   3,MOVE
       BR    15
BAD    HPR   ${BAD_CARD}
       BR    15
FOUR   DC    H'4'
       ORG   NEXT+${CARD_BYTES}
CARD   DS    CL${CARD_BYTES}
       END`;

/** Just above fixed storage; or else as high as every C/SP reaches, clear of the work areas. */
function freePlace(image: StorageImage): number {
  const offsets = Array.from({ length: LOADER_BYTES }, (_, offset) => offset);
  const isFree = (origin: number): boolean => !offsets.some((offset) => image.has(origin + offset));
  if (isFree(Fixed.END)) return Fixed.END;
  for (let origin = SMALLEST_STORAGE - LOADER_BYTES; origin > Fixed.END; origin -= 16) {
    if (isFree(origin)) return origin;
  }
  throw new InputError(`the loader needs ${LOADER_BYTES} free bytes in the first 32K`);
}

export function withLoader(object: readonly Card[]): { cards: Card[]; notes: string[] } {
  const origin = freePlace(readObject(deckOf(object)));
  const source = sourceAt(origin).split('\n');
  // The assembler flags the constant in the CAW, but assembles it all the same.
  const loader = assemble(source.map((line) => punchLine(line, CODE_029, () => {}))).object;
  const image = readObject(deckOf(loader));
  const cardAt = (first: number): Card =>
    cardOfBytes(Array.from({ length: CARD_BYTES }, (_, offset) => image.get(first + offset) ?? 0));
  return { cards: [cardAt(0), cardAt(origin), ...object], notes: [] };
}

/** One that begins with an unconditional branch, as it must to get past the fixed words. */
export function isBootCard(card: Card | undefined): boolean {
  const [code, mask] = card ? bytesOfCard(card) : [];
  return code === 0x47 && mask === 0xf0;
}
