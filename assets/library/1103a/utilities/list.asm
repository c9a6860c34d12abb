* TYPES CARDS, COLUMN FOR COLUMN. THE LINE PRINTER WOULD BE QUICKER, BUT
* HAS NEITHER I NOR O. CARDS.ASM GOES BEHIND THIS.
BEGIN  EF 0 FIRST
       PR 0 DOWN
       TP DOWN CASE
CARD   RJ READX READ
       TU =COLUMN:0 TAKE
       TP =79D LEFT
       TP =0 OWED
TAKE   TP 0 A
       ZJ MARK *+1
       RA OWED =1          SPACES WAIT UNTIL A CHARACTER FOLLOWS
NEXT   RA TAKE =1:0
       IJ LEFT TAKE
       PR 0 RETURN
       MJ 0 CARD
MARK   RP 2,TAIL-HOLES *+2
       EJ HOLES FOUND
       TP =TAIL-HOLES A    NOT FOUND, SO THE DOT
       MJ 0 TYPE
FOUND  QT =7777 Q          THE REPEAT LEAVES THE COUNT THAT IT DID NOT USE
       TP =TAIL-HOLES-1 A
       ST Q A
TYPE   TP A PLACE
       AT TYPE0 STRIKE
SPACES IJ OWED *+2
       MJ 0 *+3
       PR 0 SPACE
       MJ 0 SPACES
       TP PLACE A
       TP DOWN Q
       TJ =UPPER-HOLES *+2
       TP UP Q
       TP Q A
       EJ CASE STRIKE
       TP A CASE
       PR 0 CASE
STRIKE 0 0 0
       MJ 0 NEXT
TYPE0  PR 0 KEYS
FIRST  40 0 4
UP     FLEX '<'
DOWN   FLEX '>'
SPACE  FLEX ' '
RETURN FLEX '$'
KEYS   FLEX '0123456789.,=+-|ABCDEFGHIJKLMNOPQRSTUVWXYZ()/_='
HOLES  WORD 1000         0
       WORD 0400         1
       WORD 0200         2
       WORD 0100         3
       WORD 0040         4
       WORD 0020         5
       WORD 0010         6
       WORD 0004         7
       WORD 0002         8
       WORD 0001         9
       WORD 4102         PERIOD
       WORD 1102         ,
       WORD 0012         =
       WORD 4012         +
       WORD 2000         -
       WORD 4006         |
UPPER  WORD 4400         A
       WORD 4200         B
       WORD 4100         C
       WORD 4040         D
       WORD 4020         E
       WORD 4010         F
       WORD 4004         G
       WORD 4002         H
       WORD 4001         I
       WORD 2400         J
       WORD 2200         K
       WORD 2100         L
       WORD 2040         M
       WORD 2020         N
       WORD 2010         O
       WORD 2004         P
       WORD 2002         Q
       WORD 2001         R
       WORD 1200         S
       WORD 1100         T
       WORD 1040         U
       WORD 1020         V
       WORD 1010         W
       WORD 1004         X
       WORD 1002         Y
       WORD 1001         Z
       WORD 4022         (
       WORD 2022         )
       WORD 1400         /
       WORD 1022         _
TAIL   EQU *
CASE   RESERVE 1
LEFT   RESERVE 1
OWED   RESERVE 1
PLACE  RESERVE 1
