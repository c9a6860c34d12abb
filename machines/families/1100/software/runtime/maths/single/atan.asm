. ATAN(X)
          AXR$
$(1)
ATAN*     LMJ       A3,KARG$
          LMA       A0,A0
          LMJ       A3,KATAN$
          TP        *0,X11
          LNA       A0,A0
          LMJ       A3,KPACK$
          J         2,X11
          END
