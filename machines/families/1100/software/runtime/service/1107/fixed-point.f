C     The fixed-point functions of the General Description, chapter 7.
C     An argument or result is a word with 30 bits after the point.
      INTEGER FUNCTION XSIN$(N)
      INTEGER XPACK$
      XSIN$ = XPACK$(DSIN(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XCOS$(N)
      INTEGER XPACK$
      XCOS$ = XPACK$(DCOS(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XTAN$(N)
      INTEGER XPACK$
      XTAN$ = XPACK$(DTAN(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XASIN$(N)
      INTEGER XPACK$
      XASIN$ = XPACK$(DASIN(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XACOS$(N)
      INTEGER XPACK$
      XACOS$ = XPACK$(DACOS(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XATAN$(N)
      INTEGER XPACK$
      XATAN$ = XPACK$(DATAN(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XSQRT$(N)
      INTEGER XPACK$
      XSQRT$ = XPACK$(DSQRT(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XLOG$(N)
      INTEGER XPACK$
      XLOG$ = XPACK$(DLOG(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XEXP$(N)
      INTEGER XPACK$
      XEXP$ = XPACK$(DEXP(DBLE(N) / 2D0**30))
      END
      INTEGER FUNCTION XPACK$(X)
      DOUBLE PRECISION X
      IF (DABS(X) .GE. 32D0 - 2D0**(-31))
     $   CALL FAULT$(32HA FIXED-POINT RESULT IS TOO BIG )
      XPACK$ = IDNINT(X * 2D0**30)
      END
