C     List-directed and free-field WRITE.

      SUBROUTINE WLS$(NUMBER)
      CALL FWRIT$(NUMBER)
      END

      SUBROUTINE WLI$(RECORD, NRECORDS)
      CHARACTER*(*) RECORD
      CALL FINTL$(RECORD, NRECORDS, .TRUE.)
      END

      SUBROUTINE WLV$(ITEM, SHAPE)
      IMPLICIT INTEGER (A-Z)
      EXTERNAL WFREE$
      CALL FEACH$(FSHAP$(ITEM, SHAPE), WFREE$)
      END

      SUBROUTINE WLE$
      INCLUDE 'state.fi'
      CALL FNEXT$
      BUSY = .FALSE.
      END

C     Sees that the line has room for so many characters.
      SUBROUTINE WWRAP$(COUNT)
      INCLUDE 'state.fi'
      IF (AT .GT. 1 .AND. AT + COUNT .GT. MARGIN) CALL FNEXT$
      END

C     Writes one element, after a blank unless it is text after text
C     in the same line.
      SUBROUTINE WFREE$
      INCLUDE 'state.fi'
      DIMENSION COLUMNS(TLOGICAL)
      DATA COLUMNS /13, 16, 26, 33, 2/, PREVIOUS /0/
      IF (TYPE .EQ. TCHARACTER) THEN
         IF (AT .GT. 1 .AND. PREVIOUS .NE. TCHARACTER) AT = AT + 1
         DONE = 0
   10    CALL WWRAP$(1)
         AT = MAX(AT, 1)
         COUNT = MIN(SIZE - DONE, MAX(MARGIN - AT, 1))
         CALL FCOPY$(PLACE + DONE, COUNT)
         DONE = DONE + COUNT
         IF (DONE .LT. SIZE .AND. STATUS .EQ. 0) GO TO 10
      ELSE
         CALL WWRAP$(COLUMNS(TYPE))
         CALL WUSUA$
      END IF
      PREVIOUS = TYPE
      END

C     Writes a number or truth value in the usual field of its type.
      SUBROUTINE WUSUA$
      INCLUDE 'state.fi'
      IF (TYPE .EQ. TINTEGER) THEN
         COLUMNS = 12
         IF (WORD$(ADDRESS) .LT. -9999999999) COLUMNS = 13
         CALL WINT$(WORD$(ADDRESS), COLUMNS, 1)
      ELSE IF (TYPE .EQ. TREAL) THEN
         CALL WBEST$(WORD$(ADDRESS), 1, 16)
      ELSE IF (TYPE .EQ. TDOUBLE) THEN
         CALL WBEST$(WORD$(ADDRESS), 2, 26)
      ELSE IF (TYPE .EQ. TLOGICAL) THEN
         CALL WLOG$(2)
      ELSE
         CALL FPUT$(BLANK)
         CALL FPUT$(LEFTPAREN)
         CALL WBEST$(WORD$(ADDRESS), 1, 0)
         CALL FPUT$(COMMA)
         CALL WBEST$(WORD$(ADDRESS + 1), 1, 0)
         CALL FPUT$(RIGHTPAREN)
      END IF
      END

C     As 1PGw.8 does a real and 1PGw.17E3 a double, but with the same
C     digits in either form, and with no exponent for zero.
      SUBROUTINE WBEST$(NUMBER, WORDS, COLUMNS)
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      KEPT = 9 * WORDS - 1
      TAIL = 3 + WORDS
      WHOLE = TODEC$(NUMBER, WORDS)
      CALL ROUND$(KEPT)
      IF (DIGITS .EQ. 0) POINT = 1
      OWNWIDTH = WIDTH
      OWNSCALE = SCALE
      WIDTH = COLUMNS
      IF (POINT .GE. 0 .AND. POINT .LE. KEPT) THEN
         IF (COLUMNS .EQ. 0) TAIL = 0
         TO = WFIX$(POINT, KEPT - POINT, TAIL)
         IF (TO .NE. 0) CALL UFILL$(TO, TAIL, BLANK)
      ELSE
         SCALE = 1
         EXPONENTS = TAIL - 2
         CALL WEXP$(KEPT - 1, TAIL)
      END IF
      WIDTH = OWNWIDTH
      SCALE = OWNSCALE
      END
