. A double to a double power.
          AXR$
$(1)
XPDD$*    LMJ       A3,WIDE2$
          +         WARG$,1
          +         WSTO$,WPOWY$
          +         WARG$,0
          +         WIFZ$,0
          +         WJUMP$,ZERO
          +         WIFN$,0
          +         WFAIL$,XPNEG$
          +         WPOW$,0
          +         WDONE$,XPBIG$
ZERO      +         WARG$,1
          +         WZERO$,0
          END
