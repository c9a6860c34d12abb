import { describe, expect, it } from 'vitest';
import { BOTH_MODELS, runSources } from '../../families/1100/testing/compiled.ts';
import { deck } from './testing/deck.ts';
import { prints } from './testing/running.ts';

describe('FORTRAN V', () => {
  prints(
    'takes and sets fields of a word',
    `DATA K /O123456701234/, M /-O1/; I = 6; N = 9; L = K; J = K; X = 1
    PRINT 1, FLD(6, 9, K), FLD(I, N, K), FLD(0, 1, M), FLD(0, 36, M)
    FLD(0, 6, L) = -1; FLD(I, N, J) = 0; FLD(I, 3, M) = 2; FLD(0, 9, X) = 130
    PRINT 1, L, J, M; PRINT '(2F5.1)', X, FLOAT(FLD(33, 3, K)); 1 FORMAT (4O13); END`,
    `000000000345 000000000345 000000000001 777777777776 |
    763456701234 120006701234 772777777776 | 2.0 4.0`,
  );

  prints(
    'works on whole words of any type',
    `DATA K /O707070/, SIGN /O400000000000/; X = 1
    PRINT 1, AND(K, 63), OR(K, 7), XOR(K, K + 1), COMPL(K), BOOL(X), COMPL(0)
    Y = BOOL(BOOL(X) + 2 ** 27); Z = X + OR(X, 0); PRINT '(2F5.1)', Y, Z
    PRINT 1, ISHFT(K, 3), ISHFT(K, K - K - 6), K .AND. "77, OR(SIGN, 1)
    1 FORMAT (6O13); END`,
    `000000000070 000000707077 000000000001 777777070707 201400000000 777777777777 | 2.0 2.0 |
    000007070700 000000007070 000000000070 400000000001`,
  );

  prints(
    'keeps Hollerith text in numbers',
    `DOUBLE PRECISION D; DIMENSION M(3), FORM(2); LOGICAL L
    DATA M /15HRUNS ON AND ON!/, D /12HTWELVE CHARS/, FORM /'(1X, A', '2, A1)'/
    X = 6H[[[[[[; Y = 6H999999; I = 1H=; L = 'L'
    PRINT '(1X, 3A6, A12)', M, D; PRINT FORM, I, L
    PRINT *, X .EQ. Y, I .EQ. '=', M(1) .NE. 6HRUNS O; IF (X - Y) 1, 2, 1; 1 PRINT *, 1; 2 END`,
    'RUNS ON AND ON! TWELVE CHARS | = L | F T F | 1',
  );

  prints(
    'has PARAMETER, and DEFINE that can be assigned to',
    `PARAMETER N = 3, HALF = 1 / 2, TAU = 6.25; INTEGER TABLE(N)
    DEFINE LEFT(I) = FLD(0, 18, TABLE(I)), LAST = TABLE(N); DEFINE SUM(A, B) = A + B
    DO 1 I = N, 1, -1; LEFT(I) = I; 1 TABLE(I) = TABLE(I) + 5; LAST = LAST + 1
    PRINT *, LEFT(2), TABLE(1), LAST, SUM(N, HALF), INT(SUM(TAU, 1)); END`,
    '2 262149 786438 3 7',
  );

  prints(
    'numbers an alternate return among all the arguments',
    `CALL S(2, $1, $2); 1 PRINT *, 1; CALL S(3, $1, $2); PRINT *, 0; 2 PRINT *, 2; END
    SUBROUTINE S(K, $, $); IF (K .EQ. 2) RETURN 2; RETURN K; END`,
    '1 | 2',
  );

  prints(
    'encodes, decodes, and reads a NAMELIST',
    `DIMENSION BUFFER(4), K(0:2); NAMELIST /IN/ K, N
    ENCODE (12, 1, BUFFER) 12, 34, 56; 1 FORMAT (2I6); DECODE (24, 2, BUFFER) I, J
    2 FORMAT (I12, I6); READ (5, IN); PRINT *, I, J, K, N; END`,
    '1234 56 0 7 8 9',
    { data: ' $IN K(1) = 7, 8, N = 9 $END' },
  );

  prints(
    'decodes a simple variable that a loop changes',
    `K = '000000'; DO 1 I = 1, 3; K = K + 1; DECODE (6, 2, K) J; 1 N = N + J; PRINT *, N
    2 FORMAT (I6); END`,
    '6',
  );

  prints(
    'names functions by their arguments',
    `DOUBLE PRECISION D; D = 2; PRINT '(F19.16, 2F5.1)', ALOG(D), AMAX1(1, 2.5), CBRT(8.); END`,
    '0.6931471805599453 2.5 2.0',
  );

  prints(
    'reaches storage and routines by address',
    `EXTERNAL SHOW; DIMENSION M(2); K = LOC(N); N = 4; WORD$(K) = WORD$(K) + 1
    CALL VIA$(LOC(SHOW), N); CALL SHOW(M(K - LOC(M) + 1)); END
    SUBROUTINE SHOW(I); PRINT *, I; END`,
    '5 | 5',
  );
});

