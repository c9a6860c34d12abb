*        THE PRIMES BELOW 5000, BY THE SIEVE OF ERATOSTHENES. THE
*        MACHINE HAS NO BINARY-TO-DECIMAL INSTRUCTION, SO EACH NUMBER
*        IS COUNTED IN BOTH.
PRIM     START 1024
         USING *,0
         USING *,1
BEGN     LH    8,SBEG              ONE BYTE A NUMBER, 0 IF PRIME
WIPE     MVI   0(8),0
         MVC   1(199,8),0(8)
         AH    8,STEP
         CH    8,SEND
         BC    4,WIPE
         BAL   14,BLNK
         MVC   LINE+45(42),HEAD
         MVI   FORM,2
         BAL   14,PRNT
         MVI   FORM,1
         ZAP   NUMB,DEC1
         ZAP   FIND,DEC0
         LH    9,ONE
         LH    11,LBEG
NEXT     AH    9,ONE
         AP    NUMB,DEC1
         STH   9,BINA
         LH    8,SBEG
         AH    8,BINA
         CH    8,SEND
         BC    10,SUMM
         CLI   0(8),0
         BC    7,NEXT
MARK     MVI   0(8),1              STRIKE OUT ITS MULTIPLES
         AH    8,BINA
         CH    8,SEND
         BC    4,MARK
         AP    FIND,DEC1
         MVC   0(6,11),MASK
         ED    0(6,11),NUMB
         AH    11,SIX
         CH    11,LEND
         BC    4,NEXT
         BAL   14,PRNT
         LH    11,LBEG
         BC    15,NEXT
SUMM     MVI   FORM,2
         BAL   14,PRNT
         MVC   LINE+54(6),MASK
         ED    LINE+54(6),FIND
         MVC   LINE+61(13),FOOT
         BAL   14,PRNT
         HPR   X'1FFF'
         BC    15,BEGN
ONE      DC    Y(1)
SIX      DC    Y(6)
STEP     DC    Y(200)
SBEG     DC    Y(SIEV)
SEND     DC    Y(SIEV+5000)
LBEG     DC    Y(LINE+5)
LEND     DC    Y(LINE+125)
DEC0     DC    X'0C'
DEC1     DC    X'1C'
MASK     DC    X'402020202120'
HEAD     DC    C'T H E   P R I M '
         DC    C'E S   B E L O W '
         DC    C'  5 0 0 0 '
FOOT     DC    C'PRIMES IN ALL'
BINA     DS    H
NUMB     DS    CL3
FIND     DS    CL3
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
SIEV     DS    25CL200
         END   BEGN
