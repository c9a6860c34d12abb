// All that is known while one program unit is translated.
import type { Block, Statement } from '../intermediate/form.ts';
import type { FrontEndOptions } from '../intermediate/front-end.ts';
import { Code } from './code.ts';
import type { Faults, Spot } from '../faults.ts';
import { Flow } from './flow.ts';
import type { HEADINGS } from './keywords.ts';
import { type Entity, Scope } from './scope.ts';
import type { Item, Named, Node, Reference } from './tree.ts';
import type { DataType } from './values.ts';

export interface FortranOptions extends FrontEndOptions {
  /** In FORTRAN 66 a DO runs at least once, and blanks in a numeric field are zeros. */
  readonly standard: 66 | 77;
}

/** A routine as it is defined, or as one call takes it to be. */
export interface Signature extends Named {
  /** Absent for a subroutine. */
  readonly type: DataType | undefined;
  readonly count: number;
}

/** What the units of one source share. */
export interface Program {
  readonly options: FortranOptions;
  readonly faults: Faults;
  /** The names of its subroutines, functions and entries. */
  readonly routines: ReadonlySet<string>;
  readonly definitions: Signature[];
  readonly calls: Signature[];
}

export interface Entry extends Named {
  /** Each is a dummy argument, or the word for the address of an alternate return. */
  readonly dummies: readonly (Entity | Block)[];
}

export interface DataValue {
  readonly count: Node | undefined;
  readonly value: Node;
}

/** Some names, and the values between the slashes that follow them. */
export interface DataSet {
  readonly items: readonly Item[];
  readonly values: readonly DataValue[];
}

export class Unit {
  readonly scope = new Scope();
  readonly code = new Code();
  readonly flow = new Flow(this.code);
  readonly faults: Faults;
  /** The heading's first, and then the ENTRY statements'. */
  readonly entries: Entry[] = [];
  /** By the number that RETURN gives. */
  readonly alternateReturns = new Map<number, Block>();
  /** Its alternate returns are FORTRAN 77's. */
  hasStars = false;
  /** What RETURN does. */
  leave: Statement = { kind: 'return' };
  /** Holds the address of the text that a CHARACTER function is to fill. */
  resultParameter: Block | undefined;
  readonly commons = new Map<string, { readonly at: Spot; readonly members: Entity[] }>();
  readonly equivalences: (readonly Reference[])[] = [];
  /** From type statements. They wait until storage is laid out. */
  readonly dataSets: DataSet[] = [];
  readonly blocks: Block[] = [];
  /** The variables that ASSIGN sets. */
  readonly assigned = new Set<string>();
  /** No statement function can be defined after the first executable statement. */
  hasActed = false;
  /** How deep the expression in hand is, and the statement functions that it lies in. */
  depth = 0;
  readonly expanding = new Set<Entity>();

  constructor(
    readonly program: Program,
    readonly kind: (typeof HEADINGS)[number],
  ) {
    this.faults = program.faults;
  }
}
