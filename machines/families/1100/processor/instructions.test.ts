// Each row is an instruction, what it is given, and what must come of it, worked out by hand from
// the manuals. Values are octal. P is 1001 unless a row says otherwise.
import { describe, expect, test } from 'vitest';
import { EXTENDED_REPERTOIRE, REPERTOIRE_1107 } from './repertoire.ts';
import { create, get, keyIn, octal, ONES, put, step } from '../testing/bench.ts';

const ON_BOTH = `
SA A1,M          : A1=123456701234 : M=123456701234
SA,T2 A1,M       : A1=4321 M=777777777777 : M=777743217777
SA,S2 A1,M       : A1=4321 : M=002100000000
SA,H1 A1,A2      : A1=123456701234 : A2=123456701234
SA,U A1,M        : A1=5 M=3 : M=3
SNA A1,M         : A1=5 : M=-5
SNA,H2 A1,M      : A1=5 : M=777772
SMA A1,M         : A1=-5 : M=5
SMA,S6 A1,M      : A1=-5 : M=5
SR R4,M          : R4=7 : M=7
SZ M             : M=7 X0=1 : M=0
SZ,H1 M          : M=123456701234 : M=701234
SX X3,M          : X3=1000002 : M=1000002
LA A1,M          : M=-0 : A1=-0
LA,H1 A1,M       : M=654321000007 : A1=654321
LA,H2 A1,M       : M=7654321 : A1=654321
LA,XH1 A1,M      : M=654321000007 : A1=777777654321
LA,XH2 A1,M      : M=7654321 : A1=777777654321
LA,T1 A1,M       : M=432100000000 : A1=777777774321
LA,T2 A1,M       : M=777712347777 : A1=1234
LA,T2 A1,M       : M=000043210000 : A1=777777774321
LA,T3 A1,M       : M=4321 : A1=777777774321
LA,S1 A1,M       : M=750403020100 : A1=75
LA,S3 A1,M       : M=750403020100 : A1=3
LA,S4 A1,M       : M=750403020100 : A1=2
LA,S1 A1,A2      : A2=750403020100 : A1=750403020100
LA,U A1,0654321  : : A1=654321
LA,XU A1,-2      : : A1=-2
LA,U A1,0777777  : A1=1 : A1=0
LA,U A1,5,*X2    : X2=3000010 : A1=15 X2=3000013
LA A1,N,*X2      : X2=777776777776 M=7 : A1=7 X2=777776777775
LA A1,M,*0       : X0=1000001 M=7 : A1=7 X0=1000001
LA A1,*M         : M=000002402000 X2=1000001 N=7 : A1=7 X2=1000002
LA A1,*A2        : A2=202000 M=2001 N=7 : A1=7
LNA A1,M         : M=0 : A1=-0
LMA A1,M         : M=-7 : A1=7
LNMA A1,M        : M=7 : A1=-7
LNMA A1,M        : M=-7 : A1=-7
AA A1,M          : A1=5 M=-5 : A1=0 CARRY=1 OVERFLOW=0
AA A1,M          : A1=-0 M=-0 : A1=-0 CARRY=1
AA A1,M          : A1=377777777777 M=1 : A1=400000000000 CARRY=0 OVERFLOW=1
ANA A1,M         : A1=-0 M=0 : A1=-0
AMA A1,M         : A1=5 M=-3 : A1=10
ANMA A1,M        : A1=5 M=-3 : A1=2
AU A15,M         : A15=5 M=3 : A15=5 34=10
ANU A1,M         : A1=5 M=7 : A1=5 A2=-2
BT X2,0,*X3      : X2=1003000 X3=1002000 M=5 N=6 O=7 R1=4000002 : T=5 3001=6 3002=0 X2=1003002 X3=1002002 R1=4000000
BT,S6 X2,0,X3    : X2=1003000 X3=1002000 M=1234 T=7700 R1=2 : T=7734 X2=1003000
LR R5,M          : M=7 : R5=7
AX X2,M          : X2=777777 M=1 : X2=1000000
ANX X2,M         : X2=1000000 M=1 : X2=777777
LXM X2,M         : X2=3000004 M=5000006 : X2=3000006
LX X2,M          : M=5000006 : X2=5000006
MI A1,M          : A1=-3 M=5 : A1=-0 A2=-17
MSI A1,M         : A1=3 M=-5 A2=1 : A1=-17 A2=1
MF A1,M          : A1=200000000000 M=200000000000 : A1=100000000000 A2=0
DI A1,M          : A1=-0 A2=-21 M=5 : A1=-3 A2=-2
DSF A1,M         : A1=100000000000 M=200000000000 : A1=100000000000 A2=200000000000
DF A1,M          : A1=100000000000 M=200000000000 : A1=200000000000 A2=0
OR A1,M          : A1=14 M=12 : A1=14 A2=16
XOR A1,M         : A1=14 M=12 : A2=6
AND A1,M         : A1=14 M=12 : A2=10
MLU A1,M         : A1=111111111111 M=222222222222 R2=707070000777 : A2=212121111222
TEP A1,M         : A1=7000001 M=1000003 : P=1002
TEP A1,M         : A1=7 M=7 :
TOP A1,M         : A1=7 M=7 : P=1002
TLEM X2,M        : X2=1000005 M=7000005 : P=1002 X2=1000006
TLEM X2,M        : X2=1000005 M=6 : X2=1000006
TZ M             : M=-0 : P=1002
TZ M             : M=777777 :
TNZ M            : M=1 : P=1002
TNZ M            : M=-0 :
TE A1,M          : A1=5 M=5 : P=1002
TE A1,M          : A1=0 M=-0 :
TNE A1,M         : A1=0 M=-0 : P=1002
TLE A1,M         : A1=5 M=5 : P=1002
TLE A1,M         : A1=-0 M=0 :
TG A1,M          : A1=-7 M=-6 : P=1002
TG A1,M          : A1=1 M=-6 :
TW A1,M          : A1=-3 A2=5 M=5 : P=1002
TW A1,M          : A1=3 A2=5 M=3 :
TNW A1,M         : A1=3 A2=5 M=6 : P=1002
TP M             : M=0 : P=1002
TN M             : M=-0 : P=1002
TN M             : M=1 :
SE A1,M,*X2      : A1=6 M=5 N=6 X2=1000000 R1=3 : P=1002 X2=1000002 R1=1
SE A1,M,*X2      : A1=7 M=5 N=6 X2=1000000 R1=2 : X2=1000002 R1=0
SE A1,M,*X2      : A1=5 M=5 X2=1000000 : X2=1000000
SE,S6 A1,M,*X2   : A1=6 N=7706 X2=1000000 R1=3 : P=1002 R1=1
SNE A1,M,*X2     : A1=5 M=5 N=6 X2=1000000 R1=3 : P=1002 R1=1
SLE A1,M,*X2     : A1=5 M=6 N=-6 X2=1000000 R1=3 : P=1002 R1=1
SG A1,M,*X2      : A1=5 M=5 N=-6 O=6 X2=1000000 R1=3 : P=1002 R1=0
SW A1,M,*X2      : A1=3 A2=5 M=3 N=4 X2=1000000 R1=3 : P=1002 R1=1
SNW A1,M,*X2     : A1=3 A2=5 M=5 N=6 X2=1000000 R1=3 : P=1002 R1=1
JGD R4,T         : R4=1000000 : P=3000 R4=777777
JGD R4,T         : R4=1 : P=3000 R4=0
JGD A1,T         : A1=0 : A1=-1
JGD X1,T         : X1=-0 : X1=-1
MSE A1,M,*X2     : A1=16 M=15 N=26 R2=7 X2=1000000 R1=3 : P=1002 R1=1
MSNE A1,M,*X2    : A1=15 M=25 N=16 R2=7 X2=1000000 R1=3 : P=1002 R1=1
MSLE A1,M,*X2    : A1=15 M=6 N=75 R2=7 X2=1000000 R1=3 : P=1002 R1=1
MSG A1,M,*X2     : A1=75 M=75 N=6 R2=7 X2=1000000 R1=3 : P=1002 R1=1
MSW A1,M,*X2     : A1=73 A2=15 M=16 N=24 R2=7 X2=1000000 R1=3 : P=1002 R1=1
MSNW A1,M,*X2    : A1=73 A2=15 M=24 N=16 R2=7 X2=1000000 R1=3 : P=1002 R1=1
SLJ T            : T=123456777777 : T=123456001001 P=3001
JPS A1,T         : A1=200000000001 : P=3000 A1=400000000002
JNS A1,T         : A1=400000000001 : P=3000 A1=3
JNS A1,T         : A1=1 : A1=2
AH A1,M          : A1=000001777776 M=000002000003 : A1=000003000002
ANH A1,M         : A1=000005000001 M=000002000003 : A1=000003777775
AT A1,M          : A1=000177760005 M=000200037772 : A1=000300020000
ANT A1,M         : A1=000100020003 M=000200020001 : A1=777600000002
EX M             : M=107020000005 : A1=5
EX M             : M=724000002001 N=500000003000 : P=1002
SSC A1,3         : A1=123456701234 : A1=412345670123
DSC A1,39        : A1=111111111112 A2=333333333334 : A1=233333333333 A2=411111111111
SSL A1,21        : A1=723456701234 : A1=72345
DSL A1,3         : A1=711111111112 A2=333333333334 : A1=071111111111 A2=233333333333
SSA A1,0,X2      : A1=423456701234 X2=6 : A1=774234567012
DSA A1,36        : A1=423456701234 : A1=-0 A2=423456701234
LSC A1,M         : M=1 : A1=200000000000 A2=42
JZ A1,T          : A1=-0 : P=3000
JZ A1,T,*X2      : A1=1 X2=1000000 : X2=1000001
JNZ A1,T         : A1=1 : P=3000
JP A1,T          : A1=0 : P=3000
JN A1,T          : A1=-0 : P=3000
JN A1,T          : A1=0 :
J *M             : M=3000 : P=3000
JK 3,T           : :
HJ T             : : P=3000
HKJ 2,T          : : P=3000
NOP 0,0,*X2      : X2=2000001 : X2=2000003
AAIJ T           : : P=3000
JNB A1,T         : A1=2 : P=3000
JB A1,T          : A1=-0 : P=3000
JMGI X2,T        : X2=777776000001 : P=3000 X2=777776000000
JMGI X2,T        : X2=000001777777 : X2=000001000001
LMJ X11,T        : X11=7000000 : P=3000 X11=7001001
JO T             : OVERFLOW=1 : P=3000 OVERFLOW=1
JNO T            : OVERFLOW=1 :
JC T             : CARRY=1 : P=3000
JNC T            : CARRY=0 : P=3000
FA A1,M          : A1=201400000000 M=201400000000 : A1=202400000000 A2=0
FA A1,M          : A1=201400000000 M=146400000000 : A1=201400000000 A2=146400000000
FAN A1,M         : A1=201400000000 M=202600000000 : A1=575377777777 A2=0
FM A1,M          : A1=202600000000 M=203500000000 : A1=204740000000 A2=151000000000
FD A1,M          : A1=201400000000 M=202600000000 : A1=177525252525 A2=146200000000
LUF A1,M         : M=576377777777 : A1=201 A2=777377777777
LCF A1,M         : A1=233 M=5 : A2=203500000000
LCF A1,M         : A1=233 M=-200000000000 : A2=534377777777
MCDU A1,M        : A1=201400000000 M=572377777777 : A2=4
CDU A1,M         : A1=201400000000 M=572377777777 : A2=-4`;

