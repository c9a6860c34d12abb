. AENTI$ gives entier(x) of the real number in A0, and AROUN$ entier(x + 0.5).
. Both are exact, as adding a half in floating point would not be.
          AXR$
POINT     EQU   0200+35             . the characteristic of a 35-bit integer
$(1)
AENTI$*   LA,U  A4,0                . 1 if a half is added
          J     $+2
AROUN$*   LA,U  A4,1
          LA    A5,A0
          LMA   A0,A0
          LUF   A0,A0
          LA,U  A2,POINT
          ANA   A2,A0
          JN    A2,FIXER$
          TG,U  A2,45
          LA,U  A2,44               . the least that keeps every bit
          SSC   A1,28               . the fraction goes up against the sign
          LA    A0,A1
          LA,U  A1,0
          DSL   A0,0,A2             . the whole part in A0, the rest in A1
          JN    A5,MINUS
          JP    A1,0,X11
          AA    A0,A4
          J     0,X11
MINUS     JZ    A4,BELOW
          JP    A1,NEGATE
          TNE   A1,(0400000000000)
          J     NEGATE
BELOW     TE,U  A1,0
          AA,U  A0,1
NEGATE    LNA   A0,A0
          AA,U  A0,0                . -0 becomes 0
          J     0,X11
          END
