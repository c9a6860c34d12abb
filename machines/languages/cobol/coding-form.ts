// The COBOL coding form, and a line of help on each verb and clause, for the editor.
import { helpTable, type Syntax } from '../../core/language.ts';

const VERBS = `
ACCEPT     | X                               | Read a card, or FROM DATE, DAY or TIME
ADD        | A B TO C ROUNDED                | Add; GIVING D puts the sum elsewhere
ALTER      | P TO PROCEED TO Q               | Change where the GO TO of a paragraph leads
CALL       | "NAME" USING A B                | Do a routine in FORTRAN or SLEUTH II
CLOSE      | F                               | Finish with a file, and rewind its tape
COMPUTE    | X ROUNDED = (A + B) / 2         | Work out an expression
CONTINUE   |                                 | Do nothing
DISPLAY    | "TOTAL " X                      | Print a line
DIVIDE     | A BY B GIVING Q REMAINDER R     | Divide; A INTO B changes B
ELSE       |                                 | Begin the other branch of an IF
EVALUATE   | X WHEN 1 ... WHEN OTHER ...     | Choose among cases
EXAMINE    | X TALLYING ALL "A"              | Count characters in TALLY, or replace them
EXIT       |                                 | Do nothing; a place for a PERFORM to end
GO         | TO P                            | Jump; GO TO P Q DEPENDING ON K chooses by K
IF         | A > B ... ELSE ... END-IF       | Do statements if a condition holds
INITIALIZE | X                               | Set numbers to zero and text to blanks
INSPECT    | X REPLACING ALL "A" BY "B"      | Count, replace or convert characters
MERGE      | S ASCENDING K USING F G GIVING H | Combine files that are in order
MOVE       | A TO B                          | Copy, convert or edit; CORRESPONDING goes by names
MULTIPLY   | A BY B GIVING C                 | Multiply; without GIVING it changes B
NOTE       | ...                             | A comment, up to the period
OPEN       | INPUT F OUTPUT G                | Prepare files
PERFORM    | P THRU Q UNTIL A > B            | Do paragraphs and come back; also TIMES and VARYING
READ       | F AT END ...                    | Read the next record of a file
RELEASE    | R                               | Give a record to the sort
RETURN     | S AT END ...                    | Take the next record from the sort
REWRITE    | R                               | Replace the record just read from a scratch file
SEARCH     | T AT END ... WHEN A = B ...     | Look through a table; SEARCH ALL halves it
SET        | I UP BY 1                       | Change an index, or make a condition name TRUE
SORT       | S ASCENDING K USING F GIVING G  | Sort, between files or procedures
STOP       | RUN                             | End the run
STRING     | A DELIMITED BY SIZE INTO B      | Join texts
SUBTRACT   | A FROM B GIVING C               | Subtract; without GIVING it changes B
UNSTRING   | A DELIMITED BY "," INTO B C     | Part a text
WRITE      | R AFTER ADVANCING 2 LINES       | Write a record; ADVANCING PAGE begins a page`;

const CLAUSES = `
ASSIGN          | TO PRINTER         | CARD-READER, PRINTER, CARD-PUNCH, UNISERVO 1, or a scratch file's name
COMPUTATIONAL   |                    | Keep a number in binary words
DATA            | DIVISION.          | The third division, of files, records and items
ENVIRONMENT     | DIVISION.          | The second division, which gives each file its unit
FD              | F.                 | Describe a file, whose records follow
FILLER          |                    | An item without a name
IDENTIFICATION  | DIVISION.          | The first division, which names the program
JUSTIFIED       | RIGHT              | Put text at the right-hand end
LINAGE          | 55 FOOTING 50      | Give a printed file its lines to a page
OCCURS          | 10 INDEXED BY I    | Make a table
PIC             | S9(5)V99           | The same as PICTURE
PICTURE         | $ZZ,ZZ9.99CR       | X a character, 9 a digit, V the point, S a sign; the others edit
PROCEDURE       | DIVISION.          | The fourth division, of statements
PROGRAM-ID      | . NAME.            | Name the program
REDEFINES       | X                  | Describe the same storage in another way
SD              | S.                 | Describe a sort file
SELECT          | F ASSIGN TO ...    | Name a file
VALUE           | 0                  | Give a first value; at level 88, the values of a condition name
WORKING-STORAGE | SECTION.           | Begin the items that belong to no file`;

const COMMENT = '(?<=(?:^|\\n).{6})[*/].*|\\*>.*|(?<=(?:^|\\n).{72}).+';
const TOKENS = [
  `(?<comment>${COMMENT})`,
  `(?<text>"[^"\\n]*"?|'[^'\\n]*'?)`,
  '(?<number>\\d+(?![\\w-]))',
  '(?<name>\\w[\\w-]*)',
];

export const COBOL_SYNTAX: Syntax = {
  name: 'COBOL',
  form: [
    { name: 'Seq.', from: 1, to: 6 },
    { name: '*', from: 7, to: 7 },
    { name: 'A', from: 8, to: 11 },
    { name: 'B', from: 12, to: 72 },
    { name: 'Ident.', from: 73, to: 80 },
  ],
  comment: COMMENT,
  freeTokens: TOKENS.join('|'),
  instructions: helpTable(VERBS),
  directives: helpTable(CLAUSES),
};
