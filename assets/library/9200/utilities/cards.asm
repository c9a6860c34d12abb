*        ROUTINES FOR THE CARD UTILITIES. EACH RETURNS THROUGH 14.
*        READ A CARD IN IMAGE MODE. AN EMPTY HOPPER ENDS THE JOB.
READ     MVC   69(3),RBCW+1
REA1     XIOF  X'16',1
         BC    8,REA2
         TIO   STAT,1
         HPR   X'1FFF'
         BC    15,READ
REA2     TIO   STAT,1
         BC    2,REA2
         BC    15,0(,14)
*        PRINT LINE, AND BLANK IT.
PRNT     MVC   128(132),LINE       THE PRINTER'S OWN AREA
PRN1     MVI   80,1                SPACE ONE LINE
         XIOF  X'11',3
PRN2     TIO   STAT,3
         BC    2,PRN2
         TM    STAT,X'F9'
         BC    7,PRN3
         TM    STAT,X'02'          FOOT OF THE FORM, NOTHING PRINTED
         BC    7,PRN1
         MVC   LINE,LINE-1
         BC    15,0(,14)
PRN3     MVC   PRN4+3(1),STAT
PRN4     HPR   X'6300'             PRINTER TROUBLE. START TRIES AGAIN
         BC    15,PRN1
FRST     MVC   LINE,LINE-1
         BC    15,BEGN
RBCW     DC    Y(80)
         DC    Y(CARD)
STAT     DS    CL1
         DC    C' '
LINE     DS    CL132
CARD     DS    CL160
         END   FRST
