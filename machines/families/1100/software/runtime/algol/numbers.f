C     Numbers as text, for printing and for the cause of a fault.

      SUBROUTINE ACHAR$(CODE)
      INCLUDE 'line.fi'
      CALL UPUTC$(6 * LOC(TEXT) + LENGTH, CODE)
      LENGTH = LENGTH + 1
      END

C     Adds an integer to the text.
      SUBROUTINE AINTG$(NUMBER)
      INCLUDE 'line.fi'
      DIMENSION DIGIT(11)
      IF (NUMBER .LT. 0) CALL ACHAR$(MINUS)
      REST = IABS(NUMBER)
      COUNT = 0
   10 COUNT = COUNT + 1
      DIGIT(COUNT) = ZERO + MOD(REST, 10)
      REST = REST / 10
      IF (REST .NE. 0) GO TO 10
      DO 20 I = COUNT, 1, -1
   20 CALL ACHAR$(DIGIT(I))
      END

C     Makes the text a real to eight digits, less zeros after its point.
      SUBROUTINE AREAL$(NUMBER)
      INCLUDE 'line.fi'
      INCLUDE 'digits.fi'
      LENGTH = 0
      UNROUNDED = TODEC$(NUMBER, 1)
      CALL ROUND$(8)
   10 IF (DIGITS .EQ. 0) THEN
         CALL ACHAR$(ZERO)
         RETURN
      ELSE IF (DIGIT(DIGITS) .EQ. 0) THEN
         DIGITS = DIGITS - 1
         GO TO 10
      END IF
      IF (NEGATIVE) CALL ACHAR$(MINUS)
      WHOLE = POINT
      IF (POINT .GT. 8 .OR. POINT .LT. -3) WHOLE = 1
      DO 20 I = MIN(WHOLE, 1), MAX(DIGITS, WHOLE)
         IF (I .EQ. WHOLE + 1) CALL ACHAR$(PERIOD)
         CODE = ZERO
         IF (I .GE. 1 .AND. I .LE. DIGITS) CODE = ZERO + DIGIT(I)
         CALL ACHAR$(CODE)
   20 CONTINUE
      IF (WHOLE .EQ. POINT) RETURN
      CALL ACHAR$(LETTERE)
      CALL AINTG$(POINT - 1)
      END

C     Prints the text and a blank.
      SUBROUTINE ASEND$(CHANNEL)
      INCLUDE 'line.fi'
      CALL AOPEN$(CHANNEL)
      CALL AADD$(6 * LOC(TEXT), LENGTH)
      CALL ASPAC$(CHANNEL)
      END

      SUBROUTINE AOUTI$(CHANNEL, NUMBER)
      INCLUDE 'line.fi'
      LENGTH = 0
      CALL AINTG$(NUMBER)
      CALL ASEND$(CHANNEL)
      END

      SUBROUTINE AOUTR$(CHANNEL, NUMBER)
      CALL AREAL$(NUMBER)
      CALL ASEND$(CHANNEL)
      END

C     The standard procedure fault.
      SUBROUTINE AFALT$(STRING, NUMBER)
      INCLUDE 'line.fi'
      DIMENSION CAUSE(20)
      CALL AREAL$(NUMBER)
      COUNT = MIN(STRING, 90)
      CALL UFILL$(6 * LOC(CAUSE), 6 * 19, BLANK)
      CALL UMOVE$(6 * LOC(STRING) + 6, 6 * LOC(CAUSE), COUNT)
      CALL UMOVE$(6 * LOC(TEXT), 6 * LOC(CAUSE) + COUNT + 1, LENGTH)
      CALL FAULT$(CAUSE)
      END
