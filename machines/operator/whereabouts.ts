// Where a compiled program stands at this moment, in the terms of its source.
import { InputError } from '../basics/errors.ts';
import type { CompiledCode } from '../core/language.ts';
import type { Machine } from '../core/machine.ts';
import type { ProcedureView, VariableRow } from '../protocol/workbench.ts';
import { variableReport } from './reports.ts';
import type { SourceMap } from './source-map.ts';
import { VariableReader } from '../languages/variable-reader.ts';

const ELEMENTS_IN_A_LIST = 6;
const ELEMENTS_IN_THE_WINDOW = 60;
const ELEMENTS_OF_ONE_ARRAY = 1000;
const MOST_NESTED = 200;

export class Whereabouts {
  /** The innermost first. Empty unless a compiled procedure is active. */
  private readonly addresses: readonly number[] = [];
  /** Of the innermost procedure, and then of those that it is written within. */
  private readonly readers: VariableReader[] = [];

  constructor(
    machine: Machine,
    code: CompiledCode | undefined,
    private readonly map: SourceMap,
  ) {
    if (!code || !map.isCompiled) return;
    const { inspector, nextAddress } = machine;
    const read = (address: number): number =>
      Number.isInteger(address) && address >= 0 && address < inspector.storageSize
        ? Number(inspector.word(address).read())
        : 0;
    const here = machine.status().state === 'fault' ? nextAddress - 1 : nextAddress;
    const callers = code.callersOf(read, here).filter(({ address }) => map.scopeOf(address));
    this.addresses = callers.map(({ address }) => address);
    if (!callers[0]) return;
    let { address, frame } = callers[0];
    for (let scope = map.scopeOf(address); scope && this.readers.length < MOST_NESTED;) {
      const reader = new VariableReader(code, read, scope, { address, frame }, address === here);
      this.readers.push(reader);
      if (!scope.outer) break;
      [address, frame] = [scope.outer.at, reader.evaluate(scope.outer.frame)];
      scope = map.scopeOf(address);
    }
  }

  get places(): string[] {
    return this.addresses.flatMap((address) => this.map.placeOf(address) ?? []);
  }

  /** Adds the statement in hand and the chain of calls to the reason for a stop. */
  explain(reason: string): string {
    const lines = this.places.map(
      (place, depth) => `  ${depth === 0 ? 'at' : 'called from'} ${place}`,
    );
    return [reason, ...lines].join('\n');
  }

  addressOf(reference: string): number | undefined {
    return this.readerOf(reference)?.addressOf(reference);
  }

  view(): ProcedureView | null {
    const { readers, places } = this;
    if (!readers[0]) return null;
    return { name: readers[0].scope.name, places, variables: this.rows(ELEMENTS_IN_THE_WINDOW) };
  }

  show(reference: string | undefined): string[] {
    const [variables] = this.readers;
    if (!variables)
      throw new InputError('no compiled procedure is running, so there are no variables to show');
    const { name } = variables.scope;
    if (reference === undefined)
      return [
        ...this.explain(`In ${name}`).split('\n'),
        ...variableReport(this.rows(ELEMENTS_IN_A_LIST)),
      ];
    const row = this.readerOf(reference)?.row(reference, ELEMENTS_OF_ONE_ARRAY);
    if (!row) throw new InputError(`${name} has no variable ${reference}`);
    return row.elements.map(([element, value]) => `${element} = ${value}`);
  }

  /** A name spelt just so comes before one that differs in case. */
  private readerOf(reference: string): VariableReader | undefined {
    return (
      this.readers.find((reader) => reader.has(reference, true)) ??
      this.readers.find((reader) => reader.has(reference, false))
    );
  }

  /** The innermost procedure's first, and none that another hides. */
  private rows(mostElements: number): VariableRow[] {
    const rows = new Map<string, VariableRow>();
    for (const row of this.readers.flatMap((reader) => reader.rows(mostElements)))
      if (!rows.has(row.name)) rows.set(row.name, row);
    return [...rows.values()];
  }
}
