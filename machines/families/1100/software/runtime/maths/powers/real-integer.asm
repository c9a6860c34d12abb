. A real to an integer power. Repeated squaring doubles its error at each
. step, so powers above 32 go by way of the logarithm.
          AXR$
$(1)
XPRI$*    LMJ       A3,KARG$
          JZ        A0,ZERO
          LMA       A5,*1,X11
          TG,U      A5,33
          J         LONG
          LR        R1,(1*/34)         . the product is in R1 and A3
          LA,U      A3,1
NEXT      JNB       A5,SQUARE
          LA        A1,R1
          MF        A1,A0
          LSC       A1,A1
          SA        A1,R1
          AA        A3,A4
          ANA       A3,A2
SQUARE    SSL       A5,1
          JZ        A5,DONE
          MF        A0,A0
          LSC       A0,A0
          AA        A4,A4
          ANA       A4,A1
          J         NEXT
DONE      LA        A0,R1
          LA        A4,A3
          TN        *1,X11
          J         PACK
          SA        A3,R2
          LA        A0,(1*/34)
          LA,U      A4,1
          LMJ       A3,KDIV$
          J         PACK
LONG      LA        A1,*1,X11
          LSC       A1,A1
          SA        A1,KPOWY$
          LA,U      A1,35
          ANA       A1,A2
          SA        A1,KPOWY$+1
          LMA       A0,A0
          LMJ       A3,KPOW$
          LMA       A1,*1,X11
          JNB       A1,PACK
          TP        *0,X11
          LNA       A0,A0
PACK      LR,U      R3,XPBIG$
          LMJ       A3,KPACK$
          J         3,X11
ZERO      LA        A1,*1,X11
          TG,U      A1,1
          J         PACK
          LA,U      A0,XPZER$
          J         FAULA$
          END
