// The card and print routines of the SLEUTH II guide's appendix H, and its exits. The calls are the
// guide's; the code is our own, and drives the units directly where the originals wrote tape.
import type { Element } from '../linker/element.ts';
import { assembledOnce } from './resident.ts';
import { READ } from './read-routine.ts';

/** Where the routines stop the machine. */
export const EXITS = { end: 0o313, error: 0o314, attention: 0o315 } as const;

const EXIT = `
          RES   ${EXITS.end}-$
MEXIT$*   HJ    $
MXXX$*
MERR$*    HJ    $
ATTEN$*   HJ    0,10
          END`;

// LMJ 10,UNIT$ does one operation and waits for its external interrupt, with A1 the control word
// of the function, A2 that of the data, and A3 the channel. The status code comes back in A0.
// SLJ SAVE$ and J BACK$ keep the caller's registers; BACK$ returns to the address in X11.
const UNIT = `
          AXR$
$(1)
SAVE$*    +     0
I         DO    4 , SA A0+I-1,KEPT+I-1
          SX    X10,KEPT$
          J     *SAVE$
BACK$*    LA    A0,KEPT
LEAVE$*
I         DO    3 , LA A0+I,KEPT+I
          LX    X10,KEPT$
          J     0,X11
UNIT$*    LA    A0,ENTRY
          SA    A0,0200,A3
          PAIJ  $+1
          TE,U  A3,3
          J     CARDS
          LFC   3,A1
          JFC   3,$
          LOC   3,A2
          ACI   3
          J     WAIT
CARDS     LFC   4,A1
          JFC   4,$
          LA,S1 A0,0,A1
          TG,U  A0,040
          LIC   4,A2
          TLE,U A0,037
          LOC   4,A2
          ACI   4
WAIT      AACI
          W
          J     $-1
ENTRY     J     DONE
DONE      LA,S1 A0,0311
          SZ    0200,A3
          TE,U  A3,3
          DIC   4
          AAIJ  0,X10
. LMJ 10,IMAGE$ MAKES THE CONTROL WORD IN A2 FOR THE IMAGE THAT X11
. DESCRIBES, WITH A0 THE WORDS ASKED FOR AND A1 THE MOST THAT FIT.
IMAGE$*   LA    A2,BLANK$
          JZ    A0,0,X10
          TG    A0,A1
          LA    A0,A1
          SA,H1 A0,WORD
          LA    A0,0,X11
          SA,H2 A0,WORD
          LA    A2,WORD
          J     0,X10
BLANK$*   +     1,$+1
          '      '
WORD      +     0
KEPT      RES   4
KEPT$*    RES   1
          END`;

/** Entries 0 and 1 do the work. Those that closed the output tape have nothing left to do. */
const entries = (name: string): string => `
          AXR$
$(1)
${name}*   J     WORK
          J     WORK
          J     0,X11
          J     0,X11
          +     0
          J     *$-1
          +     0`;

const PUNCH = `${entries('CPNCH$')}
WORK      SLJ   SAVE$
AGAIN     LA,H1 A0,0,X11
          LA,U  A1,14
          LMJ   X10,IMAGE$
          LA    A1,PUNCH
          LA,U  A3,4
          LMJ   X10,UNIT$
          TNE,U A0,040
          J     $+3
          LMJ   X10,ATTEN$
          J     AGAIN
          LXM,U X11,1,X11
          J     BACK$
PUNCH     +     1,$+1
          +     0120000,0
          END`;

// AT is the line of the page that the paper should be at, and OWED how far it has yet to move.
const PRINT = `${entries('PRINT$')}
WORK      SLJ   SAVE$
          LA,H1 A1,0,X11
          SSL   A1,6
          AA    A1,AT
          LA    A0,BOTTOM
          TG    A0,A1
          J     $+3
          LMJ   X10,EJECT
          LA,U  A1,0
          LA    A0,TOP
          AA,U  A0,1
          TLE   A0,A1
          LA    A0,A1
          LMJ   X10,GOTO
AGAIN     LA    A2,BLANK$
          LA,U  A0,63
          TLE   A0,OWED
          J     SEND
          LA,S3 A0,0,X11
          LA,U  A1,22
          LMJ   X10,IMAGE$
          LA    A0,OWED
SEND      SA,S2 A0,PRINT+1
          LA    A1,PRINT
          LA,U  A3,3
          LMJ   X10,UNIT$
          TNE,U A0,040
          J     $+3
          LMJ   X10,ATTEN$
          J     AGAIN
          LA    A0,OWED
          ANA,S2 A0,PRINT+1
          SA    A0,OWED
          JNZ   A0,AGAIN
RETURN    LXM,U X11,1,X11
          J     BACK$
PLINE$*   SLJ   SAVE$
          LA    A1,0,X11
          AA    A1,TOP
          ANA,U A1,1
          TLE   A1,AT
          LMJ   X10,EJECT
          LA    A0,A1
          LMJ   X10,GOTO
          J     RETURN
PMARG$*   SLJ   SAVE$
          LA,T1 A0,0,X11
          SA    A0,PAGE
          LA,T2 A0,0,X11
          SA    A0,TOP
          LA,T3 A0,0,X11
          SA    A0,BOTTOM
          J     RETURN
EJECT     LA    A0,PAGE
          SZ    A2
          J     $+2
GOTO      LA    A2,A0
          ANA   A0,AT
          AA    A0,OWED
          JP    A0,$+2
          LA,U  A0,0
          SA    A0,OWED
          SA    A2,AT
          J     0,X10
PAGE      +     66
TOP       +     3
BOTTOM    +     63
AT        +     2
OWED      +     0
PRINT     +     1,$+1
          +     0120000,0
          END`;

const assembled = assembledOnce([EXIT, UNIT, READ, PUNCH, PRINT].join(''));

export function services(): Element[] {
  return assembled().map(({ element }) => element);
}
