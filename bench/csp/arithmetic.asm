* MULTIPLY, DIVIDE AND SHIFT. IT HALTS AFTER ONE PASS, AND THEN
* REPEATS FOR EVER.
         START X'400'
BEGIN    LH    2,COUNT
LOOP     LH    1,NUMBER
         MH    1,FACTOR
         DH    1,UNDER
         SLL   1,16
         ST    1,RESULT
         BCT   2,LOOP
         CLI   AGAIN,0
         BNE   BEGIN
         MVI   AGAIN,1
         HPR   1
         B     BEGIN
NUMBER   DC    H'123'
FACTOR   DC    H'45'
UNDER    DC    H'7'
COUNT    DC    H'10000'
AGAIN    DC    X'00'
         ORG   X'500'
RESULT   DS    F
         END   BEGIN
