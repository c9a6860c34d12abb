. Wide arithmetic has 70 bits of fraction, ten more than a double has, and
. an exponent that does not overflow. The number in hand is in A0 and A1, as
. two positive digits of 35 bits; R1 is its exponent, and R2 is 1 if it is
. negative. A0 is normalised, or zero if the number is. In storage it is the
. two digits and a word of sign and exponent.
.
. The routines are called by LMJ X11, with the address of any operand in A2.
. They cut their results. For operands that came from doubles, the first 60
. bits are always those of the exact result.
          AXR$
BASE      EQU       1*/35
$(1)
WSUB$*    LA,H1     A3,2,A2
          XOR,U     A3,1
          J         SIGNED
WADD$*    LA,H1     A4,2,A2
SIGNED    SA        A4,R3
          LA        A4,0,A2
          JZ        A4,0,X11
          LA        A5,1,A2
          JZ        A0,SWAP
          LA        A3,R1
          ANA,XH2   A3,2,A2
          SMA       A3,GAP
          JNZ       A3,ORDER
          LA        A3,A0
          ANA       A3,A4
          JNZ       A3,ORDER
          LA        A3,A1
          ANA       A3,A5
ORDER     JP        A3,ALIGN
SWAP      LA        A4,A0              . the larger goes in A0 and A1
          LA        A5,A1
          LA        A0,0,A2
          LA        A1,1,A2
          LR,XH2    R1,2,A2
          LA        A2,R2
          LR        R2,R3
          SA        A2,R3
          JZ        A4,0,X11
ALIGN     LA        A3,GAP
          TG,U      A3,72
          LA,U      A3,71
          LA        A2,R2
          TE        A2,R3
          J         UNLIKE
          AA        A5,A5
          DSL       A4,0,A3
          SSL       A5,1
          AA        A1,A5
          JP        A1,$+3
          AA,U      A4,1
          ANA       A1,(BASE)
          AA        A0,A4
          JN        A0,CARRY
          JNZ       A0,0,X11
          LNA       A0,A0              . the adder made +0 of 36 ones
CARRY     AA        A1,A1
          DSL       A0,1
          SSL       A1,1
          LA,U      A3,1
          J         SCALE
. To cut a difference, the smaller operand must be rounded up as it is
. aligned. So take 1 from it, shift it, and add its complement.
UNLIKE    ANA,U     A5,1
          JP        A5,$+3
          ANA,U     A4,1
          AA        A5,(BASE)
          AA        A5,A5
          DSL       A4,0,A3
          SSL       A5,1
          ANA       A5,(BASE-1)
          ANA       A1,A5
          ANA       A0,A4
          JN        A1,$+3
          ANA,U     A0,1
          J         WNORM$
          ANA       A1,(BASE)
. Normalises the number in hand.
WNORM$*   TG        A0,(BASE/2)
          J         0,X11
          JZ        A0,LOW
          LSC       A3,A0
          LNA       A3,A4
          AA        A1,A1
          DSC       A0,72,A3
          SSL       A1,1
SCALE     AA        A3,R1
          SA        A3,R1
          J         0,X11
LOW       JZ        A1,ZERO
          LSC       A0,A1
          LA        A3,R1
          ANA       A3,A1
          ANA,U     A3,35
          SA        A3,R1
          LA,U      A1,0
          J         0,X11
ZERO      LR,U      R1,0
          LR,U      R2,0
          J         0,X11
$(0)
GAP       RES       1
          END
