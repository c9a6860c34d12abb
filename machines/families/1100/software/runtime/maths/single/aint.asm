. AINT(X), ANINT(X) and NINT(X). Halves round away from zero.
          AXR$
$(1)
AINT*     LA        A0,*0,X11
          J         CUT
ANINT*    LMJ       A3,HALF
CUT       LUF       A4,A0
          LA,U      A2,0200+27
          ANA       A2,A4              . the bits after the point
          JN        A2,2,X11
          TG,U      A2,27
          J         ZERO
          SSA       A0,0,A2            . copies of the sign come round in
          LNA       A2,A2              . their place
          SSC       A0,36,A2
          J         2,X11
NINT*     LMJ       A3,HALF
          LMJ       A3,KOPEN$
          TLE,U     A4,1
          J         ZERO
          TG,U      A4,36
          J         REFUSE
          LNA       A2,A4
          SSA       A0,35,A2
          J         2,X11
ZERO      LA,U      A0,0
          J         2,X11
. Adds 1/2 to the magnitude. What the sum loses is never a whole number.
HALF      LMA       A0,*0,X11
          FA        A0,(0.5)
          TP        *0,X11
          LNA       A0,A0
          J         0,A3
REFUSE    LA,U      A0,LARGE
          J         FAULA$
$(0)
LARGE     'THE RESULT OF NINT IS TOO LARGE FOR AN INTEGER'
          +         0
          END
