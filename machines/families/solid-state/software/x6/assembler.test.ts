import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deckOf } from '../../../../media/medium.ts';
import { bench } from '../../testing/bench.ts';
import { formatWord, parseWord } from '../../processor/word.ts';

const deck = (lines, summary = []) => ['1', ...summary, '7 TST', ...lines, '9', 'END||JMP|200'];

/** Each word as "address code m c", in the order of the source. */
function words(lines, summary = [], model = 'ss90-tape') {
  const machine = bench(model);
  const image = machine.station.model.instructionSet.readObject(
    deckOf(machine.assemble(deck(lines, summary)).object),
  );
  return [...image].map(
    ([address, word]) =>
      `${String(address).padStart(4, '0')} ${formatWord(word).replace(/(....)(....)$/, ' $1 $2')}`,
  );
}

const complaints = (lines, summary = [], model = 'ss90-tape') =>
  bench(model)
    .assemble(deck(lines, summary))
    .diagnostics.map(({ line, column, message }) => `${line}:${column}: ${message}`);

describe('the test listing in X-6 Assembly System for Tape Systems, section 8', () => {
  test('has every address reproduced, and its error letters', () => {
    const rows = [
      ['ERR1N||LDA||1N', '0601 25 0403 0205'],
      ['2N||LDL||', '0405 30 0207 0209'],
      ['||TEQ||', '0209 82 0612 0412'],
      ['||LDA|2N|', '0412 25 0405 0407'],
      ['||LDL|1N|2N', '0407 30 0205 0405'],
      ['|||0|', '0605'],
      ['|||0|', '0805'],
      ['||CAA||', '1005 36 0408'],
      ['||CAX|ERR2N|', '0408 86 0222'],
      ['ERR3N||CTA||', '0422 23 0224'],
      ['||TEQ||ERR2N', '0224 82 0227 0222'],
      ['||TGR|ERR3N|', '0227 87 0422 0230'],
      ['||HBT|ERR4N|ERR5N', '0230 42 0234 0433'],
      ['||RBT||ERR3N', '0434 22 0238 0422'],
    ];
    const source = rows.map(([coding]) => coding);
    // What the unseen earlier pages left: some words used, and the Clock at 1.
    const used = [
      '2         010001020101000104010100010203',
      '2         010001020801000102120100010233',
    ];
    const lines = ['CLOCK|||200|1', ...source];
    expect(words(lines, used).map((word, index) => word.slice(0, rows[index][1].length))).toEqual(
      rows.map(([, object]) => object),
    );
    const letters = bench()
      .assemble(deck(lines, used))
      .listing.strikes.map(({ text }) => text.slice(0, 6).trim());
    expect(letters.slice(6, 11)).toEqual(['', '', 'GH', 'H', '']);
  });
});

describe('the Clock', () => {
  const comparing = (...clock) => [
    '1N||LDA|K29|',
    '||LDL|W10|',
    ...clock,
    '||TEQ|4N|',
    '||TGR|4N|7N',
  ];
  const levels = (lines) =>
    words(lines).map((word) =>
      word
        .split(' ')
        .filter((_, field) => field !== 1)
        .map((address) => address % 200),
    );

  test("gives the manual's first example", () => {
    expect(words(comparing())).toEqual([
      '0200 25 4002 0204',
      '0204 30 4006 0208',
      '0208 82 0411 0211',
      '0211 87 0411 0214',
    ]);
  });

  test.each([
    [[], 211],
    [['CLOCK||ADM|00001|00003'], 14],
  ])('after %j the worse way takes %d word times', (clock, wordTimes) => {
    const object = words(comparing(...clock));
    const machine = bench().put({
      ...Object.fromEntries(object.map((word) => [word.slice(0, 4), word.slice(5)])),
      4002: 1,
    });
    expect(machine.time(200, Number(object[3].split(' ')[2]))).toBe(wordTimes);
  });

  test.each([
    ['CLOCK||ADC|00001|00135', [4, 6, 44]],
    ['CLOCK||ADM|00000|00010', [4, 16, 119]],
    ['CLOCK||ADM|00001|00010', [4, 16, 109]],
    ['CLOCK||ADM|04000|00010', [4, 16, 56]],
    ['CLOCK||ADA|00000|00020', [24, 26, 129]],
    ['CLOCK||ADA|00001|00020', [24, 6, 109]],
    ['CLOCK||SEA|00700|W99', [9, 11, 114]],
    ['CLOCK||SEM|03001|1N', [4, 30, 109]],
    ['CLOCK||SEC|05000|1N', [4, 6, 50]],
    ['CLOCK|||W99|00015', [17, 19, 122]],
  ])('%s', (clock, expected) => {
    expect(levels(['1N||LDL|W99|2N', clock, '3N||MUL|W183|4N'])[1]).toEqual(expected);
  });

  test.each(['ss80', 'ss90', 'ss90-tape'])('on the %s, straight coding loses no time', (model) => {
    const step = fc.constantFrom(
      'LDA|W',
      'ADD|W',
      'STX|W',
      'BUF|W',
      'LDL|RA',
      'SHR|7',
      'SHL|10',
      'ATL|',
      'ERS|W',
      'CLA|',
      'CAX|',
      'JMP|',
    );
    const losesNothing = (steps) => {
      const lines = steps.map(
        (text, index) => `${index === 0 ? 'RUN1N' : ''}||${text.replace(/\|W$/, `|W${index}`)}|`,
      );
      const object = words([...lines, '||STP|1|RUN1N'], [], model);
      const machine = bench(model)
        .put(Object.fromEntries(object.map((word) => [word.slice(0, 4), word.slice(5)])))
        .do('go 200');
      const waits = machine.machine.drumMeter
        .latencies()
        .map((row) => row.awaitingOperand + row.awaitingNext);
      expect(waits).toEqual(object.map(() => 0));
    };
    fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 40 }), losesNothing), {
      numRuns: 25,
    });
  });

  test('moves on a level when all twenty bands are taken there', () => {
    expect(
      words(Array.from({ length: 21 }, () => '|||0'))
        .slice(17)
        .map((word) => word.slice(0, 4)),
    ).toEqual(['3600', '3800', '0201', '0401']);
  });
});

