C     OPEN and CLOSE. A file's name lasts for the run. Units 5 and 6
C     stay the cards and the printer, whatever they are called.

      SUBROUTINE FOPEN$(NUMBER, NAME, STATE, ACCESS, FORM, RECL, BLANKS)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'cards.fi'
      CHARACTER*(*) NAME, STATE, ACCESS, FORM, BLANKS
      LOGICAL DIRECT
      CALL FBEGN$(NUMBER, .FALSE.)
      BUSY = .FALSE.
      CALL FSPEC$(NAME, STATE, ACCESS, FORM, BLANKS)
      DIRECT = ACCESS .EQ. 'DIRECT'
      KIND = TEXTFORM
      IF (FORM .EQ. 'UNFORMATTED' .OR. FORM .EQ. ' ' .AND. DIRECT)
     &   KIND = BINARYFORM
      IF (DIRECT) CALL FRECL$(RECL, KIND)
      MODE = 0
      IF (BLANKS .EQ. 'NULL') MODE = BLANK
      IF (BLANKS .EQ. 'ZERO') MODE = ZERO
      IF (UNIT .LT. 0 .OR. KIND .EQ. BINARYFORM .OR. DIRECT) THEN
         IF (UNIT .LT. 0 .OR. UNIT .EQ. READER .OR. UNIT .EQ. PRINTER)
     &      CALL FUSE$(KIND, DIRECT)
      END IF
      IF (STATUS .NE. 0 .OR. UNIT .EQ. PRINTER) RETURN
      IF (UNIT .EQ. READER) THEN
         IF (MODE .NE. 0) CARDBLANKS = MODE
         RETURN
      END IF
      FILE = FFIND$(.TRUE.)
      IF (FILE .NE. 0) THEN
C        To open it again as it is changes only the meaning of blanks.
         IF ((NAME .EQ. ' ' .OR. FNAMD$(NAME) .EQ. FILE) .AND.
     &       STATE .NE. 'SCRATCH' .AND. ACCESS .NE. 'APPEND' .AND.
     &       (ACCESS .EQ. ' ' .OR. (DIRECT .EQV. RECLOF(FILE) .NE. 0)))
     &      GO TO 10
         CALL FSHUT$(SCRATCH(FILE))
      END IF
      CALL FPICK$(NAME, STATE, DIRECT)
      IF (STATUS .NE. 0) RETURN
      OPENED(FILE) = .TRUE.
      UNITOF(FILE) = UNIT
      FORMOF(FILE) = KIND
      RECLOF(FILE) = 0
      IF (DIRECT) RECLOF(FILE) = RECL
      IF (ACCESS .EQ. 'APPEND') CALL FTAIL$
   10 IF (MODE .NE. 0) BLANKSOF(FILE) = MODE
      END

C     Checks the words of an OPEN.
      SUBROUTINE FSPEC$(NAME, STATE, ACCESS, FORM, BLANKS)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'names.fi'
      CHARACTER*(*) NAME, STATE, ACCESS, FORM, BLANKS
      IF (STATE .NE. ' ' .AND. STATE .NE. 'OLD' .AND. STATE .NE. 'NEW'
     &    .AND. STATE .NE. 'SCRATCH' .AND. STATE .NE. 'UNKNOWN')
     &   CALL FERR$(BADUSE, 'STATUS IS OLD, NEW, SCRATCH OR UNKNOWN')
      IF (ACCESS .NE. ' ' .AND. ACCESS .NE. 'SEQUENTIAL' .AND.
     &    ACCESS .NE. 'DIRECT' .AND. ACCESS .NE. 'APPEND')
     &   CALL FERR$(BADUSE, 'ACCESS IS SEQUENTIAL, DIRECT OR APPEND')
      IF (FORM .NE. ' ' .AND. FORM .NE. 'FORMATTED' .AND.
     &    FORM .NE. 'UNFORMATTED')
     &   CALL FERR$(BADUSE, 'FORM IS FORMATTED OR UNFORMATTED')
      IF (BLANKS .NE. ' ' .AND. BLANKS .NE. 'NULL' .AND.
     &    BLANKS .NE. 'ZERO')
     &   CALL FERR$(BADUSE, 'BLANK IS NULL OR ZERO')
      IF (NAME .NE. NAME(:MIN(LEN(NAME), LONGESTNAME)))
     &   CALL FERRN$(BADUSE, 'A FILE NAME HAS NO MORE CHARACTERS THAN',
     &      LONGESTNAME)
      END

C     RECL counts a formatted record's characters, or another's words.
      SUBROUTINE FRECL$(RECL, KIND)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      MOST = UDSIZ$() / 2
      IF (KIND .EQ. TEXTFORM) MOST = MOSTCHARACTERS
      IF (RECL .LT. 1 .OR. RECL .GT. MOST)
     &   CALL FERRN$(BADUSE, 'RECL MUST BE GIVEN, FROM 1 TO', MOST)
      END

