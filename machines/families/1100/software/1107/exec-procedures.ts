// The procedures by which a program calls EXEC I (SLEUTH II guide, appendix E). The calls are the
// guide's. The words of the packets are our own, and are explained in runtime/service/1107.
import { cardOfText } from '../../processor/fieldata.ts';
import { statementsOf } from '../sleuth/source.ts';
import type { ProcedureDeck } from '../sleuth/pass.ts';

// NEXT$ counts the jump switches, the Uniservo IIAs and the IIIAs that have been named. A last
// subfield, which is E, gives the same one again.
const NAMING = `
NEXT$(1)  EQU   0
NEXT$(2)  EQU   0
NEXT$(3)  EQU   4
UNIT$P    PROC
JSW*      NAME  1
MA*       NAME  2
INMA*     NAME  2
MT*       NAME  3
INMT*     NAME  3
KIND      EQU   UNIT$P(0,0)
NEXT$*(KIND) EQU NEXT$(KIND)+(UNIT$P(1)<1+2*(KIND>1))
*         EQU   NEXT$(KIND)
          END`;

const COMMUNICATION = `
C$OM*     PROC
          LA    12,C$OM(1,1),0,016
          LMJ   1,COM$
          END
C$OMR*    PROC
X$IOR*    NAME  0
          +     C$OMR(1,1),C$OMR(1,2)
          END
TEXT$P    PROC
T$YPE*    NAME  1
R$EAD*    NAME  2
T$YRE*    NAME  3
          +     TEXT$P(0,0),0,0,0,0,0
          +     TEXT$P(1,2),TEXT$P(1,1)
          DO    TEXT$P(0,0)=3 , + TEXT$P(1,5),TEXT$P(1,4)
          +     TEXT$P(1,3)
          END
L$UNCH*   PROC
          T$YPE L$UNCH(1,3),L$UNCH(1,4),L$UNCH(1,5)
          END`;

// A NAME's value is the action, times 8, plus the words in the packet. Buffers only count upward,
// so any h but 0 is flagged, as the unknown operation H$IS$0.
const TRANSFERS = `
X$IO*     PROC
          LA    12,X$IO(1,1),0,016
          LMJ   1,XIO$
          END
HEAD$F    FORM  6,30
PACK$P    PROC
WTL*      NAME  014
WTH*      NAME  014
WEFH*     NAME  022
RTF*      NAME  035
RTB*      NAME  045
REW*      NAME  052
SRTF*     NAME  066
SRTB*     NAME  076
MTF*      NAME  0103
MTB*      NAME  0113
RD*       NAME  0124
WD*       NAME  0134
WORDS     EQU   PACK$P(0,0)**7
          +     0
          HEAD$F PACK$P(0,0)/8,PACK$P(1,1)
          DO    WORDS=3 , + PACK$P(1,2)
          DO    WORDS>3 , + PACK$P(1,3),PACK$P(1,4)
          DO    WORDS>3 , + 0
          DO    WORDS>4 , + PACK$P(1,5)
          DO    WORDS>5 , + PACK$P(1,6)
          DO    PACK$P(1,2)*(WORDS>3)>0 , H$IS$0
          END`;

const WAITING = `
W$AIT1*   PROC
          TP    W$AIT1(1,1),0,W$AIT1(1,2),W$AIT1(1,3)
          LMJ   1,WAIT1$
          END
T$NTES*   PROC
          TN    T$NTES(1,1),0,T$NTES(1,2)
          J     T$NTES(1,3)
          END
W$AIT*    PROC
          TN    W$AIT(1,1),0,W$AIT(1,2),W$AIT(1,3)
          J     W$AIT(1,4)
          LMJ   1,WAIT$
          END`;

const SOURCE = [NAMING, COMMUNICATION, TRANSFERS, WAITING].join('');

export const EXEC_PROCEDURES: ProcedureDeck = {
  entries: new Set(Array.from(SOURCE.matchAll(/^(\S+)\* +(?:PROC|NAME)/gm), ([, name]) => name!)),
  statements: () => statementsOf(SOURCE.trim().split('\n').map(cardOfText)).statements,
};
