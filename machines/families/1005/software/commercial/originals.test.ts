// The original decks, with the lines and cards that they must give, and the recipes that run them.
import { classify } from '../../../../core/sources.ts';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { fingerprintOf } from '../../../../core/originals.ts';
import { MILLISECOND, SECOND } from '../../../../core/scheduler.ts';
import { deckOf } from '../../../../media/medium.ts';
import { loadCommand } from '../../../../operator/loading.ts';
import { Bench } from '../../../../testing/bench.ts';
import { ALL_1005, needs, originalDeck } from '../../../../testing/originals.ts';
import { digestOf, REFERENCE_1005 as REFERENCE } from '../../../../testing/references.ts';
import { unevenSpans } from '../../../../testing/spans.ts';
import { cardOfText, textOfCard } from '../../processor/characters.ts';
import { MODEL_1005_COMMERCIAL as MODEL } from '../../models.ts';
import { Bench1005, cardTexts, commercialCards } from '../../testing/bench.ts';
import { instructionFor } from './encoding.ts';
import { assembleOn } from '../../../../testing/sources.ts';

beforeEach(needs(...ALL_1005));

const deck = (name) => originalDeck(`1005_${name}.h16`);
const trimmed = (lines) => lines.slice(0, lines.findLastIndex((line) => line !== '') + 1);
const everyDeck = () => ALL_1005.map(originalDeck);
const portraitSource = () => [
  cardOfText('     DL    {0453'),
  ...deck('jfk_head')
    .slice(1, 8)
    .map((card) => cardOfText(textOfCard(card).slice(0, 60))),
];

function original(id) {
  const { fingerprint } = MODEL.originals.decks.find((each) => each.id === id);
  return everyDeck().find((cards) => fingerprintOf(cards) === fingerprint);
}

const commandOf = (step) =>
  typeof step === 'string' ? step : loadCommand('reader', 'deck', deckOf(step));

function follow(id, ...inputs) {
  const recipe = MODEL.originals.recipes.find((each) => each.id === `1005-${id}`);
  expect(recipe.suits(inputs)).toBe(true);
  const fetch = (name) => (expect(recipe.needs).toContain(name), original(name));
  const steps = recipe.steps(inputs, fetch);
  return new Bench1005('commercial').do(...steps.map(commandOf));
}

describe.each([
  ['flat out', () => () => 10 * SECOND],
  ['in uneven slices', () => unevenSpans(1005, 40 * MILLISECOND)],
])('%s', (_pace, makePace) => {
  const start = () => Object.assign(new Bench1005('commercial'), { pace: makePace() });

  test('the portrait', () => {
    const bench = start().stack(deck('jfk_head')).do('boot');
    expect(digestOf(trimmed(bench.lines))).toBe(REFERENCE.portrait);
    expect(bench.machine.status()).toMatchObject({ state: 'stopped', needsInput: true });
  });

  test('the train', () => {
    const bench = start()
      .stack(deck('list_8080'), deck('christmas_train_REV'))
      .do('blanks reader 1', 'boot');
    expect(digestOf(trimmed(bench.lines))).toBe(REFERENCE.train);
  });

  test('the dump', () => {
    const bench = start()
      .stack(deck('jfk_head').slice(0, 8))
      .do('boot')
      .stack(deck('4k_dump'))
      .do('boot');
    expect(digestOf(trimmed(bench.lines))).toBe(REFERENCE.dump);
  });

  test('the assembler, whose object deck prints the portrait again', () => {
    const assembler = [...deck('load_card'), ...deck('asm_buff')];
    const bench = start().stack(assembler, portraitSource());
    bench.do('set alt1 on', 'boot', 'expect halt 1', 'set alt1 off', 'go');
    const punched = [...bench.punched];
    for (const _pass of [2, 3])
      punched.push(...bench.stack(assembler).do('move punch reader', 'boot').punched);
    expect(digestOf(trimmed(bench.lines))).toBe(REFERENCE['assembler printed']);
    expect(digestOf(cardTexts(punched))).toBe(REFERENCE['assembler punched']);
    const codeColumns = (cards) => cards.map((card) => card.slice(66));
    expect(codeColumns(punched.slice(-7))).toEqual(codeColumns(deck('jfk_head').slice(1, 8)));
    const again = start()
      .stack(deck('clear_4k_load'), bench.punched, deck('jfk_head').slice(8))
      .do('boot');
    expect(digestOf(trimmed(again.lines))).toBe(REFERENCE.portrait);
  });
});

