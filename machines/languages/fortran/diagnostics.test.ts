import { describe, expect, it } from 'vitest';
import { complaints, deck } from './testing/deck.ts';

describe('one mistake gets one message, at its place', () => {
  it.each([
    ['X = (A + B; END', '1:11 this "(" is never closed'],
    ['X = A + B); END', '1:16 this ")" has no "(" to match it'],
    ['X = A +; END', '1:14 the statement ends where a value is needed'],
    ['X = 2 Y; END', '1:13 the statement should end here, before "Y"'],
    ["PRINT *, 'HELLO; END", '1:16 this text has no closing quotation mark'],
    ['CALL S(90HAB); END', '1:14 this Hollerith constant does not have 90 characters'],
    ['A + B = C; END', '1:7 only a variable or an array element can stand to the left of "="'],
    ['IF (A .GTE. B) STOP; END', '1:13 .GTE. is not an operator'],
    ['IF (A = B) STOP; END', '1:13 a comparison is written .EQ., not "="'],
    ['IF (I) STOP; END', '1:11 a LOGICAL value is needed here, but this is INTEGER'],
    ['IF (I) 1, 1; 1 END', '1:14 an arithmetic IF has three labels'],
    ['IF I .GT. 1 THEN; ELSE; END IF; END', '1:7 the condition of an IF goes in parentheses'],
    ['IF (I .GT. 1); J = 1; END IF; END', '1:20 the statement ends where a statement or THEN'],
    ['IF (I .GT. 1) THEN J = 1; END IF; END', '1:21 THEN must end its line'],
    ['IF (I .GT.) THEN; ELSE; END IF; END', '1:17 a value is needed here, not ")"'],
    ['IF (I .GT. 1) DO 1 J = 1, 2; 1 END', '1:21 DO cannot be the statement of a logical IF'],
    ['IF (I .GT. 1) THEN; END', '1:7 this IF has no END IF'],
    ['ELSE; END IF; END', '1:7 this ELSE has no IF (...) THEN before it'],
    ['DO I = 1; END DO; END', '2:7 this END DO has no DO'],
    ['DO 1 I = 1, 2; DO 2 J = 1, 2; 1 CONTINUE; 2 CONTINUE; END', '2:7 this DO begins inside'],
    ['DO 9 I = 1, 2; GO TO 9; END', '1:10 no statement in this program unit has the label 9'],
    ['1 X = 1; DO 1 I = 1, 2; END', '2:10 statement 1 must come after its DO'],
    ['DO 1 I = 1, 2, 0; 1 CONTINUE; END', '1:22 the step of a loop cannot be 0'],
    ['1 X = 1; 1 Y = 2; END', '2:1 the label 1 is on line 1 too'],
    ['GO TO 1; 1 FORMAT (I5); END', '1:13 statement 1 is a FORMAT, so control cannot go to it'],
    ['1 PRINT 1; END', '1:13 statement 1 is not a FORMAT'],
    ['PRINT 1; 1 FORMAT (F10); END', '2:15 F needs a point and a number of digits'],
    ['1 FORMAT (4HHELLOW, I5); END', '1:21 O needs a width'],
    ["PRINT '(I5, Q)', I; END", '1:13 "Q" has no meaning in a format'],
    [
      'DIMENSON A(5); A(1) = 1; X = A(2); END',
      '1:7 this is not a FORTRAN statement; is it meant to be DIMENSION?',
    ],
    ['X = 1; A(I) = 1; A(2) = A(3); END', '2:7 A has subscripts here, but no DIMENSION'],
    ['A(I) = 1; A(2) = 3; END', '2:7 A has no DIMENSION, so line 1 made it a statement function'],
    ['REAL A(5); X = A; Y = A; END', '2:11 A is an array, and needs subscripts here'],
    ['REAL A(5); X = A(1, 2); END', '2:11 A has 1 dimension, but 2 subscripts here'],
    ['REAL A(N); A(1) = 1; PRINT *, A; END', '1:14 the size of A must be constant'],
    ['REAL A(5, B(3); A(1, 1) = B(1); END', '1:13 this "(" is never closed'],
    ['REAL A(1000, 1000); A(1, 1) = 1; END', '1:12 A is larger than the whole of storage'],
    ['REAL A; INTEGER A; END', '2:15 A has been declared REAL already'],
    ['COMPLEX*16 Z; Z = 1; END', '1:14 there is no double precision COMPLEX'],
    ['IMPLICIT NONE; X = 1; X = X + 1; END', '2:7 X has no type, and IMPLICIT NONE is in force'],
    ['PARAMETER (N = 3); N = 4; END', '2:7 N is a PARAMETER constant, and cannot be given a value'],
    ['PARAMETER (N = M); REAL A(N); A(1) = N; END', '1:22 the value of N must be a constant'],
    ["PARAMETER (P = C); CHARACTER C; C = 'A'; END", '1:22 the value of P must be a constant'],
    ['I = 34359738368; END', '1:11 an INTEGER can be at most 34359738367'],
    ['X = 1.8E38; END', '1:11 a REAL can be at most'],
    ['X = .TRUE.; END', '1:11 a number is needed here, but this is LOGICAL'],
    ['CHARACTER C; C = 5; END', '2:11 CHARACTER text is needed here, but this is INTEGER'],
    ["CHARACTER*4 C; C(2:5) = 'A'; END", '2:7 this substring lies outside C'],
    ['X = SQRT(1.0, 2.0); END', '1:11 SQRT takes 1 argument, not 2'],
    ['I = IABS(1.5); END', '1:11 IABS cannot take an argument that is REAL'],
    ['I = FLD(30, 7, J); END', '1:11 this field does not lie within a word'],
    ['DATA I /1, 2/; END', '1:18 there are more values here than variables'],
    ['DATA I /J/; END', '1:15 J is not a constant'],
    ['DATA I /O18/; END', '1:15 an octal constant has no digit 8 or 9'],
    ['REAL A(3); DATA (A(I), I = 1, 4) /4*0./; END', '2:13 this element lies outside its array'],
    ['COMMON A /B/ C; EQUIVALENCE (A, C); END', '2:23 A and C are in different COMMON blocks'],
    [
      'REAL B(2); COMMON A; EQUIVALENCE (A, B(2)); END',
      '3:23 this would put the start of B before',
    ],
    ['READ (5, *) X + 1; END', '1:21 a variable is needed here'],
    ['READ (5, *, EOF=1) X; 1 END', '1:19 EOF= is not known in this statement'],
    ['WRITE (6, X) I; END', '1:17 a format is needed here'],

    ['SUBROUTINE S; CALL S; END', '2:12 S cannot call itself'],
    ['FUNCTION F(X); F = F(X - 1); END', '2:11 F cannot call itself'],
    ['X = 1; SUBROUTINE S; END', '2:7 SUBROUTINE begins a new program unit'],
    ['X = 1; END; Y = 1; END', '3:7 this follows an END, so it begins a second main program'],
    [
      'X = 1; END; SUBRUTINE S(A); A = 1; END',
      '3:7 this is not a FORTRAN statement; is it meant to be SUBROUTINE?',
    ],
    ['DEFINE F(I) = F(I) + 1; J = F(1); K = F(2); END', '1:21 F is defined in terms of itself'],
    ['INCLUDE SIZES; REAL A(N); A(1) = N; END', '1:7 there is no SIZES to include'],
  ])('%s', (source, expected) => {
    const errors = complaints(deck(source)).filter((each) => !/^\S+ \?/.test(each));
    expect(errors.map((each) => each.slice(0, expected.length))).toEqual([expected]);
  });
});

