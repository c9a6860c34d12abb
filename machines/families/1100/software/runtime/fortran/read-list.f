C     List-directed READ.

      SUBROUTINE RLS$(NUMBER)
      CALL FREAD$(NUMBER)
      CALL RLIST$(.FALSE.)
      END

      SUBROUTINE RLI$(RECORD, NRECORDS)
      CHARACTER*(*) RECORD
      CALL FINTL$(RECORD, NRECORDS, .FALSE.)
      CALL RLIST$(.FALSE.)
      END

      SUBROUTINE RLV$(ITEM, SHAPE)
      IMPLICIT INTEGER (A-Z)
      EXTERNAL RLONE$
      CALL FEACH$(FSHAP$(ITEM, SHAPE), RLONE$)
      END

      SUBROUTINE RLE$
      INCLUDE 'state.fi'
      BUSY = .FALSE.
      END

C     Begins a list of values.
      SUBROUTINE RLIST$(HASNAMES)
      INCLUDE 'state.fi'
      INCLUDE 'list.fi'
      LOGICAL HASNAMES
      NAMED = HASNAMES
      STOPPED = .FALSE.
      BEGUN = .FALSE.
      LEFT = 0
      DECIMALS = 0
      END

C     Reads one element. A repeated value is read again for each, unless
C     it ran over from an earlier record, when it is copied.
      SUBROUTINE RLONE$
      INCLUDE 'state.fi'
      INCLUDE 'list.fi'
      LOGICAL NULL
      SAVE NULL, START, STARTRECORD, EARLIER, EARLIERSIZE
      IF (LEFT .EQ. 0) THEN
         CODE = RAHED$()
         IF (STOPPED) RETURN
         BEGUN = .TRUE.
         IF (CODE .EQ. COMMA) RETURN
         LEFT = RTIME$()
         CODE = FLOOK$(AT)
         NULL = CODE .EQ. BLANK .OR. CODE .EQ. COMMA .OR.
     &      CODE .EQ. SLASH
         START = AT
         STARTRECORD = RECORD
      END IF
      LEFT = LEFT - 1
      IF (NULL .OR. STATUS .NE. 0) RETURN
      IF (RECORD .EQ. STARTRECORD) THEN
         AT = START
         CALL RVALU$
         EARLIER = PLACE
         EARLIERSIZE = SIZE
      ELSE
         CALL UMOVE$(EARLIER, PLACE, MIN(SIZE, EARLIERSIZE))
         CALL UFILL$(PLACE + EARLIERSIZE, SIZE - EARLIERSIZE, BLANK)
      END IF
      END

C     Passes a separator, and gives what follows. It may stop the list.
      FUNCTION RAHED$()
      INCLUDE 'state.fi'
      INCLUDE 'list.fi'
      RAHED$ = SLASH
      IF (STOPPED) RETURN
      CODE = RSKIP$(.TRUE.)
      IF (CODE .EQ. COMMA .AND. BEGUN) THEN
         AT = AT + 1
         BEGUN = .FALSE.
         CODE = RSKIP$(.TRUE.)
      END IF
      RAHED$ = CODE
      STOPPED = CODE .EQ. SLASH .OR. CODE .LT. 0
      IF (STOPPED .OR. .NOT. NAMED) RETURN
      STOPPED = CODE .EQ. DOLLAR .OR. CODE .EQ. AMPERSAND
      IF (CODE .LT. KA .OR. CODE .GT. KZ) RETURN
      DO 10 NEXT = RNAME$(), LENGTH - 1
         CODE = FLOOK$(NEXT)
         STOPPED = CODE .EQ. EQUALS .OR. CODE .EQ. LEFTPAREN
         IF (CODE .NE. BLANK) RETURN
   10 CONTINUE
      END

C     Gives where the letters and digits that come next end.
      FUNCTION RNAME$()
      INCLUDE 'state.fi'
      RNAME$ = AT
   10 CODE = FLOOK$(RNAME$)
      IF (CODE .LT. KA .OR. CODE .GT. KZ .AND. CODE .LT. ZERO .OR.
     &    CODE .GT. NINE) RETURN
      RNAME$ = RNAME$ + 1
      GO TO 10
      END

