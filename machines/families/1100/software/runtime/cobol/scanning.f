C     INSPECT, EXAMINE, STRING and UNSTRING.

C     Whether SOUGHT stands in F after so many characters, and ends by
C     character LAST.
      LOGICAL FUNCTION QHERE$(F, PASSED, LAST, SOUGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*), SOUGHT(*)
      QHERE$ = PASSED + SOUGHT(LENGTH) .LE. LAST .AND.
     &   SOUGHT(LENGTH) .GT. 0
      IF (QHERE$) QHERE$ = SOUGHT(LENGTH) .EQ.
     &   QSAME$(6 * F(ORIGIN) + F(SKIP) + PASSED,
     &   6 * SOUGHT(ORIGIN) + SOUGHT(SKIP), SOUGHT(LENGTH))
      END

C     How many characters of F come before SOUGHT: all, if it is absent.
      FUNCTION QUPTO$(F, SOUGHT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*)
      LOGICAL QHERE$
      DO 10 PASSED = 0, F(LENGTH) - 1
         IF (QHERE$(F, PASSED, F(LENGTH), SOUGHT)) GO TO 20
   10 CONTINUE
   20 QUPTO$ = PASSED
      END

C     Inspects F by so many phrases. A phrase has its kind, the address
C     of each of its fields or 0, and then three words that are set here.
      SUBROUTINE QINSP$(F, PHRASE, COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      PARAMETER (KIND = 1, SOUGHT = 2, BY = 3, BEFORE = 4, AFTER = 5,
     &   TALLY = 6, FROM = 7, LAST = 8)
      PARAMETER (ANY = 0, ALL = 1, INFRONT = 2, FIRST = 3, CONVERT = 4)
      DIMENSION F(*), PHRASE(LAST, *), PIECE(ORIGIN:1)
      LOGICAL QHERE$
      DO 10 P = 1, COUNT
         PHRASE(TALLY, P) = 0
         PHRASE(FROM, P) = 0
         PHRASE(LAST, P) = F(LENGTH)
         MARK = PHRASE(BEFORE, P)
         IF (MARK .NE. 0) PHRASE(LAST, P) = QUPTO$(F, WORD$(MARK))
         MARK = PHRASE(AFTER, P)
         IF (MARK .NE. 0)
     &      PHRASE(FROM, P) = QUPTO$(F, WORD$(MARK)) + WORD$(MARK - 1)
   10 CONTINUE
      PIECE(ORIGIN) = F(ORIGIN)
      PASSED = 0
   20 IF (PASSED .GE. F(LENGTH)) RETURN
      PIECE(SKIP) = F(SKIP) + PASSED
      PIECE(LENGTH) = 1
      DO 30 P = 1, COUNT
         IF (PASSED .LT. PHRASE(FROM, P)) GO TO 30
         IF (PASSED .GE. PHRASE(LAST, P)) GO TO 30
         HOW = PHRASE(KIND, P)
         MARK = PHRASE(SOUGHT, P)
         IF (HOW .EQ. CONVERT) THEN
            RANK = QUPTO$(WORD$(MARK), PIECE(1))
            IF (RANK .LT. WORD$(MARK - 1))
     &         CALL UPUTC$(6 * F(ORIGIN) + PIECE(SKIP),
     &         CPICK$(WORD$(PHRASE(BY, P)), RANK))
            GO TO 40
         ELSE IF (HOW .NE. ANY) THEN
C           LEADING goes on only from just where it left off.
            IF (HOW .EQ. INFRONT .AND. PASSED .NE. PHRASE(FROM, P))
     &         GO TO 30
            IF (.NOT. QHERE$(F, PASSED, PHRASE(LAST, P), WORD$(MARK)))
     &         GO TO 30
            PIECE(LENGTH) = WORD$(MARK - 1)
         END IF
         PHRASE(FROM, P) = PASSED + PIECE(LENGTH)
         IF (HOW .EQ. FIRST) PHRASE(LAST, P) = 0
         PHRASE(TALLY, P) = PHRASE(TALLY, P) + 1
         IF (PHRASE(BY, P) .NE. 0)
     &      CALL QFILL$(PIECE(1), WORD$(PHRASE(BY, P)))
         GO TO 40
   30 CONTINUE
   40 PASSED = PASSED + PIECE(LENGTH)
      GO TO 20
      END

C     Strings so many characters of FROM into TO, at POINTER, which
C     counts from 1. Gives 1 if there was no room for them all.
      FUNCTION QSTRG$(TO, POINTER, FROM, COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION TO(*), FROM(*)
      MOVED = MIN(COUNT, TO(LENGTH) - POINTER + 1)
      CALL UMOVE$(6 * FROM(ORIGIN) + FROM(SKIP),
     &   6 * TO(ORIGIN) + TO(SKIP) + POINTER - 1, MOVED)
      POINTER = POINTER + MOVED
      QSTRG$ = MIN(1, COUNT - MOVED)
      END

C     Finds the piece of F that begins at POINTER, and moves that past
C     it and its delimiter. A delimiter is a field's address, and 1 for
C     ALL. FOUND gets the characters in front of the piece, its length,
C     and the length of the delimiter behind it.
      SUBROUTINE QUNST$(F, POINTER, MARKS, COUNT, FOUND)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*), MARKS(2, *), FOUND(3)
      LOGICAL QHERE$
      FOUND(1) = POINTER - 1
      FOUND(3) = 0
      DO 10 PASSED = FOUND(1), F(LENGTH) - 1
         DO 10 M = 1, COUNT
            IF (QHERE$(F, PASSED, F(LENGTH), WORD$(MARKS(1, M))))
     &         GO TO 20
   10 CONTINUE
      FOUND(2) = PASSED - FOUND(1)
      GO TO 40
   20 FOUND(2) = PASSED - FOUND(1)
      FOUND(3) = WORD$(MARKS(1, M) - 1)
   30 PASSED = PASSED + FOUND(3)
      IF (MARKS(2, M) .EQ. 1 .AND.
     &   QHERE$(F, PASSED, F(LENGTH), WORD$(MARKS(1, M)))) GO TO 30
   40 POINTER = PASSED + 1
      END
