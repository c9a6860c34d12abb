. The inner loops of COBOL's fields. A place is as in units/characters.asm.
          AXR$
SPLIT*    PROC
          LA,U  SPLIT(1,1),0
          LA    SPLIT(1,1)+1,*SPLIT(1,2),X11
          DI,U  SPLIT(1,1),6
          END
. Moves on the word and sixth in a pair of registers.
STEP*     PROC
          AA,U  STEP(1,1)+1,1
          TE,U  STEP(1,1)+1,6
          J     $+3
          LA,U  STEP(1,1)+1,0
          AA,U  STEP(1,1),1
          END
$(1)
. QSAME$(one, other, count) gives how many characters agree before the first
. that does not.
QSAME$*   SPLIT A0,0
          SPLIT A2,1
          LR    R1,*2,X11
          J     MATCH
PAIR      EX    FIRST,A1
          EX    SECOND,A3
          TE    A4,A5
          J     PARTED
          STEP  A0
          STEP  A2
MATCH     JGD   R1,PAIR
PARTED    LA    A0,*2,X11
          ANA   A0,R1
          ANA,U A0,1
          J     4,X11
. QMAD$(a, b, c, d, remainder) gives (a * b + c) / d. None is negative.
QMAD$*    LA    A0,*0,X11
          MI    A0,*1,X11
          DI    A0,*3,X11
          AA    A1,*2,X11
          TLE   A1,*3,X11
          J     REST
          LA    A2,A0
          LA,U  A0,0
          DI    A0,*3,X11
          AA    A0,A2
REST      SA    A1,*4,X11
          J     6,X11
FIRST
I         DO    6 , LA,S1+1-I A5,0,A0
SECOND
I         DO    6 , LA,S1+1-I A4,0,A2
          END
