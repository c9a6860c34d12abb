C     Unformatted READ and WRITE. Characters are packed together, and
C     every other item begins a word.

      SUBROUTINE WUS$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FBEGN$(NUMBER, .TRUE.)
      CALL FUSE$(BINARYFORM, .FALSE.)
      CALL FBINS$
      END

      SUBROUTINE RUS$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FBEGN$(NUMBER, .FALSE.)
      CALL FUSE$(BINARYFORM, .FALSE.)
      CALL FBINS$
      END

      SUBROUTINE WUD$(NUMBER, WANTED)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FDIR$(NUMBER, WANTED, .TRUE., BINARYFORM)
      CALL FBINS$
      END

      SUBROUTINE RUD$(NUMBER, WANTED)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FDIR$(NUMBER, WANTED, .FALSE., BINARYFORM)
      CALL FBINS$
      END

C     Begins the record.
      SUBROUTINE FBINS$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      IF (STATUS .NE. 0) RETURN
      OWED = RECLOF(FILE)
      IF (OWED .GT. 0) THEN
         BLOCKS = (OWED + DATAWORDS - 1) / DATAWORDS
         CALL USEEK$(FILE, PASSED(FILE) + 1, BLOCKS, OWED + BLOCKS)
      END IF
      FLAGS = 0
      CALL FBINB$
      IF (STATUS .EQ. ENDED) CALL FPAST$
      END

C     Reads a block, or begins an empty one. A block that FORTRAN has
C     not written is a whole record.
      SUBROUTINE FBINB$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      BASE = 6 * LOC(BUFFER)
      AT = 6
      WORDS = BLOCKWORDS
      IF (WRITING) THEN
         DIRTY = BLOCKWORDS
         IF (RECLOF(FILE) .NE. 0) WORDS = MIN(WORDS, OWED + 1)
      ELSE
         CALL FBLOK$(WORDS)
         FLAGS = FFLAG$(WORDS)
         IF (FLAGS .LT. 0) AT = 0
         FLAGS = MAX(FLAGS, 0)
      END IF
      LENGTH = 6 * WORDS
      END

C     Gives the flags of the block that has been read, or -1 for none.
      FUNCTION FFLAG$(WORDS)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'buffer.fi'
      FFLAG$ = FLD(0, 18, BUFFER(1))
      IF (FFLAG$ .GT. 3 .OR. FLD(18, 18, BUFFER(1)) .NE. WORDS - 1)
     &   FFLAG$ = -1
      END

C     Writes the block. A direct record is filled out with zeros.
      SUBROUTINE FBINW$(MORE)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      LOGICAL MORE
      WORDS = (AT + 5) / 6
      CALL UFILL$(BASE + AT, 6 * WORDS - AT, BLANK)
      IF (RECLOF(FILE) .NE. 0) THEN
         DO 10 I = WORDS + 1, LENGTH / 6
   10    BUFFER(I) = 0
         WORDS = LENGTH / 6
         OWED = OWED - (WORDS - 1)
      END IF
      IF (MORE .OR. OWED .GT. 0) FLAGS = FLAGS + CONTINUED
      BUFFER(1) = WORDS - 1
      FLD(0, 18, BUFFER(1)) = FLAGS
      CALL FBLOK$(WORDS)
      FLAGS = RESUMED
      END

C     Goes on to the record's next block, since the list has more.
      SUBROUTINE FBINN$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      IF (.NOT. WRITING) THEN
         IF (FLAGS .LT. CONTINUED) CALL FERRN$(BADLENGTH,
     &      'THE LIST IS LONGER THAN RECORD', PASSED(FILE) + 1)
      ELSE IF (RECLOF(FILE) .NE. 0 .AND. OWED .LE. DATAWORDS) THEN
         CALL FERRN$(BADLENGTH,
     &      'THE LIST HAS MORE WORDS THAN RECL, WHICH IS', RECLOF(FILE))
      ELSE
         CALL FBINW$(.TRUE.)
      END IF
      IF (STATUS .EQ. 0) CALL FBINB$
      END

      SUBROUTINE WUV$(ITEM, SHAPE)
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      ENTRY RUV$(ITEM, SHAPE)
      LEFT = FSHAP$(ITEM, SHAPE)
      LEFT = LEFT * SIZE
      IF (TYPE .NE. TCHARACTER .AND. LEFT .GT. 0) AT = (AT + 5) / 6 * 6
   10 IF (LEFT .LE. 0 .OR. STATUS .NE. 0) RETURN
      IF (AT .GE. LENGTH) THEN
         CALL FBINN$
         GO TO 10
      END IF
      COUNT = MIN(LEFT, LENGTH - AT)
      FROM = BASE + AT
      TO = PLACE
      IF (WRITING) THEN
         FROM = PLACE
         TO = BASE + AT
      END IF
      IF (TYPE .EQ. TCHARACTER) THEN
         CALL UMOVE$(FROM, TO, COUNT)
      ELSE
         CALL FWORD$(WORD$(FROM / 6), WORD$(TO / 6), COUNT / 6)
      END IF
      AT = AT + COUNT
      PLACE = PLACE + COUNT
      LEFT = LEFT - COUNT
      GO TO 10
      END

      SUBROUTINE FWORD$(FROM, TO, COUNT)
      INTEGER FROM(*), TO(*), COUNT
      DO 10 I = 1, COUNT
   10 TO(I) = FROM(I)
      END

      SUBROUTINE WUE$
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      BUSY = .FALSE.
   10 IF (STATUS .NE. 0) RETURN
      CALL FBINW$(.FALSE.)
      CALL FBINB$
      IF (OWED .GT. 0) GO TO 10
      CALL FPAST$
      END

      SUBROUTINE RUE$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      BUSY = .FALSE.
      IF (STATUS .EQ. BADLENGTH) PASSED(FILE) = PASSED(FILE) + 1
   10 IF (STATUS .NE. 0) RETURN
      IF (FLAGS .GE. CONTINUED) THEN
         CALL FBINB$
         GO TO 10
      END IF
      CALL FPAST$
      END
