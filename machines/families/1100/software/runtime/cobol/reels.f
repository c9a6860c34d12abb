C     Files on tape, and scratch files. Each record is a block, whose
C     last word is filled with blanks. The word at FILE(HANDLE) has the
C     number that units/files.f gave, or 0.

      FUNCTION QTOPN$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      QTOPN$ = QOPEN$(FILE, HOW)
      IF (QTOPN$ .NE. 0) RETURN
      NUMBER = WORD$(FILE(HANDLE))
      IF (NUMBER .EQ. 0 .AND. FILE(UNIT) .EQ. 0 .AND. HOW .NE. OUTPUT)
     &   THEN
         IF (FILE(OPTIONAL) .EQ. 0) THEN
            FILE(MODE) = CLOSED
            QTOPN$ = QFAIL$(FILE, 35,
     &         ' IS A SCRATCH FILE THAT HAS NOT BEEN WRITTEN')
            RETURN
         END IF
         QTOPN$ = 5
      END IF
      IF (NUMBER .EQ. 0 .OR. FILE(UNIT) .NE. 0)
     &   NUMBER = UNEW$(FILE(UNIT))
      IF (NUMBER .EQ. 0) CALL FAULN$('TOO MANY FILES: THE MOST IS',
     &   MOSTFILES)
      IF (UREEL$(NUMBER) .NE. FILE(UNIT)) THEN
         IF (FILE(OPTIONAL) .EQ. 0 .OR. HOW .NE. INPUT) THEN
            CALL UFREE$(NUMBER)
            FILE(MODE) = CLOSED
            QTOPN$ = QFAIL$(FILE, 35,
     &         ' FINDS NO REEL ON ITS UNISERVO, OR ONE THAT IS IN USE')
            RETURN
         END IF
         QTOPN$ = 5
      END IF
      WORD$(FILE(HANDLE)) = NUMBER
      CALL UBLOK$(NUMBER, TOSTART, NONE, NONE, RESULT)
      IF (HOW .NE. EXTEND) RETURN
   10 WORDS = 0
      CALL UBLOK$(NUMBER, GETBLOCK, NONE, WORDS, RESULT)
      IF (RESULT .EQ. DONE) GO TO 10
      CALL UBLOK$(NUMBER, GETBACK, NONE, WORDS, RESULT)
      END

      FUNCTION QTCLS$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      WAS = FILE(MODE)
      QTCLS$ = QSHUT$(FILE, HOW)
      IF (QTCLS$ .NE. 0) RETURN
      NUMBER = WORD$(FILE(HANDLE))
      IF (WAS .EQ. OUTPUT .OR. WAS .EQ. EXTEND) THEN
         CALL UBLOK$(NUMBER, PUTMARK, NONE, NONE, RESULT)
         QTCLS$ = QTRES$(FILE, RESULT)
      END IF
      IF (FILE(UNIT) .NE. 0) CALL UFREE$(NUMBER)
      END

      FUNCTION QTGET$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      QTGET$ = QMAYR$(FILE)
      IF (QTGET$ .NE. 0) RETURN
      WORDS = FILE(SIZE)
      CALL UBLOK$(WORD$(FILE(HANDLE)), GETBLOCK,
     &   WORD$(WORD$(FILE(AREA) + ORIGIN - 1)), WORDS, RESULT)
      IF (RESULT .EQ. DONE) THEN
         FILE(TAKEN) = WORDS
         CALL CFILL$(WORD$(FILE(AREA)), 6 * WORDS)
      ELSE IF (RESULT .LE. NOMORE) THEN
         FILE(TAKEN) = ENDED
         QTGET$ = 10
      ELSE
         QTGET$ = QTRES$(FILE, RESULT)
      END IF
      END

      FUNCTION QTPUT$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      QTPUT$ = QMAYW$(FILE)
      IF (QTPUT$ .EQ. 0) QTPUT$ = QTOUT$(FILE, RECORD)
      END

C     REWRITE, on a scratch file.
      FUNCTION QTREW$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*), RECORD(*)
      WORDS = FILE(TAKEN)
      IF (FILE(MODE) .NE. UPDATE) THEN
         QTREW$ = QFAIL$(FILE, 49, ' IS NOT OPEN FOR I-O')
      ELSE IF (WORDS .LE. NOTHING) THEN
         QTREW$ = QFAIL$(FILE, 43, ' HAS NO RECORD JUST READ')
      ELSE IF (WORDS .NE. (RECORD(LENGTH) + 5) / 6) THEN
         QTREW$ = QFAIL$(FILE, 44, ' HAS A RECORD OF ANOTHER SIZE HERE')
      ELSE
         CALL UBACK$(WORD$(FILE(HANDLE)))
         QTREW$ = QTOUT$(FILE, RECORD)
         FILE(TAKEN) = NOTHING
      END IF
      END

C     Writes a record, and leaves what is behind it in its last word.
      FUNCTION QTOUT$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*), RECORD(*)
      WORDS = (RECORD(LENGTH) + 5) / 6
      LAST = RECORD(ORIGIN) + WORDS - 1
      WHOLE = WORD$(LAST)
      CALL UFILL$(6 * RECORD(ORIGIN) + RECORD(LENGTH),
     &   6 * WORDS - RECORD(LENGTH), BLANK)
      CALL UBLOK$(WORD$(FILE(HANDLE)), PUTBLOCK, WORD$(RECORD(ORIGIN)),
     &   WORDS, RESULT)
      WORD$(LAST) = WHOLE
      QTOUT$ = QTRES$(FILE, RESULT)
      END

C     The status for a result of UBLOK$.
      FUNCTION QTRES$(FILE, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      QTRES$ = 0
      IF (RESULT .EQ. NOMORE)
     &   QTRES$ = QFAIL$(FILE, 34, ' HAS NO ROOM FOR MORE')
      IF (RESULT .EQ. NOREEL)
     &   QTRES$ = QFAIL$(FILE, 30, ' HAS LOST ITS REEL')
      IF (RESULT .EQ. NORING)
     &   QTRES$ = QFAIL$(FILE, 30, ' IS ON A REEL WITH NO WRITE RING')
      END
