. DEXP(X)
          AXR$
$(1)
DEXP*     LMJ       A3,WIDE1$
          +         WARG$,0
          +         WEXPO$,0
          +         WDONE$,LARGE
$(0)
LARGE     'DEXP OF MORE THAN 709.089 IS TOO LARGE FOR DOUBLE PRECISION'
          +         0
          END
