*        STOCK VALUATION, WRITTEN WITH THE IOCS MACROS. A CARD HAS THE
*        PART IN 1-6, ITS NAME IN 8-31, THE QUANTITY IN 33-36, THE
*        REORDER LEVEL IN 38-41 AND THE PRICE IN CENTS IN 43-47.
STCK     START 1024
         USING *,0
         EXTRN CTMC                TRANSLATE TABLES, FOUND BY
         EXTRN MCTC                THE LINKER
*        A MACRO OF OUR OWN. IT EDITS AN AMOUNT INTO THE PRINT LINE.
         PROC  P,1
MONEY    NAME
         MVC   LINE+41(15),MASK
         ED    LINE+41(15),P(1)
         END
BEGN     OPEN  IN
         OPEN  OUT
         OPEN  PCH
         ZAP   SUM,ZERO
         BAL   13,BLNK
         MVC   LINE(64),HEAD
         CNTRL OUT,SP,,2
         PUT   OUT,LINE
NEXT     GET   IN,CARD
         BAL   13,BLNK
         MVC   LINE(6),CARD
         MVC   LINE+8(24),CARD+7
         PACK  QTY,CARD+32(4)
         MVC   LINE+35(6),QMSK
         ED    LINE+35(6),QTY
         PACK  VALU,CARD+42(5)
         MP    VALU,QTY
         AP    SUM,VALU
         MONEY VALU
         CLC   CARD+32(4),CARD+37
         BC    10,LIST             ENOUGH IN STOCK
         MVC   LINE+59(7),WARN
         PUT   PCH,CARD            A CARD FOR THE BUYER
LIST     PUT   OUT,LINE
         BC    15,NEXT
DONE     BAL   13,BLNK
         MVC   LINE+8(14),TOTL
         MONEY SUM
         CNTRL OUT,SP,1
         PUT   OUT,LINE
         CLOSE IN
         CLOSE PCH
         CLOSE OUT
         HPR   X'1FFF'
BLNK     MVI   LINE,C' '
         MVC   LINE+1(95),LINE
         BC    15,0(,13)
IN       DTFCR                                                         X
               EOFA=DONE,                                              X
               IOA1=RBUF,                                              X
               ITBL=CTMC,                                              X
               MODE=TRANS
OUT      DTFPR                                                         X
               BKSZ=96,                                                X
               CNTL=YES,                                               X
               FONT=63,                                                X
               PRAD=1,                                                 X
               PROV=YES
PCH      DTFRP                                                         X
               MODE=TRANS,                                             X
               OTBL=MCTC,                                              X
               OUAR=PBUF,                                              X
               TYPF=OUTPUT
HEAD     DC    C'PART    DESCRIPT'
         DC    C'ION             '
         DC    C'  ON HAND       '
         DC    C'   VALUE        '
TOTL     DC    C'VALUE OF STOCK'
WARN     DC    C'REORDER'
MASK     DC    X'402020206B2020206B2021204B2020'
QMSK     DC    X'402020202120'
ZERO     DC    X'0C'
QTY      DS    CL3
VALU     DS    CL6
SUM      DS    CL6
         DS    H
RBUF     DS    CL80
PBUF     DS    CL80
CARD     DS    CL80
LINE     DS    CL96
         END   BEGN
