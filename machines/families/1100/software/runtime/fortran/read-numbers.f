C     Input fields for numbers and truth values.

C     Passes blanks, ONWARD through records if need be. Gives the next
C     character, or -1 if there is none.
      FUNCTION RSKIP$(ONWARD)
      INCLUDE 'state.fi'
      LOGICAL ONWARD
   10 IF (STATUS .EQ. 0 .AND. AT .LT. LENGTH) THEN
         RSKIP$ = UGETC$(BASE + AT)
         IF (RSKIP$ .NE. BLANK) RETURN
         AT = AT + 1
         GO TO 10
      ELSE IF (STATUS .EQ. 0 .AND. ONWARD) THEN
         CALL FNEXT$
         GO TO 10
      END IF
      RSKIP$ = -1
      END

C     Makes the field run up to a blank, a comma, or either of two more.
      SUBROUTINE RSPAN$(ONE, OTHER)
      INCLUDE 'state.fi'
      FIRST = AT
      LAST = AT
   10 CODE = FLOOK$(LAST)
      IF (CODE .EQ. BLANK .OR. CODE .EQ. COMMA .OR. CODE .EQ. ONE .OR.
     &    CODE .EQ. OTHER) RETURN
      LAST = LAST + 1
      GO TO 10
      END

C     Takes the field's next character, or gives -1. A blank is passed,
C     unless it COUNTS as a zero, and a comma cuts the field short.
      FUNCTION RCHAR$(COUNTS)
      INCLUDE 'state.fi'
      LOGICAL COUNTS
   10 RCHAR$ = -1
      IF (AT .GE. LAST) RETURN
      CODE = FLOOK$(AT)
      AT = AT + 1
      IF (CODE .EQ. BLANK) THEN
         IF (.NOT. COUNTS) GO TO 10
         RCHAR$ = ZERO
      ELSE IF (CODE .EQ. COMMA) THEN
         LAST = AT
      ELSE
         RCHAR$ = CODE
      END IF
      END

C     Takes any sign, and the character after it.
      FUNCTION RSIGN$(BELOW)
      INCLUDE 'state.fi'
      LOGICAL BELOW
      RSIGN$ = RCHAR$(.FALSE.)
      BELOW = RSIGN$ .EQ. MINUS
      IF (BELOW .OR. RSIGN$ .EQ. PLUS) RSIGN$ = RCHAR$(.FALSE.)
      END

      SUBROUTINE RINT$(NUMBER)
      INCLUDE 'state.fi'
      PARAMETER (LARGEST = 34359738367)
      LOGICAL BELOW
      TOTAL = 0
      CODE = RSIGN$(BELOW)
   10 IF (CODE .LT. 0) THEN
         IF (BELOW) TOTAL = 0 - TOTAL
         IF (TOTAL .EQ. 0) TOTAL = 0
         NUMBER = TOTAL
      ELSE IF (CODE .LT. ZERO .OR. CODE .GT. NINE) THEN
         CALL FERR$(BADDATA, 'IS NOT AN INTEGER')
      ELSE IF (TOTAL .GT. (LARGEST - (CODE - ZERO)) / 10) THEN
         CALL FERR$(BADDATA, 'IS TOO LARGE FOR AN INTEGER')
      ELSE
         TOTAL = 10 * TOTAL + (CODE - ZERO)
         CODE = RCHAR$(BLANKZERO)
         GO TO 10
      END IF
      END

C     A blank field is false.
      SUBROUTINE RLOG$(TRUTH)
      INCLUDE 'state.fi'
      CODE = RCHAR$(.FALSE.)
      IF (CODE .EQ. PERIOD) CODE = RCHAR$(.FALSE.)
      IF (CODE .NE. KT .AND. CODE .NE. KF .AND. CODE .GE. 0) THEN
         CALL FERR$(BADDATA, 'IS NEITHER T NOR F')
         RETURN
      END IF
      TRUTH = 0
      IF (CODE .EQ. KT) TRUTH = 1
      END

C     Reads a real of 1 word or a double of 2.
      SUBROUTINE RREAL$(NUMBER, WORDS)
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      LOGICAL BELOW, TOBIN$
      CODE = RMANT$()
      IF (CODE .LT. 0) THEN
         POINT = POINT - SCALE
      ELSE
         IF (CODE .EQ. PLUS .OR. CODE .EQ. MINUS) THEN
            AT = AT - 1
         ELSE IF (CODE .NE. KE .AND. CODE .NE. KD) THEN
            GO TO 20
         END IF
         EXPONENT = 0
         CODE = RSIGN$(BELOW)
   10    IF (CODE .GE. 0) THEN
            IF (CODE .LT. ZERO .OR. CODE .GT. NINE) GO TO 20
            EXPONENT = MIN(10 * EXPONENT + CODE - ZERO, 99999)
            CODE = RCHAR$(BLANKZERO)
            GO TO 10
         END IF
         IF (BELOW) EXPONENT = -EXPONENT
         POINT = POINT + EXPONENT
      END IF
      IF (.NOT. TOBIN$(NUMBER, WORDS))
     &   CALL FERR$(BADDATA, 'IS TOO LARGE FOR THIS MACHINE')
      RETURN
   20 CALL FERR$(BADDATA, 'IS NOT A NUMBER')
      END

C     Takes the sign, digits and point, and the character after them.
      FUNCTION RMANT$()
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      LOGICAL POINTED
      POINTED = .FALSE.
      DIGITS = 0
      POINT = 0
      CODE = RSIGN$(NEGATIVE)
   10 IF (CODE .EQ. ZERO .AND. DIGITS .EQ. 0) THEN
         IF (POINTED) POINT = POINT - 1
      ELSE IF (CODE .GE. ZERO .AND. CODE .LE. NINE) THEN
         IF (.NOT. POINTED) POINT = POINT + 1
         IF (DIGITS .LT. MOSTDIGITS) THEN
            DIGITS = DIGITS + 1
            DIGIT(DIGITS) = CODE - ZERO
         END IF
      ELSE IF (CODE .EQ. PERIOD .AND. .NOT. POINTED) THEN
         POINTED = .TRUE.
      ELSE
         IF (.NOT. POINTED) POINT = POINT - MAX(DECIMALS, 0)
         RMANT$ = CODE
         RETURN
      END IF
      CODE = RCHAR$(BLANKZERO)
      GO TO 10
      END
