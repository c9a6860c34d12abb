// The FORTRAN front end: FORTRAN 66, UNIVAC's FORTRAN V extensions and FORTRAN 77, in fixed form.
// Where 66 and 77 conflict, the `standard` option decides.
import { distinct, errorAt, inSourceOrder } from '../diagnostics.ts';
import type { Module } from '../intermediate/front-end.ts';
import { checkCalls } from './calls.ts';
import { Faults } from '../faults.ts';
import { HEADINGS, isAmong } from './keywords.ts';
import { translateUnit } from './procedure.ts';
import { type Classified, programUnitsOf } from './program-units.ts';
import { firstFreeFormLine } from './recognise.ts';
import type { FortranOptions, Program } from './unit.ts';

export type { FortranOptions };

const FREE_FORM =
  'this is free-form Fortran 90, which came long after these machines; the compiler takes ' +
  'fixed-form FORTRAN 66 and 77, with statements in columns 7 to 72';
const ROUTINE_NAME = /(?:SUBROUTINE|FUNCTION|ENTRY)([A-Z][\w$]*)/;

function routineNames(units: readonly Classified[][]): Set<string> {
  const headings = units
    .flat()
    .filter(({ kind }) => isAmong(['SUBROUTINE', 'FUNCTION', 'ENTRY'], kind));
  return new Set(headings.map(({ scanner }) => ROUTINE_NAME.exec(scanner.text)?.[1] ?? ''));
}

/** A unit whose heading is misspelt has been blamed for that, and is no second main program. */
function checkMainPrograms(units: readonly Classified[][], faults: Faults): void {
  const [first, ...others] = units
    .map((statements) => statements[0]!)
    .filter(({ kind }) => kind === 'PROGRAM' || (kind !== 'unknown' && !isAmong(HEADINGS, kind)));
  for (const { at } of others)
    faults.error(
      at,
      `this follows an END, so it begins a second main program; the first is on line ${first!.at.line}`,
    );
}

export function compileFortran(lines: readonly string[], options: FortranOptions): Module {
  const faults = new Faults(lines.reduce((total, line) => total + line.length, 0));
  const units = programUnitsOf(lines, faults, options.include);
  const program: Program = {
    options,
    faults,
    routines: routineNames(units),
    definitions: [],
    calls: [],
  };
  const procedures = units.map((statements) => translateUnit(program, statements));
  if (units.length === 0 && !faults.hasErrors)
    faults.error({ line: 1, column: 1 }, 'there are no FORTRAN statements here');
  checkMainPrograms(units, faults);
  checkCalls(program);
  if (!faults.hasErrors)
    return { procedures, diagnostics: inSourceOrder(distinct(faults.diagnostics)) };
  const freeLine = firstFreeFormLine(lines);
  const diagnostics = freeLine ? [errorAt(freeLine, 1, FREE_FORM)] : faults.diagnostics;
  return { procedures: [], diagnostics: inSourceOrder(distinct(diagnostics)) };
}
