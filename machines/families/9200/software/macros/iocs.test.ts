// Programs written to UP-4092's appendices B, C and D, assembled, linked and run.
import { describe, expect, test } from 'vitest';
import { BLANK_CARD, cardOf, columnsOf } from '../../../../media/cards/card.ts';
import { interpret } from '../../../../media/cards/codes.ts';
import { assembleToLoad } from '../../../../operator/sources.ts';
import { loadCommand } from '../../../../operator/loading.ts';
import { Bench, textCards } from '../../../../testing/bench.ts';
import { assemble } from '../assembler/assembler.ts';
import { withLoader } from '../resident/loader.ts';

const AREAS = ' EXTRN CTMC; EXTRN MCTC; EXTRN PB48;LINE DS CL160;BUF1 DS CL160;BUF2 DS CL160';
const READER = 'IN DTFCR EOFA=DONE,IOA1=BUF1,ITBL=CTMC,MODE=TRANS';
const cardsOf = (text) => textCards(text.replaceAll(';', '\n'));
const texts = (cards) => cards.map((card) => interpret(card).trimEnd());

/** Writes a definition as the manual does: an entry a card, continued in column 72. */
function definition(heading, entries) {
  const cards = [
    heading,
    ...entries
      .split(',')
      .map((entry, index, all) => ' '.repeat(13) + entry + (index < all.length - 1 ? ',' : '')),
  ];
  return cards
    .map((card, index) => (index < cards.length - 1 ? `${card.padEnd(71)}X` : card))
    .join(';');
}

function loaded(body, files, options = {}) {
  const cards = cardsOf(
    `MAIN START 0; USING *,0;BEGN MVI LINE,C' '; MVC LINE+1(131),LINE;${body};${files};${AREAS}; END BEGN`,
  );
  const bench = new Bench('9300', options);
  return bench.do(assembleToLoad(bench.station.model, [{ name: 'test', cards }], () => {}));
}

const inPunch = (cards) =>
  loadCommand('punch', 'cards', { kind: 'deck', cards: [BLANK_CARD, ...cards] });

test('cards are read, printed and punched through the translate tables', () => {
  const body =
    " OPEN IN; OPEN OUT; OPEN PCH;NEXT GET IN,LINE; PUT OUT,LINE; PUT PCH,LINE; BC 15,NEXT;DONE CLOSE PCH; CLOSE OUT; HPR X'1FFF'";
  const files = [
    READER,
    definition('OUT DTFPR', 'BKSZ=132,FONT=63,PRAD=2'),
    definition('PCH DTFRP', 'MODE=TRANS,OTBL=MCTC,OUAR=BUF2,TYPF=OUTPUT,PUNR=YES'),
  ];
  const bench = loaded(body, files.join(';'))
    .stack(cardsOf('ONE $1.50;TWO;/*;AFTER'))
    .do('boot', 'expect halt 1FFF');
  expect([bench.strikes, texts(bench.punched)]).toEqual([
    [
      { line: 1, text: 'ONE $1.50' },
      { line: 3, text: 'TWO' },
    ],
    ['ONE $1.50', 'TWO'],
  ]);
  // At end of file the work area has the "/*" card, and the input area the next, untranslated.
  const storage = bench.read(0x400, 0x800);
  expect([storage.includes('615C4040'), storage.includes('3171144182')]).toEqual([true, true]);
});

test('binary mode copies every hole', () => {
  const card = cardOf(columnsOf(BLANK_CARD).map((_, column) => (column * 1237 + 7) % 4096));
  const files =
    'IN DTFCR EOFA=DONE,IOA1=BUF1,MODE=BINARY;PCH DTFRP MODE=BINARY,OUAR=BUF2,TYPF=OUTPUT';
  const bench = loaded(
    ' OPEN IN; OPEN PCH;NEXT GET IN,LINE; PUT PCH,LINE; BC 15,NEXT;DONE CLOSE PCH; HPR 1',
    files,
  );
  expect(bench.stack([card], cardsOf('/*')).do('boot').punched).toEqual([card]);
});

test('an empty hopper halts at 6140, and the job goes on when it is filled', () => {
  const bench = loaded(
    ' OPEN IN;NEXT GET IN,LINE; PUT OUT,LINE; BC 15,NEXT;DONE HPR 1',
    `${READER};OUT DTFPR BKSZ=96`,
  );
  bench.stack(cardsOf('A')).do('boot').stack(cardsOf('B;/*')).do('go');
  expect([bench.halts, bench.lines]).toEqual([
    [0x6140, 1],
    ['A', 'B'],
  ]);
});

