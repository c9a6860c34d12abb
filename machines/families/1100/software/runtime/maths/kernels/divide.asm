. Divides by the fraction in R1, times two to the power in R2.
          AXR$
$(1)
KDIV$*    LSC       A0,A0
          ANA       A4,A1
          LSC       A1,R1
          AA        A4,A2
          ANA       A4,R2
          LA        A5,A1
          SSA       A0,1
          DSF       A0,A5
          LA        A0,A1
          AA,U      A4,1
          J         0,A3
          END
