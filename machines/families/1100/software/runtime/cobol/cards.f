C     The card reader and the punch.

      FUNCTION QCARD$(FILE)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'file.fi'
      DIMENSION FILE(*)
      CHARACTER CARD*80
      DIMENSION WORDS(14)
      EQUIVALENCE (CARD, WORDS)
      QCARD$ = QMAYR$(FILE)
      IF (QCARD$ .NE. 0) RETURN
      CALL UCARD$(WORDS, RESULT)
      IF (RESULT .EQ. 0) THEN
         CALL CMOVE$(WORD$(FILE(AREA)), CARD)
      ELSE
         FILE(TAKEN) = ENDED
         QCARD$ = 10
      END IF
      END

      FUNCTION QPNCH$(FILE, RECORD)
      IMPLICIT INTEGER (A-Z)
      CHARACTER CARD*84
      DIMENSION WORDS(14)
      EQUIVALENCE (CARD, WORDS)
      QPNCH$ = QMAYW$(FILE)
      IF (QPNCH$ .NE. 0) RETURN
      CALL CMOVE$(CARD, RECORD)
      CALL UPUNC$(WORDS)
      END

C     ACCEPT fills a field from as many cards as it takes.
      SUBROUTINE QTAKE$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      CHARACTER CARD*80
      DIMENSION F(*), WORDS(14)
      EQUIVALENCE (CARD, WORDS)
      CALL QFLSH$
      COUNT = 0
      DO WHILE (COUNT .LT. F(LENGTH))
         CALL UCARD$(WORDS, RESULT)
         IF (RESULT .NE. 0)
     &      CALL FAULT$('ACCEPT WANTS A CARD, AND THERE ARE NO MORE')
         CALL CJOIN$(F, COUNT, CARD)
      END DO
      END

C     ACCEPT of a number, into the accumulator. Digits that fill the field
C     are taken as its characters. Any others are read as a literal is.
      SUBROUTINE QASK$(F, POINT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      CHARACTER CARD*80
      DIMENSION F(*)
      LOGICAL PLAIN, POINTED
      CALL QTAKE$(CARD)
      DO 10 I = SPOILT, LIMBS
   10 ACC(I) = 0
      PLAIN = .TRUE.
      POINTED = .FALSE.
      FIGURES = 0
      DO 20 I = 1, 80
         CODE = UGETC$(LOC(CARD) + I - 1)
         IF (CODE .GE. NOUGHT .AND. CODE .LE. NOUGHT + 9) THEN
            CALL QGROW$(ACC, 10, CODE - NOUGHT)
            FIGURES = FIGURES + 1
            IF (POINTED) ACC(PLACES) = ACC(PLACES) + 1
            GO TO 20
         ELSE IF (CODE .EQ. BLANK) THEN
            IF (FIGURES .GT. 0) GO TO 30
         ELSE IF (CODE .EQ. FLD(0, 6, POINT) .AND. .NOT. POINTED) THEN
            POINTED = .TRUE.
         ELSE IF (CODE .EQ. HYPHEN) THEN
            ACC(MINUS) = 1
         ELSE IF (CODE .NE. PLUS) THEN
            CALL QBAD$(F, CARD(1:I))
         END IF
         PLAIN = .FALSE.
   20 CONTINUE
   30 IF (PLAIN .AND. FIGURES .GE. F(DIGITS)) THEN
         CALL QSHFT$(ACC, F(DIGITS) - FIGURES)
         ACC(PLACES) = F(SCALE)
      END IF
      CALL QTRIM$(ACC, ACC(LIMBS))
      END
