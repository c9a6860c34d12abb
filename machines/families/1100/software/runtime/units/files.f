C     Files of blocks, for any language. They behave alike on tape and
C     on the drum or disk.

C     Gives a new file's number, or 0 if there are too many. It is the
C     tape on that unit, or the run's file for it, if there is one that
C     no other file has, and otherwise an empty scratch file.
      FUNCTION UNEW$(UNIT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      COMMON /FINIS$/ FINISH
      COMMON /UAFTR$/ EARLIER
      EXTERNAL UFINI$
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./
      IF (.NOT. BEGUN) THEN
         BEGUN = .TRUE.
         EARLIER = FINISH
         FINISH = LOC(UFINI$)
      END IF
      DRIVE = UNIT
      NEW = 0
      DO 10 FILE = MOSTFILES, 1, -1
         IF (.NOT. TAKEN(FILE)) THEN
            NEW = FILE
         ELSE IF (TAPE(FILE) .EQ. UNIT) THEN
            DRIVE = 0
         END IF
   10 CONTINUE
      UNEW$ = NEW
      IF (NEW .EQ. 0) RETURN
      CALL UTAPE$(DRIVE, SENSE, NONE, NONE, RESULT)
      IF (RESULT .NE. DONE) DRIVE = 0
      TAKEN(NEW) = .TRUE.
      TAPE(NEW) = DRIVE
      HEAD(NEW) = 0
      EXTENT(NEW) = 0
      SOUGHT(NEW) = .FALSE.
      LATEST(NEW) = SENSE
      END

C     Gives up a file. A tape is rewound, and keeps what is on it.
      SUBROUTINE UFREE$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      CALL UBLOK$(FILE, TOSTART, NONE, NONE, RESULT)
      CALL USFRE$(FILE)
      TAKEN(FILE) = .FALSE.
      END

C     Ends the files with the run, and does what was to be done then.
      SUBROUTINE UFINI$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      COMMON /UAFTR$/ EARLIER
      DO 10 FILE = 1, MOSTFILES
         IF (TAKEN(FILE)) CALL UFREE$(FILE)
   10 CONTINUE
      IF (EARLIER .NE. 0) CALL VIA$(EARLIER)
      END

C     Gives the file's tape unit, or 0.
      FUNCTION UREEL$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      UREEL$ = TAPE(FILE)
      END

C     Goes to a record of a file on disk, where each has so many blocks
C     and so many words in all. Until the file is rewound, writing then
C     spares what lies beyond.
      SUBROUTINE USEEK$(FILE, RECORD, BLOCKS, WORDS)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      SLOT = WORDS + 2 * BLOCKS
      HEAD(FILE) = MIN(RECORD - 1, UDSIZ$() / SLOT + 1) * SLOT
      IF (TAPE(FILE) .NE. 0)
     &   HEAD(FILE) = MIN(RECORD - 1, 2 ** 24 / BLOCKS) * BLOCKS
      SOUGHT(FILE) = .TRUE.
      LATEST(FILE) = SENSE
      END

C     Goes back over a block of a scratch file, to write it again. What
C     lies beyond is spared, as after USEEK$.
      SUBROUTINE UBACK$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      WORDS = 0
      CALL UBLOK$(FILE, GETBACK, NONE, WORDS, RESULT)
      SOUGHT(FILE) = .TRUE.
      END

C     As UTAPE$, but a block read backward keeps its order, and whatever
C     has been written ends with a file mark.
      SUBROUTINE UBLOK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      DIMENSION BUFFER(*)
      IF (ACTION .EQ. GETBACK .AND. LATEST(FILE) .EQ. GETBLOCK .AND.
     &    OUTCOME(FILE) .EQ. NOMORE) THEN
         RESULT = ATMARK
      ELSE IF (TAPE(FILE) .EQ. 0) THEN
         CALL USBLK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      ELSE IF (SOUGHT(FILE)) THEN
         SOUGHT(FILE) = ACTION .NE. TOSTART
         CALL UPLAC$(HEAD(FILE))
         CALL UTAPE$(TAPE(FILE), ACTION, BUFFER, WORDS, RESULT)
         HEAD(FILE) = HEAD(FILE) + 1
      ELSE
         CALL UTBLK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      END IF
      LATEST(FILE) = ACTION
      OUTCOME(FILE) = RESULT
      END

C     UBLOK$ on tape.
      SUBROUTINE UTBLK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      DIMENSION BUFFER(*)
      UNIT = TAPE(FILE)
      NONE = 0
      IF (LATEST(FILE) .EQ. PUTBLOCK .AND. ACTION .GT. PUTMARK) THEN
         CALL UTAPE$(UNIT, PUTMARK, NONE, NONE, RESULT)
         IF (RESULT .LT. NOREEL .AND. ACTION .NE. TOSTART)
     &      CALL UTAPE$(UNIT, GETBACK, NONE, NONE, RESULT)
      END IF
      CALL UTAPE$(UNIT, ACTION, BUFFER, WORDS, RESULT)
      IF (ACTION .NE. GETBACK .OR. RESULT .NE. DONE) RETURN
      IF (LATEST(FILE) .EQ. GETBLOCK .AND. OUTCOME(FILE) .EQ. ATMARK)
     &   THEN
C        That mark was blank tape, so this block is one too far.
         CALL UTAPE$(UNIT, GETBLOCK, NONE, NONE, RESULT)
         RESULT = ATMARK
      END IF
      DO 10 I = 1, WORDS / 2
         FIRST = BUFFER(I)
         BUFFER(I) = BUFFER(WORDS + 1 - I)
         BUFFER(WORDS + 1 - I) = FIRST
   10 CONTINUE
      END

C     UBLOK$ on a scratch file. A block lies between two labels, each 1
C     more than its words. A file mark has no words.
      SUBROUTINE USBLK$(FILE, ACTION, BUFFER, WORDS, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'table.fi'
      DIMENSION BUFFER(*)
      RESULT = DONE
      AT = HEAD(FILE)
      IF (ACTION .EQ. TOSTART) THEN
         HEAD(FILE) = 0
         SOUGHT(FILE) = .FALSE.
      ELSE IF (ACTION .LE. PUTMARK) THEN
         LABEL = 1
         IF (ACTION .EQ. PUTBLOCK) LABEL = WORDS + 1
         IF (AT + LABEL .GE. UDSIZ$()) THEN
            RESULT = NOMORE
            RETURN
         END IF
         CALL USMOV$(FILE, AT, LABEL, 1, .TRUE., RESULT)
         CALL USMOV$(FILE, AT, BUFFER, LABEL - 1, .TRUE., RESULT)
         CALL USMOV$(FILE, AT, LABEL, 1, .TRUE., RESULT)
         IF (RESULT .NE. DONE) RETURN
         HEAD(FILE) = AT
         IF (AT .GT. EXTENT(FILE) .OR. .NOT. SOUGHT(FILE))
     &      EXTENT(FILE) = AT
      ELSE
         IF (ACTION .EQ. GETBACK) AT = AT - 1
         LABEL = 0
         IF (AT .GE. 0 .AND. AT .LT. EXTENT(FILE))
     &      CALL USMOV$(FILE, AT, LABEL, 1, .FALSE., RESULT)
         IF (ACTION .EQ. GETBACK) AT = AT - LABEL
         IF (LABEL .LE. 0 .OR. LABEL .GT. EXTENT(FILE) - AT) THEN
            RESULT = NOMORE
            RETURN
         END IF
         HEAD(FILE) = AT + LABEL
         IF (ACTION .EQ. GETBACK) HEAD(FILE) = AT - 1
         WORDS = MIN(WORDS, LABEL - 1)
         CALL USMOV$(FILE, AT, BUFFER, WORDS, .FALSE., RESULT)
         IF (LABEL .EQ. 1) RESULT = ATMARK
      END IF
      END
