import { describe, expect, it } from 'vitest';
import { isFortran, splitData } from './recognise.ts';
import { deck } from './testing/deck.ts';

const PROGRAM = deck('READ (5, 10) N; 10 FORMAT (I5); PRINT 10, N; END');

describe('isFortran', () => {
  it.each([
    PROGRAM,
    deck('I = 1; END'),
    deck('GO TO K; END'),
    deck('DIMENSON A(5); PRINT *, A; END'),
    deck('SUBROUTINE S; END'),
    deck("PRINT *, 'NO END'"),
    ['\tprint *, 1\r', '\tend\r'],
    ['      WRITE %6,10¤', '   10 FORMAT %3H HI¤', '      END'],
    [...PROGRAM, ...Array(500).fill('  123  456  789')],
    ['$JOB  WATFIV', ...PROGRAM, '$ENTRY', '    5'],
    ['program p', '  integer :: i', 'end program p'],
  ])('takes %j', (...lines) => expect(isFortran(lines)).toBe(true));

  it.each([
    '',
    '      END',
    '  123  456\n  789  012',
    'SMITH     JOHN\nCOLE      ANN\n      END',
    'START     LA   A0,=5\n          SA   A0,X\n          J    START\n          END  START',
    'X         EQU  5\n          DO   3 , +0\n          END',
    'PROG  START 0\n      USING *,0\n      CALL SUB\n      MVC A,B\n      END PROG',
    "'BEGIN' 'INTEGER' I;\n      I := 1;\n'END'",
    '      begin integer i;\n      i := 1;\n      end',
    '       IDENTIFICATION DIVISION.\n       PROGRAM-ID. P.\n       PROCEDURE DIVISION.\n           STOP RUN.',
    ['@RUN A,B,C', '@FOR,IS MAIN', ...PROGRAM].join('\n'),
  ])('leaves %j', (text) => expect(isFortran(text.split('\n'))).toBe(false));
});

describe('splitData', () => {
  const SUBROUTINE = deck('SUBROUTINE S; END');

  it.each([
    ['nothing', [], 4, 4],
    ['comments and blank lines', ['C     THE END', ''], 6, 6],
    ['numbers', ['    5', '    6'], 4, 4],
    ['a number that reaches column 6', ['123456789'], 4, 4],
    ['a title that looks like a comment', ['CASE ONE', '   12'], 4, 4],
    ['words that begin like a statement', ['      DATA FOR MAY', '   12'], 4, 4],
    ['a card that says END', ['   12', '      END'], 4, 4],
    ['$DATA', ['$DATA', 'CASE ONE'], 4, 5],
    ['*DATA', ['*     DATA', '    5'], 4, 5],
    ['job control', ['/*', '//GO.SYSIN DD *', '    5'], 4, 6],
    ['a subroutine', SUBROUTINE, 6, 6],
    ['a subroutine with a mistake', deck('SUBRUTINE S; X = 1; END'), 7, 7],
    ['a subroutine and numbers', [...SUBROUTINE, '    5'], 6, 6],
    ['a main program and numbers', [...PROGRAM, '    5'], 8, 8],
  ])('after END, %s', (_, rest, source, data) => {
    expect(splitData([...PROGRAM, ...rest])).toEqual({ source, data });
  });

  it('leaves a program without END whole', () => {
    expect(splitData(deck('I = 1; J = 2'))).toEqual({ source: 2, data: 2 });
  });
});
