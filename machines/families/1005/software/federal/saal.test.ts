import fc from 'fast-check';
import { classify } from '../../../../core/sources.ts';
import { beforeEach, describe, expect, test } from 'vitest';
import { needs } from '../../../../testing/originals.ts';
import { cardOfText, GLYPHS, textOfCard } from '../../processor/characters.ts';
import { MODEL_1005_COMMERCIAL, MODEL_1005_FEDERAL as MODEL } from '../../models.ts';
import { Bench1005, cardTexts, saalCards } from '../../testing/bench.ts';
import {
  listedInstructions,
  listedLabels,
  MANUAL,
  trialBalance,
} from '../../testing/trial-balance.ts';
import { assembleOn } from '../../../../testing/sources.ts';

const program = (data, instructions) =>
  saalCards(`|BEG;|ORG|0373;${data};|STA;GO|PTE;${instructions};|END|GO`);
const problems = (cards) =>
  assembleOn(MODEL, cards).diagnostics.map(
    ({ line, column, message }) => `${line}:${column}: ${message}`,
  );
const listing = (cards) => assembleOn(MODEL, cards).listing.strikes.map(({ text }) => text);

describe("the manual's Trial Balance", () => {
  beforeEach(needs(MANUAL));
  /** From illustration 2-1: an address, and columns 52-57 and 58-61 of its object card. */
  const OBJECT_CODE = [
    [533, '157-&', '[I[5'],
    [553, ';4044<', '[6[&'],
    [579, '7#:#B', '<H<A'],
    [646, '>D:D#C', 'H6H&'],
    [776, '1):)&', '6 6;'],
    [920, 'R.#1]', 'EHEA'],
    [956, "&^)))'", '&6&&'],
    [967, '-0\\0?', "'I'5"],
    [1142, '8J:JBW', 'Z6Z&'],
    [1179, '[JIJ5', ', ,;'],
  ];
  /** Columns 55-68. The manual prints no input cards, so these are worked back from its report. */
  const AMOUNTS = [
    'J0000001264507',
    '21000001244507',
    'K1000000003188',
    '22210000020000',
    'K221!000000800',
    '7199!000000312',
  ];
  /** From illustration 3-1. */
  const REPORT = [
    '1  1000    $               $    12,645.07                                  $    12,645.07CR',
    '1  2100    $    12,445.07  $        31.88                                  $    12,413.19',
    '1  2221    $       200.00  $         8.00-                                 $       208.00',
    '1  7199    $         3.12- $                                               $         3.12CR',
  ];

  test('assembles to the listed addresses and code', () => {
    const source = saalCards(trialBalance());
    const { symbols, diagnostics, object } = assembleOn(MODEL, source);
    expect(diagnostics).toEqual([]);
    expect(Object.fromEntries(symbols)).toMatchObject(Object.fromEntries(listedLabels()));
    const addresses = listedInstructions().map(({ address }) => address);
    expect(addresses).toHaveLength(144);
    expect(
      listing(source)
        .slice(-145, -1)
        .map((line) => Number(line.slice(54, 58))),
    ).toEqual(addresses);
    const cards = object.slice(-145).map(textOfCard);
    for (const [address, instruction, destination] of OBJECT_CODE) {
      expect(cards[addresses.indexOf(address)].slice(48, 61)).toBe(
        `&]H${instruction.padEnd(6)}${destination}`,
      );
    }
    expect(cards.at(-1).slice(57, 61)).toBe('=7=[');
  });

  test('prints the report lines and punches a card for each account', () => {
    const amounts = AMOUNTS.map((columns) => '1    10'.padEnd(54) + columns);
    const bench = new Bench1005('federal')
      .source(saalCards(trialBalance()))
      .cards('reader', ...amounts, '')
      .do('boot');
    expect(bench.lines.filter((line) => line.startsWith('1  '))).toEqual(REPORT);
    expect(cardTexts(bench.punched).map((card) => card.slice(54, 58))).toEqual([
      '1000',
      '2100',
      '2221',
      '7199',
    ]);
    expect(bench.halts).toEqual([0]);
  });
});

