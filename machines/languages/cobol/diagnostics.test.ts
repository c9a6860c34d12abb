import { expect, test } from 'vitest';
import { DIALECT_1107 } from '../../families/1100/software/dialects.ts';
import { generate } from '../../families/1100/software/generator/generate.ts';
import { pick, seededRandom } from '../../testing/mutation.ts';
import { compileCobol } from './compiler.ts';
import { isCobol, sourceLength } from './recognise.ts';
import { EVERYTHING } from './testing/everything.ts';
import { complaints, program } from './testing/programs.ts';

const DATA = '77 N PIC 99. 77 T PIC X. 01 R. 02 E PIC 9 OCCURS 3.';

test.each([
  [DATA, 'MOVE 1 TO M. ADD 1 TO M.', '7:22: M is not defined in the DATA DIVISION'],
  [DATA, 'MOEV 1 TO N.', '7:12: MOEV is not a COBOL verb; is it meant to be MOVE?'],
  [
    DATA,
    'IF Q = 1\nSTOP RUN\nELSE STOP RUN END-IF.',
    '7:15: Q is not defined in the DATA DIVISION',
  ],
  [DATA, 'ADD T TO N.', '7:16: a number is needed here, and T is alphanumeric'],
  [DATA, 'MOVE 1 TO E (4).', '7:25: 4 is outside the bounds of E, which are 1 to 3'],
  [DATA, 'PERFORM NOWHERE.', '7:20: there is no paragraph or section NOWHERE'],
  [DATA, 'DISPLAY "OPEN.', '7:20: this literal has no closing "'],
  [
    DATA,
    'GENERATE R.',
    '7:12: GENERATE is not supported: this compiler does without the Report Writer',
  ],
  ['77 N PIC 9(19).', 'ADD 1 TO N.', '5:21: a number has at most 18 digits, and this has 19'],
  ['77 N PIC 9 VALUE 10.', 'ADD 1 TO N.', '5:29: 10 does not fit the PICTURE of N'],
  ['77 N PIC 9Z.', 'MOVE 1 TO N.', '5:21: the symbols of this PICTURE are not in a possible order'],
  ['77 N PIC 9\n77 M PIC 9.', 'ADD N TO M.', '5:21: a period is missing after 9'],
])('%s %s gets one complaint', (data, code, expected) => {
  expect(complaints(program({ data, code }))).toEqual([expected]);
});

test.each([
  ['IF N = 1\n'.repeat(3000), /nested over 200/],
  [`COMPUTE N =\n${'((((((((((\n'.repeat(1000)}`, /nested over 200/],
  [`IF\n${'NOT NOT NOT NOT\n'.repeat(1000)}`, /nested over 200/],
  ['MOVE.\n'.repeat(3000), /over 100 errors/],
])('too much of a thing is refused in words (%#)', (code, expected) => {
  expect(complaints(program({ data: DATA, code })).join('\n')).toMatch(expected);
});

test('a damaged source gets diagnostics within it, or else code', () => {
  const sound = program(EVERYTHING);
  const words = [
    ...sound.join(' ').match(/\S+/g),
    '0',
    '-1',
    '9'.repeat(18),
    '(',
    ')',
    '.',
    '"',
    '\t',
    '😀',
  ];
  expect(complaints(sound)).toEqual([]);
  for (let seed = 0; seed < 400; seed++) {
    const [random, lines] = [seededRandom(seed), [...sound]];
    for (let count = 1 + random(3); count > 0; count--) {
      const index = random(lines.length);
      const parts = lines[index].match(/ +|[\w-]+|[^]/g) ?? [];
      parts.splice(random(parts.length), random(2), ...(random(4) ? [pick(random, words)] : []));
      if (random(5)) lines[index] = parts.join('');
      else lines.splice(index, random(2), ...(random(2) ? [pick(random, sound)] : []));
    }
    const { procedures, diagnostics } = compileCobol(lines, { isChecked: seed % 2 === 0 });
    const isRefused = diagnostics.some(({ severity }) => severity === 'error');
    expect(procedures.length === 0, `seed ${seed}`).toBe(isRefused);
    expect(diagnostics.filter(({ line, column }) => line > lines.length || !(column >= 1))).toEqual(
      [],
    );
    generate(procedures, DIALECT_1107.repertoire);
  }
}, 60_000);

test('a program is known by its heading, in either format, and data follow END PROGRAM', () => {
  const free = ['identification division.', 'program-id. a.', 'procedure division.', 'stop run.'];
  expect([free, program(EVERYTHING), ['C     PROGRAM-ID.']].map(isCobol)).toEqual([
    true,
    true,
    false,
  ]);
  expect(complaints(free)).toEqual([]);
  expect(sourceLength([...free, 'end program a.', '123'])).toBe(5);
});
