C     From decimal digits to floating point.

C     Stores the nearest real of 1 word or double of 2; a half goes away
C     from zero, and what is too small is zero. It is false, and stores
C     nothing, if the number is too large.
      LOGICAL FUNCTION TOBIN$(NUMBER, WORDS)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'digits.fi'
      INCLUDE 'limbs.fi'
      DIMENSION NUMBER(2)
      TOBIN$ = DIGITS .EQ. 0 .OR. POINT .LT. 310
      IF (.NOT. TOBIN$) RETURN
      HIGH = 0
      LOW = 0
      IF (DIGITS .EQ. 0 .OR. POINT .LT. -310) GO TO 10
      EXPONENT = FRACT$()
      IF (WORDS .EQ. 1) THEN
         BIAS = 128
         TOP = 134217728
         HIGH = BITS$(27)
         HIGH = HIGH + BITS$(1)
      ELSE
         BIAS = 1024
         TOP = 16777216
         HIGH = BITS$(24)
         MIDDLE = BITS$(18)
         LOW = BITS$(18)
         LOW = LOW + BITS$(1)
         MIDDLE = MIDDLE + FLD(0, 18, LOW)
         HIGH = HIGH + FLD(0, 18, MIDDLE)
         FLD(0, 18, LOW) = FLD(18, 18, MIDDLE)
      END IF
      IF (HIGH .EQ. TOP) THEN
         HIGH = TOP / 2
         EXPONENT = EXPONENT + 1
      END IF
      TOBIN$ = EXPONENT .LT. BIAS
      IF (.NOT. TOBIN$) RETURN
      HIGH = HIGH + (EXPONENT + BIAS) * TOP
      IF (EXPONENT .LT. -BIAS) THEN
         HIGH = 0
         LOW = 0
      ELSE IF (NEGATIVE) THEN
         HIGH = COMPL(HIGH)
         LOW = COMPL(LOW)
      END IF
   10 NUMBER(1) = HIGH
      IF (WORDS .EQ. 2) NUMBER(2) = LOW
      END

C     Makes the limbs a fraction from a half up to 1, with the point
C     just above the top one, and gives the power of 2 that is left.
      FUNCTION FRACT$()
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'digits.fi'
      INCLUDE 'limbs.fi'
      LIMBS = 0
      DO 10 I = 1, DIGITS
   10 CALL TIMES$(10, DIGIT(I))
      POWER = POINT - DIGITS
C     3.322 is near enough to the logarithm of 10 to base 2.
      EXPONENT = POINT * 3322 / 1000 + 1
      CALL TWICE$(-EXPONENT)
   20 IF (MOD(POWER, 5) .NE. 0) THEN
         CALL TIMES$(10, 0)
         POWER = POWER - 1
         GO TO 20
      END IF
   30 IF (LIMB(LIMBS) .LT. RADIX / 2) THEN
         CALL TIMES$(2, 0)
         EXPONENT = EXPONENT - 1
         GO TO 30
      END IF
      FRACT$ = EXPONENT
      END

C     Takes so many bits off the front of the fraction.
      FUNCTION BITS$(COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'limbs.fi'
      FRACTION = LIMBS
      LIMB(FRACTION + 1) = 0
      LIMB(FRACTION + 2) = 0
      CALL TWICE$(COUNT)
      BITS$ = LIMB(FRACTION + 1) + RADIX * LIMB(FRACTION + 2)
      LIMBS = FRACTION
      END
