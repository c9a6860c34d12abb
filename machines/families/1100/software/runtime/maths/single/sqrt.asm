. SQRT(X)
          AXR$
$(1)
SQRT*     LMJ       A3,KARG$
          JP        A0,$+2
          JNZ       A0,MINUS
          LMJ       A3,KROOT$
          LMJ       A3,KPACK$
          J         2,X11
MINUS     LA,U      A0,REASON
          J         FAULA$
$(0)
REASON    'SQRT OF A NEGATIVE NUMBER'
          +         0
          END
