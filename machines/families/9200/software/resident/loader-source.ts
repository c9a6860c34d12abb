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
         BC    15,${loaderOrigin + 4}
         ORG   72                  PAST THE READER'S CONTROL WORD
FAIL     HPR   X'6140'
         BC    15,NEXT
         END
`;
}

/** The parameters of UP-4092, appendix C, and the supervisor's entry. */
export interface LoaderParameters {
  readonly origin: number;
  /** If absent, the read area follows the loader. */
  readonly readArea: number | undefined;
  readonly clearing:
    { readonly low: number; readonly high: number; readonly fill: number } | undefined;
  readonly isAlterRestricted: boolean;
  readonly execEntry: number;
}

function clearingSource({ low, high, fill }: NonNullable<LoaderParameters['clearing']>): string {
  return `\
         LH    8,LOW               CLEAR ALL BUT THE LOADER ITSELF
WIPE     CH    8,SELF
         BC    4,FILL
         CH    8,SELF+2
         BC    4,STEP
FILL     MVI   0(8),${fill}
STEP     CH    8,LOW+2
         BC    10,INIT
         AI    48,1
         BC    15,WIPE
LOW      DC    Y(${low})
         DC    Y(${high})
SELF     DC    Y(L?PG)
         DC    Y(TOP)
`;
}

/** Runs in I/O state, checks and stores text cards, and hands the program to the supervisor. */
export function loaderSource(parameters: LoaderParameters): string {
  const { origin, readArea, clearing, isAlterRestricted, execEntry } = parameters;
  return `\
         CTL   ABS,,32767
LOAD     START 0
         ORG   ${origin}
*        A PROGRAM BRANCHES HERE TO LOAD ITS SUCCESSOR.
L?PG     LPSC  AGIN,X'70'
${clearing ? clearingSource(clearing) : ''}\
INIT     MVC   CONT,ZERO
IDLE     TIO   STAT,1
         BC    2,IDLE
READ     MVC   69(3),BCW+1
         XIOF  X'12',1
         BC    8,WAIT
         TIO   HALT+3,1
HALT     HPR   X'6100'             SHOWS THE READER'S STATUS
         BC    15,READ
WAIT     TIO   STAT,1
         BC    2,WAIT
         CLI   L?AR,X'D1'          ONLY 12-2-9 CARDS CONCERN US
         BC    7,READ
         LH    8,FRST              ADD UP COLUMNS 8 TO 72
         LH    9,ZERO
SUM      MVC   BYTE+1(1),0(8)
         AH    9,BYTE
         AI    48,1                REGISTER 8
         CH    8,LAST
         BC    4,SUM
         CLC   51(1),L?AR+6        THE LOW BYTE OF REGISTER 9
         BC    8,GOOD
         HPR   X'6100'
         BC    15,READ
GOOD     CLI   L?AR+1,X'0C'        A TRANSFER CARD
         BC    8,XFER
         CLI   L?AR+1,X'0A'        A TEXT CARD
         BC    7,READ
         AI    CONT,1
         MVC   MOVE+1(1),L?AR+2
         MVC   MOVE+2(2),L?AR+4
MOVE     MVC   0(1),L?AR+10
         BC    15,READ
XFER     CLC   CONT,L?AR+11
         BC    8,*+8
         HPR   X'4300'
         MVC   58(2),L?AR+14       REGISTER 13
         LPSC  0,X'${isAlterRestricted ? 18 : 14}'
         BC    15,${execEntry}
AGIN     DC    Y(0)
         DC    Y(INIT)
BCW      DC    Y(80)
         DC    Y(L?AR)
FRST     DC    Y(L?AR+7)
LAST     DC    Y(L?AR+72)
ZERO     DC    Y(0)
BYTE     DC    Y(0)
CONT     DC    Y(0)
STAT     DS    H
L?AR     ${readArea === undefined ? 'DS    CL80' : `EQU   ${readArea}`}
TOP      END`;
}
