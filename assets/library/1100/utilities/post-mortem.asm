. Shows how to call KEEP$ and CHANG$, which the linker supplies.
          AXR$
$(1)
START     LMJ       X11,KEEP$
          +         NAME,SUM           . the first and last words
          +         IMAGE
          LA,U      A6,3               . add 3, 2 and 1
AGAIN     LA        A7,SUM
          AA        A7,A6
          SA        A7,SUM
          JGD       A6,AGAIN
          LMJ       X11,CHANG$
          +         NAME,SUM
          +         IMAGE
          J         MEXIT$
$(0)
NAME      'TOTAL '
SUM       +         0
IMAGE     RES       2
          END       START
