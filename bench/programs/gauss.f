C     SOLVES 80 EQUATIONS BY GAUSSIAN ELIMINATION WITH PARTIAL PIVOTING,
C     AGAIN AND AGAIN. EVERY UNKNOWN SHOULD BE 1.
      PROGRAM GAUSS
      PARAMETER (N = 80)
      DIMENSION A(N, N + 1)
      WORST = 0.
      DO 20 NTH = 1, 120
         CALL FILL(A, N, NTH)
         CALL SOLVE(A, N)
         DO 10 I = 1, N
            WORST = MAX(WORST, ABS(A(I, N + 1) - 1.))
   10    CONTINUE
   20 CONTINUE
      IF (WORST .LT. .001) PRINT *, 'RIGHT'
      END

C     THE LARGEST OF EACH ROW IS OFF THE DIAGONAL, SO ROWS MUST CHANGE.
      SUBROUTINE FILL(A, N, ISEED)
      DIMENSION A(N, N + 1)
      K = ISEED
      DO 20 I = 1, N
         SUM = 0.
         DO 10 J = 1, N
            K = MOD(K * 421 + 1663, 7875)
            A(I, J) = K / 7875. - .5
            IF (I + J .EQ. N + 1) A(I, J) = N
            SUM = SUM + A(I, J)
   10    CONTINUE
         A(I, N + 1) = SUM
   20 CONTINUE
      END

      SUBROUTINE SOLVE(A, N)
      DIMENSION A(N, N + 1)
      DO 30 K = 1, N - 1
         L = K
         DO 10 I = K + 1, N
            IF (ABS(A(I, K)) .GT. ABS(A(L, K))) L = I
   10    CONTINUE
         DO 20 J = N + 1, K, -1
            HELD = A(L, J)
            A(L, J) = A(K, J)
            A(K, J) = HELD
   20    CONTINUE
         DO 25 J = K + 1, N + 1
            FACTOR = A(K, J) / A(K, K)
            CALL TAKE(N - K, FACTOR, A(K + 1, K), A(K + 1, J))
   25    CONTINUE
   30 CONTINUE
      DO 40 K = N, 1, -1
         A(K, N + 1) = A(K, N + 1) / A(K, K)
         CALL TAKE(K - 1, A(K, N + 1), A(1, K), A(1, N + 1))
   40 CONTINUE
      END

C     TAKES A MULTIPLE OF ONE COLUMN FROM ANOTHER.
      SUBROUTINE TAKE(N, FACTOR, X, Y)
      DIMENSION X(*), Y(*)
      DO 10 I = 1, N
         Y(I) = Y(I) - FACTOR * X(I)
   10 CONTINUE
      END
