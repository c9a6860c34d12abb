C     A MIX IN THE MANNER OF THE WHETSTONE BENCHMARK: REAL ARITHMETIC,
C     ARRAYS, BRANCHES, INTEGERS, CALLS AND THE STANDARD FUNCTIONS.
C     EACH PART KEEPS SOMETHING UNCHANGED, WHICH IS CHECKED AT THE END.
      PROGRAM MIX
      DIMENSION POINT(4)
      LOGICAL RIGHT
      DATA POINT /.6, .8, .8, -.6/
      RIGHT = .TRUE.
      DO 70 NTH = 1, 4000
         X = .6
         Y = .8
         DO 10 I = 1, 120
            TURNED = .28 * X - .96 * Y
            Y = .96 * X + .28 * Y
            X = TURNED
   10    CONTINUE
         POINT(1) = X
         POINT(2) = Y
         DO 20 I = 1, 14
            CALL MIRROR(POINT)
   20    CONTINUE
         K = 0
         DO 30 I = 1, 300
            IF (K .EQ. 2) THEN
               K = 0
            ELSE
               K = K + 1
            END IF
   30    CONTINUE
         DO 40 I = 1, 200
            K = K + (I * (I + 1)) / I - I - 1
   40    CONTINUE
         Z = 2.
         DO 50 I = 1, 600
            CALL MEAN(Z, 2., Z)
   50    CONTINUE
         ANGLE = .5
         SIZE = .75
         DO 60 I = 1, 40
            ANGLE = ATAN(SIN(ANGLE) / COS(ANGLE))
            SIZE = SQRT(EXP(2. * ALOG(SIZE)))
   60    CONTINUE
         ERROR = ABS(POINT(1)**2 + POINT(2)**2 - 1.) + ABS(Z - 2.)
     +      + ABS(ANGLE - .5) + ABS(SIZE - .75)
         RIGHT = RIGHT .AND. K .EQ. 0 .AND. ERROR .LT. .001
   70 CONTINUE
      IF (RIGHT) PRINT *, 'RIGHT'
      END

C     REFLECTS THE FIRST PAIR, SIX TIMES, IN THE LINE THAT THE SECOND
C     IS NORMAL TO.
      SUBROUTINE MIRROR(P)
      DIMENSION P(4)
      DO 10 I = 1, 6
         TWICE = 2. * (P(1) * P(3) + P(2) * P(4))
         P(1) = P(1) - TWICE * P(3)
         P(2) = P(2) - TWICE * P(4)
   10 CONTINUE
      END

      SUBROUTINE MEAN(A, B, RESULT)
      RESULT = 2. * A * B / (A + B)
      END
