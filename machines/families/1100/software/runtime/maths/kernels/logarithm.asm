. The logarithm to base two of a positive, normalised number, in two parts:
. the nearest whole number in R2, and the rest as the kernel's result.
          AXR$
$(1)
KLOG$*    SSL       A0,1
          LA        A5,(1*/34)
          TG        A0,(0132404746320) . half the root of 1/2
          J         $+3
          SSL       A5,1
          ANA,U     A4,1
          SA        A4,R2
          AU        A0,A5              . S = (M - 1) / (M + 1)
          ANA       A0,A5
          LA        A5,A1
          LSC       A0,A0
          LNA       A4,A1
          LMA       A1,A0
          TLE       A1,A5
          J         $+3
          SSA       A0,1
          AA,U      A4,1
          DSF       A0,A5
          LA        A0,A1
          LA,U      A2,TABLE
          J         KODD$
. log2((1 + S) / (1 - S)) / S, for S * S up to 0.0295. The first term is two
. units high, to make up for what is cut from the quotient and products.
$(0)
TABLE     +         KDEG4$
          +         2
          +         0270524354515      .  2.8853900818
          +         0075434116422      .  0.9617966733
          +         0044735700176      .  0.5770836023
          +         0032261515056      .  0.4116714651
          +         0025635724652      .  0.3407567043
          END