describe('FORTRAN 66', () => {
  const source = 'K = 0; READ 1, N; 1 FORMAT (I3); DO 2 I = 5, 1; 2 K = K + 1; PRINT *, K, N; END';
  prints('runs a DO once, and reads blanks as zeros', source, '1 100', {
    data: '1',
    language: 'fortran66',
  });
  prints('differs from 77 in both', source, '0 1', { data: '1' });

  prints(
    'has the older transfers, and its own functions of newer names',
    `PROGRAM OLD (INPUT, OUTPUT, TAPE5 = INPUT); INTEGER*2 I, J(2) /3, 4/
    READ INPUT TAPE 5, 1, I; WRITE TAPE 9, (J(K), K = 1, 2); REWIND 9; READ TAPE 9, K, L
    WRITE OUTPUT TAPE 6, 1, I, (K, L), LEN(I); 1 FORMAT (I3, 3I4); END
    FUNCTION LEN(N); LEN = -N; END`,
    '12 3 4 -12',
    { data: ' 12', language: 'fortran66' },
  );
});

describe.each(BOTH_MODELS)('on the %s', (id) => {
  const run = (lines, options = {}) => runSources(id, lines.join('\n'), options);

  it.each([
    ['blanks', ['      D O 1 0 I = 1 , 2', ' 1 0  PR INT *, I + 1 0', '      E N D']],
    [
      'tabs and small letters',
      ['\tdo 10 i = 1,\r', '\t1 2 ! two\r', '10\tprint *, i + 10\r', '\tend\r'],
    ],
    ['026 punching', ['      DO 10 I # 1, 2', '   10 PRINT *, %I & 10¤', '      END']],
    [
      'sequence numbers and debugging lines',
      ['      PRINT *, 11', 'D     PRINT *, 0', '     0PRINT *, 1', '     12', '      END'].map(
        (line, index) => `${line.padEnd(72)}TEST00${index}0`,
      ),
    ],
  ])('cards may have %s', (_, lines) => {
    expect(run(lines).lines.map((line) => line.trim())).toEqual(['11', '12']);
  });

  it.each([
    ['DIMENSION A(2, 3); I = 3; A(I, 1) = 0; END', /A\b.*\b3\b|\b3\b.*\bA\b/],
    ["CHARACTER*4 C; I = 5; C(2:I) = 'X'; END", /C\b.*\b5\b|\b5\b.*\bC\b/],
    ['GO TO K; END', /NO LABEL WAS ASSIGNED TO K/],
  ])('a checked run stops at %s', (source, cause) => {
    const { lines, status } = run(deck(source), { isChecked: true });
    expect([...lines, status.reason].join(' ').toUpperCase()).toMatch(cause);
  });

  it('a checked run lets a dummy array of one element be longer', () => {
    const source =
      'DIMENSION K(3); K(3) = 7; CALL S(K); END; SUBROUTINE S(M); DIMENSION M(1); PRINT *, M(3); END';
    expect(run(deck(source), { isChecked: true }).lines.join().trim()).toBe('7');
  });
});
