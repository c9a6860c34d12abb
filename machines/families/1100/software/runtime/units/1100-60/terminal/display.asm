. The console display, in place of the printer. It cannot overprint, and has no
. pages, so a new page is one blank line.
          AXR$
$(1)
USHOW$*   JP    A0,$+2
          LA,U  A0,2
          LA    A4,A0
          ANA,U A4,1
          SZ    PACKET+1
BLANK     JGD   A4,$+2
          J     LINE
          LA,U  A0,PACKET
          ER    COM$
          J     BLANK
LINE      LXI   A2,A3
          SA    A2,PACKET+1
          LA,U  A0,PACKET
          ER    COM$
          J     0,X11
UDONE$*   J     1,X11
UWIDE$*   +     80
$(0)
PACKET    RES   3
          END
