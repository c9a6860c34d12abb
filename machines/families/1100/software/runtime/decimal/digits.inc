C     A decimal number: 0.DIGIT(1)...DIGIT(DIGITS) times 10**POINT. The
C     first digit is not 0, and zero has none.
      PARAMETER (MOSTDIGITS = 60)
      LOGICAL NEGATIVE
      COMMON /DIGIT$/ NEGATIVE, POINT, DIGITS, DIGIT(MOSTDIGITS)
