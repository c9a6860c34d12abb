C     REWIND, BACKSPACE and ENDFILE. They do nothing to the printer.

C     The cards cannot be rewound once any has been read.
      SUBROUTINE FREW$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'cards.fi'
      CALL FBEGN$(NUMBER, .FALSE.)
      BUSY = .FALSE.
      IF (UNIT .EQ. PRINTER .OR. UNIT .EQ. READER .AND. CARDS .EQ. 0)
     &   RETURN
      CALL FUSE$(0, .FALSE.)
      IF (STATUS .NE. 0) RETURN
      CALL UBLOK$(FILE, TOSTART, NONE, NONE, RESULT)
      IF (RESULT .GE. NOREEL) CALL FSTUK$(RESULT)
      PASSED(FILE) = 0
      END

C     The last card can be read again, but no earlier one.
      SUBROUTINE FBACK$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'cards.fi'
      INCLUDE 'buffer.fi'
      INCLUDE 'segments.fi'
      CALL FBEGN$(NUMBER, .FALSE.)
      BUSY = .FALSE.
      IF (UNIT .EQ. PRINTER .OR. UNIT .EQ. READER .AND. CARDS .EQ. 0)
     &   RETURN
      IF (UNIT .EQ. READER .AND. .NOT. AGAIN) THEN
         AGAIN = .TRUE.
         CARDS = CARDS - 1
         RETURN
      END IF
      CALL FUSE$(0, .FALSE.)
      IF (STATUS .NE. 0) RETURN
      PASSED(FILE) = MAX(PASSED(FILE) - 1, 0)
      DIRTY = BLOCKWORDS
   10 WORDS = BLOCKWORDS
      CALL UBLOK$(FILE, GETBACK, BUFFER, WORDS, RESULT)
      IF (RESULT .GE. NOREEL) CALL FSTUK$(RESULT)
      IF (RESULT .EQ. DONE .AND. MOD(FFLAG$(WORDS), 2) .EQ. RESUMED)
     &   GO TO 10
      END

      SUBROUTINE FENDF$(NUMBER)
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      CALL FBEGN$(NUMBER, .TRUE.)
      BUSY = .FALSE.
      IF (UNIT .EQ. PRINTER) RETURN
      CALL FUSE$(0, .FALSE.)
      IF (STATUS .NE. 0) RETURN
      CALL UBLOK$(FILE, PUTMARK, NONE, NONE, RESULT)
      IF (RESULT .NE. DONE) CALL FSTUK$(RESULT)
      CALL FPAST$
      END
