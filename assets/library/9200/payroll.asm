*        WEEKLY PAYROLL REGISTER. HOURS OVER 40 ARE PAID AT TIME AND
*        A HALF, AND 14 PER CENT IS WITHHELD. CARDS ARE IN DEPARTMENT
*        ORDER AND END WITH /*.
*          1-2 DEPARTMENT   4-7 CLOCK NUMBER   9-28 JOB
*          30-32 HOURS IN TENTHS   34-36 HOURLY RATE IN CENTS
PAYR     START 1024
         USING *,0
BEGN     BAL   14,BLNK
         MVC   LINE+42(45),TITL
         MVI   FORM,2
         BAL   14,PRNT
         MVC   LINE+22(85),HEAD
         MVI   FORM,0              STAY ON THE LINE TO UNDERSCORE IT
         BAL   14,PRNT
         MVI   LINE+22,C'_'
         MVC   LINE+23(84),LINE+22
         MVI   FORM,2
         BAL   14,PRNT
         MVC   DSUM(15),NONE
         MVC   GSUM(15),NONE
         BAL   14,READ
         CLC   CARD(2),LAST
         BC    8,FINI
DEPT     MVC   THIS,CARD
PAY      PACK  HOUR,CARD+29(3)
         PACK  RATE,CARD+33(3)
         ZAP   WORK,HOUR           PAID HOURS, IN HUNDREDTHS
         MP    WORK,TEN
         ZAP   OVER,HOUR
         SP    OVER,WEEK
         BC    12,FLAT
         MP    OVER,FIVE
         AP    WORK,OVER
FLAT     MP    WORK,RATE
         BAL   13,CENT
         ZAP   GROS,WORK
         MP    WORK,PCNT
         BAL   13,CENT
         ZAP   TAX,WORK
         ZAP   NET,GROS
         SP    NET,TAX
         MVC   LINE+23(2),CARD
         MVC   LINE+28(4),CARD+3
         MVC   LINE+35(20),CARD+8
         MVC   LINE+58(5),HMSK
         ED    LINE+58(5),HOUR
         MVC   LINE+66(5),RMSK
         ED    LINE+66(5),RATE
         LH    8,PAYA
         LH    9,DSUA
         MVI   FORM,1
         BAL   13,SHOW
         BAL   14,READ
         CLC   CARD(2),THIS
         BC    8,PAY
         MVC   LINE+35(16),DTXT
         MVC   LINE+108(1),LAST+1
         LH    8,DSUA
         LH    9,GSUA
         MVI   FORM,2
         BAL   13,SHOW
         MVC   DSUM(15),NONE
         CLC   CARD(2),LAST
         BC    7,DEPT
FINI     MVC   LINE+35(15),GTXT
         MVI   LINE+108,C'*'
         MVI   LINE+109,C'*'
         LH    8,GSUA
         LH    9,DSUA
         BAL   13,SHOW
         HPR   X'1FFF'
         BC    15,BEGN
*        ROUND WORK FROM HUNDREDTHS OF A CENT TO CENTS.
CENT     AP    WORK,HALF
         DP    WORK,HUND
         MVC   QUOT,WORK
         ZAP   WORK,QUOT
         BC    15,0(,13)
*        PRINT THE THREE AMOUNTS AT REGISTER 8 AND ADD THEM TO THOSE
*        AT REGISTER 9.
SHOW     MVC   LINE+71(12),AMSK
         MVC   LINE+83(24),LINE+71
         ED    LINE+71(12),0(8)
         ED    LINE+83(12),5(8)
         ED    LINE+95(12),10(8)
         AP    0(5,9),0(5,8)
         AP    5(5,9),5(5,8)
         AP    10(5,9),10(5,8)
         BAL   14,PRNT
         BC    15,0(,13)
PAYA     DC    Y(GROS)
DSUA     DC    Y(DSUM)
GSUA     DC    Y(GSUM)
WEEK     DC    X'400C'
FIVE     DC    X'5C'
TEN      DC    X'010C'
PCNT     DC    X'014C'
HALF     DC    X'050C'
HUND     DC    X'100C'
NONE     DC    X'000000000C000000000C000000000C'
HMSK     DC    X'4021204B20'
RMSK     DC    X'40204B2020'
AMSK     DC    X'40202020206B2021204B2020'
LAST     DC    C'/*'
TITL     DC    C'W E E K L Y   P '
         DC    C'A Y R O L L   R '
         DC    C'E G I S T E R'
HEAD     DC    C'DEPT  CLOCK  JOB'
         DC    C'                '
         DC    C'    HOURS    RAT'
         DC    C'E       GROSS   '
         DC    C'      TAX       '
         DC    C'  NET'
DTXT     DC    C'DEPARTMENT TOTAL'
GTXT     DC    C'ALL DEPARTMENTS'
THIS     DS    CL2
HOUR     DS    CL2
RATE     DS    CL2
OVER     DS    CL4
WORK     DS    CL8
QUOT     DS    CL6
GROS     DS    CL5
TAX      DS    CL5
NET      DS    CL5
DSUM     DS    CL15
GSUM     DS    CL15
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
