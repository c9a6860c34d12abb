. A loop of double floating multiply and add.
. It stops once, and then runs for ever.
          AXR$
$(1)
START     LA,U      A4,9999
LOOP      DL        A0,X
          DFM       A0,FACTOR
          DFA       A0,TERM
          DS        A0,RESULT
          JGD       A4,LOOP
          TNZ       HASRUN
          HJ        $+1
          SP1       HASRUN
          J         START
$(0)
RESULT    RES       2
HASRUN    +         0
X         +         1.5D
FACTOR    +         0.75D
TERM      +         2.25D
          END       START
