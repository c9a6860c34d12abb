// Blocks and their declarations, and the bodies of procedures and switches.
import {
  add,
  FRAME,
  divide,
  integer,
  label,
  load,
  multiply,
  place,
  store,
  subtract,
} from '../intermediate/build.ts';
import type { Expression, Label, Variable } from '../intermediate/form.ts';
import { arrayVariable, copyArray, makeArrays, TOP } from './arrays.ts';
import { formalEntity } from './calls.ts';
import { designation } from './designations.ts';
import { checkForeign, foreignCall, isForeign } from './foreign.ts';
import {
  type Context,
  type Entity,
  type Parameter,
  type ProcedureEntity,
  Scope,
} from './program.ts';
import { HALF_RANGE, KINDS, typeCode } from './runtime.ts';
import {
  type BlockClause,
  type Clause,
  clausesIn,
  type Declaration,
  type Formal,
  type Name,
  type ProcedureDeclaration,
  type SwitchDeclaration,
} from './tree.ts';
import { formOf, scalar } from './values.ts';

function declare({ scope, program }: Context, { name, written, at }: Name, entity: Entity): void {
  if (scope.names.has(name)) program.faults.error(at, `${written} is declared twice in this block`);
  else scope.names.set(name, entity);
}

/** A label belongs to the smallest block around it. */
function declareLabels(context: Context, clause: Clause): void {
  if (clause.kind === 'labelled')
    declare(context, clause.label, {
      is: 'label',
      ...scalar('label'),
      owner: context.routine,
      start: label(clause.label.name),
    });
  if (clause.kind === 'block' && clause.declarations.length > 0) return;
  for (const inner of clausesIn(clause)) declareLabels(context, inner);
}

function parameterOf({ program }: Context, formal: Formal): Parameter {
  const { specification, isValue } = formal;
  if (specification) return { ...specification, isValue };
  return { ...(program.guessed(formal) ?? scalar('real')), isValue, unspecified: formal };
}

function declareOne(context: Context, declaration: Declaration): void {
  const owner = context.routine;
  if (declaration.kind === 'arrays') {
    const { names, type, isOwn, bounds } = declaration;
    for (const name of names)
      declare(context, name, {
        is: 'array',
        kind: 'array',
        type,
        home: context.allot(name, isOwn),
        isFormal: false,
        rank: bounds.length,
      });
  } else if (declaration.kind === 'variable') {
    const { type, isOwn } = declaration;
    const home = context.allot(declaration, isOwn);
    declare(context, declaration, { is: 'stored', ...scalar(type), home });
    if (!isOwn) context.emit(store(context.addressOf(home), integer(0)));
  } else if (declaration.kind === 'switch')
    declare(context, declaration, {
      is: 'switch',
      kind: 'switch',
      type: undefined,
      owner,
      start: label(declaration.name),
    });
  else {
    const { name, type, formals } = declaration;
    const parameters = formals.map((formal) => parameterOf(context, formal));
    declare(context, declaration, {
      is: 'procedure',
      kind: 'procedure',
      name,
      type,
      parameters,
      declaration,
      owner,
      start: label(name),
    });
  }
}

function hasArrays({ declarations }: BlockClause): boolean {
  return declarations.some((each) => each.kind === 'arrays' && !each.isOwn);
}

function movesTop(clause: Clause): boolean {
  return (clause.kind === 'block' && hasArrays(clause)) || clausesIn(clause).some(movesTop);
}

/** Notes the frame's top as it now is, and gives the word that has it. */
function markLevel(context: Context): number {
  const level = context.routine.take();
  context.emit(store(add(FRAME, level), load('integer', TOP)));
  return level;
}

/** Gives up the arrays of the blocks that have been left. */
export function resetTop(context: Context): void {
  if (context.level !== undefined)
    context.emit(store(TOP, load('integer', add(FRAME, context.level))));
}

