C     Formatted WRITE.

      SUBROUTINE WFS$(NUMBER, TEXT)
      CHARACTER*(*) TEXT
      CALL FWRIT$(NUMBER)
      CALL FSETF$(TEXT)
      END

      SUBROUTINE WFD$(NUMBER, NRECORD, TEXT)
      CHARACTER*(*) TEXT
      CALL FDIRF$(NUMBER, NRECORD, .TRUE.)
      CALL FWIPE$
      CALL FSETF$(TEXT)
      END

      SUBROUTINE WFI$(RECORD, NRECORDS, TEXT)
      CHARACTER*(*) RECORD, TEXT
      CALL FINTL$(RECORD, NRECORDS, .TRUE.)
      CALL FSETF$(TEXT)
      END

      SUBROUTINE WFV$(ITEM, SHAPE)
      INTEGER SHAPE
      EXTERNAL WFONE$
      CALL FEDIT$(ITEM, SHAPE, WFONE$)
      END

      SUBROUTINE WFE$
      INCLUDE 'state.fi'
      CALL FSCAN$(.FALSE.)
      CALL FNEXT$
      BUSY = .FALSE.
      END

C     Writes one element.
      SUBROUTINE WFONE$
      INCLUDE 'state.fi'
      CODE = FWHAT$()
      IF (CODE .EQ. 0) RETURN
      IF (FREE) THEN
         CALL WFREE$
      ELSE IF (CODE .EQ. KA .OR. CODE .EQ. KR) THEN
         CALL WTEXT$
      ELSE IF (CODE .EQ. KO) THEN
         CALL WOCT$
      ELSE IF (WIDTH .LT. 0) THEN
         CALL WUSUA$
      ELSE IF (CODE .EQ. KI) THEN
         LEAST = 1
         IF (LETTER .EQ. KI .AND. DECIMALS .GE. 0) LEAST = DECIMALS
         CALL WINT$(WORD$(ADDRESS), WIDTH, LEAST)
      ELSE IF (CODE .EQ. KL) THEN
         CALL WLOG$(WIDTH)
      ELSE
         CALL WREAL$(WORD$(ADDRESS), SIZE / 6)
      END IF
      END

C     A takes an item's leftmost characters, and R its rightmost.
      SUBROUTINE WTEXT$
      INCLUDE 'state.fi'
      COLUMNS = WIDTH
      IF (WIDTH .LT. 0) COLUMNS = SIZE
      COUNT = MIN(COLUMNS, SIZE)
      FROM = PLACE
      IF (LETTER .EQ. KR) FROM = PLACE + SIZE - COUNT
      TO = WFILL$(COLUMNS, COUNT)
      IF (TO .NE. 0) CALL UMOVE$(FROM, TO, COUNT)
      END

C     O shows the rightmost digits of the item's words, zeros and all.
      SUBROUTINE WOCT$
      INCLUDE 'state.fi'
      COLUMNS = WIDTH
      IF (WIDTH .LT. 0) COLUMNS = 2 * SIZE + 1
      COUNT = MIN(COLUMNS, 2 * SIZE)
      TO = WFILL$(COLUMNS, COUNT)
      IF (TO .EQ. 0) RETURN
      DO 10 I = 2 * SIZE - COUNT, 2 * SIZE - 1
         CALL UPUTC$(TO,
     &      ZERO + FLD(3 * MOD(I, 12), 3, WORD$(ADDRESS + I / 12)))
         TO = TO + 1
   10 CONTINUE
      END
