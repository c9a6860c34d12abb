. UCARD$(buffer, status) reads a card as 14 words. The status is 0, or 1 at a
. control card or the end of the deck. UASKS$ is 1 where a person is to answer,
. and must first be shown the question.
          AXR$
$(1)
UCARD$*   LA,U  A0,*0,X11
          LXI,U A0,ENDED
          ER    READ$
          SZ    *1,X11
          J     3,X11
ENDED     SP1   *1,X11
          J     3,X11
UASKS$*   +     0
          END
