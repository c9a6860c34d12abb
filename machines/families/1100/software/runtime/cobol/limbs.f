C     Decimal numbers of many digits. number.fi has their form.

C     Ten to a power from 0 to 9.
      FUNCTION QTEN$(POWER)
      INTEGER QTEN$, POWER, TENS(0:9)
      DATA TENS /1, 10, 100, 1000, 10000, 100000, 1000000, 10000000,
     &   100000000, 1000000000/
      QTEN$ = TENS(POWER)
      END

      SUBROUTINE QCOPY$(FROM, TO)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION FROM(SPOILT:*), TO(SPOILT:*)
      DO 10 I = SPOILT, FROM(LIMBS)
   10 TO(I) = FROM(I)
      END

C     X has at most so many limbs. Drops those in front that are zero.
      SUBROUTINE QTRIM$(X, COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      DO 10 TOP = COUNT, 1, -1
         IF (X(TOP) .NE. 0) GO TO 20
   10 CONTINUE
      TOP = 0
      X(MINUS) = 0
   20 X(LIMBS) = TOP
      END

C     The digits of X become X * FACTOR + ADDEND, each at most BASE.
      SUBROUTINE QGROW$(X, FACTOR, ADDEND)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      CARRY = ADDEND
      DO 10 I = 1, X(LIMBS)
   10 CARRY = QMAD$(X(I), FACTOR, CARRY, BASE, X(I))
      IF (CARRY .EQ. 0) RETURN
      X(LIMBS) = X(LIMBS) + 1
      X(X(LIMBS)) = CARRY
      END

C     The digits of X become X / DIVISOR.
      SUBROUTINE QPART$(X, DIVISOR)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      REST = 0
      DO 10 I = X(LIMBS), 1, -1
   10 X(I) = QMAD$(REST, BASE, X(I), DIVISOR, REST)
      CALL QTRIM$(X, X(LIMBS))
      END

C     Gives X so many places, adding zeros or cutting digits off.
      SUBROUTINE QSHFT$(X, WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      DO WHILE (X(PLACES) .NE. WANTED)
         STEP = MAX(-9, MIN(9, WANTED - X(PLACES)))
         IF (STEP .GT. 0) THEN
            CALL QGROW$(X, QTEN$(STEP), 0)
         ELSE
            CALL QPART$(X, QTEN$(-STEP))
         END IF
         X(PLACES) = X(PLACES) + STEP
      END DO
      END

C     Keeps a result within WIDEST limbs, at the cost of its last places.
      SUBROUTINE QHOLD$(X)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*)
      EXCESS = MAX(9 * (X(LIMBS) - WIDEST), X(PLACES) - 9 * WIDEST)
      IF (EXCESS .LE. 0) RETURN
      CALL QSHFT$(X, MAX(0, X(PLACES) - EXCESS))
      IF (X(LIMBS) .LE. WIDEST) RETURN
      X(SPOILT) = TOOLARGE
      X(LIMBS) = 0
      END

C     ACC = ACC + ARG
      SUBROUTINE QSUM$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      IF (ACC(PLACES) .LT. ARG(PLACES)) CALL QSHFT$(ACC, ARG(PLACES))
      IF (ARG(PLACES) .LT. ACC(PLACES)) CALL QSHFT$(ARG, ACC(PLACES))
      ACC(SPOILT) = MAX(ACC(SPOILT), ARG(SPOILT))
      SENSE = 1
      IF (ACC(MINUS) .NE. ARG(MINUS)) SENSE = -1
      COUNT = MAX(ACC(LIMBS), ARG(LIMBS))
      CARRY = 0
      DO 10 I = 1, COUNT
         LIMB = CARRY
         IF (I .LE. ACC(LIMBS)) LIMB = LIMB + ACC(I)
         IF (I .LE. ARG(LIMBS)) LIMB = LIMB + SENSE * ARG(I)
         CARRY = 0
         IF (LIMB .LT. 0 .OR. LIMB .GE. BASE) THEN
            CARRY = SENSE
            LIMB = LIMB - SENSE * BASE
         END IF
   10 ACC(I) = LIMB
      IF (CARRY .LT. 0) THEN
C        ARG was the greater, and this is the complement.
         ACC(MINUS) = ARG(MINUS)
         CARRY = 1
         DO 20 I = 1, COUNT
            LIMB = BASE - 1 - ACC(I) + CARRY
            CARRY = LIMB / BASE
   20    ACC(I) = LIMB - CARRY * BASE
      END IF
      ACC(COUNT + 1) = CARRY
      CALL QTRIM$(ACC, COUNT + 1)
      IF (COUNT .GE. WIDEST) CALL QHOLD$(ACC)
      END

C     X = X * Y, where Y may be X.
      SUBROUTINE QPROD$(X, Y)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION X(SPOILT:*), Y(SPOILT:*), TOTAL(MOSTLIMBS)
      COUNT = X(LIMBS) + Y(LIMBS)
      DO 10 I = 1, COUNT
   10 TOTAL(I) = 0
      DO 30 J = 1, Y(LIMBS)
         CARRY = 0
         DO 20 I = 1, X(LIMBS)
   20    CARRY = QMAD$(X(I), Y(J), CARRY + TOTAL(I + J - 1), BASE,
     &      TOTAL(I + J - 1))
   30 TOTAL(X(LIMBS) + J) = CARRY
      DO 40 I = 1, COUNT
   40 X(I) = TOTAL(I)
      X(SPOILT) = MAX(X(SPOILT), Y(SPOILT))
      X(PLACES) = X(PLACES) + Y(PLACES)
      X(MINUS) = XOR(X(MINUS), Y(MINUS))
      CALL QTRIM$(X, COUNT)
      CALL QHOLD$(X)
      END

C     ACC = ACC / ARG, cut off after so many places.
      SUBROUTINE QQUOT$(WANTED)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      ACC(SPOILT) = MAX(ACC(SPOILT), ARG(SPOILT))
      IF (ARG(LIMBS) .EQ. 0) THEN
         IF (ACC(SPOILT) .EQ. 0) ACC(SPOILT) = BYZERO
         RETURN
      END IF
      CALL QSHFT$(ACC, WANTED + ARG(PLACES))
      ACC(PLACES) = WANTED
      ACC(MINUS) = XOR(ACC(MINUS), ARG(MINUS))
      IF (ARG(LIMBS) .EQ. 1) THEN
         CALL QPART$(ACC, ARG(1))
      ELSE
         CALL QLONG$
      END IF
      CALL QHOLD$(ACC)
      END

C     Long division of ACC's digits by ARG's. Each guess at a limb of
C     the quotient is too small if anything, and is then added to.
      SUBROUTINE QLONG$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      DIMENSION QUOTIENT(MOSTLIMBS)
      N = ARG(LIMBS)
      FACTOR = BASE / (ARG(N) + 1)
      CALL QGROW$(ACC, FACTOR, 0)
      CALL QGROW$(ARG, FACTOR, 0)
      ACC(ACC(LIMBS) + 1) = 0
      ARG(N + 1) = 0
      COUNT = ACC(LIMBS) - N + 1
      DO 50 J = COUNT - 1, 0, -1
         QUOTIENT(J + 1) = 0
   10    GUESS = QMAD$(ACC(J + N + 1), BASE, ACC(J + N), ARG(N) + 1,
     &      REST)
         IF (GUESS .EQ. 0) THEN
            DO 20 I = N, 1, -1
               IF (ACC(J + I) - ARG(I)) 50, 20, 30
   20       CONTINUE
   30       GUESS = 1
         END IF
         QUOTIENT(J + 1) = QUOTIENT(J + 1) + GUESS
         BORROW = 0
         DO 40 I = 1, N + 1
            BORROW = QMAD$(ARG(I), GUESS, BORROW, BASE, REST)
            ACC(J + I) = ACC(J + I) - REST
            IF (ACC(J + I) .LT. 0) THEN
               ACC(J + I) = ACC(J + I) + BASE
               BORROW = BORROW + 1
            END IF
   40    CONTINUE
         GO TO 10
   50 CONTINUE
      DO 60 I = 1, COUNT
   60 ACC(I) = QUOTIENT(I)
      CALL QTRIM$(ACC, COUNT)
      END
