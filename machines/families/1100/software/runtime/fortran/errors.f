C     Errors, which the statement catches or which end the run in words.

C     KIND is the status, and TEXT says what is wrong.
      SUBROUTINE FERR$(KIND, TEXT)
      INCLUDE 'state.fi'
      CHARACTER*(*) TEXT
      LOGICAL FTELL$
      IF (FTELL$(KIND, TEXT)) CALL FSAID$
      END

C     The same, with a number after the text.
      SUBROUTINE FERRN$(KIND, TEXT, NUMBER)
      INCLUDE 'state.fi'
      CHARACTER*(*) TEXT
      LOGICAL FTELL$
      IF (.NOT. FTELL$(KIND, TEXT)) RETURN
      CALL FSAYN$(' ', NUMBER)
      CALL FSAID$
      END

C     Sets the status if the statement catches it. If not, it begins a
C     message with the place and the text, and is true.
      LOGICAL FUNCTION FTELL$(KIND, TEXT)
      INCLUDE 'state.fi'
      CHARACTER*(*) TEXT
      FTELL$ = .FALSE.
      IF (STATUS .NE. 0) RETURN
      STATUS = KIND
      IF (KIND .EQ. ENDED .AND. FLD(35, 1, CAUGHT) .EQ. 1) RETURN
      IF (KIND .NE. ENDED .AND. FLD(34, 1, CAUGHT) .EQ. 1) RETURN
      FTELL$ = .TRUE.
      IF (KIND .EQ. BADFORMAT) THEN
         CALL FSAYN$('FORMAT, CHARACTER ', CURSOR - FORMSTART)
      ELSE IF (INTERNAL) THEN
         CALL FSAY$('INTERNAL FILE')
         IF (KIND .EQ. BADDATA) CALL FSAYN$(', RECORD ', RECORD)
      ELSE IF (KIND .EQ. BADDATA .AND. UNIT .EQ. READER) THEN
         CALL FSAYN$('DATA CARD ', RECORD)
      ELSE
         CALL FSAYN$('UNIT ', UNIT)
         IF (KIND .EQ. BADDATA) CALL FSAYN$(', RECORD ', RECORD)
      END IF
      IF (KIND .EQ. BADDATA) CALL FSAYN$(', COLUMN ', AT)
      CALL FSAY$(': ')
      IF (KIND .EQ. BADDATA) CALL FSAYF$
      CALL FSAY$(TEXT)
      END

C     Names the input field, and quotes it.
      SUBROUTINE FSAYF$
      INCLUDE 'state.fi'
      IF (LETTER .NE. 0 .AND. WIDTH .GT. 0) THEN
         CALL FSAY$('THE ')
         CALL FSAYC$(LETTER)
         CALL FSAYD$(WIDTH)
         IF (DECIMALS .GE. 0) CALL FSAYN$('.', DECIMALS)
         CALL FSAY$(' FIELD ')
      END IF
      CALL FSAYC$(APOSTROPHE)
      DO 10 I = FIRST, MIN(LAST, FIRST + 30) - 1
   10 CALL FSAYC$(FLOOK$(I))
      CALL FSAY$(''' ')
      END

      SUBROUTINE FSAY$(TEXT)
      IMPLICIT INTEGER (A-Z)
      CHARACTER*(*) TEXT
      DO 10 I = 0, LEN(TEXT) - 1
   10 CALL FSAYC$(UGETC$(LOC(TEXT) + I))
      END

      SUBROUTINE FSAYN$(TEXT, NUMBER)
      IMPLICIT INTEGER (A-Z)
      CHARACTER*(*) TEXT
      CALL FSAY$(TEXT)
      CALL FSAYD$(NUMBER)
      END

      SUBROUTINE FSAYD$(NUMBER)
      INCLUDE 'state.fi'
      IF (NUMBER .LT. 0) CALL FSAYC$(MINUS)
      TEN = 1
   10 IF (ABS(NUMBER) / TEN .GE. 10) THEN
         TEN = 10 * TEN
         GO TO 10
      END IF
   20 CALL FSAYC$(ZERO + MOD(ABS(NUMBER) / TEN, 10))
      TEN = TEN / 10
      IF (TEN .GT. 0) GO TO 20
      END

C     Adds a character to the message. FSAID$ ends the run with it.
      SUBROUTINE FSAYC$(CODE)
      INCLUDE 'state.fi'
      DIMENSION MESSAGE(21)
      DATA SAID /0/, BLANKS /6H      /
      IF (SAID .EQ. 120) RETURN
      IF (MOD(SAID, 6) .EQ. 0) MESSAGE(SAID / 6 + 1) = BLANKS
      CALL UPUTC$(6 * LOC(MESSAGE) + SAID, CODE)
      SAID = SAID + 1
      RETURN
      ENTRY FSAID$
      CALL FAULT$(MESSAGE)
      END
