// How long the compilers take, as whole `univac` processes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../main/paths.ts';
import { type Measure, measure } from './measure.ts';

/** Twenty lines, which need the formatted output and a function from the library. */
const SMALL_FORTRAN = `C     THE AREA UNDER A SINE, BY SIMPSON'S RULE
      PROGRAM AREA
      DO 20 K = 1, 5
         N = 2**K
         H = 3.14159265 / N
         SUM = 0.
         DO 10 I = 1, N - 1
            SUM = SUM + WEIGHT(I) * SIN(I * H)
   10    CONTINUE
         WRITE (6, 30) N, SUM * H / 3.
   20 CONTINUE
   30 FORMAT (1X, I4, F12.7)
      END
      FUNCTION WEIGHT(I)
      IF (MOD(I, 2) .EQ. 0) THEN
         WEIGHT = 2.
      ELSE
         WEIGHT = 4.
      END IF
      END
`;

/** In routines of twenty lines, none of them comments. Ten thousand lines just fit in storage. */
function longFortran(lines: number): string {
  const routine = (_: unknown, index: number): string => `      SUBROUTINE S${index}(A, N)
      DIMENSION A(N), B(4)
      COMMON /SHARED/ TOTAL, COUNT
      INTEGER COUNT
      LOGICAL DONE
      DATA B /1., 2., 3., ${index}./
      SUM = 0.
      DO 10 I = 1, N
         SUM = SUM + A(I) * B(2)
   10 CONTINUE
      DONE = SUM .GT. ${index}.5
      IF (DONE) THEN
         TOTAL = TOTAL + SQRT(SUM)
      ELSE
         COUNT = COUNT + 1
      END IF
      IF (COUNT .EQ. 0) WRITE (6, 20)
   20 FORMAT (' NONE')
      RETURN
      END
`;
  return Array.from({ length: lines / 20 }, routine).join('');
}

/** In procedures of twenty lines, none of them comments. */
function longAlgol(lines: number): string {
  const procedure = (_: unknown, index: number): string => `  real procedure p${index}(a, n, term);
    value n;
    array a;
    integer n;
    real term;
  begin
    real sum;
    integer i;
    for i := 1 step 1 until n do
      sum := sum + a[i] * term;
    if sum > ${index}.5 then
    begin
      total := total + sqrt(sum);
      p${index} := p${Math.max(0, index - 1)}(a, n - 1, sum / 2)
    end
    else
      count := count + 1;
    if count = 0 then
      outstring(1, "none")
  end;
`;
  const procedures = Array.from({ length: lines / 20 }, procedure).join('');
  return `begin real total; integer count;\n${procedures}end\n`;
}

/** In paragraphs of ten lines. */
function longCobol(lines: number): string {
  const paragraph = (_: unknown, index: number): string => `       STEP-${index}.
           ADD ${index} TO TOTAL.
           COMPUTE SHARE ROUNDED = TOTAL / 7.
           IF SHARE > ${index}.5
               MOVE SHARE TO SHOWN
           ELSE
               MOVE "STEP ${index}" TO TITLE.
           PERFORM SHOW.
           MOVE SPACES TO TITLE.
           SUBTRACT 1 FROM TOTAL.
`;
  return `       IDENTIFICATION DIVISION. PROGRAM-ID. LONG.
       DATA DIVISION. WORKING-STORAGE SECTION.
       77 TOTAL PIC S9(9)V99. 77 SHARE PIC S9(7)V99.
       77 SHOWN PIC Z(6)9.99-. 77 TITLE PIC X(20).
       PROCEDURE DIVISION.
${Array.from({ length: lines / 10 }, paragraph).join('')}       SHOW. DISPLAY TITLE SHOWN.
`;
}

/** For the library's payroll, which prints a line of five edited numbers for each. */
function timeCards(count: number): string {
  const card = (_: unknown, index: number): string =>
    `${String(Math.floor(index / 25)).padEnd(10)}${`WORKER ${index}`.padEnd(20)}${200 + (index % 351)}${150 + (index % 449)}\n`;
  return Array.from({ length: count }, card).join('');
}

function cobolMeasures(): Measure[] {
  const payroll = join(DIST, '../assets/library/1100/payroll.cob');
  const compiling = secondsFor(
    ['compile', '1107', '-o', 'object.h16'],
    'long.cob',
    longCobol(5000),
  );
  return [
    measure('5,000 lines of COBOL compiled', compiling, 's', { under: 3 }),
    ...['1107', '1100-60'].map((id) =>
      measure(
        `A COBOL report on 10,000 cards, ${id}`,
        secondsFor(['run', id, '--source', payroll], 'cards.txt', timeCards(10_000)),
        's',
        { under: 5 },
      ),
    ),
  ];
}

/** The best of three. The source's path is put last among the words. */
function secondsFor(words: readonly string[], name: string, source: string): number {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  writeFileSync(join(folder, name), source);
  const times = [1, 2, 3].map(() => {
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [join(DIST, 'cli.js'), ...words, name], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    return (performance.now() - started) / 1000;
  });
  rmSync(folder, { recursive: true });
  return Math.min(...times);
}

export function compilerMeasures(): Measure[] {
  const toOutput = (id: string): number =>
    secondsFor(['run', id, '--source'], 'small.f', SMALL_FORTRAN);
  const [short, long] = [1000, 10_000].map((lines) =>
    secondsFor(['compile', '1107', '-o', 'object.h16'], 'long.f', longFortran(lines)),
  ) as [number, number];
  return [
    ...['1107', '1100-60'].map((id) =>
      measure(`20 lines of FORTRAN to their output, ${id}`, toOutput(id), 's', { under: 1 }),
    ),
    measure('10,000 lines of FORTRAN compiled', long, 's', { under: 3 }),
    measure('The same, as a multiple of the time for 1,000', long / short, '', { under: 11 }),
    measure(
      '5,000 lines of ALGOL compiled',
      secondsFor(['compile', '1107', '-o', 'object.h16'], 'long.alg', longAlgol(5000)),
      's',
      { under: 3 },
    ),
    ...cobolMeasures(),
  ];
}
