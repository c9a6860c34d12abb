. QMASK$(field, high, low, negative) edits a number that fits the field. It
. works from the right, by the steps that languages/cobol/editing.ts explains.
. A0 has the digits that are left, and A4 what the next hidden one becomes.
          AXR$
$(1)
QMASK$*   SX    X11,RETURN
          LA,U  A1,*0,X11
          ANA,U A1,3
          LA    A5,2,A1
          LA,U  A2,0
          LA    A3,A5
          AA    A3,1,A1
          DI,U  A2,6
          AA    A2,0,A1
          LR    R2,*1,X11
          LR    R3,*3,X11
          LA    A0,*2,X11
          TZ    R2
          AA    A0,(1000000000)     . so that no digit of the low word is hidden
          LR,U  R1,8
          LX    X11,6,A1
          LA,S3 A4,0,X11
          TZ    R3
          LA,S4 A4,0,X11
          LA,S1 A1,0,X11
          SA    A1,FILL
          AX    X11,A5
          J     NEXT
ACTION    J     SHOWN
          J     HIDDEN
          J     FIXED
          J     INSERT
          J     FIXED
INSERT    JZ    A0,HIDE
FIXED     LA,S2 A1,0,X11
          TZ    R3
          LA,S3 A1,0,X11
          J     LAY
HIDE      LA    A1,A4
          LA    A4,FILL
          J     LAY
HIDDEN    JZ    A0,HIDE
SHOWN     LA    A1,A0
          LA,U  A0,0
          DI,U  A0,10
          AA,U  A1,060
          JGD   R1,LAY
          LA    A0,R2
          LR,U  R1,9
LAY       JGD   A3,$+3
          LA,U  A3,5
          ANA,U A2,1
          EX    PUT,A3
          ANX,U X11,1
NEXT      LA,S1 A1,0,X11
          JGD   A5,ACTION-061,A1
          LX    X11,RETURN
          J     5,X11
PUT
I         DO    6 , SA,S1+1-I A1,0,A2
$(0)
RETURN    RES   1
FILL      RES   1
          END
