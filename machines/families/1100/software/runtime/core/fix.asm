. RFIX$ turns the real number in A0 into an integer, towards zero.
          AXR$
POINT     EQU   0200+35             . the characteristic of a 35-bit integer
$(1)
RFIX$*    LUF   A0,A0
          SSC   A1,28               . the fraction goes up against the sign
          LA,U  A2,POINT
          ANA   A2,A0
          JN    A2,LARGE
          TG,U  A2,36
          LA,U  A2,36
          SSA   A1,0,A2
          LA,U  A0,0
          AA    A0,A1               . a negative fraction would give -0
          J     0,X11
FIXER$*
LARGE     LA,U  A0,CAUSE
          J     FAULA$
CAUSE     'A NUMBER IS TOO LARGE TO BECOME AN INTEGER'
          +     0
          END
