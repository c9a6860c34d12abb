C     For ACCEPT, gives 1 the DATE as YYMMDD, 2 the DAY as YYDDD, 3 the
C     DAY-OF-WEEK from Monday, or 4 the TIME as HHMMSS and hundredths.
      FUNCTION QWHEN$(WHICH)
      IMPLICIT INTEGER (A-Z)
      DIMENSION PASSED(12)
      DATA PASSED /0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304,
     &   334/
      CALL QCLOK$(DATE, NOW)
      MONTH = QDIGS$(6 * LOC(DATE), 2)
      DAY = QDIGS$(6 * LOC(DATE) + 2, 2)
      YEAR = QDIGS$(6 * LOC(DATE) + 4, 2)
      QWHEN$ = (YEAR * 100 + MONTH) * 100 + DAY
      DAY = DAY + PASSED(MONTH)
      IF (MONTH .GT. 2 .AND. MOD(YEAR, 4) .EQ. 0) DAY = DAY + 1
      IF (WHICH .EQ. 2) QWHEN$ = YEAR * 1000 + DAY
C     The year 1900 began on a Monday.
      IF (WHICH .EQ. 3)
     &   QWHEN$ = MOD(YEAR + (YEAR - 1) / 4 + DAY - 1, 7) + 1
      IF (WHICH .EQ. 4) QWHEN$ = NOW / 3600000 * 1000000
     &   + MOD(NOW / 60000, 60) * 10000 + MOD(NOW / 10, 6000)
      END