test('the clear card blanks storage and boots the card behind it', () => {
  const bench = new Bench1005('commercial').put(94, 'A').put(3844, 'Z');
  bench.stack(deck('clear_4k'), deck('read_list')).cards('reader', 'HELLO', '').do('boot');
  expect([bench.text(94, 1), bench.text(3844, 1), trimmed(bench.lines)]).toEqual([
    ' ',
    ' ',
    ['', 'HELLO'],
  ]);
});

describe('recipes', () => {
  test('every deck is known by its fingerprint, and none is taken for source', () => {
    const known = MODEL.originals.decks.map(({ fingerprint }) => fingerprint);
    expect(everyDeck().map(fingerprintOf).toSorted()).toEqual(known.toSorted());
    expect(everyDeck().map((cards) => classify(MODEL, cards))).not.toContain('source');
  });

  test('the portrait and the train', () => {
    expect(digestOf(trimmed(follow('kennedy').lines))).toBe(REFERENCE.portrait);
    expect(digestOf(trimmed(follow('train').lines))).toBe(REFERENCE.train);
  });

  test.each(['assembler', 'assembler-salmon'])('%s: assemble, and assemble and run', (id) => {
    const { saved } = follow(id, portraitSource());
    expect(digestOf(cardTexts(saved[0].medium.cards))).toBe(
      REFERENCE['assembler punched, last pass'],
    );
    const { lines } = follow(`${id}-run`, portraitSource(), deck('jfk_head').slice(8));
    expect(digestOf(trimmed(lines).slice(-170))).toBe(REFERENCE.portrait);
  });

  test('in the room, each step waits for a hand on its control', () => {
    const recipe = MODEL.originals.recipes.find(({ id }) => id === '1005-assembler');
    const bench = new Bench('1005-commercial', {}, true).begin(
      recipe.steps([portraitSource()], original).map(commandOf),
    );
    const { station } = bench;
    const worked = [];
    for (let turn = 0; station.hasJob && turn < 1000; turn++) {
      station.advance(10 * SECOND);
      if (!station.job.nextStep || !station.job.isReadyForStep) continue;
      const { control, value } = station.job.nextStep;
      worked.push(control);
      for (const position of value === undefined ? [1, 0] : [value])
        station.operate(control, position);
      // Looking through another mask must not upset the job.
      for (const position of [1, 0]) station.operate('mask6', position);
    }
    expect(worked.join(' ')).toBe(
      `alt1 start clear feed run alt1 run run${' clear feed run run'.repeat(2)}`,
    );
    expect(digestOf(cardTexts(bench.saved[0].medium.cards))).toBe(
      REFERENCE['assembler punched, last pass'],
    );
  });

  const CARD = '1234567890'.repeat(8);
  test.each([
    ['list-80', ' '.repeat(28) + CARD, false],
    ['list-76', ' '.repeat(30) + CARD.slice(0, 76), false],
    ['read-list', CARD, false],
    ['reproduce', undefined, true],
    ['list-reproduce', CARD, true],
    ['list-punch', ' '.repeat(28) + CARD, true],
    ['list-76-punch', ' '.repeat(30) + CARD.slice(0, 76), true],
  ])('%s', (id, line, isCopied) => {
    const bench = follow(id, [cardOfText(CARD), cardOfText(CARD)]);
    expect(bench.lines.filter(Boolean)).toEqual(line ? [line, line] : []);
    const copies = bench.saved.flatMap(({ medium }) => cardTexts(medium.cards));
    expect(copies.filter(Boolean)).toEqual(isCopied ? [CARD, CARD] : []);
  });

  test('the dump, after a program and on empty storage', () => {
    expect(digestOf(trimmed(follow('dump', deck('jfk_head').slice(0, 8)).lines))).toBe(
      REFERENCE.dump,
    );
    expect(follow('dump').lines.filter((line) => line.includes('BANK0'))).toHaveLength(4);
  });
});

