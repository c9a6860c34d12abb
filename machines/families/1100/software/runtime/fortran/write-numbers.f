C     Output fields for numbers and truth values.

C     Makes a field with blanks before its last COUNT characters, and
C     gives their place. If they do not fit it has stars, and gives 0.
      FUNCTION WFILL$(COLUMNS, COUNT)
      INCLUDE 'state.fi'
      WFILL$ = 0
      TO = FROOM$(COLUMNS)
      IF (TO .EQ. 0) RETURN
      IF (COUNT .GT. COLUMNS) THEN
         CALL UFILL$(TO, COLUMNS, STAR)
      ELSE
         CALL UFILL$(TO, COLUMNS - COUNT, BLANK)
         WFILL$ = TO + COLUMNS - COUNT
      END IF
      END

C     The same for a number, with its sign before those characters.
      FUNCTION WSIGN$(COLUMNS, COUNT, BELOW)
      INCLUDE 'state.fi'
      LOGICAL BELOW
      IF (.NOT. (BELOW .OR. SIGNED) .OR. COUNT .EQ. 0) THEN
         WSIGN$ = WFILL$(COLUMNS, COUNT)
         RETURN
      END IF
      WSIGN$ = WFILL$(COLUMNS, COUNT + 1)
      IF (WSIGN$ .EQ. 0) RETURN
      CODE = PLUS
      IF (BELOW) CODE = MINUS
      CALL UPUTC$(WSIGN$, CODE)
      WSIGN$ = WSIGN$ + 1
      END

C     Gives how many digits a number has. Zero has none.
      FUNCTION WSIZE$(NUMBER)
      IMPLICIT INTEGER (A-Z)
      WSIZE$ = 0
      REST = NUMBER
   10 IF (REST .EQ. 0) RETURN
      WSIZE$ = WSIZE$ + 1
      REST = REST / 10
      GO TO 10
      END

C     Puts the last COUNT digits of a number at a place.
      SUBROUTINE WDIGS$(NUMBER, TO, COUNT)
      INCLUDE 'state.fi'
      REST = ABS(NUMBER)
      DO 10 I = TO + COUNT - 1, TO, -1
         TENS = REST / 10
         CALL UPUTC$(I, ZERO + REST - 10 * TENS)
         REST = TENS
   10 CONTINUE
      END

C     Iw.m
      SUBROUTINE WINT$(NUMBER, COLUMNS, LEAST)
      INCLUDE 'state.fi'
      COUNT = MAX(WSIZE$(NUMBER), LEAST)
      TO = WSIGN$(COLUMNS, COUNT, NUMBER .LT. 0)
      IF (TO .NE. 0) CALL WDIGS$(NUMBER, TO, COUNT)
      END

C     Lw
      SUBROUTINE WLOG$(COLUMNS)
      INCLUDE 'state.fi'
      CODE = KF
      IF (FLD(35, 1, WORD$(ADDRESS)) .EQ. 1) CODE = KT
      TO = WFILL$(COLUMNS, 1)
      IF (TO .NE. 0) CALL UPUTC$(TO, CODE)
      END

C     F, E, D or G, of a number of so many words.
      SUBROUTINE WREAL$(NUMBER, WORDS)
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      AFTER = MAX(DECIMALS, 0)
      WHOLE = TODEC$(NUMBER, WORDS)
      IF (LETTER .EQ. KF) THEN
         CALL ROUND$(WHOLE + SCALE + AFTER)
         WHOLE = POINT + SCALE
         IF (DIGITS .EQ. 0) WHOLE = 0
         TO = WFIX$(WHOLE, AFTER, 0)
         RETURN
      END IF
      TAIL = 4
      IF (EXPONENTS .GT. 0) TAIL = EXPONENTS + 2
      IF (LETTER .EQ. KG) THEN
         CALL ROUND$(AFTER)
         IF (DIGITS .GT. 0 .AND. POINT .GE. 0 .AND. POINT .LE. AFTER)
     &      THEN
            TO = WFIX$(POINT, AFTER - POINT, TAIL)
            IF (TO .NE. 0) CALL UFILL$(TO, TAIL, BLANK)
            RETURN
         END IF
      END IF
      CALL WEXP$(AFTER, TAIL)
      END

C     The form with an exponent, which takes TAIL columns. One of three
C     digits takes its letter's place, unless Ee has said otherwise.
      SUBROUTINE WEXP$(PLACES, TAIL)
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      AFTER = PLACES
      IF (SCALE .GT. 0) AFTER = PLACES - SCALE + 1
      CALL ROUND$(SCALE + AFTER)
      EXPONENT = POINT - SCALE
      IF (DIGITS .EQ. 0) EXPONENT = 0
      COUNT = TAIL - 2
      IF (EXPONENTS .LE. 0 .AND. ABS(EXPONENT) .GT. 99) COUNT = 3
      IF (AFTER .LT. 0 .OR. SCALE + AFTER .LT. 1 .OR.
     &    WSIZE$(EXPONENT) .GT. COUNT) THEN
         TO = WFILL$(WIDTH, WIDTH + 1)
         RETURN
      END IF
      TO = WFIX$(SCALE, AFTER, TAIL)
      IF (TO .EQ. 0) RETURN
      CODE = KE
      IF (LETTER .EQ. KD) CODE = KD
      CALL UPUTC$(TO, CODE)
      TO = TO + TAIL - COUNT
      CODE = PLUS
      IF (EXPONENT .LT. 0) CODE = MINUS
      CALL UPUTC$(TO - 1, CODE)
      CALL WDIGS$(EXPONENT, TO, COUNT)
      END

C     Makes the field, with the point after WHOLE of the digits and
C     AFTER more. Gives the place of its last TAIL columns, or 0. A
C     WIDTH of 0 is as many columns as it takes.
      FUNCTION WFIX$(WHOLE, AFTER, TAIL)
      INCLUDE 'state.fi'
      INCLUDE 'digits.fi'
      LOGICAL BELOW
      BELOW = NEGATIVE .AND. DIGITS .GT. 0
      SIGNS = 0
      IF (BELOW .OR. SIGNED) SIGNS = 1
      BEFORE = MAX(WHOLE, 1)
      COLUMNS = WIDTH
      IF (WIDTH .EQ. 0) COLUMNS = SIGNS + BEFORE + 1 + AFTER + TAIL
      IF (WHOLE .LE. 0 .AND. AFTER .GT. 0 .AND.
     &    COLUMNS .LT. SIGNS + 2 + AFTER + TAIL) BEFORE = 0
      TO = WSIGN$(COLUMNS, BEFORE + 1 + AFTER + TAIL, BELOW)
      WFIX$ = 0
      IF (TO .EQ. 0) RETURN
      CALL UPUTC$(TO + BEFORE, PERIOD)
      DO 10 I = WHOLE - BEFORE + 1, WHOLE + AFTER
         IF (I .EQ. WHOLE + 1) TO = TO + 1
         CODE = ZERO
         IF (I .GE. 1 .AND. I .LE. DIGITS) CODE = ZERO + DIGIT(I)
         CALL UPUTC$(TO, CODE)
         TO = TO + 1
   10 CONTINUE
      IF (AFTER .EQ. 0) TO = TO + 1
      WFIX$ = TO
      END
