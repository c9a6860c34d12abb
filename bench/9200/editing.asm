*        EDITS AN AMOUNT. IT STOPS AFTER ONE PASS, THEN
*        REPEATS FOR EVER.
LOOP     START 1024
         USING *,0
LINE     DS    CL10
LEFT     DS    H
BEGN     MVC   LEFT(2),INIT
TURN     MVC   LINE,MASK
         ED    LINE,CASH
         AI    LEFT,-1
         BC    2,TURN
GATE     BC    0,BEGN
         MVI   GATE+1,X'F0'
         HPR   1
         BC    15,BEGN
INIT     DC    Y(10000)
MASK     DC    XL10'4020206B2020214B2020'
CASH     DC    XL4'0123456C'
         END   BEGN
