// Our own input/output routines, to the specification in UP-4092, appendix B, and written in the
// macro language. They poll and never interrupt, and they change only registers 14 and 15.

/** The five entries that OPEN, CLOSE, GET, CNTRL and PUT branch to, in direct addressing. */
function entries(...targets: readonly string[]): string {
  const usings = Array.from({ length: 8 }, (_, page) => `      USING *,${page}`);
  const branches = targets.map(
    (target, index) => `${index === 0 ? 'FILE' : '    '}  BC    15,${target}`,
  );
  return [...usings, '      ENTRY FILE', ...branches].join('\n');
}

function requires(condition: string, message: string): string {
  return `      DO    ${condition}\n      PNOTE '${message}'\n      ENDO`;
}

/** The display when a file is asked for what its definition does not allow. */
export const WRONG_CALL_HALT = 0x4401;

const READER = `\
FILE  PROC  P,0,EOFA,IOA1,ITBL,MODE
DTFCR NAME
${requires('P(1)=0', 'EOFA IS MISSING')}
${requires('P(2)=0', 'IOA1 IS MISSING')}
${requires('((P(4)=CC)+(P(4)=TRANS)+(P(4)=BINARY))=0', 'MODE IS CC, TRANS OR BINARY')}
${requires('(P(4)=TRANS)*(P(3)=0)', 'MODE=TRANS NEEDS ITBL')}
L%00  SET   P(4)=BINARY
L%01  SET   80+80*L%00
${entries('R?OP', 'R?CL', 'R?GT', 'R?NO', 'R?NO')}
R?NO  HPR   ${WRONG_CALL_HALT}
      BC    15,R?NO
R?OP  TIO   R?ST,1
      BC    2,R?OP
      BAL   15,R?RD
      BC    15,0(,14)
R?CL  TIO   R?ST,1
      BC    2,R?CL
      BC    15,0(,14)
* START READING THE NEXT CARD. R?IN SAYS WHETHER ONE IS COMING.
R?RD  MVC   69(3),R?BW+1
      MVI   R?IN,1
L%02  SET   18+4*L%00
      XIOF  L%02,1
      BC    8,0(,15)
      TIO   R?HT+3,1
      MVI   R?IN,0
      BC    15,0(,15)
R?HT  HPR   X'6100'
R?GT  CLI   R?IN,0
      BC    7,R?WT
      BAL   15,R?RD
      CLI   R?IN,0
      BC    8,R?HT
R?WT  TIO   R?ST,1
      BC    2,R?WT
      LH    15,0(,14)
      MVC   0(L%01,15),P(2)
      MVC   R?C1,P(2)
      DO    P(4)=TRANS
      TR    0(80,15),P(3)
      ENDO
      BAL   15,R?RD
      CLC   R?C1(L%00+1),R?SL
      BC    7,2(,14)
R?EF  TIO   R?ST,1
      BC    2,R?EF
      BC    15,P(1)
R?BW  DC    Y(80)
      DC    Y(P(2))
* A SLASH IN COLUMN 1 ENDS THE FILE.
L%02  SET   X'3400'-X'2800'*L%00
R?SL  DC    Y(L%02)
R?C1  DC    X'0000'
R?IN  DC    X'00'
R?ST  DC    X'00'
      END`;

