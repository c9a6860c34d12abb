. AMOD(X, Y). The remainder is exact: the fractions are divided as integers,
. with up to 34 places brought down at a time.
          AXR$
$(1)
AMOD*     LMA       A0,*1,X11
          JZ        A0,REFUSE
          LMJ       A3,KOPEN$
          SA        A0,R1
          SA        A4,R2
          LMJ       A3,KARG$
          ANU       A4,R2
          JN        A5,PACK
          LMA       A1,A0
DIVIDE    LA        A2,A5
          TG,U      A2,35
          LA,U      A2,34
          ANA       A5,A2
          LNA       A2,A2
          LA,U      A0,0
          DSC       A0,72,A2
          DI        A0,R1
          JNZ       A5,DIVIDE
          LA        A0,A1
          LA        A4,R2
          TP        *0,X11
          LNA       A0,A0
PACK      LMJ       A3,KPACK$
          J         3,X11
REFUSE    LA,U      A0,BYZERO
          J         FAULA$
$(0)
BYZERO    'DIVISION BY ZERO IN AMOD'
          +         0
          END