/** `finish` ends the routine, where the debugger still knows the block's variables. */
export function translateBlock(outer: Context, block: BlockClause, finish?: () => void): void {
  const { declarations, clauses } = block;
  const { program } = outer;
  let context = declarations.length > 0 ? outer.within(new Scope(outer.scope)) : outer;
  const extent = [label(), label()] as const;
  for (const declaration of declarations) declareOne(context, declaration);
  if (declarations.length > 0) for (const clause of clauses) declareLabels(context, clause);
  const procedures = declarations.filter((each) => each.kind === 'procedure');
  const native = procedures.filter((each) => !bindForeign(context, each));
  for (const segment of declarations.filter((each) => each.kind === 'arrays')) {
    context.emit({ kind: 'line', line: segment.names[0]!.at.line });
    program.faults.guard(() => makeArrays(context, segment));
  }
  if (hasArrays(block)) context = context.within(context.scope, markLevel(context));
  context.emit(place(extent[0]));
  if (declarations.length > 0) listVariables(context, extent);
  for (const procedure of native) translateProcedure(context, procedure);
  for (const each of declarations) if (each.kind === 'switch') translateSwitch(context, each);
  for (const clause of clauses) program.clause(context, clause);
  if (finish ?? hasArrays(block)) context.emit({ kind: 'line', line: block.end.line });
  if (finish) finish();
  else if (hasArrays(block)) resetTop(outer);
  context.emit(place(extent[1]));
}

function bindForeign(context: Context, declaration: ProcedureDeclaration): boolean {
  const entity = context.scope.find(declaration.name)!;
  if (entity.is !== 'procedure' || !isForeign(context, declaration)) return false;
  if (context.program.faults.guard(() => checkForeign(declaration)))
    context.scope.names.set(declaration.name, {
      ...entity,
      foreign: foreignCall(declaration, entity.parameters),
    });
  return true;
}

/** The whole of a program or a procedure, which is a block as far as its labels go. */
export function translateBody(outer: Context, body: Clause, finish: () => void): void {
  const context = outer.within(
    new Scope(outer.scope),
    movesTop(body) ? markLevel(outer) : undefined,
  );
  declareLabels(context, body);
  if (body.kind === 'block') return translateBlock(context, body, finish);
  context.program.clause(context, body);
  finish();
}

function translateProcedure(outer: Context, declaration: ProcedureDeclaration): void {
  const { name, at, formals, type, body } = declaration;
  const entity = outer.scope.find(name) as ProcedureEntity;
  // The name has been declared twice.
  if (entity.declaration !== declaration) return;
  const context = outer.inner(name, at.line, entity.start);
  const { routine, scope } = context;
  formals.forEach((formal, index) => {
    const own = formalEntity({ routine, offset: routine.take() }, entity.parameters[index]!);
    scope.names.set(formal.name, own);
    if (own.is === 'array' && formal.isValue) copyArray(context, own);
  });
  const result = type && context.addressOf((entity.result = { routine, offset: routine.take() }));
  if (result) {
    context.emit(store(result, integer(0)));
    routine.variables.push(() => ({ name, type, address: result, bounds: [] }));
  }
  listVariables(context);
  translateBody(context, body, () =>
    context.emit({ kind: 'return', ...(result && { value: load(formOf(type), result) }) }),
  );
}

function translateSwitch(outer: Context, { name, at, list }: SwitchDeclaration): void {
  const entity = outer.scope.find(name)!;
  if (entity.is !== 'switch') return;
  const context = outer.inner(name, at.line, entity.start);
  const index = load('integer', add(FRAME, context.routine.take()));
  const labels = list.map(() => label());
  context.emit({ kind: 'switch', index, labels }, { kind: 'return', value: integer(0) });
  list.forEach((phrase, entry) =>
    context.program.faults.guard(() =>
      context.emit(place(labels[entry]!), { kind: 'return', value: designation(context, phrase) }),
    ),
  );
}

/** They are described last of all, when the uses of a formal array have told its dimensions. */
function listVariables(context: Context, extent?: readonly [Label, Label]): void {
  for (const [name, entity] of context.scope.names) {
    const { kind, type } = entity;
    if (!('home' in entity) || !type || type === 'label' || kind === 'procedure') continue;
    const address = context.addressOf(entity.home);
    const variable = (): Variable => {
      if (entity.is === 'array') return arrayVariable(context, name, entity);
      return {
        name,
        type,
        bounds: [],
        ...(entity.is === 'stored'
          ? { address }
          : actualOf(load('integer', address), typeCode(type))),
      };
    };
    context.routine.variables.push(() => ({ ...variable(), ...(extent && { extent }) }));
  }
}

/** Only a variable or constant of the formal's own type can be read without running the program. */
function actualOf(descriptor: Expression, type: Expression): Pick<Variable, 'address' | 'unless'> {
  const address = divide(descriptor, HALF_RANGE);
  const shape = subtract(descriptor, multiply(address, HALF_RANGE));
  const isWorkedOut = divide(load('integer', shape), KINDS.element);
  const isOtherType = subtract(load('integer', add(shape, 1)), type);
  return { address, unless: add(multiply(isWorkedOut, HALF_RANGE), isOtherType) };
}