describe('warnings', () => {
  it.each([
    [
      'CALL S(1); END; SUBROUTINE S(A, B); END',
      '1:12 ?S has 2 arguments on line 3, but is given 1',
    ],
    ['X = TAN(1.); END; FUNCTION TAN(X); END', '1:11 ?this is the standard TAN'],
    ['X = 1', '1:7 ?an END should follow this last statement'],
    ['DO 10 I = 1.5; 10 END', '1:7 ?this gives a value to DO10I; a DO loop needs a comma'],
    ['DO 1 I = 1, 5; 1 I = 5; END', '2:7 ?changing I does not change how often the DO'],
    ['GO TO 1; DO 2 I = 1, 5; 1 X = I; 2 CONTINUE; END', '1:13 ?this jumps into the DO loop'],
    ['REAL A(5); A(6) = 1; END', '2:9 ?this subscript is outside the bounds of A'],
    ["I = 'TOO LONG'; END", '1:11 ?only the first 6 characters of this text fit'],
    ['REAL A(3); DATA A /1., 2./; END', '2:12 ?the values run out before A is filled'],
    ["PRINT *, '{'; END", '1:16 ?the machine has no character "{"'],
    [
      'X = F(1); END; INTEGER FUNCTION F(I); END',
      '1:11 ?F is a function of type INTEGER on line 3',
    ],
  ])('%s', (source, expected) => {
    expect(complaints(deck(source)).map((each) => each.slice(0, expected.length))).toEqual([
      expected,
    ]);
  });
});

describe('the form of cards', () => {
  it('reports several mistakes, each on its own card of a continued statement', () => {
    const found = complaints(deck('X = 1 +; &  * 2; GO TO 7; Y = 1; Z = Y(1); END'));
    expect(found.map((each) => each.split(' ')[0])).toEqual(['2:9', '3:13', '5:11']);
  });

  it('blames a statement that starts too far left once, and still understands it', () => {
    expect(complaints(['      I = 1', ' 10 J = 2', '      GO TO 10', '      END'])).toEqual([
      '2:5 a statement starts in column 7; columns 1-5 are for a label',
    ]);
  });

  it('warns of a statement that column 1 turns into a comment', () => {
    expect(complaints(['CALL S(1)', 'CALLED ONCE', '      END'])).toEqual([
      '1:1 ?the C in column 1 makes this a comment',
    ]);
  });

  it('says when column 6 or column 72 is the cause', () => {
    expect(complaints(['      I = 1', '     STOP', '      END'])[0]).toMatch(/^2:7 .*column 6/);
    const long = `      PRINT *, '${'WORD '.repeat(14)}'`;
    expect(complaints([long, '      END'])[0]).toMatch(/^1:16 .*closing.*past column 72/);
  });

  it("gives an included line's place along with the INCLUDE's", () => {
    const include = () => deck('REAL A; REAL B(');
    expect(complaints(deck("I = 1; INCLUDE 'sizes.inc'; END"), { include })).toEqual([
      '2:7 the statement ends where a value is needed (in sizes.inc, line 2)',
    ]);
  });

  it.each([
    'program hello\n  print *, "Hello"\nend program hello',
    '      program p\n      integer :: i\n      i = 1\n      end',
    'module m\ncontains\nsubroutine s\nend subroutine\nend module',
    '      x = 1 + &\n        2\n      end',
  ])('says once that free form is not taken', (source) => {
    expect(complaints(source.split('\n'))).toEqual([expect.stringMatching(/free-form Fortran 90/)]);
  });

  it('refuses a source with no statements', () => {
    expect(complaints(['C     NOTHING', ''])).toEqual(['1:1 there are no FORTRAN statements here']);
  });
});
