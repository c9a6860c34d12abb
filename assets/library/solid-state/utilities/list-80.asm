* LISTS CARDS, COLUMN FOR COLUMN.
1         LIST
4         P0   03800H0   13000
7 CRD     ONE CARD
8         BEG1N HCC BEG1N   1O
8            1O HBU H0001      IT IS AT THE FIRST STATION
8               HBU H0001      AND NOW AT THE SECOND
8               LDA H0N20
8               STA P0N01
8               LDA H0Z20
8               STA P0Z01
8               LDA H0N21
8               STA P0N02
8               LDA H0Z21
8               STA P0Z02
8               LDA H0N22
8               STA P0N03
8               LDA H0Z22
8               STA P0Z03
8               LDA H0N23
8               STA P0N04
8               LDA H0Z23
8               STA P0Z04
8               LDA H0N24
8               STA P0N05
8               LDA H0Z24
8               STA P0Z05
8               LDA H0N25
8               STA P0N06
8               LDA H0Z25
8               STA P0Z06
8               LDA H0N26
8               STA P0N07
8               LDA H0Z26
8               STA P0Z07
8               LDA H0N27
8               STA P0N08
8               LDA H0Z27
8               STA P0Z08
8               PRN P0001BEG1N
8            1P STP  8888BEG1N THE HOPPER IS EMPTY
9
7 KKK     THE REST OF THE LINE IS BLANK
8         P0N09N
8         P0Z09Z
8         P0N10N
8         P0Z10Z
8         P0N11N
8         P0Z11Z
8         P0N12N
8         P0Z12Z
8         P0N13N
8         P0Z13Z
9
10              JMP BEG1N
