C     Moving and comparing characters. The plain move is CMOVE$.

C     Fills TO with copies of FROM, which may be its own beginning.
      SUBROUTINE QFILL$(TO, FROM)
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
      SUBROUTINE QRITE$(TO, FROM, PAD)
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
      FUNCTION QCOMP$(LEFT, RIGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION LEFT(*), RIGHT(*)
      ONE = 6 * LEFT(ORIGIN) + LEFT(SKIP)
      OTHER = 6 * RIGHT(ORIGIN) + RIGHT(SKIP)
      COUNT = MIN(LEFT(LENGTH), RIGHT(LENGTH))
      QCOMP$ = QDIFF$(ONE, OTHER, COUNT)
      EXCESS = LEFT(LENGTH) - RIGHT(LENGTH)
      IF (QCOMP$ .NE. 0 .OR. EXCESS .EQ. 0) RETURN
      IF (EXCESS .LT. 0) ONE = OTHER
      ONE = ONE + COUNT
      QCOMP$ = CORDR$(UGETC$(ONE)) - CORDR$(BLANK)
      IF (QCOMP$ .EQ. 0) QCOMP$ = QDIFF$(ONE + 1, ONE, ABS(EXCESS) - 1)
      IF (EXCESS .LT. 0) QCOMP$ = -QCOMP$
      END

C     As QCOMP$, with RIGHT repeated to the length of LEFT.
      FUNCTION QCALL$(LEFT, RIGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION LEFT(*), RIGHT(*)
      ONE = 6 * LEFT(ORIGIN) + LEFT(SKIP)
      COUNT = MIN(LEFT(LENGTH), RIGHT(LENGTH))
      QCALL$ = QDIFF$(ONE, 6 * RIGHT(ORIGIN) + RIGHT(SKIP), COUNT)
      IF (QCALL$ .EQ. 0)
     &   QCALL$ = QDIFF$(ONE + COUNT, ONE, LEFT(LENGTH) - COUNT)
      END

C     Compares so many characters at two places.
      FUNCTION QDIFF$(ONE, OTHER, COUNT)
      IMPLICIT INTEGER (A-Z)
      QDIFF$ = 0
      SAME = QSAME$(ONE, OTHER, COUNT)
C     Characters that differ may yet be equal in the program's alphabet.
      DO 10 I = SAME, COUNT - 1
         QDIFF$ = CORDR$(UGETC$(ONE + I)) - CORDR$(UGETC$(OTHER + I))
         IF (QDIFF$ .NE. 0) RETURN
   10 CONTINUE
      END

C     Gives 1 if each character of the field is within one of the
C     ranges. Those are pairs of characters, the lower first.
      FUNCTION QCLAS$(F, RANGES)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*), RANGES(*)
      QCLAS$ = 0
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
      QCLAS$ = 1
      END

C     Adds text to the cause of an error.
      SUBROUTINE QSAY$(TEXT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TEXT(*)
      COMMON /QSAID$/ SAID, CAUSE(20)
      COUNT = MIN(TEXT(LENGTH), 60, 108 - SAID)
      CALL UMOVE$(6 * TEXT(ORIGIN) + TEXT(SKIP), 6 * LOC(CAUSE) + SAID,
     &   COUNT)
      SAID = SAID + COUNT
      END

C     Adds the last text, and ends the run.
      SUBROUTINE QDIE$(TEXT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      COMMON /QSAID$/ SAID, CAUSE(20)
      CALL QSAY$(TEXT)
      CALL UFILL$(6 * LOC(CAUSE) + SAID, 114 - SAID, BLANK)
C     A word of LOW-VALUES would end the cause.
      DO 10 I = 1, 19
         IF (CAUSE(I) .EQ. 0) CAUSE(I) = '@@@@@ '
   10 CONTINUE
      CALL FAULT$(CAUSE)
      END
