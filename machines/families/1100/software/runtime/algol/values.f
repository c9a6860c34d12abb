C     Odd jobs that compiled code leaves to the library.

C     Gives entier(X + 0.5).
      INTEGER FUNCTION AWHOL$(X)
      DOUBLE PRECISION X
      AWHOL$ = IDNINT(X)
      IF (X - AWHOL$ .EQ. 0.5D0) AWHOL$ = AWHOL$ + 1
      END

C     Ends the run with that CAUSE unless an actual parameter suits its
C     formal's KIND and TYPE. Integer and real suit each other unless
C     STRICT, and any type suits a procedure that has none.
      SUBROUTINE ACHEK$(ACTUAL, KIND, TYPE, STRICT, CAUSE)
      IMPLICIT INTEGER (A-Z)
      LOGICAL STRICT
      PARAMETER (SCALAR = 4, PROCEDURE = 5, REALS = 2)
      SHAPE = FLD(18, 18, ACTUAL)
      GIVEN = MAX(WORD$(SHAPE), SCALAR)
      IF (KIND .EQ. SCALAR .AND. GIVEN .EQ. PROCEDURE) THEN
         IF (WORD$(SHAPE + 3) .EQ. 0) GIVEN = SCALAR
      END IF
      OWN = WORD$(SHAPE + 1)
      IF (GIVEN .NE. KIND) CALL FAULT$(CAUSE)
      IF (TYPE .EQ. 0 .OR. TYPE .EQ. OWN) RETURN
      IF (STRICT .OR. OWN .EQ. 0 .OR. MAX(OWN, TYPE) .GT. REALS)
     &   CALL FAULT$(CAUSE)
      END

      FUNCTION ALENG$(LENGTH)
      INTEGER ALENG$
      ALENG$ = LENGTH
      END
