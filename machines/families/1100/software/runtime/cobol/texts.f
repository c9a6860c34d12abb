C     Moving and comparing characters. The plain move is CMOVE$.

C     Fills TO with copies of FROM, which may be its own beginning.
      SUBROUTINE KFILL$(TO, FROM)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TO(*), FILLED(ORIGIN:1)
      COUNT = 0
      CALL CJOIN$(TO, COUNT, FROM)
      FILLED(ORIGIN) = TO(ORIGIN)
      FILLED(SKIP) = TO(SKIP)
      DO WHILE (COUNT .LT. TO(LENGTH))
         FILLED(LENGTH) = COUNT
         CALL CJOIN$(TO, COUNT, FILLED(1))
      END DO
      END

C     Moves FROM to the right-hand end of TO, with PAD in front of it.
      SUBROUTINE KRITE$(TO, FROM, PAD)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TO(*), FROM(*)
      COUNT = MAX(0, MIN(TO(LENGTH), FROM(LENGTH)))
      FIRST = 6 * TO(ORIGIN) + TO(SKIP)
      CALL UMOVE$(6 * FROM(ORIGIN) + FROM(SKIP) + FROM(LENGTH) - COUNT,
     &   FIRST + TO(LENGTH) - COUNT, COUNT)
      CALL UFILL$(FIRST, TO(LENGTH) - COUNT, FLD(0, 6, PAD))
      END

C     Negative, zero or positive as LEFT comes before, with or after
C     RIGHT. The shorter is taken to go on in blanks.
      FUNCTION KCOMP$(LEFT, RIGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION LEFT(*), RIGHT(*)
      ONE = 6 * LEFT(ORIGIN) + LEFT(SKIP)
      OTHER = 6 * RIGHT(ORIGIN) + RIGHT(SKIP)
      COUNT = MIN(LEFT(LENGTH), RIGHT(LENGTH))
      KCOMP$ = KDIFF$(ONE, OTHER, COUNT)
      EXCESS = LEFT(LENGTH) - RIGHT(LENGTH)
      IF (KCOMP$ .NE. 0 .OR. EXCESS .EQ. 0) RETURN
      IF (EXCESS .LT. 0) ONE = OTHER
      ONE = ONE + COUNT
      KCOMP$ = CORDR$(UGETC$(ONE)) - CORDR$(BLANK)
      IF (KCOMP$ .EQ. 0) KCOMP$ = KDIFF$(ONE + 1, ONE, ABS(EXCESS) - 1)
      IF (EXCESS .LT. 0) KCOMP$ = -KCOMP$
      END

C     As KCOMP$, with RIGHT repeated to the length of LEFT.
      FUNCTION KCALL$(LEFT, RIGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION LEFT(*), RIGHT(*)
      ONE = 6 * LEFT(ORIGIN) + LEFT(SKIP)
      COUNT = MIN(LEFT(LENGTH), RIGHT(LENGTH))
      KCALL$ = KDIFF$(ONE, 6 * RIGHT(ORIGIN) + RIGHT(SKIP), COUNT)
      IF (KCALL$ .EQ. 0)
     &   KCALL$ = KDIFF$(ONE + COUNT, ONE, LEFT(LENGTH) - COUNT)
      END

C     Compares so many characters at two places.
      FUNCTION KDIFF$(ONE, OTHER, COUNT)
      IMPLICIT INTEGER (A-Z)
      KDIFF$ = 0
      SAME = KSAME$(ONE, OTHER, COUNT)
      IF (SAME .LT. COUNT) KDIFF$ =
     &   CORDR$(UGETC$(ONE + SAME)) - CORDR$(UGETC$(OTHER + SAME))
      END

C     Gives 1 if each character of the field is within one of the
C     ranges. Those are pairs of characters, the lower first.
      FUNCTION KCLAS$(F, RANGES)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*), RANGES(*)
      KCLAS$ = 0
      FIRST = 6 * F(ORIGIN) + F(SKIP)
      PAIRS = 6 * RANGES(ORIGIN) + RANGES(SKIP)
      DO 20 AT = FIRST, FIRST + F(LENGTH) - 1
         RANK = CRANK$(UGETC$(AT))
         DO 10 PAIR = PAIRS, PAIRS + RANGES(LENGTH) - 1, 2
            IF (RANK .GE. CRANK$(UGETC$(PAIR)) .AND.
     &         RANK .LE. CRANK$(UGETC$(PAIR + 1))) GO TO 20
   10    CONTINUE
         RETURN
   20 CONTINUE
      KCLAS$ = 1
      END

C     Adds text to the cause of an error.
      SUBROUTINE KSAY$(TEXT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TEXT(*)
      COMMON /KSAID$/ SAID, CAUSE(20)
      COUNT = MIN(TEXT(LENGTH), 60, 108 - SAID)
      CALL UMOVE$(6 * TEXT(ORIGIN) + TEXT(SKIP), 6 * LOC(CAUSE) + SAID,
     &   COUNT)
      SAID = SAID + COUNT
      END

C     Adds the last text, and ends the run.
      SUBROUTINE KDIE$(TEXT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      COMMON /KSAID$/ SAID, CAUSE(20)
      CALL KSAY$(TEXT)
      CALL UFILL$(6 * LOC(CAUSE) + SAID, 114 - SAID, BLANK)
C     A word of LOW-VALUES would end the cause.
      DO 10 I = 1, 19
         IF (CAUSE(I) .EQ. 0) CAUSE(I) = '@@@@@ '
   10 CONTINUE
      CALL FAULT$(CAUSE)
      END
