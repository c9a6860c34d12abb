// Tapes, scratch files and the punch.
import { describe, expect, it } from 'vitest';
import { recordOf, wordsOfRecord } from '../../../equipment/tapes.ts';
import { textOfCard, textOfWords, wordsOfText } from '../../../processor/fieldata.ts';
import { boot } from '../../../testing/bench.ts';
import { BOTH_MODELS, fixedForm, loadSources } from '../../../testing/compiled.ts';

function run(id, text, prepare = () => {}) {
  const bench = loadSources(id, fixedForm(`${text}\nEND`));
  prepare(bench.machine.units);
  boot(bench);
  return bench;
}

const mount = (drive, ...blocks) => drive.load({ kind: 'reel', blocks }, 'Data');
const textBlock = (text) => recordOf(wordsOfText(text));
const blocksOn = (drive) =>
  drive.contents().blocks.map((block) => (block === 'mark' ? block : wordsOfRecord(block, 1)));

describe.each(BOTH_MODELS)('on the %s', (id) => {
  it('tape and scratch files go back over long records and file marks alike', () => {
    const { lines } = run(
      id,
      `INTEGER A(1200)
       CHARACTER C*4
       DO 30 N = 2, 9, 7
       WRITE (N) (I, I = 1, 1200)
       WRITE (N) 'AB', 'CD', 7
       ENDFILE N
       WRITE (N, '(I3)') 123
       BACKSPACE N
       READ (N, '(I3)') K
       READ (N, '(I3)', END = 10) K
       STOP 1
       10 DO 20 I = 1, 5
       20 BACKSPACE N
       READ (N) A
       READ (N) C, J
       READ (N, IOSTAT = L) I
       REWIND N
       READ (N) M
       READ (N, IOSTAT = MORE) C, J, I
       30 PRINT '(1X,A,8I5)', C, A(499), A(500), A(1200), J, K, L, M, MORE`,
    );
    expect(lines).toEqual(Array(2).fill('ABCD  499  500 1200    7  123   -1    1    3'));
  });

  it('a mounted reel is read, and a written one gets its file mark', () => {
    const { lines, machine } = run(
      id,
      `10 READ (1, '(I6)', END = 20) N
       WRITE (3, '(I7)') 2 * N
       GO TO 10
       20 BACKSPACE 1
       BACKSPACE 1
       READ (1, '(I6)') N
       WRITE (4) N, 5
       REWIND 4
       READ (4) I, J
       WRITE (2) I * J
       WRITE (1, *) N`,
      ({ tape1, tape4 }) => {
        mount(tape1, textBlock('    11'), textBlock('    12'));
        tape4.clear();
      },
    );
    const [first, second, mark] = blocksOn(machine.units.tape3);
    expect([textOfWords(first), textOfWords(second), mark]).toEqual([
      '     22     ',
      '     24     ',
      'mark',
    ]);
    expect(blocksOn(machine.units.tape2)).toEqual([[1, 60], 'mark']);
    expect(lines[0]).toBe('ERROR UNIT 1: THE REEL HAS NO WRITE RING');
  });

  it('many scratch files grow side by side', () => {
    const { lines } = run(
      id,
      `INTEGER A(300)
       DO 20 K = 1, 8
       DO 20 N = 11, 18
       DO 10 I = 1, 300
       10 A(I) = 10000 * N + 1000 * K + I
       20 WRITE (N) A
       NGOOD = 0
       DO 30 N = 11, 18
       REWIND N
       DO 30 K = 1, 8
       READ (N) A
       DO 30 I = 1, 300
       30 IF (A(I) .EQ. 10000 * N + 1000 * K + I) NGOOD = NGOOD + 1
       PRINT '(1X,I5)', NGOOD`,
    );
    expect(lines).toEqual([`${8 * 8 * 300}`]);
  });

  it('direct records are written in any order, and a name finds its file again', () => {
    const { lines } = run(
      id,
      `INTEGER A(600)
       CHARACTER*10 NAME, ACCESS
       LOGICAL THERE, GONE
       OPEN (1, FILE = 'TABLE', ACCESS = 'DIRECT', RECL = 600)
       WRITE (1, REC = 90) (I, I = 1, 600)
       WRITE (1, REC = 2) 77
       CLOSE (1)
       INQUIRE (FILE = 'TABLE', EXIST = THERE)
       OPEN (9, FILE='TABLE', STATUS='OLD', ACCESS='DIRECT', RECL=600)
       READ (9, REC = 2) A
       K = A(1) + A(600)
       READ (9, REC = 90) A
       INQUIRE (9, NAME = NAME, ACCESS = ACCESS, NEXTREC = NEXT)
       READ (9, REC = 3, IOSTAT = NONE) I
       WRITE (9, REC = 3, IOSTAT = LONG) A, I
       CLOSE (9, STATUS = 'DELETE')
       INQUIRE (FILE = 'TABLE', EXIST = GONE)
       PRINT '(1X,2A,2L2)', NAME, ACCESS, THERE, GONE
       PRINT '(1X,5I4)', K, A(600), NEXT, NONE, LONG
       OPEN (9, ACCESS = 'DIRECT', FORM = 'FORMATTED', RECL = 7)
       WRITE (9, '(I7)', REC = 4) 44, 55
       READ (9, '(I7)', REC = 5) I
       WRITE (2, *) I
       CLOSE (2)
       OPEN (2, ACCESS = 'APPEND')
       WRITE (2, *) 66
       REWIND 2
       READ (2, *) I, J
       PRINT '(1X,2I3)', I, J`,
    );
    expect(lines).toEqual(['TABLE     DIRECT     T F', '  77 600  91   7   3', ' 55 66']);
  });

  it('unit 7 is punched unless it is read back', () => {
    const punched = (text) => run(id, text).punched.map((card) => textOfCard(card).trim());
    expect(punched("PUNCH '(I3/78X,I4)', 123, 4567").filter(Boolean)).toEqual(['123', '45', '67']);
    expect(punched('WRITE (7, *) 1\nREWIND 7').filter(Boolean)).toEqual([]);
  });
});

