import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { blankCards } from '../../../../media/cards/card.ts';
import { Bench, fileCards, textCards } from '../../../../testing/bench.ts';
import { needs, originalDeck } from '../../../../testing/originals.ts';
import { digestOf, REFERENCE_9200 } from '../../../../testing/references.ts';
import { INSTRUCTIONS } from '../../processor/instructions.ts';
import { objectCards } from '../../testing/reference-inputs.ts';
import { withLoader } from '../resident/loader.ts';
import { macroPass } from '../macros/macro-pass.ts';
import { assemble } from './assembler.ts';

const LIBRARY = fileURLToPath(new URL('../../../../../assets/library/9200/', import.meta.url));
const assembled = (text) => assemble(textCards(`${text}\n END`));
const listed = (text) =>
  assembled(text)
    .listing.strikes.slice(2)
    .map((strike) => strike.text);
const codeOf = (text) =>
  listed(text)
    .map((line) => line.slice(15, 48).trim())
    .join('');

describe("the manual's examples", () => {
  test.each([
    [" DC C'GROSS'", 'C7D9D6E2E2'],
    [" DC CL2'A'", 'C140'],
    [" DC C'A''B&&'", 'C17DC250'],
    [" DC XL3'1'\n DC X'123A5'", '0000010123A5'],
    [' DC Y(257)\n DC YL1(13)', '01010D'],
    [' USING 4000,15\n LH 14,4096', '48E0F060'],
    [' MVC 70(2),66\n MVI 69,80\n XIOF 2,1\n BC 7,62', 'D2010046004292500045A40100024770003E'],
    [" TIO 0,1\n TM 0,X'C0'\n HPR X'21C0',0", 'A501000091C00000A90021C0'],
    [
      ' UNPK 0(15,15),0(8,14)\n MVO 14(2,15),7(1,14)\n AI 62,18',
      'F3E7F000E000F110F00EE007A612003E',
    ],
    [" MSG X'FFF',REPLY", 'A10800000FFFC100'],
  ])('%s', (source, code) => {
    expect(codeOf(source)).toBe(code);
    expect(assembled(source).diagnostics).toEqual([]);
  });

  test('START rounds up, and EQU gives values and lengths', () => {
    expect(assembled('SORT START 1065').symbols.get('SORT')).toBe(1068);
    const source =
      ' START 2000\n USING *,0\nTAG DS 25CL10\nHIDE EQU 100+TAG,150\nSEEK EQU TAG+270-*\n MVC HIDE,SEEK';
    expect(codeOf(source)).toBe('D29508340014');
  });
});

