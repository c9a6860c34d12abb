import { describe, expect, it } from 'vitest';
import { pick, seededRandom } from '../../testing/mutation.ts';
import { compileFortran } from './compiler.ts';
import { isFortran, splitData } from './recognise.ts';
import { complaints, deck } from './testing/deck.ts';

const EVERYTHING = deck(`
  PROGRAM ALL; IMPLICIT DOUBLE PRECISION (D), LOGICAL (L); PARAMETER (N = 4, P = 2.5 ** 2)
  PARAMETER M = N + 1; CHARACTER*8 C, T(N)*3, CF; COMPLEX Z; REAL A(0:N, 2), B(10) /10*1./
  COMMON /K/ I, J, V(3) // W; EQUIVALENCE (V(2), Y), (C(2:), T(1)); NAMELIST /G/ A, C, I
  EXTERNAL F; INTRINSIC SIN; SAVE; DEFINE HALF(K) = FLD(0, 18, B(K)); SQ(X) = X * X
  DATA (A(K, 1), K = 0, N) /M*P/, J /O777/, Y /4HWORD/; DATA T /N*'AB'/, Z /(1., -2.)/
  DO 20 K = 1, N, 2; IF (K - 2) 10, 20, 10; 10 HALF(K) = AND(J, 7); 20 D = SQ(A(K, 2)) ** K
  IF (L .AND. .NOT. C .LT. 'X') THEN; C(2:I) = T(1) // CF(C) // CHAR(I); ELSE IF (Z .EQ. 1) THEN
  DO WHILE (I .LT. 3); I = MAX(I, J, LEN(C)); EXIT; END DO; ELSE; ASSIGN 30 TO K; END IF
  GO TO K, (30); 30 GO TO (30, 40), I; 40 CALL S(A, N, $30, F, SIN, 'TEXT', *40)
  READ (5, 50, END=40, IOSTAT=I) (B(K), K = 1, N), C; WRITE (C, '(I5)') I; WRITE (6, G)
  50 FORMAT (1P, 4(F10.3, 2X), 5HHELLO, 'IT''S', /, A); ENCODE (12, 50, B) X; PRINT *, Z, A
  OPEN (9, ACCESS='DIRECT', RECL=8); WRITE (9, REC=1) D; INQUIRE (9, NAME=C, OPENED=L)
  REWIND 9; PAUSE 7; STOP 'DONE'; END
  SUBROUTINE S(A, N, $, F, G, T, $); REAL A(N, *); CHARACTER*(*) T; A(1, 2) = F(G(1.)); RETURN 3
  ENTRY E(T); T = T // T; END
  CHARACTER*8 FUNCTION CF(C); CHARACTER*(*) C; CF = C; END
  BLOCK DATA; COMMON /Q/ R(2); DATA R /1., 2./; END`);

const WORDS = EVERYTHING.join(' ').match(/[A-Z]+|\d+|\S/g);
const EXTREMES = ['0', '-1', '34359738367', '1E38', '*', '()', '\t', '\0', '😀', '"', '9H', ':'];

function damaged(random, lines) {
  const copy = [...lines];
  for (let count = 1 + random(3); count > 0; count--) {
    const index = random(copy.length);
    const parts = copy[index].match(/ +|[A-Z]+|\d+|[^]/g) ?? [];
    const stranger = pick(random, random(4) ? WORDS : EXTREMES);
    parts.splice(random(parts.length), random(2), ...(random(4) ? [stranger] : []));
    if (random(5)) copy[index] = parts.join('');
    else copy.splice(index, random(2), ...(random(2) ? [pick(random, lines)] : []));
  }
  return copy;
}

describe('a hostile source', () => {
  it('is made from a sound one', () => expect(complaints(EVERYTHING)).toEqual([]));

  it('gets diagnostics that lie within it, however it is damaged', () => {
    for (let seed = 0; seed < 300; seed++) {
      const lines = damaged(seededRandom(seed), EVERYTHING);
      const options = { standard: seed % 2 ? 66 : 77, isChecked: seed % 3 === 0 };
      const { procedures, diagnostics } = compileFortran(lines, options);
      const isRefused = diagnostics.some(({ severity }) => severity === 'error');
      expect(procedures.length === 0, `seed ${seed}`).toBe(isRefused);
      for (const { line, column } of diagnostics)
        expect(line <= lines.length && column >= 1 && column <= 80, `seed ${seed}`).toBe(true);
      expect(splitData(lines).data).toBeLessThanOrEqual(lines.length);
    }
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `F${n + 1}(X) = F${n}(X) + F${n}(X)`);
  const joining = Array.from({ length: 40 }, (_, n) => `PARAMETER C${n + 1} = C${n} // C${n}`);
  it.each([
    ['parentheses', deck(`X = ${'('.repeat(20_000)}1${')'.repeat(20_000)}`), /nested over 64/],
    ['signs', deck(`X = ${'-'.repeat(50_000)}1`), /nested over 64/],
    ['powers', deck(`X = ${'2**'.repeat(20_000)}2`), /nested over 64/],
    ['a sum', deck(`X = ${'A+'.repeat(30_000)}1`), /operations deep/],
    ['logical IFs', deck(`${'IF(.TRUE.)'.repeat(5000)}STOP`), /nested over 64/],
    ['implied DOs', deck(`PRINT *, ${'('.repeat(5000)}X${',I=1,2)'.repeat(5000)}`), /nested/],
    ['loops', deck('DO I = 1, 2; '.repeat(5000) + 'END'), /nested over 64/],
    ['continuations', deck(`X = ${'1'.repeat(70_000)}`), /at most 1000 lines/],
    ['dimensions', deck('REAL A(99999, 99999, 99999); A(1, 1, 1) = 0'), /larger than/],
    ['a repeat count', deck('DATA X /34359738367*0./'), /more values/],
    ['a loop in DATA', deck('DATA ((X, I = 1, 0), J = 1, 34359738367) /0./'), /expands/],
    ['statement functions', deck(['F0(X) = X', ...doubling].join('\n')), /expands/],
    ['constant text', deck(["PARAMETER C0 = 'AB'", ...joining].join('\n')), /expands/],
    ['a constant power', deck('PARAMETER (X = 1.5 ** 1000000000)'), /must be a constant/],
    ['mistakes', deck('X = ); '.repeat(5000) + 'END'), /over 100 errors/],
  ])('with too much in %s is refused in words', (_, lines, expected) => {
    expect(complaints(lines).join('\n')).toMatch(expected);
  });

  it('cannot include itself, or ever more', () => {
    const source = deck('INCLUDE A; END');
    expect(complaints(source, { include: () => deck('INCLUDE A') })[0]).toMatch(/includes itself/);
    const twice = (name) => (name.length > 40 ? [] : deck(`INCLUDE ${name}A; INCLUDE ${name}B`));
    expect(complaints(source, { include: twice })[0]).toMatch(/expands/);
  });

  it('is not taken for FORTRAN if it is one endless line', () => {
    expect(isFortran([' '.repeat(1_000_000), 'A('.repeat(500_000)])).toBe(false);
  });
});
