. The printer, for ULINE$. It goes through PRINT$, so that lines printed by
. assembler routines share the page.
          AXR$
$(1)
USHOW$*   SX    X11,RETURN
          SA,S3 A1,CALL
          SA,H2 A2,CALL
          JP    A0,SPACE
          LMJ   X11,PLINE$
          +     1
          LA,U  A0,1
SPACE     SA,T1 A0,CALL
          LMJ   X11,PRINT$
CALL      +     0
          LX    X11,RETURN
          J     0,X11
. UDONE$() waits for output to finish, as PRINT$ has already done.
UDONE$*   J     1,X11
UWIDE$*   +     128
$(0)
RETURN    RES   1
          END
