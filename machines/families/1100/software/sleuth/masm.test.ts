import { expect, test } from 'vitest';
import { wordsOfText } from '../../processor/fieldata.ts';
import { assemble, get, imageOf } from '../../testing/bench.ts';
import { runSources } from '../../testing/compiled.ts';
import { batch, fortran, sleuth } from '../../testing/runs.ts';

const wordsOf = (lines) => [...imageOf(`${lines}\n $END`, '1100-60').values()];
const errorsOf = (lines, id = '1100-60') =>
  assemble(`${lines}\n END`, id).diagnostics.map(({ message }) => message);

test('a directive means the same with a $', () => {
  const source =
    "N #EQU 2 |F #FORM 18,18 |P* #PROC |I #DO N , F I,P(1,1) | #END | P 5 | #RES 1 | #ASCII | +'A'";
  expect(wordsOf(source.replaceAll('#', '$$'))).toEqual([0o1000005, 0o2000005, 65]);
  expect(wordsOf(source.replaceAll('#', ''))).toEqual([0o1000005, 0o2000005, 65]);
});

test('$IF takes one branch, inside $REPEAT and inside another', () => {
  const inner = ' $IF 0 | +8 | $ELSE | +1 | $ENDF';
  const lines = `I $REPEAT 4 | $IF I=1 |${inner} | $ELSF I<4 |J $REPEAT I | +10*I+J | $ENDR | $ELSE | +9 | $ENDF | $ENDR`;
  expect(wordsOf(lines)).toEqual([1, 21, 22, 31, 32, 33, 9]);
});

test.each([
  [' $IF 0', 'this $IF has no $ENDF'],
  [' $REPEAT 2', 'this $REPEAT has no $ENDR'],
  [' $ENDR', 'has no $REPEAT'],
  [' $REPEAT 99999999 | $ENDR', 'generated over 200000 lines'],
  [" $INCLUDE 'OTHER'", 'and not OTHER'],
  [' $NONE', '$NONE is not an instruction, directive or PROC'],
])('%j is refused', (lines, message) => expect(errorsOf(lines)[0]).toContain(message));

test('the 1107 has none of it', () => {
  expect(errorsOf(' $RES 1', '1107')[0]).toContain('on the 1107');
});

test("$INFO shares a common block with FORTRAN, in CERNLIB's form", () => {
  const routine =
    " $INCLUDE 'MAXR$'\n $INFO 2 'SHARED',2\n$(2),N $RES 1\n$(1),ONE* SP1 N\n J 1,X11\n $END";
  const main = fortran('COMMON /SHARED/ N\nCALL ONE\nPRINT *, N');
  expect(Number(runSources('1100-60', { 'a.f': main, 'b.asm': routine }).lines[0])).toBe(1);
});

test('I$OT and I$OD make packets that work, and P$RINT prints', () => {
  expect(wordsOf(" I$OT 'TAPE1',020 3,0100")).toEqual([
    ...wordsOfText('TAPE1       '),
    0,
    0o002000000000,
    0o3000100,
    0,
  ]);
  const packets = "J $+18 |OUT I$OD 'F',W$ 1,TEXT 7 |BACK I$OD 'F',R$ 1,CARD 7 |TEXT 'KEPT  '";
  const lines = `${packets} | LA,U A0,OUT | ER IOW$ | LA,U A0,BACK | ER IOW$ | P$RINT CARD,1 | LA A4,OUT+5`;
  const { printed, machine } = batch(['@ASG,T F', '@MASM,IN M', sleuth(lines), '@XQT']);
  expect([printed, get(machine, 'A4')]).toEqual([['KEPT'], 7]);
});
