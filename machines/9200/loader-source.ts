// Our card loader, in the machine's own language. It is assembled for wherever the program to be
// loaded leaves room.

/** The first card of the deck. It lands on locations 0 to 79 and reads in the loader proper. */
export function bootstrapSource(loaderOrigin: number, loaderCards: number): string {
  return `\
         CTL   ABS,,32767
BOOT     START 0
         ORG   12
ADDR     DC    Y(${loaderOrigin})
LEFT     DC    Y(${loaderCards})
         DC    Y(0)                THE I/O PSC POINTS AT OUR ENTRY
         DC    Y(BEGN)
BEGN     MVC   70(2),ADDR          THE READER STEPS THIS ADDRESS
         TIO   66,1                COLLECT THE INITIAL LOAD'S STATUS
NEXT     MVI   69,80
         XIOF  X'12',1
         BC    7,FAIL
WAIT     TIO   66,1
         BC    2,WAIT
         AI    LEFT,-1
         BC    2,NEXT
         BC    15,${loaderOrigin}
         ORG   72                  PAST THE READER'S CONTROL WORD
FAIL     HPR   X'6140'
         BC    15,NEXT
         END
`;
}

export const NO_SUPERVISOR_HALT = 0x4400;

/** Runs in I/O state, checks and stores text cards, and enters the program in processor state. */
export function loaderSource(origin: number): string {
  return `\
         CTL   ABS,,32767
LOAD     START ${origin}
READ     MVC   69(3),BCW+1
         XIOF  X'12',1
         BC    8,WAIT
         TIO   HALT+3,1
HALT     HPR   X'6100'             SHOWS THE READER'S STATUS
         BC    15,READ
WAIT     TIO   STAT,1
         BC    2,WAIT
         CLI   CARD,X'D1'          ONLY 12-2-9 CARDS CONCERN US
         BC    7,READ
         LH    8,FRST              ADD UP COLUMNS 8 TO 72
         LH    9,ZERO
SUM      MVC   BYTE+1(1),0(8)
         AH    9,BYTE
         AI    48,1                REGISTER 8
         CH    8,LAST
         BC    4,SUM
         CLC   51(1),CARD+6        THE LOW BYTE OF REGISTER 9
         BC    8,GOOD
         HPR   X'6100'
         BC    15,READ
GOOD     CLI   CARD+1,X'0C'        A TRANSFER CARD
         BC    8,XFER
         CLI   CARD+1,X'0A'        A TEXT CARD
         BC    7,READ
         AI    CONT,1
         MVC   MOVE+1(1),CARD+2
         MVC   MOVE+2(2),CARD+4
MOVE     MVC   0(1),CARD+10
         BC    15,READ
XFER     CLC   CONT,CARD+11
         BC    8,*+8
         HPR   X'4300'
         MVC   PSC+2(2),CARD+14
         MVC   22(4),AGIN          CLEAR AND START RUNS IT AGAIN
ENTR     MVC   0(4),PSC
         MVC   42(2),PSC+2         THE PROGRAM'S REGISTER 13
BACK     MVI   67,0
         LPSC  TRAP,X'60'
*        AN INTERRUPT RESUMES HERE. A DEVICE'S IS DISMISSED.
INTR     CLI   67,0
         BC    7,BACK
         HPR   ${NO_SUPERVISOR_HALT}
         BC    15,BACK
AGIN     BC    15,ENTR
TRAP     DC    Y(0)
         DC    Y(INTR)
BCW      DC    Y(80)
         DC    Y(CARD)
FRST     DC    Y(CARD+7)
LAST     DC    Y(CARD+72)
ZERO     DC    Y(0)
BYTE     DC    Y(0)
CONT     DC    Y(0)
PSC      DC    XL4'0'
STAT     DS    H
CARD     DS    CL80
TOP      END
`;
}
