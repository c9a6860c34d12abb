import { beforeEach, describe, expect, test } from 'vitest';
import { manualLines, needs } from '../../../../testing/originals.ts';
import { cardOf } from '../../../../media/cards/card.ts';
import { assemble, cards, imageOf, MODELS, octal } from '../../testing/bench.ts';
import { assembleOn } from '../../../../testing/sources.ts';
import { classify } from '../../../../core/sources.ts';

const wordsOf = (text, id = '1107') =>
  [...imageOf(` RES 01000-$\n${text}\n END`, id).values()].map(octal);
const listingOf = (text, id) => assemble(text, id).listing.strikes.map((strike) => strike.text);
const expectWords = (text, wanted, id) =>
  expect(wordsOf(text, id)).toEqual(wanted.split(' ').map((each) => each.padStart(12, '0')));

describe("the listings of UP-3670, with the scanner's mistakes put right", () => {
  const MANUAL = '1107-sleuth2-guide.txt';
  beforeEach(needs(MANUAL));
  const rowsFrom = (first, count) => {
    const lines = manualLines(MANUAL);
    const start = lines.findIndex((line) => first.test(line));
    return lines.slice(start, start + count).map((line) => line.split('\t'));
  };

  test('MAX and MIN come out word for word', () => {
    const rows = rowsFrom(/^000001.*RES/, 25);
    const source = rows
      .filter(([number]) => number)
      .map(([, , text]) =>
        text
          .replace('-5', '-$')
          .replace('#', '*')
          .replace(/ O$/, ' 0')
          .replace(/\((1\+2|\d)[.0](\d)\)/g, '($1,$2)')
          .replaceAll('1+2', 'I+2')
          .replace(/\) ?[.0]M/g, '),M')
          .replace(' . ', ' , ')
          .replace(/\.1/g, ',1')
          .replace('F EM', 'L EQU')
          .replace('ENU', 'END')
          .replace(/^(RES|DO|LA|END|M(AX|IN) 16)/, ' $1'),
      );
    const printed = rows.map(([, object]) => object).filter((object) => /^001\d{3} /.test(object));
    const ours = listingOf(source.join('\n')).map((line) => line.slice(14, 41).trim());
    expect(printed).toHaveLength(11);
    expect(ours.filter((object) => /^001\d{3} /.test(object))).toEqual(printed);
    expect(assemble(source.join('\n')).diagnostics).toEqual([]);
  });

  test('SQRT gives 8 for 64 and 3 for 13', () => {
    const source = rowsFrom(/^000001.*SORT\*/, 11).map((row) =>
      row
        .slice(5, 8)
        .join(' ')
        .replace(/S[OU]RT/, 'SQRT')
        .replace(/^8/, 'B')
        .replace(/^0/, 'D')
        .replace('#', '*')
        .replace('O .', '0')
        .replace(' . GO', ' , GO')
        .replace(' < ', '<')
        .replace('C 5', 'C'),
    );
    expectWords(`${source.join('\n')}\n +SQRT(64)\n +2*SQRT(13)`, '10 6');
  });
});

