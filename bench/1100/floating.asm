. A loop of single floating multiply and add.
. It stops once, and then runs for ever.
          AXR$
          RES       01000-$
START     LA,U      A4,9999
LOOP      LA        A0,X
          FM        A0,FACTOR
          FA        A0,TERM
          SA        A0,RESULT
          JGD       A4,LOOP
PAUSE     HJ        $+1
          LA        A0,(J START)
          SA        A0,PAUSE
          J         START
          RES       02000-$
RESULT    +         0
X         +         1.5
FACTOR    +         0.75
TERM      +         2.25
          END       START
