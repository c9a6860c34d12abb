C     Obeys a format, straight from its text.

      SUBROUTINE FSETF$(TEXT)
      INCLUDE 'state.fi'
      INCLUDE 'format.fi'
      CHARACTER*(*) TEXT
      LOGICAL FTAKE$
      FORMSTART = LOC(TEXT)
      FORMEND = FORMSTART + LEN(TEXT)
      CURSOR = FORMSTART
      IF (.NOT. FTAKE$(LEFTPAREN))
     &   CALL FERR$(BADFORMAT, 'IT MUST BEGIN WITH A PARENTHESIS')
      DEPTH = 0
      REVERT = CURSOR
      REPEATS = 0
      USED = .FALSE.
      FREE = FPEEK$() .EQ. RIGHTPAREN
      END

C     Passes blanks, and gives the next character, or -1 at the end.
      FUNCTION FPEEK$()
      INCLUDE 'state.fi'
   10 FPEEK$ = -1
      IF (CURSOR .GE. FORMEND) RETURN
      FPEEK$ = UGETC$(CURSOR)
      IF (FPEEK$ .NE. BLANK) RETURN
      CURSOR = CURSOR + 1
      GO TO 10
      END

C     Passes that character if it comes next.
      LOGICAL FUNCTION FTAKE$(CODE)
      INCLUDE 'state.fi'
      FTAKE$ = FPEEK$() .EQ. CODE
      IF (FTAKE$) CURSOR = CURSOR + 1
      END

C     Passes a number, or gives -1 if none comes next.
      FUNCTION FNUMB$()
      INCLUDE 'state.fi'
      FNUMB$ = -1
   10 CODE = FPEEK$()
      IF (CODE .LT. ZERO .OR. CODE .GT. NINE) RETURN
      FNUMB$ = MIN(10 * MAX(FNUMB$, 0) + CODE - ZERO, 99999999)
      CURSOR = CURSOR + 1
      GO TO 10
      END

C     Goes on as far as the next descriptor that takes an item. If there
C     are no MORE items, a colon or the end stops it too.
      SUBROUTINE FSCAN$(MORE)
      INCLUDE 'state.fi'
      INCLUDE 'format.fi'
      LOGICAL MORE, BACKWARD, FTAKE$
      REPEATS = REPEATS - 1
      IF (REPEATS .GT. 0) RETURN
   10 IF (STATUS .NE. 0) RETURN
      START = CURSOR
      CODE = FPEEK$()
      BACKWARD = CODE .EQ. MINUS
      COUNT = -1
      IF (BACKWARD .OR. CODE .EQ. PLUS) CURSOR = CURSOR + 1
      IF (BACKWARD .OR. CODE .EQ. PLUS .OR.
     &    CODE .GE. ZERO .AND. CODE .LE. NINE) THEN
         COUNT = FNUMB$()
         CODE = FPEEK$()
      END IF
      IF (CODE .GE. 0) CURSOR = CURSOR + 1
      TIMES = MAX(COUNT, 1)
      IF (CODE .EQ. COMMA) THEN
         CONTINUE
      ELSE IF (CODE .EQ. KI .OR. CODE .EQ. KA .OR. CODE .GE. KD .AND.
     &    CODE .LE. KG .OR. CODE .EQ. KL .OR. CODE .EQ. KO .OR.
     &    CODE .EQ. KR) THEN
         REPEATS = TIMES
         USED = .TRUE.
         IF (MORE) CALL FDESC$(CODE)
         RETURN
      ELSE IF (CODE .EQ. LEFTPAREN) THEN
         CALL FOPNG$(START, TIMES)
      ELSE IF (CODE .EQ. RIGHTPAREN) THEN
         IF (DEPTH .EQ. 0 .AND. .NOT. MORE) RETURN
         CALL FENDG$
      ELSE IF (CODE .EQ. COLON) THEN
         IF (.NOT. MORE) RETURN
      ELSE IF (CODE .EQ. KH .AND. COUNT .GT. 0) THEN
         CALL FTEXT$(MIN(COUNT, FORMEND - CURSOR))
      ELSE IF (CODE .EQ. APOSTROPHE .OR. CODE .EQ. QUOTE) THEN
         CALL FQUOT$(CODE)
      ELSE IF (CODE .EQ. KP .AND. COUNT .GE. 0) THEN
         SCALE = COUNT
         IF (BACKWARD) SCALE = 0 - COUNT
      ELSE
         IF (BACKWARD) TIMES = -TIMES
         CALL FCTRL$(CODE, TIMES)
      END IF
      GO TO 10
      END