describe('addresses', () => {
  const AREAS = [
    '3         FIX1N 1234K   5 2345',
    '4         H2   21000P1   01200O0   11400',
    '4         T3   01600R0   01800',
    '5         S2    2000020   0015',
  ];

  test.each([
    ['ss80', 'LDA|FIX1N', '25 1234'],
    ['ss80', 'LDA|K5', '25 2345'],
    ['ss80', 'LDA|00956', '25 0956'],
    ['ss80', 'LDA|S2014', '25 2280'],
    ['ss80', 'LDA|H2P17', '25 1091'],
    ['ss80', 'LDA|H2D27', '25 1104'],
    ['ss80', 'LDA|H2Z27', '25 1011'],
    ['ss80', 'LDA|R0U10', '25 1903'],
    ['ss80', 'STA|O0N11', '60 1514'],
    ['ss80', 'STA|P1Z03', '60 1370'],
    ['ss80', 'PRN|P1065', '11 12B5'],
    ['ss90', 'PFD|52', '16 00F2'],
    ['ss80', 'HBU|H2001', '96 1001'],
    ['ss80', 'LDX|RA', '05 000A'],
    ['ss90', 'LDX|RA', '05 000F'],
    ['ss90', 'LDA|H2U19', '25 1181'],
    ['ss90-tape', 'LDA|T3Z71', '25 1743'],
    ['ss90-tape', 'TBL|T3000', 'C6 1600'],
    ['ss90-tape', 'TRD|155', 'G2 0155'],
    ['ss90-tape', 'SHR|10', '32 0F00'],
  ])('%s: %s', (model, coding, object) => {
    expect(words([`||${coding}|300`], AREAS, model)[0].slice(5, 12)).toBe(object);
  });

  test('index registers go into the code and the sign', () => {
    expect(
      words(['1', '2', '3'].map((index) => `|${index}|LDA|300|300`)).map(
        (word) => word.split(' ')[1],
      ),
    ).toEqual(['29', '-25', '-29']);
  });

  test('an overflow pair is adjacent within its band, whichever is named first', () => {
    expect(words(['CLOCK|||200|00199', '1P||JMP|1O', '1O||JMP|1P'])).toEqual([
      '0200 00 0399 0000',
      '0399 00 0200 0000',
    ]);
  });

  test('temporary tags and variables belong to their operation', () => {
    const second = [
      '9',
      '6 LIB     X   1 1234X  20   RL',
      '7 LIB',
      'G1N||LDA|X1|X20',
      ' XG1N||JMP|G1N',
    ];
    const object = words(['G1N||JMP|G1N', ...second.slice(0, -1)]);
    expect(object).toEqual(['0200 00 0200 0000', '0400 25 1234 000B']);
    expect(complaints(['G1N||JMP|G1N', ...second])).toEqual([
      '8:11: this replaces the word that line 7 put at 0400',
    ]);
  });

  test('a line in a register is timed and listed, but not punched', () => {
    expect(words(['||LDA|4202|RL', 'RL||ADD|206|', '|||1'])).toEqual([
      '0200 25 4202 000B',
      '0209 00 0000 0001',
    ]);
  });

  test.each([
    ['ss90', 'U', '00 000B 1764'],
    ['ss90', 'P', '00 0001 2223'],
    ['ss80', 'N', 'BB BBB7 3153'],
    ['ss80', 'Z', '00 0002 2123'],
    ['ss80', 'D', '00 0004 0000'],
  ])('%s: part %s of PLANT', (model, part, object) => {
    expect(words([`|${part}||PLANT`], [], model)[0].slice(5)).toBe(object);
  });

  test.each(['ss80', 'ss90', 'ss90-tape'])(
    'every instruction of the %s disassembles to its own mnemonic, and back',
    (model) => {
      const machine = bench(model);
      const { instructionSet } = machine.station.model;
      for (const { mnemonic, code } of instructionSet.syntax.instructions) {
        const m = { SHR: '0F00', SHL: '0300', PFD: '0012' }[mnemonic] ?? '1200';
        const word = parseWord(`${/IR/.test(mnemonic) ? '-' : ''}${code}${m}000B`);
        const { text } = instructionSet.disassemble(() => word, 200);
        const again = instructionSet.readObject(
          deckOf(machine.assemble(instructionSet.sourceAround(text, 200)).object),
        );
        expect([text.slice(16, 19), again.get(200)]).toEqual([mnemonic, word]);
      }
    },
  );
});

