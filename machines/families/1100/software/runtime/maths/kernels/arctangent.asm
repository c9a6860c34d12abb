. The arctangent of a positive number T. From 1/2 to 2 it is pi/4 plus that
. of (T - 1) / (T + 1), and beyond 2 it is pi/2 plus that of -1 / T.
          AXR$
$(1)
KATAN$*   JZ        A0,0,A3
          LSC       A0,A0
          ANA       A4,A1
          LA,U      A2,TABLE
          JN        A4,KODD$
          SA        A3,BACK
          TG,U      A4,2
          J         LARGE
          LNA       A2,A4
          SSL       A0,2,A2
          AU        A0,(1*/33)
          SA        A1,R1
          ANA       A0,(1*/33)
          SA        A4,R2
          LR,U      R3,0
          J         DIVIDE
LARGE     SA        A0,R1
          SA        A4,R2
          LNA       A0,(1*/34)
          LA,U      A4,1
          LR,U      R3,1
DIVIDE    LMJ       A3,KDIV$
          LA,U      A2,TABLE
          LMJ       A3,KODD$
          LR        R1,(0311037552421) . pi / 4
          LR        R2,R3
          LA        A3,BACK
          J         KADD$
$(0)
BACK      RES       1
. atan(T) / T, for T * T up to 1/4.
TABLE     +         KDEG7$
          +         1
          +         0200000000000      .  1.0000000000
          -         0052525252353      . -0.3333333272
          +         0031463124676      .  0.1999994776
          -         0022221127535      . -0.1428401375
          +         0016137601627      .  0.1108360825
          -         0013244350773      . -0.0884468850
          +         0010162615521      .  0.0642513531
          -         0003623403462      . -0.0295945286
          END
