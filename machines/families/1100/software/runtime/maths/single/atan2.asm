. ATAN2(Y, X), the angle of the point (X, Y), above -pi and up to pi.
          AXR$
$(1)
ATAN2*    LMA       A0,*1,X11
          JZ        A0,AXIS
          LMJ       A3,KOPEN$
          SA        A0,R1
          SA        A4,R2
          LMJ       A3,KARG$
          LMA       A0,A0
          LMJ       A3,KDIV$
          LMJ       A3,KATAN$
          TN        *1,X11
          J         SIGN
          LNA       A0,A0
          LR        R1,QUARTR
          LR,U      R2,2
          LMJ       A3,KADD$
SIGN      TNZ       *0,X11
          J         PACK
          TP        *0,X11
          LNA       A0,A0
PACK      LMJ       A3,KPACK$
          J         3,X11
AXIS      LA        A0,QUARTR
          LA,U      A4,1
          TZ        *0,X11
          J         SIGN
          LA,U      A0,ORIGIN
          J         FAULA$
$(0)
QUARTR    +         0311037552421      . pi / 4
ORIGIN    'ATAN2 OF TWO ZEROS HAS NO VALUE'
          +         0
          END
