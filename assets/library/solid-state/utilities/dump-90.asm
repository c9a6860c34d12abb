* PRINTS A LINE FOR EACH ROW OF A CARD, WITH 0 FOR NO HOLE. A HOLE IS ONE BIT OF
* A DIGIT, AND PRINTS AS THE WORTH OF THAT BIT. ROUTINES.ASM GOES BEHIND THIS.
1         DUMP
4         P0   03800H0   03000
5         S9    3600001   0014
7 CRD     ONE CARD
8         BEG1N HCC BEG1N   1O
8            1O HBU H0000      IT IS AT THE FIRST STATION
8               HBU H0000      AND NOW AT THE SECOND
8               LDA K   1
8               LDL      ROU1N
8               LDA K   2
8               LDL      ROU1N
8               LDA K   4
8               LDL      ROU1N
8               LDA K   5
8               LDL      ROU1N
8               LDA K   1
8               LDL      ROP1N
8               LDA K   2
8               LDL      ROP1N
8               PFD     1BEG1N
8            1P STP  8888BEG1N THE HOPPER IS EMPTY
9
7 ROU     PRINT THE BITS THAT RA SELECTS, OF THE UNPRIMED WORDS
8         ROU1N STL ROU9F
8               STA W   1
8               LDA H0U20
8               LDL      BIT1N
8               LDA H0U21
8               LDL      BIT1N
8               LDA H0U22
8               LDL      BIT1N
8               LDA H0U23
8               LDL      BIT1N
8               LDA H0U24
8               LDL      BIT1N
8               LDA H0U25
8               LDL      BIT1N
8               LDA H0U26
8               LDL      BIT1N
8               LDA H0U27
8               LDL      BIT1N
8               LDA H0U28
8               LDL      BIT1N
8               LDA H0U29
8               LDL      BIT1N
8               LDL      LIN1N
8               JMP ROU9F
9
7 ROP     PRINT THE BITS THAT RA SELECTS, OF THE PRIMED WORDS
8         ROP1N STL ROP9F
8               STA W   1
8               LDA H0P20
8               LDL      BIT1N
8               LDA H0P21
8               LDL      BIT1N
8               LDA H0P22
8               LDL      BIT1N
8               LDA H0P23
8               LDL      BIT1N
8               LDA H0P24
8               LDL      BIT1N
8               LDA H0P25
8               LDL      BIT1N
8               LDA H0P26
8               LDL      BIT1N
8               LDA H0P27
8               LDL      BIT1N
8               LDA H0P28
8               LDL      BIT1N
8               LDA H0P29
8               LDL      BIT1N
8               LDL      LIN1N
8               JMP ROP9F
9
7 BIT     PUT THE SELECTED BITS OF RA IN THE LINE
8         BIT1N STL W   3
8               ERS W   1
8               STA W   2
8               LDA K 291      ONLY IN CARD CODE IS A BLANK ALL ZEROS
8               CLL
8               TEQ    1N
8               LDA W   2
8               CLX    2N
8            1N LDA W   2
8               MTC         2N
8            2N LDL W   3PUT1N
9
7 MSK     A MASK FOR EACH BIT
8         K   1     1111111111
8         K   2     2222222222
8         K   4     4444444444
8         K   5     5555555555
9
