// The phrases that do statements on an outcome, such as ON SIZE ERROR and NOT AT END.
import { not } from '../../intermediate/build.ts';
import type { Expression } from '../../intermediate/form.ts';
import type { Cursor } from '../cursor.ts';
import type { Program } from '../program.ts';

/** The number of words in the phrase that comes next, or 0. */
function phraseLength(cursor: Cursor, phrase: string, isNegated: boolean): number {
  if (cursor.sees('NOT') !== isNegated) return 0;
  const ahead = +isNegated + +cursor.sees('ON|AT', +isNegated);
  const isEndOfProgram = cursor.sees('END PROGRAM|DECLARATIVES', ahead);
  return cursor.sees(phrase, ahead) && !isEndOfProgram ? ahead + phrase.split(' ').length : 0;
}

export function seesPhrase(cursor: Cursor, phrase: string, isNegated = false): boolean {
  return phraseLength(cursor, phrase, isNegated) > 0;
}

export function seesEitherPhrase(cursor: Cursor, phrase: string): boolean {
  return seesPhrase(cursor, phrase) || seesPhrase(cursor, phrase, true);
}

/** Compiles the phrase and its statements, if it comes next. */
export function readPhrase(program: Program, phrase: string, isNegated = false): void {
  const length = phraseLength(program.cursor, phrase, isNegated);
  program.cursor.position += length;
  if (length > 0) program.statements();
}

/** Compiles the phrase and its opposite, whichever are there. */
export function readOutcomes(program: Program, phrase: string, condition: Expression): void {
  const { cursor, code } = program;
  const [ifTrue, ifFalse] = [false, true].map(
    (isNegated) => () => readPhrase(program, phrase, isNegated),
  );
  if (seesPhrase(cursor, phrase)) code.when(condition, ifTrue!, ifFalse);
  else if (seesPhrase(cursor, phrase, true)) code.when(not(condition), ifFalse!, ifTrue);
}