const ON_THE_1107 = `
LSC A1,M         : M=-0 : A1=-0 A2=44
SE A1,M          : R1=1 A1=1 : R3=1001
LL 021           : : LOCKOUT=21
ETMJ T           : : P=3000
PAIJ T           : : P=3000
LIC 7,M          : M=3002000 : 47=3002000
LOC 7,M          : M=3002000 : 67=3002000`;

/** These need units and interrupts, and are tested with them. */
const WITH_CHANNELS = 'W LICM JIC DIC LOCM JOC DOC LFC LFCM JFC AFC AACI PACI ACI PCI';

const ON_THE_1100_60 = `
LSC A1,M         : M=-0 : A1=-0 A2=43
SNZ,H2 M         : : M=777777
SP1 M            : : M=1
SN1,T1 M         : : M=777600000000
SFS M            : : M=050505050505
SFZ,H1 M         : : M=606060000000
SAS M            : : M=040040040040
SAZ M            : : M=060060060060
INC M            : M=5 : M=6
INC M            : M=-1 : M=0 P=1002 CARRY=1
INC,S6 M         : M=177 : M=100 P=1002
DEC M            : M=0 : M=-1 P=1002
DEC,H2 M         : M=0 : M=777777 P=1002
DEC,XH2 M        : M=0 : M=777776 P=1002
INC2 M           : M=377777777777 : M=400000000001 OVERFLOW=1
DEC2 M           : M=2 : M=0 P=1002
ENZ M            : M=-0 : M=0 P=1002
LAQW A1,M,X2     : M=111222333444 X2=020000000000 : A1=333
SAQW A1,M,X2     : A1=7555 M=111222333444 X2=010000000000 : M=111555333444
LPD 010 | LA,Q1 A1,M | LA,Q2 A2,M | LA,Q3 A3,M | SA,Q4 A1,M : M=711622533444 : A1=711 A2=622 A3=533 M=711622533711 P=1005
LPD 0110 | SPD M : : M=110 P=1002
LXI,U X2,-1      : X2=5 : X2=777776000005
MASL A1,M,*X2    : A1=5 M=-6 N=4 R2=-0 X2=1000000 R1=3 : P=1002 R1=1
MASG A1,M,*X2    : A1=5 M=4 N=-6 R2=-0 X2=1000000 R1=3 : P=1002 R1=1
DA A1,M          : A1=1 A2=-0 M=0 N=1 : A1=2 A2=0
DAN A1,M         : A1=0 A2=1 M=0 N=3 : A1=-0 A2=-2
DS A1,M          : A1=1 A2=2 : M=1 N=2
DL A1,A0         : A0=1 A1=2 : A1=1 A2=2
DLN A1,M         : M=1 N=2 : A1=-1 A2=-2
DLM A1,M         : M=-1 N=2 : A1=1 A2=-2
DJZ A1,T         : A1=-0 A2=-0 : P=3000
DJZ A1,T         : A1=0 A2=-0 :
DTE A1,M         : A1=1 A2=2 M=1 N=2 : P=1002
DTE A1,M         : A1=1 A2=2 M=1 N=3 :
SRS A1,M         : A1=001104002002 X2=5 X3=6 R4=7 : M=5 N=6 O=7
LRS A1,M         : A1=001104002002 M=5 N=6 O=7 : X2=5 X3=6 R4=7
DLSC A1,M        : M=0 N=1 : A1=200000000000 A2=0 A3=106
DLSC A1,M        : M=0 N=0 : A3=107
LSSC A1,3        : A1=123456701234 : A1=234567012341
LDSC A1,3        : A1=211111111111 A2=433333333333 : A1=111111111114 A2=333333333332
LSSL A1,21       : A1=123456701234 : A1=012340000000
LDSL A1,39       : A1=1 A2=433333333333 : A1=333333333330 A2=0
TS M             : M=761234567012 : M=011234567012
TS M             : M=010000000000 : P=1000
TSS M            : M=5 : M=010000000005 P=1002
TSS M            : M=010000000000 :
TCS M            : M=770000000005 : M=5 P=1002
DI,U A1,0 | JDF T : A1=1 A2=1 : A1=0 A2=0 P=3000
DI,U A1,0 | JNDF T | JNDF T : : P=3000
FM A1,A1 | JFO T  : A1=377400000000 : A1=0 P=3000
FM A1,A1 | JNFO T : A1=377400000000 : P=1002
FM A1,A1 | JFU T  : A1=001400000000 : A1=0 P=3000
FM A1,A1 | JNFU T : A1=201400000000 : P=3000
DFA A1,M         : A1=200140000000 M=200140000000 : A1=200240000000 A2=0
DFAN A1,M        : A1=200140000000 M=200260000000 : A1=577537777777 A2=-0
DFM A1,M         : A1=200260000000 M=200350000000 : A1=200474000000 A2=0
DFD A1,M         : A1=200140000000 M=200260000000 : A1=177752525252 A2=525252525252
DFU A1,M         : M=577637777777 N=-1 : A1=2001 A2=777737777777 A3=-1
DLCF A1,M        : A1=2074 N=5 : A2=200350000000 A3=0
FEL A1,M         : M=203512345677 : A1=200351234567 A2=700000000000
FCL A1,M         : M=200351234567 N=777777777777 : A1=203512345677
ADE A1,M         : A1=221514 M=35 : A1=221474 OVERFLOW=0
ADE A1,M         : A1=463146314634 M=34 : A1=14 OVERFLOW=1
SDE A1,M         : A1=34 M=57 : A1=35
DADE A1,M        : A2=463146314634 N=34 : A1=1 A2=14
DSDE A1,M        : A1=1 A2=14 N=34 : A1=0 A2=463146314634
DEI A1,M         : M=221515 : A1=-2322
DDEI A1,M        : M=1 N=14 : A1=0 A2=575360400
IDE A1,M         : M=2322 : A1=0 A2=221514
DIDE A1,M        : M=-0 N=-2322 : A1=0 A2=0 A3=221515`;

