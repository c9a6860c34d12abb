C     Scratch files as rows of words on the drum or disk.

C     Moves words to or from a file, and advances AT past them. If there
C     is no room, RESULT becomes NOMORE.
      SUBROUTINE USMOV$(FILE, AT, BUFFER, WORDS, WRITING, RESULT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'actions.fi'
      INCLUDE 'sectors.fi'
      DIMENSION BUFFER(*)
      LOGICAL WRITING
      MOVED = 0
   10 IF (MOVED .GE. WORDS) RETURN
      SLOT = USLOT$(FILE, AT / SECTORWORDS)
      IF (SLOT .EQ. 0) THEN
         RESULT = NOMORE
         RETURN
      END IF
      BEFORE = MOD(AT, SECTORWORDS)
      COUNT = MIN(WORDS - MOVED, SECTORWORDS - BEFORE)
      IF (WRITING) THEN
         CHANGED(SLOT) = .TRUE.
         DO 20 I = 1, COUNT
   20    CORE(BEFORE + I, SLOT) = BUFFER(MOVED + I)
      ELSE
         DO 30 I = 1, COUNT
   30    BUFFER(MOVED + I) = CORE(BEFORE + I, SLOT)
      END IF
      MOVED = MOVED + COUNT
      AT = AT + COUNT
      GO TO 10
      END

C     Brings a sector into core in place of the one least lately wanted,
C     and gives its slot, or 0 if there is no room.
      FUNCTION USLOT$(FILE, SECTOR)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sectors.fi'
      DATA CLOCK /0/
      KEY = 64 * SECTOR + FILE
      OLDEST = 1
      DO 10 SLOT = 1, SLOTS
         IF (HELD(SLOT) .EQ. KEY) GO TO 30
         IF (WANTED(SLOT) .LT. WANTED(OLDEST)) OLDEST = SLOT
   10 CONTINUE
      SLOT = OLDEST
      USLOT$ = 0
      OWN = UPAGE$(64 * (SECTOR / 8) + FILE)
      IF (OWN .EQ. 0) RETURN
      IF (CHANGED(SLOT)) THEN
         CALL UDPUT$(HOME(SLOT), CORE(1, SLOT), SECTORWORDS)
         OLD = (UDSIZ$() - 1 - HOME(SLOT)) / PAGEWORDS + 1
         FLD(28 + MOD(HELD(SLOT) / 64, 8), 1, PAGE(OLD)) = 1
      END IF
      HELD(SLOT) = KEY
      CHANGED(SLOT) = .FALSE.
      HOME(SLOT) = UDSIZ$() - OWN * PAGEWORDS
     &   + MOD(SECTOR, 8) * SECTORWORDS
      IF (FLD(28 + MOD(SECTOR, 8), 1, PAGE(OWN)) .EQ. 1) THEN
         CALL UDGET$(HOME(SLOT), CORE(1, SLOT), SECTORWORDS)
      ELSE
         DO 20 I = 1, SECTORWORDS
   20    CORE(I, SLOT) = 0
      END IF
   30 CLOCK = CLOCK + 1
      WANTED(SLOT) = CLOCK
      USLOT$ = SLOT
      END

C     Finds a page, or else takes a free one. Gives 0 if none is left.
      FUNCTION UPAGE$(KEY)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sectors.fi'
      FREE = PAGES + 1
      DO 10 I = PAGES, 1, -1
         UPAGE$ = I
         IF (FLD(0, 28, PAGE(I)) .EQ. KEY) RETURN
         IF (PAGE(I) .EQ. 0) FREE = I
   10 CONTINUE
      UPAGE$ = 0
      IF (FREE .GT. MIN(MOSTPAGES, UDSIZ$() / PAGEWORDS)) RETURN
      PAGES = MAX(PAGES, FREE)
      PAGE(FREE) = 256 * KEY
      UPAGE$ = FREE
      END

C     Gives back a file's pages.
      SUBROUTINE USFRE$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'sectors.fi'
      DO 10 I = 1, PAGES
         IF (FLD(22, 6, PAGE(I)) .EQ. FILE) PAGE(I) = 0
   10 CONTINUE
      DO 20 SLOT = 1, SLOTS
         IF (FLD(30, 6, HELD(SLOT)) .NE. FILE) GO TO 20
         HELD(SLOT) = 0
         WANTED(SLOT) = 0
         CHANGED(SLOT) = .FALSE.
   20 CONTINUE
      END
