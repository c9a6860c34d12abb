// Our bioctal loader. It lives on the drum, where MASTER CLEAR points, and works in the top of the
// first core bank. It tells the kinds of word apart by counting frames between level 7 holes.
import { assembleWords } from './assembler/assembler.ts';
import { LOADER_ORIGIN } from './assembler/bioctal.ts';
import { CODES } from '../processor/repertoire.ts';
import { wordOf } from '../processor/word.ts';
import { octal } from '../../../basics/words.ts';

const ORIGIN = octal(LOADER_ORIGIN, 5);

const BOOTSTRAP = `\
40000  MJ 0 COPY
JUMP   MJ 0 0         F1 WHEN ITS SWITCH IS UP
COPY   TP JUMP 0
       RP 3,100 ${ORIGIN}
       TP BODY ${ORIGIN}
BODY   END`;

const LOADER = `\
${ORIGIN}  EF 0 RUN
       TP =7 COUNT    SO THAT THE FIRST HOLE IS A LEAD-IN
FRAME  ER 0 Q
       SP WORD 6
       QA =77 WORD
       RA COUNT =1
       LQ Q 29D       LEVEL 7 TO THE SIGN
       QJ HOLE FRAME
HOLE   EJ =6 WHOLE
       TJ =6 MARK
NEXT   TP =0 COUNT
MARK   TP COUNT KIND
       MJ 0 FRAME
WHOLE  TP KIND A
       EJ =3 INSERT
       EJ =4 CHECK
       EF 0 HALT      THE DRUM MAY TAKE LONGER THAN A FRAME
       EJ =5 ENTER
STORE  TP WORD 0
       RA STORE =1
       EF 0 RUN
       MJ 0 NEXT
INSERT TV WORD STORE
       MJ 0 NEXT
CHECK  TP STORE Q
       QT =77777 A
       EJ WORD NEXT
       EF 0 HALT
       MS 0 ${ORIGIN}     A WORD WAS LOST
ENTER  ER 0 A         THE FRAME THAT FOLLOWS A STOP
       TV WORD LEAVE
LEAVE  MS 1, 0
RUN    10 2 0
HALT   10 1 0
WORD   0 0 0
COUNT  0 0 0
KIND   0 0 0
       END`;

let assembled: { bootstrap: number[]; body: number[] } | undefined;

function loaderWords(): NonNullable<typeof assembled> {
  const wordsOf = (source: string): number[] => assembleWords(source).map(({ word }) => word);
  return (assembled ??= { bootstrap: wordsOf(BOOTSTRAP), body: wordsOf(LOADER) });
}

/** The words from 40000 on. */
export function drumLoader(): readonly number[] {
  const { bootstrap, body } = loaderWords();
  return [...bootstrap, ...body];
}

/** True if the loader is in core and stands at the stop that follows a failed check. */
export function isFailedCheck(storage: Float64Array, address: number): boolean {
  const stop = wordOf(CODES.get('MS')!, 0, LOADER_ORIGIN);
  return storage[address] === stop && storage[LOADER_ORIGIN] === loaderWords().body[0];
}
