. The sine and cosine of a normalised number. The angle is turned into right
. angles with 70 bits of 2/pi, and reduced to G, between -1 and 1 of them.
          AXR$
BASE      EQU       1*/35
$(1)
KCOS$*    LMA       A0,A0
          LR,U      R2,1
          J         $+2
KSIN$*    LR,U      R2,0
          TLE,U     A4,1
          J         SMALL
          TG,U      A4,35
          J         LARGE
          SA        A0,R3
          LMA       A0,A0
          LA        A1,A0
          MF        A1,FACTOR+1
          LA        A5,A1
          MF        A0,FACTOR
          SSL       A1,1
          AA        A1,A5
          JP        A1,$+3
          AA,U      A0,1
          ANA       A1,(BASE)
          AA        A1,A1
          LNA       A2,A4
          DSC       A0,72,A2           . the units become the sign of G,
          AND,U     A1,1               . and the twos count in A2
          TP        R3                 . with the other changes of sign
          AA,U      A2,1
          TZ        R2
          J         COSINE
          JP        A0,SIGN
          J         CHANGE
COSINE    LA        A4,A0              . one right angle further on
          XOR       A4,(BASE)
          LA        A0,A5
CHANGE    AA,U      A2,1
SIGN      JNB       A2,$+3
          LNA       A0,A0
          LNA       A1,A1
          LSC       A4,A0
          TG,U      A5,36              . the 1107 counts 36 for a zero
          LA,U      A5,35
          LNA       A4,A5
          LA        A2,A4
          DSC       A0,72,A2
SERIES    LA,U      A2,TABLE
          J         KODD$
SMALL     MF        A0,FACTOR
          TNZ       R2
          J         SERIES
          LNA       A2,A4
          TG,U      A2,36
          LA,U      A2,35
          SSL       A0,0,A2
          LNA       A0,A0
          AA        A0,(BASE-1)
          LA,U      A4,0
          J         SERIES
LARGE     LA,U      A0,ANGLE$
          J         FAULA$
$(0)
FACTOR    +         0242763015562
          +         0162101245177
. sin(G * pi / 2) / G, for G * G up to 1.
TABLE     +         KDEG5$
          +         1
          +         0311037552421      .  1.5707963268
          -         0122535716244      . -0.6459640956
          +         0012146570032      .  0.0796926037
          -         0000462642273      . -0.0046816577
          +         0000012401201      .  0.0001602546
          -         0000000163116      . -0.0000034318
          END
