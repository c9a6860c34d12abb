// How ALGOL looks in the editor, and a line of help on each keyword and standard procedure.
import { directiveHelp, type Syntax } from '../../core/language.ts';
import { STANDARD } from './standard.ts';

const KEYWORDS = `
and       | p and q                            | Both are true
array     | real array a, b[1:n, 0:3]          | Declare arrays; their bounds are worked out as the block is entered
begin     | begin integer i; ... end           | Group statements; with declarations, they are a block
Boolean   | Boolean p, q                       | Declare truth values
comment   | comment any words;                 | A remark, as far as the next semicolon
div       | i div j                            | Divide integers, and drop the remainder
do        | for ... do s                       | Begin the statement that is repeated
else      | if p then s else t                 | Begin what is done, or given, if the condition is false
end       | begin ... end                      | Close a begin; words after it are a comment
equiv     | p equiv q                          | Both are true, or both false
false     | p := false                         | A truth value
for       | for i := 1 step 1 until n do s     | Repeat a statement for each value in a list
goto      | goto done                          | Jump to a label, even out of procedures
if        | if p then s else t                 | Choose between statements, or between values
impl      | p impl q                           | The first is false, or the second true
integer   | integer i, j                       | Declare whole numbers
label     | label exit                         | Specify a parameter that can be gone to
not       | not p                              | The opposite truth value
or        | p or q                             | One or both are true
own       | own integer count                  | Keep a value from one entry of the block to the next
procedure | real procedure f(x); value x; ...  | Declare a procedure; with a type, it gives a value
real      | real x, y                          | Declare numbers of 8 digits
step      | 1 step 2 until n                   | What the controlled variable moves by
string    | string title                       | Specify a parameter that is text
switch    | switch s := one, two               | Declare a list of labels, for goto s[i]
then      | if p then s                        | Begin what is done, or given, if the condition is true
true      | p := true                          | A truth value
until     | 1 step 2 until n                   | The limit of the controlled variable
value     | value x, n                         | Work these parameters out once; the others are called by name
while     | for x := x / 2 while x > 1 do s    | Repeat for as long as the condition holds`;

const TOKENS = [
  `(?<comment>(?:\\bcomment\\b|c\\u0332o\\u0332m\\u0332m|_c_o_m_m|_comment_|'comment')[^;]*;?)`,
  `(?<text>"(?:[^"\\\\\\n]|\\\\.)*"|\`[^']*'|‘[^’]*’|'\\('.*?'\\)')`,
  '(?<number>\\d*\\.?\\d+(?:[e#⏨][-+]?\\d+)?)',
  "(?<name>'[a-z]+'|\\bgo to\\b|[a-z_][\\w\\u0332]*)",
];

export const ALGOL_SYNTAX: Syntax = {
  name: 'ALGOL 60',
  form: [],
  comment: '\\b(?:comment|COMMENT)\\b[^;]*$',
  freeTokens: TOKENS.join('|'),
  instructions: directiveHelp(
    KEYWORDS.trim()
      .split('\n')
      .map((row) => row.split('|').map((cell) => cell.trim()) as [string, string, string]),
  ),
  directives: directiveHelp(
    STANDARD.map(({ name, formals, summary }) => {
      const list = formals.map(([, formal]) => formal).join(', ');
      return [name, list ? `${name}(${list})` : name, summary];
    }),
  ),
};
