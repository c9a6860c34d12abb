. The printer, for ULINE$.
          AXR$
$(1)
USHOW$*   JP    A0,$+2
          LA,U  A0,99               . more than a page is a page
          LSSL  A0,6
          AA    A0,A1
          LSSL  A0,18
          AA    A0,A2
          ER    PRINT$
          J     0,X11
. UDONE$() waits for output to finish, which here the executive sees to.
UDONE$*   J     1,X11
UWIDE$*   +     132
          END
