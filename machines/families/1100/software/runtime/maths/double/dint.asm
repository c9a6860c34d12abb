. DINT(X), DNINT(X) and IDNINT(X). Halves round away from zero.
          AXR$
$(1)
DINT*     LMJ       A3,WIDE1$
          +         WARG$,0
          +         CUT,0
          +         WDONE$,0
DNINT*    LMJ       A3,WIDE1$
          +         WARG$,0
          +         HALF,0
          +         CUT,0
          +         WDONE$,0
IDNINT*   LMJ       A3,WIDE1$
          +         WARG$,0
          +         HALF,0
          +         CUT,0
          +         FIX,LARGE
. Adds 1/2 to the magnitude.
HALF      LA,U      A2,WHALF$
          TZ        R2
          J         WSUB$
          J         WADD$
CUT       LA,U      A3,71
          ANA       A3,R1              . the bits after the point
          JN        A3,0,X11
          TG,U      A3,72
          LA,U      A3,71
          AA        A1,A1
          DSL       A0,0,A3
          LNA       A3,A3
          DSC       A0,72,A3
          SSL       A1,1
          J         WNORM$
FIX       LA,U      A3,35
          ANA       A3,R1
          JN        A3,WFAIL$
          SSL       A0,0,A3
          TZ        R2
          LNA       A0,A0
          J         WEXIT$
$(0)
LARGE     'THE RESULT OF IDNINT IS TOO LARGE FOR AN INTEGER'
          +         0
          END
