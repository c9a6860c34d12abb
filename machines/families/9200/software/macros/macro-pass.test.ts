import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { blankCards } from '../../../../media/cards/card.ts';
import { interpret } from '../../../../media/cards/codes.ts';
import { Bench, textCards } from '../../../../testing/bench.ts';
import { needs, originalDeck } from '../../../../testing/originals.ts';
import { digestOf, REFERENCE_9200 } from '../../../../testing/references.ts';
import { inputCards } from '../../testing/reference-inputs.ts';
import { assemble } from '../assembler/assembler.ts';
import { bytesOfCard, cardOfBytes } from '../../equipment/card-code.ts';
import { readCompressedMacro } from './compressed-library.ts';
import { macroPass } from './macro-pass.ts';

/** Statements are separated by semicolons here, and comments are left out of the result. */
const passed = (text) => macroPass(textCards(text.replaceAll(';', '\n')));
const expanded = (text) =>
  passed(text)
    .object.map((card) => interpret(card).slice(0, 68).trimEnd().replace(/ +/g, ' '))
    .filter((line) => line[0] !== '*')
    .join(';');
const continued = (text) => `${text.padEnd(71)}X`;

test.each([
  [
    'keywords',
    ' PROC P,0,TO,N,FROM;COPY NAME; MVC P(1)(P(2)),P(3); END; COPY FROM=IN,N=16,TO=OUT',
    ' MVC OUT(16),IN',
  ],
  [
    'an omitted parameter is 0',
    " PROC P,3;M NAME; DC Y(P(2)); MVI P(1),P(3); END; M A,,C','",
    " DC Y(0); MVI A,C','",
  ],
  ['the label goes on the first line', ' PROC;M NAME; DS H; DS H; END;HERE M', 'HERE DS H; DS H'],
  [
    "or where PROC's label is",
    'L PROC;M NAME; DS H;L DC Y(L+2); END;HERE M',
    ' DS H;HERE DC Y(HERE+2)',
  ],
  [
    'each NAME has its own P(0)',
    ' PROC P;M4 NAME 4;M8 NAME 8; DS CL(P(0)); END; M8; M4',
    ' DS CL(8); DS CL(4)',
  ],
  [
    'DO and GOTO',
    ' PROC P,0,ONE;M NAME; DO P(1); DS H; GOTO OUT; ENDO; DS 2H;OUT LABEL; END; M ONE=1; M',
    ' DS H; DS 2H',
  ],
  [
    'DO repeats and nests',
    ' PROC P,1;M NAME;I DO P(1);J DO I; DC Y(I+J); ENDO; ENDO; END; M 2',
    ' DC Y(1+1); DC Y(2+1); DC Y(2+2)',
  ],
  [
    'locals start afresh',
    ' PROC;M NAME; LCL L%00; GBL G%00;L%00 SET L%00+1;G%00 SET G%00+1; MVI L%00,G%00; END; M; M',
    ' MVI 1,1; MVI 1,2',
  ],
  [
    'relations and precedence',
    " PROC P,1;M NAME;L%00 SET (P(1)=YES)+2*(3<X'04')-(-4);L%01 SET 1++6**3; MVI L%00,L%01; END; M YES; M NO",
    ' MVI 7,3; MVI 6,3',
  ],
  [
    'continuation cards',
    ` PROC P,0,A,B;M NAME; MVI P(1),P(2); END;${continued(' M')};${continued('             A=1, REMARK')};               B=2`,
    ' MVI 1,2',
  ],
])('%s', (_name, source, result) => {
  expect([expanded(source), passed(source).diagnostics]).toEqual([result, []]);
});

