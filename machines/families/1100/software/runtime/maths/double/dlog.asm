. DLOG(X) and DLOG10(X)
          AXR$
$(1)
DLOG*     LMJ       A3,WIDE1$
          +         LOG,0
          +         WDONE$,0
DLOG10*   LMJ       A3,WIDE1$
          +         LOG,0
          +         WMUL$,LOG10E
          +         WDONE$,0
LOG       SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WARG$,0
          +         WIFZ$,0
          +         WFAIL$,ZERO
          +         WIFN$,0
          +         WFAIL$,MINUS
          +         WLN$,0
          +         WRET$,BACK
$(0)
BACK      RES       1
LOG10E    +         0336267542511
          +         0271207062515
          +         0,-1
MINUS     'LOGARITHM OF A NEGATIVE NUMBER'
          +         0
ZERO      'LOGARITHM OF ZERO'
          +         0
          END
