C     Arrays. A MODEL is the words of a dope vector from its type on,
C     and TOP is the word of the running frame that has the stack's top.

C     Gives the words that an array needs, with its dope vector.
      FUNCTION AWIDE$(MODEL)
      INCLUDE 'dope.fi'
      DIMENSION MODEL(TYPE:*)
      COUNT = 1
      DO 10 AT = 0, EACH * (MODEL(RANK) - 1), EACH
         LOW = MODEL(LOWER + AT)
         HIGH = MODEL(UPPER + AT)
         EXTENT = MAX(0, MIN(HIGH / 2 - LOW / 2, TOOMANY))
         IF (EXTENT .LT. TOOMANY .AND. HIGH .GE. LOW)
     &      EXTENT = HIGH - LOW + 1
         COUNT = MIN(COUNT * EXTENT, TOOMANY)
   10 CONTINUE
      AWIDE$ = LOWER + EACH * MODEL(RANK) + COUNT
      END

C     Ends the run unless so many words are free.
      SUBROUTINE AROOM$(WORDS, TOP)
      INCLUDE 'dope.fi'
      FREE = WORD$(LOC(LIMIT$)) - TOP - 1
      IF (WORDS .GT. FREE) CALL FAULN$(
     &   'AN ARRAY DOES NOT FIT IN STORAGE, WHERE THE WORDS LEFT ARE',
     &   FREE)
      END

C     Makes an array of zeros in so many words.
      SUBROUTINE ALAY$(DOPE, WORDS, MODEL)
      INCLUDE 'dope.fi'
      DIMENSION DOPE(0:*), MODEL(TYPE:*)
      LENGTH = LOWER + EACH * MODEL(RANK)
      DO 10 I = TYPE, LENGTH - 1
   10 DOPE(I) = MODEL(I)
      DO 20 I = LENGTH, WORDS - 1
   20 DOPE(I) = 0
      DOPE(SIZE) = WORDS - LENGTH
      DOPE(FIRST) = LOC(DOPE) + LENGTH
      DOPE(ORIGIN) = DOPE(FIRST)
      STEP = 1
      DO 30 AT = 0, EACH * (DOPE(RANK) - 1), EACH
         DOPE(STRIDE + AT) = STEP
         DOPE(ORIGIN) = DOPE(ORIGIN) - STEP * DOPE(LOWER + AT)
         STEP = STEP * (DOPE(UPPER + AT) - DOPE(LOWER + AT) + 1)
   30 CONTINUE
      END

C     Makes an array on the stack, and gives its address.
      FUNCTION AMAKE$(MODEL, TOP)
      INCLUDE 'dope.fi'
      WORDS = AWIDE$(MODEL)
      CALL AROOM$(WORDS, TOP)
      CALL ALAY$(WORD$(TOP), WORDS, MODEL)
      AMAKE$ = TOP
      TOP = TOP + WORDS
      END

C     Copies an array that is called by value, as the type WANTED.
      FUNCTION ACOPY$(DOPE, WANTED, TOP)
      INCLUDE 'dope.fi'
      DIMENSION DOPE(0:*)
      REAL NUMBER
      EQUIVALENCE (NUMBER, ITEM)
      ACOPY$ = AMAKE$(DOPE(TYPE), TOP)
      WORD$(ACOPY$ + TYPE) = WANTED
      DO 10 I = 0, DOPE(SIZE) - 1
         ITEM = WORD$(DOPE(FIRST) + I)
         IF (WANTED .NE. DOPE(TYPE)) THEN
            IF (WANTED .EQ. REALS) NUMBER = ITEM
            IF (WANTED .EQ. INTEGERS) ITEM = AWHOL$(DBLE(NUMBER))
         END IF
         WORD$(WORD$(ACOPY$ + FIRST) + I) = ITEM
   10 CONTINUE
      END

C     Makes an own ARRAY beyond the stack's limit, unless it is there
C     with these bounds already. Storage that it had is not used again.
      SUBROUTINE AOWN$(ARRAY, MODEL, TOP)
      INCLUDE 'dope.fi'
      DIMENSION MODEL(TYPE:*)
C     As in core/stack.asm.
      PARAMETER (SPARE = 80)
      OLD = ARRAY
      IF (OLD .EQ. 0) GO TO 20
      DO 10 AT = 0, EACH * (MODEL(RANK) - 1), EACH
         IF (WORD$(OLD + LOWER + AT) .NE. MODEL(LOWER + AT)) GO TO 20
         IF (WORD$(OLD + UPPER + AT) .NE. MODEL(UPPER + AT)) GO TO 20
   10 CONTINUE
      RETURN
   20 WORDS = AWIDE$(MODEL)
      CALL AROOM$(WORDS, TOP)
      WORD$(LOC(LIMIT$)) = WORD$(LOC(LIMIT$)) - WORDS
      ARRAY = WORD$(LOC(LIMIT$)) + SPARE
      CALL ALAY$(WORD$(ARRAY), WORDS, MODEL)
      IF (OLD .NE. 0) CALL AKEEP$(WORD$(OLD), WORD$(ARRAY))
      END

C     Copies the elements whose subscripts both arrays have.
      SUBROUTINE AKEEP$(OLD, NEW)
      INCLUDE 'dope.fi'
      DIMENSION OLD(0:*), NEW(0:*)
      DO 20 I = 0, OLD(SIZE) - 1
         REST = I
         PLACE = NEW(ORIGIN)
         DO 10 AT = EACH * (OLD(RANK) - 1), 0, -EACH
            SUBSCRIPT = OLD(LOWER + AT) + REST / OLD(STRIDE + AT)
            REST = MOD(REST, OLD(STRIDE + AT))
            IF (SUBSCRIPT .LT. NEW(LOWER + AT)) GO TO 20
            IF (SUBSCRIPT .GT. NEW(UPPER + AT)) GO TO 20
            PLACE = PLACE + SUBSCRIPT * NEW(STRIDE + AT)
   10    CONTINUE
         WORD$(PLACE) = WORD$(OLD(FIRST) + I)
   20 CONTINUE
      END
