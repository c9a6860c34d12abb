. Why a power of any type is refused.
$(0)
XPZER$*   'ZERO CANNOT BE RAISED TO A ZERO OR NEGATIVE POWER'
          +         0
XPNEG$*   'A NEGATIVE NUMBER CAN BE RAISED ONLY TO AN INTEGER POWER'
          +         0
XPBIG$*   'THE RESULT OF ** IS TOO LARGE'
          +         0
          END
