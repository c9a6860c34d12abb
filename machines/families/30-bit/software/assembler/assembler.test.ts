import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findModel } from '../../../../catalog.ts';
import { readCardFile, writeCardFile } from '../../../../media/cards/card-file.ts';
import { checkAssembly } from '../../../../operator/source-messages.ts';
import { encode } from '../../../../testing/bench.ts';
import { assembleText, cardsOf, Computer, imageOf, MODELS, sourceOf } from '../../testing/bench.ts';
import { assembleOn } from '../../../../testing/sources.ts';
import { classify } from '../../../../core/sources.ts';

const octal = (word) => word.toString(8).padStart(10, '0');
const wordsIn = (assembly) => [...imageOf(assembly).values()].map(octal).join(' ');
const notesOf = ({ diagnostics }) =>
  diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column}: ${severity}: ${message}`,
  );
const card = (label, statement, margin = '') =>
  `${margin.padEnd(7)}${label.padEnd(12)}${statement}`;

// Each word is put together by hand, from the formats on the repertoire card.
test.each([
  ['ENT.A.5', '1100000005'],
  ['ENT*Q*L(2000+B3)*ANOT*', '1051302000'],
  [
    'ENT.A.X77700; ENT.A.X-700; ENT.A.X(-1); ENT.A.-3',
    '1104077700 1104077077 1104077776 1100077774',
  ],
  [
    'ENT.A.B7; ENT.A.60+B2; ENT.Q.A; ENT.A.UX($+10D)',
    '1100700000 1100200060 1007000000 1106001015',
  ],
  [
    'STR.A.Q; STR.Q.A; STR.B3.CPU(5); STR.A+Q.CPW(5)',
    '1500000000 1404000000 1636000005 3207000005',
  ],
  [
    'COM.A.5.YLESS; COM.Q.5.YMORE; COM.AQ.5.YOUT; C0M.MASK.5.AZER0',
    '0460000005 0430000005 0450000005 4340000005',
  ],
  [
    'ADD.Q.1.QZERO; ENT.LP.1.ODD; DIV.1.NOOF; SQRT.NOREM; MUL.A',
    '2640000001 4030000001 2320000001 2347000000 2207000000',
  ],
  [
    'JP.5; JP.5.KEY2; JP.5.STOP7; JP.5.QNEG; RJP.U(5); RJP.5.ANOT',
    '6100000005 6120000005 6170000005 6030000005 6502000005 6450000005',
  ],
  [
    'RIL; RILJP.L(5); RPT.3.BACKR; BSK.B2.5; BJP.B7.5',
    '6000000000 6011000005 7060000003 7120000005 7270000005',
  ],
  [
    'SIL.ALL; OUT.C4.W(5); IN.C17.W(5).M0NIT0R; EX-COM.C4.W(5)',
    '6601100000 7423000005 7577000005 1322000005',
  ],
  ['JP.5.C4ACTIVEOUT; JP.L(5).C4.ACTIVEIN; JP.5.C0COMACTIVE', '6320000005 6221000005 1700000005'],
  ['K: MEANS.C6; KW: MEANS.C6ACTIVEIN; K: STR.K.W(K); JP.K.KW', '1733001000 6230001000'],
  [
    '12; -1; -0; 10D; 1O; 5.6; -1.N; N: U-TAG.N.N-1',
    '0000000012 7777777776 7777777777 0000000012 0000000010 0000500006 7777601007 0100701006',
  ],
  ['FD.0. A.*B1; FD.1.ABCDEFG; FD*2*O0', '0506755007 6100000000 0607101112 2460000000 0000000000'],
  ['DEC.3.25B2; DEC*-1.5B1; DEC.7; DEC.100B-2', '0000000015 7777777774 0000000007 0000000031'],
  [
    'E: ENTRY; EXIT; EXIT.AZERO; ENTRY.STOP5; EXIT',
    '0000000000 6101001000 6041001000 6150000000 6100001003',
  ],
  [
    'NO-OP; CL.B3; CL.U(5); CL.A; CL.Q; CP.A.SKIP; CP.Q',
    '1200000000 1230000000 1602000005 1100000000 1000000000 5114077777 1400000000',
  ],
  ['PUT.5.L(6); CLEAR.3.7', '1000000005 1401000006 7010000003 1603000007'],
  ['MOVE.3.10.20', '1270000002 1003700010 1403700020 7270001001'],
  [
    'INCREMENT.B1.+0; INCREMENT.B1.-1; INCREMENT.B1.-3',
    '1210100000 7210001002 1100100000 2004077774 1217000000',
  ],
  ['0.V; V: EQUALS.(W1+1)(3)/2; W1: EQUALS.7; RESERVE.W1-6', '0000000014 0000000000'],
  [
    'SUB1; VRBL.N.FXW.10D; PROCEDURE.SUB1; RETURN; END-PROC.SUB1',
    '6500001002 0000000000 0000000000 6101001002 6101001002',
  ],
  [
    'PRINT: 0.TYPE; TYPE: 0.MONITOR; MONITOR: 0.Y; Y: 0.C; C: 0.Q1; Q1: 0.PRINT',
    '0000001001 0000001002 0000001003 0000001004 0000001005 0000001000',
  ],
])('%s', (source, words) => {
  const assembly = assembleText(sourceOf(source));
  expect([notesOf(assembly), wordsIn(assembly)]).toEqual([[], words]);
});

test('a function word is sent with k = 3 on the 490', () => {
  expect(wordsIn(assembleText(sourceOf('EX-COM.C4.W(5); EX-FCT.C15.W(5)'), '490'))).toBe(
    '1323000005 1367000005',
  );
});

describe('line formats', () => {
  const LONG =
    'THE TEXT OF A CARD MAY RUN ON FAR PAST COLUMN EIGHTY, AND NONE OF IT IS LOST AT ALL';
  const LINES = [
    ['', 'ORG.1000'],
    ['L00P', 'ent.a.w(TEXT)', 'a "remark" | with } anything'],
    ['', 'JP.LOOP.STOP'],
    ['TEXT', `FD.0.${LONG}`],
  ];
  const joined = (format, end = '\n') =>
    LINES.map((parts, index) => format(parts[0], parts[1], parts[2] ?? '', index)).join(end);
  const FORMS = {
    'cards with CR LF': joined(
      (label, statement, remark) => card(label, `${statement}  ${remark}`),
      '\r\n',
    ),
    'numbered cards': joined((label, statement, _, index) =>
      card(label, statement, `PRG0${index}0`),
    ),
    'cards indented by tabs': joined(
      (label, statement) => `${label && `       ${label}`}\t${statement}`,
    ),
    'tape with tabs': joined((...parts) => parts.slice(0, 3).join('\t')),
    'tape with # and *': joined(
      (label, statement, remark) => `${label}#${statement.replaceAll('.', '*')}#${remark}`,
    ),
    'tape with blanks for tabs': joined((label, statement) => `${label.padEnd(5)}${statement}`),
    'tape with statements in column 8': joined(
      (label, statement) => `${label.padEnd(7)}${statement}`,
    ),
  };

  test.each(Object.entries(FORMS))('%s', (_, text) => {
    const { cards, problems } = readCardFile('any', encode(text));
    const model = findModel('cp642b');
    const { instructionSet } = model;
    const assembly = assembleOn(model, cards);
    const [first, second, ...rest] = imageOf(assembly).values();
    expect([problems, classify(model, cards), notesOf(assembly)]).toEqual([[], 'source', []]);
    expect([octal(first), octal(second), rest.map(instructionSet.characters).join('')]).toEqual([
      '1103001002',
      '6140001000',
      `${LONG}@@`,
    ]);
    expect([...new Set(assembly.lines.values())]).toEqual([2, 3, 4]);
    const written = new TextDecoder().decode(writeCardFile('out.spurt', cards).bytes);
    expect(written).toBe(`${text.toUpperCase().replace(/\s*$/gm, '')}\n`);
  });

  test('column 7 continues a card', () => {
    const text = [
      card('', 'ENT.A.W(5+ FIRST'),
      '      1B2).ANOT SECOND',
      card('', 'FD.0.AB'),
      '      2   CD',
    ].join('\n');
    expect(wordsIn(assembleText(text))).toBe('1153200005 0607101100');
  });

  test('FORM settles a doubt', () => {
    expect(wordsIn(assembleText('         FORM.TAPE\n       ENTRY\n       EXIT\n'))).toBe(
      '0000000000 6101000000',
    );
  });

  test('stacked sources keep their own forms and line numbers', () => {
    const decks = [
      FORMS['cards with CR LF'] + '\n' + card('', 'ENDIT'),
      'MORE ENT.A.1\n JP.NOWHERE',
    ].map((text, index) => ({ name: `f${index}`, cards: cardsOf(text) }));
    const assembly = assembleOn(
      findModel('490'),
      decks.flatMap(({ cards }) => cards),
    );
    expect(() => checkAssembly(findModel('490'), decks, assembly, () => {})).toThrow(
      'f1:2:5: NOWHERE is not defined',
    );
  });

  test('a data deck is not taken for source', () => {
    const { code, cards } = readCardFile(
      'data',
      encode(
        'NO COMMENT.\nJP.MORGAN\nADD.A.LITTLE SALT IS NOT THE FIRST LINE\n'.replace('ADD.A.', 'A '),
      ),
    );
    expect([code.name, classify(findModel('490'), cards)]).toEqual(['029', 'other']);
  });
});

