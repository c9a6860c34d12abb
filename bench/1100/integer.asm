. A loop of integer multiply and divide.
. It stops once, and then runs for ever.
          AXR$
          RES       01000-$
START     LA,U      A4,9999
LOOP      LA        A0,X
          MI        A0,FACTOR
          DI        A0,UNDER
          SA        A0,RESULT
          JGD       A4,LOOP
PAUSE     HJ        $+1
          LA        A0,(J START)
          SA        A0,PAUSE
          J         START
          RES       02000-$
RESULT    +         0
X         +         12345
FACTOR    +         6789
UNDER     +         321
          END       START
