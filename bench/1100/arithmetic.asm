. A multiply, divide and shift loop. It stops once, and then runs for ever.
          AXR$
          RES       01000-$
START     LA,U      A4,9999
LOOP      LA        A0,X
          MI        A0,FACTOR
          DI        A0,UNDER
          SSL       A0,1
          SA        A0,RESULT
          JGD       A4,LOOP
PAUSE     HJ        $+1
          LA        A0,(J START)
          SA        A0,PAUSE
          J         START
          RES       02000-$
RESULT    +         0
X         +         123
FACTOR    +         45
UNDER     +         7
          END       START
