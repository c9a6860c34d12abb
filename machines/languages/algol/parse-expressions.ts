// Arithmetic, Boolean and designational expressions have one grammar here. Types are checked later.
import { fail } from '../faults.ts';
import { type Grammar, precedenceOf, readExpression } from '../precedence.ts';
import type { Cursor } from './cursor.ts';
import { IDENTIFIER, NUMBER, STRING } from './lexer.ts';
import type { Phrase, Reference } from './tree.ts';

const PRECEDENCE = precedenceOf(
  'equiv',
  'impl',
  'or',
  'and',
  '< <= = >= > /=',
  '+ -',
  '* / div',
  '^',
);
/** The loosest operator that each sign reaches over. */
const REACH: Readonly<Record<string, string>> = { not: '=', '+': '*', '-': '*' };
const MOST_OPERATORS = 400;

export function parseExpression(cursor: Cursor): Phrase {
  return cursor.nested(() => {
    const { at } = cursor.next;
    if (!cursor.accept('if')) return readExpression(grammarOf(cursor));
    const condition = parseExpression(cursor);
    cursor.expect('then');
    const ifTrue = readExpression(grammarOf(cursor));
    cursor.expect('else', '"else", which a conditional expression must have');
    return { kind: 'choice', at, condition, ifTrue, ifFalse: parseExpression(cursor) };
  });
}

export function parseReference(cursor: Cursor): Reference {
  const name = cursor.name();
  const opening = cursor.accept('[', '(');
  if (!opening) return { kind: 'name', ...name };
  if (opening.kind === '(' && cursor.isAt(')'))
    fail(opening.at, 'a procedure with no parameters is called by its name alone');
  const list = cursor.list(() => parseExpression(cursor));
  if (opening.kind === '(') {
    cursor.expect(')', '"," or ")"');
    return { kind: 'call', ...name, actuals: list };
  }
  cursor.expect(']', '"," or "]"');
  return { kind: 'element', ...name, subscripts: list };
}

function grammarOf(cursor: Cursor): Grammar<Phrase> {
  const grammar: Grammar<Phrase> = {
    precedence: PRECEDENCE,
    peek: () => cursor.next.kind,
    take() {
      if (++cursor.operators > MOST_OPERATORS)
        fail(cursor.next.at, `a statement may have at most ${MOST_OPERATORS} operators`);
      return cursor.index++;
    },
    operand(least) {
      const sign = cursor.accept('not', '+', '-');
      if (!sign) return parsePrimary(cursor);
      const level = Math.max(least, PRECEDENCE.get(REACH[sign.kind]!)!);
      const operand = cursor.nested(() => readExpression(grammar, level));
      return { kind: 'unary', at: sign.at, operator: sign.kind, operand };
    },
    combine: (operator, left, right) => ({ kind: 'binary', at: left.at, operator, left, right }),
  };
  return grammar;
}

function parsePrimary(cursor: Cursor): Phrase {
  const { kind, text, at } = cursor.next;
  if (kind === IDENTIFIER) return parseReference(cursor);
  if (cursor.accept(NUMBER)) return { kind: 'number', at, text };
  if (cursor.accept(STRING)) return { kind: 'string', at, text };
  if (cursor.accept('true', 'false')) return { kind: 'truth', at, value: kind === 'true' };
  if (kind === 'if') {
    cursor.faults.warn(
      at,
      'the Report wants this conditional expression in parentheses; its "else" takes all that follows',
    );
    return parseExpression(cursor);
  }
  cursor.expect('(', 'an expression');
  const inner = parseExpression(cursor);
  cursor.expect(')');
  return { kind: 'parentheses', at, inner };
}
