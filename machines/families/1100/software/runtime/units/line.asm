. ULINE$(text, characters, advance) prints a line after advancing that many
. lines: 0 overprints, and -1 starts a page. What is too wide for the unit goes
. on to further lines, parted between words of storage.
. USHOW$ drives the unit, whose columns are in UWIDE$. It takes the advance in
. A0, and the words, address and characters of a blank-filled line in A1 to A3.
          AXR$
$(1)
ULINE$*   SX    X11,RETURN
          LA    A0,*2,X11
          TG,U  A0,100
          LA,U  A0,99               . more than a page is a page
          AA,U  A0,0                . -0 becomes 0
          SA    A0,LINES
          LA,U  A0,*0,X11
          SA    A0,TEXT
          LA    A4,*1,X11
          JP    A4,$+2
          LA,U  A4,0
          LA    A3,A4
          LA,U  A2,0
          DI,U  A2,6
          AA    A2,TEXT
TRIM      JZ    A4,PIECE            . A4 counts characters, less end blanks
          JGD   A3,$+3
          LA,U  A3,5
          ANA,U A2,1
          EX    FETCH,A3
          TE,U  A0,' '
          J     PIECE
          ANA,U A4,1
          J     TRIM
PIECE     LA    A5,A4               . A5 counts those of this line
          LA    A1,UWIDE$
          TG    A1,A4
          J     COPY
          LA    A5,A1
          LA,U  A0,0
          DI,U  A0,6
          ANA   A5,A1
COPY      ANA   A4,A5
          SA    A4,LEFT
          LA,U  A1,0
          LA    A2,TEXT
          LA    A3,A5
WORD      JZ    A3,SHOW
          LA    A0,0,A2
          SA    A0,LINE,A1
          AA,U  A1,1
          AA,U  A2,1
          ANA,U A3,6
          JP    A3,WORD
          LA,U  A0,' '
          AA,U  A3,6
FILL      EX    STORE,A3
          AA,U  A3,1
          TE,U  A3,6
          J     FILL
SHOW      SA    A2,TEXT
          LA    A0,LINES
          LA,U  A2,LINE
          LA    A3,A5
          LMJ   X11,USHOW$
          LA,U  A0,1
          SA    A0,LINES
          LA    A4,LEFT
          JNZ   A4,PIECE
          LX    X11,RETURN
          J     4,X11
FETCH
I         DO    6 , LA,S1+1-I A0,0,A2
STORE
I         DO    6 , SA,S1+1-I A0,LINE-1,A1
$(0)
RETURN    RES   1
LINES     RES   1
TEXT      RES   1
LEFT      RES   1
LINE      RES   22
          END
