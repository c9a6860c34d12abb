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
. QDIGS$(place, count) gives the value of up to ten digits, in which a blank is
. a zero, or -1 if there is any other character.
QDIGS$*   SPLIT A2,0
          LA    A5,*1,X11
          LA,U  A0,0
          J     READ
DIGIT     EX    SECOND,A3
          MSI,U A0,10
          TNE,U A4,05
          J     BLANK
          ANA,U A4,060
          JN    A4,BAD
          TG,U  A4,10
          J     BAD
          AA    A0,A4
BLANK     STEP  A2
READ      JGD   A5,DIGIT
          J     3,X11
BAD       LNA,U A0,1
          J     3,X11
. QDIGW$(end, count, value) writes the last digits of a value in front of a
. place.
QDIGW$*   SPLIT A2,0
          LA    A5,*1,X11
          LA    A0,*2,X11
          J     WRITE
LAST      JGD   A3,$+3
          LA,U  A3,5
          ANA,U A2,1
          DSL   A0,36
          JZ    A1,$+2
          DI,U  A0,10
          AA,U  A1,060
          EX    PUT,A3
WRITE     JGD   A5,LAST
          J     4,X11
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
PUT
I         DO    6 , SA,S1+1-I A1,0,A2
          END
