. CBRT(X), the cube root.
          AXR$
$(1)
CBRT*     LA        A0,(0252525252525) . 2/3, halved by its exponent
          SA        A0,KPOWY$
          LNA,U     A0,1
          SA        A0,KPOWY$+1
          LMJ       A3,KARG$
          JZ        A0,PACK
          LMA       A0,A0
          LMJ       A3,KPOW$
          TP        *0,X11
          LNA       A0,A0
PACK      LMJ       A3,KPACK$
          J         2,X11
          END