C     Takes the numbers that follow a descriptor's letter.
      SUBROUTINE FDESC$(CODE)
      INCLUDE 'state.fi'
      LOGICAL FTAKE$
      LETTER = CODE
      WIDTH = FNUMB$()
      DECIMALS = -1
      EXPONENTS = -1
      IF (WIDTH .EQ. 0) CALL FERR$(BADFORMAT, 'A WIDTH CANNOT BE 0')
      IF (.NOT. FTAKE$(PERIOD)) RETURN
      DECIMALS = MAX(FNUMB$(), 0)
      IF (CODE .EQ. KE .OR. CODE .EQ. KG .OR. CODE .EQ. KD) THEN
         IF (FTAKE$(KE)) EXPONENTS = FNUMB$()
      END IF
      END

C     Opens a group, whose count begins at START.
      SUBROUTINE FOPNG$(START, TIMES)
      INCLUDE 'state.fi'
      INCLUDE 'format.fi'
      IF (DEPTH .EQ. DEEPEST) THEN
         CALL FERRN$(BADFORMAT, 'GROUPS NEST NO DEEPER THAN', DEEPEST)
         RETURN
      END IF
      IF (DEPTH .EQ. 0) REVERT = START
      DEPTH = DEPTH + 1
      GROUP(DEPTH) = CURSOR
      TURNS(DEPTH) = TIMES
      END

C     Ends a turn of a group, or reverts at the end of the whole.
      SUBROUTINE FENDG$
      INCLUDE 'state.fi'
      INCLUDE 'format.fi'
      IF (DEPTH .EQ. 0) THEN
         IF (.NOT. USED) CALL FERR$(BADFORMAT,
     &      'THE LIST HAS AN ITEM, AND THERE IS NO FIELD FOR IT')
         USED = .FALSE.
         CURSOR = REVERT
         CALL FNEXT$
      ELSE IF (TURNS(DEPTH) .GT. 1) THEN
         TURNS(DEPTH) = TURNS(DEPTH) - 1
         CURSOR = GROUP(DEPTH)
      ELSE
         DEPTH = DEPTH - 1
      END IF
      END

C     Writes so many characters of the format, or reads into them.
      SUBROUTINE FTEXT$(COUNT)
      INCLUDE 'state.fi'
      IF (WRITING) THEN
         CALL FCOPY$(CURSOR, COUNT)
      ELSE
         DO 10 I = 0, COUNT - 1
   10    CALL UPUTC$(CURSOR + I, FLOOK$(AT + I))
         AT = AT + COUNT
      END IF
      CURSOR = CURSOR + COUNT
      END

C     The same for quoted text, in which a doubled MARK stands for one.
      SUBROUTINE FQUOT$(MARK)
      INCLUDE 'state.fi'
   10 DO 20 NEXT = CURSOR, FORMEND - 2
         IF (UGETC$(NEXT) .EQ. MARK) GO TO 30
   20 CONTINUE
      CALL FERR$(BADFORMAT, 'THE QUOTED TEXT HAS NO END')
      RETURN
   30 COUNT = NEXT - CURSOR
      IF (UGETC$(NEXT + 1) .EQ. MARK) COUNT = COUNT + 1
      CALL FTEXT$(COUNT)
      CURSOR = CURSOR + 1
      IF (CURSOR .GT. NEXT + 1) GO TO 10
      END

