         COMMENT FLOATING POINT. ASSEMBLE THIS BEHIND A PROGRAM, WHICH CALLS IT BY RJP.FLOATING WITH THE
         COMMENT ADDRESSES OF THE OPERANDS IN B4 AND B5, THAT OF THE RESULT IN B6, AND THE FUNCTION IN B7:
         COMMENT   0 ADD   1 SUBTRACT   2 MULTIPLY   3 DIVIDE   4 FLOAT A WHOLE NUMBER   5 FIX   6 TYPE
         COMMENT   7 ROOT   10 EXPONENTIAL   11 LOGARITHM   12 SINE   13 WHOLE NUMBER TIMES A POWER OF TEN
         COMMENT A NUMBER IS TWO WORDS: A SIGNED CHARACTERISTIC IN THE LOWER HALF OF THE FIRST, AND A SIGNED
         COMMENT MANTISSA OF 28 BITS. A AND Q ARE LOST, AND THE B REGISTERS ARE KEPT.

FLOATING ENTRY
         STR.B2.L(FLEAVE)
         STR.B3.L(FLEAVE+1)
         STR.B4.L(FLEAVE+2)
         STR.B5.L(FLEAVE+3)
         STR.B6.L(FLEAVE+4)
         STR.B7.L(FLEAVE+5)
         ENT.A.B7
         COM.A.14.YMORE
         JP.FALARM
         JP.L(FTABLE+B7)
FRESULT  ENT.B6.L(FLEAVE+4)
         PUT.W(FR).W(B6)
         PUT.W(FR+1).W(1+B6)
FLEAVE   ENT.B2.0
         ENT.B3.0
         ENT.B4.0
         ENT.B5.0
         ENT.B6.0
         ENT.B7.0
         EXIT
FTABLE   0.FBASIC
         0.FBASIC
         0.FBASIC
         0.FBASIC
         0.FFLOAT
         0.FFIX
         0.FTYPE
         0.FROOT
         0.FEXP
         0.FLOG
         0.FSINE
         0.FDECIMAL
FALARM   TYPET.FLOATING POINT ERROR$CR$
         JP.$.STOP

FBASIC   RJP.FWORK
         JP.FLEAVE
FFLOAT   ENT.A.W(B4)
         RJP.FWHOLE
         JP.FLEAVE
FFIX     RJP.FINTEGER
         STR.A.W(B6)
         JP.FLEAVE

FDECIMAL PUT.W(B5).W(FCOUNT)
         ENT.A.W(B4)
         ENT.B6.FR
         RJP.FWHOLE
FDEC1    ENT.A.W(FCOUNT)
         JP.FDEC2.ANEG
         JP.FRESULT.AZERO
         ENT.B3.FTENFOLD
         RJP.FRUN
         RPL.Y-1.W(FCOUNT)
         JP.FDEC1
FDEC2    ENT.B3.FTENTH
         RJP.FRUN
         RPL.Y+1.W(FCOUNT)
         JP.FDEC1

FTYPE    RJP.FTAKE                     SEVEN DIGITS AND A POWER OF TEN
         ENT.A.W(FX+1).APOS
         TYPET.-
         ENT.A.W(FX+1).APOS
         CP.A
         STR.A.W(FR+1)
         PUT.W(FX).W(FR)
         CL.W(FCOUNT)
         JP.FDIGITS.AZERO
         PUT.6.W(FCOUNT)
FSCALE   ENT.B3.FSIZE
         RJP.FRUN
         ENT.A.W(FT+1)
         JP.FSCALE1.ANEG
         ENT.B3.FTENTH
         RJP.FRUN
         RPL.Y+1.W(FCOUNT)
         JP.FSCALE
FSCALE1  ENT.A.W(FU+1)
         JP.FDIGITS.APOS
         ENT.B3.FTENFOLD
         RJP.FRUN
         RPL.Y-1.W(FCOUNT)
         JP.FSCALE
