. DASIN(X) and DACOS(X), as angles of a right triangle with hypotenuse 1.
          AXR$
$(1)
DASIN*    LMJ       A3,WIDE1$
          +         OTHER,0
          +         WSTO$,WATNX$
          +         WARG$,0
          +         WATAN$,0
          +         WDONE$,0
DACOS*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         WSTO$,WATNX$
          +         OTHER,0
          +         WATAN$,0
          +         WDONE$,0
. The other side, which is the root of (1 + X) * (1 - X).
OTHER     SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WARG$,0
          +         WADD$,WONE$
          +         WSTO$,SUM
          +         WARG$,0
          +         WNEG$,0
          +         WADD$,WONE$
          +         WMUL$,SUM
          +         WIFN$,0
          +         WFAIL$,BEYOND
          +         WSQRT$,0
          +         WRET$,BACK
$(0)
SUM       RES       3
BACK      RES       1
BEYOND    'DASIN OR DACOS OF A NUMBER THAT IS NOT FROM -1 TO 1'
          +         0
          END
