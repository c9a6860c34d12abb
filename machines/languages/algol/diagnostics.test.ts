import { describe, expect, it } from 'vitest';
import { complaints } from './testing/running.ts';

const HEAD = 'begin integer i; real x; Boolean t; array a[1:2]; procedure q(n); integer n; ;\n';

describe('one mistake gets one message, at its place', () => {
  it.each([
    ['i = 1; i := 2', '2:3: an assignment is written with ":="'],
    ['i := 1\nx := 2', '3:1: expected ";" or "end", but found "x"'],
    ['i := (1 + ; x := 1', '2:11: expected an expression, but found ";"'],
    ['if t then i := 1; else i := 2', '2:19: this "else" belongs to no "if"'],
    ['if t then if t then i := 1', '2:11: an "if" straight after "then" must be between'],
    ['if t begin i := 1; i := 2 end; i := 3', '2:6: expected "then", but found "begin"'],
    ['i := if t then 1', '3:1: expected "else", which a conditional expression must have'],
    ['while t do i := 1', '2:1: ALGOL 60 has no while statement'],
    ['i := 1; real y; y := 1', '2:9: a declaration must come before the statements'],
    ['integer step; i := 1', '2:9: expected an identifier, but found "step", which is a keyword'],
    ['real v[1:2]; v[1] := 1', '2:7: only an array has bounds; write "real array"'],
    ['procedure f(y; value y; real y; begin y := 1 end; f(1)', '2:14: expected "," or ")"'],
    ['procedure f(y); real z; y := 1; f(x)', '2:22: z is not a parameter of f'],
    [
      'procedure f(y); value y; y := 1; f(x)',
      '2:13: y is called by value, so it must be specified',
    ],
    ['outstring(1, "abc);\ni := 1', '2:14: this string has no closing "'],
    ['comment no end', '2:1: this comment has no semicolon to end it'],
    ['i := 1 $ 2', '2:8: "$" is not a symbol of ALGOL 60'],
    ['begin i := 1', '1:1: this "begin" has no "end"'],
    ['i := 1 end;\ni := 2', '2:8: this "end" closes the whole program, but more of it follows'],
    ['i := 1 end; i := 2', '2:8: this "end" closes the whole program, but more of it follows'],
    ['begin end i := 2', '2:11: this follows "end" with no semicolon between'],
    ['j := 1; j := j + 1; q(j)', '2:1: j is not declared'],
    ['real i; i := 1', '2:6: i is declared twice in this block'],
    ['procedure q(m); real m; m := 1; q(i)', '2:11: q is declared twice in this block'],
    ['i := t', '2:6: expected a number, but this is a Boolean value'],
    ['if i then x := 1', '2:4: expected a Boolean value, but this is an integer value'],
    ['i := x div 2', '2:6: integer division takes integers'],
    ['i := x := 1', '2:6: the variables of one assignment must have one type'],
    ['x := a[1, 2]', '2:6: a takes 1 subscript, not 2'],
    ['x := a(1)', '2:6: a is a real array, and needs subscripts in square brackets'],
    ['i[1] := 2', '2:1: i is a simple variable, and takes no subscripts'],
    ['q(1, 2)', '2:1: q takes 1 parameter, not 2'],
    ['q("one")', '2:3: a string has no value'],
    ['i := q(1)', '2:6: q is a procedure with no type, so it has no value'],
    [
      'real procedure f; f := 1; f := 2',
      '2:27: f is a real procedure, and cannot be assigned to outside',
    ],
    [
      'procedure f(v); integer array v; ; f(a)',
      '2:38: expected an integer array, but this is a real array',
    ],
    ['goto i', '2:6: expected a label, but this is an integer value'],
    ['goto in; begin real y; in: end', '2:6: in is not declared'],
    ['array c[1:i];', '2:11: array bounds cannot use i, which is declared in the same block'],
    ['for t := true do', '2:5: the controlled variable must be an integer or a real'],
    ['ininteger(0, 5)', '2:14: only a variable can be assigned to'],
    ['i := 34359738368', '2:6: an integer may be at most 34359738367'],
    ['x := 2e38', '2:6: a real may be at most 1.7E38'],
    [
      'procedure f(l); label l; code; f(e); e:',
      '2:13: a label cannot be passed to a routine in another',
    ],
  ])('%s', (text, expected) => {
    const found = complaints(`${HEAD}${text}\nend`);
    expect(found.map((each) => each.slice(0, expected.length))).toEqual([expected]);
  });
});

it('reports several mistakes at once', () => {
  const found = complaints(`${HEAD}i := t;\nif i then\nx := y\nend`);
  expect(found.map((each) => parseInt(each))).toEqual([2, 3, 4]);
});

it('names a misspelt keyword', () => {
  expect(complaints("'BEGIN' 'INTEGR' I; I := 1 'END'")).toEqual([
    "1:9: 'INTEGR' is not a keyword",
  ]);
});
