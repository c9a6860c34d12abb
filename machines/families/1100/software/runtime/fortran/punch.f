C     The punch. Its cards wait in a scratch file until the run ends,
C     because many programs take unit 7 for a tape, and read it back.

C     Makes FILE the one to be punched.
      SUBROUTINE FSPOO$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      COMMON /FINIS$/ FINISH
      COMMON /FAFTR$/ EARLIER
      EXTERNAL FPNCH$
      LOGICAL BEGUN
      DATA BEGUN /.FALSE./
      SPOOL = FILE
      IF (BEGUN) RETURN
      BEGUN = .TRUE.
      EARLIER = FINISH
      FINISH = LOC(FPNCH$)
      END

C     Punches it, with a long record on several cards, and does what
C     was to be done then.
      SUBROUTINE FPNCH$
      INCLUDE 'state.fi'
      INCLUDE 'files.fi'
      INCLUDE 'buffer.fi'
      COMMON /FAFTR$/ EARLIER
      DIMENSION CARD(14)
      IF (SPOOL .EQ. 0) GO TO 40
      CALL UBLOK$(SPOOL, TOSTART, BUFFER, WORDS, RESULT)
      BASE = 6 * LOC(BUFFER)
   10 WORDS = BLOCKWORDS
      CALL UBLOK$(SPOOL, GETBLOCK, BUFFER, WORDS, RESULT)
      IF (RESULT .EQ. ATMARK) GO TO 10
      IF (RESULT .NE. DONE) GO TO 40
      LENGTH = 6 * WORDS
   20 IF (LENGTH .GT. 1 .AND. FLOOK$(LENGTH - 1) .EQ. BLANK) THEN
         LENGTH = LENGTH - 1
         GO TO 20
      END IF
      DO 30 FROM = 0, LENGTH - 1, 80
         CALL UFILL$(6 * LOC(CARD), 84, BLANK)
         CALL UMOVE$(BASE + FROM, 6 * LOC(CARD), MIN(80, LENGTH - FROM))
         CALL UPUNC$(CARD)
   30 CONTINUE
      GO TO 10
   40 IF (EARLIER .NE. 0) CALL VIA$(EARLIER)
      END
