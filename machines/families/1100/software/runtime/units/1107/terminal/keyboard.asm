. The console keyboard, in place of the cards. Keys past the 80th are dropped,
. and a line that begins with a master space, as @EOF does, ends the data.
          AXR$
CONSOL    EQU   15
NEWLIN    EQU   04
RUBOUT    EQU   077
$(1)
UCARD$*   LA,U  A2,*0,X11
          LA    A0,BLANKS
          LA,U  A4,13
CLEAR     SA    A0,0,A2
          AA,U  A2,1
          JGD   A4,CLEAR
          LA,U  A4,0                . counts the keys
NEXT      LIC   CONSOL,(+1,KEY)
          JIC   CONSOL,$
          LA    A0,KEY
          TNE,U A0,NEWLIN
          J     ENDED
          LA    A3,A4
          AA,U  A4,1
          TE,U  A0,RUBOUT
          J     KEEP
          LA    A4,A3
          JZ    A4,NEXT
          ANA,U A4,1
          LA    A3,A4
          LA,U  A0,' '
KEEP      TG,U  A3,80
          J     NEXT
          LA,U  A2,0
          DI,U  A2,6
          AA,U  A2,*0,X11
          EX    STORE,A3
          J     NEXT
ENDED     LA,U  A0,0
          TNZ,S1 *0,X11
          LA,U  A0,1
          SA    A0,*1,X11
          J     3,X11
STORE
I         DO    6 , SA,S1+1-I A0,0,A2
BLANKS    '      '
UASKS$*   +     1
$(0)
KEY       RES   1
          END