C     Obeys a descriptor that only sets a position or a mode.
      SUBROUTINE FCTRL$(CODE, TIMES)
      INCLUDE 'state.fi'
      LOGICAL FTAKE$
      IF (CODE .EQ. KX) THEN
         AT = MAX(AT + TIMES, 0)
      ELSE IF (CODE .EQ. SLASH) THEN
         DO 10 I = 1, TIMES
   10    CALL FNEXT$
      ELSE IF (CODE .EQ. KT) THEN
         WAY = 0
         IF (FTAKE$(KL)) WAY = -1
         IF (FTAKE$(KR)) WAY = 1
         COUNT = FNUMB$()
         IF (COUNT .LT. 0) CALL FERR$(BADFORMAT, 'T NEEDS A NUMBER')
         AT = MAX(AT + WAY * COUNT, 0)
         IF (WAY .EQ. 0) AT = MAX(COUNT - 1, 0)
      ELSE IF (CODE .EQ. KS) THEN
         SIGNED = FTAKE$(KP)
         IF (FTAKE$(KS)) SIGNED = .FALSE.
      ELSE IF (CODE .EQ. KB) THEN
         BLANKZERO = FTAKE$(KZ)
         IF (BLANKZERO) RETURN
         IF (.NOT. FTAKE$(KN)) CALL FERR$(BADFORMAT, 'B NEEDS N OR Z')
      ELSE IF (CODE .EQ. DOLLAR) THEN
         HOLDING = .TRUE.
      ELSE IF (CODE .LT. 0) THEN
         CALL FERR$(BADFORMAT, 'IT LACKS ITS LAST PARENTHESIS')
      ELSE
         CALL FERR$(BADFORMAT, 'THERE IS NO SUCH EDIT DESCRIPTOR')
      END IF
      END

C     Calls a routine for each element of an item. A complex one is two.
      SUBROUTINE FEDIT$(ITEM, SHAPE, TRANSFER)
      INCLUDE 'state.fi'
      EXTERNAL TRANSFER
      COUNT = FSHAP$(ITEM, SHAPE)
      IF (TYPE .EQ. TCOMPLEX) COUNT = FSHAP$(ITEM, 16 * COUNT + TREAL)
      CALL FEACH$(COUNT, TRANSFER)
      END

C     Finds the item's descriptor, and gives the letter of the editing
C     that it gets, or 0. FORTRAN 66 takes any word as any number.
      FUNCTION FWHAT$()
      INCLUDE 'state.fi'
      DIMENSION USUAL(TCHARACTER)
      LOGICAL FLOATING
      DATA USUAL /KI, KG, KG, KG, KL, KA/
      IF (FREE) THEN
         LETTER = KG
         WIDTH = -1
         DECIMALS = -1
      ELSE
         CALL FSCAN$(.TRUE.)
      END IF
      CODE = LETTER
      IF (CODE .EQ. KG) CODE = USUAL(TYPE)
      FLOATING = CODE .GE. KD .AND. CODE .LE. KG
      IF (TYPE .EQ. TCHARACTER) THEN
         IF (CODE .NE. KA)
     &      CALL FERR$(BADFORMAT, 'A CHARACTER ITEM NEEDS AN A FIELD')
      ELSE IF (ZEROS .NE. 0) THEN
         CONTINUE
      ELSE IF (FLOATING .AND. USUAL(TYPE) .NE. KG) THEN
         CALL FERR$(BADFORMAT,
     &      'THIS FIELD IS FOR A REAL, AND THE ITEM IS NOT ONE')
      ELSE IF (CODE .EQ. KI .AND. USUAL(TYPE) .EQ. KG) THEN
         CALL FERR$(BADFORMAT,
     &      'THIS FIELD IS FOR AN INTEGER, AND THE ITEM IS REAL')
      END IF
      FWHAT$ = CODE
      IF (STATUS .NE. 0) FWHAT$ = 0
      END
