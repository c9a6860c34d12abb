. Characters by their place, which is 6 times a word's address and 0 to 5 more.
          AXR$
. Makes argument n a word's address in one register and a sixth in the next.
SPLIT*    PROC
          LA,U  SPLIT(1,1),0
          LA    SPLIT(1,1)+1,*SPLIT(1,2),X11
          DI,U  SPLIT(1,1),6
          END
$(1)
. UGETC$(place) gives a character's code.
UGETC$*   SPLIT A0,0
          EX    GET,A1
          LA    A0,A4
          J     2,X11
. UPUTC$(place, code)
UPUTC$*   SPLIT A2,0
          LA    A4,*1,X11
          EX    PUT,A3
          J     3,X11
. UFILL$(place, count, code)
UFILL$*   SPLIT A2,0
          LA    A5,*1,X11
          LA    A4,*2,X11
          J     FILLED
FILL      EX    PUT,A3
          AA,U  A3,1
          TE,U  A3,6
          J     FILLED
          LA,U  A3,0
          AA,U  A2,1
FILLED    JGD   A5,FILL
          J     4,X11
. UMOVE$(from, to, count) takes the leftmost first.
UMOVE$*   SPLIT A0,0
          SPLIT A2,1
          LA    A5,*2,X11
          J     MOVED
MOVE      EX    GET,A1
          EX    PUT,A3
          AA,U  A1,1
          TE,U  A1,6
          J     $+3
          LA,U  A1,0
          AA,U  A0,1
          AA,U  A3,1
          TE,U  A3,6
          J     MOVED
          LA,U  A3,0
          AA,U  A2,1
MOVED     JGD   A5,MOVE
          J     4,X11
GET
I         DO    6 , LA,S1+1-I A4,0,A0
PUT
I         DO    6 , SA,S1+1-I A4,0,A2
          END