describe('placing', () => {
  const started = (text) => {
    const computer = new Computer('cp642b');
    return computer.load('paper-reader', assembleText(text).tape).do('boot').get('p');
  };

  test('ALLOCATION moves headers and labels, and the first header is the start', () => {
    const text =
      '#C-CONTROL\nAL#ALLOCATION\nLATE#200\nMAIN#75000\nPLACE#123\n..\nMAIN#PROGRAM\nMAIN#PR0GRAM*WHO*1967\nMAIN#JP*$*STOP\n..\nNEXT#SYS-PROC\nNEXT\n#0*PLACE\nLATE#0*NEXT\n..\n';
    expect([...imageOf(assembleText(text))]).toEqual([
      [0o200, 0o75001],
      [0o75000, 0o6140075000],
      [0o75001, 0o123],
    ]);
    expect(started(text)).toBe(0o75000);
  });

  test('ENDIT names the start', () => {
    expect(started(sourceOf('5; GO: JP.$.STOP; 6; ENDIT.GO'))).toBe(0o1001);
  });

  test('the origin is 0, unless the program would then lie over the fixed addresses', () => {
    expect(started('\tJP.$.STOP\n\tRESERVE.77')).toBe(0);
    expect(started('\tJP.$.STOP\n\tRESERVE.100')).toBe(0o1000);
  });
});

