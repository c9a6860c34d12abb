C     An item's keys are made into integers once, so that comparing two
C     items is quick.

      SUBROUTINE SKEYS$(ITEM, KEY)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      DIMENSION ITEM(*), KEY(*)
      MADE = 0
      DO 40 K = 1, KEYS
         START = MADE + 1
         ORDERING = KEYKIND(K)
         PLACE = 6 * LOC(ITEM) + KEYFIRST(K) - 1
         DO 20 I = 0, KEYCOUNT(K) - 1
            IF (MOD(I, SFITS$(KEYKIND(K))) .EQ. 0) THEN
               MADE = MADE + 1
               KEY(MADE) = 0
            END IF
            IF (ABS(KEYKIND(K)) .EQ. WHOLE) THEN
               KEY(MADE) = ITEM(KEYFIRST(K) + I)
            ELSE IF (ABS(KEYKIND(K)) .EQ. TEXT) THEN
               KEY(MADE) = 128 * KEY(MADE) + RANK(UGETC$(PLACE + I))
            ELSE
               PUNCH = CDIGT$(UGETC$(PLACE + I))
               IF (PUNCH .LT. 0) CALL FAULN$(
     &            'BAD DIGIT IN A SORT KEY OF ITEM', TOTAL + 1)
               IF (PUNCH .GT. 9) ORDERING = -KEYKIND(K)
               KEY(MADE) = 10 * KEY(MADE) + AND(PUNCH, 15)
            END IF
   20    CONTINUE
         IF (ORDERING .GT. 0) GO TO 40
         DO 30 I = START, MADE
   30    KEY(I) = -KEY(I)
   40 CONTINUE
      END

C     How many of a key's characters, words or digits go in an integer.
      FUNCTION SFITS$(KIND)
      INTEGER SFITS$, FITS(3)
      DATA FITS /5, 1, 9/
      SFITS$ = FITS(ABS(KIND))
      END

C     Whether one entry of AREA must come before another.
      LOGICAL FUNCTION SLESS$(ONE, OTHER)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      DO 10 I = 0, KEYWORDS - 1
         SLESS$ = AREA(ONE + I) .LT. AREA(OTHER + I)
         IF (SLESS$ .OR. AREA(OTHER + I) .LT. AREA(ONE + I)) RETURN
   10 CONTINUE
      SLESS$ = .FALSE.
      END
