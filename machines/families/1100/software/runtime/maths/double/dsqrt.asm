. DSQRT(X)
          AXR$
$(1)
DSQRT*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         WIFN$,0
          +         WFAIL$,MINUS
          +         WSQRT$,0
          +         WDONE$,0
$(0)
MINUS     'DSQRT OF A NEGATIVE NUMBER'
          +         0
          END
