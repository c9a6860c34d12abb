. A compiled main program calls START$ first, to take its own arithmetic
. faults. The executive puts the kind and the address in PACKET, and goes on
. two words later. An underflow has given zero already.
          AXR$
$(1)
START$*   LA,U  A0,PACKET
          ER    IALL$
          LPD   0100
          J     0,X11
PACKET    +     0
RESUME    +     0
          SA    A2,KEPT
          LA,H1 A2,PACKET
          J     $,A2
          J     UNDER
          J     OVER
          LA,H2 A2,PACKET
          J     DIVID$
OVER      LA,H2 A2,PACKET
          J     OVERF$
UNDER     LA    A2,KEPT
          J     *RESUME
$(0)
KEPT      RES   1
          END
