// Formatted, list-directed and NAMELIST transfers. The expected text is worked out from the standard.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { linesOn, boot } from '../../../testing/bench.ts';
import { BOTH_MODELS, fixedForm, loadSources, runSources } from '../../../testing/compiled.ts';

function run(id, text, options = {}) {
  const result = runSources(id, fixedForm(`${text}\nEND`), options);
  expect(result.status.reason).toMatch(/^End of job/);
  return result;
}

/** A format, a list, and what they write. */
const WRITTEN = [
  ['I4,I4.3,I2,I3.0,I12', '-12,7,100,0,-34359738367', ' -12 007**   -34359738367'],
  ['SP,I3,F5.1,SS,I3,S,I2', '5,0.,5,-0', ' +5 +0.0  5 0'],
  ['F6.2,F4.2,F3.2,F2.2,F3.0', '-3.14159,.5,.5,.5,.4', ' -3.140.50.50** 0.'],
  ['F5.2,F4.1,F5.1,F6.3', '.125,9.96,-.04,.0005001', ' 0.1310.0  0.0 0.001'],
  ['E10.3,E8.3,D10.3', '123.,-0.,9.9996D0', ' 0.123E+03.000E+00 0.100D+02'],
  ['E10.3,E11.3E3,E8.2E1', '1D-200,1D200,1E10', ' 0.100-199 0.100E+201********'],
  ['1PE10.3,-1PE10.3,2PF7.1', '123.,123.,1.5', ' 1.230E+02 0.012E+04  150.0'],
  ['3G10.3', '.09996,12.34,999.5', ' 0.100      12.3     0.100E+04'],
  ['1P2G11.3,G3.1,G2.1', '1.5,.05,12,.TRUE.', '   1.50      5.000E-02 12 T'],
  ['2F4.1,L3,L1', '(1.,-2.),.TRUE.,.FALSE.', ' 1.0-2.0  TF'],
  ['A,A2,A5,A3,R3', "'ABC','ABC','ABC',WORD,WORD", 'ABCAB  ABCUNIVAC'],
  ['O13,O3,O12', '83,511+8,-1', ' 000000000123007777777777776'],
  ["T5,'E',TL3,'C',TR2,'F',T1,2HAB,9X", '', 'ABC EF'],
  ['2(I1,2(1H-)),:,1H+', '1,2', '1--2--'],
];

const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

