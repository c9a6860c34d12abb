// READ, WRITE and their relatives.
import { binary, divide, integer, multiply, numberOf } from '../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD, type Expression, WORDS_OF } from '../intermediate/form.ts';
import { describe, gathered, literalArgument } from './characters.ts';
import { evaluateDatum, evaluateInteger } from './expressions.ts';
import { fail } from '../faults.ts';
import { packedConstantFormat } from './format.ts';
import {
  type Direction,
  FILES_CALL,
  NAMELIST_CALLS,
  type TransferCalls,
  TRANSFERS,
} from './io-calls.ts';
import { groupTable, transferItems } from './items.ts';
import type { TRANSFER_KEYWORDS } from './keywords.ts';
import type { Scanner } from './scanner.ts';
import type { Entity } from './scope.ts';
import {
  catching,
  labelOf,
  nodeOf,
  numberArgument,
  readSpecifier,
  readSpecifiers,
  type Specifier,
  type Specifiers,
  unitNumber,
} from './specifiers.ts';
import { bareName, type Item, readItems, readNode } from './tree.ts';
import type { Unit } from './unit.ts';
import { literalOf, mismatch, type Piece, type Value } from './values.ts';

type Translation = (unit: Unit, scanner: Scanner) => void;

const [READER, PRINTER, PUNCH] = [5, 6, 7];
/** The size taken for an array whose own is not known. */
const UNBOUNDED = integer(100_000);

/** Where records come from or go, as the starting call's first arguments. */
interface Source {
  readonly access: 'sequential' | 'direct' | 'internal';
  readonly addresses: readonly Expression[];
}

/** A dummy array declared with one element has as many as its caller's. */
function roomIn({ whole }: Value): Expression {
  if (!whole) return integer(1);
  const { elements } = whole;
  return !elements || (elements.kind === 'integer' && elements.value === 1) ? UNBOUNDED : elements;
}

/** All the characters of a datum, or of an array, whatever its type. */
function storageOf({ code }: Unit, value: Value): Piece {
  if (value.type === 'character') {
    const piece = gathered(code, value);
    if (!value.whole) return piece;
    return { ...piece, length: multiply(piece.length, roomIn(value)), argument: undefined };
  }
  const word = value.address ?? mismatch(value, 'an array');
  const characters = WORDS_OF[value.expression.type] * CHARACTERS_IN_A_WORD;
  const length = multiply(value.whole ? roomIn(value) : UNBOUNDED, characters);
  return { word, offset: integer(0), length, most: undefined };
}

function formatOf(unit: Unit, specifier: Specifier): Expression {
  const { code, flow } = unit;
  const use = labelOf(specifier);
  if (use) return literalArgument(code, flow.format(use));
  const node = nodeOf(specifier);
  const value = evaluateDatum(unit, node);
  const literal = literalOf(value);
  if (literal !== undefined) return literalArgument(code, packedConstantFormat(literal, value.at));
  if (value.type === 'character' || value.whole || (value.address && !bareName(node)))
    return describe(code, storageOf(unit, value));
  const name = bareName(node);
  if (value.type === 'integer' && name && unit.assigned.has(name)) return value.expression;
  if (name && unit.scope.isDoubtful(name)) unit.scope.blame({ name, at: node.at }, '');
  return fail(node.at, 'a format is needed here: a label, *, text, or a variable set by ASSIGN');
}

/** ENCODE and DECODE cut an array into records of a stated length. */
function encodedSource(unit: Unit, specifiers: Specifiers): Source {
  const { code } = unit;
  const storage = storageOf(unit, evaluateDatum(unit, nodeOf(specifiers.get('ARRAY')!)));
  const length = code.hold(evaluateInteger(unit, nodeOf(specifiers.get('LENGTH')!)));
  const atLeastOne = (value: Expression): Expression => binary('greatest', value, integer(1));
  const records = atLeastOne(divide(storage.length, atLeastOne(length)));
  const first = describe(code, { ...storage, length, argument: undefined });
  return { access: 'internal', addresses: [first, code.lend(records)] };
}

function sourceOf(unit: Unit, direction: Direction, specifiers: Specifiers): Source {
  const { code } = unit;
  if (specifiers.has('ARRAY')) return encodedSource(unit, specifiers);
  const [given, record] = [specifiers.get('UNIT')!, specifiers.get('REC')];
  const value = given.kind === 'star' ? undefined : evaluateDatum(unit, given);
  if (value?.type === 'character') {
    if (!value.isVariable) fail(given.at, 'an internal file must be a CHARACTER variable');
    if (record) fail(record.at, 'an internal file cannot have REC=');
    const addresses = [describe(code, value.pieces[0]!), code.lend(roomIn(value))];
    return { access: 'internal', addresses };
  }
  if (value?.whole) fail(given.at, 'an array can be a unit only if it is CHARACTER');
  const usual = direction === 'read' ? READER : PRINTER;
  const number = value ? unitNumber(unit, value) : code.lend(usual);
  if (value && numberOf(value.expression) !== usual) code.call(FILES_CALL);
  if (!record) return { access: 'sequential', addresses: [number] };
  return { access: 'direct', addresses: [number, numberArgument(unit, record)] };
}

