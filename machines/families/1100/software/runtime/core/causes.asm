. The ends of a run for a fault of arithmetic, at the address in A2.
          AXR$
$(1)
OVERF$*   LA,U  A0,LARGE
          J     FAULI$
DIVID$*   LA,U  A0,ZERO
          J     FAULI$
LARGE     'OVERFLOW: A RESULT IS TOO LARGE FOR THE MACHINE'
          +     0
ZERO      'DIVISION BY ZERO'
          +     0
          END
