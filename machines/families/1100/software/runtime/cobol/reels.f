C     Files on tape, and scratch files. Each record is a block, whose
C     last word is filled with blanks. The word at FILE(HANDLE) has the
C     number that units/files.f gave, or 0.

      FUNCTION KTOPN$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      KTOPN$ = KOPEN$(FILE, HOW)
      IF (KTOPN$ .NE. 0) RETURN
      NUMBER = WORD$(FILE(HANDLE))
      IF (NUMBER .EQ. 0 .AND. FILE(UNIT) .EQ. 0 .AND. HOW .NE. OUTPUT)
     &   THEN
         IF (FILE(OPTIONAL) .EQ. 0) THEN
            FILE(MODE) = CLOSED
            KTOPN$ = KFAIL$(FILE, 35,
     &         ' IS A SCRATCH FILE THAT HAS NOT BEEN WRITTEN')
            RETURN
         END IF
         KTOPN$ = 5
      END IF
      IF (NUMBER .EQ. 0 .OR. FILE(UNIT) .NE. 0)
     &   NUMBER = UNEW$(FILE(UNIT))
      IF (NUMBER .EQ. 0) CALL FAULN$('TOO MANY FILES: THE MOST IS',
     &   MOSTFILES)
      IF (UREEL$(NUMBER) .NE. FILE(UNIT)) THEN
         IF (FILE(OPTIONAL) .EQ. 0 .OR. HOW .NE. INPUT) THEN
            CALL UFREE$(NUMBER)
            FILE(MODE) = CLOSED
            KTOPN$ = KFAIL$(FILE, 35,
     &         ' FINDS NO REEL ON ITS UNISERVO, OR ONE THAT IS IN USE')
            RETURN
         END IF
         KTOPN$ = 5
      END IF
      WORD$(FILE(HANDLE)) = NUMBER
      CALL UBLOK$(NUMBER, TOSTART, NONE, NONE, RESULT)
      IF (HOW .NE. EXTEND) RETURN
   10 WORDS = 0
      CALL UBLOK$(NUMBER, GETBLOCK, NONE, WORDS, RESULT)
      IF (RESULT .EQ. DONE) GO TO 10
      CALL UBLOK$(NUMBER, GETBACK, NONE, WORDS, RESULT)
      END

      FUNCTION KTCLS$(FILE, HOW)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      WAS = FILE(MODE)
      KTCLS$ = KSHUT$(FILE, HOW)
      IF (KTCLS$ .NE. 0) RETURN
      NUMBER = WORD$(FILE(HANDLE))
      IF (WAS .EQ. OUTPUT .OR. WAS .EQ. EXTEND) THEN
         CALL UBLOK$(NUMBER, PUTMARK, NONE, NONE, RESULT)
         KTCLS$ = KTRES$(FILE, RESULT)
      END IF
      IF (FILE(UNIT) .NE. 0) CALL UFREE$(NUMBER)
      END

      FUNCTION KTGET$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      KTGET$ = KMAYR$(FILE)
      IF (KTGET$ .NE. 0) RETURN
      WORDS = FILE(SIZE)
      CALL UBLOK$(WORD$(FILE(HANDLE)), GETBLOCK,
     &   WORD$(WORD$(FILE(AREA) + ORIGIN - 1)), WORDS, RESULT)
      IF (RESULT .EQ. DONE) THEN
         FILE(TAKEN) = WORDS
         CALL CFILL$(WORD$(FILE(AREA)), 6 * WORDS)
      ELSE IF (RESULT .LE. NOMORE) THEN
         FILE(TAKEN) = ENDED
         KTGET$ = 10
      ELSE
         KTGET$ = KTRES$(FILE, RESULT)
      END IF
      END

      FUNCTION KTPUT$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      KTPUT$ = KMAYW$(FILE)
      IF (KTPUT$ .EQ. 0) KTPUT$ = KTOUT$(FILE, RECORD)
      END

C     REWRITE, on a scratch file.
      FUNCTION KTREW$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'field.fi'
      INCLUDE 'file.fi'
      DIMENSION FILE(*), RECORD(*)
      WORDS = FILE(TAKEN)
      IF (FILE(MODE) .NE. UPDATE) THEN
         KTREW$ = KFAIL$(FILE, 49, ' IS NOT OPEN FOR I-O')
      ELSE IF (WORDS .LE. NOTHING) THEN
         KTREW$ = KFAIL$(FILE, 43, ' HAS NO RECORD JUST READ')
      ELSE IF (WORDS .NE. (RECORD(LENGTH) + 5) / 6) THEN
         KTREW$ = KFAIL$(FILE, 44, ' HAS A RECORD OF ANOTHER SIZE HERE')
      ELSE
         CALL UBACK$(WORD$(FILE(HANDLE)))
         KTREW$ = KTOUT$(FILE, RECORD)
         FILE(TAKEN) = NOTHING
      END IF
      END

C     Writes a record, and leaves what is behind it in its last word.
      FUNCTION KTOUT$(FILE, RECORD)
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
      KTOUT$ = KTRES$(FILE, RESULT)
      END

C     The status for a result of UBLOK$.
      FUNCTION KTRES$(FILE, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      KTRES$ = 0
      IF (RESULT .EQ. NOMORE)
     &   KTRES$ = KFAIL$(FILE, 34, ' HAS NO ROOM FOR MORE')
      IF (RESULT .EQ. NOREEL)
     &   KTRES$ = KFAIL$(FILE, 30, ' HAS LOST ITS REEL')
      IF (RESULT .EQ. NORING)
     &   KTRES$ = KFAIL$(FILE, 30, ' IS ON A REEL WITH NO WRITE RING')
      END
