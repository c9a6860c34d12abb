. The complex quotient of A0 and A1 by the pair whose address is in A2.
. The divisor is first scaled by a power of two, so that its square stays in
. range, and quotients of small whole numbers are still exact.
          AXR$
$(1)
CDIV$*    LMA       A3,0,A2
          LMA       A4,1,A2
          TLE       A3,A4
          LA        A3,A4
          JZ        A3,BYZERO
          AND       A3,(0777400000000)
          SA        A4,R1              . the scale
          LA        A3,0,A2
          FD        A3,R1
          SA        A3,CONJ
          LNA       A4,1,A2
          FD        A4,R1
          SA        A4,CONJ+1
          FM        A4,A4
          SA        A4,R2
          FM        A3,A3
          FA        A3,R2
          SA        A3,R2              . the square of its modulus
          SX        X11,R3
          LA,U      A2,CONJ
          LMJ       X11,CMUL$          . which keeps the R registers
          LX        X11,R3
          LA        A3,A1
          FD        A3,R2
          FD        A3,R1
          FD        A0,R2
          FD        A0,R1
          LA        A1,A3
          J         0,X11
BYZERO    LA,U      A0,REASON
          J         FAULA$
$(0)
CONJ      RES       2
REASON    'DIVISION BY ZERO'
          +         0
          END
