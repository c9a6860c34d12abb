. The hyperbolic sine and cosine of a normalised number.
          AXR$
. The sine. Below 1/2 the difference of exponentials would lose too much.
$(1)
KSINH$*   LA,U      A2,TABLE
          JN        A4,KODD$
. The cosine, in R1 and R2. The result is the sine, if that is not small.
KCOSH$*   SA        A3,BACK
          SA        A0,R3
          LMA       A0,A0
          LMJ       A3,KEXP$
          LA        A1,(1*/31)
          DSF       A1,A0              . a sixteenth of the reciprocal
          LA        A3,A4
          AA        A3,A4
          ANA,U     A3,4
          TG,U      A3,36
          LA,U      A3,35
          SSL       A2,0,A3
          ANA,U     A4,1
          AU        A0,A2
          SA        A1,R1
          SA        A4,R2
          ANA       A0,A2
          TP        R3
          LNA       A0,A0
          LA        A3,BACK
          J         0,A3
$(0)
BACK      RES       1
. sinh(X) / X, for X * X up to 1/4.
TABLE     +         KDEG3$
          +         1
          +         0177777777777      .  0.9999999999
          +         0025252525544      .  0.1666666775
          +         0001042075007      .  0.0083331172
          +         0000015060002      .  0.0001997949
          END
