. ALOG(X) and ALOG10(X)
          AXR$
$(1)
ALOG*     LR        R3,(0261344137677) . ln(2)
          J         START
ALOG10*   LR        R3,(0115040465024) . log10(2)
START     LMJ       A3,KARG$
          TLE,U     A0,1
          J         REFUSE
          LMJ       A3,KLOG$
          LSC       A1,R2
          JZ        A1,SCALE
          LA,U      A5,35              . add the whole part
          ANA       A5,A2
          LA        A2,A5
          ANA       A2,A4
          SSA       A0,0,A2
          AA        A0,A1
          LA        A4,A5
SCALE     MF        A0,R3
          LMJ       A3,KPACK$
          J         2,X11
REFUSE    LA,U      A1,MINUS
          JNZ       A0,$+2
          LA,U      A1,ZERO
          LA        A0,A1
          J         FAULA$
$(0)
MINUS     'LOGARITHM OF A NEGATIVE NUMBER'
          +         0
ZERO      'LOGARITHM OF ZERO'
          +         0
          END
