import { zipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../basics/errors.ts';
import { encode, fromHex } from '../../testing/bench.ts';
import { needs, originalBytes } from '../../testing/originals.ts';
import { memoryTree } from '../file-tree.ts';
import { CARD_FORMATS, readCardFile, writeCardFile } from './card-file.ts';
import { cardOf, columnsOf, describePunches, punches } from './card.ts';
import { CARD_CODES, cardCode, interpret } from './codes.ts';
import { EBCDIC_OF_HOLES, HOLES_OF_EBCDIC } from './ebcdic.ts';
import { readStack } from './stack.ts';

const read = (bytes, choice?, name = 'deck') =>
  readCardFile(name, typeof bytes === 'string' ? encode(bytes) : bytes, choice);
const octal = (card, count) =>
  columnsOf(card)
    .slice(0, count)
    .map((holes) => holes.toString(8).padStart(4, '0'))
    .join(' ');
const texts = (cards) => cards.map((card) => interpret(card).trimEnd());
const holesIn = (cards) =>
  cards
    .flatMap(columnsOf)
    .reduce((sum, holes) => sum + holes.toString(2).replaceAll('0', '').length, 0);

describe('the sample files, under a name that gives nothing away', () => {
  const sample = (name, context) => {
    needs(name)(context);
    return read(originalBytes(name));
  };

  test('ibm650-fds.crd', (context) => {
    const { format, cards, problems } = sample('ibm650-fds.crd', context);
    expect([format.name, cards.length, holesIn(cards), problems]).toEqual(['h16', 90, 8099, []]);
    expect([octal(cards[0], 3), octal(cards[89], 4)]).toEqual([
      '5000 1000 1000',
      '0002 0002 1000 0100',
    ]);
    expect(interpret(cards[0])).toMatch(/^\{0{8}\{0{7}44B010{7}\{/);
  });

  test('ibm704-loader.cbn', (context) => {
    const { format, cards, problems } = sample('ibm704-loader.cbn', context);
    expect([format.name, cards.length, holesIn(cards), problems]).toEqual(['cbn', 17, 2953, []]);
    expect(octal(cards[0], 8)).toBe('6024 0050 0012 7537 7416 3737 2416 2417');
    expect(writeCardFile('out.ebc', cards).losses.at(-1)).toContain('418 in all');
    expect(writeCardFile('out.txt', cards).losses).not.toEqual([]);
    expect(writeCardFile('out.cbn', cards).bytes).toEqual(originalBytes('ibm704-loader.cbn'));
  });

  test('ibm650-regional.dck', (context) => {
    const { format, cards, problems } = sample('ibm650-regional.dck', context);
    expect([format.name, cards.length, texts(cards)[29].length]).toEqual(['text', 30, 52]);
    expect(interpret(cards[0])).toMatch(/^ {2}\+ {7}05006508\d{54}08190505$/);
    expect(problems).toEqual([
      expect.stringMatching(/card 1, column 81: 15 char/),
      expect.stringMatching(/card 3, column 81: 29 char/),
    ]);
  });

  test('b220-data.card', (context) => {
    expect(texts(sample('b220-data.card', context).cards).map((text) => text.length)).toEqual([
      78, 73, 44,
    ]);
  });

  test('b5500-loader.card', (context) => {
    const { format, cards, problems } = sample('b5500-loader.card', context);
    expect([format.name, cards.length, interpret(cards[0]).slice(0, 9)]).toEqual([
      'text',
      1,
      '14M90+KI$',
    ]);
    expect(problems.at(-1)).toContain('80 characters past column 80 dropped');
  });

  test.for(['bos360-work.tap', 'labels.aws', 'labels.het'])(
    '%s is named as a tape',
    (name, context) => {
      needs(name)(context);
      expect(() => read(originalBytes(name))).toThrow('is a tape image');
    },
  );

  test('an original deck is detected in every format that can hold it', (context) => {
    const { cards } = sample('linker.h16', context);
    for (const format of ['h16', 'h80', 'jones-h80', 'jones-h82', 'cbn', 'ebcdic', 'simh-text']) {
      expect(read(writeCardFile('out', cards, { format }).bytes).cards, format).toEqual(cards);
    }
  });
});

test.each([
  ['jones-h80', `48 38 30 82 A1 80 90 01 00${' 00'.repeat(117)}`],
  ['h16', `00 90 00 10${' 00'.repeat(156)}`],
  ['cbn', `E4 40 04 40${' 40'.repeat(156)}`],
  ['bcd', `F1 41${' 50'.repeat(78)}`],
  ['ebcdic', `C1 F1${' 40'.repeat(78)}`],
  ['h80', `90 01 00${' 00'.repeat(117)}`],
])('a card reading A1 is detected in and written as %s', (format, bytes) => {
  const file = read(fromHex(bytes));
  expect([file.format.name, texts(file.cards)]).toEqual([format, ['A1']]);
  expect(writeCardFile('out', file.cards, { format }).bytes).toEqual(fromHex(bytes));
});

test("SIMH's special lines", () => {
  const { cards, problems } = read('~raw44000400\n~EOR\n~\n~eof\n~eoi');
  expect(cards.map((card) => octal(card, 2))).toEqual([
    '4400 0400',
    '0007 0000',
    '0015 0000',
    '0017 0000',
  ]);
  expect(problems).toEqual([expect.stringContaining('after card 2')]);
  expect(() => read('A\n~raw440008')).toThrow('deck: card 2, column 2');
});

test('text that looks like binary, and binary that looks like text', () => {
  expect(read(`${' '.repeat(79)}\n`.repeat(2)).format.name).toBe('text');
  expect(read(fromHex('40'.repeat(160))).format.name).toBe('ebcdic');
  expect(read(fromHex('0020'.repeat(80))).format.name).toBe('h16');
  expect(read('H80 IS JUST A WORD').format.name).toBe('text');
});

describe('codes', () => {
  test('EBCDIC has exactly the columns with at most one hole in rows 1 to 7', () => {
    expect(EBCDIC_OF_HOLES.size).toBe(256);
    for (const holes of HOLES_OF_EBCDIC) expect(describePunches(holes & 0x1fc)).not.toContain('-');
    expect(
      [0x02, 0x61, 0x81, 0xc1, 0xe0].map((byte) => describePunches(HOLES_OF_EBCDIC[byte])),
    ).toEqual(['12-2-9', '0-1', '12-0-1', '12-1', '0-2-8']);
  });

  test.each([
    ['|', '029', '12-7-8'],
    ['|', 'ebcdic', '12-11'],
    ['|', 'dec-029', '12-11'],
    ['|', 'simh-026', '12-7-8'],
    ['%', '026', '0-4-8'],
    ['(', '026-fortran', '0-4-8'],
    ['+', 'xs3', '2-8'],
    ['&', 'fieldata', '2-8'],
    ['a', 'ebcdic-cased', '12-0-1'],
    ['A', '90', '1-5-9'],
  ])('%s in code %s is %s', (character, code, rows) => {
    expect(read(character, { code }).cards[0].charCodeAt(0)).toBe(
      punches(rows, cardCode(code).width),
    );
  });

  test('the extension suggests a code, and one file never affects the next', () => {
    expect(
      ['a.xs3', 'a.txt', 'a.FD', 'a.asc', 'a.t90', 'a'].map(
        (name) => read('+', {}, name).code.name,
      ),
    ).toEqual(['xs3', '029', 'fieldata', 'ebcdic', '90', '029']);
    expect(cardCode('90').characterOf.size).toBe(52);
  });
});

describe('round trips', () => {
  const decks = (column, width = 80) =>
    fc.array(
      fc.array(column, { maxLength: width, size: 'max' }).map((columns) => cardOf(columns, width)),
      { minLength: 1, maxLength: 4 },
    );
  const bcdPunches = read(
    Uint8Array.from({ length: 64 }, (_, value) => value | (value === 0 ? 0x80 : 0)),
    { format: 'bcd' },
  ).cards[0];
  const COLUMNS = {
    ebcdic: fc.constantFrom(...HOLES_OF_EBCDIC),
    bcd: fc.constantFrom(...columnsOf(bcdPunches)),
    r90: fc.nat(63),
  };

  function survives(cards, choice) {
    const { bytes, losses } = writeCardFile('out', cards, choice);
    expect(losses).toEqual([]);
    expect(read(bytes, choice)).toMatchObject({ cards, problems: [] });
  }

  test.each(CARD_FORMATS.filter(({ name }) => name !== 'text'))('$name', ({ name, width }) => {
    fc.assert(
      fc.property(decks(COLUMNS[name] ?? fc.nat(4095), width), (cards) =>
        survives(cards, { format: name }),
      ),
    );
  });

  test.each(Object.values(CARD_CODES))('text in code $name', ({ name, width, characterOf }) => {
    fc.assert(
      fc.property(decks(fc.constantFrom(...characterOf.keys()), width), (cards) =>
        survives(cards, { format: 'text', code: name }),
      ),
      { numRuns: 40 },
    );
  });

  test('a card that would read as a special line is not written as one', () => {
    survives(
      read('~raw0001', { code: 'ebcdic' }).cards.concat(read(' ~', { code: 'ebcdic' }).cards),
      { format: 'text', code: 'ebcdic' },
    );
    survives([cardOf(Array.from('~EOF', (letter) => cardCode('ebcdic').holesOf.get(letter)))], {
      format: 'text',
      code: 'ebcdic',
    });
  });
});

describe('text as people save it', () => {
  const CLEAN = `A       DC    C'IT''S 5¢' "B" - C\n\nEND\n`;
  const utf16 = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));
  const curly = CLEAN.replace("'IT''S 5¢'", '‘IT’’S 5¢’').replace('"B" -', '“B” –');

  test.each([
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['as UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['as big-endian UTF-16', new Uint8Array(Buffer.from(utf16(`\ufeff${CLEAN}`)).swap16())],
    ['as UTF-16 with no mark', utf16(CLEAN)],
    [
      'as Windows-1252',
      new Uint8Array(
        Buffer.from(CLEAN.replace('"B"', '\x93B\x94').replace(' DC', '\xa0DC'), 'latin1'),
      ),
    ],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with Ctrl-Z', `${CLEAN}\x1a`],
    ['with tabs', CLEAN.replace('A       ', 'A\t')],
    ['in lower case', CLEAN.toLowerCase()],
    ['with curly quotes', curly],
    ['with no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
    ['with no final newline', CLEAN.trimEnd()],
    ['with blanks past column 80', CLEAN.replace('END', 'END'.padEnd(99))],
  ])('%s', (_name, saved) => {
    expect(texts(read(saved).cards)).toEqual(CLEAN.trimEnd().split('\n'));
    expect(read(saved).problems).toEqual([]);
  });

  test('what cannot be punched is reported by card and column', () => {
    expect(read('ONE\nCAFÉ 😀 OK').problems).toEqual([
      expect.stringContaining('deck: card 2, column 4: "É"'),
      expect.stringContaining('card 2, column 6'),
    ]);
  });
});

describe('bad files', () => {
  test.each([
    [new Uint8Array(), 'deck: is empty'],
    [fromHex('89504E470D0A1A0A0000'), 'is a PNG picture'],
    [encode('%PDF-1.4\n'), 'is a PDF document'],
    [
      Uint8Array.from({ length: 4800 }, (_, index) => (index * index * 31 + index * 7) >> 3),
      'is not a card file',
    ],
    [new Uint8Array(64 * 1024 * 1024 + 1), 'limit of 64 MB'],
    [encode('\n'.repeat(500_000)), 'limit of 419430 cards'],
  ])('%#', (bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });

  test('a short last card and a parity error are reported', () => {
    expect(read(fromHex(`0090${'00'.repeat(168)}`)).problems).toEqual([
      expect.stringContaining('card 2 is cut short, with 10 of its 160 bytes'),
    ]);
    expect(read(fromHex(`E44044${'40'.repeat(157)}`)).problems).toEqual([
      'deck: card 1, column 2: parity error',
    ]);
  });

  test('random and mutated input gives cards or an InputError', () => {
    const { cards } = read('ONE CARD\nAND 2');
    const sound = [
      ...CARD_FORMATS.filter(({ width }) => width !== 90).map(
        ({ name }) => writeCardFile('out', cards, { format: name }).bytes,
      ),
      zipSync({ 'a.txt': encode('ONE\n'.repeat(9)) }),
    ];
    const mutated = fc
      .tuple(
        fc.constantFrom(...sound),
        fc.nat(400),
        fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 4 }),
      )
      .map(([bytes, length, changes]) => {
        const copy = bytes.slice(0, length + 1);
        for (const [index, value] of changes) copy[index % copy.length] = value;
        return copy;
      });
    const format = fc.option(fc.constantFrom(...CARD_FORMATS.map(({ name }) => name)), {
      nil: undefined,
      freq: 2,
    });
    fc.assert(
      fc.property(
        fc.oneof(fc.uint8Array({ maxLength: 500, size: 'max' }), mutated),
        format,
        fc.constantFrom('a', 'a.ccl', 'a.h80'),
        (bytes, forced, name) => {
          let outcome;
          try {
            outcome = readStack(memoryTree([{ name, bytes }]), name, {
              format: forced,
            }).cards.every((card) => [80, 90].includes(card.length));
          } catch (error) {
            outcome = error instanceof InputError && error.message.startsWith(name);
          }
          expect(outcome).toBe(true);
        },
      ),
      { numRuns: 3000 },
    );
  });
});

describe('stacks', () => {
  const tree = (files) =>
    memoryTree(
      Object.entries(files).map(([name, text]) => ({
        name,
        bytes: typeof text === 'string' ? encode(text) : text,
      })),
    );
  const stacked = (files, path) => texts(readStack(tree(files), path).cards);

  test("a stack list finds its files despite its author's paths and letter case", () => {
    const list =
      '/ROOT C:\\Users\\someone\\Cards\r\nremark\r\n/file rdr,compilers\\Pass_16k.txt\r\n/BLANKS RDR, 2\r\n/FILE rdr,Jobs\\pay.rpg,hf\r\n/FILE rdr,jobs\\more.ccl';
    const files = {
      'cards/jobs/run.ccl': list,
      'cards/jobs/more.ccl': '/FILE PUN,..\\last.txt',
      'cards/jobs/PAY.RPG': '     H\n     I\n     F',
      'cards/Compilers/pass_16K.txt': 'PASS',
      'cards/last.txt': 'LAST',
    };
    expect(stacked(files, 'cards/jobs/run.ccl')).toEqual([
      'PASS',
      '',
      '',
      '     H',
      '     F',
      'LAST',
    ]);
  });

  test('a missing file, a bad count and a loop are named', () => {
    expect(() => stacked({ 'a.ccl': '\n/FILE rdr,gone.h16' }, 'a.ccl')).toThrow(
      'a.ccl: line 2: cannot find gone.h16',
    );
    expect(() => stacked({ 'a.ccl': '/BLANKS rdr,two' }, 'a.ccl')).toThrow('line 1');
    expect(() => stacked({ 'a.ccl': '/FILE rdr,a.ccl' }, 'a.ccl')).toThrow('does it loop?');
  });

  test('a folder or ZIP stacks in natural order, or as its one list says', () => {
    const decks = {
      'part10.txt': encode('TEN'),
      'part2.txt': encode('TWO'),
      '.DS_Store': fromHex('0001'),
    };
    expect(stacked({ 'x.zip': zipSync({ inner: decks }) }, 'x.zip')).toEqual(['TWO', 'TEN']);
    expect(
      stacked(
        { 'x.zip': zipSync({ ...decks, 'order.ccl': encode('/FILE rdr,part10.txt') }) },
        'x.zip',
      ),
    ).toEqual(['TEN']);
    expect(readStack(tree({ 'd/a.txt': 'A', 'd/README.md': 'words' }), 'd').problems).toEqual([
      'd/README.md: is no deck, and is left out',
    ]);
  });

  test('a ZIP that unpacks past the limit is refused', () => {
    expect(() =>
      stacked(
        { 'x.zip': zipSync({ big: [new Uint8Array(65 * 1024 * 1024), { level: 1 }] }) },
        'x.zip',
      ),
    ).toThrow('limit of 64 MB');
  });
});
