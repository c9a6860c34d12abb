. The debugging aids of the General Description, chapter 7. Each is called by
. LMJ X11,name and a word "+ first,last". They may change X11 and A0 to A5.
.   DUMP$    prints every word of the area.
.   KEEP$    copies it to an image, whose address is in a second word.
.   CHANG$   prints the words that differ from such an image, and the old ones.
.   REFER$   prints the words whose u field is the address in a second word.
          AXR$
$(1)
DUMP$*    LA,U  A0,0
          LA,U  A1,1,X11
          J     BEGIN
KEEP$*    LA,U  A0,1
          J     SECOND
CHANG$*   LA,U  A0,2
          J     SECOND
REFER$*   LA,U  A0,3
SECOND    LA,U  A1,2,X11
BEGIN     SA    A0,KIND
          SA    A1,RETURN
          LA,H1 A2,0,X11            . A2 steps along the area
          LA,H2 A0,0,X11
          SA    A0,LAST
          LA,H2 A3,1,X11            . and A3 along the image
          SA    A3,SOUGHT
NEXT      LA    A0,LAST
          TLE   A0,A2
          J     *RETURN
          LA    A4,0,A2
          LA,U  A0,4                . the words to print
          LA    A1,KIND
          J     $+1,A1
          J     SHOW
          J     KEEP
          J     CHANGE
          AND,U A4,0177777
          TE    A5,SOUGHT
          J     STEP
          J     SHOW
KEEP      SA    A4,0,A3
          J     STEP
CHANGE    TNE   A4,0,A3
          J     STEP
          LA,U  A0,7
SHOW      SA,S3 A0,CALL
          LA    A1,A2
          SSC   A1,18
          LMJ   X11,DIGITS
          SA    A0,LINE
          LA    A1,0,A2
          LMJ   X11,DIGITS
          SA    A0,LINE+2
          LMJ   X11,DIGITS
          SA    A0,LINE+3
          LA,S3 A0,CALL
          TE,U  A0,7
          J     PRINT
          LA    A1,0,A3
          LMJ   X11,DIGITS
          SA    A0,LINE+5
          LMJ   X11,DIGITS
          SA    A0,LINE+6
PRINT     LMJ   X11,PRINT$
CALL      +     0100,LINE
STEP      AA,U  A2,1
          AA,U  A3,1
          J     NEXT
. Turns the next six digits of A1 into characters in A0.
DIGITS    LA,U  A0,0
          LA,U  A5,5
          SSC   A0,33
          DSC   A0,69
          JGD   A5,$-2
          AH    A0,('000000')
          J     0,X11
$(0)
LINE      '                         WAS              '
KIND      RES   1
RETURN    RES   1
LAST      RES   1
SOUGHT    RES   1
          END
