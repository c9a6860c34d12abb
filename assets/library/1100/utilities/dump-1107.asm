. Prints the holes of each column as four octal digits, sixteen columns to
. a line.
          AXR$
PLINE     FORM      12,6,18
$(1)
START     LA,U      A1,073             . read in binary
          LMJ       X9,MODE
DUMP      LMJ       X11,NEXT
          LX        X1,(1,0)           . X1 steps along the card
          LA,U      A7,0               . A7 counts the columns left in A5
          LR,U      R4,4
ROW       LX        X2,(1,0)           . X2 steps along the line
          LR,U      R5,15
COLUMN    JGD       A7,$+3
          LA        A5,CARD,*X1
          LA,U      A7,2
          LA,U      A4,0
          LR,U      R6,3
DIGIT     SSC       A4,33              . make room for the digit's zone
          DSC       A4,69
          JGD       R6,DIGIT
          SSC       A4,24
          AH        A4,ZEROS
          SA        A4,LINE,*X2
          JGD       R5,COLUMN
          LMJ       X11,PRINT$
          PLINE     1,16,LINE
          JGD       R4,ROW
          LMJ       X11,PRINT$
          PLINE     1,0,LINE
          J         DUMP
ZEROS     '0000  '
LINE      RES       16
          END       START
