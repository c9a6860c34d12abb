*        TAPE SORT. COPIES CARDS UP TO /* ONTO TAPE 1, SORTS THEM ON
*        COLUMNS 1-20 BY MERGING BACK AND FORTH BETWEEN TWO PAIRS OF
*        TAPES, AND PRINTS THEM. STORAGE HOLDS ONLY THREE RECORDS.
SORT     START 1024
         USING *,0
BEGN     BAL   14,BLNK
         MVC   INS(4),UNTS
         BAL   12,REWS
         MVC   UNIT,INS
COPY     BAL   14,READ
         CLC   CARD(2),LAST
         BC    8,ENDC
         MVC   OUT,CARD
         BAL   13,WRIT
         BC    15,COPY
ENDC     BAL   13,MARK
         MVC   UNIT,INS+1
         BAL   13,MARK
         ZAP   PASS,DEC0
*        A PASS MERGES THE RUNS ON THE INPUT PAIR ONTO THE OUTPUT PAIR.
MERG     BAL   12,REWS
         BAL   12,GETA
         BAL   12,GETB
         MVI   OUT,0
         ZAP   RUNS,DEC1
PICK     LH    8,AREC              REGISTER 8 TAKES THE LOWER RECORD
         LH    9,BREC
         CLC   A(20),B
         BC    12,TRY
         LH    8,BREC
         LH    9,AREC
TRY      CLI   0(8),X'FF'          BOTH TAPES HAVE ENDED
         BC    8,ENDP
         CLC   0(20,8),OUT
         BC    10,EMIT
         CLI   0(9),X'FF'          TOO LOW FOR THIS RUN. THE OTHER?
         BC    8,NEWR
         CLC   0(20,9),OUT
         BC    4,NEWR
         STH   9,SWAP
         LH    8,SWAP
         BC    15,EMIT
NEWR     AP    RUNS,DEC1           START A RUN ON THE OTHER OUTPUT
         MVC   SWAP(2),OUTS
         MVC   OUTS(1),SWAP+1
         MVC   OUTS+1(1),SWAP
EMIT     MVC   OUT,0(8)
         MVC   UNIT,OUTS
         BAL   13,WRIT
         LH    12,PICA
         CH    8,AREC
         BC    8,GETA
         BC    15,GETB
ENDP     MVC   UNIT,OUTS
         BAL   13,MARK
         MVC   UNIT,OUTS+1
         BAL   13,MARK
         MVC   SWAP(2),INS
         MVC   INS(2),OUTS
         MVC   OUTS(2),SWAP
         AP    PASS,DEC1
         MVC   LINE+26(19),PTXT
         MVC   LINE+30(4),MASK
         ED    LINE+30(4),PASS
         MVC   LINE+45(6),MASK
         ED    LINE+45(6),RUNS
         BAL   14,PRNT
         CP    RUNS,DEC1
         BC    2,MERG
         BAL   12,REWS
         BAL   14,PRNT
LIST     BAL   12,GETA
         CLI   A,X'FF'
         BC    8,DONE
         MVC   LINE+26(80),A
         BAL   14,PRNT
         BC    15,LIST
DONE     BAL   12,REWS
         HPR   X'1FFF'
         BC    15,BEGN
*        READ THE NEXT RECORD OF AN INPUT TAPE. A TAPE MARK GIVES A KEY
*        HIGHER THAN ANY. THESE AND REWS RETURN THROUGH REGISTER 12.
GETA     MVC   UNIT,INS
         LH    10,AREC
         BC    15,GET
GETB     MVC   UNIT,INS+1
         LH    10,BREC
GET      MVC   96(2),SIZE
         STH   10,98
         MVI   ORDR+3,X'02'
         BAL   13,TAPE
         TM    STAT,X'01'
         BC    8,0(,12)
         MVI   0(10),X'FF'
         BC    15,0(,12)
*        START ALL FOUR REWINDING TOGETHER.
REWS     MVI   UNIT,X'C0'
         MVI   ORDR+3,X'07'
REW1     BAL   15,GIVE
         AI    UNIT-1,1
         CLI   UNIT,X'C4'
         BC    4,REW1
         BC    15,0(,12)
*        THESE ACT ON THE TAPE IN UNIT AND RETURN THROUGH REGISTER 13.
MARK     MVI   ORDR+3,X'1F'
         BC    15,TAPE
WRIT     MVC   96(4),WBCW
         MVI   ORDR+3,X'01'
TAPE     BAL   15,GIVE
WAIT     TIO   STAT,0
         BC    2,WAIT
         TM    STAT,X'02'
         BC    8,0(,13)
         HPR   X'6802'             THE BLOCK WAS BAD. START IGNORES IT
         BC    15,0(,13)
*        WAIT FOR THE UNIT AND GIVE IT THE ORDER. THE DEVICE ADDRESS IS
*        PART OF AN INSTRUCTION, SO IT IS PLANTED IN EACH. THE CHANNEL
*        IS TOLD NOT TO INTERRUPT. RETURNS THROUGH REGISTER 15.
GIVE     MVC   HUSH+1(1),UNIT
         MVC   FREE+1(1),UNIT
         MVC   ORDR+1(1),UNIT
         MVC   WAIT+1(1),UNIT
HUSH     XIOF  X'10',0
FREE     TIO   STAT,0
         BC    2,FREE
ORDR     XIOF  0,0
         BC    8,0(,15)
         HPR   X'6840'             LOAD A REEL WITH A RING, THEN START
         BC    15,FREE
         DC    X'00'
UNIT     DC    X'00'
AREC     DC    Y(A)
BREC     DC    Y(B)
PICA     DC    Y(PICK)
SIZE     DC    Y(80)
WBCW     DC    X'8050'
         DC    Y(OUT)
UNTS     DC    X'C0C1C2C3'
LAST     DC    C'/*'
DEC0     DC    X'0C'
DEC1     DC    X'1C'
MASK     DC    X'402020202020'
PTXT     DC    C'PASS     RUNS LE'
         DC    C'FT:'
SWAP     DS    H
INS      DS    CL2
OUTS     DS    CL2
PASS     DS    CL2
RUNS     DS    CL3
A        DS    CL80
B        DS    CL80
OUT      DS    CL80
*        READ A CARD INTO CARD. RETURNS THROUGH REGISTER 14.
READ     MVC   69(3),RBCW+1
         XIOF  X'12',1
         BC    8,REA1
         TIO   STAT,1
         HPR   X'6140'             HOPPER EMPTY. FEED, CLEAR, START
         BC    15,READ
REA1     TIO   STAT,1
         BC    2,REA1
         TR    CARD,CODE
         BC    15,0(,14)
RBCW     DC    Y(80)
         DC    Y(CARD)
CARD     DS    CL80
*        PRINT LINE, MOVE THE PAPER AS FORM SAYS, AND BLANK LINE.
*        RETURNS THROUGH REGISTER 14.
PRNT     MVC   128(132),LINE       THE PRINTER'S OWN AREA
PRN1     MVC   80(1),FORM
         XIOF  X'11',3
         BAL   15,PRN2
         TM    STAT,X'02'          FOOT OF THE FORM, NOTHING PRINTED
         BC    8,BLNK
         MVI   80,X'0F'            SO SKIP TO THE NEXT AND REPEAT
         XIOF  X'13',3
         BAL   15,PRN2
         BC    15,PRN1
PRN2     TIO   STAT,3
         BC    2,PRN2
         TM    STAT,X'F9'
         BC    8,0(,15)
         MVC   PRN3+3(1),STAT
PRN3     HPR   X'6300'             PRINTER TROUBLE. START TRIES AGAIN
         BC    15,PRN1
BLNK     MVI   LINE,C' '
         MVC   LINE+1(131),LINE
         BC    15,0(,14)
FORM     DC    X'01'
STAT     DS    CL1
LINE     DS    CL132
*        COMPRESSED CARD CODE TO EBCDIC, FOR THE PRINTER'S CHARACTERS.
CODE     DC    X'40506040F0404040F8C8D840E8404040'
         DC    X'F3C3D340E34040407B4B5B406B404040'
         DC    X'F4C4D440E44040407C4C5C406C404040'
         DC    X'F1C1D140614040404040404040404040'
         DC    X'F5C5D540E54040407D4D5D406D404040'
         DC    X'F2C2D240E24040407A4A5A406A404040'
         DC    X'F7C7D740E74040407F4F5F406F404040'
         DC    X'F6C6D640E64040407E4E5E406E404040'
         DC    X'F9C9D940E94040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         DC    X'40404040404040404040404040404040'
         END   BEGN
