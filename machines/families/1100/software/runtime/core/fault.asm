. Ends a run in error: prints the cause, and the line of each call that led to
. it. Nothing here returns, so every register is free.
. FAULT$(text) and FAULN$(text, n) take Fieldata followed by a zero word.
. FAULA$ takes the text's address in A0, and X11 as its caller left it.
. FAULI$ takes that and, in A2, the address of an interrupted instruction.
          AXR$
PERFS$    INFO  4 2
MOST      EQU   20                  . calls listed, and words in a line
$(1)
FAULT$*   LA,U  A0,*0,X11
FAULA$*   LA,U  A2,0
FAULI$*   LA    A10,A2
          LA    A2,A0
          LMJ   X5,BEGIN
          J     REPORT
FAULN$*   LA,U  A2,*0,X11
          LA    A8,*1,X11
          LMJ   X5,BEGIN
          LMJ   X4,NUMBER
          J     CALLED
RANGE$*   LA,U  A2,RANGE1
          LA    A8,*1,X11
          LMJ   X5,BEGIN
          LMJ   X4,NUMBER
          LA,U  A2,RANGE2
          LMJ   X4,TEXT
          LA,U  A2,*0,X11
          LMJ   X4,TEXT
          J     CALLED
TRACE$*   LA,U  A2,TRACED
          LMJ   X5,BEGIN
CALLED    LA,U  A10,0
. The chain is followed before files are closed, which would overwrite it.
REPORT    SA    A6,LENGTH
          LX,U  X6,0                . X6 counts the calls found
          LX    X7,X10              . X7 follows the frames
          LA,U  A9,MOST-1
          LA    A2,A10
          LMJ   X5,SEEK
          J     $+2
          J     FOUND
          LA,U  A2,0,X11
BACK      ANA,U A2,1
          LMJ   X5,SEEK
          J     PRINT
FOUND     LA,U  A3,0
          LA,U  A0,5,A1
LINES     TNZ   0,A0
          J     LISTED
          TLE,H2 A2,0,A0
          J     LISTED
          LA,H1 A3,0,A0
          AA,U  A0,1
          J     LINES
LISTED    JZ    A3,CALLER           . a routine of the library has no lines
          TNZ   X6
          LX    X10,X7
          SA    A3,LINE,X6
          SA    A2,PLACE,X6
          SA    A1,OWNER,X6
          AX,U  X6,1
CALLER    LA,H2 A1,1,A1
          JZ    A1,INMAIN
          LA    A2,0,A1
          TE,U  A1,X10              . the way back is in a frame
          J     $+3
          LA,H2 A2,0,X7
          LX,H1 X7,0,X7
          JGD   A9,BACK
          J     PRINT
INMAIN    LA    A1,DEPTH            . COBOL's PERFORMs count as calls
          JZ    A1,PRINT
          LA    A2,DEPTH,A1
          ANA,U A1,1
          SA    A1,DEPTH
          JGD   A9,BACK
PRINT     SX    X6,CALLS
          LMJ   X11,CLOSE$
          +     0
          LMJ   X11,ULINE$
          +     HEADER
          +     LENGTH
          +     (2)
          +     0
          LX,U  X6,0
          LA,U  A2,AT
EACH      LA    A0,X6
          TG    A0,CALLS
          J     FINISH
          LX,U  X2,BUFFER
          LMJ   X5,CLEAR
          LA    A8,LINE,X6
          LMJ   X4,NUMBER
          LA,U  A2,OF
          LMJ   X4,TEXT
          LA    A2,OWNER,X6
          AA,U  A2,2
          LMJ   X4,TEXT
          SA    A6,LENGTH
          LMJ   X11,ULINE$
          +     BUFFER
          +     LENGTH
          +     (1)
          +     0
          AX,U  X6,1
          LA,U  A2,FROM
          J     EACH
FINISH    LMJ   X11,UDONE$
          +     0
          LA,U  A0,CAUSE            . for the console; see walk-back.ts
          LA    A1,MARK
          LA,U  A2,PLACE
          LA    A3,CALLS
          J     FAIL$
. Puts in A1 the descriptor of the procedure that address A2 is in, and skips.
SEEK      TLE,U A2,01000
          J     0,X5
          LA    A1,A2
          LA    A0,MARK
NEXT      TG,U  A1,LASTI$
          J     0,X5
          TNE   A0,0,A1
          J     $+3
          AA,U  A1,1
          J     NEXT
          TLE,H1 A2,1,A1
          J     0,X5
          J     1,X5
. BEGIN starts the cause, and CLEAR the line at X2, with the text at A2.
. A6 counts the line's characters. Each text or number has one blank after it.
BEGIN     LX,U  X2,HEADER
          LA,U  A6,6*(CAUSE-HEADER)
          J     $+2
CLEAR     LA,U  A6,0
          LA    A7,A6
          LMJ   X4,TEXT
          J     0,X5
TEXT      LA,U  A9,MOST-1
WORD      LA    A5,0,A2
          TNE,U A5,0
          J     SPACE
          LA,U  A11,5
LETTER    SSC   A5,30
          LA    A3,A5
          AND,U A3,077
          LMJ   X3,PUT
          JGD   A11,LETTER
          AA,U  A2,1
          JGD   A9,WORD
SPACE     LA    A6,A7               . A7 counts to the last that is not blank
          LA,U  A4,05
          LMJ   X3,PUT
          J     0,X4
NUMBER    AA,U  A8,0
          LA,U  A4,041              . a minus sign
          JP    A8,$+2
          LMJ   X3,PUT
          LMA   A8,A8
          LA,U  A2,0
DIVIDE    DSA   A8,36
          DI,U  A8,10
          SA    A9,DIGITS,A2
          AA,U  A2,1
          JNZ   A8,DIVIDE
DIGIT     LA    A4,DIGITS-1,A2
          AA,U  A4,060
          LMJ   X3,PUT
          ANA,U A2,1
          JNZ   A2,DIGIT
          J     SPACE
. Adds the character in A4. A new word starts as blanks.
PUT       TG,U  A6,6*MOST
          J     0,X3
          LA    A0,A6
          DSA   A0,36
          DI,U  A0,6
          AA    A0,X2
          LR    R1,(0050505050505)
          JNZ   A1,$+2
          SR    R1,0,A0
          EX    SIXTHS,A1
          AA,U  A6,1
          TE,U  A4,05
          LA    A7,A6
          J     0,X3
SIXTHS    SA,S1 A4,0,A0
          SA,S2 A4,0,A0
          SA,S3 A4,0,A0
          SA,S4 A4,0,A0
          SA,S5 A4,0,A0
          SA,S6 A4,0,A0
RANGE1    'SUBSCRIPT'
          +     0
RANGE2    'IS OUTSIDE THE BOUNDS OF'
          +     0
TRACED    'THE PROGRAM HAS DONE RETURN 0'
          +     0
AT        '      AT LINE'
          +     0
FROM      '      CALLED FROM LINE'
          +     0
OF        'OF'
          +     0
$(0)
MARK      +     0777700,0123456     . begins each procedure's descriptor
HEADER    'ERROR '
CAUSE     RES   MOST
BUFFER    RES   MOST
DIGITS    RES   11
LENGTH    RES   1
CALLS     RES   1
LINE      RES   MOST
PLACE     RES   MOST
OWNER     RES   MOST
$(2)
DEPTH     RES   1                   . see cobol/perform.asm
          END