describe('the printer', () => {
  const linesStruck = (body, entries, loop = '20,1=7,6=1,12=3') =>
    loaded(
      ` OPEN OUT;${body}; HPR 1;TOP CNTRL OUT,SK,3; HPR 2`,
      `OUT DTFPR BKSZ=120,${entries}`,
    ).do(`loop printer ${loop}`, 'boot');
  const puts = (count) => Array(count).fill(' PUT OUT,LINE').join(';');

  test('CNTRL spaces and skips, now or after the next line', () => {
    const body = [
      ' CNTRL OUT,SP,2',
      ' CNTRL OUT,SP,,0',
      ' CNTRL OUT,SK,,3',
      ' CNTRL OUT,SK,7',
      ' CNTRL OUT,SP,0,2',
      '',
    ]
      .join(`;${puts(1)};`)
      .replace(/;$/, `;${puts(1)}`);
    expect(linesStruck(body, 'CNTL=YES', '20,1=7,12=3').strikes.map(({ line }) => line)).toEqual([
      2, 3, 3, 20, 21, 23,
    ]);
  });

  test('overflow is acted on after two more lines, as PROV says', () => {
    const struck = (entries) => linesStruck(puts(9), `CNTL=YES${entries}`);
    expect(struck('').strikes.map(({ line }) => line)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(struck(',PROV=YES').strikes.map(({ line }) => line)).toEqual([
      0, 1, 2, 3, 4, 5, 6, 20, 21,
    ]);
    expect([struck(',PROV=TOP').strikes.length, struck(',PROV=TOP').halts]).toEqual([7, [2]]);
  });

  test('the 48-character bar prints through its table, and numerics alone after NP', () => {
    const body =
      " OPEN OUT; MVC LINE(5),TEXT; PUT OUT,LINE; CNTRL OUT,NP,1; PUT OUT,LINE; HPR 1;TEXT DC C'AZ 1$'";
    expect(
      loaded(body, 'OUT DTFPR BKSZ=96,CNTL=YES,FONT=48,OTBL=PB48', { bar: '48' }).do('boot').lines,
    ).toEqual(['AZ 1$', '   1$']);
  });

  test('CNTRL without CNTL=YES halts with an explanation', () => {
    expect(linesStruck(' CNTRL OUT,SP,1', 'PRAD=1').machine.status().reason).toContain(
      'DTF entries do not allow',
    );
  });
});

describe('the read-punch', () => {
  const STAMP =
    " OPEN RP;NEXT GET RP,LINE; MVC LINE+2(1),LINE; MVI LINE,C' '; PUT RP,LINE; BC 15,NEXT;DONE CLOSE RP; HPR 1";
  const combined = (more = '') =>
    definition(
      'RP DTFRP',
      `EOFA=DONE,INAR=BUF1,OUAR=BUF2,ITBL=CTMC,OTBL=MCTC,MODE=TRANS,TYPF=COMBND${more}`,
    );
  const stamped = (body, files) => loaded(body, files).do(inPunch(cardsOf('A;B;C;/')), 'boot');

  test('a combined file punches into the card just read', () => {
    expect(texts(stamped(STAMP, combined()).punched)).toEqual(['', 'A A', 'B B', 'C C']);
  });

  test('with overlap it punches into the card behind', () => {
    expect(texts(stamped(STAMP, combined(',ORLP=YES')).punched)).toEqual([
      '',
      'A',
      'B A',
      'C B',
      '/ C',
    ]);
  });

  test('CNTRL selects a stacker and limits the columns', () => {
    const body =
      " OPEN RP; MVC LINE(4),TEXT; CNTRL RP,NC,2; PUT RP,LINE; CNTRL RP,SS; PUT RP,LINE; CLOSE RP; HPR 1;TEXT DC C'WXYZ'";
    const bench = loaded(body, 'RP DTFRP CNTL=YES,MODE=TRANS,OTBL=MCTC,OUAR=BUF2,TYPF=OUTPUT').do(
      'boot',
    );
    expect([
      texts(bench.punched),
      texts(bench.machine.units['punch-select'].output.contents().cards),
    ]).toEqual([['WX'], ['WX']]);
  });
});

describe('EXEC I and the loader', () => {
  const booted = (source) =>
    new Bench().stack(withLoader(assemble(cardsOf(source)).object).cards).do('boot');

  test('MSG shows its display and returns the reply, or zero', () => {
    const bench = booted(" START 1024; MSG X'FFF',REPLY; MSG 5,REPLY; HPR 1; END");
    bench.do(
      'set data-entry 2A',
      'press alter',
      'go',
      'go',
      'expect 407 2A',
      'expect 40F 00',
      'expect IO 0',
    );
    expect(bench.halts).toEqual([0xfff, 5, 1]);
  });

  test('RSTRT names where CLEAR and START go', () => {
    expect(
      booted(' START 1024; RSTRT AGIN; HPR 1;AGIN HPR 2; END').do(
        'press clear',
        'press start',
        'expect IO 0',
      ).halts,
    ).toEqual([1, 2]);
  });

  test('E?DS displays for a routine in I/O state', () => {
    const source =
      " START 1024; USING *,0; EXTRN E?DS; LPSC IO,X'70';HERE BAL 15,E?DS; DC XL2'123'; HPR 1;IO DC Y(0); DC Y(HERE); END";
    expect(booted(source).do('go').halts).toEqual([0x123, 1]);
  });

  test('separately assembled elements are linked', () => {
    expect(
      booted(
        ' START 0; EXTRN SUB; BAL 14,SUB; HPR 2; END;OTHR START 0; ENTRY SUB;SUB HPR 1; BC 15,0(,14); END',
      ).do('go').halts,
    ).toEqual([1, 2]);
  });

  test("the loader's parameters clear storage and free ALTER", () => {
    const bench = booted(
      ' START 1024; ENTRY L?HI; ENTRY L?AM;L?HI EQU 2000;L?AM EQU 0; HPR 1; END',
    );
    bench.do(
      'expect 7CF A9A900',
      'set address 700',
      'set data-entry 7',
      'press alter',
      'expect 700 07',
    );
    expect(bench.halts).toEqual([1]);
  });

  test('a program loads the next phase by branching to L?PG', () => {
    const phase = (name, source) => [
      ...cardsOf(` PHASE ${name},1024,A`),
      ...assemble(cardsOf(source)).object,
    ];
    const input = [
      ...phase('ONE', 'A START 0; EXTRN L?PG; HPR 1; BC 15,L?PG; END'),
      ...phase('TWO', 'B START 0; HPR 2; END'),
      ...cardsOf(' END'),
    ];
    expect(new Bench().stack(withLoader(input).cards).do('boot', 'go').halts).toEqual([1, 2]);
  });
});
