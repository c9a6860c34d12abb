. Steps that fetch a number, or change its sign or exponent. Zero is positive.
          AXR$
. The double argument whose number, from 0, is the operand.
$(1)
WARG$*    LA        A2,WARGS$,A2
          LA        A0,0,A2
          LA        A1,1,A2
          J         WOPEN$
WLOAD$*   LA        A0,0,A2
          LA        A1,1,A2
          LR,H1     R2,2,A2
          LR,XH2    R1,2,A2
          J         0,X11
. Rounds a number below 2**34 to the nearest whole one, and stores that as an
. integer too.
WNINT$*   LA,U      A3,34
          ANA       A3,R1
          TG,U      A3,36
          LA,U      A3,35
          SSL       A0,0,A3
          AA,U      A0,1
          SSL       A0,1
          TZ        R2
          LNA       A0,A0
          SA        A0,0,A2
. Loads an integer.
WFLT$*    LMA       A0,0,A2
          LA,U      A1,0
          LR,U      R1,35
          LR,U      R2,0
          TP        0,A2
          LR,U      R2,1
          J         WNORM$
. Changes the sign if the operand is negative.
WSGN$*    TNZ,H1    2,A2
          J         0,X11
WNEG$*    JZ        A0,0,X11
          TZ        R2
          J         WABS$
          LR,U      R2,1
          J         0,X11
WABS$*    LR,U      R2,0
          J         0,X11
. Multiplies by two to the power of an integer.
WSCAL$*   LA        A3,R1
          AA        A3,0,A2
          SA        A3,R1
          J         0,X11
$(0)
WONE$*    +         0200000000000
          +         0000000000000
          +         0,1
WHALF$*   +         0200000000000
          +         0000000000000
          +         0,0
          END
