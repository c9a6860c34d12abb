. The wide quotient, by long division. The divisor must not be zero.
. See add.asm for the form of the numbers.
          AXR$
BASE      EQU       1*/35
$(1)
WDIV$*    LA,H1     A3,2,A2
          XOR       A3,R2
          SA        A4,R2
          LA        A3,R1
          ANA,XH2   A3,2,A2
          TLE       A0,0,A2
          J         FIRST
          AA        A1,A1              . halve it, so that the first digit fits
          DSL       A0,1
          SSL       A1,1
          AA,U      A3,1
FIRST     SA        A3,R1
          LMJ       A3,DIGIT
          SA        A4,HIGH
          LA        A4,(BASE-1)        . right to one unit, if it would overflow
          TLE       A0,0,A2
          LMJ       A3,DIGIT
          LA        A0,HIGH
          LA        A1,A4
          J         WNORM$
. Finds a digit in A4 from the divisor's upper half, and reduces it until the
. remainder in A0 and A1 is positive.
DIGIT     AA        A1,A1
          DF        A0,0,A2
          SA        A0,R3
          LA        A4,A0
          MF        A4,1,A2
          SSL       A5,1
          LA        A0,A1
          ANA       A0,A4
          LA,U      A1,0
          ANA       A1,A5
          LA        A4,R3
BORROW    JP        A1,$+3
          ANA,U     A0,1
          AA        A1,(BASE)
          JP        A0,0,A3
          ANA,U     A4,1
          AA        A0,0,A2
          AA,U      A0,1
          AA        A1,1,A2
          ANA       A1,(BASE)
          J         BORROW
$(0)
HIGH      RES       1
          END
