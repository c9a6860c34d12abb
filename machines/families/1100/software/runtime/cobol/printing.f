C     The printer, which WRITE and DISPLAY share.

C     Prints a record between two advances, where -1 is a new page.
      FUNCTION QPRNT$(FILE, RECORD, BEFORE, AFTER)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      INCLUDE 'paper.fi'
      DIMENSION FILE(*), RECORD(*)
      QPRNT$ = QMAYW$(FILE)
      IF (QPRNT$ .NE. 0) RETURN
      IF (HELD .GT. 0) CALL QLINE$
      FILE(PAGEEND) = 0
      CALL QFEED$(FILE, BEFORE)
      CALL QHIT$(WORD$(RECORD(ORIGIN)), RECORD(LENGTH))
      WRITTEN = .TRUE.
      CALL QFEED$(FILE, AFTER)
      IF (FILE(COUNTER) .GE. FILE(FOOTING)) FILE(PAGEEND) = 1
      END

C     Advances within the file's LINAGE, if it has one.
      SUBROUTINE QFEED$(FILE, LINES)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      INCLUDE 'paper.fi'
      DIMENSION FILE(*)
      IF (LINES .GE. 0) THEN
         OWED = OWED + LINES
         IF (FILE(BODY) .EQ. 0) RETURN
         FILE(COUNTER) = FILE(COUNTER) + LINES
         IF (FILE(COUNTER) .LE. FILE(BODY)) RETURN
         FILE(PAGEEND) = 1
      END IF
      EJECT = .TRUE.
      OWED = FILE(TOP)
      FILE(COUNTER) = 1
      END

C     Moves the paper as far as is owed, and prints.
      SUBROUTINE QHIT$(TEXT, COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'paper.fi'
      IF (.NOT. EJECT) THEN
         IF (.NOT. WRITTEN) OWED = MAX(OWED, 1)
      ELSE IF (OWED .EQ. 0) THEN
         OWED = -1
      ELSE
         CALL ULINE$(TEXT, 0, -1)
      END IF
      CALL ULINE$(TEXT, COUNT, OWED)
      EJECT = .FALSE.
      OWED = 0
      END

C     Adds a field to the line that DISPLAY is making.
      SUBROUTINE QSHOW$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'paper.fi'
      DIMENSION F(*)
      SHOWN = 0
      DO WHILE (SHOWN .LT. F(LENGTH))
         IF (HELD .EQ. 132) CALL QLINE$
         COUNT = MIN(F(LENGTH) - SHOWN, 132 - HELD)
         CALL UMOVE$(6 * F(ORIGIN) + F(SKIP) + SHOWN,
     &      6 * LOC(LINE) + HELD, COUNT)
         HELD = HELD + COUNT
         SHOWN = SHOWN + COUNT
      END DO
      END

C     Prints that line.
      SUBROUTINE QLINE$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'paper.fi'
      WRITTEN = .FALSE.
      CALL QHIT$(LINE, HELD)
      HELD = 0
      END

C     Prints it if NO ADVANCING has left it waiting.
      SUBROUTINE QFLSH$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'paper.fi'
      IF (HELD .GT. 0) CALL QLINE$
      END

C     NO ADVANCING sees to it that the line is printed when the run ends.
      SUBROUTINE QWAIT$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'paper.fi'
      COMMON /FINIS$/ FINISH
      EXTERNAL QLAST$
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./
      IF (BEGUN) RETURN
      BEGUN = .TRUE.
      EARLIER = FINISH
      FINISH = LOC(QLAST$)
      END

      SUBROUTINE QLAST$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'paper.fi'
      CALL QFLSH$
      IF (EARLIER .NE. 0) CALL VIA$(EARLIER)
      END