describe('the built-in assembler agrees with the original', () => {
  /** What a card loads, and where. The original leaves stray characters in the columns that load nothing. */
  function loaded(card) {
    const text = textOfCard(card);
    const operation = text.slice(5, 10).trim();
    const length = instructionFor(operation)?.length ?? 0;
    if (text[73] === ',') return 'nothing';
    if (operation === 'DI') return text.slice(67);
    if (operation === 'DC' || operation === '*') return text.slice(5, 61) + text.slice(73);
    return text.slice(5, 56) + text.slice(66, 66 + length) + text.slice(73);
  }

  function compare(source) {
    const ours = assembleOn(MODEL, source);
    expect(ours.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(ours.object.map(loaded)).toEqual(
      follow('assembler', source).saved[0].medium.cards.map(loaded),
    );
  }

  test('on the portrait program', () => compare(portraitSource()));

  test.each(['triangle', 'loan'])('on the library program %s', (name) => {
    const text = readFileSync(
      new URL(`../../../../../assets/library/1005/${name}.asm3`, import.meta.url),
      'utf8',
    );
    compare(text.trimEnd().split('\n').map(cardOfText));
  });

  test('on random remarks, constants and offsets', () => {
    const words = (maxLength) =>
      fc.string({ unit: fc.constantFrom(...'AB9 .*$'), maxLength, size: 'max' });
    const card = fc.oneof(
      words(49).map((text) => `     . ${text}`),
      fc
        .tuple(fc.constantFrom('DC', '*'), fc.integer({ min: 1, max: 44 }), words(44))
        .map(([name, n, text]) => `     ${name.padEnd(6)}${`${n}`.padEnd(6)}${text.slice(0, n)}`),
      fc
        .tuple(fc.constantFrom('+', ' ', '+ '), fc.nat(99), words(16))
        .map(([sign, n, text]) => `     TK    AB        $PR  ${sign}${n}`.padEnd(40) + text),
    );
    fc.assert(
      fc.property(fc.array(card, { minLength: 20, maxLength: 20 }), (lines) =>
        compare([...lines, 'GO   GC4', '     END   GO'].map(cardOfText)),
      ),
      { numRuns: 4 },
    );
  });

  test('on every operation and form of operand', () => {
    const transfers = 'TD TA TC TN CA CN CM AD SU AM SM ED'
      .split(' ')
      .map((name) => `|${name}|+K1|AREA`);
    const areas = 'R1 R2 RC PR 80 P1 P2 PC Z1 Z2 BM TR IR CC AR XR X2'
      .split(' ')
      .map((name) => `|TD|+$${name}|$${name}`);
    const tests = 'FF AF ET +2 +1 -2 -1 IN UA PE AP AZ AM'
      .split(' ')
      .map((name) => `|JC|#${name}|START`);
    const settings = 'SO SE S2 S1 H1 H2 H3 +1 -2'.split(' ').map((name) => `|SC|#${name}`);
    compare(
      commercialCards(`|DL|{0700;AREA|DA|12;SUB|-|5|3;BIG|DA|999;K1|DC|HELLO;K2|DC|${'ABC'.repeat(13)}
        PTR|DI|AREA;PT2|DI|AREA|+AREA;PT3|DI|+AREA|K1|+K1;TXT|*|WXYZ;START|TD|K1|SUB
        ${[...transfers, ...areas, ...tests, ...settings].join(';')}
        |TA|+K1|{0955|{0970;|TD|K1|{0955|{0970;|TD|*PTR|*PT2;|TA|+K1|*PT2;|TD|*PTR|AREA +2
        |TK|AB|AREA;|TK|5|AREA;|TK| 5|AREA;|TK|#0034|AREA;|TK|-12|AREA;|AK|-01|AREA;|AK|25|TXT;|CK|AB|$R1|$R1
        |TR||AREA;|TX|+K1|K1;|J|START;|JT|START|L2;|JK|A|START|K1;L2|JL|05|START;|JL|05|START|+K1
        |JR|L2|+EXIT;|JR|L2|+EXIT|START;|CC|05|PTR;|CC|-05|PTR;|EL|AB|K1|+K1;|EE|A|K1;|ES|A|K1
        |STOP|#H2;|GC|#1100|#0034|#0006;|GC1;|GC2;|GC3;|GC4;|GC5;|GC6;|GC7;|JI|PTR;|J|$    +12
        |MU|+K1|K2|+AREA;|ML|+K1|K2|+BIG;|DV|+K1|K2|+AREA;|TD|$3218B1|$XR;|TD|+BIG +3|K2   +1|K2   +30
        |RT|K1|K2|AREA;|WT|K1|K2|AREA;|RD|K1|K2|AREA;|SD|K1|K2|AREA;|RF|K1|K2|AREA;|SF|K1|K2|AREA
        EXIT|J|$;|END|START`),
    );
  });
});
