. QPERF$(first, last) goes to the caller's label first, and comes back when
. the caller reaches last, where there is a call of QEXIT$().
. PERFS$ has the number of PERFORMs under way and where each was called, for
. the error exit to list.
          AXR$
PERFS$    INFO  4 2
MOST      EQU   100
$(1)
QPERF$*   LA    A1,DEPTH
          LA,U  A0,0,X11
          JZ    A1,PUSH
          TLE,H1 A0,RANGES-1,A1
          J     ASTRAY
          TLE,H2 A0,RANGES-1,A1
          J     PUSH
. A GO TO has left the innermost range. If this PERFORM is still under way, it
. was abandoned, and so were those above it.
ASTRAY    LA    A2,A1
SEEK      JGD   A2,$+2
          J     PUSH
          TE    A0,SITES,A2
          J     SEEK
          LA    A1,A2
PUSH      TG,U  A1,MOST
          J     DEEP
          SA    A0,SITES,A1
          LA,U  A0,*1,X11
          SA,H2 A0,RANGES,A1
          LA,U  A0,*0,X11
          SA,H1 A0,RANGES,A1
          AA,U  A1,1
          SA    A1,DEPTH
          J     0,A0
DEEP      LA,U  A0,CAUSE
          J     FAULA$
QEXIT$*   LA    A1,DEPTH
          LA,U  A0,0,X11
          ANA,U A0,1
OUTER     JGD   A1,$+2
          J     1,X11
          TE,H2 A0,RANGES,A1
          J     OUTER
          SA    A1,DEPTH
          LA    A1,SITES,A1
          J     3,A1
CAUSE     'PERFORMS ARE OVER 100 DEEP: DOES A PARAGRAPH PERFORM ITSELF?'
          +     0
$(0)
RANGES    RES   MOST
$(2)
DEPTH     RES   1
SITES     RES   MOST
          END
