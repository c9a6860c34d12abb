. The square root, to 31 bits: a straight line, then two of Newton's steps.
          AXR$
EVEN      EQU       010000             . makes any exponent positive
$(1)
KROOT$*   JZ        A0,0,A3
          LSC       A0,A0
          ANA       A4,A1
          LA        A1,A0
          MF        A1,(0113424563456) . 0.59016 / 2
          AA        A1,(0065324650011) . 0.41731 / 2
          SSL       A0,2
          AA,U      A4,EVEN+3
          JB        A4,NEWTON
          SSL       A0,1
          MF        A1,(0265011714640) . the root of 1/2
NEWTON    LA        A2,A1
          DSF       A0,A2
          AA        A2,A1
          SSL       A2,1
          DSF       A0,A2
          LA        A0,A1
          AA        A0,A2
          SSL       A0,1
          SSL       A4,1
          ANA,U     A4,EVEN/2
          J         0,A3
          END
