. Sums a power series in the number in hand, which is less than 1 in size, by
. Horner's rule in fixed point. The operand is two words: an index word that
. steps through the coefficients from the last, and the series' degree.
          AXR$
BASE      EQU       1*/35
$(1)
WPOLY$*   LNA       A3,R1
          TG,U      A3,72
          LA,U      A3,71
          AA        A1,A1
          DSL       A0,0,A3
          SSL       A1,1
          SA        A0,X
          SA        A1,X+1
          LA        A3,0,A2
          LR        R1,1,A2
          LA,U      A0,0
          LA,U      A1,0
TERM      LA        A4,A1
          MF        A4,X
          LA        A1,A0
          MF        A1,X+1
          AA        A4,A1
          MF        A0,X
          SSL       A1,1
          JP        A4,$+3
          AA,U      A0,1
          ANA       A4,(BASE)
          AA        A1,A4
          JP        A1,$+3
          AA,U      A0,1
          ANA       A1,(BASE)
          TNZ       R2
          J         ADD
          LNA       A0,A0              . negate, keeping the lower digit
          ANA,U     A0,1               . positive
          LNA       A1,A1
          AA        A1,(BASE-1)
ADD       LA        A4,1,A3
          SSL       A4,1
          AA        A0,0,*A3
          AA        A1,A4
          JP        A1,$+3
          AA,U      A0,1
          ANA       A1,(BASE)
          JGD       R1,TERM
          LR,U      R1,1
          LR,U      R2,0
          J         WNORM$
$(0)
X         RES       2
          END
