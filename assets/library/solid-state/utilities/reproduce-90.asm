* COPIES CARDS, HOLE FOR HOLE: NOTHING IS TRANSLATED.
1         COPY
4         H0   03000O0   03200
7 CRD     ONE CARD
8         BEG1N HCC BEG1N   1O
8            1O HBU H0000      IT IS AT THE FIRST STATION
8               HBU H0000      AND NOW AT THE SECOND
8               LDA H0U20
8               STA O0U10
8               LDA H0P20
8               STA O0P10
8               LDA H0U21
8               STA O0U11
8               LDA H0P21
8               STA O0P11
8               LDA H0U22
8               STA O0U12
8               LDA H0P22
8               STA O0P12
8               LDA H0U23
8               STA O0U13
8               LDA H0P23
8               STA O0P13
8               LDA H0U24
8               STA O0U14
8               LDA H0P24
8               STA O0P14
8               LDA H0U25
8               STA O0U15
8               LDA H0P25
8               STA O0P15
8               LDA H0U26
8               STA O0U16
8               LDA H0P26
8               STA O0P16
8               LDA H0U27
8               STA O0U17
8               LDA H0P27
8               STA O0P17
8               LDA H0U28
8               STA O0U18
8               LDA H0P28
8               STA O0P18
8               LDA H0U29
8               STA O0U19
8               LDA H0P29
8               STA O0P19
8               RCC O0000   3O
8            3O JMP BEG1N
8            3P STP  1111BEG1N THE PUNCH HAS NO CARDS
8            1P STP  8888BEG1N THE HOPPER IS EMPTY
9
10              JMP BEG1N