test.each([
  ['STR.Q.W(5', '1403000005', '2:11: warning: a ")" is missing, and is taken as read'],
  [
    'ENT.A.W(5)APOS',
    '1163000005',
    '2:12: warning: a separator is missing after ")", and is taken as read',
  ],
  ['JP', '6100000000', '2:2: warning: JP has no operand, and jumps to 0'],
  [
    'L: RJP\tL',
    '6500001000',
    '2:6: warning: a tab stands for a separator; L is taken as the operand',
  ],
  ['SUB.Q.3.ANOT', '2750000003', '2:10: warning: SUB.Q has no ANOT; its j of 5 means QNOT here'],
  [
    'MUL.1000000D',
    '2200041100',
    '2:6: warning: 1000000D does not fit 15 bits, and is cut to 41100',
  ],
  ['U-TAG.1.2.NOTE', '0000100002', '2:12: warning: "NOTE" is one field too many, and is ignored'],
  ['FD.1.A_B', '0605070000', '2:8: warning: Fieldata has no "_"; a space takes its place'],
  [
    'ORG.161; 5',
    '0000000005',
    '3:1: warning: address 00161 belongs to the control words and the loader',
  ],
  [
    '1; ORG.1000; 2',
    '0000000002',
    '4:1: warning: address 01000 already has a word, which is replaced',
  ],
])('the slip in %s is a warning', (source, words, note) => {
  const assembly = assembleText(sourceOf(source));
  expect([wordsIn(assembly), ...notesOf(assembly)]).toEqual([words, note]);
});

test.each([
  ['ENT.A.NONE', '2:8: error: NONE is not defined'],
  ['ENT.A.19', '2:8: error: "19" is not an octal number; write 19D for decimal'],
  ['FROB.A', '2:2: error: there is no operation "FROB"'],
  ['ENT.Z.5', '2:6: error: ENT is written ENT.Q, ENT.A, ENT.Bj'],
  ['ENT.A', '2:7: error: ENT needs an operand'],
  ['STR.A.5', '2:8: error: "5" cannot be used here; the forms are Q, L(y)'],
  ['ENT.A.5.KEY1', '2:10: error: ENT.A has no condition "KEY1"; its conditions are SKIP'],
  ['ENT.A.B1+B2', '2:11: error: one index register can be added'],
  ['10000000000', '2:2: error: 10000000000 does not fit 30 bits'],
  ['LOOP: 0; L00P: 0', '3:1: error: L00P is already defined as LOOP, on line 2'],
  ['OUTER: 0', '2:1: error: "OUTER" cannot be a name: a name may not begin with a digit, O or X'],
  ['B3: 0', '2:1: error: "B3" cannot be a name'],
  ['EXIT', '2:2: error: there is no ENTRY before this EXIT'],
  ['N: EQUALS.N+1; 0', '2:10: error: this is over the limit of 64 levels'],
  [`0+${'('.repeat(5000)}`, 'error: this is over the limit of 64 levels'],
  ['RESERVE.77777', '2:1: error: this would run past 77777'],
  ['ORG.1000; RESERVE.70000;'.repeat(5), 'error: the program is over the limit of 131072 words'],
  ['REL-ALLOC', '2:2: error: REL-ALLOC is not supported'],
  ['TYPE-DEC.A.W(NONE)', '2:13: error: NONE is not defined'],
  ['COMMENT NOTHING', '1:1: error: there are no words to load'],
  ['SQRT', '2:2: error: the 490 has no SQRT'],
  ['SIL.ALL', '2:2: error: the 490 has no SIL.ALL'],
  ['IN.C16.W(5)', '2:5: error: the 490 has no channel 16'],
])('error %#', (source, note) => {
  expect(notesOf(assembleText(sourceOf(source), '490')).join('\n')).toContain(note);
});