test.each([
  // The short examples of the SLEUTH II Programmer's Guide, UP-3670
  [" +'B',-0257", '000007777520'],
  [' -56,0407,-313', '770704077306'],
  [' +8,-04,21,-28,017,-14', '107325431761'],
  [" +'HEAD'", '000015120611'],
  ['N EQU 17 | +N-N/4*4', '1'],
  [' +0.234*+6', '222711020000'],
  [' +0.972*-3', '166775467206'],
  ['A4 EQU 16 |L EQU 010000 | LA A4,L', '100100010000'],
  ['F FORM 6,4,4,4,2,16 | F 054,0,04,01,0,010002', '540101010002'],
  ['I DO 2 ,J DO 3 , +I+J', '2 3 4 3 4 5'],
  [" WRD 18 | 'ABCDEFG' | +64", '060710 111213 140505 100'],
  [" CHAR 6,024,7,025,010,026 | 'AABBCC' | +'A','B'", '242425252626 24000025'],
  ["I DO 3 , CHAR 5+I,023+I | 'AABBCC'", '242425252626'],
  [
    'V* FUNC |A(1) EQU V(1)*V(2) |B(1) EQU V(3)*V(4) | END (A(1)+B(1))/(V(1)+V(3)) | +V(1,2,3,4)',
    '3',
  ],
  ['Z DO 3 , +0400000000000*/(1-Z)', '400000000000 600000000000 700000000000'],
  // Lines
  [" + 1, ; IGNORED | 2 . COMMENT, WITH 'A QUOTE", '1000002'],
  [" 'A. B;' | LA 16,5,0,0 IT'S A COMMENT", '067505077305 100100000005'],
  [
    ' LA 16,*5,*3,1 | LA,1 16,5 | LA 16,,3 | J 5,3',
    '100503600005 100500000005 100103000000 742003000005',
  ],
  [
    ' L 2,5 | L 17,5 | L 65,5 | S 79,5 | A 12,5 | AN 16,5',
    '270040000005 100120000005 230020000005 040360000005 240300000005 150100000005',
  ],
  [
    ' JGD 0101,5 | TZ 5,0,2 | JK 3,5 | TNG 12,5 | LA 12,-1,,14',
    '702020000005 501000000005 742060000005 540000000005 107000777776',
  ],
  [' - 0 | -1.0 | + -2,1', '777777777777 576377777777 777775000001'],
  // Operators
  [
    ' +7//2 | +1*/3 | +-8*/-1 | +2+3*4 | +(2+3)*4 | +6**3++8 | +6--3 | +-1**7',
    '4 10 777777777773 16 24 12 5 6',
  ],
  [' +1+1=2 | +3>2 | +3<2 | +1.5>1 | +3/2.0 | +1*+1', '1 1 0 1 201600000000 204500000000'],
  ['A +B-A |B +A*1 | +0*A | +$ | +(J 5)+1', '1 1000 0 1003 742000000006'],
  // Literals
  [
    ' LA 12,(5) | LA 12,(2+3) | LA 12,(1,2) | LA 12,(J $)',
    '100000001004 100000001004 100000001005 100000001006 5 1000002 742000001003',
  ],
  [' LA 12,(((7))) | LA 12,(TE 12,(7))', '100000001004 100000001005 7 1002 1003 520000001002'],
  // Procedures
  ['P* PROC | +P,P(1),P(2,1),P(2,*1),P(3,1),P(0,1) | END | P,7 1,2 *3', '020203010007'],
  ['P PROC |Q* NAME 5 | +P,P(0,0) | END | Q 1', '2000005'],
  ['P* PROC 1 | +P | END | P 1 THE REST IS COMMENT', '1'],
  ['P* PROC | +1 |* +2 | END |X P | +X', '1 2 1001'],
  ['P* PROC | J L | +0 |L +L | END | P |L P | +L', '742000001002 0 1002 742000001005 0 1005 1003'],
  ['P* PROC |Q* PROC |V** EQU 3 | END | Q | END | P | +V', '3'],
  ['P* PROC |Q** PROC | +4 | END | END | P | Q', '4'],
  ['Q* PROC | +Q(1,1) | END |P* PROC | GO Q | +1 | END | P 6', '6'],
  ['P* PROC | +P(1,1) | DO P(1,1)>1 , P P(1,1)-1 | END | P 3', '3 2 1'],
  ['P* PROC | WRD 24 | END | P | -0', '77777777'],
  ['P* PROC |T EQU P(1,1) | +T | END | P L |L +0', '1001 0'],
  ['F FUNC |G* NAME 9 | END F(0)+F | +G(1,1)', '13'],
  ['I DO 2 ,T(I) +I | +T(2) |T(1) EQU 7 | +T(1)', '1 2 1001 7'],
])('%s', (source, words) => expectWords(source, words));

