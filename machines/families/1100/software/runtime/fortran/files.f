C     Units that are files, and their formatted records.

C     A program calls this before it may use such a unit. One that never
C     does is linked without the tapes, drum and punch.
      SUBROUTINE FILES$
      INCLUDE 'state.fi'
      EXTERNAL FCONN$
      CONNECT = LOC(FCONN$)
      END

C     Gives the file that is open on the unit; or, if it need not be
C     OPEN, the one with no name that was closed on it; or 0.
      FUNCTION FFIND$(OPEN)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      LOGICAL OPEN
      FFIND$ = 0
      DO 10 I = 1, MOSTFILES
         IF (UNITOF(I) .NE. UNIT .OR. .NOT. KNOWN(I)) GO TO 10
         IF (OPENED(I) .OR. .NOT. (OPEN .OR. HASNAME(I))) FFIND$ = I
         IF (OPENED(I)) RETURN
   10 CONTINUE
      END

C     Makes FILE a new one, on that tape if it can be.
      SUBROUTINE FNEW$(TAPE)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      FILE = UNEW$(TAPE)
      IF (FILE .EQ. 0) THEN
         CALL FERRN$(BADFILE, 'A RUN HAS NO MORE FILES THAN', MOSTFILES)
         RETURN
      END IF
      KNOWN(FILE) = .TRUE.
      OPENED(FILE) = .FALSE.
      HASNAME(FILE) = .FALSE.
      SCRATCH(FILE) = .FALSE.
      UNITOF(FILE) = UNIT
      FORMOF(FILE) = 0
      RECLOF(FILE) = 0
      BLANKSOF(FILE) = 0
      PASSED(FILE) = 0
      END

C     Finds or makes the unit's FILE, for records of that FORM, or 0 for
C     either, which are DIRECT or not.
      SUBROUTINE FUSE$(FORM, DIRECT)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      LOGICAL DIRECT
      IF (UNIT .LT. 0) THEN
         CALL FERR$(BADUSE, 'THERE IS NO SUCH UNIT')
      ELSE IF (UNIT .EQ. READER) THEN
         CALL FERR$(BADUSE, 'THE CARD READER CAN ONLY READ TEXT')
      ELSE IF (UNIT .EQ. PRINTER) THEN
         CALL FERR$(BADUSE, 'THE PRINTER CAN ONLY WRITE TEXT')
      ELSE
         FILE = FFIND$(.FALSE.)
         IF (FILE .EQ. 0 .AND. .NOT. DIRECT) THEN
            CALL FNEW$(UNIT)
            IF (UNIT .EQ. PUNCHER .AND. WRITING .AND.
     &          FORM .EQ. TEXTFORM .AND. UFILD$(UNIT) .EQ. 0)
     &         CALL FSPOO$
         END IF
      END IF
      IF (STATUS .NE. 0) RETURN
      RECL = 0
      IF (FILE .NE. 0) RECL = RECLOF(FILE)
      IF (DIRECT .AND. RECL .EQ. 0) THEN
         CALL FERR$(BADUSE, 'IT HAS NOT BEEN OPENED FOR DIRECT ACCESS')
      ELSE IF (RECL .NE. 0 .AND. .NOT. DIRECT) THEN
         CALL FERR$(BADUSE, 'IT IS OPEN FOR DIRECT ACCESS')
      ELSE IF (FORM .EQ. TEXTFORM .AND. FORMOF(FILE) .EQ. BINARYFORM)
     &   THEN
         CALL FERR$(BADUSE, 'IT IS OPEN FOR UNFORMATTED RECORDS')
      ELSE IF (FORM .EQ. BINARYFORM .AND. FORMOF(FILE) .EQ. TEXTFORM)
     &   THEN
         CALL FERR$(BADUSE, 'IT IS OPEN FOR FORMATTED RECORDS')
      ELSE
         OPENED(FILE) = .TRUE.
         IF (FILE .EQ. SPOOL .AND. .NOT. WRITING) SPOOL = 0
      END IF
      END

