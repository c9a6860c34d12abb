// Translates one program unit: first its labels and declarations, then its storage, then the rest.
import { integer, label } from '../intermediate/build.ts';
import type { Procedure, Statement } from '../intermediate/form.ts';
import { ACTIONS } from './actions.ts';
import { definesFunction } from './assignment.ts';
import { measure } from './bounds.ts';
import { initialise, translateData } from './data.ts';
import { DECLARE } from './declarations.ts';
import { allocateResult, enter, readEntry, readHeading } from './entries.ts';
import { checkCharacters } from './expressions.ts';
import { fail } from '../faults.ts';
import type { Labelled } from './flow.ts';
import { packedFormat } from './format.ts';
import { CONDITIONS } from './io-calls.ts';
import { DECLARATIONS, HEADINGS, isAmong, type Kind } from './keywords.ts';
import type { Classified } from './program-units.ts';
import type { Entity } from './scope.ts';
import { conditionsOf } from './specifiers.ts';
import { refuseUnknown } from './spelling.ts';
import { layOutStorage } from './storage.ts';
import { type Entry, type Program, Unit } from './unit.ts';
import { allocate, variablesOf } from './variables.ts';

const ASSIGNED = /(?:^|\))ASSIGN\d+TO([A-Z][\w$]*)$/;

