. Operations that compiled code does not do in line. The left operand is in A0
. and A1, the right one's address in A2, and the result comes in A0 and A1.
          AXR$
$(1)
CADD$*    LA    A3,A1
          FA    A0,0,A2
          FA    A3,1,A2
          LA    A1,A3
          J     0,X11
CSUB$*    LA    A3,A1
          FAN   A0,0,A2
          FAN   A3,1,A2
          LA    A1,A3
          J     0,X11
          END
