// What to say of a statement that is of no known kind.
import { fail } from '../faults.ts';
import { STATEMENT_KEYWORDS } from './keywords.ts';
import type { Scanner } from './scanner.ts';

/** Whether the text begins with the word, but for one letter wrong, missing, added or swapped. */
function nearlyBegins(text: string, word: string): boolean {
  let same = 0;
  while (same < word.length && text[same] === word[same]) same++;
  const resumes = (inText: number, inWord: number): boolean =>
    text.startsWith(word.slice(same + inWord), same + inText);
  const isSwapped = text[same] === word[same + 1] && text[same + 1] === word[same];
  return resumes(1, 1) || resumes(0, 1) || resumes(1, 0) || (isSwapped && resumes(2, 2));
}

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