const WITH_THE_EXECUTIVE = 'ER LIJ LDJ LBJ';

const rowsOf = (...tables) =>
  tables
    .flatMap((table) => table.trim().split('\n'))
    .map((row) => row.split(':').map((part) => part.trim()));
const settings = (text) =>
  (text.match(/\S+/g) ?? []).map((each) => {
    const [, name, minus, digits] = /(\w+)=(-?)(\d+)/.exec(each);
    return [name, minus ? ONES - parseInt(digits, 8) : parseInt(digits, 8)];
  });

describe.each([
  ['1107', REPERTOIRE_1107, rowsOf(ON_BOTH, ON_THE_1107), WITH_CHANNELS],
  ['1100-60', EXTENDED_REPERTOIRE, rowsOf(ON_BOTH, ON_THE_1100_60), WITH_THE_EXECUTIVE],
])('%s', (id, repertoire, rows, elsewhere) => {
  test.each(rows)('%s with %s', (source, given, wanted) => {
    const machine = keyIn(id, ` ${source}`);
    for (const [name, word] of settings(given)) put(machine, name, word);
    step(machine, source.split('|').length);
    const expected = [...new Map([['P', 0o1001], ...settings(wanted)])];
    const shown =
      (word) =>
      ([name, value]) =>
        `${name}=${octal(word(name, value))}`;
    expect(expected.map(shown((name) => get(machine, name)))).toEqual(
      expected.map(shown((_, value) => value)),
    );
  });

  test('every instruction has a test', () => {
    const tested = new Set([
      ...rows.flatMap(([source]) => source.match(/\w+/g)),
      ...elsewhere.split(' '),
    ]);
    expect(repertoire.instructions.filter(({ mnemonic }) => !tested.has(mnemonic))).toEqual([]);
  });

  test('a jump switch makes JK jump', () => {
    const machine = keyIn(id, ' JK 15,T');
    machine.controls.set('jump-15', 1);
    expect(get(step(machine), 'P')).toBe(0o3000);
  });

  test.each(['J *$', 'EX $'])('%s stops the machine instead of hanging it', (source) => {
    expect(step(keyIn(id, ` ${source}`)).status().reason).toMatch(/lead round in a circle/);
  });
});

test.each([
  ['1107', {}, [0o00, 0o07, 0o33, 0o37, 0o46, 0o77, 0o7110, 0o7214, 0o7307, 0o7610]],
  ['1100-60', {}, [0o00, 0o33, 0o37, 0o75, 0o77, 0o7200, 0o7212, 0o7213]],
  ['1100-60', { model: 'C1' }, [0o07]],
  ['1100-60', { model: '62-H1' }, [0o07]],
])('the %s %o refuses the codes that it lacks', (id, options, codes) => {
  for (const code of codes) {
    const machine = create(id, options);
    put(
      machine,
      '1000',
      code > 0o77 ? (code >> 6) * 2 ** 30 + (code % 64) * 2 ** 26 : code * 2 ** 30,
    );
    machine.jump(0o1000);
    expect(step(machine).status().reason).toMatch(/^Illegal function .* at 001000/);
  }
});
