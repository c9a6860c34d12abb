. CEXP(Z), CSIN(Z) and CCOS(Z). In each, one part is a multiple of the cosine
. of an angle, and the other a multiple of its sine.
          AXR$
. exp(X) cos(Y), exp(X) sin(Y)
$(1)
CEXP*     LA,U      A2,*0,X11
          LA        A0,1,A2
          SA        A0,ANGLE
          LMJ       A3,KARG$
          LMJ       A3,KEXP$
          SA        A0,BYCOS
          SA        A4,BYCOS+1
          SA        A0,BYSIN
          SA        A4,BYSIN+1
          LMJ       A3,TURN
          J         2,X11
. cosh(Y) sin(X), sinh(Y) cos(X)
CSIN*     LMJ       A3,HYPER
          SA        A0,BYCOS
          SA        A4,BYCOS+1
          SR        R1,BYSIN
          SR        R2,BYSIN+1
          LMJ       A3,TURN
          DSC       A0,36
          J         2,X11
. cosh(Y) cos(X), -sinh(Y) sin(X)
CCOS*     LMJ       A3,HYPER
          SR        R1,BYCOS
          SR        R2,BYCOS+1
          SNA       A0,BYSIN
          SA        A4,BYSIN+1
          LMJ       A3,TURN
          J         2,X11
. Makes X the angle. Gives sinh(Y), with cosh(Y) in R1 and R2.
HYPER     SA        A3,BACK
          LA,U      A2,*0,X11
          LA        A0,0,A2
          SA        A0,ANGLE
          LA        A0,1,A2
          SA        A0,PART
          LMJ       A3,KOPEN$
          LMJ       A3,KCOSH$
          SR        R1,BYCOS
          SR        R2,BYCOS+1
          LA        A0,PART
          LMJ       A3,KOPEN$
          LMJ       A3,KSINH$
          LR        R1,BYCOS
          LR        R2,BYCOS+1
          LA        A3,BACK
          J         0,A3
. Leaves the multiple of the cosine in A0, and that of the sine in A1.
TURN      SA        A3,BACK
          LA        A0,ANGLE
          LMJ       A3,KOPEN$
          LMJ       A3,KSIN$
          MF        A0,BYSIN
          AA        A4,BYSIN+1
          LR,U      R3,LARGE
          LMJ       A3,KPACK$
          SA        A0,PART
          LA        A0,ANGLE
          LMJ       A3,KOPEN$
          LMJ       A3,KCOS$
          MF        A0,BYCOS
          AA        A4,BYCOS+1
          LR,U      R3,LARGE
          LMJ       A3,KPACK$
          LA        A1,PART
          LA        A3,BACK
          J         0,A3
$(0)
ANGLE     RES       1
BYCOS     RES       2
BYSIN     RES       2
PART      RES       1
BACK      RES       1
LARGE     'THE RESULT OF CEXP, CSIN OR CCOS IS TOO LARGE'
          +         0
          END
