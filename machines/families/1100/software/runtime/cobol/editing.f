C     Edited fields. F(MORE) is the address of the picture's steps, a
C     word for each character. languages/cobol/editing.ts has their form.

C     As QPUT$.
      SUBROUTINE QEDIT$(F, MODE)
      LOGICAL QFIT$
      IF (QFIT$(F, MODE)) CALL QFORM$(F)
      END

C     As QSET$.
      SUBROUTINE QEDWD$(F, VALUE)
      CALL QTAKN$(F, VALUE)
      CALL QFORM$(F)
      END

C     As QLAY$.
      SUBROUTINE QFORM$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      INCLUDE 'steps.fi'
      DIMENSION F(*)
      EMPTY = FLD(6, 6, WORD$(F(MORE)))
      IF (HIGH + LOW .NE. 0 .OR. EMPTY .EQ. NOUGHT) THEN
         CALL QMASK$(F, HIGH, LOW, NEGATIVE)
         RETURN
      END IF
      DO 10 I = 1, F(LENGTH)
         STEP = WORD$(F(MORE) + I)
         CODE = EMPTY
         IF (EMPTY .EQ. STAR .AND. FLD(0, 6, STEP) - NOUGHT .EQ. POINT)
     &      CODE = FLD(6, 6, STEP)
   10 CALL UPUTC$(6 * F(ORIGIN) + F(SKIP) + I - 1, CODE)
      END

C     Loads the accumulator with the number that an edited field shows.
      SUBROUTINE QDEED$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      INCLUDE 'steps.fi'
      DIMENSION F(*)
      DO 10 I = SPOILT, LIMBS
   10 ACC(I) = 0
      DO 20 I = 1, F(LENGTH)
         STEP = WORD$(F(MORE) + I)
         CODE = CPICK$(F, I - 1)
         IF (CODE .EQ. HYPHEN .OR. CODE .EQ. FLD(12, 6, STEP) .AND.
     &      CODE .NE. FLD(6, 6, STEP)) ACC(MINUS) = 1
         IF (CODE .LT. NOUGHT .OR. CODE .GT. NOUGHT + 9) CODE = NOUGHT
         IF (FLD(0, 6, STEP) - NOUGHT .LE. HIDDEN)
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
      INCLUDE 'steps.fi'
      DIMENSION TO(*)
      TAKEN = 0
      DO 10 I = 1, TO(LENGTH)
         STEP = WORD$(TO(MORE) + I)
         CODE = FLD(6, 6, STEP)
         IF (FLD(0, 6, STEP) - NOUGHT .EQ. SHOWN) THEN
            CODE = CPICK$(FROM, TAKEN)
            TAKEN = TAKEN + 1
         END IF
   10 CALL UPUTC$(6 * TO(ORIGIN) + TO(SKIP) + I - 1, CODE)
      END
