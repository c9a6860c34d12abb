// The original 1960s decks, with the halts, lines and cards that they must give.
import { beforeEach, describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../core/scheduler.ts';
import { blankCards } from '../../media/cards/card.ts';
import { interpret } from '../../media/cards/codes.ts';
import { Bench, fileCards, textCards } from '../../testing/bench.ts';
import { needsShared, sharedPath, sharedText } from '../../testing/shared.ts';
import { unevenSpans } from '../../testing/spans.ts';

beforeEach(needsShared);

const deck = (name) => fileCards(sharedPath(`decks/9200/${name}.h16`));
const ours = (name) => fileCards(sharedPath(`decks/9200/expected/${name}`));
const listing = (name) => sharedText(`decks/9200/expected/${name}.lst`).split('\n').slice(0, -1);
const blanks = blankCards(2);

const assembly = (name) => {
  const source = ours(`${name}.asm`);
  return [
    deck('9200_16K_assembler_pass1'),
    source,
    deck('9200_16K_assembler_pass2'),
    source,
    blanks,
  ];
};

function compilation(source) {
  const ofType = (types) => source.filter((card) => types.includes(interpret(card)[5]));
  const part = (number) => deck(`rpg_compiler_part${number}`);
  return [
    part(1),
    ofType('HFC'),
    part(2),
    ofType('I'),
    part(3),
    ofType('O'),
    part(4),
    part(5),
    part(6),
    blanks,
  ];
}

const linkInput = () => [
  ...['link-head.asc', 'squares.h16', 'print.h16', 'link-end.asc'].map(ours),
  blanks,
];

const JOBS = {
  dump: { halts: [0x1fff], reader: () => [deck('memory_dump')] },
  squares: { halts: [0x1fff], punches: true, reader: () => assembly('squares') },
  print: { halts: [0x1fff], punches: true, reader: () => assembly('print') },
  supervisor: { halts: [0x1fff], punches: true, reader: () => assembly('supervisor') },
  link: {
    halts: [0x1f0f, 0x1fff],
    punches: true,
    reader: () => [deck('linker'), ...linkInput(), ...linkInput()],
  },
  'squares-run': {
    halts: [0x1234],
    reader: () => [deck('rpg_compiler_part1').slice(0, 12), ours('link.h16'), blanks],
  },
  macro: {
    halts: [0x01ff, 0x1fff],
    punches: true,
    isSilent: true,
    reader: () => [
      deck('macro_prepass'),
      deck('all_mac'),
      blankCards(1),
      ours('macro-calls.asm'),
      blanks,
    ],
  },
  sales: { halts: [0x41ef], punches: true, reader: () => compilation(ours('sales.rpg')) },
  arith: { halts: [0x41ef], punches: true, reader: () => compilation(ours('arith.rpg')) },
  'sales-run': {
    halts: [0x0333, 0x1fff],
    supervised: true,
    reader: () => [ours('sales.h16'), ours('sales-data.asc'), blanks],
  },
  'arith-run': {
    halts: [0x0333, 0x1fff],
    supervised: true,
    reader: () => [ours('arith.h16'), ours('arith-data.asc'), blanks],
  },
};

function run(job, model, pace?) {
  const bench = new Bench(model);
  if (pace) bench.pace = pace;
  if (job.supervised) {
    bench.stack(deck('memory_dump').slice(0, 2), ours('supervisor.h16'), blankCards(1)).do('boot');
    expect(bench.halts.splice(0)).toEqual([0x1fff]);
  }
  return bench.stack(...job.reader()).do('boot', ...job.halts.slice(1).map(() => 'go'));
}

describe.each(Object.entries(JOBS))('%s', (name, job) => {
  test.each(['9200', '9300'])('gives its halts, lines and cards on the %s', (model) => {
    const bench = run(job, model);
    expect(bench.halts).toEqual(job.halts);
    expect(bench.lines).toEqual(job.isSilent ? [] : listing(name));
    expect(bench.punched).toEqual(job.punches ? ours(`${name}.h16`) : []);
  });

  test('ends in the very same state at any pace', () => {
    const flatOut = run(job, '9300', () => 1000 * SECOND).machine.snapshot();
    expect(run(job, '9300', () => Math.round(SECOND / 60)).machine.snapshot()).toEqual(flatOut);
    expect(run(job, '9300', unevenSpans(7, 200 * MILLISECOND)).machine.snapshot()).toEqual(flatOut);
  });
});

test.each(['sales', 'arith'])("MP, DP and ED agree with UNIVAC's own subroutines in %s", (name) => {
  const text = sharedText(`decks/9200/expected/${name}.rpg`);
  const swapped = text.slice(0, 27) + (text[27] === 'M' ? ' ' : 'M') + text.slice(28);
  const object = run({ halts: [0], reader: () => compilation(textCards(swapped)) }, '9300').punched;
  expect(object).not.toEqual(ours(`${name}.h16`));
  const job = { ...JOBS[`${name}-run`], reader: () => [object, ours(`${name}-data.asc`), blanks] };
  expect(run(job, '9300').lines).toEqual(listing(`${name}-run`));
});

test('decks can be fed piecemeal, answering each empty-hopper halt', () => {
  const [first, ...rest] = assembly('squares');
  const bench = new Bench().stack(first).do('boot');
  for (const cards of rest) {
    expect(bench.machine.status().needsInput).toBe(true);
    bench.stack(cards).do('go');
  }
  expect(bench.lines).toEqual(listing('squares'));
});

test('our loader runs the output of the original linker', () => {
  const bench = new Bench();
  bench
    .stack(bench.station.model.withLoader(ours('link.h16')).cards)
    .do('boot', 'expect halt 1234');
  expect(bench.lines).toEqual(listing('squares-run'));
});