describe('SAAL', () => {
  test.each([
    ['', '|LA1|NO,2', '5:15: "NO" is not defined'],
    ['', '|LA3|GO', '5:11: "LA3" is no operation'],
    ['', 'GO|PTE', '5:7: "GO" is already defined'],
    ['', '|XF|REA', '5:15: the function of an XF goes in column 16'],
    ['', '|XF| WT1,BF2,5', '5:15: the length for WT1 is a number from 6 to 961'],
    ['', '|XF| SI1', '5:15: SI1 is not emulated'],
    ['', '|JAL|GO', '5:11: JAL is not emulated'],
    ['', '|CLR|0960,5', '5:15: a field may not be split between banks'],
    ['', '|CLR|GO-999', '5:15: the operand reaches'],
    ['', '|SHR|GO,5 001', '5:15: the field of SHR must end at a multiple of 31'],
    ['', '|SHL|GO,5 031', '5:15: the count, after one blank, is a number from 1 to 30'],
    ['', '|TRL|0962,5', '5:15: TRL works only in bank 1'],
    ['', '|J|GO NOW', '5:15: "NOW" does not belong in the operand'],
    ['', '|ORG|0500', '5:15: after STA an origin is the start of a row'],
    ['', 'K|+1|A', '5:11: areas, fields and literals come before STA'],
    ['K|+35', '', "3:12: a literal's length is a number from 1 to 34"],
    ['K|+2|ABC', '', '3:17: the text runs past the 2 characters of the literal'],
    ['|ORG|0960;K|+5', '', '4:11: a literal may not be split between banks'],
    ['K|-|3', '', '3:11: a field follows CRD'],
    ['|PTE', '', '3:11: PTE is an instruction, and must follow STA'],
  ])('refuses %s %s', (data, instructions, message) => {
    expect(problems(program(data, instructions)).join('\n')).toContain(message);
  });

  test('needs BEG and END, and columns in their places', () => {
    expect(problems([cardOfText('         BEG')])).toEqual([
      '1:1: the source has no END card',
      expect.stringContaining('1:10: column 10 must be blank'),
      expect.stringContaining('1:11: the first card must have BEG'),
    ]);
  });

  test("the listing has the manual's flags", () => {
    const cards = program('', '|ZZZ;|LA1|NO;|LA1|GO,11;GO|PTE');
    const numbered = cards.map((card, index) =>
      cardOfText(`${index === 7 ? '001' : `00${index}`}${textOfCard(card).slice(3)}`),
    );
    const lines = listing(numbered);
    expect(lines.slice(-5, -1).map((line) => line.slice(60, 74))).toEqual([
      '          O   ',
      '6530       E  ',
      '0373 0383   P ',
      '             S',
    ]);
    expect(lines).toContain('001   GO  0388 DUP');
  });

  test('labels, storage and cards have limits', () => {
    const many = (count, line) =>
      Array.from({ length: count }, (_, index) => line(index)).join(';');
    expect(
      listing(
        program(
          many(148, (index) => `L${index.toString(36).toUpperCase()}|+1`),
          '',
        ),
      ).join(),
    ).toContain('>148');
    expect(
      listing(
        program(
          '',
          many(700, () => '|PTE'),
        ),
      ).join(),
    ).toContain('OVM');
    expect(
      problems(
        program(
          '',
          many(5000, () => '|*'),
        ),
      ),
    ).toEqual(['5001:1: the program is over the limit of 5000 cards']);
    expect(
      problems(
        program(
          '',
          many(2000, () => '|PUN'),
        ),
      ).join(),
    ).toContain('over the limit of 5000 cards');
  });

  test('source and object are told apart', () => {
    const source = program('', '');
    const { object } = assembleOn(MODEL, source);
    expect(
      [source, object, object.slice(1), [cardOfText('HELLO')]].map((cards) =>
        classify(MODEL, cards),
      ),
    ).toEqual(['source', 'bootable', 'bootable', 'other']);
  });

  test('no damage to a source makes either assembler throw', () => {
    const sources = [
      [
        MODEL,
        cardTexts(
          program(
            '|CRD;A|-|1,2;K|+2|12',
            '|MOV|A,ZS,K;|SHL|K,2 001;|XF| RT1,BF2,9;|SC|AR1+1,1 A;|J|$+5',
          ),
        ),
      ],
      [
        MODEL_1005_COMMERCIAL,
        [
          'A    DA    10',
          '     -     5         2',
          'GO   TD    $3218B1   A    +2',
          '     JL    05        GO',
          '     END   GO',
        ],
      ],
    ];
    const slips = fc.array(fc.tuple(fc.nat(), fc.nat(31), fc.constantFrom(...GLYPHS)), {
      maxLength: 5,
    });
    for (const [model, lines] of sources) {
      fc.assert(
        fc.property(slips, (changes) => {
          const damaged = lines.map((line) => [...line.padEnd(32)]);
          for (const [line, column, glyph] of changes) damaged[line % lines.length][column] = glyph;
          expect(
            assembleOn(
              model,
              damaged.map((line) => cardOfText(line.join(''))),
            ).object.length,
          ).toBeGreaterThan(0);
        }),
        { numRuns: 2000 },
      );
    }
  });
});

