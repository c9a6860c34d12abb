. A double to an integer power. Repeated squaring doubles its error at each
. step, so powers of 64 and more go by way of the logarithm.
          AXR$
$(1)
XPDI$*    LMJ       A3,WIDE2$
          +         WARG$,0
          +         WIFZ$,0
          +         WJUMP$,ZERO
          +         WSTO$,BASE
          +         WCNT$,0
          +         WSTO$,WPOWY$
          +         WIFLT$,LIMIT
          +         WJUMP$,SHORT
          +         WLOAD$,BASE
          +         WABS$,0
          +         WPOW$,0
          +         WEVEN$,DONE
          +         WSGN$,BASE
DONE      +         WDONE$,XPBIG$
SHORT     +         WLOAD$,WONE$
          +         WSTO$,RESULT
NEXT      +         WEVEN$,SQUARE
          +         WLOAD$,RESULT
          +         WMUL$,BASE
          +         WSTO$,RESULT
SQUARE    +         WLAST$,LAST
          +         WLOAD$,BASE
          +         WMUL$,BASE
          +         WSTO$,BASE
          +         WJUMP$,NEXT
LAST      +         WLOAD$,WPOWY$
          +         WIFN$,0
          +         WJUMP$,INVERT
          +         WLOAD$,RESULT
          +         WDONE$,XPBIG$
INVERT    +         WLOAD$,WONE$
          +         WDIV$,RESULT
          +         WDONE$,XPBIG$
ZERO      +         WCNT$,0
          +         WZERO$,0
$(0)
BASE      RES       3
RESULT    RES       3
LIMIT     +         0200000000000
          +         0000000000000
          +         0,7
          END
