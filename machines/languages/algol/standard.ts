// The procedures that every program has: the Modified Report's, with newline and space.
import {
  choose,
  compare,
  FALSE,
  floating,
  integer,
  label,
  magnitude,
  sequence,
  activate,
} from '../intermediate/build.ts';
import { type Expression, LARGEST_INTEGER, type Statement } from '../intermediate/form.ts';
import { ratioOf } from '../intermediate/ratio.ts';
import { wholeActual } from './actuals.ts';
import { adapterOf } from './calls.ts';
import type { Context, Parameter, ProcedureEntity, Routine } from './program.ts';
import { callOutside } from './runtime.ts';
import type { DeclaredType, Phrase } from './tree.ts';
import { agreeing, converted, formOf, isArithmetic, mismatch, scalar, valueAs } from './values.ts';
import { assignment, targetOf } from './variables.ts';

/** Its heading, the routine that does it unless that is done in line, and a line of help. */
const TABLE = `
real abs(real x)                                     |        | The size of x
integer iabs(integer i)                              |        | The size of i
integer sign(real x)                                 |        | 1, 0 or -1
integer entier(real x)                               |        | The largest integer not above x
real sqrt(real x)                                    | SQRT   | The square root
real sin(real x)                                     | SIN    | The sine of x radians
real cos(real x)                                     | COS    | The cosine of x radians
real arctan(real x)                                  | ATAN   | The angle whose tangent is x
real ln(real x)                                      | ALOG   | The natural logarithm
real exp(real x)                                     | EXP    | e to the power x
integer maxint                                       |        | The largest integer
real maxreal                                         |        | The largest real
real minreal                                         |        | The least real above zero
real epsilon                                         |        | The least real that makes a difference to 1
integer length(string s)                             | ALENG$ | The number of characters in s
stop                                                 | STOP$  | End the run
fault(string s, real x)                              | AFALT$ | End the run in error, with s and x as the cause
ininteger(integer channel, integer variable)         | AININ$ | Read a whole number; channel 0 is the cards
inreal(integer channel, real variable)               | AINRE$ | Read a number
inchar(integer channel, string s, integer variable)  | AINCH$ | Read a character, and give its place in s, or 0
outinteger(integer channel, integer i)               | AOUTI$ | Print i and a blank; channel 1 is the printer
outreal(integer channel, real x)                     | AOUTR$ | Print x to eight digits, and a blank
outstring(integer channel, string s)                 | AOUTS$ | Print s; \\n in it ends the line
outchar(integer channel, string s, integer i)        | AOUTC$ | Print character i of s
outterminator(integer channel)                       | ASPAC$ | Print a blank
space(integer channel)                               | ASPAC$ | Print a blank
newline(integer channel)                             | ALINE$ | End the line`;

export interface Standard {
  readonly name: string;
  readonly type: DeclaredType | undefined;
  readonly formals: readonly (readonly [type: string, name: string])[];
  readonly routine: string;
  readonly summary: string;
}

export const STANDARD: readonly Standard[] = TABLE.trim()
  .split('\n')
  .map((row) => {
    const [heading = '', routine = '', summary = ''] = row.split('|').map((cell) => cell.trim());
    const [, type, name = '', list] = /^(?:(\w+) )?(\w+)(?:\((.*)\))?$/.exec(heading)!;
    const formals = list?.split(', ').map((each) => each.split(' ') as [string, string]) ?? [];
    return { name, type: type as DeclaredType | undefined, formals, routine, summary };
  });

function powerOfTwo(power: bigint, times = 1n): Expression {
  return floating('real', power < 0n ? ratioOf(times, 2n ** -power) : ratioOf(times * 2n ** power));
}

/** A real has 27 bits of fraction, and exponents from -128 to 127. */
const CONSTANTS: Readonly<Record<string, Expression>> = {
  maxint: integer(LARGEST_INTEGER),
  maxreal: powerOfTwo(100n, 2n ** 27n - 1n),
  minreal: powerOfTwo(-129n),
  epsilon: powerOfTwo(-26n),
};

/** An integer is not made real on the way, which might lose its last digits. */
function inLine(context: Context, name: string, phrase: Phrase): Expression {
  if (name === 'abs' || name === 'iabs')
    return magnitude(valueAs(context, phrase, name === 'abs' ? 'real' : 'integer'));
  const value = agreeing(context, phrase, 'real');
  const type = value.type === 'integer' ? 'integer' : 'real';
  const code = converted(context, value, type);
  if (name === 'entier')
    return type === 'integer' ? code : activate('integer', 'AENTI$', [code], true);
  const before: Statement[] = [];
  const kept = context.keep(code, before);
  const zero = converted(context, { type: 'integer', code: integer(0) }, type);
  const notAbove = choose(compare('<', kept, zero), integer(-1), integer(0));
  return sequence(before, choose(compare('>', kept, zero), integer(1), notAbove));
}

/** A routine that reads is a function, whose value is assigned to the last parameter. */
function byRoutine(
  context: Context,
  { type, routine }: Standard,
  parameters: readonly Parameter[],
  actuals: readonly Phrase[],
): Expression {
  const read = parameters.find(({ kind, isValue }) => kind === 'scalar' && !isValue)?.type;
  const given = actuals.slice(0, read ? -1 : undefined).map((actual, index) => {
    const parameter = parameters[index]!;
    if (parameter.kind === 'scalar') return { code: valueAs(context, actual, parameter.type!) };
    return { code: wholeActual(context, actual, parameter, adapterOf), isAddress: true };
  });
  const code = callOutside(context, formOf(read ?? type), routine, given, type !== undefined);
  if (!read) return code;
  const target = targetOf(context, actuals.at(-1)!);
  if (!isArithmetic(target.type)) mismatch(actuals.at(-1)!.at, read, scalar(target.type));
  return sequence(assignment(context, [target], { type: read, code }), FALSE);
}

/** They are known in any case, since cards have only capitals. */
export function standardProcedures(main: Routine): Map<string, ProcedureEntity> {
  return new Map(
    STANDARD.map((standard) => {
      const { name, type, formals, routine } = standard;
      const parameters = formals.map(([own, formal]): Parameter =>
        own === 'string'
          ? { kind: own, type: undefined, isValue: false }
          : { ...scalar(own as DeclaredType), isValue: formal !== 'variable' },
      );
      const foreign = (context: Context, actuals: readonly Phrase[]): Expression =>
        routine
          ? byRoutine(context, standard, parameters, actuals)
          : (CONSTANTS[name] ?? inLine(context, name, actuals[0]!));
      return [
        name,
        {
          is: 'procedure',
          kind: 'procedure',
          name,
          type,
          parameters,
          owner: main,
          start: label(),
          foreign,
        },
      ];
    }),
  );
}
