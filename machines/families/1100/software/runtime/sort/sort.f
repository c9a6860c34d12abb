C     The sort-merge, for any language: SORTB$, any SORTK$ and SORTT$,
C     SORTP$ for each item, and then SORTG$ until it gives 0. Items with
C     equal keys keep their order. docs/sort.md has an example.

C     Begins a sort of items that have so many words.
      SUBROUTINE SORTB$(COUNT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      IF (COUNT .LT. 1)
     &   CALL FAULN$('THE ITEMS OF A SORT CANNOT HAVE A SIZE OF', COUNT)
      CALL SORTE$
      STAGE = TAKING
      WORDS = COUNT
      KEYWORDS = 0
      KEYS = 0
      TAPES = 0
      TOTAL = 0
      HELD = 0
      DO 10 CODE = 0, 63
   10 RANK(CODE) = CORDR$(CODE)
      END

C     Adds a key, less weighty than those before. KIND is 1 for text, 2
C     for integers and 3 for signed digits, and is negative to descend.
C     FIRST and COUNT are in words for integers, and else in characters.
      SUBROUTINE SORTK$(FIRST, COUNT, KIND)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      CALL SEARL$
      LAST = 6 * WORDS
      IF (ABS(KIND) .EQ. WHOLE) LAST = WORDS
      IF (KIND .EQ. 0 .OR. ABS(KIND) .GT. DECIMAL)
     &   CALL FAULN$('THERE IS NO SORT KEY OF KIND', KIND)
      IF (MIN(FIRST, COUNT) .LT. 1 .OR. FIRST + COUNT - 1 .GT. LAST)
     &   CALL FAULT$('THIS SORT KEY IS NOT WITHIN THE ITEM')
      IF (KEYS .EQ. MOSTKEYS)
     &   CALL FAULN$('TOO MANY SORT KEYS: THE MOST IS', MOSTKEYS)
      KEYS = KEYS + 1
      KEYFIRST(KEYS) = FIRST
      KEYCOUNT(KEYS) = COUNT
      KEYKIND(KEYS) = KIND
      KEYWORDS = KEYWORDS + (COUNT - 1) / SFITS$(KIND) + 1
      END

C     Lets the sort write on the reel on that Uniservo. It has four work
C     files, and those without a reel go on the drum or disk.
      SUBROUTINE SORTT$(NUMBER)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      CALL SEARL$
      IF (TAPES .EQ. 4) RETURN
      TAPES = TAPES + 1
      UNIT(TAPES) = NUMBER
      END

      SUBROUTINE SEARL$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      IF (STAGE .NE. TAKING .OR. TOTAL .GT. 0) CALL FAULT$(
     &   'KEYS AND TAPES COME BETWEEN SORTB$ AND THE FIRST ITEM')
      END

C     Takes an item.
      SUBROUTINE SORTP$(ITEM)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      DIMENSION ITEM(*)
      LOGICAL SLESS$
      IF (STAGE .NE. TAKING) CALL FAULT$('NO SORT IS TAKING ITEMS NOW')
      IF (TOTAL .EQ. 0) THEN
         SIZE = KEYWORDS + WORDS
         IF (SIZE .GT. PART) CALL FAULN$(
     &      'A SORT ITEM AND ITS KEYS HAVE MORE WORDS THAN', PART)
         RUN = MIN(LONGEST, 2 * PART / SIZE)
      END IF
      IF (HELD .EQ. RUN) CALL SSPIL$
      NEW = HELD * SIZE + 1
      CALL SKEYS$(ITEM, AREA(NEW))
      DO 10 I = 1, WORDS
   10 AREA(NEW + KEYWORDS + I - 1) = ITEM(I)
      BELOW = 0
      ABOVE = HELD
      DO WHILE (BELOW .LT. ABOVE)
         MIDDLE = (BELOW + ABOVE) / 2
         IF (SLESS$(NEW, ORDER(MIDDLE + 1))) THEN
            ABOVE = MIDDLE
         ELSE
            BELOW = MIDDLE + 1
         END IF
      END DO
      DO 20 I = HELD, BELOW + 1, -1
   20 ORDER(I + 1) = ORDER(I)
      ORDER(BELOW + 1) = NEW
      HELD = HELD + 1
      TOTAL = TOTAL + 1
      END

C     Gives 1 and the next item in order, or 0 when there are no more.
      INTEGER FUNCTION SORTG$(ITEM)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      DIMENSION ITEM(*)
      IF (STAGE .EQ. IDLE) CALL FAULT$('NO SORT IS GIVING ITEMS NOW')
      IF (STAGE .EQ. TAKING) THEN
         GIVEN = 0
         STAGE = GIVING
         IF (TOTAL .GT. HELD) CALL SPASS$
      END IF
      SORTG$ = 0
      IF (GIVEN .EQ. TOTAL) THEN
         CALL SORTE$
         RETURN
      END IF
      GIVEN = GIVEN + 1
      IF (STAGE .EQ. GIVING) THEN
         NEXT = ORDER(GIVEN)
      ELSE
         NEXT = SNEXT$()
      END IF
      DO 10 I = 1, WORDS
   10 ITEM(I) = AREA(NEXT + KEYWORDS + I - 1)
      SORTG$ = 1
      END

C     Ends a sort early, and gives up its work files.
      SUBROUTINE SORTE$
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sort.fi'
      DO 10 I = 1, 4
         IF (FILE(I) .NE. 0) CALL UFREE$(FILE(I))
   10 FILE(I) = 0
      STAGE = IDLE
      END
