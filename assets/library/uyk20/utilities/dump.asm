. PRINTS THE HOLES OF EACH COLUMN AS FOUR OCTAL DIGITS, SIXTEEN COLUMNS
. TO A LINE. CARDS.ASM GOES BEHIND THIS.
FORM     EQU   2                   . IMAGE
         ORIG  02000
BEGIN    JLR   R14,NEXT
         LL    R6,0                . R6 STEPS ALONG THE CARD
ROW      LL    R7,0                . AND R7 ALONG THE LINE
COLUMN   LX    R3,CARD,R6
         LCLS  R3,4
         LL    R4,3
DIGIT    LL    R2,0
         LCLD  R2,3
         AK    R2,'0'
         BSX   R2,LINE,R7
         XJ    R4,DIGIT
         LK    R2,32               . A BLANK
         BSX   R2,LINE,R7
         CK    R7,80
         LJLS  COLUMN
         LD    R0,PRINT
         JLR   R15,DO
         CK    R6,80
         LJLS  ROW
         LD    R0,SPACE
         JLR   R15,DO
         LJ    BEGIN
PRINT    OCK   3,PRINTER
SPACE    OCK   3,SPACER
PRINTER  IO    1,TEXT
         SJMC  0,ENDING
SPACER   IO    1,BLANKS
         SJMC  0,ENDING
TEXT     BCW   1,80,LINE
BLANKS   BCW   1,2,BLANK
BLANK    BYTE  32,32
LINE     RES   40