C     Begins a statement on a record of a direct file.
      SUBROUTINE FDIR$(NUMBER, WANTED, OUTPUT, FORM)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      LOGICAL OUTPUT
      CALL FBEGN$(NUMBER, OUTPUT)
      CALL FUSE$(FORM, .TRUE.)
      IF (WANTED .LT. 1)
     &   CALL FERRN$(NORECORD, 'THERE CAN BE NO RECORD', WANTED)
      IF (STATUS .EQ. 0) PASSED(FILE) = WANTED - 1
      END

      SUBROUTINE FDIRF$(NUMBER, WANTED, OUTPUT)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      LOGICAL OUTPUT
      CALL FDIR$(NUMBER, WANTED, OUTPUT, TEXTFORM)
      CALL FRECS$
      END

      SUBROUTINE FCONN$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FUSE$(TEXTFORM, .FALSE.)
      CALL FRECS$
      END

C     Makes ready for the file's formatted records.
      SUBROUTINE FRECS$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      EXTERNAL FRECN$
      BASE = 6 * LOC(BUFFER)
      ROOM = MOSTCHARACTERS
      IF (STATUS .NE. 0) RETURN
      ADVANCE = LOC(FRECN$)
      IF (RECLOF(FILE) .NE. 0) ROOM = RECLOF(FILE)
      IF (FILE .EQ. SPOOL) MARGIN = 80
      IF (BLANKSOF(FILE) .NE. 0) BLANKZERO = BLANKSOF(FILE) .EQ. ZERO
      END

C     Takes or gives the next one. It is a block of Fieldata words.
      SUBROUTINE FRECN$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      WORDS = (ROOM + 5) / 6
      IF (RECLOF(FILE) .NE. 0) THEN
         CALL USEEK$(FILE, PASSED(FILE) + 1, 1, WORDS)
      ELSE IF (WRITING) THEN
         WORDS = MAX(1, (LENGTH + 5) / 6)
      END IF
      CALL FBLOK$(WORDS)
      CALL FPAST$
      LENGTH = MIN(6 * WORDS, ROOM)
      IF (WRITING) CALL FWIPE$
      END

C     Counts a record, or the end of the file.
      SUBROUTINE FPAST$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      IF (STATUS .GT. 0) RETURN
      PASSED(FILE) = PASSED(FILE) + 1
      RECORD = PASSED(FILE)
      END

C     Writes or reads the buffer as a block of so many words.
      SUBROUTINE FBLOK$(WORDS)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      ACTION = GETBLOCK
      IF (WRITING) ACTION = PUTBLOCK
      CALL UBLOK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      DIRTY = MAX(DIRTY, WORDS)
      IF (RESULT .EQ. DONE) RETURN
      IF (WRITING .OR. RESULT .GE. NOREEL) THEN
         CALL FSTUK$(RESULT)
      ELSE IF (RECLOF(FILE) .NE. 0) THEN
         CALL FERRN$(NORECORD, 'NOTHING HAS BEEN WRITTEN IN RECORD',
     &      PASSED(FILE) + 1)
      ELSE IF (PASSED(FILE) .EQ. 0) THEN
         CALL FERR$(ENDED, 'A RECORD IS WANTED, AND THE FILE IS EMPTY')
      ELSE
         CALL FERRN$(ENDED,
     &      'READ PAST THE END OF THE FILE, AFTER RECORD', PASSED(FILE))
      END IF
      END

C     Reports what has stopped the tape, drum or disk.
      SUBROUTINE FSTUK$(RESULT)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      IF (RESULT .EQ. NOREEL) THEN
         CALL FERR$(BADMEDIUM, 'THE TAPE HAS BEEN UNLOADED')
      ELSE IF (RESULT .EQ. NORING) THEN
         CALL FERR$(BADMEDIUM, 'THE REEL HAS NO WRITE RING')
      ELSE IF (UREEL$(FILE) .NE. 0) THEN
         CALL FERR$(BADMEDIUM, 'THE TAPE IS FULL')
      ELSE
         CALL FERRN$(BADMEDIUM,
     &      'THERE IS NO ROOM; THE WORDS FOR SCRATCH FILES NUMBER',
     &      UDSIZ$())
      END IF
      END
