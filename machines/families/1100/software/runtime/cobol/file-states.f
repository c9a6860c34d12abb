C     What may be done with a file, whatever its unit.

C     Gives the status if the program can deal with it, and otherwise
C     ends the run.
      FUNCTION KFAIL$(FILE, STATUS, CAUSE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      KFAIL$ = STATUS
      IF (FILE(TOLERANT) .NE. 0) RETURN
      CALL KSAY$(WORD$(FILE(NAME)))
      CALL KDIE$(CAUSE)
      END

      FUNCTION KOPEN$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      FILE(ASKED) = HOW
      IF (FILE(MODE) .EQ. LOCKED) THEN
         KOPEN$ = KFAIL$(FILE, 38, ' WAS CLOSED WITH LOCK')
      ELSE IF (FILE(MODE) .NE. CLOSED) THEN
         KOPEN$ = KFAIL$(FILE, 41, ' IS OPEN ALREADY')
      ELSE
         KOPEN$ = 0
         FILE(MODE) = HOW
         FILE(TAKEN) = NOTHING
      END IF
      END

C     HOW is CLOSED or LOCKED.
      FUNCTION KSHUT$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      IF (FILE(MODE) .EQ. CLOSED .OR. FILE(MODE) .EQ. LOCKED) THEN
         KSHUT$ = KFAIL$(FILE, 42, ' IS NOT OPEN')
      ELSE
         KSHUT$ = 0
         FILE(MODE) = HOW
      END IF
      END

C     Gives 0 if the file may be read.
      FUNCTION KMAYR$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      KMAYR$ = 0
      IF (FILE(MODE) .NE. INPUT .AND. FILE(MODE) .NE. UPDATE) THEN
         KMAYR$ = KFAIL$(FILE, 47, ' IS NOT OPEN FOR INPUT')
      ELSE IF (FILE(TAKEN) .EQ. ENDED) THEN
         KMAYR$ = KFAIL$(FILE, 46, ' IS READ AGAIN AFTER ITS END')
      END IF
      END

C     Gives 0 if the file may be written.
      FUNCTION KMAYW$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      KMAYW$ = 0
      IF (FILE(MODE) .NE. OUTPUT .AND. FILE(MODE) .NE. EXTEND)
     &   KMAYW$ = KFAIL$(FILE, 48, ' IS NOT OPEN FOR OUTPUT')
      END

C     A READ without AT END has met the end.
      FUNCTION KENDS$(FILE)
      IMPLICIT INTEGER (A-Z)
      KENDS$ =
     &   KFAIL$(FILE, 10, ' HAS ENDED, AND THE READ HAS NO AT END')
      END
