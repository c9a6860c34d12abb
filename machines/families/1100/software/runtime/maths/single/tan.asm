. TAN(X) and COTAN(X), as quotients of the sine and cosine.
          AXR$
$(1)
TAN*      LMJ       A3,KARG$
          LMJ       A3,KCOS$
          SA        A0,UNDER
          SA        A4,UNDER+1
          LMJ       A3,KARG$
          LMJ       A3,KSIN$
          J         DIVIDE
COTAN*    LMJ       A3,KARG$
          JZ        A0,REFUSE
          LMJ       A3,KSIN$
          SA        A0,UNDER
          SA        A4,UNDER+1
          LMJ       A3,KARG$
          LMJ       A3,KCOS$
DIVIDE    LR        R1,UNDER
          LR        R2,UNDER+1
          LMJ       A3,KDIV$
          LR,U      R3,LARGE
          LMJ       A3,KPACK$
          J         2,X11
REFUSE    LA,U      A0,LARGE
          J         FAULA$
$(0)
UNDER     RES       2
LARGE     'COTAN OF ZERO, OR NEARLY ZERO, IS TOO LARGE FOR A REAL'
          +         0
          END