it.each([
  ['READ (9) I', 'UNIT 9: A RECORD IS WANTED, AND THE FILE IS EMPTY'],
  [
    'WRITE (9) 1\nREWIND 9\nREAD (9) I\nREAD (9) I',
    'UNIT 9: READ PAST THE END OF THE FILE, AFTER RECORD 1',
  ],
  [
    "WRITE (2, '(A)') '1', 'X'\nREWIND 2\nREAD (2, '(I1)') I, J",
    "UNIT 2, RECORD 2, COLUMN 1: THE I1 FIELD 'X' IS NOT AN INTEGER",
  ],
  ['N = 5\nWRITE (N, *) 1', 'UNIT 5: THE CARD READER CAN ONLY READ TEXT'],
  ['READ (9, REC = 1) I', 'UNIT 9: IT HAS NOT BEEN OPENED FOR DIRECT ACCESS'],
  [
    "OPEN (1, FILE = 'X', STATUS = 'OLD')",
    'UNIT 1: THERE IS NO SUCH OLD FILE; DATA COMES ON CARDS, ON UNIT 5, OR ON TAPE',
  ],
  ['DO 1 N = 10, 50\n1 REWIND N', 'UNIT 50: A RUN HAS NO MORE FILES THAN 40'],
  [
    "OPEN (9, ACCESS = 'DIRECT', RECL = 1)\nWRITE (9, REC = 999999) 1",
    'UNIT 9: THERE IS NO ROOM; THE WORDS FOR SCRATCH FILES NUMBER 1048576',
  ],
])('%j ends in words', (text, message) => {
  expect(run('1100-60', text).lines[0]).toBe(`ERROR ${message}`);
});

it('a program that uses only cards and printer is linked without the files', () => {
  const cardsFor = (unit) =>
    loadSources('1107', fixedForm(`WRITE (${unit}, *) 1\nEND`)).machine.units.reader.length;
  expect(cardsFor(6)).toBeLessThan(0.7 * cardsFor(8));
});
