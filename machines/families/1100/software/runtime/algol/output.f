C     Printing. A line is filled until it is ended or the unit is full.
C     A STRING is its length, its characters, a zero word, the places of
C     its ends of lines, and another zero.

C     Begins every procedure that prints.
      SUBROUTINE AOPEN$(CHANNEL)
      INCLUDE 'line.fi'
      COMMON /FINIS$/ FINISH /AHOOK$/ EARLIER
      EXTERNAL ALAST$
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./
      IF (CHANNEL .NE. 1) CALL FAULN$(
     &   'OUTPUT GOES TO CHANNEL 1, THE PRINTER, AND NOT TO', CHANNEL)
      IF (BEGUN) RETURN
      BEGUN = .TRUE.
      EARLIER = FINISH
      FINISH = LOC(ALAST$)
      END

C     Prints what is left as the run ends, and does what was to be done.
      SUBROUTINE ALAST$
      INCLUDE 'line.fi'
      COMMON /AHOOK$/ EARLIER
      IF (COLUMN .GT. 0) CALL ASHOW$
      IF (EARLIER .NE. 0) CALL VIA$(EARLIER)
      END

      SUBROUTINE ASHOW$
      INCLUDE 'line.fi'
      CALL ULINE$(LINE, COLUMN, 1)
      COLUMN = 0
      END

C     Adds characters from a place. They are kept together if any line
C     can hold them.
      SUBROUTINE AADD$(PLACE, COUNT)
      INCLUDE 'line.fi'
      EXTERNAL UWIDE$
      WIDTH = WORD$(LOC(UWIDE$))
      IF (COLUMN + COUNT .GT. WIDTH .AND. COUNT .LE. WIDTH) CALL ASHOW$
      DONE = 0
   10 IF (DONE .EQ. COUNT) RETURN
      IF (COLUMN .EQ. WIDTH) CALL ASHOW$
      PIECE = MIN(COUNT - DONE, WIDTH - COLUMN)
      CALL UMOVE$(PLACE + DONE, 6 * LOC(LINE) + COLUMN, PIECE)
      COLUMN = COLUMN + PIECE
      DONE = DONE + PIECE
      GO TO 10
      END

      SUBROUTINE ALINE$(CHANNEL)
      CALL AOPEN$(CHANNEL)
      CALL ASHOW$
      END

C     A full line needs no blank at its end.
      SUBROUTINE ASPAC$(CHANNEL)
      INCLUDE 'line.fi'
      EXTERNAL UWIDE$
      CALL AOPEN$(CHANNEL)
      IF (COLUMN .EQ. WORD$(LOC(UWIDE$))) RETURN
      CALL UPUTC$(6 * LOC(LINE) + COLUMN, BLANK)
      COLUMN = COLUMN + 1
      END

C     Prints the characters of a string from one place to another.
      SUBROUTINE APART$(STRING, FROM, TO)
      IMPLICIT INTEGER (A-Z)
      DIMENSION STRING(0:*)
      BEFORE = 6 * LOC(STRING) + 5
      NEXT = FROM
      I = (STRING(0) + 5) / 6 + 2
   10 IF (STRING(I) .NE. 0 .AND. STRING(I) .LE. TO) THEN
         IF (STRING(I) .GE. NEXT) THEN
            CALL AADD$(BEFORE + NEXT, STRING(I) - NEXT)
            CALL ASHOW$
            NEXT = STRING(I) + 1
         END IF
         I = I + 1
         GO TO 10
      END IF
      CALL AADD$(BEFORE + NEXT, TO + 1 - NEXT)
      END

      SUBROUTINE AOUTS$(CHANNEL, STRING)
      IMPLICIT INTEGER (A-Z)
      CALL AOPEN$(CHANNEL)
      CALL APART$(STRING, 1, STRING)
      END

      SUBROUTINE AOUTC$(CHANNEL, STRING, PLACE)
      IMPLICIT INTEGER (A-Z)
      CALL AOPEN$(CHANNEL)
      IF (PLACE .LT. 1 .OR. PLACE .GT. STRING)
     &   CALL FAULN$('THE STRING OF OUTCHAR HAS NO CHARACTER', PLACE)
      CALL APART$(STRING, PLACE, PLACE)
      END