const PRINTER = `\
FILE  PROC  P,0,BKSZ,CNTL,FONT,OTBL,PRAD,PROV
DTFPR NAME
${requires('((P(1)=96)+(P(1)=120)+(P(1)=132))=0', 'BKSZ IS 96, 120 OR 132')}
${requires('((P(3)=0)+(P(3)=48)+(P(3)=63))=0', 'FONT IS 48 OR 63')}
${requires('P(5)>2', 'PRAD IS 1 OR 2')}
L%00  SET   17+128*(P(3)=48)
L%01  SET   1+(P(5)=2)
L%02  SET   64-48*(P(3)=48)
${entries('P?OP', '0(,14)', 'P?NO', 'P?CN', 'P?PT')}
P?NO  HPR   ${WRONG_CALL_HALT}
      BC    15,P?NO
P?OP  TIO   P?ST,3
      BC    2,P?OP
      MVI   P?FN,L%00
      MVI   P?NX,L%01
      MVI   P?OV+1,0
      BC    15,0(,14)
P?PT  MVI   128,L%02
      MVC   129(131),128
      LH    15,0(,14)
      MVC   128(P(1)),0(15)
      DO    (P(4)=0)=0
      TR    128(P(1)),P(4)
      ENDO
      MVC   P?XI+3(1),P?FN
      MVC   P?FC,P?NX
      MVI   P?NX,L%01
      AH    14,P?K2
* THE ORDER AFTER AN OVERFLOW IS REFUSED, AND SO IS REPEATED.
P?GO  MVC   80(1),P?FC
P?XI  XIOF  0,3
P?WT  TIO   P?ST,3
      BC    2,P?WT
      TM    P?ST,X'FB'
      BC    8,P?OK
      TM    P?ST,X'F9'
      BC    7,P?ER
      MVI   P?OV+1,2
      BC    15,P?GO
P?ER  MVC   P?HT+3(1),P?ST
P?HT  HPR   X'6300'
      BC    15,P?GO
* THE OVERFLOW ACTION COMES ONE ORDER LATER. A SKIP CANCELS IT.
P?OK  TM    P?FC,8
      BC    8,*+8
      MVI   P?OV+1,0
      CLI   P?OV+1,0
      BC    8,0(,14)
      AI    P?OV,-1
      DO    (P(6)=0)+(P(6)=YES)=0
      BC    8,P(6)
      ENDO
      DO    P(6)=YES
      MVI   P?FC,15
      MVI   P?XI+3,19
      BC    8,P?GO
      ENDO
      BC    15,0(,14)
      DO    (P(2)=YES)=0
P?CN  EQU   P?NO
      GOTO  DATA
      ENDO
P?CN  MVC   P?AR(4),0(14)
      AH    14,P?K4
      CLI   P?AR,C'N'
      BC    8,P?NM
* SP AND SK DIFFER BY THE SKIP BIT. AN OMITTED NUMBER IS A BLANK.
      CLI   P?AR+1,C'K'
      BC    7,*+10
      OC    P?AR+2(2),P?SK
      TM    P?AR+3,X'40'
      BC    1,*+10
      MVC   P?NX,P?AR+3
      TM    P?AR+2,X'40'
      BC    1,0(,14)
      TM    P?AR+2,7
      BC    8,0(,14)
      MVC   P?FC,P?AR+2
      MVI   P?XI+3,19
      BC    15,P?GO
P?NM  MVI   P?FN,L%00
      CLI   P?AR+2,1
      BC    7,0(,14)
      OI    P?FN,X'40'
      BC    15,0(,14)
P?K4  DC    Y(4)
P?AR  DC    XL4'0'
P?SK  DC    X'0808'
DATA  LABEL
P?K2  DC    Y(2)
P?OV  DC    Y(0)
P?FN  DC    YL1(L%00)
P?NX  DC    YL1(L%01)
P?FC  DC    X'00'
P?ST  DC    X'00'
      END`;

