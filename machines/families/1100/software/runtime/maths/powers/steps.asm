. Steps that the powers in wide arithmetic share.
          AXR$
. Loads the second argument, an integer, and keeps its magnitude as a count.
$(1)
WCNT$*    LA        A2,WARGS$+1
          LMA       A3,0,A2
          SA        A3,COUNT
          J         WFLT$
. Jumps if the count is even.
WEVEN$*   LA        A3,COUNT
          JNB       A3,WJUMP$
          J         0,X11
. Halves the count, and jumps if none is left.
WLAST$*   LA        A3,COUNT
          SSL       A3,1
          SA        A3,COUNT
          JZ        A3,WJUMP$
          J         0,X11
. Returns zero to the power in hand.
WZERO$*   LA,U      A2,XPZER$
          JZ        A0,WFAIL$
          TZ        R2
          J         WFAIL$
          LA,U      A0,0
          LA,U      A1,0
          J         WEXIT$
$(0)
COUNT     RES       1
          END
