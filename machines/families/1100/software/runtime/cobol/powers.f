C     Raising the accumulator to a power.

C     The field is a whole number.
      SUBROUTINE QPOW$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION SQUARE(SPOILT:MOSTLIMBS)
      CALL QGET$(F, ARG)
      CALL QSHFT$(ARG, 0)
      CALL QCOPY$(ACC, SQUARE)
      INVERSE = ARG(MINUS)
      ACC(SPOILT) = MAX(ACC(SPOILT), ARG(SPOILT))
      IF (ACC(LIMBS) + ARG(LIMBS) .EQ. 0) ACC(SPOILT) = NOPOWER
      ACC(PLACES) = 0
      ACC(MINUS) = 0
      ACC(LIMBS) = 1
      ACC(1) = 1
      DO WHILE (ARG(LIMBS) .GT. 0)
         IF (MOD(ARG(1), 2) .EQ. 1) CALL QPROD$(ACC, SQUARE)
         CALL QPROD$(SQUARE, SQUARE)
         CALL QPART$(ARG, 2)
      END DO
      IF (INVERSE .EQ. 0) RETURN
      CALL QCOPY$(ACC, ARG)
      ACC(PLACES) = 0
      ACC(MINUS) = 0
      ACC(LIMBS) = 1
      ACC(1) = 1
      CALL QQUOT$(36)
      END

C     The field may have a fraction. The power is then worked in double
C     precision, and rounded to 15 digits so that 4 ** .5 is just 2.
      SUBROUTINE QROOT$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DOUBLE PRECISION QREAL$, EXPONENT, VALUE
      CALL QGET$(F, ARG)
      EXPONENT = QREAL$(ARG)
      CALL QSHFT$(ARG, 0)
      VALUE = ABS(EXPONENT - QREAL$(ARG))
      IF (VALUE .LE. ABS(EXPONENT) * 1D-16 .OR. ARG(SPOILT) .NE. 0) THEN
         CALL QPOW$(F)
         RETURN
      END IF
      IF (ACC(MINUS) .NE. 0 .OR. ACC(LIMBS) .EQ. 0 .AND.
     &   EXPONENT .LT. 0) ACC(SPOILT) = NOPOWER
      IF (ACC(SPOILT) .NE. 0 .OR. ACC(LIMBS) .EQ. 0) RETURN
      VALUE = EXPONENT * DLOG(QREAL$(ACC))
      IF (VALUE .GT. 160) ACC(SPOILT) = TOOLARGE
      VALUE = DEXP(MAX(-200D0, MIN(160D0, VALUE)))
      ACC(PLACES) = 9
      DO WHILE (VALUE .GE. 1D6)
         VALUE = VALUE / 10
         ACC(PLACES) = ACC(PLACES) - 1
      END DO
      DO WHILE (VALUE .LT. 1D5)
         VALUE = VALUE * 10
         ACC(PLACES) = ACC(PLACES) + 1
      END DO
      VALUE = VALUE + 5D-10
      ACC(2) = VALUE
      ACC(1) = (VALUE - ACC(2)) * BASE
      ACC(LIMBS) = 2
      IF (ACC(PLACES) .LT. 0) CALL QSHFT$(ACC, 0)
      CALL QHOLD$(ACC)
      END

      DOUBLE PRECISION FUNCTION QREAL$(X)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      QREAL$ = 0
      DO 10 I = X(LIMBS), 1, -1
   10 QREAL$ = QREAL$ * BASE + X(I)
      QREAL$ = QREAL$ / 1D1 ** X(PLACES)
      IF (X(MINUS) .NE. 0) QREAL$ = -QREAL$
      END
