. Shows how to call REFER$, which the linker supplies.
          AXR$
$(1)
START     LA,U      A6,3               . add 3, 2 and 1
AGAIN     LA        A7,SUM
          AA        A7,A6
          SA        A7,SUM
          JGD       A6,AGAIN
DONE      LMJ       X11,REFER$
          +         START,DONE         . the first and last words to search
          +         SUM
          J         MEXIT$
$(0)
NAME      'TOTAL '
SUM       +         0
          END       START
