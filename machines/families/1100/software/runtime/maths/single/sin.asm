. SIN(X) and COS(X)
          AXR$
$(1)
SIN*      LMJ       A3,KARG$
          LMJ       A3,KSIN$
          LMJ       A3,KPACK$
          J         2,X11
COS*      LMJ       A3,KARG$
          LMJ       A3,KCOS$
          LMJ       A3,KPACK$
          J         2,X11
          END
