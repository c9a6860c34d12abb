* COPIES CARDS. CARDS.ASM GOES BEHIND THIS.
CAW      EQU   X'2C'
         START X'400'
BEGIN    BAL   14,NEXT
         LA    1,COPY
         LA    2,PUNCH
         BAL   14,DEVICE
         B     BEGIN
COPY     CCW   X'01',CARD,0,80
