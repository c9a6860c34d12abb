. The console keyboard, in place of the cards. Keys past the 80th are dropped,
. and a line that begins with a master space, as @EOF does, ends the data.
          AXR$
$(1)
UCARD$*   LA,U  A0,*0,X11
          LXI,U A0,80
          SA    A0,PACKET+2
          LA,U  A0,PACKET
          ER    COM$
          SZ    *1,X11
          TNZ,S1 *0,X11
          SP1   *1,X11
          J     3,X11
UASKS$*   +     1
$(0)
PACKET    RES   3
          END
