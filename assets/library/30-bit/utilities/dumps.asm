DUMPS    PROGRAM
         COMMENT LOADED AHEAD OF A PROGRAM, AT THE TOP OF 16K. PRINT-LINE.ASM GOES BEHIND THIS.
         COMMENT RJP.37001 PRINTS P, A, Q AND B1 TO B7, AND GOES ON WITH THEM UNCHANGED.
         COMMENT A START AT 37000 PRINTS THEM TOO, AND THEN EACH WORD BELOW IT THAT IS NOT ZERO.
         ORG.37000
         JP.POSTMORT
REGDUMP  ENTRY
         STR.A.W(KEPT+1)
         STR.Q.W(KEPT+2)
         STR.B1.L(KEPT+3D)
         STR.B2.L(KEPT+4D)
         STR.B3.L(KEPT+5D)
         STR.B4.L(KEPT+6D)
         STR.B5.L(KEPT+7D)
         STR.B6.L(KEPT+8D)
         STR.B7.L(KEPT+9D)
         PUT.L(REGDUMP).W(KEPT)
         CL.B1
         ENT.B7.HEADING
         RJP.PUTTEXT
         RJP.LINE
REGISTER ENT.Q.W(KEPT+B1)
         RJP.PUTWORD
         BSK.B1.9D
         JP.REGISTER
         RJP.LINE
         ENT.B1.L(KEPT+3D)
         ENT.B2.L(KEPT+4D)
         ENT.B3.L(KEPT+5D)
         ENT.B4.L(KEPT+6D)
         ENT.B5.L(KEPT+7D)
         ENT.B6.L(KEPT+8D)
         ENT.B7.L(KEPT+9D)
         ENT.Q.W(KEPT+2)
         ENT.A.W(KEPT+1)
         EXIT

POSTMORT RJP.REGDUMP
         CL.B1
NEXT     ENT.A.B1
         SUB.A.377.ANOT
         ENT.B1.500                    PASS OVER THE LOADER
         ENT.A.W(B1)
         JP.PASS.AZERO
         ENT.Q.B1
         LSH.Q.15D
         ENT.B2.4
         RJP.PUTOCTAL
         ENT.Q.W(B1)
         RJP.PUTWORD
         RJP.LINE
PASS     BSK.B1.36777
         JP.NEXT
READY    JP.$.STOP

PUTWORD  ENTRY
         ENT.B2.9D
         RJP.PUTOCTAL
         EXIT
PUTOCTAL ENTRY                         PUT THE FIRST B2+1 DIGITS OF Q, AND A SPACE
DIGIT    CL.A
         LSH.AQ.3
         ADD.A.60
         RJP.PUTCHAR
         BJP.B2.DIGIT
         RPL.Y+1.W(COLUMN)
         EXIT
LINE     ENTRY
         ENT.A.1
         RJP.PRINT
         EXIT

HEADING  FD.0.P          A          Q          B1         B2
         FD.0.         B3         B4         B5         B6
         FD.0.         B7
         7700000000
KEPT     RESERVE.10D
         ENDIT.READY
