import { testJit } from '../../../../testing/jit.ts';
import { testBenchmarks } from '../../../../testing/workbench.ts';
import { cellOf, stepped } from '../addresses.ts';
import { X_BIT, ZERO } from '../characters.ts';
import { MODEL_1005_FEDERAL } from '../../models.ts';
import { AR1, followingCell, INSTRUCTIONS } from './instructions.ts';
import { fieldCodes } from '../../software/federal/saal-pass-2.ts';

const NAMES = 'LA LA SA AR SR AM SM CN'.split(' ').flatMap((name) => [`${name}1`, `${name}2`]);
NAMES.push(...'J JL JE JG JR JX TRL SC CCA LOR CLR'.split(' '));

testJit(MODEL_1005_FEDERAL, ({ system: { storage } }, below, pick) => {
  const character = () => (below(8) ? pick([0, ZERO, ZERO + 9, ZERO + below(10)]) : below(64));
  const data = pick([700, 1700, 3000]);
  storage.write(cellOf(data), Array.from({ length: 70 }, character));
  storage.write(AR1.first, Array.from({ length: 31 }, character));
  storage.write(cellOf(81), Array.from({ length: 75 }, character));
  const places = [cellOf(373)];
  while (places.length < 64) places.push(followingCell(places.at(-1)));
  for (const place of places) {
    const name = pick(NAMES);
    const { code, form, subCode } = INSTRUCTIONS.get(name);
    const operand = below(12) ? cellOf(data + below(40)) : AR1.first + below(8);
    const first = form === 'jump' ? pick(places) : operand;
    const length = form === 'jump' || name === 'JX' ? 5 : 1 + below(pick([3, 23]));
    const codes = [code, ...fieldCodes({ first, last: stepped(first, length - 1) })];
    if (subCode) codes.splice(1, 2, character(), subCode);
    else codes[1] ^= below(2) * X_BIT;
    storage.write(place, codes);
  }
  return 373;
});

testBenchmarks(MODEL_1005_FEDERAL);
