// Declarations, and the headings of procedures.
import { fail } from '../faults.ts';
import { MOST_VALUES } from '../intermediate/form.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './parse-expressions.ts';
import type {
  ArraySegment,
  Clause,
  Declaration,
  DeclaredType,
  Formal,
  Name,
  Phrase,
  Specification,
} from './tree.ts';

const TYPES = ['integer', 'real', 'boolean'];
export const DECLARERS = [...TYPES, 'own', 'array', 'switch', 'procedure'];
const SPECIFIERS = [...TYPES, 'array', 'switch', 'procedure', 'label', 'string'];
/** One value of an activation is the frame that the procedure was declared in. */
export const MOST_PARAMETERS = MOST_VALUES - 1;
const MOST_DIMENSIONS = 32;

function parseType(cursor: Cursor): DeclaredType | undefined {
  return cursor.accept(...TYPES)?.kind as DeclaredType | undefined;
}

export function parseDeclaration(cursor: Cursor, parseBody: () => Clause): Declaration[] {
  cursor.operators = 0;
  const isOwn = cursor.accept('own') !== undefined;
  const type = parseType(cursor);
  if (cursor.accept('array')) return cursor.list(() => parseSegment(cursor, type ?? 'real', isOwn));
  if (!isOwn && cursor.accept('procedure')) {
    const [name, formals] = parseHeading(cursor);
    return name
      ? [{ kind: 'procedure', ...name, type, formals, body: parseBody() }]
      : (parseBody(), []);
  }
  if (type) {
    const names = cursor.list(() => cursor.name());
    if (cursor.isAt('[')) fail(cursor.next.at, `only an array has bounds; write "${type} array"`);
    return names.map((name) => ({ kind: 'variable', ...name, type, isOwn }));
  }
  if (isOwn) cursor.refuse('a type or "array"');
  cursor.expect('switch');
  const name = cursor.name();
  cursor.expect(':=');
  return [{ kind: 'switch', ...name, list: cursor.list(() => parseExpression(cursor)) }];
}

function parseSegment(cursor: Cursor, type: DeclaredType, isOwn: boolean): ArraySegment {
  const names = cursor.list(() => cursor.name());
  const { at } = cursor.expect('[', '"[" and the bounds of the array');
  const bounds = cursor.list((): [Phrase, Phrase] => {
    const lower = parseExpression(cursor);
    cursor.expect(':', '":" and an upper bound');
    return [lower, parseExpression(cursor)];
  });
  if (bounds.length > MOST_DIMENSIONS)
    fail(at, `an array may have at most ${MOST_DIMENSIONS} dimensions`);
  cursor.expect(']', '"," or "]"');
  return { kind: 'arrays', type, isOwn, names, bounds };
}

/** Each part recovers by itself, so that a mistake does not make the next look like a declaration. */
function parseHeading(cursor: Cursor): [Name | undefined, Formal[]] {
  let name: Name | undefined;
  let formals: Formal[] | undefined;
  const part = (work: () => void): void => {
    cursor.recovering(() => {
      work();
      if (!cursor.isAt(';')) cursor.refuse('";"');
    });
    cursor.accept(';');
  };
  const eachNamed = (change: (formal: Formal, mention: Name) => void): void => {
    for (const mention of cursor.list(() => cursor.name())) {
      const formal = formals?.find((each) => each.name === mention.name);
      if (formal) change(formal, mention);
      else if (formals)
        fail(mention.at, `${mention.written} is not a parameter of ${name!.written}`);
    }
  };
  part(() => {
    name = cursor.name();
    formals = cursor.accept('(') ? parseFormals(cursor) : [];
  });
  while (cursor.isAt('value', ...SPECIFIERS))
    part(() => {
      if (cursor.accept('value')) return eachNamed((formal) => (formal.isValue = true));
      const specification = parseSpecifier(cursor);
      eachNamed((formal, { at, written }) => {
        if (formal.specification) fail(at, `${written} is specified twice`);
        formal.specification = specification;
      });
    });
  if (!cursor.faults.hasErrors) for (const formal of formals ?? []) checkValue(cursor, formal);
  return [name, formals ?? []];
}

function parseFormals(cursor: Cursor): Formal[] {
  const names = cursor.list(() => cursor.name());
  const excess = names[MOST_PARAMETERS];
  if (excess) fail(excess.at, `a procedure may have at most ${MOST_PARAMETERS} parameters`);
  const twice = names.find(
    ({ name }, index) => names.findIndex((each) => each.name === name) < index,
  );
  if (twice) fail(twice.at, `${twice.written} is a parameter twice`);
  cursor.expect(')', '"," or ")"');
  return names.map((name) => ({ ...name, isValue: false, specification: undefined }));
}

function parseSpecifier(cursor: Cursor): Specification {
  const type = parseType(cursor);
  if (cursor.accept('array')) return { kind: 'array', type: type ?? 'real' };
  if (cursor.accept('procedure')) return { kind: 'procedure', type };
  if (type || cursor.accept('label')) return { kind: 'scalar', type: type ?? 'label' };
  return { kind: cursor.take().kind as 'switch' | 'string', type };
}

/** A function called by value is the value that it gives. */
function checkValue({ faults }: Cursor, formal: Formal): void {
  const { isValue, specification, at, written } = formal;
  if (!isValue) return;
  if (!specification) faults.error(at, `${written} is called by value, so it must be specified`);
  else if (!specification.type)
    faults.error(at, `${written} is a ${specification.kind}, which has no value to be called by`);
  else if (specification.kind === 'procedure')
    formal.specification = { ...specification, kind: 'scalar' };
}
