. DATAN(X) and DATAN2(Y, X)
          AXR$
$(1)
DATAN*    LMJ       A3,WIDE1$
          +         WLOAD$,WONE$
          +         WJUMP$,ANGLE
DATAN2*   LMJ       A3,WIDE2$
          +         WARG$,0
          +         WIFZ$,0
          +         WARG$,1
          +         WIFZ$,0
          +         WFAIL$,ORIGIN
          +         WARG$,1
ANGLE     +         WSTO$,WATNX$
          +         WARG$,0
          +         WATAN$,0
          +         WDONE$,0
$(0)
ORIGIN    'DATAN2 OF TWO ZEROS HAS NO VALUE'
          +         0
          END
