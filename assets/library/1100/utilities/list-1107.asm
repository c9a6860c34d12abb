. Lists cards, column for column.
          AXR$
PLINE     FORM      12,6,18
$(1)
START     LMJ       X11,NEXT
          TE,U      A0,040
          J         BINARY
          LMJ       X11,PRINT$
          PLINE     1,14,CARD
          J         START
BINARY    LMJ       X11,PRINT$
          PLINE     1,7,NOTE
          J         START
NOTE      '(A CARD WITH HOLES THAT ARE NOT FIELDATA) '
          END       START
