import { findModel } from '../../../catalog.ts';
import { testJit } from '../../../testing/jit.ts';
import { testBenchmarks } from '../../../testing/workbench.ts';
import { parseWord } from './word.ts';

const CODES = '25 05 30 60 65 50 70 70 75 75 77 26 06 31 00 82 87 20'.split(' ');
const WITH_OPERAND = /25|05|30|60|65|50|70|75|20/;
const PLACES = [198, 199, 0, 1, 350, 351, 4010, 4011, 4199, 4000, 4777, 4778];
const DATA = [1000, 1133, 4500, 4999, 5020];

for (const id of ['ss80', 'ss90']) {
  testJit(findModel(id), ({ inspector }, below, pick) => {
    const digits = (number) => String(number).padStart(4, '0');
    const write = (cell, text) => cell.write(BigInt(parseWord(text)));
    const size = () => pick(['0', '1', '9999999999', '5000000000', `${below(10 ** 9)}`]);
    const transfer = () => pick(CODES.slice(0, 7)) + digits(pick(DATA)) + digits(pick(PLACES));
    const value = () => (below(40) ? pick(['', '', '-']) + pick([size, transfer])() : 'A');
    for (const address of DATA.slice(0, -1)) write(inspector.word(address), value());
    for (const name of ['ra', 'rl', 'rx']) write(inspector.registers[name], value());
    for (const place of PLACES) {
      const code = pick(CODES);
      const next = () => (below(8) ? digits(pick(PLACES)) : '000A');
      const m = WITH_OPERAND.test(code) ? digits(pick(DATA)) : next();
      write(inspector.word(place), code + m + next());
    }
    return PLACES[0];
  });
}

testBenchmarks(findModel('ss80'));
