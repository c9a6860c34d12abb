. UPUNC$(buffer) punches a card from 14 words.
          AXR$
$(1)
UPUNC$*   LA,U  A0,*0,X11
          LXI,U A0,14
          ER    PUNCH$
          J     2,X11
          END
