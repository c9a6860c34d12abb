C     The values of numeric fields.

C     X becomes the value of the field.
      SUBROUTINE QGET$(F, X)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*), X(SPOILT:*)
      IF (F(CODING) .EQ. KEPT) THEN
         CALL QCOPY$(F(CODING + 1), X)
         RETURN
      END IF
      X(SPOILT) = 0
      X(PLACES) = F(SCALE)
      X(MINUS) = 0
      X(2) = 0
      IF (F(CODING) .LT. NATURAL) THEN
         CALL QCHRS$(F, X)
      ELSE
         AT = F(ORIGIN) + F(SKIP) / 6
         FIRST = WORD$(AT)
         IF (FIRST .LT. 0) X(MINUS) = 1
         X(1) = ABS(FIRST)
         IF (F(LENGTH) .GT. 6) THEN
            IF (WORD$(AT + 1) .LT. 0) X(MINUS) = 1
            X(2) = MOD(X(1), BASE)
            X(1) = MOD(ABS(WORD$(AT + 1)), BASE)
         ELSE IF (X(1) .GE. BASE) THEN
            X(2) = X(1) / BASE
            X(1) = MOD(X(1), BASE)
         END IF
      END IF
      X(LIMBS) = 2
      IF (X(2) .EQ. 0) X(LIMBS) = 1
      IF (X(2) + X(1) .EQ. 0) CALL QTRIM$(X, 0)
      IF (F(SCALE) .LT. 0) CALL QSHFT$(X, 0)
      END

C     Puts the last 18 digits of a field of characters in X, and its
C     sign. Ends the run if they are no number.
      SUBROUTINE QCHRS$(F, X)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*), X(SPOILT:*)
      COUNT = F(LENGTH)
      END = 6 * F(ORIGIN) + F(SKIP) + COUNT
      IF (F(CODING) .NE. UNSIGNED) THEN
         IF (F(CODING) .GE. SIGNLAST) COUNT = COUNT - 1
         IF (F(CODING) .EQ. SIGNLAST) END = END - 1
         AT = QSGAT$(F)
         CODE = UGETC$(AT)
         X(MINUS) = QBARE$(F)
      END IF
      X(1) = QDIGS$(END - MIN(COUNT, 9), MIN(COUNT, 9))
      IF (COUNT .GT. 9)
     &   X(2) = QDIGS$(END - MIN(COUNT, 18), MIN(COUNT - 9, 9))
      IF (F(CODING) .NE. UNSIGNED) CALL UPUTC$(AT, CODE)
      IF (MIN(X(1), X(2), X(MINUS)) .LT. 0) CALL QBAD$(F, F)
      END

C     Ends the run, since the text that field F was to have is no number.
      SUBROUTINE QBAD$(F, TEXT)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*), TEXT(*)
      CALL QSAY$('BAD DIGIT IN ')
      CALL QSAY$(WORD$(F(MORE)))
      CALL QSAY$(': ''')
      CALL QSAY$(TEXT)
      CALL QDIE$(''' IS NOT A NUMBER')
      END

C     The place of a signed field's sign.
      FUNCTION QSGAT$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*)
      QSGAT$ = 6 * F(ORIGIN) + F(SKIP)
      IF (F(CODING) .EQ. TRAILING .OR. F(CODING) .EQ. SIGNLAST)
     &   QSGAT$ = QSGAT$ + F(LENGTH) - 1
      END

C     Gives 1 for a minus sign, 0 for a plus and -1 for what is no sign.
C     A sign that is punched over a digit is taken off it.
      FUNCTION QBARE$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*)
      AT = QSGAT$(F)
      CODE = UGETC$(AT)
      QBARE$ = -1
      IF (F(CODING) .GE. SIGNLAST) THEN
         IF (CODE .EQ. HYPHEN) QBARE$ = 1
         IF (CODE .EQ. PLUS .OR. CODE .EQ. BLANK) QBARE$ = 0
      ELSE
         PUNCH = CDIGT$(CODE)
         IF (PUNCH .LT. 0) RETURN
         QBARE$ = FLD(30, 2, PUNCH)
         IF (CODE .NE. BLANK) CALL UPUTC$(AT, NOUGHT + AND(PUNCH, 15))
      END IF
      END

C     QINT$ for any field: its value without its point, or the nearest
C     that a word can hold.
      FUNCTION QWIDE$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      INCLUDE 'number.fi'
      DIMENSION F(*)
      CALL QGET$(F, ARG)
      QWIDE$ = ARG(1)
      IF (ARG(LIMBS) .GT. 1) QWIDE$ = QWIDE$ + BASE * MIN(ARG(2), 33)
      IF (ARG(MINUS) .NE. 0) QWIDE$ = -QWIDE$
      END

C     Gives 1 if a signed field of characters has only digits and a sign.
      FUNCTION QNUMB$(F)
      IMPLICIT INTEGER (A-Z)
      INCLUDE 'field.fi'
      DIMENSION F(*)
      QNUMB$ = 0
      FIRST = 6 * F(ORIGIN) + F(SKIP)
      SIGNED = QSGAT$(F)
      DO 10 AT = FIRST, FIRST + F(LENGTH) - 1
         CODE = UGETC$(AT)
         IF (AT .NE. SIGNED) THEN
            IF (CODE .LT. NOUGHT .OR. CODE .GT. NOUGHT + 9) RETURN
         ELSE IF (F(CODING) .GE. SIGNLAST) THEN
            IF (CODE .NE. PLUS .AND. CODE .NE. HYPHEN) RETURN
         ELSE
            IF (CODE .EQ. BLANK .OR. CDIGT$(CODE) .LT. 0) RETURN
         END IF
   10 CONTINUE
      QNUMB$ = 1
      END
