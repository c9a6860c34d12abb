C     What all input and output statements share.

C     Begins a statement.
      SUBROUTINE FBEGN$(NUMBER, OUTPUT)
      INCLUDE 'state.fi'
      LOGICAL OUTPUT
      IF (BUSY) CALL FAULT$(
     &   'A FUNCTION IN AN INPUT OR OUTPUT LIST DOES INPUT OR OUTPUT')
      BUSY = .TRUE.
      UNIT = NUMBER
      WRITING = OUTPUT
      INTERNAL = .FALSE.
      BLANKZERO = ZEROS .NE. 0
      SIGNED = .FALSE.
      HOLDING = .FALSE.
      SCALE = 0
      LETTER = 0
      MARGIN = 121
      END

C     Goes on to the next record, unless something has gone wrong.
      SUBROUTINE FNEXT$
      INCLUDE 'state.fi'
      IF (STATUS .EQ. 0) CALL VIA$(ADVANCE)
      AT = 0
      END

C     Makes the item the first element, and gives how many there are.
      FUNCTION FSHAP$(ITEM, SHAPE)
      INCLUDE 'state.fi'
      TYPE = FLD(33, 3, SHAPE)
      ADDRESS = LOC(ITEM)
      PLACE = 6 * ADDRESS
      SIZE = 6
      IF (TYPE .EQ. TDOUBLE .OR. TYPE .EQ. TCOMPLEX) SIZE = 12
      IF (TYPE .EQ. TCHARACTER) THEN
         PLACE = 6 * WORD$(ADDRESS - 3) + WORD$(ADDRESS - 2)
         SIZE = WORD$(ADDRESS - 1)
      END IF
      FSHAP$ = FLD(0, 33, SHAPE)
      END

C     Calls a routine for so many elements, from the item on.
      SUBROUTINE FEACH$(COUNT, TRANSFER)
      INCLUDE 'state.fi'
      EXTERNAL TRANSFER
      DO 10 I = 1, COUNT
         IF (STATUS .NE. 0) RETURN
         CALL TRANSFER
         PLACE = PLACE + SIZE
         ADDRESS = PLACE / 6
   10 CONTINUE
      END

C     Makes the output record empty.
      SUBROUTINE FWIPE$
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./, BLANKS /6H      /
      IF (.NOT. BEGUN) DIRTY = BLOCKWORDS + 1
      BEGUN = .TRUE.
      DO 10 I = 1, DIRTY
   10 BUFFER(I) = BLANKS
      DIRTY = 0
      LENGTH = 0
      AT = 0
      END

C     Passes so many characters of the output record, and gives the
C     place of the first, or 0 if they do not fit.
      FUNCTION FROOM$(COUNT)
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      FROOM$ = 0
      IF (COUNT .GT. ROOM - AT) THEN
         CALL FERRN$(BADLENGTH,
     &      'TOO MUCH IS WRITTEN IN ONE RECORD; ITS LENGTH IS', ROOM)
         RETURN
      END IF
      FROOM$ = BASE + AT
      AT = AT + COUNT
      IF (AT .LE. LENGTH) RETURN
      LENGTH = AT
      DIRTY = (LENGTH + 10) / 6
      END

C     Writes one character.
      SUBROUTINE FPUT$(CODE)
      INCLUDE 'state.fi'
      TO = FROOM$(1)
      IF (TO .NE. 0) CALL UPUTC$(TO, CODE)
      END

C     Writes so many characters from a place.
      SUBROUTINE FCOPY$(FROM, COUNT)
      INCLUDE 'state.fi'
      TO = FROOM$(COUNT)
      IF (TO .NE. 0) CALL UMOVE$(FROM, TO, COUNT)
      END

C     Gives the input character that has so many before it. A record
C     goes on in blanks.
      FUNCTION FLOOK$(BEFORE)
      INCLUDE 'state.fi'
      FLOOK$ = BLANK
      IF (BEFORE .LT. LENGTH) FLOOK$ = UGETC$(BASE + BEFORE)
      END
