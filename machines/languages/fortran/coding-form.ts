// The FORTRAN coding form, and a line of help on each statement, for the editor.
import { helpTable, type Syntax } from '../../core/language.ts';
import { INTRINSIC_NAMES } from './syntax.ts';

const STATEMENTS = `
ASSIGN      | 10 TO K                 | Keep a label in a variable, for GO TO K
BACKSPACE   | 9                       | Move a file back by one record
BLOCK       | DATA                    | Begin a unit that gives common blocks their first values
CALL        | NAME(A, B)              | Do a subroutine
CHARACTER   | NAME*20                 | Declare text
CLOSE       | (9)                     | Finish with a file
COMMON      | /BLOCK/ A, B(10)        | Share storage with other units
COMPLEX     | Z                       | Declare complex numbers
CONTINUE    |                         | Do nothing; a place for a label
DATA        | A, B /1.0, 2.0/         | Give variables their first values
DECODE      | (N, 10, TEXT) A, B      | Read from N characters in storage
DEFINE      | F(I) = A(I + 1)         | A function that is expanded in line
DIMENSION   | A(10), B(3, 3)          | Declare arrays
DO          | 10 I = 1, N, 2          | Repeat the statements up to that label
DOUBLE      | PRECISION D             | Declare numbers of 18 digits
ELSE        | IF (A .LT. B) THEN      | Begin another branch of a block IF
ENCODE      | (N, 10, TEXT) A, B      | Write into N characters in storage
END         |                         | End a program unit; END IF ends a block IF
ENDFILE     | 9                       | Write an end of file
ENTRY       | NAME(A)                 | Another way into this subprogram
EQUIVALENCE | (A, B(2))               | Make two names share storage
EXTERNAL    | NAME                    | Allow a subprogram to be an argument
FORMAT      | (1X, I5, F10.2)         | Lay out a record; on the printer its first character moves the paper
FUNCTION    | NAME(A, B)              | Begin a subprogram that gives a value
GO          | TO 10                   | Jump; GO TO (10, 20), K chooses by K
IF          | (A .LT. B) GO TO 10     | Do a statement if the condition holds; IF (X) 1, 2, 3 jumps by sign
IMPLICIT    | INTEGER (A-H)           | Choose types by first letter
INCLUDE     | NAME                    | Take in the lines of another source
INQUIRE     | (9, OPENED=L)           | Ask about a file
INTEGER     | I, K(10)                | Declare whole numbers
INTRINSIC   | SIN                     | Allow a standard function to be an argument
LOGICAL     | L                       | Declare truth values
NAMELIST    | /GROUP/ A, B            | Name a list that is read and written with its names
OPEN        | (9, ACCESS='DIRECT')    | Prepare a file
PARAMETER   | (N = 10)                | Name a constant
PAUSE       |                         | Tell the operator
PRINT       | *, A, B                 | Print, with a format's label or * for the usual layout
PROGRAM     | NAME                    | Name the main program
PUNCH       | 10, A, B                | Punch cards
READ        | (5, 10, END=20) A, B    | Read; unit 5 is the cards
REAL        | X, Y(10)                | Declare numbers of 8 digits
RETURN      |                         | Go back to the caller
REWIND      | 9                       | Move a file to its beginning
SAVE        | A                       | Keep a value between calls, as every variable does here
STOP        |                         | End the run
SUBROUTINE  | NAME(A, B)              | Begin a subprogram for CALL
WRITE       | (6, 10) A, B            | Write; unit 6 is the printer, and 7 the punch`;

export const FORTRAN_SYNTAX: Syntax = {
  name: 'FORTRAN',
  form: [
    { name: 'No.', from: 1, to: 5 },
    { name: 'C', from: 6, to: 6 },
    { name: 'Statement', from: 7, to: 72 },
    { name: 'Ident', from: 73, to: 80 },
  ],
  comment: '^[Cc*!].*|(?<=^.{72}).+',
  instructions: helpTable(STATEMENTS),
  directives: INTRINSIC_NAMES.flatMap((name) => helpTable(`${name} | (...) | A standard function`)),
};
