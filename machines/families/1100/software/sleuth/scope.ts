// Labels and operations, level by level. A PROC or FUNC sees those of whatever called it.
import type { Statement } from './source.ts';
import type { Value } from './values.ts';

export interface Subfield {
  readonly value: Value;
  readonly isStarred: boolean;
  /** Where it begins in its statement. */
  readonly at: number;
}

export interface Sample {
  readonly kind: 'PROC' | 'FUNC';
  readonly name: string;
  /** From the line after its heading to its END. */
  readonly body: readonly Statement[];
  readonly mostLists: number;
  /** By name: the heading and its NAME lines. */
  readonly entries: Map<string, Entry>;
  readonly hasStarLine: boolean;
}

export interface Entry {
  readonly kind: 'entry';
  readonly name: string;
  readonly sample: Sample;
  readonly firstLine: number;
  /** The operand of a NAME line. */
  readonly value: Value | undefined;
}

export type Operation = Entry | { readonly kind: 'form'; readonly widths: readonly number[] };

export type Meaning =
  | { readonly kind: 'address' | 'equated' | 'count'; readonly value: Value }
  | { readonly kind: 'pool'; readonly counter: number };

/** One call of a PROC or FUNC. */
export interface Call {
  readonly entry: Entry;
  /** The names that its parameters go by. */
  readonly names: Set<string>;
  /** List 0 follows the operation's commas. A FUNC has list 1 alone. */
  readonly lists: (readonly Subfield[])[];
  /** Defines the label of the calling line, if that is waiting for a line marked with a star. */
  placeLabel: ((at?: Value) => void) | undefined;
}

/** The lines being worked through: the program's own, or those of a sample. */
export interface Lines {
  statements: readonly Statement[];
  next: number;
  sample: Sample | undefined;
  /** Set by END. */
  isEnded: boolean;
  result: Value | undefined;
  /** Counts each GO, so that a DO can tell that it has been left. */
  transfers: number;
  /** A $IF has failed, so the next $ELSF or $ELSE is to be tried. */
  wantsBranch?: boolean;
}

export function linesOf(statements: readonly Statement[], next: number, sample?: Sample): Lines {
  return { statements, next, sample, isEnded: false, result: undefined, transfers: 0 };
}

export interface Label {
  /** With its subscripts. Empty for a lone star. */
  readonly name: string;
  readonly stars: number;
  readonly at: number;
}

export class Scope {
  readonly labels = new Map<string, Meaning>();
  readonly operations = new Map<string, Operation>();
  readonly level: number;
  private readonly called: Scope[] = [];

  /** `earlier` is the same scope in the first pass, which knows the labels still to come. */
  constructor(
    readonly outer: Scope | undefined,
    readonly earlier: Scope | undefined,
    readonly call?: Call,
  ) {
    this.level = outer ? outer.level + 1 : 0;
  }

  /** Both passes call the same PROCs in the same order, but not always the same FUNCs. */
  enter(call: Call): Scope {
    if (call.entry.sample.kind === 'FUNC') return new Scope(this, undefined, call);
    const scope = new Scope(this, this.earlier?.called[this.called.length], call);
    this.called.push(scope);
    return scope;
  }

  /** Each star on a label lifts it one level. */
  lifted(stars: number): Scope {
    return stars > 0 && this.outer ? this.outer.lifted(stars - 1) : this;
  }

  operation(name: string): Operation | undefined {
    return this.operations.get(name) ?? this.outer?.operation(name);
  }

  callNamed(name: string): Call | undefined {
    if (this.labels.has(name)) return undefined;
    return this.call?.names.has(name) ? this.call : this.outer?.callNamed(name);
  }

  /** An address still to come hides an outer label, but a later EQU does not. */
  meaning(name: string): Meaning | undefined {
    return this.nearest(name, 'address') ?? this.nearest(name, 'equated');
  }

  private nearest(name: string, laterKind: 'address' | 'equated'): Meaning | undefined {
    const here = this.labels.get(name);
    if (here) return here;
    const later = this.earlier?.labels.get(name);
    // The first pass took every label still to come for an external one.
    if (later?.kind === laterKind && (!later.value.unsettled || this.earlier?.earlier))
      return { kind: laterKind, value: { ...later.value, unsettled: name } };
    return this.outer?.nearest(name, laterKind);
  }
}
