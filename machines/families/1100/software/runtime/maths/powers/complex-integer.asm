. A complex number X + iY to an integer power, by repeated squaring. The
. product so far is P + iQ.
          AXR$
$(1)
XPCI$*    LMJ       A3,WIDE2$
          +         WIM$,0
          +         WSTO$,Y
          +         WRE$,0
          +         WSTO$,X
          +         WIFZ$,0
          +         WLOAD$,Y
          +         WIFZ$,0
          +         WJUMP$,ZERO
          +         WCNT$,0
          +         WLOAD$,WONE$
          +         WSTO$,P
          +         WFLT$,(0)
          +         WSTO$,Q
NEXT      +         WEVEN$,SQUARE
          +         TIMES,P
SQUARE    +         WLAST$,LAST
          +         TIMES,X
          +         WJUMP$,NEXT
LAST      +         WCNT$,0
          +         WIFN$,0
          +         WJUMP$,INVERT
          +         WLOAD$,Q
          +         WPART$,XPBIG$
          +         WLOAD$,P
          +         WBOTH$,XPBIG$
INVERT    +         WLOAD$,P
          +         WMUL$,P
          +         WSTO$,TERM
          +         WLOAD$,Q
          +         WMUL$,Q
          +         WADD$,TERM
          +         WSTO$,TERM
          +         WLOAD$,Q
          +         WNEG$,0
          +         WDIV$,TERM
          +         WPART$,XPBIG$
          +         WLOAD$,P
          +         WDIV$,TERM
          +         WBOTH$,XPBIG$
ZERO      +         WCNT$,0
          +         WZERO$,0
. Multiplies the pair at the operand by X + iY.
TIMES     SA        A2,PAIR
          SX        X1,BACK
          LMJ       X1,WNEXT$
          +         FETCH,3
          +         WMUL$,Y
          +         WSTO$,TERM
          +         FETCH,0
          +         WMUL$,X
          +         WSUB$,TERM
          +         WSTO$,REAL
          +         FETCH,0
          +         WMUL$,Y
          +         WSTO$,TERM
          +         FETCH,3
          +         WMUL$,X
          +         WADD$,TERM
          +         KEEP,3
          +         WLOAD$,REAL
          +         KEEP,0
          +         WRET$,BACK
FETCH     AA        A2,PAIR
          J         WLOAD$
. An exponent that is far out of range is held where it is still so.
KEEP      AA        A2,PAIR
          LA        A3,R1
          TG,U      A3,020000
          LR,U      R1,020000
          TLE,XU    A3,-020000
          LR,XU     R1,-020000
          J         WSTO$
$(0)
X         RES       3
Y         RES       3
P         RES       3
Q         RES       3
TERM      RES       3
REAL      RES       3
PAIR      RES       1
BACK      RES       1
          END
