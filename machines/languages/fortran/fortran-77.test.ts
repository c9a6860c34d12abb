import { describe } from 'vitest';
import { prints } from './testing/running.ts';

describe('expressions', () => {
  prints(
    'bind and round as the standard says',
    `I = 7; J = -2; K = 3; X = 2
    PRINT *, I / J, MOD(-I, K), -J ** 2, 2 ** K ** 2, J ** (-1), I * -J
    PRINT *, I - K - J, I / K * K, INT(-2.7), NINT(-2.5), ISIGN(K, J - J)
    PRINT 1, I / J * X, I / X, X ** K, X ** J, K ** X, DIM(X, .5), AMAX0(I, K)
    PRINT *, I + J .GT. K .AND. .NOT. X .EQ. 1 .OR. .FALSE. .EQV. .TRUE.
    PRINT *, 1.EQ.I, J - J .EQ. 0, -(J - J) .LT. 0, MIN(I, J, K), MAX1(X, 2.9)
    1 FORMAT (7F7.2); END`,
    `-3 -1 -4 512 0 14 | 6 6 -2 -3 3 | -6.00 3.50 8.00 0.25 9.00 1.50 7.00 | T | F T F -2 2`,
  );

  prints(
    'mix double precision and complex numbers with the others',
    `DOUBLE PRECISION D; COMPLEX Z, W; REAL*8 E
    D = 1; D = D / 3; E = DPROD(4097., 4097.); Z = (1, 2); W = Z * CONJG(Z) + 1
    PRINT '(F20.17, F11.1, F20.16)', D, E, SQRT(6 * D)
    PRINT '(8F6.1)', W, Z ** 2, CMPLX(3, 4) / Z, ABS(Z + (2., 2.)), AIMAG(-Z)
    I = Z * 2.6; PRINT *, I, W .EQ. 6, Z .NE. (1., 2.); END`,
    `0.33333333333333333 16785409.0 1.4142135623730950 |
    6.0 0.0 -3.0 4.0 2.2 -0.4 5.0 -2.0 | 2 T F`,
  );

  prints(
    'are worked out exactly for PARAMETER',
    `DOUBLE PRECISION THIRD; COMPLEX Z; LOGICAL L; CHARACTER*(*) C
    PARAMETER (N = 2 ** 3 + 1, THIRD = 1D0 / 3, M = 7.9 * 2, L = N .LT. 9.5)
    PARAMETER (Z = (0., 1.) ** 2 / 2, C = 'AB' // 'CD'); REAL A(N / 2:N)
    PRINT '(2I3, F20.17, L2, 2F5.1, 1X, A)', N, M, THIRD, L, Z, C(2:); END`,
    '9 15 0.33333333333333333 T -0.5 0.0 BCD',
  );

  prints(
    'evaluate the arguments of a statement function once, in its own types',
    `CHARACTER*3 TAG, T; SQ(X) = X * X; IHALF(X) = SQ(X) / 2; TAG(T) = T(2:) // '*'
    X = 10; PRINT '(F5.1, I3, 1X, A, F5.1)', SQ(BUMP()), IHALF(3.), TAG('ABCD'), X
    PRINT '(F5.1)', BUMP(); END
    FUNCTION BUMP(); SAVE COUNT; DATA COUNT /2./; COUNT = COUNT + 1; BUMP = COUNT; END`,
    '9.0 4 BC* 10.0 | 4.0',
  );
});

describe('control', () => {
  prints(
    'counts a DO before it starts',
    `N = 3; K = 0; DO 1 I = 1, N; N = 9; 1 K = K + I; PRINT *, I, K
    DO 2 I = 5, 1; 2 K = -1; PRINT *, I, K
    DO 3 I = 10, I, -2; 3 K = K + 1; PRINT *, I, K
    J = 3; DO 4 I = 1, 10, J; J = 1; 4 K = K + 1; PRINT *, I, K
    DO 5 X = 1, 0, -.25; 5 K = K + 1; PRINT *, K; END`,
    '4 6 | 5 6 | 4 9 | 13 13 | 18',
  );

  prints(
    'lets loops share an end, and be left and rejoined',
    `K = 0; DO 1 I = 1, 3; IF (I .EQ. 2) GO TO 1; DO 1 J = 1, 4
    IF (J .EQ. 3) GO TO 1; K = K + 1; 1 CONTINUE; PRINT *, K
    DO 3 I = 1, 3; GO TO 4; 2 K = K + 1; 3 CONTINUE; PRINT *, K; GO TO 6
    4 DO 5 J = 1, I; 5 K = K + 100; GO TO 2
    6 DO WHILE (K .GT. 100); K = K / 2; IF (K .GT. 200) CYCLE
    DO J = 1, 9; IF (J * 50 .GT. K) EXIT; END DO; PRINT *, K, J; END DO; END`,
    '6 | 609 | 152 4 | 76 2',
  );

  prints(
    'takes every kind of branch',
    `DO 9 I = -1, 1; IF (I) 1, 2, 3; 1 J = 1; GO TO 4; 2 J = 2; GO TO 4; 3 J = 3
    4 ASSIGN 7 TO L; GO TO (5, 6), J; ASSIGN 8 TO L; GO TO L
    5 J = 10; 6 J = J * 2; GO TO L, (7, 8); 7 J = -J
    8 IF (J .LT. -5) THEN; K = 1; ELSE IF (J .LT. 0) THEN; K = 2; ELSE; K = 3; END IF
    ASSIGN 10 TO M; 9 PRINT M, J, K; 10 FORMAT (2I4); END`,
    '-20 1 | -4 2 | 3 3',
  );
});

