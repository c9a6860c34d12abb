. Copies cards, hole for hole.
          AXR$
$(1)
START     LA,U      A1,073             . read in binary
          LMJ       X9,MODE
          LA,U      A1,015             . and punch in binary
          LMJ       X9,MODE
COPY      LMJ       X11,NEXT
PUNCH     LA,U      A1,012
          LMJ       X9,ORDER
          TNE,U     A0,040
          J         COPY
          LMJ       X10,ATTEN$
          J         PUNCH
          END       START
