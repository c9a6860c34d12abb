// OPEN, CLOSE, INQUIRE, REWIND, BACKSPACE and END FILE.
import type { Expression } from '../intermediate/form.ts';
import { checkTarget } from './assignment.ts';
import { literalArgument, textArgument } from './characters.ts';
import { evaluate } from './expressions.ts';
import { fail } from '../faults.ts';
import { FILE_CALLS, TEXT_QUESTIONS, WORD_QUESTIONS } from './io-calls.ts';
import type { FILE_KEYWORDS } from './keywords.ts';
import type { Scanner } from './scanner.ts';
import {
  catching,
  nodeOf,
  numberArgument,
  readSpecifier,
  readSpecifiers,
  type Specifiers,
  unitNumber,
} from './specifiers.ts';
import type { Unit } from './unit.ts';
import { mismatch, textOf } from './values.ts';

type Translation = (unit: Unit, scanner: Scanner) => void;

const LOGICAL_QUESTIONS = ['EXIST', 'OPENED', 'NAMED'];

function unitOf(unit: Unit, scanner: Scanner, specifiers: Specifiers): Expression {
  const given = specifiers.get('UNIT') ?? fail(scanner.spotAt(0), 'the unit number is missing');
  return unitNumber(unit, evaluate(unit, nodeOf(given)));
}

function argumentFor(unit: Unit, specifiers: Specifiers, keyword: string): Expression {
  const { code } = unit;
  const given = specifiers.get(keyword);
  if (keyword === 'RECL') return given ? numberArgument(unit, given) : code.lend(0);
  if (!given) return literalArgument(code, ' ');
  return textArgument(code, textOf(evaluate(unit, nodeOf(given))));
}

/** A statement that is one call, of the unit and these specifiers. */
function calling(routine: string, ...keywords: string[]): Translation {
  return (unit, scanner) => {
    const isListed = scanner.sees('(') && scanner.after(scanner.position) >= scanner.text.length;
    const specifiers: Specifiers = isListed
      ? readSpecifiers(scanner, ['UNIT'], keywords)
      : new Map([['UNIT', readSpecifier(scanner)]]);
    const number = unitOf(unit, scanner, specifiers);
    const others = keywords.map((keyword) => argumentFor(unit, specifiers, keyword));
    catching(unit, specifiers, () => unit.code.call(routine, number, ...others));
  };
}

function answer(unit: Unit, specifiers: Specifiers, question: string): void {
  const { code } = unit;
  const given = specifiers.get(question);
  if (!given) return;
  checkTarget(unit, nodeOf(given));
  const variable = evaluate(unit, nodeOf(given));
  if (TEXT_QUESTIONS.includes(question)) {
    const number = code.lend(TEXT_QUESTIONS.indexOf(question) + 1);
    return code.call(FILE_CALLS.answerText, number, textArgument(code, textOf(variable)));
  }
  const type = LOGICAL_QUESTIONS.includes(question) ? 'logical' : 'integer';
  if (variable.type !== type || !variable.address)
    mismatch(variable, `a variable of type ${type.toUpperCase()}`);
  code.call(
    FILE_CALLS.answerWord,
    code.lend(WORD_QUESTIONS.indexOf(question) + 1),
    variable.address,
  );
}

function inquire(unit: Unit, scanner: Scanner): void {
  const { code } = unit;
  const questions = [...WORD_QUESTIONS, ...TEXT_QUESTIONS];
  const specifiers = readSpecifiers(scanner, ['UNIT'], ['FILE', ...questions]);
  if (specifiers.has('UNIT') === specifiers.has('FILE'))
    fail(scanner.spotAt(0), 'INQUIRE needs either a unit or FILE=');
  catching(unit, specifiers, () => {
    if (specifiers.has('UNIT'))
      code.call(FILE_CALLS.inquireByUnit, unitOf(unit, scanner, specifiers));
    else code.call(FILE_CALLS.inquireByFile, argumentFor(unit, specifiers, 'FILE'));
    for (const question of questions) answer(unit, specifiers, question);
  });
}

export const FILE_STATEMENTS: Readonly<Record<(typeof FILE_KEYWORDS)[number], Translation>> = {
  OPEN: calling(FILE_CALLS.open, 'FILE', 'STATUS', 'ACCESS', 'FORM', 'RECL', 'BLANK'),
  CLOSE: calling(FILE_CALLS.close, 'STATUS'),
  INQUIRE: inquire,
  REWIND: calling(FILE_CALLS.rewind),
  BACKSPACE: calling(FILE_CALLS.backspace),
  'END FILE': calling(FILE_CALLS.endfile),
};
