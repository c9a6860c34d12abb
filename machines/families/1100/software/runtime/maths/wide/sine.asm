. The sine and cosine. The nearest number N of right angles is taken away in
. three parts, of which the first two have exact products with N.
          AXR$
$(1)
WCOS$*    LA,U      A4,1
          J         START
WSIN$*    LA        A4,R2              . a negative angle is as its
          AA        A4,A4              . magnitude, two right angles on
START     SA        A4,PHASE
          LR,U      R2,0
          LA        A3,R1
          LA,U      A2,ANGLE$
          TG,U      A3,35
          J         WFAIL$
          SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WSTO$,X
          +         WMUL$,FACTOR
          +         WNINT$,N
          +         WIFZ$,0
          +         WJUMP$,SQUARE
          +         WMUL$,FIRST
          +         WADD$,X
          +         WSTO$,X
          +         WFLT$,N
          +         WMUL$,SECOND
          +         WADD$,X
          +         WSTO$,X
          +         WFLT$,N
          +         WMUL$,THIRD
          +         WADD$,X
          +         WSTO$,X
SQUARE    +         WLOAD$,X
          +         WMUL$,X
          +         WNEG$,0
          +         IFODD,EVEN
          +         WPOLY$,SINES
          +         WMUL$,X
          +         WJUMP$,SIGN
EVEN      +         WPOLY$,COSINE
SIGN      +         IFBACK,0
          +         WRET$,BACK
. Jumps in an odd quadrant.
IFODD     LA        A3,PHASE
          AA        A3,N
          SA        A3,PHASE
          JB        A3,WJUMP$
          J         0,X11
. Negates in the last two quadrants.
IFBACK    LA        A3,PHASE
          SSL       A3,1
          JB        A3,WNEG$
          J         0,X11
$(0)
X         RES       3
N         RES       1
PHASE     RES       1
BACK      RES       1
SINES     +         -4,WFACT$+2*19
          +         9
COSINE    +         -4,WFACT$+2*20
          +         10
. 2 / pi
FACTOR    +         0242763015562
          +         0162101245177
          +         0,0
. The three parts of -pi / 2.
FIRST     +         0311037552421
          +         0000000000000
          +         1,1
SECOND    +         0264302151420
          +         0000000000000
          +         1,-38
THIRD     +         0306305056006
          +         0340715045101
          +         1,-71
          END