describe('flags', () => {
  test.each([
    ['A LH 8,A', 'C', 1, 8],
    ['A DS H\nA DS H', 'D', 1, 1],
    [' LH 8,4(9)', 'E', 1, 9],
    [" DC C'OPEN", 'E', 1, 6],
    [' LH 8,3', 'H', 1, 7],
    [' JUMP 4', 'I', 1, 2],
    ['MVI 80,1', 'I', 1, 1],
    [' START 16380\n DS CL5', 'L', 2, 2],
    [' ORG LATE\nLATE DS H', 'O', 1, 6],
    ['A DC Y(A+A)', 'R', 1, 8],
    [`${' DS H'.padEnd(75)}00020\n${' DS H'.padEnd(75)}00010`, 'S', 2, 76],
    [' MVI 80,256', 'T', 1, 9],
    [' LH 8,NONE', 'U', 1, 7],
    [`${' DS H'.padEnd(71)}X`, 'X', 1, 72],
  ])('%j is flagged %s at line %i, column %i', (source, flag, line, column) => {
    expect(assembled(source).diagnostics[0]).toMatchObject({
      line,
      column,
      message: expect.stringContaining(`[${flag}]`),
    });
    expect(listed(source)[line - 1].slice(4, 9)).toContain(flag);
  });

  test('a missing END is an error, and a long label a warning', () => {
    expect(assemble(textCards(' DS H')).diagnostics).toMatchObject([{ severity: 'error' }]);
    expect(assembled('GROSS DS H').diagnostics).toMatchObject([{ severity: 'warning' }]);
  });

  test('no jumble of the language crashes it', () => {
    const word = fc.constantFrom(
      ...`A B * + - , ( ) ' 0 9 4095 99999 C X Y L H DC DS ORG EQU USING DROP START END CTL EXTRN ENTRY MVC AP LH GET CNTRL`.split(
        ' ',
      ),
      ' ',
      ' ',
      ' ',
    );
    const line = fc.array(word, { maxLength: 12 }).map((words) => words.join(''));
    fc.assert(
      fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
        for (const { line: number, column } of assembled(lines.join('\n')).diagnostics) {
          expect(number >= 1 && number <= lines.length + 2 && column >= 1 && column <= 80).toBe(
            true,
          );
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('our loader', () => {
  const boot = (source, options = {}) =>
    new Bench('9300', options).stack(withLoader(assemble(textCards(source)).object).cards);

  test('moves a program assembled at 0, and leaves its address in register 13', () => {
    const bench = boot(
      ' START 0\n USING *,0\nBACK DC Y(5-BACK)\nBEGN LH 9,BACK\n HPR BEGN\n END BEGN',
    );
    bench.do('boot', 'expect halt 402', 'expect R13 402', 'expect R9 FC05', 'expect IO 0');
    expect(bench.do('press clear', 'press start').halts).toEqual([0x402, 0x402]);
  });

  test.each([260, 8000])('keeps out of the way of a program at %i in 8K', (origin) => {
    const bench = boot(
      ` START ${origin}\n USING *,0\n USING *,1\n MVC AREA+1(99),AREA\n HPR 1\nAREA DS CL100\n END`,
      { storage: '8K' },
    );
    expect(bench.do('boot', 'press clear', 'press start').halts).toEqual([1, 1]);
  });

  test('stops at a damaged card, a missing card and a supervisor call', () => {
    const { cards } = withLoader(assembled(' START 1024\n HPR 1\n DS H\n HPR 2').object);
    const damaged = cards.with(-2, `${cards.at(-2).slice(0, 20)}\u0001${cards.at(-2).slice(21)}`);
    expect(new Bench().stack(damaged).do('boot').halts).toEqual([0x6100]);
    expect(new Bench().stack(cards.toSpliced(-2, 1)).do('boot', 'go').halts).toEqual([0x4300, 1]);
    expect(boot(' START 1024\n SRC 0,99\n END').do('boot').machine.status().reason).toContain(
      'supervisor',
    );
  });

  test('lets a program load its own interrupt entry', () => {
    const bench = boot(
      ` START 2048\n USING *,0\nGO HPR 1\n SRC 0,8\nOWN HPR 2\nLAST EQU *
 ORG 16\n DC Y(0)\n DC Y(OWN)\n ORG LAST\n END GO`,
    );
    expect(bench.do('boot', 'go').halts).toEqual([1, 2]);
  });

  test('warns of a program that loads the registers', () => {
    const { object } = assemble(textCards(' START 2048\n HPR 1\n ORG 48\n DC Y(5)\n END'));
    expect(withLoader(object).notes).toEqual([expect.stringContaining('0030')]);
  });

  test.each(['0333', '1F0F', '4300', '4400', '4401'])(
    "does not give another's meaning to a program's own halt %s",
    (display) => {
      for (const operation of ['HPR', 'MSG']) {
        const bench = boot(` START 1024\n ${operation} X'${display}'\n END`).do('boot');
        expect(bench.machine.status().reason).toBe(`Halted at ${display} by the program.`);
      }
    },
  );

  test('refuses a program with an external reference', () => {
    expect(() => boot(' EXTRN PRNT\n BAL 14,PRNT\n END')).toThrow('PRNT is not defined');
  });
});

test.each(['squares', 'print', 'supervisor'])(
  '%s gives the cards that the original assembler gave',
  (name) => {
    expect(digestOf(objectCards(name))).toBe(REFERENCE_9200[`${name} punched`]);
  },
);

test('the least halfword is no cause for a warning', () => {
  expect(assemble(textCards(' DC Y(-32768)\n END')).diagnostics).toEqual([]);
});

describe('hole for hole against the original assembler', () => {
  const PASSES = [1, 2].map((pass) => `9200_16K_assembler_pass${pass}.h16`);
  beforeEach(needs(...PASSES));

  function original(source) {
    const [first, second] = PASSES.map(originalDeck);
    return new Bench()
      .stack(first, source, second, source, blankCards(2))
      .do('boot', 'expect halt 1FFF').punched;
  }

  test.each(readdirSync(LIBRARY).filter((name) => name.endsWith('.asm')))('%s', (name) => {
    const source = fileCards(LIBRARY + name);
    expect(assemble(source)).toMatchObject({
      diagnostics: [],
      object: original(macroPass(source).object),
    });
  });

  test('random programs', () => {
    const LABELS = 24;
    const text = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((values) => values.join(''));
    const one = (...choices) =>
      fc.oneof(
        ...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)),
      );
    const between = (min, max) => fc.integer({ min, max });
    const label = text('L', between(0, LABELS - 1));
    const address = one(label, text(label, '+2'), between(0, 4000), '*+4', 'EX', 'EY+2');
    const sized = text(address, one('', '(7)'));
    const operands = {
      RX: text(between(8, 15), ',', one(address, '4(,9)')),
      SI: text(one(address, '6(10)'), ',', between(0, 255)),
      SS1: text(sized, ',', address),
      SS2: text(sized, ',', sized),
    };
    const instruction = one(
      ...INSTRUCTIONS.map(({ mnemonic, format }) => text(`${mnemonic} `, operands[format])),
    );
    const constant = text(
      'DC ',
      one(
        text('CL', between(1, 16), "'A'"),
        text('XL', between(1, 16), "'1'"),
        text('Y(', address, ')'),
        'YL1(7)',
      ),
    );
    const directive = one(
      'DS CL3',
      'DS H',
      'DS 0H',
      'DS 2CL5',
      'ORG *+3',
      'ORG TOP+6',
      'EQU *',
      'EQU 100,7',
      'USING *,9',
      'DROP 9',
    );
    const macro = one(
      text('OPEN ', label),
      text('GET EX,', label),
      text('PUT ', label, ',', label),
      'CNTRL EX,SK,,7',
      'MSG 5',
      text('RSTRT ', label),
    );
    const statements = fc.array(one(instruction, instruction, constant, directive, macro), {
      minLength: LABELS,
      maxLength: LABELS,
    });
    const opening = text(one('P', ''), ' START ', between(0, 3000));
    const entries = fc.array(text(' ENTRY ', label), { maxLength: 4 });
    fc.assert(
      fc.property(opening, entries, statements, one('', label), (first, named, body, start) => {
        const head = [first, '* A COMMENT', 'TOP USING *,0', ' EXTRN EX', ...named, ' EXTRN EY'];
        const middle = body.map((each, index) => `L${index} ${each}  A REMARK, X'1'`);
        const source = textCards([...head, ...middle, ` END ${start}`].join('\n'));
        expect(assemble(source).object).toEqual(original(source));
      }),
      { numRuns: 100 },
    );
  });
});
