C     The balanced merge between two pairs of work files.

C     Writes the run that is in storage to one of the first pair.
      SUBROUTINE SSPIL$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      IF (FILE(1) .EQ. 0) THEN
         DO 10 I = 1, 4
            IF (I .GT. TAPES) UNIT(I) = 0
            FILE(I) = UNEW$(UNIT(I))
            IF (FILE(I) .EQ. 0) CALL FAULT$('TOO MANY FILES TO SORT')
   10    CALL SWORK$(I, TOSTART, NONE, NONE)
         SINK = 2
         FILLED = 0
      END IF
      SINK = 3 - SINK
      DO 20 I = 1, HELD
   20 CALL SEMIT$(ORDER(I))
      CALL SFLSH$
      HELD = 0
      END

C     Merges until two runs are left, which SORTG$ merges as it goes.
      SUBROUTINE SPASS$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      CALL SSPIL$
      STAGE = MERGING
      SOURCE = 0
   10 DO 20 I = 1, 4
   20 CALL SWORK$(I, TOSTART, NONE, NONE)
      DO 30 I = 1, 2
   30 ENDS(I) = 0
      DO 50 MERGED = 0, TOTAL - 1, 2 * RUN
         LEFT(1) = MIN(RUN, TOTAL - MERGED)
         LEFT(2) = MIN(RUN, TOTAL - MERGED - LEFT(1))
         IF (2 * RUN .GE. TOTAL) RETURN
         SINK = 3 - SOURCE + MOD(MERGED / (2 * RUN), 2)
         DO 40 I = 1, LEFT(1) + LEFT(2)
   40    CALL SEMIT$(SNEXT$())
   50 CALL SFLSH$
      RUN = 2 * RUN
      SOURCE = 2 - SOURCE
      GO TO 10
      END

C     Gives the place in AREA of the next entry of the two runs.
      FUNCTION SNEXT$()
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      LOGICAL SLESS$
      DO 10 SIDE = 1, 2
         IF (LEFT(SIDE) .EQ. 0 .OR. AT(SIDE) .LT. ENDS(SIDE)) GO TO 10
         AT(SIDE) = (SIDE - 1) * PART + 1
         COUNT = PART
         CALL SWORK$(SOURCE + SIDE, GETBLOCK, AREA(AT(SIDE)), COUNT)
         ENDS(SIDE) = AT(SIDE) + COUNT
   10 CONTINUE
      SIDE = 1
      IF (LEFT(1) .EQ. 0) THEN
         SIDE = 2
      ELSE IF (LEFT(2) .GT. 0) THEN
         IF (SLESS$(AT(2), AT(1))) SIDE = 2
      END IF
      SNEXT$ = AT(SIDE)
      AT(SIDE) = AT(SIDE) + SIZE
      LEFT(SIDE) = LEFT(SIDE) - 1
      END

C     Adds an entry of AREA to the block being written.
      SUBROUTINE SEMIT$(FIRST)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      IF (FILLED + SIZE .GT. BLOCKWORDS) CALL SFLSH$
      DO 10 I = 1, SIZE
   10 AREA(2 * PART + FILLED + I) = AREA(FIRST + I - 1)
      FILLED = FILLED + SIZE
      END

      SUBROUTINE SFLSH$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      IF (FILLED .GT. 0)
     &   CALL SWORK$(SINK, PUTBLOCK, AREA(2 * PART + 1), FILLED)
      FILLED = 0
      END

C     UBLOK$ on a work file, where any trouble ends the run.
      SUBROUTINE SWORK$(WHICH, ACTION, BUFFER, COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      CALL UBLOK$(FILE(WHICH), ACTION, BUFFER, COUNT, RESULT)
      IF (RESULT .EQ. DONE) RETURN
      REEL = UREEL$(FILE(WHICH))
      IF (REEL .EQ. 0)
     &   CALL FAULT$('THE SORT HAS FILLED THE DRUM OR DISK')
      IF (RESULT .EQ. NORING)
     &   CALL FAULN$('THE SORT NEEDS A WRITE RING ON UNISERVO', REEL)
      CALL FAULN$('THE SORT HAS RUN OUT OF TAPE ON UNISERVO', REEL)
      END
