C     PRINTS A CALENDAR FOR EACH YEAR ON THE DATA CARDS.
      PROGRAM YEARS
      INTEGER YEAR
   10 READ (5, *, END=30) YEAR
      WRITE (6, '(''1'', 42X, I4)') YEAR
      DO 20 MONTH = 1, 12, 3
   20    CALL SEASON(YEAR, MONTH)
      GO TO 10
   30 END
C
C     THREE MONTHS SIDE BY SIDE.
      SUBROUTINE SEASON(YEAR, MONTH)
      INTEGER YEAR, WEEK, DAY, BEFORE
      CHARACTER NAME(12)*9, CELL(7, 3)*2
      DATA NAME /'JANUARY', 'FEBRUARY', 'MARCH', 'APRIL', 'MAY', 'JUNE',
     &   'JULY', 'AUGUST', 'SEPTEMBER', 'OCTOBER', 'NOVEMBER',
     &   'DECEMBER'/
      WRITE (6, 100) (NAME(MONTH + M), M = 0, 2)
  100 FORMAT ('0', 3(1X, A, 21X) / 1X, 3(' SU  MO  TU  WE  TH  FR  SA',
     &   4X))
      DO 20 WEEK = 0, 5
         DO 10 M = 1, 3
            BEFORE = NUMBER(YEAR, MONTH + M - 1)
            LENGTH = NUMBER(YEAR, MONTH + M) - BEFORE
            DO 10 K = 1, 7
               DAY = 7*WEEK + K - MOD(BEFORE + 3, 7)
               CELL(K, M) = ' '
               IF (DAY .GE. 1 .AND. DAY .LE. LENGTH)
     &            WRITE (CELL(K, M), '(I2)') DAY
   10    CONTINUE
   20    WRITE (6, '(1X, 3(7(1X, A, 1X), 3X))') CELL
      END
C
C     DAYS FROM A WEDNESDAY, 1 MARCH OF THE YEAR 0, TO THE FIRST OF THE
C     MONTH. A YEAR THAT BEGINS IN MARCH HAS ITS LEAP DAY LAST.
      FUNCTION NUMBER(YEAR, MONTH)
      INTEGER YEAR, Y
      Y = YEAR
      IF (MONTH .LE. 2) Y = Y - 1
      M = MOD(MONTH + 9, 12)
      NUMBER = 365*Y + Y/4 - Y/100 + Y/400 + (153*M + 2) / 5
      END
