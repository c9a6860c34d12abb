C     Internal files, which ENCODE and DECODE use too.

C     Begins a statement on one.
      SUBROUTINE FINTL$(TEXT, COUNT, OUTPUT)
      INCLUDE 'state.fi'
      INCLUDE 'buffer.fi'
      COMMON /FINNR$/ START, EACH, RECORDS
      CHARACTER*(*) TEXT
      LOGICAL OUTPUT
      EXTERNAL FINTN$
      CALL FBEGN$(0, OUTPUT)
      INTERNAL = .TRUE.
      START = LOC(TEXT)
      EACH = LEN(TEXT)
      RECORDS = COUNT
      RECORD = 0
      ADVANCE = LOC(FINTN$)
      IF (WRITING) THEN
         BASE = 6 * LOC(BUFFER)
         ROOM = MIN(EACH, MOSTCHARACTERS)
         MARGIN = ROOM
         CALL FWIPE$
      ELSE
         CALL FNEXT$
      END IF
      END

C     Takes or gives the next record.
      SUBROUTINE FINTN$
      INCLUDE 'state.fi'
      COMMON /FINNR$/ START, EACH, RECORDS
      HERE = START + RECORD * EACH
      RECORD = RECORD + 1
      IF (RECORD .GT. RECORDS) THEN
         KIND = ENDED
         IF (WRITING) KIND = BADLENGTH
         CALL FERRN$(KIND, 'THERE IS NO RECORD', RECORD)
      ELSE IF (WRITING) THEN
         CALL UMOVE$(BASE, HERE, LENGTH)
         CALL UFILL$(HERE + LENGTH, EACH - LENGTH, BLANK)
         CALL FWIPE$
      ELSE
         BASE = HERE
         LENGTH = EACH
      END IF
      END
