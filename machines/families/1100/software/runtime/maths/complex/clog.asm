. CLOG(Z), with an imaginary part above -pi and up to pi.
          AXR$
$(1)
CLOG*     LMJ       A3,WIDE1$
          +         WCLOG$,REFUSE
          +         WSTO$,REAL
          +         WLOAD$,WCLGI$
          +         WPART$,0
          +         WLOAD$,REAL
          +         WBOTH$,0
REFUSE    +         WFAIL$,ZERO
$(0)
REAL      RES       3
ZERO      'LOGARITHM OF ZERO'
          +         0
          END
