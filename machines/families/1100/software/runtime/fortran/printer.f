C     Beginning a WRITE, and the printer's carriage control.

C     Begins a formatted WRITE on any unit.
      SUBROUTINE FWRIT$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      EXTERNAL FLINE$, UWIDE$
      CALL FBEGN$(NUMBER, .TRUE.)
      IF (UNIT .EQ. PRINTER) THEN
C        The line starts a word, with its control character before it.
         BASE = 6 * LOC(BUFFER) + 5
         ROOM = MOSTCHARACTERS
         MARGIN = MIN(MARGIN, WORD$(LOC(UWIDE$)) + 1)
         ADVANCE = LOC(FLINE$)
      ELSE
         CALL VIA$(CONNECT)
      END IF
      CALL FWIPE$
      END

C     Prints the record. A first character that is no control is printed
C     with the rest. One that $ has ended is held, for the next to join.
      SUBROUTINE FLINE$
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'held.fi'
      CONTROL = UGETC$(BASE)
      SPACING = 1
      SKIPPED = 1
      IF (CONTROL .EQ. PLUS) THEN
         SPACING = 0
      ELSE IF (HELD) THEN
         SKIPPED = 0
      ELSE IF (CONTROL .EQ. ZERO) THEN
         SPACING = 2
      ELSE IF (CONTROL .EQ. ZERO + 1) THEN
         SPACING = -1
      ELSE IF (CONTROL .NE. BLANK) THEN
         SKIPPED = 0
      END IF
      COUNT = MAX(0, LENGTH - SKIPPED)
      IF (HELD .OR. HOLDING .OR. CONTROL .NE. BLANK .AND.
     &    SKIPPED .EQ. 0) THEN
         CALL FJOIN$(BASE + SKIPPED, COUNT, SPACING)
         IF (.NOT. HOLDING) CALL FSHOW$
      ELSE
         CALL ULINE$(BUFFER(2), COUNT, SPACING)
      END IF
      CALL FWIPE$
      END

C     Adds characters to the held line, or begins one at that spacing.
      SUBROUTINE FJOIN$(FROM, COUNT, SPACING)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'held.fi'
      COMMON /FINIS$/ FINISH
      EXTERNAL FLAST$
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./
      IF (.NOT. BEGUN) THEN
         BEGUN = .TRUE.
         EARLIER = FINISH
         FINISH = LOC(FLAST$)
      END IF
      IF (.NOT. HELD) HELDSPACING = SPACING
      HELD = .TRUE.
      DO 10 I = 0, COUNT - 1
         IF (HELDCOUNT .EQ. 6 * HELDWORDS) THEN
            CALL FSHOW$
            HELD = .TRUE.
            HELDSPACING = 1
         END IF
         CALL UPUTC$(6 * LOC(HELDLINE) + HELDCOUNT, UGETC$(FROM + I))
         HELDCOUNT = HELDCOUNT + 1
   10 CONTINUE
      END

C     Prints the held line, if there is one.
      SUBROUTINE FSHOW$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'held.fi'
      IF (HELD) CALL ULINE$(HELDLINE, HELDCOUNT, HELDSPACING)
      HELD = .FALSE.
      HELDCOUNT = 0
      END

C     Prints it as the run ends, and does what was to be done then.
      SUBROUTINE FLAST$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'held.fi'
      CALL FSHOW$
      IF (EARLIER .NE. 0) CALL VIA$(EARLIER)
      END

C     No operator may be there to answer, so PAUSE prints and goes on.
      SUBROUTINE PAUSE$(TEXT)
      CHARACTER*(*) TEXT
      CALL FNOTE$('PAUSE ', TEXT)
      END

      SUBROUTINE STOPT$(TEXT)
      CHARACTER*(*) TEXT
      CALL FNOTE$('STOP ', TEXT)
      CALL STOP$
      END

      SUBROUTINE FNOTE$(VERB, TEXT)
      CHARACTER*(*) VERB, TEXT
      CALL FSHOW$
      CALL FJOIN$(LOC(VERB), LEN(VERB), 1)
      CALL FJOIN$(LOC(TEXT), LEN(TEXT), 1)
      CALL FSHOW$
      END
