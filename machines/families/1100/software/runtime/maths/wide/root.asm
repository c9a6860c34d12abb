. The square root: one more of Newton's steps after the single-precision one.
          AXR$
$(1)
WSQRT$*   JZ        A0,0,X11
          SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WSTO$,X
          +         GUESS,0
          +         WSTO$,ROOT
          +         WLOAD$,X
          +         WDIV$,ROOT
          +         WADD$,ROOT
          +         WSCAL$,(-1)
          +         WRET$,BACK
GUESS     LA        A4,R1
          LMJ       A3,KROOT$
          SA        A4,R1
          LA,U      A1,0
          J         WNORM$
$(0)
X         RES       3
ROOT      RES       3
BACK      RES       1
          END
