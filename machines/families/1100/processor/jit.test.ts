import { testJit } from '../../../testing/jit.ts';
import { imageOf, MODELS, ONES } from '../testing/bench.ts';

const WITH_REGISTER = 'LA LNA LMA LNMA AA ANA AMA ANMA AU ANU OR XOR AND TE TNE TG TLE SA SNA SMA';
const WITH_INDEX = 'LX LXM AX ANX SX';
const JUMPS = 'JZ JNZ JN JP JB JNB JGD JGD';
const WITH_PART = 'MI MSI MF DI DSF DF TEP TOP TW TNW';
const WITH_WHOLE = 'FA FAN FM FD LUF LCF MCDU CDU AH ANH AT ANT LSC';
const SHIFTS = 'SSC DSC SSL DSL SSA DSA';
const LATER = ' DL DLN DLM DS DS DFA DFAN DFM DFD DFU DLCF FEL FCL DLSC LSSL LDSL LSSC LDSC';
const PARTS = 'U XU H1 H2 XH1 XH2 T1 T2 T3 S1 S2 S3 S4 S5 S6';
const LINES = 40;

for (const model of Object.values(MODELS)) {
  testJit(model, ({ inspector }, below, pick) => {
    const half = () => pick([0, 1, 2, 0o777777, 0o777776, 0o400000, 0o377777, below(2 ** 18)]);
    const write = (address, word) => inspector.word(address).write(BigInt(word));
    const index = () => pick(['', '', ',X1', ',*X2']);
    const direct = () => `${pick([0o2000, 0o2000, 0o14, 0o40000, 0o102]) + below(4)}${index()}`;
    const operand = () => (below(5) ? direct() : `*${0o3000 + below(4)}${index()}`);
    const target = () => `${0o1000 + below(LINES)}${pick(['', '', ',*X2'])}`;
    const name = (names) => pick(names.split(' '));
    const part = () => pick(['', '', ',U', `,${name(PARTS)}`, `,${name(PARTS)}`]);
    const later = (names) => (model.id === '1107' ? '' : names);
    const line = () =>
      pick([
        `${name(WITH_REGISTER)}${part()} A${below(3)},${operand()}`,
        `${name(WITH_REGISTER)} A${below(3)},${operand()}`,
        `${name(WITH_INDEX + later(' LXI'))}${part()} X3,${operand()}`,
        `${name('TZ TNZ TP TN SZ')}${part()} ${operand()}`,
        `${name(WITH_PART)}${part()} A${below(3)},${operand()}`,
        `${name(WITH_WHOLE + later(LATER))} A${below(3)},${operand()}`,
        pick([`${name(SHIFTS)} A${below(3)},${below(80)}${index()}`, `EX ${target()}`]),
        pick([
          `${name('JO JNO JC JNC SLJ')} ${target()}`,
          later(`LPD ${pick([0, 8])}`) || 'NOP 0,0',
        ]),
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
    for (let offset = 0; offset < 4; offset++) {
      const address = pick([0o2000, 0o14, 0o40000, 0o402000, 0o203000]) + below(4);
      write(0o3000 + offset, pick([0, 0, 1, 2]) * 2 ** 18 + address);
    }
    write(1, pick([0, 1, 2, 0o777776]));
    write(2, pick([2 ** 18, 0, ONES]));
    return 0o1000;
  });
}
