. The wide product. See add.asm for the form of the numbers.
          AXR$
BASE      EQU       1*/35
$(1)
WMUL$*    LA,H1     A3,2,A2
          XOR       A3,R2
          SA        A4,R2
          LA,XH2    A3,2,A2
          AA        A3,R1
          SA        A3,R1
          LA        A3,A1              . A3 sums half of the third digit,
          MI        A3,1,A2            . which is wanted for its carry
          LA        A4,A1
          MF        A4,0,A2
          SSL       A5,2
          AA        A3,A5
          SA        A4,R3
          LA        A4,A0
          MF        A4,1,A2
          SSL       A5,2
          AA        A3,A5
          SSL       A3,34
          AA        A4,A3
          AA        A4,R3
          MF        A0,0,A2
          SSL       A1,1
          JP        A4,$+3
          AA,U      A0,1
          ANA       A4,(BASE)
          AA        A1,A4
          JP        A1,WNORM$
          AA,U      A0,1
          ANA       A1,(BASE)
          J         WNORM$
          END