function groupOf({ scope }: Unit, specifiers: Specifiers): Entity | undefined {
  const named = specifiers.get('NML');
  const given = named ?? specifiers.get('FMT');
  const entity = given?.kind === 'reference' ? scope.entities.get(given.name) : undefined;
  if (entity?.role === 'group') return entity;
  return named && fail(named.at, 'NML= needs the name of a NAMELIST group');
}

function transfer(
  unit: Unit,
  scanner: Scanner,
  direction: Direction,
  specifiers: Specifiers,
): void {
  const { code } = unit;
  const at = scanner.spotAt(0);
  const items: Item[] = scanner.isAtEnd ? [] : readItems(scanner, readNode);
  scanner.expectEnd();
  if (!specifiers.has('UNIT') && !specifiers.has('ARRAY')) fail(at, 'the unit is missing');
  const { access, addresses } = sourceOf(unit, direction, specifiers);
  const group = groupOf(unit, specifiers);
  if (group) {
    if (items.length > 0 || access !== 'sequential')
      fail(at, 'a NAMELIST transfer needs a sequential unit, and has no list of its own');
    const table = groupTable(unit, group);
    return catching(unit, specifiers, () =>
      code.call(NAMELIST_CALLS[direction], ...addresses, table),
    );
  }
  const given = specifiers.get('FMT');
  const format = given && given.kind !== 'star' ? [formatOf(unit, given)] : [];
  const edited = format.length > 0 ? TRANSFERS.formatted : TRANSFERS.listDirected;
  const calls: TransferCalls = (given ? edited : TRANSFERS.unformatted)[direction];
  const start =
    calls[access] ??
    fail(at, `a transfer with ${access === 'direct' ? 'REC=' : 'an internal file'} needs a format`);
  catching(unit, specifiers, (hasFailed) => {
    code.call(start, ...addresses, ...format);
    transferItems(unit, direction, calls.item, items, hasFailed);
    code.call(calls.finish);
  });
}

/** `PRINT 10, X` and `READ INPUT TAPE 5, 10, X`. `keywords` say what comes before the list. */
function unlisted(direction: Direction, keywords: readonly string[], number?: number): Translation {
  return (unit, scanner) => {
    const specifiers: Specifiers = new Map();
    if (number) specifiers.set('UNIT', { kind: 'number', at: scanner.at, value: integer(number) });
    for (const keyword of keywords) {
      specifiers.set(keyword, readSpecifier(scanner));
      if (!scanner.isAtEnd) scanner.expect(',');
    }
    transfer(unit, scanner, direction, specifiers);
  };
}

function listed(
  direction: Direction,
  placed: readonly string[],
  others: readonly string[],
): Translation {
  return (unit, scanner) => {
    const specifiers = readSpecifiers(scanner, placed, others);
    if (placed.includes('ARRAY') && !placed.every((keyword) => specifiers.has(keyword)))
      fail(scanner.spotAt(0), 'ENCODE and DECODE need a length, a format and an array');
    scanner.accept(',');
    transfer(unit, scanner, direction, specifiers);
  };
}

const readCards = unlisted('read', ['FMT'], READER);
const readUnit = listed('read', ['UNIT', 'FMT'], ['REC', 'END', 'NML']);
const print = unlisted('write', ['FMT'], PRINTER);
const ENCODED = ['LENGTH', 'FMT', 'ARRAY'];

export const TRANSFER_STATEMENTS: Readonly<
  Record<(typeof TRANSFER_KEYWORDS)[number], Translation>
> = {
  READ: (unit, scanner) => (scanner.sees('(') ? readUnit : readCards)(unit, scanner),
  WRITE: listed('write', ['UNIT', 'FMT'], ['REC', 'END', 'NML']),
  PRINT: print,
  TYPE: print,
  PUNCH: unlisted('write', ['FMT'], PUNCH),
  ACCEPT: readCards,
  ENCODE: listed('write', ENCODED, []),
  DECODE: listed('read', ENCODED, ['END']),
  'READ INPUT TAPE': unlisted('read', ['UNIT', 'FMT']),
  'WRITE OUTPUT TAPE': unlisted('write', ['UNIT', 'FMT']),
  'READ TAPE': unlisted('read', ['UNIT']),
  'WRITE TAPE': unlisted('write', ['UNIT']),
};
