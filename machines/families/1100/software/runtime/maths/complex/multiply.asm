. The complex product of A0 and A1 and the pair whose address is in A2.
          AXR$
$(1)
CMUL$*    LA        A3,A0
          FM        A3,1,A2
          LA        A4,A1
          FM        A4,0,A2
          FA        A3,A4
          LA        A4,A1
          FM        A4,1,A2
          FM        A0,0,A2
          FAN       A0,A4
          LA        A1,A3
          J         0,X11
          END
