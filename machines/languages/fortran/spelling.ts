// What to say of a statement that is of no known kind.
import { fail } from '../faults.ts';
import { nearlyBegins } from '../spelling.ts';
import { STATEMENT_KEYWORDS } from './keywords.ts';
import type { Scanner } from './scanner.ts';

function unmatchedParenthesis({ text }: Scanner): number | undefined {
  const open: number[] = [];
  for (let position = 0; position < text.length; position++) {
    if (text[position] === '(') open.push(position);
    else if (text[position] === ')' && open.pop() === undefined) return position;
  }
  return open[0];
}

export function refuseUnknown(scanner: Scanner): never {
  const { text, position, at } = scanner;
  if (scanner.isAtEnd) fail(at, 'this label has no statement; CONTINUE would do');
  const unmatched = unmatchedParenthesis(scanner);
  if (unmatched !== undefined) {
    const cause = text[unmatched] === '(' ? 'is never closed' : 'has no "(" to match it';
    fail(scanner.spotAt(unmatched), `this "${text[unmatched]}" ${cause}`);
  }
  const rest = text.slice(position, position + 30);
  if (/^IF./.test(rest) && /THEN$|GOTO/.test(text))
    fail(at, 'the condition of an IF goes in parentheses');
  if (scanner.find('=') < text.length && /^[^=(]*[-+*/]|^[\d(]/.test(rest))
    fail(at, 'only a variable or an array element can stand to the left of "="');
  const meant = STATEMENT_KEYWORDS.filter(
    (keyword) => keyword.length > 3 && nearlyBegins(rest, keyword.replaceAll(' ', '')),
  ).sort((one, other) => other.length - one.length)[0];
  fail(at, `this is not a FORTRAN statement${meant ? `; is it meant to be ${meant}?` : ''}`);
}
