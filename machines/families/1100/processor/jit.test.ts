import { testJit } from '../../../testing/jit.ts';
import { imageOf, MODELS, ONES } from '../testing/bench.ts';

const WITH_REGISTER = 'LA LNA LMA LNMA AA ANA AMA ANMA AU ANU OR XOR AND TE TNE TG TLE SA SNA SMA';
const WITH_INDEX = 'LX LXM AX ANX SX';
const JUMPS = 'JZ JNZ JN JP JB JNB JGD JGD';
const LINES = 40;

for (const model of Object.values(MODELS)) {
  testJit(model, ({ inspector }, below, pick) => {
    const half = () => pick([0, 1, 2, 0o777777, 0o777776, 0o400000, 0o377777, below(2 ** 18)]);
    const write = (address, word) => inspector.word(address).write(BigInt(word));
    const index = () => pick(['', '', ',X1', ',*X2']);
    const operand = () => `${pick([0o2000, 0o2000, 0o14, 0o40000]) + below(4)}${index()}`;
    const target = () => `${0o1000 + below(LINES)}${pick(['', '', ',*X2'])}`;
    const name = (names) => pick(names.split(' '));
    const part = () => pick(['', '', '', ',U', ',XU', ',H1']);
    const line = () =>
      pick([
        `${name(WITH_REGISTER)}${part()} A${below(3)},${operand()}`,
        `${name(WITH_REGISTER)} A${below(3)},${operand()}`,
        `${name(WITH_INDEX + (model.id === '1107' ? '' : ' LXI'))}${part()} X3,${operand()}`,
        `${name('TZ TNZ TP TN SZ')} ${operand()}`,
        pick([`${name(JUMPS)} A${below(3)},`, 'JMGI X3,', 'LMJ X4,', 'J ']) + target(),
      ]);
    const source = Array.from({ length: LINES }, () => ` ${line()}`).join('\n');
    const program = imageOf(` AXR$\n RES 01000-$\n${source}\n J 01000\n END 01000`, model.id);
    for (const [address, word] of program) write(address, word);
    for (const first of [0o14, 0o2000, 0o40000])
      for (let offset = 0; offset < 4; offset++)
        write(
          first + offset,
          pick([0, ONES, 1, half() * 2 ** 18 + half(), half() * 2 ** 18 + half()]),
        );
    write(1, pick([0, 1, 2, 0o777776]));
    write(2, pick([2 ** 18, 0, ONES]));
    return 0o1000;
  });
}
