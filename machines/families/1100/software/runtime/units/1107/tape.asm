. UTAPE$(unit, action, buffer, words, status) works a Uniservo.
. The actions are 0 see whether it has a reel, 1 write a block, 2 write a file
. mark, 3 read, 4 read backward, which gives the last word first, and 5 rewind.
. A read takes at most that many words, and sets them to the number it took.
. The status is 0 done, 1 file mark, 2 no more tape, 3 no reel or 4 no write
. ring. This control cannot tell blank tape from a file mark.
          AXR$
WRITE     EQU   1
MARK      EQU   2
READ      EQU   3
BACK      EQU   4
. Sends FUNCT down a channel, with the buffer that A2 describes.
SEND*     PROC
          TLE,U A4,READ
          J     $+2
          LIC   SEND(1,1),A2
          LFC   SEND(1,1),(+1,FUNCT)
          JFC   SEND(1,1),$
          TNE,U A4,WRITE
          LOC   SEND(1,1),A2
          ACI   SEND(1,1)
          J     WAIT
          END
$(1)
UTAPE$*   LA    A1,*0,X11
          ANA,U A1,1
          LA,U  A0,3
          JN    A1,LEAVE
          TG,U  A1,6
          J     LEAVE
          SSL   A1,2
          AA,U  A1,1
          SA    A1,CHANEL
          LA    A0,*0,X11
          ANA,U A0,1
          AND,U A0,3
          SA    A1,FUNCT
          LA    A4,*1,X11
          JZ    A4,SENSE
          LA,U  A0,*2,X11
          SA    A0,ACCESS
          LA    A0,*3,X11
          SA,H1 A0,ACCESS
          LA    A2,ACCESS
          LMJ   A3,OBEY
          TLE,U A4,READ
          J     WROTE
          TG,U  A4,BACK+1
          J     STATUS
          TG    A1,*3,X11
          LA    A1,*3,X11
          SA    A1,*3,X11
STATUS    LA,U  A0,0
          TNE,U A5,034
          LA,U  A0,1
          TNE,U A5,060
          LA,U  A0,2
          TNE,U A5,074
          LA,U  A0,3
LEAVE     SA    A0,*4,X11
          J     6,X11
WROTE     LA,U  A0,0
          TNE,U A5,034
          LA,U  A0,2
          TNE,U A5,074
          LA,U  A0,4
          J     LEAVE
. No function only asks, so this backs over a block and passes it again.
SENSE     LA,U  A2,0
          LA,U  A4,BACK
          LMJ   A3,OBEY
          TNE,U A5,074
          J     STATUS
          LA,U  A4,READ
          TE,U  A5,060
          LMJ   A3,OBEY
          LA,U  A0,0
          J     LEAVE
. Does action A4, and gives its status code in A5 and its words in A1.
OBEY      LA    A1,A4
          LA    A0,CODES-1,A1
          SA,S1 A0,FUNCT
          LA    A1,CHANEL
          PAIJ  $+1
          LA    A5,0200,A1          . another routine may have an entry here
          LA    A0,ENTRY
          SA    A0,0200,A1
          TE,U  A1,1
          J     SECOND
          SEND  1
SECOND    SEND  2
WAIT      AACI
          W
          J     $-1
ENTRY     J     DONE
DONE      SA    A5,0200,A1
          EX    CLOSE-1,A1
          EX    CLOSE+1,A1
          LA,S1 A5,0311
          LA,H2 A1,0311
          AAIJ  0,A3
CLOSE     DIC   1
          DIC   2
          DOC   1
          DOC   2
CODES     +     012
          +     013
          +     052
          +     072
          +     030
$(0)
CHANEL    RES   1
FUNCT     RES   1
ACCESS    RES   1
          END
