*        PRINTS THE HOLES OF EACH COLUMN AS FOUR OCTAL DIGITS, SIXTEEN
*        COLUMNS TO A LINE. CARDS.ASM GOES BEHIND THIS.
DUMP     START 1024
         USING *,0
BEGN     BAL   14,READ
         LH    8,RBCW+2            8 STEPS ALONG THE CARD
ROW      LH    9,LBEG              AND 9 ALONG THE LINE
COLM     MVC   0(1,9),0(8)
         MVC   1(2,9),0(8)
         MVC   3(1,9),1(8)
         TR    0(1,9),HIGH
         TR    2(1,9),HIGH
         NI    1(9),7
         NI    3(9),7
         OC    0(4,9),ZONE
         AH    8,TWO
         AH    9,FIVE
         CH    9,LEND
         BC    4,COLM
         BAL   14,PRNT
         CH    8,CEND
         BC    4,ROW
         BAL   14,PRNT
         BC    15,BEGN
TWO      DC    Y(2)
FIVE     DC    Y(5)
LBEG     DC    Y(LINE)
LEND     DC    Y(LINE+80)
CEND     DC    Y(CARD+160)
ZONE     DC    C'0000'
HIGH     DC    C'0000000011111111'  THE FIRST DIGIT OF SIX BITS
         DC    C'2222222233333333'
         DC    C'4444444455555555'
         DC    C'6666666677777777'