C     Gives the file of that name, or 0.
      FUNCTION FNAMD$(NAME)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'files.fi'
      INCLUDE 'names.fi'
      CHARACTER*(*) NAME
      FNAMD$ = 0
      DO 10 I = 1, MOSTFILES
         IF (.NOT. (KNOWN(I) .AND. HASNAME(I))) GO TO 10
         IF (NAMEOF(I) .EQ. NAME) FNAMD$ = I
   10 CONTINUE
      END

C     Finds or makes the FILE to be opened. An old one that this run has
C     not made can only be the unit's tape, if that is not blank.
      SUBROUTINE FPICK$(NAME, STATE, DIRECT)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'names.fi'
      CHARACTER*(*) NAME, STATE
      LOGICAL DIRECT
      FILE = FNAMD$(NAME)
      IF (NAME .EQ. ' ') FILE = FFIND$(.FALSE.)
      IF (FILE .NE. 0 .AND. STATE .NE. 'SCRATCH') THEN
         IF (OPENED(FILE)) THEN
            CALL FERRN$(BADFILE, 'THAT FILE IS OPEN ON UNIT',
     &         UNITOF(FILE))
         ELSE IF (STATE .EQ. 'NEW') THEN
            CALL FERR$(BADFILE, 'THAT FILE IS NOT NEW')
         ELSE IF (DIRECT .AND. UREEL$(FILE) .NE. 0 .AND.
     &            UFILD$(UREEL$(FILE)) .EQ. 0) THEN
            CALL FERR$(BADFILE, 'A TAPE HAS NO DIRECT ACCESS')
         END IF
         RETURN
      END IF
      TAPE = UNIT
      IF (DIRECT .AND. UFILD$(UNIT) .EQ. 0 .OR. STATE .EQ. 'SCRATCH')
     &   TAPE = 0
      CALL FNEW$(TAPE)
      IF (STATUS .NE. 0) RETURN
      SCRATCH(FILE) = STATE .EQ. 'SCRATCH'
      HASNAME(FILE) = NAME .NE. ' ' .AND. .NOT. SCRATCH(FILE)
      NAMEOF(FILE) = NAME
      IF (STATE .NE. 'OLD') RETURN
      WORDS = 0
      CALL UBLOK$(FILE, GETBLOCK, NONE, WORDS, RESULT)
      IF (RESULT .EQ. DONE .OR. UFILD$(TAPE) .NE. 0) THEN
         CALL UBLOK$(FILE, GETBACK, NONE, WORDS, RESULT)
      ELSE
         CALL FSHUT$(.TRUE.)
         CALL FERR$(BADFILE, 'THERE IS NO SUCH OLD FILE; DATA COMES'
     &      // ' ON CARDS, ON UNIT 5, OR ON TAPE')
      END IF
      END

C     Passes all the records, to append.
      SUBROUTINE FTAIL$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      DIRTY = BLOCKWORDS
   10 WORDS = BLOCKWORDS
      CALL UBLOK$(FILE, GETBLOCK, BUFFER, WORDS, RESULT)
      IF (RESULT .EQ. DONE) THEN
         IF (FFLAG$(WORDS) .LT. CONTINUED) CALL FPAST$
         GO TO 10
      END IF
      CALL UBLOK$(FILE, GETBACK, BUFFER, WORDS, RESULT)
      END

      SUBROUTINE FCLOS$(NUMBER, STATE)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CHARACTER*(*) STATE
      CALL FBEGN$(NUMBER, .FALSE.)
      BUSY = .FALSE.
      FILE = FFIND$(.TRUE.)
      IF (STATE .NE. ' ' .AND. STATE .NE. 'KEEP' .AND.
     &    STATE .NE. 'DELETE') THEN
         CALL FERR$(BADUSE, 'STATUS IS KEEP OR DELETE')
      ELSE IF (FILE .NE. 0) THEN
         CALL FSHUT$(SCRATCH(FILE) .OR. STATE .EQ. 'DELETE')
      END IF
      END

C     Closes FILE, and may DELETE it.
      SUBROUTINE FSHUT$(DELETE)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      LOGICAL DELETE
      OPENED(FILE) = .FALSE.
      IF (DELETE) THEN
         KNOWN(FILE) = .FALSE.
         IF (FILE .EQ. SPOOL) SPOOL = 0
         CALL UFREE$(FILE)
      ELSE IF (FILE .NE. SPOOL) THEN
         FORMOF(FILE) = 0
         RECLOF(FILE) = 0
         BLANKSOF(FILE) = 0
         PASSED(FILE) = 0
         CALL UBLOK$(FILE, TOSTART, NONE, NONE, RESULT)
      END IF
      END
