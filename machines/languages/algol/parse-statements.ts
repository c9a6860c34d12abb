// Statements, blocks and the program.
import { abandon, fail } from '../faults.ts';
import { type Cursor, nameOf } from './cursor.ts';
import { END_OF_SOURCE, IDENTIFIER, NUMBER } from './lexer.ts';
import { DECLARERS, parseDeclaration } from './parse-declarations.ts';
import { parseExpression, parseReference } from './parse-expressions.ts';
import type { BlockClause, Clause, Declaration, ForClause, ForElement, Phrase } from './tree.ts';

export function parseProgram(cursor: Cursor): Clause {
  let labels = 0;
  while (cursor.ahead(labels + 1).kind === ':') labels += 2;
  if (cursor.ahead(labels).kind !== 'begin') cursor.refuse('"begin", which starts a program');
  return parseClause(cursor);
}

function parseClause(cursor: Cursor): Clause {
  cursor.operators = 0;
  return cursor.nested((): Clause => {
    const { kind, at } = cursor.next;
    if (cursor.isAt(IDENTIFIER, NUMBER) && cursor.ahead(1).kind === ':') {
      const label = nameOf(cursor.take());
      cursor.take();
      return { kind: 'labelled', at, label, body: parseClause(cursor) };
    }
    if (cursor.isAt(';', 'end', 'else', END_OF_SOURCE)) return { kind: 'dummy', at };
    if (cursor.accept('goto')) return { kind: 'goto', at, to: parseExpression(cursor) };
    if (kind === 'begin') return parseBlock(cursor);
    if (kind === 'if') return parseIf(cursor);
    if (kind === 'for') return parseFor(cursor);
    if (cursor.isAt(...DECLARERS))
      fail(at, 'a declaration must come before the statements of its block');
    if (kind === 'while')
      fail(at, 'ALGOL 60 has no while statement; write "for i := 0 while ... do"');
    return kind === IDENTIFIER ? parseAssignmentOrCall(cursor) : cursor.refuse('a statement');
  });
}

function parseAssignmentOrCall(cursor: Cursor): Clause {
  const first = parseReference(cursor);
  const { at } = first;
  if (cursor.isAt('=')) fail(cursor.next.at, 'an assignment is written with ":="');
  if (first.kind !== 'element' && !cursor.isAt(':=')) return { kind: 'procedure', at, call: first };
  const parts: Phrase[] = [first];
  cursor.expect(':=');
  do parts.push(parseExpression(cursor));
  while (cursor.accept(':='));
  return { kind: 'assignment', at, targets: parts.slice(0, -1), value: parts.at(-1)! };
}

function parseIf(cursor: Cursor): Clause {
  const { at } = cursor.take();
  const condition = parseExpression(cursor);
  cursor.expect('then');
  if (cursor.isAt('if'))
    fail(cursor.next.at, 'an "if" straight after "then" must be between "begin" and "end"');
  const ifTrue = parseClause(cursor);
  const ifFalse = cursor.accept('else') && parseClause(cursor);
  return { kind: 'if', at, condition, ifTrue, ifFalse };
}

function parseFor(cursor: Cursor): ForClause {
  const { at } = cursor.take();
  const variable = parseReference(cursor);
  cursor.expect(':=');
  const elements = cursor.list((): ForElement => {
    const first = parseExpression(cursor);
    if (cursor.accept('while')) return { first, condition: parseExpression(cursor) };
    if (!cursor.accept('step')) return { first };
    const step = parseExpression(cursor);
    cursor.expect('until');
    return { first, step, until: parseExpression(cursor) };
  });
  const { step, condition } = elements.at(-1)!;
  cursor.expect('do', (step ?? condition) ? '"do"' : '"step", "while" or "do"');
  return { kind: 'for', at, variable, elements, body: parseClause(cursor) };
}

function parseBlock(cursor: Cursor): BlockClause {
  const { at } = cursor.take();
  const declarations: Declaration[] = [];
  const clauses: Clause[] = [];
  const item = (): void => {
    if (!cursor.isAt(...DECLARERS)) clauses.push(parseClause(cursor));
    else {
      const isLate = clauses.some(({ kind }) => kind !== 'dummy') && !cursor.faults.hasErrors;
      if (isLate)
        cursor.faults.error(
          cursor.next.at,
          'a declaration must come before the statements of its block',
        );
      for (const each of parseDeclaration(cursor, () => parseClause(cursor)))
        declarations.push(each);
    }
    if (cursor.isAt('else'))
      fail(cursor.next.at, 'this "else" belongs to no "if"; is there a semicolon before it?');
    if (!cursor.isAt(';', 'end', END_OF_SOURCE)) cursor.refuse('";" or "end"');
  };
  do cursor.recovering(item);
  while (cursor.accept(';'));
  if (cursor.isAt('end'))
    return { kind: 'block', at, end: cursor.take().at, declarations, clauses };
  if (!cursor.faults.isHopeless) cursor.faults.error(at, 'this "begin" has no "end"');
  cursor.faults.giveUp();
  return abandon();
}
