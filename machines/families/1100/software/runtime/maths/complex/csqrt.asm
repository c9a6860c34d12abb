. CSQRT(Z), with a real part that is not negative. The larger part is the root
. of (ABS(Z) + ABS(X)) / 2, and the smaller is Y over twice that.
          AXR$
$(1)
CSQRT*    LMJ       A3,WIDE1$
          +         WIM$,0
          +         WSTO$,Y
          +         WMUL$,Y
          +         WSTO$,LARGER
          +         WRE$,0
          +         WABS$,0
          +         WSTO$,X
          +         WMUL$,X
          +         WADD$,LARGER
          +         WIFZ$,0
          +         WDONE$,0
          +         WSQRT$,0
          +         WADD$,X
          +         WSCAL$,(-1)
          +         WSQRT$,0
          +         WSTO$,LARGER
          +         WLOAD$,Y
          +         WDIV$,LARGER
          +         WSCAL$,(-1)
          +         WSTO$,X
          +         WRE$,0
          +         WIFN$,0
          +         WJUMP$,WEST
          +         WLOAD$,X
          +         WPART$,0
          +         WLOAD$,LARGER
          +         WBOTH$,0
WEST      +         WLOAD$,LARGER
          +         WSGN$,Y
          +         WPART$,0
          +         WLOAD$,X
          +         WABS$,0
          +         WBOTH$,0
$(0)
X         RES       3
Y         RES       3
LARGER    RES       3
          END
