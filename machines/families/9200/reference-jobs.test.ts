// The original 1960s decks, with the halts, lines and cards that they must give.
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../core/scheduler.ts';
import { blankCards } from '../../media/cards/card.ts';
import { interpret } from '../../media/cards/codes.ts';
import { Bench, textCards } from '../../testing/bench.ts';
import { ALL_9200, needs, originalDeck } from '../../testing/originals.ts';
import { digestOf, REFERENCE_9200 as REFERENCE, referenceInput } from '../../testing/references.ts';
import { unevenSpans } from '../../testing/spans.ts';
import { inputCards, linkedSquares, linkerInput, objectCards } from './testing/reference-inputs.ts';

beforeEach(needs(...ALL_9200));

const deck = (name) => originalDeck(`${name}.h16`);
const blanks = blankCards(2);

const assembly = (name) => {
  const source = inputCards(`${name}.asm`);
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

const compiled = {};
const rpgObject = (name) => (compiled[name] ??= run(JOBS[name], '9300').punched);

const JOBS = {
  dump: { halts: [0x1fff], reader: () => [deck('memory_dump')] },
  squares: { halts: [0x1fff], reader: () => assembly('squares') },
  print: { halts: [0x1fff], reader: () => assembly('print') },
  supervisor: { halts: [0x1fff], reader: () => assembly('supervisor') },
  link: {
    halts: [0x1f0f, 0x1fff],
    reader: () => [deck('linker'), linkerInput(), blanks, linkerInput(), blanks],
  },
  'squares-run': {
    halts: [0x1234],
    reader: () => [deck('rpg_compiler_part1').slice(0, 12), linkedSquares(), blanks],
  },
  macro: {
    halts: [0x01ff, 0x1fff],
    reader: () => [
      deck('macro_prepass'),
      deck('all_mac'),
      blankCards(1),
      inputCards('macro-calls.asm'),
      blanks,
    ],
  },
  sales: { halts: [0x41ef], reader: () => compilation(inputCards('sales.rpg')) },
  arith: { halts: [0x41ef], reader: () => compilation(inputCards('arith.rpg')) },
  'sales-run': {
    halts: [0x0333, 0x1fff],
    supervised: true,
    reader: () => [rpgObject('sales'), inputCards('sales-data.asc'), blanks],
  },
  'arith-run': {
    halts: [0x0333, 0x1fff],
    supervised: true,
    reader: () => [rpgObject('arith'), inputCards('arith-data.asc'), blanks],
  },
};

function run(job, model, pace?) {
  const bench = new Bench(model);
  if (pace) bench.pace = pace;
  if (job.supervised) {
    bench
      .stack(deck('memory_dump').slice(0, 2), objectCards('supervisor'), blankCards(1))
      .do('boot');
    expect(bench.halts.splice(0)).toEqual([0x1fff]);
  }
  return bench.stack(...job.reader()).do('boot', ...job.halts.slice(1).map(() => 'go'));
}

describe.each(Object.entries(JOBS))('%s', (name, job) => {
  test.each(['9200', '9300'])('gives its halts, lines and cards on the %s', (model) => {
    const bench = run(job, model);
    expect(bench.halts).toEqual(job.halts);
    expect(digestOf(bench.lines)).toBe(REFERENCE[`${name} printed`] ?? digestOf([]));
    expect(digestOf(bench.punched)).toBe(REFERENCE[`${name} punched`] ?? digestOf([]));
  });

  test('ends in the very same state at any pace', () => {
    const flatOut = run(job, '9300', () => 1000 * SECOND).machine.snapshot();
    expect(run(job, '9300', () => Math.round(SECOND / 60)).machine.snapshot()).toEqual(flatOut);
    expect(run(job, '9300', unevenSpans(7, 200 * MILLISECOND)).machine.snapshot()).toEqual(flatOut);
  });
});

test.each(['sales', 'arith'])("MP, DP and ED agree with UNIVAC's own subroutines in %s", (name) => {
  const text = readFileSync(referenceInput(`${name}.rpg`), 'utf8');
  const swapped = text.slice(0, 27) + (text[27] === 'M' ? ' ' : 'M') + text.slice(28);
  const object = run({ halts: [0], reader: () => compilation(textCards(swapped)) }, '9300').punched;
  expect(digestOf(object)).not.toBe(REFERENCE[`${name} punched`]);
  const job = {
    ...JOBS[`${name}-run`],
    reader: () => [object, inputCards(`${name}-data.asc`), blanks],
  };
  expect(digestOf(run(job, '9300').lines)).toBe(REFERENCE[`${name}-run printed`]);
});

test('decks can be fed piecemeal, answering each empty-hopper halt', () => {
  const [first, ...rest] = assembly('squares');
  const bench = new Bench().stack(first).do('boot');
  for (const cards of rest) {
    expect(bench.machine.status().needsInput).toBe(true);
    bench.stack(cards).do('go');
  }
  expect(digestOf(bench.lines)).toBe(REFERENCE['squares printed']);
});

test('our loader runs the output of the original linker', () => {
  const bench = new Bench();
  bench.stack(bench.station.model.withLoader(linkedSquares()).cards).do('boot', 'expect halt 1234');
  expect(digestOf(bench.lines)).toBe(REFERENCE['squares-run printed']);
});
