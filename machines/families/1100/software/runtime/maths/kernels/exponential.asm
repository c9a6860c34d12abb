. E to a power, as two to a whole number and a fraction.
          AXR$
$(1)
KEXP$*    MF        A0,(0270524354513) . half of log2(e)
          AA,U      A4,1
          SA        A3,R2
          LMJ       A3,KPART$
          LA        A3,R2
. Two to the whole number in A0 plus the fraction in A1. The result's fraction
. is from 1/4 to 1/2.
KTWO$*    LA        A4,A0
          LA        A5,A1
          LR        R1,(0377777777777)
          LA,U      A2,TABLE
          J         KPOLY$
. Parts the product in A0 and A1, times two to the power in A4, into a whole
. number in A0 and a positive fraction in A1. One that is far beyond any
. exponent is made smaller, and stays beyond.
KPART$*   LA,U      A2,35
          ANA       A2,A4
          TLE,U     A2,15
          LA,U      A2,15
          TG,U      A2,72
          LA,U      A2,71
          DSA       A0,0,A2
          JP        A0,$+2
          ANA,U     A0,1
          SSL       A1,1
          J         0,A3
. 2 ** X, from 0 to 1.
$(0)
TABLE     +         KDEG7$
          +         2
          +         0100000000002      .  0.9999999999
          +         0054271030054      .  0.6931471876
          +         0017277571413      .  0.2402263595
          +         0003432630063      .  0.0555052817
          +         0000473010670      .  0.0096135652
          +         0000054002604      .  0.0013429378
          +         0000004537444      .  0.0001430256
          +         0000000553065      .  0.0000216427
          END
