C     Edited fields. F(MORE) is the address of the picture's steps, a
C     word for each character. languages/cobol/editing.ts has their form.

C     As QPUT$.
      SUBROUTINE QEDIT$(F, MODE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*), FIGURES(3)
      LOGICAL QFIT$, BEGUN, EMPTY
      IF (.NOT. QFIT$(F, MODE)) RETURN
      NEXT = 6 * LOC(FIGURES) + 18
      CALL QDIGW$(NEXT, MIN(F(DIGITS), 9), LOW)
      CALL QDIGW$(NEXT - 9, F(DIGITS) - 9, HIGH)
      NEXT = NEXT - F(DIGITS)
      HEADING = WORD$(F(MORE))
      FILL = FLD(0, 6, HEADING)
      EMPTY = HIGH + LOW .EQ. 0 .AND. FLD(6, 6, HEADING) .NE. NOUGHT
      BEGUN = .FALSE.
      FLOATING = BLANK
      BEFORE = 6 * F(ORIGIN) + F(SKIP) - 1
      DO 10 I = 1, F(LENGTH)
         STEP = WORD$(F(MORE) + I)
         ACTION = FLD(0, 6, STEP)
         CODE = FLD(6, 6, STEP)
         IF (NEGATIVE) CODE = FLD(12, 6, STEP)
         IF (EMPTY) THEN
            IF (ACTION .NE. PERIOD .OR. FLD(6, 6, HEADING) .NE. STAR)
     &         CODE = FLD(6, 6, HEADING)
            GO TO 10
         ELSE IF (ACTION .EQ. FLD(0, 6, '9') .OR.
     &      ACTION .EQ. FLD(0, 6, 'Z')) THEN
            CODE = UGETC$(NEXT)
            NEXT = NEXT + 1
            IF (CODE .NE. NOUGHT .OR. ACTION .EQ. FLD(0, 6, '9'))
     &         BEGUN = .TRUE.
         ELSE IF (ACTION .EQ. FLD(0, 6, 'F')) THEN
            FLOATING = CODE
         ELSE IF (ACTION .NE. FLD(0, 6, 'I')) THEN
            GO TO 10
         END IF
         IF (BEGUN) GO TO 10
         CODE = FILL
         SUPPRESSED = I
   10 CALL UPUTC$(BEFORE + I, CODE)
      IF (FLOATING .NE. BLANK)
     &   CALL UPUTC$(BEFORE + SUPPRESSED, FLOATING)
      END

C     Loads the accumulator with the number that an edited field shows.
      SUBROUTINE QDEED$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      DO 10 I = SPOILT, LIMBS
   10 ACC(I) = 0
      DO 20 I = 1, F(LENGTH)
         STEP = WORD$(F(MORE) + I)
         ACTION = FLD(0, 6, STEP)
         CODE = CPICK$(F, I - 1)
         IF (CODE .EQ. HYPHEN .OR. CODE .EQ. FLD(12, 6, STEP) .AND.
     &      CODE .NE. FLD(6, 6, STEP)) ACC(MINUS) = 1
         IF (CODE .LT. NOUGHT .OR. CODE .GT. NOUGHT + 9) CODE = NOUGHT
         IF (ACTION .EQ. FLD(0, 6, '9') .OR. ACTION .EQ. FLD(0, 6, 'Z'))
     &      CALL QGROW$(ACC, 10, CODE - NOUGHT)
   20 CONTINUE
      ACC(PLACES) = F(SCALE)
      CALL QTRIM$(ACC, ACC(LIMBS))
      IF (F(SCALE) .LT. 0) CALL QSHFT$(ACC, 0)
      END

C     Moves text into a field that has characters to be inserted.
      SUBROUTINE QTEDT$(TO, FROM)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TO(*)
      TAKEN = 0
      DO 10 I = 1, TO(LENGTH)
         STEP = WORD$(TO(MORE) + I)
         CODE = FLD(6, 6, STEP)
         IF (FLD(0, 6, STEP) .EQ. FLD(0, 6, 'X')) THEN
            CODE = CPICK$(FROM, TAKEN)
            TAKEN = TAKEN + 1
         END IF
   10 CALL UPUTC$(6 * TO(ORIGIN) + TO(SKIP) + I - 1, CODE)
      END
