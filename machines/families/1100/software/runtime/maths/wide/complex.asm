. Steps that fetch the parts of a complex argument and return a complex result.
          AXR$
. The real or imaginary part of the argument whose number is the operand.
$(1)
WIM$*     LA        A2,WARGS$,A2
          LA        A0,1,A2
          J         OPEN
WRE$*     LA        A2,WARGS$,A2
          LA        A0,0,A2
OPEN      LMJ       A3,KOPEN$
          SA        A4,R1
          LR,U      R2,0
          JP        A0,$+2
          LR,U      R2,1
          LMA       A0,A0
          LA,U      A1,0
          J         WNORM$
. Rounds and keeps the result's imaginary part. The operand of this and of the
. next is the text for overflow.
WPART$*   LMJ       A3,ROUND
          SA        A0,PART
          J         WNEXT$
. Rounds the real part, and returns both.
WBOTH$*   LMJ       A3,ROUND
          LA        A1,PART
          J         WEXIT$
ROUND     LA        A4,R1
          TZ        R2
          LNA       A0,A0
          SA        A2,R3
          LX        X11,WBACK$
          J         KPACK$
$(0)
PART      RES       1
          END
