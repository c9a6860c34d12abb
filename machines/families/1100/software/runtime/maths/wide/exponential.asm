. E to a power X, as 2**N times the series in X - N ln(2). The logarithm is in
. two parts, of which the first has an exact product with N.
          AXR$
$(1)
WEXPO$*   LA        A3,R1
          TG,U      A3,15              . 8192 is already far out of range
          LR,U      R1,14
          SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WSTO$,X
          +         WMUL$,LOG2E
          +         WNINT$,N
          +         WMUL$,UPPER
          +         WADD$,X
          +         WSTO$,X
          +         WFLT$,N
          +         WMUL$,LOWER
          +         WADD$,X
          +         WPOLY$,SERIES
          +         WSCAL$,N
          +         WRET$,BACK
$(0)
X         RES       3
N         RES       1
BACK      RES       1
SERIES    +         -2,WFACT$+2*15
          +         15
LOG2E     +         0270524354512
          +         0340577027360
          +         0,1
. The two parts of -ln(2).
UPPER     +         0261344137676
          +         0000000000000
          +         1,0
LOWER     +         0216367465362
          +         0170731630010
          +         1,-35
          END
