. Compares the double in A0 and A1 with the one whose address is in A2.
. A0 gets -1, 0 or 1 if the first is less, equal or greater.
          AXR$
SIGN      EQU       1*/35
$(1)
DCMP$*    TNZ       0,A2
          JZ        A0,EQUAL           . zeros of either sign
          TNE       A0,0,A2
          J         LOWER
          TG        A0,0,A2
          J         ABOVE
BELOW     LNA,U     A0,1
          J         0,X11
LOWER     TNE       A1,1,A2
          J         EQUAL
          LA        A3,1,A2            . the lower words have no sign
          XOR       A3,(SIGN)
          XOR       A1,(SIGN)
          TLE       A2,A4
          J         BELOW
ABOVE     LA,U      A0,1
          J         0,X11
EQUAL     LA,U      A0,0
          J         0,X11
          END