test.each([
  [
    ' AXR$ | L,H2 X11,0,A1 | LXI,U A1,-1 | NOP A0,0,*X11 | L,U R1,3',
    '270675000000 467320777776 743313400000 237020000003',
  ],
  [' ON 1 | +1 | ON 0 | +2 | ON 1 | OFF | OFF . INNER | +3 | OFF', '1 3'],
  [' AXR$ |TAG EQUF 5,X2,S1 | LA A0,TAG+1', '106402000006'],
  ['ALONGERLABEL |$(0) | +LATER,ALONGERLABEL |LATER EQU 2 | INFO 010 03', '2001000'],
  [
    " +1.0D | -5D | ASCII | 'AB' | FIELDATA | +'A'",
    '200140000000 0 777777777777 777777777772 101102040040 6',
  ],
  [' LA 12,(LA,14 12,1) | SFS 5 | JDF 5', '100000001003 050100000005 746060000005 107000000001'],
])('1100/60: %s', (source, words) => expectWords(source, words, '1100-60'));

test.each([
  ['A +1 |A +2', 'D', '2:1: A is already defined'],
  [' +1/0', 'E', '1:4: division by zero'],
  [' +089', 'E', '1:3: 089 begins with 0, so it must be octal'],
  [' +1,2,3,4', 'E', '1:3: a data word has 1, 2, 3 or 6'],
  [" 'OPEN", 'E', '1:2: the string has no closing apostrophe'],
  [' +(1', 'E', '1:3: this parenthesis is not closed'],
  [' +1, ; | 2)', 'E', '2:3: ")" cannot follow here'],
  [' DO -1 , +1', 'E', '1:5: the count of a DO must be from 0'],
  [' +1*/1.0', 'E', '1:4: an exponent must be a whole number'],
  ['TOOLONG +1', 'E', '1:1: the label TOOLONG is over 6 characters'],
  [' LXI 1,5', 'I', '1:2: LXI is not an instruction, directive or PROC on the 1107'],
  ['P PROC | END | P', 'I', '3:2: P needs a star'],
  [' LA 12,(LA,1 12,5)', 'I', '1:9: in a literal, j goes after x'],
  [' GO X', 'I', '1:6: GO can only be used in a PROC'],
  ['F* FUNC | +1 | END 0 | +F', 'I', '2:1: a FUNC cannot make words, from line 4'],
  ['A +A*2', 'R', '1:5: the operator * cannot be used on a relocatable'],
  ['F FORM 6,30 | F 64,0', 'T', '2:4: 64 does not fit 6 bits'],
  [' LA 2,5', 'T', "1:5: an A register's address is from 12 to 27, not 2"],
  [" +'SEVENTH'", 'T', '1:3: a string in an expression has at most 6'],
  [' +1.0*+39', 'T', '1:3: the number is beyond the floating-point range'],
  ['A EQU B | RES A |B EQU 1', 'U', '2:6: B must be defined before'],
  ['A EQU B', 'U', '1:7: B is not defined here'],
  ['A* EQU B', 'U', '1:8: B is not defined here, so it cannot be exported'],
  [" 'AB','CD'", 'E', '1:6: a string stands alone here'],
  [" 'A'+1", 'E', '1:5: a string stands alone here'],
  [' LA 12,5,0,0,7', 'E', '1:13: ",7" is more than the operation takes'],
  [' LA,1 12,5,0,2', 'E', '1:14: j is given after the mnemonic'],
  ['A EQU 1,2', 'E', '1:8: ",2" is more than'],
  ['F FORM 18,18 | F 1,2,3', 'E', '2:7: ",3" is more than'],
  [' RES N |N EQU 1', 'U', '1:6: N must be defined before'],
  [' LA A0,5', 'U', '1:5: A0 is not defined; AXR$ defines it'],
  [' J AWAY', 'U', '1:4: AWAY is not defined here, so it is taken to be external'],
  [' LA 12,5,16', 'X', '1:10: an index register is from 0 to 15'],
  ['P* PROC | P | P | END | P', 'L', '2:1: PROC P is called over 63 levels deep, from line 5'],
  ['F FUNC |G* NAME | END G(1)+G(1) | +G(1)', 'L', '3:1: FUNC F is called over 63 levels deep'],
  ['P* PROC |L NAME | GO L | END | P', 'L', 'have generated over 200000 lines, from line 5'],
  [' DO 999999 , DO 999999 , RES 0', 'L', 'have generated over 200000 lines'],
  [` DO 1 ,${' DO 1 ,'.repeat(8)} +1`, 'L', 'DO is nested over 8 deep'],
  [` J ${'('.repeat(9)}1${')'.repeat(9)}`, 'L', 'literals are nested over 8 deep'],
  [
    ` +${'(1+'.repeat(20)}; |${' 1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(1+(;\n'.repeat(4)} 1`,
    'L',
    'parentheses are nested over 64 deep',
  ],
])('%s is flagged %s', (source, flag, message) => {
  const { diagnostics, listing } = assemble(`${source}\n END`);
  expect(diagnostics.map((each) => `${each.line}:${each.column}: ${each.message}`)[0]).toContain(
    message,
  );
  expect(
    listing.strikes.map(({ text }) => text.slice(0, 3).trim()).filter((flags) => flags !== '')[0],
  ).toBe(flag);
});

