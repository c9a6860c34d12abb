// The bootstrap in read-only memory. The real one is unknown; this one reads our load format.
import { assembleText } from './assembler/assembler.ts';

const SOURCE = `\
CMD    EQU  0140
WORD   EQU  0142         . the word just read
LEFT   EQU  0143         . the buffer's count afterwards
DONE   EQU  0144
START  EQU  0145         . P and the status registers for the program
       ORIG 0
       LL   R0,0         . the high bits of the channel number
       LD   R14,PAPER
       JB   MAG
       LJ   READY
MAG    SZ   DONE
       LD   R14,SELECT
       SD   R14,CMD
       IOCR R0
       L    R14,DONE
       LJE  $-2
       LD   R14,REEL
READY  SD   R14,START
BLOCK  LL   R13,0        . the sum
       JLR  R15,READ
       LR   R12,R14      . origin
       JLR  R15,READ
       LR   R11,R14      . count
       JLR  R15,READ
       LR   R10,R14      . entry
       LJ   TEST
DATA   JLR  R15,READ
       SXI  R14,R12
TEST   XJ   R11,DATA
       LR   R12,R13
       JLR  R15,READ
       CR   R14,R12
       JNE  BADSUM
       JZ   R10,BLOCK
       LK   R11,010000   . main memory in place of this
       LL   R12,0
       SM   R10,START,R12
       LP   START
       ORIG 0300
READ   SZ   DONE
       LD   R8,START
       SD   R8,CMD
       IOCR R0
       L    R14,DONE
       LJE  $-2
       L    R14,LEFT
       ANDK R14,07777
       LJNE SHORT
       L    R14,WORD
       AR   R13,R14
       JR   R15
SHORT  JS   $
BADSUM JS   $
PAPER  ICK  5,INPUT
REEL   ICK  4,INPUT
SELECT OCK  4,STREAM
STREAM IO   2,ORDER
       SJMC 0,FINISH
INPUT  IO   0,BUFFER
       SCM  0,LEFT
FINISH SF   DONE
       HCR
BUFFER BCW  1,2,WORD
ORDER  BCW  2,1,$+2
       +6
       END`;

/** The two stretches of addresses at which NDRO answers. */
const SPANS = [
  [0, 0o100],
  [0o300, 0o500],
] as const;

interface Ndro {
  readonly words: ReadonlyMap<number, number>;
  /** Why it has stopped, by the address of the stop. */
  readonly failures: ReadonlyMap<number, string>;
}

let assembled: Ndro | undefined;

function build(): Ndro {
  const { image, symbols } = assembleText(SOURCE.toUpperCase());
  const addresses = SPANS.flatMap(([from, to]) =>
    Array.from({ length: to - from }, (_, offset) => from + offset),
  );
  return {
    words: new Map(addresses.map((address) => [address, image.get(address) ?? 0])),
    failures: new Map([
      [symbols.get('SHORT')!, 'the tape ended before the program did'],
      [symbols.get('BADSUM')!, "a block's sum is wrong, so the tape is damaged or is no program"],
    ]),
  };
}

export function ndro(): Ndro {
  return (assembled ??= build());
}
