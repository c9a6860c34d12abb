C     The statement in hand. The compiler's io-calls.ts describes
C     IOSTA$, and every routine that a compiled program calls.
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'codes.inc'
      COMMON /IOSTA$/ STATUS, CAUGHT, ZEROS
C     What IOSTAT= gets.
      PARAMETER (ENDED = -1, BADDATA = 1, BADFORMAT = 2, BADLENGTH = 3,
     &   BADUSE = 4, BADFILE = 5, BADMEDIUM = 6, NORECORD = 7)
      PARAMETER (READER = 5, PRINTER = 6, PUNCHER = 7)
C     ADVANCE is the routine that takes or gives the next record, and
C     CONNECT the one that finds it for a unit that is a file.
      LOGICAL BUSY, WRITING, INTERNAL
      COMMON /FSTAT$/ BUSY, WRITING, INTERNAL, UNIT, FILE, ADVANCE,
     &   CONNECT
C     The record: its number, its first character's place, and how many
C     characters it has, may have, may have in a list, and are passed.
      COMMON /FSTAT$/ RECORD, BASE, LENGTH, ROOM, MARGIN, AT
C     The item: its type, address, place as characters, and how many.
      PARAMETER (TINTEGER = 1, TREAL = 2, TDOUBLE = 3, TCOMPLEX = 4,
     &   TLOGICAL = 5, TCHARACTER = 6)
      COMMON /FSTAT$/ TYPE, ADDRESS, PLACE, SIZE
C     The edit descriptor, as in Ew.dEe, with -1 for a part that is left
C     out. An input field has the characters after FIRST, up to LAST.
      LOGICAL SIGNED, BLANKZERO, FREE, HOLDING
      COMMON /FSTAT$/ LETTER, WIDTH, DECIMALS, EXPONENTS, SCALE, SIGNED,
     &   BLANKZERO, FREE, HOLDING, FIRST, LAST
C     The format: the places of its start, next character and end.
      COMMON /FSTAT$/ FORMSTART, CURSOR, FORMEND
