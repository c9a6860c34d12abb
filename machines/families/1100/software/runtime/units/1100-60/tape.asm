. UTAPE$(unit, action, buffer, words, status) works a Uniservo, with the
. actions and statuses that the routine for the 1107 describes. The packet
. names the unit by its number, for which the run may have put a file instead.
. UFILD$(unit) gives 1 if it has, and otherwise 0. UPLAC$(block) makes the next
. call of UTAPE$ go to that block of the file, counted from 0.
          AXR$
MARK      EQU   2
REWIND    EQU   5
NOREEL    EQU   3
NORING    EQU   4
NEXT      EQU   1                   . S1 of word 5: which record of a file
GIVEN     EQU   2
$(1)
UFILD$*   LMJ   A2,ASK
          LA,H2 A0,PACKET+3
          J     2,X11
UPLAC$*   LA    A0,*0,X11
          SA    A0,PACKET+5
          LA,U  A0,GIVEN
          SA,S1 A0,PACKET+5
          J     2,X11
UTAPE$*   LMJ   A2,ASK              . to ask first keeps the run from ending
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
          LA,U  A0,NEXT
          SA,S1 A0,PACKET+5
          J     6,X11
. Puts the unit's number in the packet, and gives its status in A0.
ASK       SZ    PACKET+3
          LA    A1,*0,X11
          LA,U  A0,NOREEL
          TLE,U A1,1
          J     0,A2
          TG,U  A1,100
          J     0,A2
          LA,U  A0,0
          DI,U  A0,10
          AA,U  A1,'0'
          JNZ   A0,TENS
          SA,S1 A1,PACKET
          LA,U  A1,' '
          J     ONES
TENS      AA,U  A0,'0'
          SA,S1 A0,PACKET
ONES      SA,S2 A1,PACKET
          LA,U  A1,0
          LMJ   A3,OBEY
          J     0,A2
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
PACKET    '            '
          RES   3
          +     NEXT*/30
          END
