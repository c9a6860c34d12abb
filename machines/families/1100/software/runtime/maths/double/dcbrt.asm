. DCBRT(X), the cube root: one of Newton's steps, R + (X / R / R - R) / 3,
. from a first root R that is found by way of the logarithm.
          AXR$
$(1)
DCBRT*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         WIFZ$,0
          +         WDONE$,0
          +         WSTO$,X
          +         WABS$,0
          +         WLN$,0
          +         WMUL$,THIRD
          +         WEXPO$,0
          +         WSGN$,X
          +         WSTO$,ROOT
          +         WLOAD$,X
          +         WDIV$,ROOT
          +         WDIV$,ROOT
          +         WSUB$,ROOT
          +         WMUL$,THIRD
          +         WADD$,ROOT
          +         WDONE$,0
$(0)
X         RES       3
ROOT      RES       3
THIRD     +         0252525252525
          +         0125252525253
          +         0,-1
          END
