. A compiled main program calls START$ first. Here that only brings in the
. entries for the arithmetic interrupts. An underflow has given zero already.
          AXR$
          RES   0305-$
          SLJ   UNDER
          SLJ   OVER
          SLJ   DIVIDE
$(1)
START$*   J     0,X11
UNDER     +     0
          AAIJ  *UNDER
OVER      +     0
          LA    A2,OVER
          ANA,U A2,1
          AAIJ  OVERF$
DIVIDE    +     0
          LA    A2,DIVIDE
          ANA,U A2,1
          AAIJ  DIVID$
          END
