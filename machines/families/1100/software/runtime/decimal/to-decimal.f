C     From floating point to decimal digits.

C     Takes a real of 1 word or a double of 2, exactly, for ROUND$.
C     Gives the POINT that it has before rounding.
      FUNCTION TODEC$(NUMBER, WORDS)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'digits.fi'
      INCLUDE 'limbs.fi'
      COMMON /EXACT$/ LENGTH
      DIMENSION NUMBER(2)
      HIGH = NUMBER(1)
      NEGATIVE = FLD(0, 1, HIGH) .EQ. 1
      IF (NEGATIVE) HIGH = COMPL(HIGH)
      POWER = 0
      LIMBS = 0
      IF (WORDS .EQ. 1) THEN
         CALL TIMES$(1, FLD(9, 27, HIGH))
         PLACES = FLD(1, 8, HIGH) - 128 - 27
      ELSE
         LOW = NUMBER(2)
         IF (NEGATIVE) LOW = COMPL(LOW)
         CALL TIMES$(1, FLD(12, 24, HIGH))
         CALL TIMES$(262144, FLD(0, 18, LOW))
         CALL TIMES$(262144, FLD(18, 18, LOW))
         PLACES = FLD(1, 11, HIGH) - 1024 - 60
      END IF
      LENGTH = 0
      IF (LIMBS .GT. 0) THEN
         CALL TWICE$(PLACES)
         LENGTH = 5 * LIMBS - 5
         TOP = LIMB(LIMBS)
   10    LENGTH = LENGTH + 1
         TOP = TOP / 10
         IF (TOP .NE. 0) GO TO 10
      END IF
      TODEC$ = LENGTH + POWER
      END

C     Makes the digits of what TODEC$ took, rounded to so many
C     significant ones. A half goes away from zero.
      SUBROUTINE ROUND$(KEPT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'digits.fi'
      INCLUDE 'limbs.fi'
      COMMON /EXACT$/ LENGTH
      DIMENSION TENS(0:4)
      DATA TENS /1, 10, 100, 1000, 10000/
      POINT = LENGTH + POWER
      DIGITS = MAX(0, MIN(KEPT + 1, LENGTH, MOSTDIGITS))
      INDEX = LIMBS
      PLACE = LENGTH - 5 * LIMBS + 4
      REST = LIMB(MAX(INDEX, 1))
      DO 10 I = 1, DIGITS
         IF (PLACE .LT. 0) THEN
            PLACE = 4
            INDEX = INDEX - 1
            REST = LIMB(INDEX)
         END IF
         DIGIT(I) = REST / TENS(PLACE)
         REST = REST - DIGIT(I) * TENS(PLACE)
         PLACE = PLACE - 1
   10 CONTINUE
      IF (DIGITS .EQ. 0 .OR. DIGITS .LE. KEPT) RETURN
      DIGITS = KEPT
      IF (DIGIT(KEPT + 1) .LT. 5) RETURN
      DO 20 I = KEPT, 1, -1
         DIGIT(I) = DIGIT(I) + 1
         IF (DIGIT(I) .LT. 10) RETURN
         DIGIT(I) = 0
   20 CONTINUE
      DIGIT(1) = 1
      DIGITS = 1
      POINT = POINT + 1
      END
