. DSINH(X), DCOSH(X) and DTANH(X). Below 1/2, a difference of exponentials
. would lose too much, so the sine is summed as a series.
          AXR$
$(1)
DSINH*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         WIFLT$,WHALF$
          +         WJUMP$,SMALL
          +         BOTH,0
          +         WSUB$,DOWN
          +         WJUMP$,HALVE
SMALL     +         SUM,0
          +         WDONE$,0
DCOSH*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         BOTH,0
          +         WADD$,DOWN
HALVE     +         WSCAL$,(-1)
          +         WDONE$,LARGE
DTANH*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         WIFLT$,WHALF$
          +         WJUMP$,SHORT
          +         BOTH,0
          +         WADD$,DOWN
          +         WSTO$,COSH
          +         WLOAD$,UP
          +         WSUB$,DOWN
          +         WJUMP$,DIVIDE
SHORT     +         SUM,0
          +         WSTO$,UP
          +         WMUL$,UP
          +         WADD$,WONE$
          +         WSQRT$,0
          +         WSTO$,COSH
          +         WLOAD$,UP
DIVIDE    +         WDIV$,COSH
          +         WDONE$,0
. Gives exp(X), which is also in UP, with exp(-X) in DOWN.
BOTH      SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WEXPO$,0
          +         WSTO$,UP
          +         WLOAD$,WONE$
          +         WDIV$,UP
          +         WSTO$,DOWN
          +         WLOAD$,UP
          +         WRET$,BACK
SUM       SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WSTO$,UP
          +         WMUL$,UP
          +         WPOLY$,SERIES
          +         WMUL$,UP
          +         WRET$,BACK
$(0)
UP        RES       3
DOWN      RES       3
COSH      RES       3
BACK      RES       1
SERIES    +         -4,WFACT$+2*17
          +         8
LARGE     'DSINH OR DCOSH BEYOND 709.78 IS TOO LARGE'
          +         0
          END