FDIGITS  ENT.B3.FROUND
         RJP.FRUN
         ENT.B4.FR
         RJP.FINTEGER
         ENT.B2.6
FDIGIT   ENT.Q.A
         CL.A
         DIV.W(FMILLION)
         TYPE-DEC.Q
         ENT.Q.A
         ENT.A.B2
         SUB.A.6.ANOT
         TYPET..
         MUL.10D
         STR.Q.A
         BJP.B2.FDIGIT
         TYPET.E
         TYPE-DEC.W(FCOUNT).$CR$
         JP.FLEAVE

FROOT    RJP.FTAKE                     NEWTON'S METHOD, FROM HALF THE CHARACTERISTIC
         ENT.A.W(FX+1)
         JP.FALARM.ANEG
         STR.A.W(FR+1)
         CL.W(FR)
         JP.FRESULT.AZERO
         ENT.A.LX(FX)
         RSH.A.1
         STR.A.L(FR)
         ENT.B3.FNEWTON
         ENT.B2.5
         RJP.FREPEAT
         JP.FRESULT

FEXP     RJP.FTAKE                     HALVE IT TO UNDER 1, SUM THE SERIES, AND SQUARE
         ENT.A.LX(FX).APOS
         CL.A
         STR.A.W(FCOUNT)
         COM.A.15D.YMORE
         JP.FALARM
         ENT.A.LX(FX)
         SUB.A.W(FCOUNT)
         STR.A.L(FX)
         ENT.B3.FEXP0
         RJP.FRUN
         ENT.B3.FEXPTERM
         ENT.B2.11D
         RJP.FREPEAT
         ENT.B3.FSQUARE
         ENT.B2.L(FCOUNT)
         BJP.B2.$+2
         JP.FRESULT
         RJP.FREPEAT
         JP.FRESULT

FLOG     RJP.FTAKE                     A SERIES FOR THE MANTISSA, AND THE CHARACTERISTIC TIMES LOG 2
         ENT.A.W(FX+1)
         JP.FALARM.ANEG
         JP.FALARM.AZERO
         ENT.A.LX(FX)
         CL.W(FX)
         ENT.B6.FR
         RJP.FWHOLE
         ENT.B3.FLOG0
         RJP.FRUN
         ENT.B3.FLOGTERM
         ENT.B2.8D
         RJP.FREPEAT
         JP.FRESULT

FSINE    RJP.FTAKE                     TAKE OUT THE WHOLE TURNS, AND SUM THE SERIES
         ENT.B3.FTURNS
         RJP.FRUN
         ENT.B4.FT
         RJP.FINTEGER
         ENT.B6.FT
         RJP.FWHOLE
         ENT.B3.FSIN0
         RJP.FRUN
         ENT.B3.FSINTERM
         ENT.B2.14D
         RJP.FREPEAT
         JP.FRESULT

FTAKE    ENTRY
         PUT.W(B4).W(FX)
         PUT.W(1+B4).W(FX+1)
         EXIT
FREPEAT  ENTRY                         DO THE STEPS AT B3, B2+1 TIMES
         STR.B3.L(FAGAIN)
FAGAIN   ENT.B3.0
         RJP.FRUN
         BJP.B2.FAGAIN
         EXIT
FRUN     ENTRY                         DO THE STEPS AT B3, UP TO A WORD OF ZERO
FSTEP    ENT.A.W(B3).ANOT
         EXIT
         ENT.B4.U(B3)
         ENT.B5.L(B3)
         ENT.B6.U(1+B3)
         ENT.B7.L(1+B3)
         RJP.FWORK
         INCREMENT.B3.2
         JP.FSTEP

FWORK    ENTRY                         ONE OF THE FOUR BASIC FUNCTIONS
         ENT.Q.W(1+B5)
         JP.$+1+B7
         JP.FADD
         JP.FSUB
         JP.FMUL
         STR.Q.A.ANOT
         JP.FALARM
         ENT.Q.W(1+B4)
         MUL.W(FLIMIT)
         DIV.W(1+B5)
         STR.Q.A
         ENT.Q.LX(B4)
         SUB.Q.LX(B5)
         JP.FWORKED
