C     Reading. The cards are one stream of characters, in which a single
C     blank stands for each card's end and the blanks before it.

C     Gives the next character's code.
      FUNCTION ANEXT$(CHANNEL)
      INCLUDE 'line.fi'
      COMMON /ACARD$/ CARDS
      DIMENSION CARD(14)
      EXTERNAL UASKS$
      DATA TAKEN, FILLED /0, 0/
      IF (CHANNEL .NE. 0) CALL FAULN$(
     &   'INPUT COMES FROM CHANNEL 0, THE CARDS, AND NOT FROM', CHANNEL)
      IF (TAKEN .EQ. FILLED) THEN
         IF (COLUMN .GT. 0 .AND. WORD$(LOC(UASKS$)) .EQ. 1) CALL ASHOW$
         CALL UCARD$(CARD, ENDED)
         IF (ENDED .NE. 0 .AND. CARDS .EQ. 0)
     &      CALL FAULT$('A CARD IS WANTED, AND THERE IS NO DATA')
         IF (ENDED .NE. 0) CALL FAULN$(
     &      'READ PAST THE LAST DATA CARD, WHICH IS CARD', CARDS)
         CARDS = CARDS + 1
         TAKEN = 0
         DO 10 FILLED = 81, 2, -1
   10    IF (UGETC$(6 * LOC(CARD) + FILLED - 2) .NE. BLANK) GO TO 20
      END IF
   20 TAKEN = TAKEN + 1
      ANEXT$ = BLANK
      IF (TAKEN .LT. FILLED) ANEXT$ = UGETC$(6 * LOC(CARD) + TAKEN - 1)
      END

      FUNCTION AINCH$(CHANNEL, STRING)
      IMPLICIT INTEGER (A-Z)
      CODE = ANEXT$(CHANNEL)
      DO 10 AINCH$ = 1, STRING
   10 IF (UGETC$(6 * LOC(STRING) + 5 + AINCH$) .EQ. CODE) RETURN
      AINCH$ = 0
      END

C     Reads a number into the digits, with the blank, comma or semicolon
C     that ends it. It must be WHOLE if that is true.
      SUBROUTINE ASCAN$(CHANNEL, WHOLE)
      INCLUDE 'line.fi'
      INCLUDE 'digits.fi'
      COMMON /ACARD$/ CARDS
      LOGICAL WHOLE, SEEN, FRACTION, DOWN
      PARAMETER (SHARP = 3, COMMA = 46, SEMICOLON = 59)
      LOGICAL ENDS, NUMERAL
      ENDS(C) = C .EQ. BLANK .OR. C .EQ. COMMA .OR. C .EQ. SEMICOLON
      NUMERAL(C) = C .GE. ZERO .AND. C .LE. ZERO + 9
   10 CODE = ANEXT$(CHANNEL)
      IF (ENDS(CODE)) GO TO 10
      NEGATIVE = CODE .EQ. MINUS
      IF (NEGATIVE .OR. CODE .EQ. PLUS) CODE = ANEXT$(CHANNEL)
      DIGITS = 0
      POINT = 0
      SEEN = .FALSE.
      FRACTION = .FALSE.
   20 IF (NUMERAL(CODE)) THEN
         SEEN = .TRUE.
         IF (DIGITS .GT. 0 .OR. CODE .NE. ZERO) THEN
            DIGITS = MIN(DIGITS + 1, MOSTDIGITS)
            DIGIT(DIGITS) = CODE - ZERO
            IF (.NOT. FRACTION) POINT = POINT + 1
         ELSE IF (FRACTION) THEN
            POINT = POINT - 1
         END IF
      ELSE IF (CODE .EQ. PERIOD .AND. .NOT. (FRACTION .OR. WHOLE)) THEN
         FRACTION = .TRUE.
      ELSE
         GO TO 30
      END IF
      CODE = ANEXT$(CHANNEL)
      GO TO 20
   30 IF (.NOT. WHOLE .AND. SEEN .AND.
     &    (CODE .EQ. LETTERE .OR. CODE .EQ. SHARP)) THEN
         CODE = ANEXT$(CHANNEL)
         DOWN = CODE .EQ. MINUS
         IF (DOWN .OR. CODE .EQ. PLUS) CODE = ANEXT$(CHANNEL)
         SEEN = NUMERAL(CODE)
         POWER = 0
   40    IF (NUMERAL(CODE)) THEN
            POWER = MIN(10 * POWER + CODE - ZERO, 1000)
            CODE = ANEXT$(CHANNEL)
            GO TO 40
         END IF
         IF (DOWN) POWER = -POWER
         POINT = POINT + POWER
      END IF
      IF (SEEN .AND. ENDS(CODE)) RETURN
      IF (WHOLE) CALL FAULN$(
     &   'A WHOLE NUMBER IS WANTED, AND SOMETHING ELSE IS ON DATA CARD',
     &   CARDS)
      CALL FAULN$(
     &   'A NUMBER IS WANTED, AND SOMETHING ELSE IS ON DATA CARD',
     &   CARDS)
      END

      SUBROUTINE AHUGE$
      INTEGER CARDS
      COMMON /ACARD$/ CARDS
      CALL FAULN$('A NUMBER IS TOO LARGE, ON DATA CARD', CARDS)
      END

      FUNCTION AININ$(CHANNEL)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'digits.fi'
      PARAMETER (LARGEST = 34359738367)
      CALL ASCAN$(CHANNEL, .TRUE.)
      AININ$ = 0
      DO 10 I = 1, DIGITS
         IF (AININ$ .GT. (LARGEST - DIGIT(I)) / 10) CALL AHUGE$
   10 AININ$ = 10 * AININ$ + DIGIT(I)
      IF (NEGATIVE) AININ$ = 0 - AININ$
      END

      REAL FUNCTION AINRE$(CHANNEL)
      LOGICAL TOBIN$
      CALL ASCAN$(CHANNEL, .FALSE.)
      IF (.NOT. TOBIN$(AINRE$, 1)) CALL AHUGE$
      END
