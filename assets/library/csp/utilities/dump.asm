* PRINTS EACH COLUMN AS TWO HEXADECIMAL DIGITS, SIXTEEN COLUMNS TO A
* LINE. CARDS.ASM GOES BEHIND THIS.
CAW      EQU   X'2C'
         START X'400'
BEGIN    BAL   14,NEXT
         SR    5,5                R5 STEPS ALONG THE CARD
ROW      SR    6,6                AND R6 ALONG THE LINE
COLUMN   SR    3,3
         IC    3,CARD(5)
         LA    4,15
         NR    4,3
         SRL   3,4
         IC    3,HEX(3)
         IC    4,HEX(4)
         STC   3,LINE(6)
         STC   4,LINE+1(6)
         LA    5,1(5)
         LA    6,3(6)
         CH    6,=Y(48)
         BL    COLUMN
         LA    1,PRINT
         LA    2,PRINTR
         BAL   14,DEVICE
         CH    5,=Y(80)
         BL    ROW
         LA    1,SPACE
         BAL   14,DEVICE
         B     BEGIN
PRINT    CCW   X'09',LINE,0,48
SPACE    CCW   X'0B',LINE,0,1
HEX      DC    C'0123456789ABCDEF'
LINE     DC    CL48' '
