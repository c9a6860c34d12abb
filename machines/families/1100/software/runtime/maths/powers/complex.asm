. A complex number Z to a complex power W, as exp(W * log(Z)).
          AXR$
$(1)
XPCC$*    LMJ       A3,WIDE2$
          +         WCLOG$,ZERO
          +         WSTO$,LOG
          +         WIM$,1
          +         WMUL$,LOG
          +         WSTO$,ANGLE
          +         WRE$,1
          +         WMUL$,WCLGI$
          +         WADD$,ANGLE
          +         WSTO$,ANGLE
          +         WIM$,1
          +         WMUL$,WCLGI$
          +         WSTO$,SIZE
          +         WRE$,1
          +         WMUL$,LOG
          +         WSUB$,SIZE
          +         WEXPO$,0
          +         WSTO$,SIZE
          +         WLOAD$,ANGLE
          +         WSIN$,0
          +         WMUL$,SIZE
          +         WPART$,XPBIG$
          +         WLOAD$,ANGLE
          +         WCOS$,0
          +         WMUL$,SIZE
          +         WBOTH$,XPBIG$
ZERO      +         WRE$,1
          +         WZERO$,0
$(0)
LOG       RES       3
ANGLE     RES       3
SIZE      RES       3
          END
