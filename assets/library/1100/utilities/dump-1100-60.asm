. Prints each card as 14 words in octal, seven to a line.
          AXR$
PLINE     FORM      12,6,18
$(1)
START     LA        A0,(DONE,CARD)
          ER        READ$
          LX        X1,(1,0)           . X1 steps along the card
          LR,U      R4,1
ROW       LX        X2,(1,0)           . and X2 along the line
          LR,U      R5,6
WORD      LA        A5,CARD,*X1
          LMJ       X11,HALF
          LMJ       X11,HALF
          LA        A4,('      ')
          SA        A4,LINE,*X2
          JGD       R5,WORD
          LA        A0,(PLINE 1,21,LINE)
          ER        PRINT$
          JGD       R4,ROW
          LA        A0,(PLINE 1,0,LINE)
          ER        PRINT$
          J         START
. Puts the next six digits of A5 in the line.
HALF      LR,U      R6,5
DIGIT     LSSL      A4,3
          LDSL      A4,3
          JGD       R6,DIGIT
          AH        A4,('000000')
          SA        A4,LINE,*X2
          J         0,X11
DONE      ER        EXIT$
$(0)
CARD      RES       14
LINE      RES       21
          END       START