test.each([
  ['an a field last on TP', ' TP 5,0,7,1', '603420000005'],
  ['an EQUF of a later label', 'L EQUF C,,1 | LA 12,L |C +5', '100400001001 5'],
  ['a use before that EQUF', ' LA 12,L |L EQUF C,,1 |C +5', '100400001001 5'],
  ['W as a designator', ' AXR$ | LA,W A0,5', '100000000005'],
  ['W as a label', ' AXR$ | LA A0,W |W +5', '100000001001 5'],
  ['a comment that a semicolon continues', ' +1 . ON; | TO THE NEXT CARD | +2', '1 2'],
  ['a statement after a stray semicolon', ' +1 . SO; | LA 12,5', '1 100000000005'],
  ['DEF', ' DEF | +1', '1'],
  [
    "the guide's AVGCOS, with the stars that its SQRT has and the scan lacks",
    `AVGCOS* FUNC |A(1) EQU 0 |B(1) EQU 0 |N(1) EQU 0 |P* PROC 0 |LOOP* NAME |N*(1) EQU N(1)+1
D(1) EQU AVGCOS(2*N(1)-1) |A*(1) EQU D(1)*AVGCOS(2*N(1))+A(1) |B*(1) EQU D(1)+B(1) | END
CIRCLE NAME | LOOP | DO AVGCOS>2*N(1) , GO CIRCLE | END A(1)/B(1) | +AVGCOS(1,2,3,4)`,
    '3',
  ],
])('%s', (_name, source, words) => expectWords(source, words));

test('a label may be equated to an executive request', () => {
  const words = (source) => [...imageOf(`${source} | END`, '1100-60')];
  expect(words('LEAVE EQU EXIT$ | ER LEAVE')).toEqual(words(' ER EXIT$'));
});

test('a flagged line still takes its word, so later addresses hold', () => {
  expect(assemble(' RES 01000-$ | BAD 1 | LA 12,( |L +0 | END').symbols.get('L')).toBe(0o1002);
});

test('UNLIST hides all but flagged lines', () => {
  const listing = listingOf(' UNLIST | +1 | +1/0 | LIST | +3 | END');
  expect(listing.slice(0, 4).map((line) => line.slice(43).trim())).toEqual([
    'UNLIST',
    '+1/0',
    '+3',
    'END',
  ]);
});

test('literals go to the table that LIT names', () => {
  const image = imageOf('$(3),T LIT |$(2) LIT |$(1) + (5) | +T(5) | +T(6) | END');
  expect([...image]).toEqual([
    [0o1000, 0o100000],
    [0o1001, 0o1003],
    [0o1002, 0o1004],
    [0o1003, 5],
    [0o1004, 6],
    [0o100000, 5],
  ]);
});

test('what is not source is refused', () => {
  const model = MODELS['1107'];
  expect(assembleOn(model, []).diagnostics[0].message).toBe('there are no statements');
  expect(assembleOn(model, [cardOf([0, 0o7777])]).diagnostics[1]).toMatchObject({
    column: 2,
    message: 'these holes are no Fieldata character',
  });
  expect(assemble('P* PROC | +1').diagnostics[0].message).toContain('this PROC has no END');
  expect(classify(model, cards('SMITH A 12\nJONES S 14\nBROWN 15\nGREEN 16\nEND'))).toBe('other');
  expect(classify(model, cards('GO HJ GO\n END GO'))).toBe('source');
});
