. EXEC I's XIO$, entered by LMJ 1,XIO$ with A0 at the request parameter. It
. returns when the transfer is done, so a packet is never seen in progress.
. A packet's words are its status; the action and the unit or drum address; the
. count and the buffer; the words moved; r; and the identifier. A move has r
. as its third word. The statuses are those of UTAPE$.
          AXR$
$(1)
XIO$*     SX    1,RETURN
          SX    X2,KEPT
          LX,H2 X2,0,A0
          SZ    0,X2
          LA    A0,1,X2
          AND   A0,(07777777777)
          SA    A1,PLACE
          LA,H2 A0,2,X2
          SA    A0,BUFFER
          LA,S1 A1,1,X2
          J     $,A1
          J     WRITE               . 1
          J     PLAIN               . 2, a file mark
          J     READ                . 3 and 4, forward and backward
          J     READ
          J     PLAIN               . 5, rewind
          J     SEARCH              . 6 and 7
          J     SEARCH
          J     MOVE                . 8 and 9
          J     MOVE
          J     DRUM                . 10 and 11, read and write
DRUM      SA    A0,PLACED
          LA,H1 A0,2,X2
          SA    A0,WORDS
          LA,U  A0,UDGET$
          TE,U  A1,10
          LA,U  A0,UDPUT$
          LMJ   X11,0,A0
          +     PLACE
PLACED    +     0
          +     WORDS
          +     0
          J     MOVED
SEARCH    ANA,U A1,3
          SA    A1,DOING
AGAIN     LA,H1 A0,2,X2
          SLJ   TAPE
          TZ    STATUS
          J     MOVED
          LA    A0,*BUFFER
          TE    A0,5,X2
          J     AGAIN
          J     MOVED
MOVE      ANA,U A1,5
          SA    A1,DOING
          LA    A0,2,X2
          SA    A0,BLOCKS
          LA,U  A0,WASTE
          SA    A0,BUFFER
PASS      LA    A0,BLOCKS
          JZ    A0,LEAVE
          ANA,U A0,1
          SA    A0,BLOCKS
          LA,U  A0,1
          SLJ   TAPE
          TZ    STATUS
          J     LEAVE
          J     PASS
PLAIN     SA    A1,DOING
          LA,U  A0,0
          SLJ   TAPE
          J     LEAVE
WRITE
READ      SA    A1,DOING
          LA,H1 A0,2,X2
          SLJ   TAPE
MOVED     LA    A0,WORDS
          SA    A0,3,X2
LEAVE     LX    X2,KEPT
          LX    1,RETURN
. With nothing ever in progress, a program that waits goes straight on.
WAIT$*
WAIT1$*   J     0,1
. Does the action in DOING, on A0 words.
TAPE      +     0
          SA    A0,WORDS
          LMJ   X11,UTAPE$
          +     PLACE
          +     DOING
BUFFER    +     0
          +     WORDS
          +     STATUS
          +     0
          LA    A0,STATUS
          SA    A0,0,X2
          J     *TAPE
$(0)
RETURN    RES   1
KEPT      RES   1
PLACE     RES   1
DOING     RES   1
WORDS     RES   1
STATUS    RES   1
BLOCKS    RES   1
WASTE     RES   1
          END
