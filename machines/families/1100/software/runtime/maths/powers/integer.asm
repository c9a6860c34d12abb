. An integer to an integer power, by repeated squaring. Overflow wraps.
          AXR$
$(1)
XPII$*    LA        A1,*0,X11
          LA        A2,*1,X11
          TLE,U     A2,1
          JZ        A1,REFUSE
          JP        A2,START
          LMA       A2,A2
          LMA       A0,A1
          JZ        A2,START
          TNE,U     A0,1
          J         START
          LA,U      A0,0               . the reciprocal is a fraction
          J         3,X11
START     LA,U      A0,1
NEXT      JNB       A2,$+2
          MSI       A0,A1
          SSL       A2,1
          JZ        A2,DONE
          MSI       A1,A1
          J         NEXT
DONE      AA,U      A0,0               . makes -0 positive
          J         3,X11
REFUSE    LA,U      A0,XPZER$
          J         FAULA$
          END
