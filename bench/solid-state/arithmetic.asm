1         LOOP
3         W   0 4998
7 RUN     MULTIPLY, DIVIDE AND SHIFT
8         RUN1N LDL K   1
8               MUL K   2
8               STX W   1
8               LDL K   3
8               DIV W   1
8               SHR     5
8               STA W   0
8               STP     1   1N
8            1N LDL K   1
8               MUL K   2
8               STX W   1
8               LDL K   3
8               DIV W   1
8               SHR     5
8               STA W   0
8               JMP    1N
8         K   1     0000000123
8         K   2     0000000045
8         K   3     0000010000
8         W   0     0000000000
8         W   1     0000000000
9
10              JMP RUN1N
