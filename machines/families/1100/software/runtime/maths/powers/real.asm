. A real to a real power.
          AXR$
$(1)
XPRR$*    LA        A0,*1,X11
          LMJ       A3,KOPEN$
          SA        A0,KPOWY$
          SA        A4,KPOWY$+1
          LMJ       A3,KARG$
          JZ        A0,ZERO
          JN        A0,MINUS
          LMJ       A3,KPOW$
PACK      LR,U      R3,XPBIG$
          LMJ       A3,KPACK$
          J         3,X11
ZERO      LA        A1,KPOWY$
          TG,U      A1,1
          J         PACK
          LA,U      A0,XPZER$
          J         FAULA$
MINUS     LA,U      A0,XPNEG$
          J         FAULA$
          END
