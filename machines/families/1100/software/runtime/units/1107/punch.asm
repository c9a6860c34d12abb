. UPUNC$(buffer) punches a card from 14 words.
          AXR$
$(1)
UPUNC$*   LA,U  A0,*0,X11
          SA,H2 A0,CALL
          LA,U  A3,0,X11
          LMJ   X11,CPNCH$
CALL      +     14,0
          J     2,A3
          END
