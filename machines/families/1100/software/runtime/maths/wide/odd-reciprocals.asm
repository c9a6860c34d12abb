. Half of 1, 1/3, 1/5 and so on, as double-length fractions: the coefficients
. of Taylor's series for the arctangent and the logarithm.
$(0)
WODDS$*   +         1D*/70
N         DO        17 , + 1D*/70/(2*N+1)
          END
