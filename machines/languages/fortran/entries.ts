// The ways into a program unit and out of it: its heading, ENTRY and RETURN.
import {
  addressOf,
  block,
  jump,
  label,
  load,
  numberOf,
  perform,
  place,
  scalar,
  compare,
  integer,
} from '../intermediate/build.ts';
import { type Block, type Statement, WORDS_OF } from '../intermediate/form.ts';
import { describedPiece } from './characters.ts';
import { readSize, readType } from './declarations.ts';
import { evaluateInteger } from './expressions.ts';
import { fail } from '../faults.ts';
import type { Scanner } from './scanner.ts';
import type { Entity } from './scope.ts';
import { type Named, readNamed, readNode } from './tree.ts';
import type { Entry, Unit } from './unit.ts';
import { machineType } from './values.ts';

/** `*` is numbered among the asterisks, and FORTRAN V's `$` among all the arguments. */
function readDummies(unit: Unit, scanner: Scanner): Entry['dummies'] {
  const { scope, alternateReturns } = unit;
  const seen = new Set<Entity>();
  let [places, stars] = [0, 0];
  const readDummy = (): Entity | Block => {
    const { at } = scanner;
    places++;
    const mark = scanner.match(/[*$&]/y)?.[0];
    if (mark) {
      unit.hasStars ||= mark !== '$';
      const number = mark === '$' ? places : ++stars;
      if (!alternateReturns.has(number))
        alternateReturns.set(number, scalar('', 'integer', at.line));
      return alternateReturns.get(number)!;
    }
    const entity = scope.entity(readNamed(scanner, 'the name of a dummy argument'));
    if (seen.has(entity)) fail(at, `${entity.name} is in this list twice`);
    if (entity.isResult || entity.common !== undefined || entity.value)
      fail(at, `${entity.name} has another use in this unit, and cannot be a dummy argument`);
    seen.add(entity);
    entity.parameter ??= scalar(entity.name, 'integer', at.line);
    return entity;
  };
  if (!scanner.sees('(') || scanner.accept('()')) return [];
  return scanner.parenthesised(() => scanner.list(readDummy));
}

function addEntry(unit: Unit, scanner: Scanner, named: Named): Entry {
  if (unit.kind === 'FUNCTION') {
    const result = unit.scope.claim(named, 'variable');
    if (result.parameter || result.dimensions || result.common !== undefined)
      fail(named.at, `${named.name} has another use in this unit, and cannot name an entry`);
    result.isResult = true;
  }
  unit.scope.entity(named).isEntry = true;
  const entry = { ...named, dummies: readDummies(unit, scanner) };
  unit.entries.push(entry);
  return entry;
}

/** Gives nothing for the units that cannot be called. */
export function readHeading(unit: Unit, scanner: Scanner): Entry | undefined {
  if (unit.kind === 'SUBROUTINE') return addEntry(unit, scanner, readNamed(scanner));
  if (unit.kind === 'FUNCTION') {
    const declared = readType(unit, scanner);
    scanner.accept(',');
    scanner.expect('FUNCTION');
    const named = readNamed(scanner);
    if (declared) unit.scope.entity(named).declared = readSize(unit, scanner, declared);
    return addEntry(unit, scanner, named);
  }
  if (unit.kind === 'PROGRAM' || !scanner.isAtEnd)
    unit.entries.push({ ...readNamed(scanner), dummies: [] });
  // Control Data's compilers wanted a list of files here.
  if (scanner.sees('(')) scanner.position = scanner.after(scanner.position);
  return undefined;
}

export function readEntry(unit: Unit, scanner: Scanner): Entry {
  if (unit.kind !== 'SUBROUTINE' && unit.kind !== 'FUNCTION')
    fail(scanner.spotAt(0), 'ENTRY can only be in a subroutine or function');
  return addEntry(unit, scanner, readNamed(scanner));
}

/** The names of all a function's entries share the storage of its result. */
export function allocateResult(unit: Unit): void {
  const { scope } = unit;
  const results = unit.entries.map((entry) => scope.entity(entry));
  const [first] = results;
  if (!first) return;
  const types = results.map((result) => scope.typeOf(result).type);
  if (types.includes('character')) {
    const other = results.find((_, index) => types[index] !== 'character');
    if (other)
      fail(other.at, `${other.name} must be CHARACTER, as another entry of its function is`);
    unit.resultParameter = scalar(first.name, 'integer', first.at.line);
    const argument = load('integer', unit.resultParameter);
    for (const result of results)
      result.piece = describedPiece(argument, scope.typeOf(result).length);
    return;
  }
  const held = types.flatMap((type) => (type === 'character' ? [] : [machineType(type)]));
  const widest = held.find((type) => WORDS_OF[type] > 1) ?? held[0]!;
  const isAlone = held.every((type) => type === widest) && !results.some((each) => each.isAliased);
  const own = isAlone
    ? scalar(first.name, widest, first.at.line)
    : block(first.name, WORDS_OF[widest], first.at.line);
  const address = results.find((result) => result.address)?.address ?? addressOf(own);
  for (const result of results) result.address ??= address;
  unit.leave = { kind: 'return', value: load(widest, address) };
}

/** `preparations` are what each adjustable array needs done first. */
export function enter(
  unit: Unit,
  entry: Entry,
  preparations: ReadonlyMap<Entity, readonly Statement[]>,
): void {
  const { code, scope, resultParameter } = unit;
  const { name, at, dummies } = entry;
  const past = entry === unit.entries[0] ? undefined : label();
  if (past && unit.flow.loops.length > 0) fail(at, 'ENTRY cannot be inside a DO loop');
  const type = unit.kind === 'FUNCTION' ? scope.typeOf(entry).type : undefined;
  unit.program.definitions.push({ name, at, type, count: dummies.length });
  const parameters = dummies.map((dummy) => ('kind' in dummy ? dummy : dummy.parameter!));
  if (resultParameter) parameters.unshift(resultParameter);
  if (past) code.emit(jump(past));
  code.emit({ kind: 'entry', name, parameters });
  code.beginStatement(at.line);
  for (const dummy of dummies)
    if (!('kind' in dummy)) for (const step of preparations.get(dummy) ?? []) code.emit(step);
  if (past) code.emit(place(past));
}

export function leave({ kind, code, leave: statement }: Unit): void {
  code.emit(kind === 'PROGRAM' ? perform('STOP$', []) : statement);
}

export function translateReturn(unit: Unit, scanner: Scanner): void {
  const { code, alternateReturns, hasStars } = unit;
  if (scanner.isAtEnd) return leave(unit);
  const { at } = scanner;
  const choice = code.hold(evaluateInteger(unit, readNode(scanner)));
  const constant = numberOf(choice);
  if (constant && !hasStars && !alternateReturns.has(constant))
    fail(at, `RETURN ${constant} needs a * or $ to match it among the dummy arguments`);
  const inCase = (number: number, statement: Statement): void => {
    if (constant === number) code.emit(statement);
    else if (constant === undefined)
      code.when(compare('=', choice, integer(number)), () => code.emit(statement));
  };
  if (!hasStars) inCase(0, perform('TRACE$', []));
  for (const [number, holder] of alternateReturns)
    inCase(number, { kind: 'return', to: load('integer', holder) });
  if (!alternateReturns.has(constant ?? 0)) leave(unit);
}