test.each(MODELS)(
  'TYPET and TYPE-DEC keep the registers, and a skip passes over them, on the %s',
  (id) => {
    const source =
      'ADD.A.0.SKIP; TYPET.NO; TYPET.A.B |SP|C$TAB$$CR$; TYPE-DEC.A.$SP$.Q.|SP|.B1.$SP$.0.$SP$.W(N).$CR$; JP.$.STOP; N: 3777777777';
    const computer = new Computer(id).run(source, { a: -120, q: 7, b1: 9 });
    expect(computer.typed()).toEqual(['A.B  C', '-120 7 9 0 536870911']);
    expect([computer.get('q'), computer.get('b1'), 2 ** 30 - 1 - computer.get('a')]).toEqual([
      7, 9, 120,
    ]);
  },
);

test.each(MODELS)(
  'every form of every instruction of the %s disassembles, and assembles back',
  (id) => {
    const { instructionSet } = findModel(id);
    const words = Array.from(
      { length: 4096 },
      (_, top) => top * 2 ** 18 + [0, 0o100000, 0o312345][(top * 7 + (top >> 6)) % 3],
    );
    const lines = words.map((word) => instructionSet.disassemble(() => word, 0).text);
    expect([...imageOf(assembleText(['\tORG.1000', ...lines].join('\n'), id)).values()]).toEqual(
      words,
    );
    expect(lines.filter((line) => /[A-Z]/.test(line)).length).toBeGreaterThan(2500);
    expect(instructionSet.disassemble(() => 0o6500002000, 5)).toMatchObject({
      text: '         RJP.2000',
      returnsTo: 6,
    });
  },
);

test('the listing shows addresses, words, warnings and names', () => {
  const text = assembleText(sourceOf('TOP: PUT.5.W(6')).listing.strikes.map(
    (strike) => strike.text,
  );
  expect(text.slice(1, 4)).toEqual([
    '01000 10000 00005       2  TOP     PUT.5.W(6',
    '01001 14030 00006',
    '*** WARNING: A ")" IS MISSING, AND IS TAKEN AS READ',
  ]);
  expect(text.at(-1)).toBe('TOP          01000');
});

test("the editor's pattern finds remarks in each format", () => {
  const pattern = new RegExp(findModel('490').instructionSet.syntax.comment);
  const lines = [
    'L1       ENT.A.1   WHY',
    card('L1', 'ENT.A.1 WHY'),
    'L1#ENT*A*1#WHY',
    '  COMMENT. WHY',
    '  FD.0.NO REMARK',
    card('L1', 'ENT.A.1'),
  ];
  expect(lines.map((line) => pattern.exec(line)?.[0])).toEqual([
    'WHY',
    'WHY',
    'WHY',
    'COMMENT. WHY',
    undefined,
    undefined,
  ]);
});

test('any jumble of its words gives diagnostics, and never an exception', () => {
  const words =
    'ENT STR JP RJP CL FD DEC PUT MOVE CLEAR INCREMENT TYPET TYPE-DEC EQUALS MEANS ORG RESERVE ENTRY EXIT VRBL PROCEDURE ALLOCATION ENDIT U-TAG IN TERM A Q B1 C4 N W( X ) ( $ + - / 7 9D . . . . * # \t \n \n'.split(
      ' ',
    );
  const jumble = fc.array(fc.constantFrom(...words, ' ', '\n\t', '\nN\t', '\n      '), {
    maxLength: 40,
    size: 'max',
  });
  const check = (parts) =>
    assembleText(`\t0\n${parts.join('')}`).diagnostics.every(
      ({ line, column }) => line > 0 && column > 0,
    );
  fc.assert(fc.property(jumble, check), { numRuns: 600 });
});

test("only the CP-642B's CL and CP have the codes on its repertoire card", () => {
  const assembly = assembleOn(findModel('490'), cardsOf('P PROGRAM\n CL.A\n CL.Q\n CP.A.SKIP'));
  expect(wordsIn(assembly)).toBe('2107000000 1600000000 1514000000');
});

test("the 494's assembler language gets one message", () => {
  const source =
    '       TOP    LA   2\n              A    3\n              J    $,,STOP\n              END';
  expect(notesOf(assembleOn(findModel('490'), cardsOf(source)))).toEqual([
    expect.stringContaining("the 494's assembler language"),
  ]);
});
