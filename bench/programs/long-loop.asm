. Fifty million turns of a load, add, store and jump loop.
          AXR$
          RES       01000-$
START     LA        A1,(49999999)
LOOP      LA        A0,SUM
          AA        A0,THREE
          SA        A0,SUM
          JGD       A1,LOOP
          HJ        $
SUM       +         0
THREE     +         3
          END       START
