. DMOD(X, Y). The remainder is exact: the largest multiple of Y by a power of
. two that will go is taken away, again and again.
          AXR$
$(1)
DMOD*     LMJ       A3,WIDE2$
          +         WARG$,1
          +         WIFZ$,0
          +         WFAIL$,BYZERO
          +         WSTO$,Y
          +         WSTO$,SCALED
          +         WARG$,0
AGAIN     +         WIFLT$,Y
          +         WDONE$,0
          +         ALIGN,0
          +         WIFLT$,SCALED
          +         HALVE,0
          +         WSUB$,SCALED
          +         WJUMP$,AGAIN
ALIGN     SR,H1     R2,SCALED+2
          SR,H2     R1,SCALED+2
          J         0,X11
HALVE     LA        A3,R1
          ANA,U     A3,1
          SA,H2     A3,SCALED+2
          J         0,X11
$(0)
Y         RES       3
SCALED    RES       3
BYZERO    'DIVISION BY ZERO IN DMOD'
          +         0
          END