C     Passes a count and its star, or gives 1 if there is none.
      FUNCTION RTIME$()
      INCLUDE 'state.fi'
      RTIME$ = 1
      FIRST = AT
      LAST = AT
   10 CODE = FLOOK$(LAST)
      IF (CODE .GE. ZERO .AND. CODE .LE. NINE) THEN
         LAST = LAST + 1
         GO TO 10
      END IF
      IF (CODE .NE. STAR .OR. LAST .EQ. FIRST) RETURN
      CALL RINT$(COUNT)
      IF (COUNT .EQ. 0) CALL FERR$(BADDATA, 'CANNOT BE A REPEAT COUNT')
      RTIME$ = COUNT
      AT = LAST + 1
      END

C     Reads the value that comes next. Text may go into any type.
      SUBROUTINE RVALU$
      INCLUDE 'state.fi'
      INCLUDE 'list.fi'
      CODE = FLOOK$(AT)
      IF (CODE .EQ. APOSTROPHE .OR. CODE .EQ. QUOTE) THEN
         CALL RQUOT$(CODE)
         RETURN
      ELSE IF (TYPE .EQ. TCOMPLEX) THEN
         CALL RPART$(LEFTPAREN, WORD$(ADDRESS))
         CALL RPART$(COMMA, WORD$(ADDRESS + 1))
         CALL RWANT$(RIGHTPAREN, 'SHOULD BE THE ) OF A COMPLEX NUMBER')
         RETURN
      END IF
      OTHER = SLASH
      IF (NAMED) OTHER = DOLLAR
      CALL RSPAN$(SLASH, OTHER)
      IF (TYPE .EQ. TINTEGER) THEN
         CALL RINT$(WORD$(ADDRESS))
      ELSE IF (TYPE .EQ. TLOGICAL) THEN
         CALL RLOG$(WORD$(ADDRESS))
      ELSE IF (TYPE .EQ. TCHARACTER) THEN
         CALL UFILL$(PLACE, SIZE, BLANK)
         CALL UMOVE$(BASE + FIRST, PLACE, MIN(LAST - FIRST, SIZE))
      ELSE
         CALL RREAL$(WORD$(ADDRESS), SIZE / 6)
      END IF
      AT = LAST
      END

C     Reads a part of a complex number, after the MARK that leads it.
      SUBROUTINE RPART$(MARK, PART)
      INCLUDE 'state.fi'
      CALL RWANT$(MARK, 'IS NOT PART OF A COMPLEX NUMBER, AS (1.5,2)')
      IF (RSKIP$(.TRUE.) .LT. 0) RETURN
      CALL RSPAN$(SLASH, RIGHTPAREN)
      CALL RREAL$(PART, 1)
      END

C     Passes a character that must come next.
      SUBROUTINE RWANT$(MARK, TEXT)
      INCLUDE 'state.fi'
      CHARACTER*(*) TEXT
      CODE = RSKIP$(.TRUE.)
      CALL RSPAN$(SLASH, SLASH)
      AT = AT + 1
      LAST = MAX(LAST, AT)
      IF (CODE .NE. MARK) CALL FERR$(BADDATA, TEXT)
      END

C     Reads quoted text, which may run over several records.
      SUBROUTINE RQUOT$(MARK)
      INCLUDE 'state.fi'
      COUNT = 0
      AT = AT + 1
   10 IF (AT .GE. LENGTH) CALL FNEXT$
      IF (STATUS .NE. 0) RETURN
      CODE = FLOOK$(AT)
      AT = AT + 1
      IF (CODE .EQ. MARK) THEN
         IF (FLOOK$(AT) .NE. MARK) THEN
            CALL UFILL$(PLACE + COUNT, SIZE - COUNT, BLANK)
            RETURN
         END IF
         AT = AT + 1
      END IF
      IF (COUNT .LT. SIZE) CALL UPUTC$(PLACE + COUNT, CODE)
      COUNT = COUNT + 1
      GO TO 10
      END