test('a comment card is listed whole', () => {
  const comment = `          *   ${'RUNS ON '.repeat(8)}TO`;
  const cards = program('K|+1|A', '|PTE').toSpliced(1, 0, cardOfText(comment));
  expect(listing(cards)).toContain(comment);
});

describe('SARGE', () => {
  test('does not number the comments that its statements become', () => {
    const lines = listing(program('K|+1|A', '|RES|K;|PRN|SP2'));
    const generated = lines.slice(2, lines.indexOf('SAAL 1')).filter(Boolean);
    const numbers = generated.filter((line) => line[10] !== '*').map((line) => line.slice(0, 5));
    expect(numbers).toEqual(numbers.map((_, index) => String(50_000 + 10 * index)));
    expect(generated.filter((line) => /^ {10}\*/.test(line))).toHaveLength(2);
  });

  test.each(['HLT', 'REA'])('is not what a slip such as a bare %s makes of SAAL', (slip) => {
    const { diagnostics } = assembleOn(MODEL, program('|CRD;A|-|1;B|-|16', `|${slip}`));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(`"XF   ${slip}"`) }]);
  });

  const DATA = '|CRD;A|-|6,2;|PRT;P|-|13,14;K|+4|0865';
  const generated = (statement) =>
    cardTexts(assembleOn(MODEL, program(DATA, statement)).object)
      .slice(10, -1)
      .map((card) => card.slice(6, 48).trim().replace(/ +/g, ' '));

  test.each([
    ['MOV|A,K,P', ['LA2 0006 0007', 'SA2 K,4', 'SA2 0173 0186']],
    ['MOV|K,ZS,A,P', ['LWS K,4', 'SZS 0006 0007', 'SZS 0173 0186']],
    ['MOV|K,ED,P', ['LWS K,4', 'SED 0173 0186']],
    ['SEN|A,K', ['LPR 0006 0007', 'SPR K,4']],
    ['ADD|A,K', ['LA2 0006 0007', 'AM2 K,4']],
    ['SUB|A,K', ['LA2 0006 0007', 'SM2 K,4']],
    ['RES|A,K', ['CLR 0006 0007', 'CLR K,4']],
    ['IFD|K,L,A,GO', ['LA2 K,4', 'CN2 0006 0007', 'JL GO']],
    ['IFD|K,G,K,GO,GO', ['LA2 K,4', 'CN2 K,4', 'JG GO', 'J GO']],
    ['JMP|GO', ['J GO']],
    ['DRT|GO', ['JR GO']],
    ['ERT|GO', ['JX GO']],
    ['XRT|GO', ['J GO']],
    ['REA', ['XF REA']],
    ['PUN', ['XF PUN', 'PTE']],
    ['PRN|SK7', ['XF PR7']],
    ['HLT|GO', ['XF HLT', 'J GO']],
  ])('%s', (statement, [first, ...rest]) => {
    expect(generated(`L|${statement}`)).toEqual([
      `* L ${statement.replace('|', ' ')}`,
      `L ${first}`,
      ...rest,
    ]);
  });

  test('numbers its cards from 50000 by tens', () => {
    expect(listing(program(DATA, '|REA')).slice(2, 4)).toEqual([
      '50000     BEG',
      '50010     ORG 0373',
    ]);
  });

  test.each([
    ['|MOV|A', '10:15: the form is MOV FROM,TO[,...]'],
    ['|MOV|A,Z', '10:15: "Z" is no field or constant'],
    ['|IFD|A,N,K,GO', '10:15: the relation is L, E or G, not "N"'],
    ['|JMP|NO', '10:15: "NO" is not defined'],
    ['X01|REA', '10:7: "X01" is reserved for the generator'],
  ])('refuses %s at its own line', (statement, message) => {
    expect(problems(program(DATA, statement))).toEqual([message]);
  });
});
