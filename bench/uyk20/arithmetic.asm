. MULTIPLY, DIVIDE AND SHIFT. IT STOPS AFTER ONE PASS, THEN REPEATS FOR EVER.
         ORIG  02000
BEGIN    LK    R2,9999
LOOP     L     R5,NUMBER
         M     R4,FACTOR
         D     R4,UNDER
         LRS   R5,1
         S     R5,RESULT
         XJ    R2,LOOP
         L     R0,AGAIN
         JNE   BEGIN
         BF    AGAIN
         JS    BEGIN
NUMBER   +123
FACTOR   +45
UNDER    +7
AGAIN    +0
         ORIG  03000
RESULT   +0
         END   BEGIN