// Every order moves all the cards on: it punches the card last read, and reads the one behind.
const READ_PUNCH = `\
FILE  PROC  P,0,CNTL,EOFA,INAR,ITBL,MODE,ORLP,OTBL,OUAR,PUNR,TYPF
DTFRP NAME
${requires('((P(5)=CC)+(P(5)=TRANS)+(P(5)=BINARY))=0', 'MODE IS CC, TRANS OR BINARY')}
L%00  SET   (P(10)=INPUT)+(P(10)=COMBND)
L%01  SET   (P(10)=OUTPUT)+(P(10)=COMBND)
${requires('L%00+L%01=0', 'TYPF IS INPUT, OUTPUT OR COMBND')}
${requires('L%00*((P(2)=0)+(P(3)=0))>0', 'READING NEEDS EOFA AND INAR')}
${requires('L%01*(P(8)=0)', 'PUNCHING NEEDS OUAR')}
${requires('(P(5)=TRANS)*(L%00*(P(4)=0)+L%01*(P(7)=0))>0', 'MODE=TRANS NEEDS ITBL TO READ AND OTBL TO PUNCH')}
L%02  SET   P(5)=BINARY
L%03  SET   80+80*L%02
L%04  SET   16+4*L%02+2*L%00
L%05  SET   (P(6)=YES)*L%00*L%01
${entries('U?OP', 'U?CL', 'U?GT', 'U?CN', 'U?PT')}
U?NO  HPR   ${WRONG_CALL_HALT}
      BC    15,U?NO
U?OP  BAL   15,U?WT
      MVI   U?IN,0
      MVI   U?FN,L%04
      MVI   U?PB+1,80
      BC    15,0(,14)
U?CL  TM    U?FN,1
      BC    8,*+8
      BAL   15,U?GO
      BAL   15,U?WT
      BC    15,0(,14)
U?WT  TIO   U?ST,2
      BC    2,U?WT
      BC    15,0(,15)
U?HT  HPR   X'6200'
U?GO  TIO   U?ST,2
      BC    2,U?GO
      MVC   73(3),U?RB+1
      MVC   77(3),U?PB+1
      MVC   U?XI+3(1),U?FN
U?XI  XIOF  0,2
      BC    8,U?OK
      TIO   U?HT+3,2
      BC    15,U?HT
U?OK  MVI   U?FN,L%04
      MVI   U?IN,1
      BC    15,0(,15)
      DO    L%00=0
U?GT  EQU   U?NO
      ENDO
      DO    L%00
U?GT  CLI   U?IN,0
      BC    7,*+8
      BAL   15,U?GO
      BAL   15,U?WT
      MVI   U?IN,0
      LH    15,0(,14)
      MVC   0(L%03,15),P(3)
      MVC   U?C1,P(3)
      DO    P(5)=TRANS
      TR    0(80,15),P(4)
      ENDO
      CLC   U?C1(L%02+1),U?SL
      BC    8,P(2)
      DO    L%05
      BAL   15,U?GO
      ENDO
      BC    15,2(,14)
      ENDO
      DO    L%01=0
U?PT  EQU   U?NO
      ENDO
      DO    L%01
U?PT  BAL   15,U?WT
      LH    15,0(,14)
      MVC   P(8)(L%03),0(15)
      DO    P(5)=TRANS
      TR    P(8)(80),P(7)
      ENDO
      OI    U?FN,1
* WITH OVERLAP THE CARD IS PUNCHED WHEN THE NEXT GET MOVES IT.
      DO    L%05=0
      BAL   15,U?GO
      ENDO
      BC    15,2(,14)
      ENDO
      DO    (P(1)=YES)=0
U?CN  EQU   U?NO
      ENDO
      DO    P(1)=YES
U?CN  CLI   0(14),C'N'
      BC    8,*+12
      OI    U?FN,8
      BC    15,4(,14)
      MVC   U?PB+1(1),2(14)
      BC    15,4(,14)
      ENDO
U?RB  DC    Y(80)
      DC    Y(P(3))
U?PB  DC    Y(80)
      DC    Y(P(8))
L%06  SET   X'3400'-X'2800'*L%02
U?SL  DC    Y(L%06)
U?C1  DC    X'0000'
U?FN  DC    YL1(L%04)
U?IN  DC    X'00'
U?ST  DC    X'0000'
      END`;

const CARD_CONTROLLER = `\
      PROC  P,0,CHNL,CNTL,EOFA,FUNC,ITBL,MODE
DTFCC NAME
      PNOTE 'THE 1001 CARD CONTROLLER IS NOT EMULATED'
      END`;

export const IOCS_SOURCE = [READER, PRINTER, READ_PUNCH, CARD_CONTROLLER].join('\n');
