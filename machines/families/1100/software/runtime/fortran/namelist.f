C     NAMELIST. A member's entry in the table has its name, item, shape
C     and rank, and then each dimension's lower bound and extent.

      SUBROUTINE WNL$(NUMBER, TABLE)
      INCLUDE 'state.fi'
      DIMENSION TABLE(*)
      EXTERNAL WNONE$
      CALL FWRIT$(NUMBER)
      CALL WNTXT$(' $')
      CALL WNAME$(TABLE(1))
      MEMBER = 3
      DO 10 I = 1, TABLE(2)
         CALL FNEXT$
         AT = 1
         CALL WNAME$(TABLE(MEMBER))
         CALL WNTXT$(' =')
         COUNT = FSHAP$(WORD$(TABLE(MEMBER + 1)), TABLE(MEMBER + 2))
         CALL FEACH$(COUNT, WNONE$)
         MEMBER = MEMBER + 4 + 2 * TABLE(MEMBER + 3)
   10 CONTINUE
      CALL FNEXT$
      CALL WNTXT$(' $END')
      CALL WLE$
      END

      SUBROUTINE WNTXT$(TEXT)
      CHARACTER*(*) TEXT
      CALL FCOPY$(LOC(TEXT), LEN(TEXT))
      END

      SUBROUTINE WNAME$(NAME)
      INCLUDE 'state.fi'
      COUNT = FSHAP$(WORD$(NAME), TCHARACTER)
      CALL FCOPY$(PLACE, SIZE)
      END

C     Writes a value and its comma, so that READ can take them back.
      SUBROUTINE WNONE$
      INCLUDE 'state.fi'
      MARGIN = MARGIN - 1
      IF (TYPE .EQ. TCHARACTER) THEN
         CALL WWRAP$(SIZE + 3)
         CALL WNTXT$(' ''')
         DO 10 I = 0, SIZE - 1
            CODE = UGETC$(PLACE + I)
            IF (CODE .EQ. APOSTROPHE) CALL FPUT$(CODE)
            CALL FPUT$(CODE)
   10    CONTINUE
         CALL FPUT$(APOSTROPHE)
      ELSE
         CALL WFREE$
      END IF
      MARGIN = MARGIN + 1
      CALL FPUT$(COMMA)
      END

C     Passes records up to one that begins with $ or & and the group's
C     name. The group ends at the next $, & or slash.
      SUBROUTINE RNL$(NUMBER, TABLE)
      INCLUDE 'state.fi'
      DIMENSION TABLE(*)
      LOGICAL RSAME$
      CALL FREAD$(NUMBER)
   10 CODE = RSKIP$(.TRUE.)
      IF (STATUS .NE. 0) GO TO 30
      AT = AT + 1
      IF (CODE .EQ. DOLLAR .OR. CODE .EQ. AMPERSAND) THEN
         IF (RSAME$(TABLE(1))) GO TO 20
      END IF
      CALL FNEXT$
      GO TO 10
   20 CODE = RSKIP$(.TRUE.)
      IF (CODE .EQ. COMMA) THEN
         AT = AT + 1
         GO TO 20
      ELSE IF (CODE .GE. 0 .AND. CODE .NE. DOLLAR .AND.
     &    CODE .NE. AMPERSAND .AND. CODE .NE. SLASH) THEN
         CALL RMEMB$(TABLE)
         GO TO 20
      END IF
   30 BUSY = .FALSE.
      END

C     Passes that name if it comes next.
      LOGICAL FUNCTION RSAME$(NAME)
      INCLUDE 'state.fi'
      COUNT = FSHAP$(WORD$(NAME), TCHARACTER)
      RSAME$ = .FALSE.
      IF (RNAME$() .GT. AT + SIZE) RETURN
      DO 10 I = 0, SIZE - 1
         IF (FLOOK$(AT + I) .NE. UGETC$(PLACE + I)) RETURN
   10 CONTINUE
      AT = AT + SIZE
      RSAME$ = .TRUE.
      END

C     Reads a name, any subscripts, and the values from there on.
      SUBROUTINE RMEMB$(TABLE)
      INCLUDE 'state.fi'
      INCLUDE 'list.fi'
      DIMENSION TABLE(*)
      LOGICAL RSAME$
      EXTERNAL RLONE$
      MEMBER = 3
      DO 10 I = 1, TABLE(2)
         IF (RSAME$(TABLE(MEMBER))) GO TO 20
         MEMBER = MEMBER + 4 + 2 * TABLE(MEMBER + 3)
   10 CONTINUE
      CALL RSPAN$(EQUALS, LEFTPAREN)
      AT = AT + 1
      CALL FERR$(BADDATA, 'IS NOT A NAME IN THIS NAMELIST')
      RETURN
   20 BEFORE = 0
      IF (RSKIP$(.TRUE.) .EQ. LEFTPAREN .AND. TABLE(MEMBER + 3) .GT. 0)
     &   BEFORE = RSUBS$(TABLE(MEMBER + 3), TABLE(MEMBER + 4))
      CALL RWANT$(EQUALS, 'STANDS WHERE = SHOULD')
      COUNT = FSHAP$(WORD$(TABLE(MEMBER + 1)), TABLE(MEMBER + 2))
      PLACE = PLACE + BEFORE * SIZE
      ADDRESS = PLACE / 6
      CALL RLIST$(.TRUE.)
      CALL FEACH$(COUNT - BEFORE, RLONE$)
      IF (LEFT .EQ. 0) THEN
         CODE = RAHED$()
         IF (STOPPED .OR. CODE .EQ. COMMA) RETURN
         CALL RSPAN$(SLASH, DOLLAR)
      END IF
      AT = FIRST + 1
      CALL FERR$(BADDATA, 'IS ONE VALUE TOO MANY')
      END

C     Reads subscripts, and gives how many elements come before theirs.
      FUNCTION RSUBS$(RANK, BOUNDS)
      INCLUDE 'state.fi'
      DIMENSION BOUNDS(2, *)
      RSUBS$ = 0
      STRIDE = 1
      MARK = LEFTPAREN
      DO 10 I = 1, RANK
         CALL RWANT$(MARK, 'COMES BEFORE THE LAST SUBSCRIPT')
         MARK = COMMA
         IF (RSKIP$(.TRUE.) .LT. 0) RETURN
         CALL RSPAN$(RIGHTPAREN, EQUALS)
         CALL RINT$(INDEX)
         INDEX = INDEX - BOUNDS(1, I)
         IF (INDEX .LT. 0 .OR. INDEX .GE. BOUNDS(2, I))
     &      CALL FERR$(BADDATA, 'IS OUTSIDE THE BOUNDS OF THE ARRAY')
         RSUBS$ = RSUBS$ + INDEX * STRIDE
         STRIDE = STRIDE * BOUNDS(2, I)
   10 CONTINUE
      CALL RWANT$(RIGHTPAREN, 'STANDS WHERE ) SHOULD')
      END
