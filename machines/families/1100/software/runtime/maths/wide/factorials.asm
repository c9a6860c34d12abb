. Half of 1/N! for N from 0 to 21, as double-length fractions: the
. coefficients of Taylor's series for the exponential, sine and cosine.
TERM(0)   EQU       1D*/70
N         DO        21 ,TERM(N) EQU TERM(N-1)/N
$(0)
WFACT$*   +         TERM(0)
N         DO        21 , + TERM(N)
          END
