// Where a compiled program stands at this moment, in the terms of its source.
import { InputError } from '../basics/errors.ts';
import type { CompiledCode } from '../core/language.ts';
import type { Machine } from '../core/machine.ts';
import type { ProcedureView } from '../protocol/workbench.ts';
import { variableReport } from './reports.ts';
import type { SourceMap } from './source-map.ts';
import { VariableReader } from './variable-reader.ts';

const ELEMENTS_IN_A_LIST = 6;
const ELEMENTS_IN_THE_WINDOW = 60;
const ELEMENTS_OF_ONE_ARRAY = 1000;

export class Whereabouts {
  /** The innermost first. Empty unless a compiled procedure is active. */
  private readonly addresses: readonly number[] = [];
  private readonly variables: VariableReader | undefined;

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
    this.addresses = code.callersOf(read, here).filter((address) => map.scopeOf(address));
    const [innermost] = this.addresses;
    if (innermost === undefined) return;
    const scope = map.scopeOf(innermost)!;
    this.variables = new VariableReader(code, read, scope, innermost, innermost === here);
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
    return this.variables?.addressOf(reference);
  }

  view(): ProcedureView | null {
    const { variables, places } = this;
    if (!variables) return null;
    return {
      name: variables.scope.name,
      places,
      variables: variables.rows(ELEMENTS_IN_THE_WINDOW),
    };
  }

  show(reference: string | undefined): string[] {
    const { variables } = this;
    if (!variables)
      throw new InputError('no compiled procedure is running, so there are no variables to show');
    const { name } = variables.scope;
    if (reference === undefined)
      return [
        ...this.explain(`In ${name}`).split('\n'),
        ...variableReport(variables.rows(ELEMENTS_IN_A_LIST)),
      ];
    const row = variables.row(reference, ELEMENTS_OF_ONE_ARRAY);
    if (!row) throw new InputError(`${name} has no variable ${reference}`);
    return row.elements.map(([element, value]) => `${element} = ${value}`);
  }
}
