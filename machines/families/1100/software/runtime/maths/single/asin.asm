. ASIN(X) and ACOS(X). From 1/2 up, the arccosine is twice the arcsine of
. the root of (1 - X) / 2. The rest follows by taking from pi/2 or pi.
          AXR$
$(1)
ASIN*     LMJ       A3,KARG$
          JN        A4,SMALL
          LMJ       A3,NEAR1
          LR,U      R2,1
          LMJ       A3,FROMPI
          TP        *0,X11
          LNA       A0,A0
          J         PACK
SMALL     LA,U      A2,TABLE
          LMJ       A3,KODD$
          J         PACK
ACOS*     LMJ       A3,KARG$
          JN        A4,MIDDLE
          LMJ       A3,NEAR1
          LR,U      R2,2
          TP        *0,X11
          LMJ       A3,FROMPI
          J         PACK
MIDDLE    LA,U      A2,TABLE
          LMJ       A3,KODD$
          LR,U      R2,1
          LMJ       A3,FROMPI
PACK      LMJ       A3,KPACK$
          J         2,X11
. The arccosine of the argument's magnitude.
NEAR1     SA        A3,R3
          LMA       A1,*0,X11
          TG        A1,(0201400000001) . the next real after 1
          J         REFUSE
          LMA       A0,A0
          LNA       A2,A4
          SSL       A0,1,A2
          LNA       A0,A0
          AA        A0,(1*/34)
          LA,U      A4,0
          LMJ       A3,KROOT$
          LA,U      A2,TABLE
          LMJ       A3,KODD$
          AA,U      A4,1
          LA        A3,R3
          J         0,A3
. Takes the angle from pi/4 times two to the power in R2.
FROMPI    LNA       A0,A0
          LR        R1,(0311037552421)
          J         KADD$
REFUSE    LA,U      A0,BEYOND
          J         FAULA$
$(0)
BEYOND    'ASIN OR ACOS OF A NUMBER THAT IS NOT FROM -1 TO 1'
          +         0
. asin(X) / X, for X * X up to 1/4.
TABLE     +         KDEG7$
          +         1
          +         0200000000000      .  1.0000000000
          +         0025252525442      .  0.1666666736
          +         0011463122721      .  0.0749994191
          +         0005556723123      .  0.0446611393
          +         0003664630413      .  0.0301025069
          +         0003117411544      .  0.0246508627
          +         0000745020460      .  0.0074010072
          +         0004345213521      .  0.0347484248
          END
