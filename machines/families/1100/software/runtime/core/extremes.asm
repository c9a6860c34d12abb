. DMIN$ and DMAX$ give the lesser and the greater of two double numbers: that
. in A0 and A1, and that whose address is in A2. Two numbers whose first words
. are equal have one sign, so their second words compare without sign.
          AXR$
$(1)
DMIN$*    LA,U  A3,0
          J     $+2
DMAX$*    LA,U  A3,1
          LA    A4,0,A2
          LA    A5,A0
          TNE   A4,A0
          J     SECOND
COMPAR    TG    A5,A4               . skip if the right one is greater
          AA,U  A3,1
          JNB   A3,0,X11
          LA    A0,0,A2
          LA    A1,1,A2
          J     0,X11
SECOND    LA    A4,1,A2
          XOR   A4,SIGN
          LA    A4,A1
          SA    A5,RIGHT
          XOR   A4,SIGN
          LA    A4,RIGHT
          J     COMPAR
SIGN      +     0400000,0
$(0)
RIGHT     RES   1
          END
