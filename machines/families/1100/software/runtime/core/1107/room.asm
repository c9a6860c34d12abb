. ROOM$ gives in A0 the last address that the stack may use, and returns by A3.
. A bank that is not full repeats itself, and the stack ends where it first does.
          AXR$
$(1)
ROOM$*    LA,U  A0,020000
          LA,U  A1,0
          LMJ   A2,TRY
          LA,U  A0,040000
          LMJ   A2,TRY
          LA,U  A0,0140000
          LA,U  A1,0100000
          LMJ   A2,TRY
          LA,U  A0,LASTD$
          J     0,A3
. Goes on unless changing a word beyond address A1 changes that beyond A0.
TRY       LA    A4,0377,A1
          LA    A5,0377,A0
          SNA   A4,0377,A1
          LR    R1,0377,A0
          SA    A4,0377,A1
          TNE   A5,R1
          J     0,A2
          ANA,U A0,1
          J     0,A3
          END
