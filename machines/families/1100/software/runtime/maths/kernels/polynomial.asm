. Polynomials, by Horner's rule. A2 has the address of a table: the entry
. below for its degree, a power of two by which the coefficients have been
. divided, and the coefficients from the constant term up.
.
. Each table is the polynomial that meets its function at the Chebyshev points
. of the stated interval, worked out to 300 bits and rounded.
          AXR$
. X * P(X * X), for X less than 1 in size.
$(1)
KODD$*    LSC       A0,A0
          ANA       A4,A1
          SA        A0,R1
          LNA       A1,A4
          TG,U      A1,36
          LA,U      A1,35
          SSA       A0,0,A1
          MF        A0,A0
          LA        A5,A0
. R1 * P(A5), times two to the power in A4.
KPOLY$*   AA        A4,1,A2
          LA,U      A0,0
          J         *0,A2
KDEG7$*   AA        A0,9,A2
          MF        A0,A5
KDEG6$*   AA        A0,8,A2
          MF        A0,A5
KDEG5$*   AA        A0,7,A2
          MF        A0,A5
KDEG4$*   AA        A0,6,A2
          MF        A0,A5
KDEG3$*   AA        A0,5,A2
          MF        A0,A5
          AA        A0,4,A2
          MF        A0,A5
          AA        A0,3,A2
          MF        A0,A5
          AA        A0,2,A2
          MF        A0,R1
          J         0,A3
          END
