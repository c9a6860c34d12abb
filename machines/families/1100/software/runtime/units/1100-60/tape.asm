. UTAPE$(unit, action, buffer, words, status) works a Uniservo, with the
. actions and statuses that the routine for the 1107 describes.
          AXR$
MARK      EQU   2
REWIND    EQU   5
NOREEL    EQU   3
NORING    EQU   4
$(1)
UTAPE$*   LA    A1,*0,X11
          LA,U  A0,NOREEL
          TLE,U A1,1
          J     LEAVE
          TG,U  A1,5
          J     LEAVE
          AA,U  A1,'0'
          SA,S5 A1,PACKET
          LA,U  A1,0                . to ask first keeps the run from ending
          LMJ   A3,OBEY
          TNE,U A0,NOREEL
          J     LEAVE
          LA    A1,*1,X11
          JZ    A1,READY
          TG,U  A1,MARK+1
          J     MOVE
          TNE,U A0,NORING
          J     LEAVE
MOVE      LA,U  A0,*2,X11
          LXI   A0,*3,X11
          SA    A0,PACKET+4
          LMJ   A3,OBEY
          LA,H2 A2,PACKET+3
          TLE,U A1,MARK+1
          J     LEAVE
          TE,U  A1,REWIND
          SA    A2,*3,X11
          J     LEAVE
READY     LA,U  A0,0
LEAVE     SA    A0,*4,X11
          J     6,X11
. Does action A1, and gives its status in A0.
OBEY      LA    A0,CODES,A1
          SA,S2 A0,PACKET+3
          LA,U  A0,PACKET
          ER    IOW$
          LA,S1 A0,PACKET+3
          J     0,A3
CODES     +     050
          +     010
          +     011
          +     020
          +     021
          +     040
$(0)
PACKET    'TAPE1       '
          RES   4
          END
