C     Storing into numeric fields. Of a MODE, 1 asks for ROUNDED and 2
C     says that there is a SIZE ERROR phrase.

C     Stores the accumulator, and leaves it as it was.
      SUBROUTINE QPUT$(F, MODE)
      IMPLICIT INTEGER (A-Z)
      LOGICAL QFIT$
      IF (QFIT$(F, MODE)) CALL QLAY$(F)
      END

C     QSET$ for any numeric field.
      SUBROUTINE QSIGN$(F, VALUE)
      CALL QTAKN$(F, VALUE)
      CALL QLAY$(F)
      END

C     As QFIT$, for an integer that is the field's digits.
      SUBROUTINE QTAKN$(F, VALUE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'number.fi'
      LOGICAL QCLIP$, LOST
      NEGATIVE = VALUE .LT. 0
      HIGH = 0
      LOW = ABS(VALUE)
      IF (LOW .GE. BASE) THEN
         HIGH = LOW / BASE
         LOW = MOD(LOW, BASE)
      END IF
      LOST = QCLIP$(F)
      END

C     Sets HIGH, LOW and NEGATIVE to what the field can hold of the
C     accumulator. It is false if the field is to be left alone.
      LOGICAL FUNCTION QFIT$(F, MODE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      LOGICAL QCLIP$, LOST
      IF (ACC(SPOILT) .NE. 0 .AND. MODE .LT. 2) CALL QVOID$
      CALL QCOPY$(ACC, ARG)
      IF (AND(MODE, 1) .EQ. 1 .AND. ARG(PLACES) .GT. F(SCALE)) THEN
         CALL QSHFT$(ARG, F(SCALE) + 1)
         CALL QGROW$(ARG, 1, 5)
      END IF
      IF (ARG(PLACES) .NE. F(SCALE)) CALL QSHFT$(ARG, F(SCALE))
      LOW = 0
      HIGH = 0
      IF (ARG(LIMBS) .GE. 1) LOW = ARG(1)
      IF (ARG(LIMBS) .GE. 2) HIGH = ARG(2)
      NEGATIVE = ARG(MINUS) .NE. 0
      LOST = QCLIP$(F)
      QFIT$ = .TRUE.
      IF (MODE .LT. 2) RETURN
      QFIT$ = .NOT. LOST .AND. ARG(LIMBS) .LE. 2 .AND.
     &   ARG(SPOILT) .EQ. 0
      IF (.NOT. QFIT$) OVERSIZE = .TRUE.
      END

C     Cuts HIGH and LOW to the field's digits. It is true if any but
C     zeros were lost.
      LOGICAL FUNCTION QCLIP$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      IF (F(DIGITS) .LE. 9) THEN
         LIMIT = QTEN$(F(DIGITS))
         QCLIP$ = HIGH .GT. 0 .OR. LOW .GE. LIMIT
         HIGH = 0
         IF (LOW .GE. LIMIT) LOW = MOD(LOW, LIMIT)
      ELSE
         LIMIT = QTEN$(F(DIGITS) - 9)
         QCLIP$ = HIGH .GE. LIMIT
         HIGH = MOD(HIGH, LIMIT)
      END IF
      IF (HIGH + LOW .EQ. 0) NEGATIVE = .FALSE.
      END

C     Lays HIGH, LOW and NEGATIVE into the field.
      SUBROUTINE QLAY$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      IF (F(CODING) .GE. NATURAL) THEN
         AT = F(ORIGIN) + F(SKIP) / 6
         SENSE = 1
         IF (NEGATIVE .AND. F(CODING) .EQ. BINARY) SENSE = -1
         IF (F(LENGTH) .EQ. 6) THEN
            WORD$(AT) = SENSE * (HIGH * BASE + LOW)
         ELSE
            WORD$(AT) = SENSE * HIGH
            WORD$(AT + 1) = SENSE * LOW
         END IF
         RETURN
      END IF
      END = 6 * F(ORIGIN) + F(SKIP) + F(DIGITS)
      IF (F(CODING) .EQ. SIGNFIRST) END = END + 1
      CALL QDIGW$(END, MIN(F(DIGITS), 9), LOW)
      IF (F(DIGITS) .GT. 9) CALL QDIGW$(END - 9, F(DIGITS) - 9, HIGH)
      IF (F(CODING) .EQ. UNSIGNED) RETURN
      IF (NEGATIVE) THEN
         CALL QMARK$(F)
      ELSE IF (F(CODING) .GE. SIGNLAST) THEN
         CALL UPUTC$(QSGAT$(F), PLUS)
      END IF
      END

C     Marks a signed field of characters as negative.
      SUBROUTINE QMARK$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*)
      AT = QSGAT$(F)
      CODE = UGETC$(AT)
      IF (F(CODING) .GE. SIGNLAST) THEN
         CODE = HYPHEN
      ELSE IF (CODE .EQ. NOUGHT) THEN
         CODE = FLD(0, 6, '!')
      ELSE IF (CODE .GT. NOUGHT .AND. CODE .LE. NOUGHT + 9) THEN
         CODE = CODE - NOUGHT + FLD(0, 6, 'I')
      END IF
      CALL UPUTC$(AT, CODE)
      END
