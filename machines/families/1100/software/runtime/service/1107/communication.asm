. EXEC I's COM$, entered by LMJ 1,COM$ with A0 at the request parameter. It
. works through the whole chain of packets before it returns. A packet is:
.   a word with 1 (type), 2 (read) or 3 (both) in S1, whose H2 gets the number
.   of characters read; a count and an address for each; and the next packet.
          AXR$
KEYS      EQU   15
RETURN    EQU   04
$(1)
COM$*     LA,H1 A4,0,A0             . the packets that follow the first
          LA,H2 A3,0,A0
PACKET    LA,S1 A5,0,A3
          LA,U  A2,1,A3
          JNB   A5,LISTEN
          LMJ   X11,FIELD
TYPE      JGD   R1,$+2
          J     TYPED
          EX    GET,A1
          LMJ   X11,PUT
          LMJ   X11,STEP
          J     TYPE
TYPED     LA,U  A0,RETURN
          TNE,U A5,3
          LA,U  A0,' '
          LMJ   X11,PUT
          LA,U  A2,2,A3
LISTEN    TLE,U A5,2
          J     DONE
          LMJ   X11,FIELD
          SZ,H2 0,A3
KEY       LIC   KEYS,(1,LETTER)
          JIC   KEYS,$
          LA    A0,LETTER
          TNE,U A0,RETURN
          J     DONE
          JGD   R1,$+2
          J     KEY
          EX    KEEP,A1
          LMJ   X11,STEP
          LA,H2 A0,0,A3
          AA,U  A0,1
          SA,H2 A0,0,A3
          J     KEY
DONE      LA    A0,2,A3
          TNE,U A5,3
          LA    A0,3,A3
          LA    A3,A0
          JGD   A4,PACKET
          J     0,1
. Takes the count to R1 and the address to A2, from the word at A2.
FIELD     LR,H1 R1,0,A2
          LA,H2 A2,0,A2
          LA,U  A1,0
          J     0,X11
. Moves A2 and A1 on to the next character.
STEP      AA,U  A1,1
          TE,U  A1,6
          J     0,X11
          LA,U  A1,0
          AA,U  A2,1
          J     0,X11
PUT       SA    A0,LETTER
          LOC   KEYS,(1,LETTER)
          JOC   KEYS,$
          J     0,X11
GET
I         DO    6 , LA A0,0,A2,S1+1-I
KEEP
I         DO    6 , SA A0,0,A2,S1+1-I
$(0)
LETTER    RES   1
          END