/** Those whose addresses the statement may keep: LOC's, and the storage of ENCODE and DECODE. */
function exposedNames(text: string): string[] {
  const names = /(?:EN|DE)CODE\(/.test(text) ? /(?<=[,(])[A-Z][\w$]*/g : /(?<=LOC\()[A-Z][\w$]*/g;
  return text.match(names) ?? [];
}

function labelKind(kind: Kind): Labelled['kind'] {
  if (kind === 'FORMAT') return 'format';
  return kind in ACTIONS || kind === 'unknown' ? 'action' : 'other';
}

class Translation {
  readonly unit: Unit;
  readonly #entries = new Map<Classified, Entry | undefined>();
  readonly #preparations = new Map<Entity, Statement[]>();

  constructor(
    program: Program,
    readonly statements: readonly Classified[],
  ) {
    const { kind } = statements[0]!;
    this.unit = new Unit(program, isAmong(HEADINGS, kind) ? kind : 'PROGRAM');
  }

  /** Does the work on a whole statement, and says whether it was sound. */
  #read({ scanner }: Classified, work: () => void): boolean {
    return this.unit.faults.guard(() => {
      if (scanner.flaw) fail(scanner.flaw.at, scanner.flaw.message);
      work();
      scanner.expectEnd();
    });
  }

  #defineLabel({ label: number, kind, scanner }: Classified, index: number): Labelled | undefined {
    const { flow, faults } = this.unit;
    const at = { ...scanner.spotAt(0), column: 1 };
    if (number === undefined) {
      if (kind === 'FORMAT') faults.warn(at, 'this FORMAT has no label, so nothing can use it');
      return undefined;
    }
    const earlier = flow.labels.get(number);
    if (earlier)
      return void faults.error(at, `the label ${number} is on line ${earlier.at.line} too`);
    flow.labels.set(number, { at, index, kind: labelKind(kind), target: label(`${number}`) });
    return flow.labels.get(number);
  }

  #declare(statement: Classified, index: number): void {
    const { unit } = this;
    const { kind, scanner, at } = statement;
    const labelled = this.#defineLabel(statement, index);
    unit.code.line = at.line;
    if (kind === 'FORMAT')
      return void unit.faults.guard(() => {
        const format = packedFormat(scanner);
        checkCharacters(unit, at, format);
        if (labelled) labelled.format = format;
      });
    for (const name of exposedNames(scanner.text)) unit.scope.entity({ name, at }).isAliased = true;
    unit.assigned.add(ASSIGNED.exec(scanner.text)?.[1] ?? '');
    if (kind in ACTIONS || kind === 'DATA') return;
    const isSound = this.#read(statement, () => {
      if (isAmong(DECLARATIONS, kind)) DECLARE[kind](unit, scanner);
      else if (kind === 'unknown') refuseUnknown(scanner);
      else
        this.#entries.set(statement, (kind === 'ENTRY' ? readEntry : readHeading)(unit, scanner));
    });
    if (isSound) return;
    for (const name of scanner.fields.match(/[A-Z][\w$]*/g) ?? []) unit.scope.doubt(name);
    if (kind === 'unknown' && /^(?:IF|E[LN]|DO)|THEN$/.test(scanner.text))
      unit.flow.isMuddled = true;
  }

  /** An adjustable bound may name a variable in COMMON, so those are found after its layout. */
  #allocate(): void {
    const { unit } = this;
    const { faults } = unit;
    const entities = [...unit.scope.entities.values()];
    // A declaration may have named a variable before all was known of it.
    for (const entity of entities) entity.address = entity.piece = undefined;
    const arrays = entities.filter(({ dimensions }) => dimensions);
    for (const array of arrays) if (!array.parameter) measure(unit, array);
    layOutStorage(unit);
    if (unit.kind === 'FUNCTION') faults.guard(() => allocateResult(unit));
    for (const array of arrays)
      if (array.parameter) this.#preparations.set(array, measure(unit, array));
    for (const set of unit.dataSets) faults.guard(() => initialise(unit, set));
  }

  #act(statement: Classified): void {
    const { unit } = this;
    const { kind, scanner, at, label: number } = statement;
    const translate = ACTIONS[kind]!;
    if (number !== undefined) unit.flow.arrive(number);
    if (kind === 'assignment' && !unit.hasActed && !scanner.flaw) {
      let isDefinition = true;
      unit.faults.guard(() => (isDefinition = definesFunction(unit, scanner)));
      if (isDefinition) return;
    }
    unit.hasActed = true;
    unit.code.beginStatement(at.line);
    const depth = unit.flow.open.length;
    const isSound = this.#read(statement, () => {
      if (unit.kind === 'BLOCK DATA' && kind !== 'END')
        fail(at, 'BLOCK DATA can hold only declarations and DATA');
      translate(unit, scanner);
    });
    const wouldOpen = kind === 'DO' || (kind === 'IF' && scanner.fields.includes('THEN'));
    if (!isSound && wouldOpen && unit.flow.open.length === depth) unit.flow.isMuddled = true;
  }

  #translate(statement: Classified, index: number): void {
    const { unit } = this;
    const { kind, scanner, at, label: number } = statement;
    const entry = this.#entries.get(statement);
    unit.flow.index = index;
    unit.code.line = at.line;
    if (entry) unit.faults.guard(() => enter(unit, entry, this.#preparations));
    else if (kind === 'DATA') this.#read(statement, () => translateData(unit, scanner));
    else if (kind in ACTIONS) this.#act(statement);
    if (number !== undefined) unit.faults.guard(() => unit.flow.depart(number));
  }

  run(): Procedure {
    const { unit, statements } = this;
    const { faults, kind } = unit;
    statements.forEach((statement, index) => this.#declare(statement, index));
    this.#allocate();
    statements.forEach((statement, index) => this.#translate(statement, index));
    faults.guard(() => unit.flow.finish(faults));
    for (const entity of unit.scope.entities.values())
      if (entity.parameter && entity.role === 'variable')
        faults.guard(() => allocate(unit, entity));
    const isMain = kind === 'PROGRAM';
    if (isMain && unit.program.options.standard === 66)
      conditionsOf(unit).initial.push({ offset: CONDITIONS.zeros, value: integer(1), count: 1 });
    return {
      name: unit.entries[0]?.name ?? (isMain ? 'MAIN' : 'DATA$'),
      isMain,
      line: statements[0]!.at.line,
      body: kind === 'BLOCK DATA' ? [] : unit.code.body,
      blocks: unit.blocks,
      variables: faults.hasErrors ? [] : variablesOf(unit),
    };
  }
}

export function translateUnit(program: Program, statements: readonly Classified[]): Procedure {
  return new Translation(program, statements).run();
}