describe('errors', () => {
  const many = (count, tag) =>
    Array.from(
      { length: count },
      (_, index) => `${tag(index.toString(36).toUpperCase().padStart(2, '0'))}|||0`,
    );

  test.each([
    [
      many(301, (name) => `TG${name}N`),
      [],
      '303:11: a program may have 300 permanent tags (error A)',
    ],
    [
      many(51, (name) => `${name}N`),
      [],
      '53:11: an operation may have 50 temporary tags (error B)',
    ],
    [['||LDA|K300|200'], [], '3:21: K and W go up to 299 (error C)'],
    [['|||0'], ['2         0150000000'], '4:11: storage is full (error D)'],
    [['||LDA|X3|200'], [], '3:21: no card of type 6 specifies X 3 (error F)'],
    [
      ['||LDA|300|'],
      [],
      '3:26: this blank address leads to the next line, but there is none (error G)',
    ],
    [['||LAD|300|', '|||0'], [], '3:17: the ss90-tape has no instruction "LAD" (error I)'],
    [['||LDA|H0U10|200'], [], '3:21: no card of type 4 declares interlace H0 (error J)'],
    [
      ['||LDA|H0N10|200'],
      ['4         H0   01000'],
      '4:21: interlace H0 is not declared as translated (error J)',
    ],
    [
      ['||LDA|P0N14|200'],
      ['4         P0   01000'],
      '4:21: the ss90-tape has no interlace word P0N14 (error J)',
    ],
    [[], ['4         H0   01100'], '2:11: an interlace entry is'],
    [[], ['5         S1    4990010   0005'], '2:11: table S1 runs past 4999'],
    [
      [],
      ['4         P0   01000', '2         0100010300'],
      '3:1: this card is of type 2, but type 4, 5, 6 or 7 comes here (stop 0007)',
    ],
    [['||JMP|1N   |'], [], '3:21: "1N" is no X-6 address; an address ends in column 25'],
    [['||JMP|1N|'], [], '3:21: no line has 1N as its a address'],
    [['||SHL|11|200'], [], '3:21: a shift is from 0 to 10 places'],
    [['||LIR|11|200'], [], '3:16: LIR needs an index register'],
    [['|||HELLO'], [], '3:21: a numeric constant has digits'],
    [['21|||0'], [], '3:11: the loader uses 0021'],
    [['8 TSX002        JMP   200'], [], '3:3: this card is in operation TST (stop 0008)'],
    [['8 TST004        JMP   200'], [], '3:6: card number 2 comes here (stop 0009)'],
  ])('mistake %#', (lines, summary, message) => {
    expect(complaints(lines, summary)).toEqual([expect.stringContaining(message)]);
  });

  test('a deck needs its label and its end', () => {
    const messages = bench()
      .assemble(['7', '9'])
      .diagnostics.map(({ message }) => message);
    expect(messages).toEqual([
      expect.stringContaining('stop 0003'),
      expect.stringContaining('no end card'),
    ]);
  });

  test('any text at all gives errors, and no exception', () => {
    const line = fc.tuple(
      fc.constantFrom('1 ', '2 ', '3 ', '4 ', '5 ', '6 ', '7 ', '8 ', '8 ', '9 ', '10'),
      fc.stringMatching(
        /^ {8}(CLOCK|[ 01KHPSXN]{5})[ 12N](LDA|PRN|TEQ|SEM|SHL|   ) [ 019KHPSXNO]{10}$/,
      ),
    );
    const machine = bench();
    fc.assert(
      fc.property(
        fc.array(line, { minLength: 1 }),
        (lines) =>
          machine.assemble([...lines.map((parts) => parts.join('')), '9']).diagnostics.length > 0,
      ),
    );
  });
});

test('the listing ends with the locations that are free, and the line of each that is used', () => {
  const { listing } = bench().assemble(deck(['200||JMP|202', '202||JMP|200']));
  const text = listing.strikes.map((strike) => strike.text.trimEnd());
  // The loader has the first band.
  expect(text).toContain(`LOCATIONS NOT USED: ${5000 - 200 - 2}`);
  expect(text).toContain('0201        0203-4999');
  expect(text.at(-1)).toBe('0200 TST   2    3   0202 TST   3    4');
});
