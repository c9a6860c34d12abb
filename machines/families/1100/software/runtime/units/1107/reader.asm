. UCARD$(buffer, status) reads a card as 14 words. The status is 0, or 1 at a
. control card or the end of the deck. UASKS$ is 1 where a person is to answer,
. and must first be shown the question.
          AXR$
$(1)
UCARD$*   SX    X11,RETURN
          LA,U  A0,*0,X11
          SA,H2 A0,CALL
          LA,U  A4,1
          LMJ   X11,CREAD$
CALL      +     ENDED,0
          LA,U  A4,0
ENDED     LX    X11,RETURN
          SA    A4,*1,X11
          J     3,X11
UASKS$*   +     0
$(0)
RETURN    RES   1
          END
