// Rebuilds the Trial Balance of the 1005 Extended System Programmers Reference Manual (illustration
// 2-1) from its scan. Operations come from the source column and operands from the decimal one,
// which scanned best.
import { manualLines } from '../../../testing/originals.ts';
import { INSTRUCTIONS } from '../processor/federal/instructions.ts';

const LITERAL_LINES = [3346, 3373];
const INSTRUCTION_LINES = [3375, 3533];
const AREAS = { CRD: [1, 80], PRT: [161, 292], PCH: [293, 372] };
const REGISTERS = [
  ['AR2', 1933],
  ['AR1', 1923],
];
const LOOK_ALIKES = {
  I: '1',
  Z: '2',
  '∠': '2',
  '≥': '2',
  5: 'S',
  U: 'D',
  υ: 'D',
  K: 'R',
  к: 'R',
  х: 'X',
  λ: 'X',
  Ĉ: 'C',
  ε: 'E',
  s: 'S',
};

/** Where the scan lost an operation or an address, by line of the manual. */
const ERRATA = {
  3405: { last: 506 },
  3411: { address: 688, first: 487, last: 496 },
  3420: { address: 734 },
  3422: { operation: 'SD2' },
  3424: { operation: 'SD1' },
  3435: { address: 812 },
  3437: { address: 822 },
  3439: { operation: 'SED' },
  3444: { last: 360 },
  3445: { operation: 'JR' },
  3447: { operation: 'JX' },
  3466: { operation: 'IC' },
  3467: { last: 100 },
  3478: { operation: 'CLR' },
  3480: { operation: 'LN1', last: 496 },
  3501: { operation: 'SA1' },
  3505: { operation: 'IC' },
  3507: { operation: 'IC', last: 89 },
  3512: { last: 58 },
  3519: { operation: 'XF', name: 'PR1' },
};

export const MANUAL = '1005-programmers-reference.txt';

/** The listing's label table, with the scanner's mistakes put right. */
const LABELS = `FD1 0001, FD3 0006, FD4 0055, FD5 0059, FD6 0070, PNO 0161, ACT 0164, DEB 0172, CRE 0188,
  BAL 0236, PUN 0293, DTE 0294, PNU 0298, ACN 0347, AMT 0351, DAT 0081, CNT 0085, DLR 0090,
  ASK 0091, HLD 0092, PV 0096, ID1 0098, ID0 0099, IND 0100, CRT 0101, HD1 0373, HD2 0380,
  HD3 0390, AC1 0477, AC2 0487, AC3 0497, AC4 0507, AC6 0517, STO 0527, STT 0528, FST 0548,
  RT2 0559, ON 0600, MO1 0610, NXT 0657, MO2 0672, ALT 0698, MO3 0708, CON 0729, ZZ 0807,
  WW 0838, MO4 0869, RTN 0951, MO5 0956, BK1 0982, YY 1060, RT4 1091, BK2 1148, OF2 1179,
  TAG 1215, OFL 1220, LST 1266`;

export function listedLabels() {
  return [...LABELS.matchAll(/(\w+) (\d{4})/g)].map(([, label, address]) => [
    label,
    Number(address),
  ]);
}

function numberedLines([first, last]) {
  const lines = manualLines(MANUAL);
  return lines.slice(first - 1, last).map((text, index) => ({ number: first + index, text }));
}

const decimal = (text) => Number(text.replace(/[UN]/g, '0').replace(/[RPA]/g, '8'));
const mend = (word) => Array.from(word, (letter) => LOOK_ALIKES[letter] ?? letter).join('');

function literals(labelAt) {
  return numberedLines(LITERAL_LINES).flatMap(({ text }) => {
    const [, length, value, at] =
      /\t\+(\d+)\t([^\t]*).*\tP2.4\s(\w{4})A\t[^A-Z]*.*$/.exec(text) ?? [];
    if (!length) return [];
    const address = decimal(at);
    const constant =
      labelAt(address) === 'CNT'
        ? value.replace(' ', '  ')
        : value.replace('\\', '').replace(/^U$/, '0');
    const label = address === AREAS.PRT[0] ? '' : labelAt(address);
    return [`|ORG|${address}`, `${label}|+${length}|${constant.slice(0, length)}`];
  });
}

export function listedInstructions() {
  return numberedLines(INSTRUCTION_LINES).flatMap(({ number, text }) => {
    const [source, code = ''] = text.split(/P2.4\s/);
    const [, at, first, last] =
      /^(\w{4})[A4] ?(\S+)(?:\s(\w{4})\t)?/.exec(code.replace("'", '')) ?? [];
    if (!at && !ERRATA[number]) return [];
    const words = source.split(/\s+/).slice(1);
    const operation = words
      .flatMap((word) => [word, mend(word)])
      .find((word) => INSTRUCTIONS.has(word));
    const operand = operation?.startsWith('XF')
      ? { name: first }
      : { first: decimal(first ?? ''), last: decimal(last ?? '') };
    return [{ number, address: decimal(at ?? ''), operation, ...operand, ...ERRATA[number] }];
  });
}

export function trialBalance() {
  const labels = listedLabels();
  const labelAt = (address) => labels.find(([, each]) => each === address)?.[0] ?? '';
  const fields = Object.entries(AREAS).flatMap(([area, [start, end]]) => [
    `|${area}`,
    ...labels
      .filter(([, at]) => at >= start && at <= end)
      .map(([label, at]) => `${label}|-|${at - start + 1}`),
  ]);
  const downward = [...REGISTERS, ...labels.toSorted(([, a], [, b]) => b - a)];
  const operandOf = ({ operation, name, first, last }) => {
    if (name || operation === 'PTE') return name ? ` ${name}` : '';
    const [label, base] = downward.find(([, address]) => address <= first);
    return `${label}${first > base ? `+${first - base}` : ''},${last - first + 1}`;
  };
  const instructions = listedInstructions().map(
    (each) => `${labelAt(each.address)}|${each.operation}|${operandOf(each)}`,
  );
  return ['|BEG', ...fields, ...literals(labelAt), '|STA', ...instructions, '|END|STT'].join('\n');
}