FMUL     MUL.W(1+B4)
         LSH.AQ.3
         ENT.Q.LX(B4)
         ADD.Q.LX(B5)
         SUB.Q.1
         JP.FWORKED
FSUB     CP.Q
FADD     STR.Q.W(FSECOND)
         ENT.A.W(1+B5)
         ENT.Q.LX(B4)
         JP.FFIRST.AZERO
         ENT.A.W(1+B4)
         JP.FSECOND1.AZERO
         ENT.A.LX(B4)
         SUB.A.LX(B5)
         JP.FSMALLER.ANEG
         RJP.FPLACES
         ENT.A.W(FSECOND)
         RSH.A.B7
FFIRST   ADD.A.W(1+B4)
         JP.FWORKED
FSMALLER CP.A
         RJP.FPLACES
         ENT.A.W(1+B4)
         RSH.A.B7
FSECOND1 ADD.A.W(FSECOND)
         ENT.Q.LX(B5)
FWORKED  RJP.FPACK
         EXIT
FPLACES  ENTRY                         A TO B7, AS A SHIFT OF AT MOST 29 PLACES
         COM.A.29D.YMORE
         ENT.A.29D
         ENT.B7.A
         EXIT

FWHOLE   ENTRY                         FLOAT A, AND STORE IT AT B6
         ENT.Q.28D
         RJP.FPACK
         EXIT
FPACK    ENTRY                         NORMALISE THE MANTISSA IN A AND THE CHARACTERISTIC IN Q
         STR.A.W(FSIGN).APOS
         CP.A
         JP.FZERO.AZERO
         COM.A.W(FLIMIT).YLESS
         JP.FPACK1
         RSH.A.1
         ADD.Q.1
FPACK1   COM.A.W(FHALF+1).YMORE
         JP.FPACK2
         LSH.A.1
         SUB.Q.1
         JP.FPACK1
FPACK2   COM.Q.W(FLEAST).YLESS
         JP.FZERO
         COM.Q.40000.YMORE
         JP.FALARM
         STR.Q.L(B6)
         ENT.Q.W(FSIGN).QPOS
         CP.A
         STR.A.W(1+B6)
         EXIT
FZERO    CL.W(B6)
         CL.W(1+B6)
         EXIT
FINTEGER ENTRY                         THE WHOLE PART OF THE NUMBER AT B4, TO A
         ENT.A.28D
         SUB.A.LX(B4)
         JP.FALARM.ANEG
         RJP.FPLACES
         ENT.A.W(1+B4)
         RSH.A.B7
         EXIT

         COMMENT STEPS FOR FRUN: THE TWO OPERANDS, AND THEN THE RESULT AND THE FUNCTION.
FTENFOLD U-TAG.FR.FTEN
         U-TAG.FR.2                    FR = FR * FTEN
         0
FTENTH   U-TAG.FR.FTEN
         U-TAG.FR.3                    FR = FR / FTEN
         0
FSIZE    U-TAG.FR.FTOP
         U-TAG.FT.1                    FT = FR - FTOP
         U-TAG.FR.FFOOT
         U-TAG.FU.1                    FU = FR - FFOOT
         0
FROUND   U-TAG.FR.FHALF
         U-TAG.FR.0                    FR = FR + FHALF
         0
FNEWTON  U-TAG.FX.FR
         U-TAG.FT.3                    FT = FX / FR
         U-TAG.FR.FT
         U-TAG.FR.0                    FR = FR + FT
         U-TAG.FR.FHALF
         U-TAG.FR.2                    FR = FR * FHALF
         0
FSQUARE  U-TAG.FR.FR
         U-TAG.FR.2                    FR = FR * FR
         0
