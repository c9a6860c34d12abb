. SINH(X), COSH(X) and TANH(X)
          AXR$
$(1)
SINH*     LMJ       A3,KARG$
          LMJ       A3,KSINH$
          J         PACK
COSH*     LMJ       A3,KARG$
          LMJ       A3,KCOSH$
          LA        A0,R1
          LA        A4,R2
          J         PACK
TANH*     LMJ       A3,KARG$
          JN        A4,SMALL
          LMJ       A3,KCOSH$
          LMJ       A3,KDIV$
          J         PACK
SMALL     LA,U      A2,TABLE
          LMJ       A3,KODD$
PACK      LR,U      R3,LARGE
          LMJ       A3,KPACK$
          J         2,X11
$(0)
LARGE     'SINH OR COSH BEYOND 88.722 IS TOO LARGE FOR A REAL'
          +         0
. tanh(X) / X, for X * X up to 1/4.
TABLE     +         KDEG5$
          +         1
          +         0177777777773      .  0.9999999997
          -         0052525247447      . -0.3333332412
          +         0021041662747      .  0.1333290026
          -         0006713744424      . -0.0538932246
          +         0002562147010      .  0.0212738221
          -         0000661246302      . -0.0066120141
          END
