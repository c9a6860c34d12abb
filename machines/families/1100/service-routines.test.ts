// The 1107's service routines: the General Description, chapters 7 and 8, and EXEC I's calls.
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { runUtility } from '../../testing/library.ts';
import { assembleOn } from '../../testing/sources.ts';
import { cardOfText } from './processor/fieldata.ts';
import { REPERTOIRE_1107 } from './processor/repertoire.ts';
import { FIRST_MNEMONICS } from './software/1107/first-mnemonics.ts';

const model = findModel('1107');
const cardsOf = (source) => source.split('\n').map(cardOfText);
const fieldsOf = (bench) => bench.lines.map((line) => line.trim().split(/ +/));
const typedBy = ({ machine }) =>
  machine.units.typewriter.output.contents().strikes.map(({ text }) => text.trimEnd());

/** Runs the code, and gives the words from RESULT to LAST. */
function resultsOf(code, data) {
  const source = `$(1)\nSTART\n${code}\n LMJ 11,DUMP$\n + RESULT,LAST\n J MEXIT$\n$(0)\n${data}\n END START`;
  return fieldsOf(runUtility(model, 'exec-1', cardsOf(source))).map(([, word]) =>
    parseInt(word, 8),
  );
}

test('the debugging aids show a program that adds 3, 2 and 1', () => {
  const total = ['100000', '312431062105'];
  const sum = ['100001', '000000000006'];
  expect(fieldsOf(runUtility(model, 'selective-dump'))).toEqual([total, sum]);
  expect(fieldsOf(runUtility(model, 'post-mortem'))).toEqual([[...sum, 'WAS', '000000000000']]);
  const found = fieldsOf(runUtility(model, 'address-search'));
  expect(found.map(([address]) => address)).toEqual(['001001', '001003']);
});

test('each fixed-point function of one half is right to its last bit', () => {
  const words = fieldsOf(runUtility(model, 'fixed-point')).flatMap(([, word]) =>
    word ? parseInt(word, 8) : [],
  );
  expect(words.map((word) => (word < 2 ** 35 ? word : word - 2 ** 36 + 1))).toEqual(
    'sin cos tan asin acos atan sqrt log exp'
      .split(' ')
      .map((name) => Math.round(Math[name](0.5) * 2 ** 30)),
  );
});

test("the first mnemonics have the General Description's codes", () => {
  const table = {
    STP: '01',
    LDP: '10',
    MPI: '30',
    TMO: '47',
    TPO: '60',
    IXJP: '70',
    MSOL: '71 05',
    RTJP: '72 01',
    SFSH: '73 06',
    LMJP: '74 13',
    FEXT: '75 13',
    FLCD: '76 07',
  };
  for (const [first, code] of Object.entries(table))
    expect(REPERTOIRE_1107.named(FIRST_MNEMONICS.get(first)).code).toBe(code);
  expect([...FIRST_MNEMONICS.values()].filter((name) => !REPERTOIRE_1107.named(name))).toEqual([]);
  expect([...FIRST_MNEMONICS.keys()].filter((name) => REPERTOIRE_1107.named(name))).toEqual([]);
  expect(resultsOf(' LDP 12,(5)\n MPS 12,(7)\n STP 12,RESULT', 'RESULT\nLAST + 0')).toEqual([35]);
});

test('a name is typed, passes through a tape, and is greeted', () => {
  expect(typedBy(runUtility(model, 'exec-1'))).toEqual(['NAME? GRACE', 'HELLO GRACE']);
});

test("units and switches are numbered as in the guide's examples, and E repeats one", () => {
  const data = `BYPASS JSW\nSKIP JSW E\nRUN JSW\nOUTPUT MA 1\nINPUT INMA 2\nEXTRA MT 1,OP\nEXTRA2 MT 1,OP,E
RESULT + BYPASS\n + SKIP\n + RUN\n + OUTPUT\n + INPUT\n + EXTRA\nLAST + EXTRA2`;
  expect(resultsOf('', data)).toEqual([1, 1, 2, 1, 2, 5, 5]);
});

test('packets search and move a tape, use the drum, and have the lengths in the guide', () => {
  const packets = [
    ...[0, 1, 2].map((index) => `WTH T,0,2,BLOCKS+${2 * index}`),
    'WEFH T',
    'REW T',
    'SRTF T,0,2,RESULT,0,3',
    'MTB T,2',
    'RTF T,0,2,RESULT+2,0',
    'WD 1000,0,2,BLOCKS+4',
    'RD 1001,0,1,RESULT+4',
  ];
  const code = packets.map((_, index) => ` X$IO R${index}\n W$AIT P${index},7,0,$+1`).join('\n');
  const data = [
    'T MT 1',
    ...packets.map((packet, index) => `R${index} X$IOR 0,P${index}\nP${index} ${packet}`),
    'BLOCKS\nI DO 6 , + I',
    'RESULT RES 5\n + R4-P3\n + R6-P5\nLAST + R7-P6',
  ];
  const jumps = code.replaceAll(/(P(\d+),7,0,)\$\+1/g, '$1ON$2\nON$2');
  expect(resultsOf(jumps, data.join('\n'))).toEqual([3, 4, 1, 2, 6, 2, 6, 3]);
});

test("TIME$ follows the clock, and a program's own procedure wins over EXEC I's", () => {
  const code = `RD* PROC\n SA 12,RD(1,1)\n END\nT MA 1\n LMJ 1,TIME$\n RD RESULT
 LA 12,(500000)\n JGD 12,$\n LMJ 1,TIME$\n RD LAST`;
  const [before, after] = resultsOf(code, 'RESULT + 0\nLAST + 0');
  // A JGD that jumps takes 4 microseconds.
  expect(Math.abs(after - before - 2000)).toBeLessThan(3);
});

test('a buffer that would count downward is refused at its line', () => {
  const { diagnostics } = assembleOn(model, cardsOf(' + 0\nP RTB 1,2,5,P,0\n END'));
  expect(diagnostics).toMatchObject([{ line: 2, severity: 'error' }]);
});