FEXP0    U-TAG.FUNIT.FUNIT
         U-TAG.FR.2                    FR = FUNIT * FUNIT
         U-TAG.FUNIT.FUNIT
         U-TAG.FT.2                    FT = FUNIT * FUNIT
         U-TAG.FUNIT.FUNIT
         U-TAG.FU.2                    FU = FUNIT * FUNIT
         0
FEXPTERM U-TAG.FT.FX
         U-TAG.FT.2                    FT = FT * FX
         U-TAG.FT.FU
         U-TAG.FT.3                    FT = FT / FU
         U-TAG.FR.FT
         U-TAG.FR.0                    FR = FR + FT
         U-TAG.FU.FUNIT
         U-TAG.FU.0                    FU = FU + FUNIT
         0
FLOG0    U-TAG.FR.FLOG2
         U-TAG.FR.2                    FR = FR * FLOG2
         U-TAG.FX.FUNIT
         U-TAG.FT.0                    FT = FX + FUNIT
         U-TAG.FX.FUNIT
         U-TAG.FX.1                    FX = FX - FUNIT
         U-TAG.FX.FT
         U-TAG.FX.3                    FX = FX / FT
         U-TAG.FX.FX
         U-TAG.FT.0                    FT = FX + FX
         U-TAG.FX.FX
         U-TAG.FX.2                    FX = FX * FX
         U-TAG.FUNIT.FUNIT
         U-TAG.FU.2                    FU = FUNIT * FUNIT
         0
FLOGTERM U-TAG.FT.FU
         U-TAG.FV.3                    FV = FT / FU
         U-TAG.FR.FV
         U-TAG.FR.0                    FR = FR + FV
         U-TAG.FT.FX
         U-TAG.FT.2                    FT = FT * FX
         U-TAG.FU.FUNIT
         U-TAG.FU.0                    FU = FU + FUNIT
         U-TAG.FU.FUNIT
         U-TAG.FU.0                    FU = FU + FUNIT
         0
FTURNS   U-TAG.FX.FTURN
         U-TAG.FT.3                    FT = FX / FTURN
         0
FSIN0    U-TAG.FT.FTURN
         U-TAG.FT.2                    FT = FT * FTURN
         U-TAG.FX.FT
         U-TAG.FT.1                    FT = FX - FT
         U-TAG.FT.FUNIT
         U-TAG.FR.2                    FR = FT * FUNIT
         U-TAG.FX.FX
         U-TAG.FX.1                    FX = FX - FX
         U-TAG.FX.FT
         U-TAG.FX.1                    FX = FX - FT
         U-TAG.FX.FT
         U-TAG.FX.2                    FX = FX * FT
         U-TAG.FUNIT.FUNIT
         U-TAG.FU.2                    FU = FUNIT * FUNIT
         0
FSINTERM U-TAG.FU.FUNIT
         U-TAG.FU.0                    FU = FU + FUNIT
         U-TAG.FT.FU
         U-TAG.FT.3                    FT = FT / FU
         U-TAG.FU.FUNIT
         U-TAG.FU.0                    FU = FU + FUNIT
         U-TAG.FT.FU
         U-TAG.FT.3                    FT = FT / FU
         U-TAG.FT.FX
         U-TAG.FT.2                    FT = FT * FX
         U-TAG.FR.FT
         U-TAG.FR.0                    FR = FR + FT
         0

FHALF    0
         1000000000
FUNIT    1
         1000000000
FTEN     4
         1200000000
FLOG2    0
         1305620577
FTURN    3                             TWO PI
         1444176652
FFOOT    24                            A LITTLE UNDER A MILLION
         1720437760
FTOP     30                            WHAT WOULD ROUND TO EIGHT DIGITS
         1142263770
FLIMIT   2000000000
FLEAST   7777740000
FMILLION 1000000D
FCOUNT   0
FSIGN    0
FSECOND  0
FX       RESERVE.2
FR       RESERVE.2
FT       RESERVE.2
FU       RESERVE.2
FV       RESERVE.2
         ENDIT