test.each([
  [' PROC;M NAME; DS H', 1, 'has no END'],
  [' PROC;M NAME; DO 1; END', 1, 'has no ENDO'],
  [' PROC;M NAME; GOTO FAR; END', 3, 'no LABEL FAR'],
  [' PROC P,1;M NAME; DC Y(P(2)); END', 3, 'no parameter 2'],
  [' PROC P,0,A;M NAME; END; M B=1', 4, 'no keyword B; it has A'],
  [' PROC;M NAME;TOP LABEL; GOTO TOP; END; M', 6, 'limit of 1000000 steps'],
  [
    ' PROC;M NAME; DO 65535; DO 65535; DS H; ENDO; ENDO; END; M',
    9,
    'limit of 100000 generated cards',
  ],
  [' DS H;IN DTFCR IOA1=A,MODE=CC', 2, 'DTFCR: EOFA IS MISSING'],
])('%j is refused at line %i', (source, line, message) => {
  expect(passed(source).diagnostics).toMatchObject([
    { line, message: expect.stringContaining(message) },
  ]);
});

test('an error in a generated statement is placed at its call', () => {
  const { diagnostics } = assemble(
    textCards(' PROC P,1\nM NAME\n LH 8,P(1)\n END\n M NONE\n JUMP\n END'),
  );
  expect(diagnostics).toMatchObject([
    { line: 5, message: expect.stringContaining('in "LH 8,NONE"') },
    { line: 6 },
  ]);
});

describe('against the original macro pass', () => {
  beforeEach(needs('all_mac.h16', 'macro_prepass.h16'));
  const ours = (calls) => macroPass([...originalDeck('all_mac.h16'), ...blankCards(1), ...calls]);

  test('the reference job, from the compressed library', () => {
    const { object, diagnostics } = ours(inputCards('macro-calls.asm'));
    expect([diagnostics, digestOf(object)]).toEqual([[], REFERENCE_9200['macro punched']]);
  });

  test('every macro in that library, with random parameters', () => {
    const library = originalDeck('all_mac.h16');
    const macros = [];
    for (let index = 0; index < library.length - 1;)
      [macros[macros.length], index] = readCompressedMacro(library, index);
    const value = fc.constantFrom(
      '',
      '1',
      '2',
      '3',
      '8',
      'A',
      'AREA',
      'IN',
      'OUT',
      'READ',
      'PRINT',
      'PUNCH',
      'TAPE',
    );
    const callOf = (macro) =>
      fc
        .tuple(
          fc.constantFrom('', 'LBL'),
          fc.constantFrom(...macro.names.keys()),
          fc.array(value, { maxLength: Math.min(8, macro.positionalCount) }),
        )
        .map(
          ([label, name, values]) =>
            `${label.padEnd(9)}${name.padEnd(6)}${values.join(',').replace(/,+$/, '') || '0'.slice(0, macro.positionalCount)}`,
        );
    let compared = 0;
    fc.assert(
      fc.property(
        fc.array(fc.oneof(...macros.map(callOf)), { minLength: 1, maxLength: 2 }),
        (calls) => {
          const source = textCards([...calls, '         END'].join('\n'));
          const { object, diagnostics } = ours(source);
          fc.pre(diagnostics.length === 0 && object.length < 2000);
          const original = new Bench()
            .stack(originalDeck('macro_prepass.h16'), library, blankCards(1), source, blankCards(2))
            .do('boot', 'go');
          expect(object.map((card) => interpret(card))).toEqual(
            original.punched.map((card) => interpret(card)),
          );
          compared += object.length;
        },
      ),
      { numRuns: 120 },
    );
    expect([macros.length, compared > 1000]).toEqual([6, true]);
  });

  test('a mutated library is refused or expanded, and never hangs', () => {
    const library = originalDeck('all_mac.h16');
    fc.assert(
      fc.property(
        fc.nat(101),
        fc.integer({ min: 2, max: 71 }),
        fc.nat(255),
        (index, column, byte) => {
          const bytes = bytesOfCard(library[index]).with(column, byte);
          bytes[1] = bytes.slice(2, 72).reduce((sum, each) => sum + each) % 256;
          const { object, diagnostics } = macroPass([
            ...library.with(index, cardOfBytes(bytes)),
            ...inputCards('macro-calls.asm'),
          ]);
          expect(object.length + diagnostics.length).toBeGreaterThan(0);
        },
      ),
      { numRuns: 100 },
    );
  });
});