describe.each(BOTH_MODELS)('on the %s', (id) => {
  it('each edit descriptor writes its field', () => {
    const statements = WRITTEN.flatMap(([format, list]) => [
      `FORM = ${quoted(`(${format})`)}`,
      `WRITE (LINE, FORM) ${list}`,
      "PRINT '(1X,A)', LINE",
    ]);
    const text = ['CHARACTER*60 FORM, LINE', 'DATA WORD /6HUNIVAC/', ...statements].join('\n');
    expect(run(id, text).lines).toEqual(WRITTEN.map(([, , line]) => line));
  });

  it('a format reverts to its last group, and column 1 moves the paper', () => {
    const { bench } = run(
      id,
      `WRITE (6, 10) (I, I = 1, 6)
       10 FORMAT (1H1, I1, 2(/1H0, I1), 2H''/(1X, 2I2))
       PRINT '(4H+  _/5HWHOLE//1H1,1HP)'
       PRINT '(1X,I1,$)', 7
       PRINT '(I1,$)', 8
       PRINT '(2H+9,$)'`,
    );
    const top = bench.strikes[0].line;
    expect(bench.strikes.map(({ line, text }) => `${line - top}:${text}`).join('|')).toBe(
      "0:1|2:2|4:3''|5: 4 5|6: 6|6:  ≠|7:WHOLE|8:|66:P|67:789",
    );
  });

  it('each edit descriptor reads its field', () => {
    const { lines } = run(
      id,
      `DOUBLE PRECISION D
       LOGICAL L, M
       CHARACTER A*2, B*5
       READ (5, 10) I, J, K, N
       10 FORMAT (I4, BZ, I4, BN, T1, I2, 8X, I9)
       PRINT '(1X,4I5)', I, J, K, N
       READ (5, '(F5.2,F5.2,E7.1,2PF4.0,D8.0)') W, X, Y, Z, D
       PRINT '(1X,5F9.3)', W, X, Y, Z, D
       READ (5, '(L7,L2,A4,A3,R2,O4)') L, M, A, B, I, J
       PRINT '(1X,2L1,2A,2I5)', L, M, A, B, I, J
       READ (5, 20)
       WRITE (6, 20)
       20 FORMAT (8H........)
       READ (5, '(3I8)') I, J, K
       READ (5, 30) X, N, Y
       30 FORMAT ()
       WRITE (6, 30) I, J, K, N, X + Y
       ENCODE (12, '(I3,F9.2)', D) 42, 1.5
       DECODE (12, '(1X,I1,1X,F9.0)', D) I, X
       PRINT '(1X,A12,I2,F4.1)', D, I, X`,
      {
        data: [
          ' 1 2-3 4',
          '  314 -2.5  15+02 250 1.5D-1',
          ' .TRUE. FWXYZABC A -17',
          ' HEADING AND MORE',
          '1,-22,333',
          '1.5, 7',
          '',
          '  2E1',
        ].join('\n'),
      },
    );
    expect(lines).toEqual([
      '   12 -304    1    0',
      '    3.140   -2.500  150.000    2.500    0.150',
      'TFYZABC    326  -15',
      'HEADING',
      '          1         -22         333           7   21.500000',
      ' 42     1.50 4 1.5',
    ]);
  });

  it('lists are read and written without a format', () => {
    const { lines } = run(
      id,
      `INTEGER K(7)
       COMPLEX Z(2)
       LOGICAL L
       CHARACTER*6 T, U
       DATA K /7*9/
       READ *, K
       PRINT '(1X,7I2)', K
       READ *, Z, L, T, U, X
       PRINT *, Z(2), L, T, U, X
       PRINT *, -34359738367, 1E-20, 0., -1D100
       PRINT *, (I, I = 1, 11)`,
      { data: ", 2*3 ,, 1*\n 4 / 5\n2*(1.5,\n-2) T 'IT''S' PLAIN\n\n25-1" },
    );
    expect(lines).toEqual([
      ' 9 3 3 9 9 4 9',
      "(1.5000000,-2.0000000) T IT'S  PLAIN    2.5000000",
      '-34359738367   1.0000000E-20   0.0000000      -1.0000000000000000E+100',
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
        .map((n) => `${n}`.padStart(12))
        .join('')
        .slice(1),
      '         11',
    ]);
  });

  it('a NAMELIST is found, read, and written so that it reads back', () => {
    const { lines } = run(
      id,
      `INTEGER M(2, 0:1)
       LOGICAL L(2), T
       CHARACTER*4 NAME
       NAMELIST /IN/ M, L, T, NAME, X
       READ (5, IN)
       WRITE (8, IN)
       M(2, 1) = 0
       NAME = ' '
       REWIND 8
       READ (8, IN)
       WRITE (6, IN)`,
      { data: " $INNER X=9 $\n $IN M(2,0)=2*5, 7, L=T\n T = T, NAME='A''B' X=.5$END" },
    );
    expect(lines).toEqual([
      '$IN',
      'M =           0,           5,           5,           7,',
      'L = T, F,',
      'T = T,',
      "NAME = 'A''B ',",
      'X =  0.50000000    ,',
      '$END',
    ]);
  });

  it('END=, ERR= and IOSTAT= catch what would end the run', () => {
    const { lines } = run(
      id,
      `N = 0
       10 READ (5, '(I3)', END = 30, ERR = 20) I
       N = N + I
       GO TO 10
       20 N = N + 1000
       GO TO 10
       30 READ (5, *, IOSTAT = K) I
       PRINT '(1X,2I5)', N, K
       PAUSE 12
       STOP 'DONE'`,
      { data: '  1\n X\n 20' },
    );
    expect(lines).toEqual([' 1021   -1', 'PAUSE 12', 'STOP DONE']);
  });

  it('an assembler routine shares the cards and the page', () => {
    const copy =
      id === '1107'
        ? ' LA,U A3,0,X11\n LMJ X11,CREAD$\n + MERR$,B\n LMJ X11,PRINT$\n + 0116,B\n J 1,A3'
        : ' LA,U A0,B\n ER READ$\n LA A0,(0116,B)\n ER PRINT$\n J 1,X11';
    const echo = "READ '(A6)', W\nPRINT '(1X,A6)', W";
    const sources = {
      'main.f': fixedForm(`${echo}\nCALL COPY\n${echo}\nEND`),
      'copy.asm': ` AXR$\n$(1),COPY* NOP\n${copy}\n$(0),B RES 14\n END`,
    };
    expect(runSources(id, sources, { data: 'A\nB\nC' }).lines).toEqual(['A', 'B', 'C']);
  });

  it('a program at the terminal asks before it waits', () => {
    const source = fixedForm("PRINT '(4H HOW,$)'\nREAD *, N\nPRINT '(1X,I2)', 2 * N\nEND");
    const bench = loadSources(id, source, { isAtTerminal: true });
    const terminal = id === '1107' ? 'typewriter' : 'console';
    bench.machine.units[terminal].keyboard.type('21\n');
    boot(bench);
    const typed = linesOn(bench.machine, terminal).filter((line) => !/^\d\d:/.test(line));
    expect(typed).toEqual(['HOW', '21', '42']);
  });
});

