import { describe, expect, it } from 'vitest';
import { compileAlgol } from './compiler.ts';
import { isAlgol } from './recognise.ts';
import { printed } from './testing/running.ts';

const PROGRAM = `BEGIN COMMENT a remark, with end in it;
  INTEGER ARRAY the sum[1:2]; REAL x; x := 1.5E2;
  IF x >= 150 AND NOT x /= 150 THEN GO TO out ELSE x := 0;
  out: BEGIN thesum[1] := 7 DIV 2 * 2 ^ 3 END of that;
  outstring(1, "is "); outreal(1, x + the sum[1]) END`;

const marked = (mark, source = PROGRAM) => source.replace(/GO TO|\b[A-Z]{2,}\b/g, mark);
const eachLetter = (mark) => (word) => word.toLowerCase().replace(/\w/g, mark);
const replaced = (source, pairs) =>
  pairs.reduce((text, [from, to]) => text.replaceAll(from, to), source);
const quoted = marked("'$&'");

const SPELLINGS = {
  'reserved words': PROGRAM,
  'small letters and C signs': replaced(PROGRAM.toLowerCase(), [
    [' and ', ' & '],
    ['not', '!'],
    ['/=', '!='],
    ['^', '**'],
    ['div', '%'],
  ]),
  quotes: quoted,
  'the 48 characters of a keypunch': replaced(quoted.toUpperCase(), [
    [':=', '.='],
    [':', '..'],
    [';', '.,'],
    ['[', '(/'],
    [']', '/)'],
    ['>=', "'NOT LESS'"],
    ['/=', "'NOTEQUAL'"],
    ['^', "'POWER'"],
    ["'DIV'", "'/'"],
    ['E2', "'10'2"],
    ['"IS "', "'('IS ')'"],
  ]),
  'the publication language': marked(
    eachLetter('$&\u0332'),
    replaced(PROGRAM, [
      ['AND', '∧'],
      ['NOT', '¬'],
      ['>=', '≥'],
      ['/=', '≠'],
      ['^', '↑'],
      ['DIV', '÷'],
      ['*', '×'],
      ['E2', '⏨2'],
      ['"is "', '‘is ’'],
    ]),
  ),
  'an underline before each letter': marked(eachLetter('_$&')),
  'underlines around each word': marked('_$&_'),
  'numbered cards': quoted
    .replaceAll("'THEN'", "\n'THEN'")
    .split('\n')
    .map((line, index) => `${line.padEnd(72)}ALG0${index}000`)
    .join('\n'),
};

describe.each(Object.entries(SPELLINGS))('a program in %s', (_, source) => {
  it('is recognised, and means the same', () => {
    expect(isAlgol(source.split('\n'))).toBe(true);
    expect(printed('1100-60', source)).toBe('IS 174');
  });
});

it.each([
  'BEGIN     LA    A0,5   . load; then store\n          END   BEGIN',
  '      BEGIN = 1\n      END',
  'Begin at the beginning, and go on',
  '12 14',
  '',
])('%j is not ALGOL', (text) => expect(isAlgol(text.split('\n'))).toBe(false));

it('takes what follows the last end for data', () => {
  const lines = ['begin', 'end of it;', '', '@EOF', '12'];
  expect(compileAlgol(lines, {})).toMatchObject({ source: 2, data: 4, diagnostics: [] });
});

it('keeps nested quotes in a string, and tells capitals from small letters in a name', () => {
  const source = "begin integer n, N; n := 1; N := 2; OUTSTRING(1, `a `b' '); outinteger(1, n) end";
  expect(printed('1107', source)).toBe("A 'B' 1");
});
