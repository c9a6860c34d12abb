C     Beginning a READ, and the cards.

C     Begins a formatted READ on any unit, and takes its first record.
      SUBROUTINE FREAD$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'cards.fi'
      EXTERNAL FCARD$
      CALL FBEGN$(NUMBER, .FALSE.)
      IF (UNIT .EQ. READER) THEN
         IF (CARDBLANKS .NE. 0) BLANKZERO = CARDBLANKS .EQ. ZERO
         ADVANCE = LOC(FCARD$)
         CALL FSHOW$
      ELSE
         CALL VIA$(CONNECT)
      END IF
      CALL FNEXT$
      END

      SUBROUTINE FCARD$
      INCLUDE 'state.fi'
      INCLUDE 'cards.fi'
      RESULT = 0
      IF (.NOT. AGAIN) CALL UCARD$(CARD, RESULT)
      AGAIN = .FALSE.
      IF (RESULT .EQ. 0) THEN
         CARDS = CARDS + 1
         RECORD = CARDS
         BASE = 6 * LOC(CARD)
         LENGTH = 80
      ELSE IF (CARDS .EQ. 0) THEN
         CALL FERR$(ENDED, 'A CARD IS WANTED, AND THERE IS NO DATA')
      ELSE
         CALL FERRN$(ENDED,
     &      'READ PAST THE LAST DATA CARD, WHICH IS CARD', CARDS)
      END IF
      END
