*        COPIES CARDS, HOLE FOR HOLE. CARDS.ASM GOES BEHIND THIS.
COPY     START 1024
         USING *,0
BEGN     BAL   14,READ
PNCH     MVC   77(3),RBCW+1
         XIOF  X'15',2             PUNCH IN IMAGE MODE
         BC    8,IDLE
         TIO   STAT,2
         HPR   X'6202'             NO CARD READY. FEED, CLEAR, START
         BC    15,PNCH
IDLE     TIO   STAT,2
         BC    2,IDLE
         BC    15,BEGN