it('no format or data that is caught ends the run, or stores outside its items', () => {
  const pieces = (text) =>
    fc
      .array(fc.constantFrom(' ', ...text.split(' ')), { maxLength: 14 })
      .map((all) => all.join(''));
  const format = pieces(
    "( ) ) , , , / : ' 2 -3P I3 I F5.2 E9.2E1 G G8.3 A A2 O4 R9 L1 2H TL9 T5 BZ",
  );
  const data = pieces("1 25 , , . - E 2* ( ) ' T / = K K(2)= Z= C= $");
  const cards = fc
    .sample(fc.tuple(format, data), 150)
    .flatMap(([one, other]) => [`(${one})`, `$G ${other} $`]);
  const { lines } = run(
    '1100-60',
    `CHARACTER F*80, D*80, C*3, OUT(3)*40
     COMPLEX Z
     COMMON /ITEMS/ NEAR, K(2), Z, NFAR
     NAMELIST /G/ K, Z, C
     DO 10 N = 1, 150
     READ '(A)', F, D
     WRITE (OUT, F, IOSTAT = I) K, Z, C
     READ (D(4:), F, IOSTAT = I) K, Z, C
     READ (D(4:), *, IOSTAT = I) K, Z, C
     REWIND 8
     WRITE (8, '(A)') D
     REWIND 8
     10 READ (8, G, IOSTAT = I)
     PRINT '(1X,I3,2I2)', N, NEAR, NFAR`,
    { data: cards.join('\n') },
  );
  expect(lines).toEqual(['151 0 0']);
});

it('FORTRAN 66 takes blanks for zeros, and any word for a number', () => {
  const text = 'READ (5, 1) I, X\n1 FORMAT (2I3)\nWRITE (6, 1) I, X';
  expect(run('1100-60', text, { language: 'fortran66', data: ' 2   3' }).lines).toEqual(['20  3']);
});

it.each([
  [
    "READ (5, '(/I2,I5)') I, J",
    '\n 1 12X4',
    "DATA CARD 2, COLUMN 6: THE I5 FIELD ' 12X4' IS NOT AN INTEGER",
  ],
  [
    "READ (5, '(F6.2)') X",
    '1.2.3',
    "DATA CARD 1, COLUMN 4: THE F6.2 FIELD '1.2.3 ' IS NOT A NUMBER",
  ],
  ['READ *, I', '34359738368', "DATA CARD 1, COLUMN 11: '34359738368' IS TOO LARGE FOR AN INTEGER"],
  ['READ *, X', ' 2E38', "DATA CARD 1, COLUMN 5: '2E38' IS TOO LARGE FOR THIS MACHINE"],
  ['READ *, I', '', 'UNIT 5: A CARD IS WANTED, AND THERE IS NO DATA'],
  ['READ *, I, J', '1', 'UNIT 5: READ PAST THE LAST DATA CARD, WHICH IS CARD 1'],
  [
    'NAMELIST /G/ I\nREAD (5, G)',
    '$G J=1$',
    "DATA CARD 1, COLUMN 4: 'J' IS NOT A NAME IN THIS NAMELIST",
  ],
  ['NAMELIST /G/ I\nREAD (5, G)', '$G I=1,2$', "DATA CARD 1, COLUMN 8: '2' IS ONE VALUE TOO MANY"],
  [
    "PRINT '(1X,I5)', 1.5",
    '',
    'FORMAT, CHARACTER 6: THIS FIELD IS FOR AN INTEGER, AND THE ITEM IS REAL',
  ],
  [
    "PRINT '(1X)', 1",
    '',
    'FORMAT, CHARACTER 4: THE LIST HAS AN ITEM, AND THERE IS NO FIELD FOR IT',
  ],
  [
    "CHARACTER*4 F\nREAD '(A)', F\nPRINT F, 1",
    '(Y5)',
    'FORMAT, CHARACTER 2: THERE IS NO SUCH EDIT DESCRIPTOR',
  ],
  [
    "CHARACTER*4 F\nWRITE (F, '(I5)') 1",
    '',
    'INTERNAL FILE: TOO MUCH IS WRITTEN IN ONE RECORD; ITS LENGTH IS 4',
  ],
  [
    'PRINT *, F()\nEND\nFUNCTION F()\nPRINT *\nF = 1',
    '',
    'A FUNCTION IN AN INPUT OR OUTPUT LIST DOES INPUT OR OUTPUT',
  ],
])('%j with data %j ends in words', (text, data, message) => {
  const { status, lines } = runSources('1100-60', fixedForm(`${text}\nEND`), { data });
  expect(status.state).toBe('fault');
  expect(lines.slice(0, 2)).toEqual([`ERROR ${message}`, expect.stringMatching(/AT LINE \d/)]);
});
