C     What may be done with a file, whatever its unit.

C     Gives the status if the program can deal with it, and otherwise
C     ends the run.
      FUNCTION QFAIL$(FILE, STATUS, CAUSE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      QFAIL$ = STATUS
      IF (FILE(TOLERANT) .NE. 0) RETURN
      CALL QSAY$(WORD$(FILE(NAME)))
      CALL QDIE$(CAUSE)
      END

      FUNCTION QOPEN$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      FILE(ASKED) = HOW
      IF (FILE(MODE) .EQ. LOCKED) THEN
         QOPEN$ = QFAIL$(FILE, 38, ' WAS CLOSED WITH LOCK')
      ELSE IF (FILE(MODE) .NE. CLOSED) THEN
         QOPEN$ = QFAIL$(FILE, 41, ' IS OPEN ALREADY')
      ELSE
         QOPEN$ = 0
         FILE(MODE) = HOW
         FILE(TAKEN) = NOTHING
      END IF
      END

C     HOW is CLOSED or LOCKED.
      FUNCTION QSHUT$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      IF (FILE(MODE) .EQ. CLOSED .OR. FILE(MODE) .EQ. LOCKED) THEN
         QSHUT$ = QFAIL$(FILE, 42, ' IS NOT OPEN')
      ELSE
         QSHUT$ = 0
         FILE(MODE) = HOW
      END IF
      END

C     Gives 0 if the file may be read.
      FUNCTION QMAYR$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      QMAYR$ = 0
      IF (FILE(MODE) .NE. INPUT .AND. FILE(MODE) .NE. UPDATE) THEN
         QMAYR$ = QFAIL$(FILE, 47, ' IS NOT OPEN FOR INPUT')
      ELSE IF (FILE(TAKEN) .EQ. ENDED) THEN
         QMAYR$ = QFAIL$(FILE, 46, ' IS READ AGAIN AFTER ITS END')
      END IF
      END

C     Gives 0 if the file may be written.
      FUNCTION QMAYW$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      QMAYW$ = 0
      IF (FILE(MODE) .NE. OUTPUT .AND. FILE(MODE) .NE. EXTEND)
     &   QMAYW$ = QFAIL$(FILE, 48, ' IS NOT OPEN FOR OUTPUT')
      END

C     A READ without AT END has met the end.
      FUNCTION QENDS$(FILE)
      IMPLICIT INTEGER (A-Z)
      QENDS$ =
     &   QFAIL$(FILE, 10, ' HAS ENDED, AND THE READ HAS NO AT END')
      END
