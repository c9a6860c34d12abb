. Raises a positive, normalised number to the power in KPOWY$, which is a
. fraction and its exponent. The two parts of the logarithm are multiplied
. separately, so that a large result loses no accuracy.
          AXR$
$(1)
KPOW$*    SA        A3,BACK
          LMJ       A3,KLOG$
          LA        A5,KPOWY$+1
          TG,U      A5,13              . a power of 2048 is already out of
          TNZ       R2                 . range, unless the base is near 1
          J         $+2
          LA,U      A5,12
          SA        A5,R3
          MF        A0,KPOWY$
          AA        A4,R3
          LMJ       A3,KPART$
          SA        A0,WHOLE
          SA        A1,R1
          LSC       A0,R2
          LA,U      A4,35
          ANA       A4,A1
          AA        A4,R3
          MF        A0,KPOWY$
          LMJ       A3,KPART$
          AA        A0,WHOLE
          AA        A1,R1
          LA        A3,BACK
          JP        A1,KTWO$
          AA,U      A0,1
          ANA       A1,(1*/35)
          J         KTWO$
$(0)
KPOWY$*   RES       2
WHOLE     RES       1
BACK      RES       1
          END
