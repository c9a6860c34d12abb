. The angle of the point whose Y is in hand and whose X is in WATNX$. They must
. not both be zero.
          AXR$
$(1)
WATAN$*   SX        X1,OUTER
          LMJ       X1,WNEXT$
          +         WSTO$,Y
          +         WIFLT$,WATNX$
          +         WJUMP$,FLAT
          +         WLOAD$,WATNX$
          +         WDIV$,Y
          +         OCTANT,0
          +         WNEG$,0
          +         WADD$,HALFPI
          +         WJUMP$,SIDE
FLAT      +         WDIV$,WATNX$
          +         OCTANT,0
SIDE      +         IFEAST,SIGN
          +         WSUB$,HALFPI
          +         WNEG$,0
          +         WADD$,HALFPI
SIGN      +         WSGN$,Y
          +         WRET$,OUTER
. Jumps unless X is negative.
IFEAST    TZ,H1     WATNX$+2
          J         0,X11
          J         WJUMP$
. The arctangent of a magnitude T up to 1. From 1/4 on it is pi/6 plus that of
. (T * root 3 - 1) / (T + root 3).
OCTANT    LR,U      R2,0
          SX        X1,INNER
          LMJ       X1,WNEXT$
          +         WIFLT$,FOURTH
          +         WJUMP$,SMALL
          +         WSTO$,T
          +         WADD$,ROOT3
          +         WSTO$,UNDER
          +         WLOAD$,T
          +         WMUL$,ROOT3
          +         WSUB$,WONE$
          +         WDIV$,UNDER
          +         SUM,0
          +         WADD$,SIXTH
          +         WRET$,INNER
SMALL     +         SUM,0
          +         WRET$,INNER
SUM       SX        X1,INMOST
          LMJ       X1,WNEXT$
          +         WSTO$,T
          +         WMUL$,T
          +         WNEG$,0
          +         WPOLY$,SERIES
          +         WMUL$,T
          +         WRET$,INMOST
$(0)
WATNX$*   RES       3
Y         RES       3
T         RES       3
UNDER     RES       3
OUTER     RES       1
INNER     RES       1
INMOST    RES       1
SERIES    +         -2,WODDS$+2*17
          +         17
FOURTH    +         0200000000000
          +         0000000000000
          +         0,-1
ROOT3     +         0335547535026
          +         0023125163545
          +         0,1
HALFPI    +         0311037552421
          +         0013214106461
          +         0,1
. pi / 6
SIXTH     +         0206025107013
          +         0134662604313
          +         0,0
          END
