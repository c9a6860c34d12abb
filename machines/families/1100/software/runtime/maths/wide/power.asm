. Raises a positive number, 2**K times M, to the power Y in WPOWY$. The whole
. part of K * Y goes straight to the exponent, so that it costs no accuracy.
          AXR$
$(1)
WPOW$*    SX        X1,BACK
          LMJ       X1,WNEXT$
          +         WLOGM$,0
          +         LIMIT,0
          +         WMUL$,WPOWY$
          +         WSTO$,REST
          +         WFLT$,WLOGK$
          +         WMUL$,WPOWY$
          +         WSTO$,TWOS
          +         WNINT$,WHOLE
          +         WSUB$,TWOS
          +         WNEG$,0
          +         WMUL$,WLN2$
          +         WADD$,REST
          +         WEXPO$,0
          +         WSCAL$,WHOLE
          +         WRET$,BACK
. A power of 4096 is already out of range, unless K is zero.
LIMIT     TNZ       WLOGK$
          J         0,X11
          LA,XH2    A3,WPOWY$+2
          TG,U      A3,14
          LA,U      A3,13
          SA,H2     A3,WPOWY$+2
          J         0,X11
$(0)
WPOWY$*   RES       3
REST      RES       3
TWOS      RES       3
WHOLE     RES       1
BACK      RES       1
          END
