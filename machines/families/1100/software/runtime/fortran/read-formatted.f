C     Formatted READ.

      SUBROUTINE RFS$(NUMBER, TEXT)
      CHARACTER*(*) TEXT
      CALL FREAD$(NUMBER)
      CALL FSETF$(TEXT)
      END

      SUBROUTINE RFD$(NUMBER, NRECORD, TEXT)
      CHARACTER*(*) TEXT
      CALL FDIRF$(NUMBER, NRECORD, .FALSE.)
      CALL FNEXT$
      CALL FSETF$(TEXT)
      END

      SUBROUTINE RFI$(RECORD, NRECORDS, TEXT)
      CHARACTER*(*) RECORD, TEXT
      CALL FINTL$(RECORD, NRECORDS, .FALSE.)
      CALL FSETF$(TEXT)
      END

      SUBROUTINE RFV$(ITEM, SHAPE)
      INTEGER SHAPE
      EXTERNAL RFONE$
      CALL FEDIT$(ITEM, SHAPE, RFONE$)
      END

      SUBROUTINE RFE$
      INCLUDE 'state.fi'
      CALL FSCAN$(.FALSE.)
      BUSY = .FALSE.
      END

C     Reads one element. A number's field with no width runs from the
C     next character that is not blank up to a blank or a comma.
      SUBROUTINE RFONE$
      INCLUDE 'state.fi'
      LOGICAL LOOSE
      CODE = FWHAT$()
      IF (CODE .EQ. 0) RETURN
      LOOSE = FREE .OR. WIDTH .LT. 0 .AND. CODE .NE. KA .AND.
     &   CODE .NE. KR
      IF (LOOSE) THEN
         NEXT = RSKIP$(FREE)
         IF (STATUS .NE. 0) RETURN
         CALL RSPAN$(COMMA, COMMA)
      ELSE
         FIRST = AT
         LAST = AT + WIDTH
         IF (WIDTH .LT. 0) LAST = AT + SIZE
      END IF
      IF (CODE .EQ. KA .OR. CODE .EQ. KR) THEN
         CALL RTEXT$
      ELSE IF (CODE .EQ. KI) THEN
         CALL RINT$(WORD$(ADDRESS))
      ELSE IF (CODE .EQ. KL) THEN
         CALL RLOG$(WORD$(ADDRESS))
      ELSE IF (CODE .EQ. KO) THEN
         CALL ROCT$(WORD$(ADDRESS), SIZE / 6)
      ELSE
         CALL RREAL$(WORD$(ADDRESS), SIZE / 6)
      END IF
      AT = LAST
      IF (LOOSE) THEN
         IF (RSKIP$(.FALSE.) .EQ. COMMA) AT = AT + 1
      END IF
      END

C     A fills an item from the left, with blanks after; R from the
C     right, with zeros before. Both take a wide field's last part.
      SUBROUTINE RTEXT$
      INCLUDE 'state.fi'
      COUNT = MIN(LAST - FIRST, SIZE)
      FROM = LAST - COUNT
      PRESENT = MAX(0, MIN(COUNT, LENGTH - FROM))
      BEFORE = 0
      IF (LETTER .EQ. KR) BEFORE = SIZE - COUNT
      CALL UFILL$(PLACE, BEFORE, 0)
      CALL UMOVE$(BASE + FROM, PLACE + BEFORE, PRESENT)
      CALL UFILL$(PLACE + BEFORE + PRESENT, SIZE - BEFORE - PRESENT,
     &   BLANK)
      END

C     O takes the bits of so many words, and a minus complements them.
      SUBROUTINE ROCT$(NUMBER, WORDS)
      INCLUDE 'state.fi'
      DIMENSION NUMBER(2)
      LOGICAL BELOW
      HIGH = 0
      LOW = 0
      CODE = RSIGN$(BELOW)
   10 IF (CODE .GE. ZERO .AND. CODE .LT. ZERO + 8) THEN
         FLD(0, 33, HIGH) = FLD(3, 33, HIGH)
         FLD(33, 3, HIGH) = FLD(0, 3, LOW)
         FLD(0, 33, LOW) = FLD(3, 33, LOW)
         FLD(33, 3, LOW) = CODE - ZERO
         CODE = RCHAR$(BLANKZERO)
         GO TO 10
      ELSE IF (CODE .GE. 0) THEN
         CALL FERR$(BADDATA, 'IS NOT AN OCTAL NUMBER')
         RETURN
      END IF
      IF (BELOW) HIGH = COMPL(HIGH)
      IF (BELOW) LOW = COMPL(LOW)
      NUMBER(1) = HIGH
      NUMBER(WORDS) = LOW
      END