describe('storage', () => {
  prints(
    'lies in columns, and is shared by COMMON and EQUIVALENCE',
    `INTEGER A(0:1, -1:1), B(6), C(3), H(2); DOUBLE PRECISION D; COMMON /K/ D, I, J
    EQUIVALENCE (A, B), (C(2), J); DATA ((A(M, N), N = -1, 1), M = 0, 1) /1, 2, 3, 3*7/
    DATA H /2*5/; C(3) = 9; PRINT *, B; PRINT *, C, H; CALL S; END
    SUBROUTINE S; COMMON /K/ M(5); PRINT *, M(5); END
    BLOCK DATA; COMMON /K/ L(4); DATA L(3), L(4) /30, 40/; END`,
    '1 7 2 7 3 7 | 30 40 9 5 5 | 9',
  );

  prints(
    'takes its shape from the arguments at entry',
    `INTEGER A(24); DO 1 I = 1, 24; 1 A(I) = I; N = 3; CALL S(A, N, 2); CALL T(A(5), 2); END
    SUBROUTINE S(B, N, L); INTEGER B(N, L:L + 1, *), C(N); N = 1
    PRINT *, B(2, 3, 1), B(1, 2, 4); RETURN; ENTRY T(C, N); PRINT *, C; END`,
    '5 19 | 5 6',
  );
});

describe('procedures', () => {
  prints(
    'pass routines, copy expressions, and return by other ways',
    `EXTERNAL TWICE; INTRINSIC ABS, SQRT; I = 1; CALL SET(I); CALL SET((I)); CALL SET(5)
    PRINT '(I2, 3F5.1)', I, AT(TWICE, 4.), AT(ABS, -3.), AT(SQRT, 4.)
    DO 3 K = 0, 3; J = 0; CALL PICK(*1, K, &2); GO TO 3; 1 J = 10; 2 J = J + 1; 3 PRINT *, J
    PRINT '(I2, F5.1)', ITWO(), HALF(3.); END
    SUBROUTINE SET(N); N = N + 1; END; FUNCTION AT(F, X); AT = F(X); END
    FUNCTION TWICE(X); TWICE = 2 * X; END; SUBROUTINE PICK(*, K, *); RETURN K; END
    FUNCTION ITWO(); ITWO = 2; RETURN; ENTRY HALF(X); HALF = X / 2; END`,
    '2 8.0 3.0 2.0 | 0 | 11 | 1 | 0 | 2 1.5',
  );
});

describe('characters', () => {
  prints(
    'are cut, filled, joined and found',
    `CHARACTER A*9, B*4, T(3)*5, U*15; EQUIVALENCE (T, U); DATA U /'ONE  TWO  THREE'/
    A = 'AB'; B = 'LONGER'; I = 2; PRINT *, '[', A(:3), B, ']', T(I)(I:), LEN(A // B)
    A = T(3) // B(I:I + 1); A = A(6:7) // A; T(I)(4:) = '!?*'; PRINT *, A, '.', U
    PRINT *, INDEX(U, 'E T'), INDEX(U, 'TW'), INDEX(A, 'ON'), INDEX(B, A); END`,
    '[AB LONG]WO 13 | ONTHREEON.ONE TWO!?THREE | 0 6 1 0',
  );

  prints(
    "are in ASCII's order",
    `CHARACTER C, D*3; K = 0; DO 1 I = 32, 95; C = CHAR(I)
    IF (ICHAR(C) .EQ. I .AND. (I .EQ. 32 .OR. C .GT. D)) K = K + 1; 1 D = C
    C = '9'; D = '9'; I = 97; PRINT *, K, C .LT. 'A', C .EQ. D, LGT(D, '9 !'), CHAR(I); END`,
    '64 T T F A',
  );

  prints(
    'keep their lengths through calls',
    `CHARACTER*6 ECHO, T(2)*3; DATA T /'ABC', 'DEF'/; CALL SHOW('HI'); CALL SHOW(T(2)(2:))
    CALL SHOW(ECHO(T(1)) // '.'); CALL PAIRS(T); CALL WORDS('SIX   AND'); END
    SUBROUTINE SHOW(S); CHARACTER*(*) S; PRINT *, LEN(S), '<' // S // '>'; END
    SUBROUTINE PAIRS(P); CHARACTER*2 P(3); PRINT *, P(2); END
    SUBROUTINE WORDS(M); DIMENSION M(1); PRINT '(1X, A3, I2)', M(2), M(3); END
    CHARACTER*(*) FUNCTION ECHO(S); CHARACTER*(*) S; ECHO = S // '-' // S; END`,
    '2 <HI> | 2 <EF> | 7 <ABC-AB.> | CD | AND 0',
  );
});

describe('transfers', () => {
  prints(
    'stop a list where the data end',
    `INTEGER A(9); CHARACTER*8 LINE(2); READ (5, '(I2)', IOSTAT=K) N; PRINT *, K .GT. 0
    READ (5, *, END=1) (A(I), I = 1, 9); STOP; 1 WRITE (LINE, '(2I4)') (A(J), J = 1, I - 1)
    READ (LINE(2), '(I4)') N; PRINT *, I, LINE(1), N; END`,
    'T | 4 10 20 30',
    { data: 'XX\n10 20\n30' },
  );
});
