. Adds the fraction in R1, times two to the power in R2.
          AXR$
$(1)
KADD$*    ANU       A4,R2
          LA        A1,R1
          JP        A5,ALIGN
          LA        A1,A0
          LA        A0,R1
          LA        A4,R2
ALIGN     LMA       A2,A5
          TG,U      A2,35
          LA,U      A2,34
          SSA       A1,1,A2
          SSA       A0,1
          AA        A0,A1
          AA,U      A4,1
          J         0,A3
          END
