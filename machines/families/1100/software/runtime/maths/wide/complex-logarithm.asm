. The logarithm of the first argument, which is complex. Gives the real part,
. with the imaginary part in WCLGI$. If the argument is zero, it jumps to the
. operand instead.
          AXR$
$(1)
WCLOG$*   AA        A2,(1,0)
          SA        A2,IFZERO
          SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WRE$,0
          +         WSTO$,WATNX$
          +         WMUL$,WATNX$
          +         WSTO$,SQUARE
          +         WIM$,0
          +         WSTO$,WCLGI$
          +         WMUL$,WCLGI$
          +         WADD$,SQUARE
          +         WIFZ$,0
          +         WRET$,IFZERO
          +         WSTO$,SQUARE
          +         WLOAD$,WCLGI$
          +         WATAN$,0
          +         WSTO$,WCLGI$
          +         WLOAD$,SQUARE
          +         WLN$,0
          +         WSCAL$,(-1)
          +         WRET$,BACK
$(0)
WCLGI$*   RES       3
SQUARE    RES       3
IFZERO    RES       1
BACK      RES       1
          END
