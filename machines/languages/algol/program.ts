// What is known while a program is translated: its procedures, their frames, and its identifiers.
import type { Place } from '../diagnostics.ts';
import { abandon, fail, type Faults } from '../faults.ts';
import { add, addressOf, block, FRAME, label, load, place, store } from '../intermediate/build.ts';
import {
  type Address,
  type Block,
  type Expression,
  FRAME_VALUES,
  type Label,
  type Statement,
  type Variable,
  WORDS_OF,
} from '../intermediate/form.ts';
import type {
  Clause,
  DeclaredType,
  Formal,
  Name,
  Phrase,
  ProcedureDeclaration,
  Specification,
} from './tree.ts';

/**
 * A power of two integers is an integer or a real, by the sign of its exponent. It is held as a
 * double, which has every digit of `either`.
 */
export type ValueType = DeclaredType | 'label' | 'either';

export interface Value {
  readonly type: ValueType;
  readonly code: Expression;
}

/** Every activation's first value is the frame of the routine that it is written in. */
const LINK = FRAME_VALUES;
export const FIRST_PARAMETER = LINK + 1;

/** The main program, a procedure, a switch, or an actual parameter that is worked out at each use. */
export class Routine {
  readonly body: Statement[] = [];
  readonly variables: (() => Variable)[] = [];
  /** The words of its frame: those in use just now, and the most that ever are. */
  used = FIRST_PARAMETER;
  words = FIRST_PARAMETER;
  isHidden = false;
  /** The place in its parent where it is written. */
  readonly origin = label();

  constructor(
    readonly name: string,
    readonly line: number,
    readonly parent: Routine | undefined,
    readonly start: Label = label(),
  ) {
    parent?.body.push(place(this.origin));
  }

  take(words = 1): number {
    this.used += words;
    this.words = Math.max(this.words, this.used);
    return this.used - words;
  }
}

/** Where a word lies: in a routine's frame, or at a fixed address. */
export type Home = { readonly routine: Routine; readonly offset: number } | Address;

export interface Parameter extends Specification {
  readonly isValue: boolean;
  /** The source does not specify it, so that is guessed. */
  readonly unspecified?: Formal | undefined;
}

export interface ArrayEntity extends Specification {
  readonly is: 'array';
  readonly home: Home;
  readonly isFormal: boolean;
  /** A formal's is that of its first use. */
  rank: number | undefined;
}

export interface ProcedureEntity extends Specification {
  readonly is: 'procedure';
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** A standard procedure has none. */
  readonly declaration?: ProcedureDeclaration;
  readonly owner: Routine;
  readonly start: Label;
  /** One that is not written in ALGOL is called by this instead. */
  readonly foreign?: (context: Context, actuals: readonly Phrase[], at: Place) => Expression;
  /** Where its value is assigned. */
  result?: { readonly routine: Routine; readonly offset: number };
  /** Where it begins when it is called through a formal parameter. */
  adapter?: Label;
}

/** What an identifier stands for. Those that are `described` have a descriptor at home. */
export type Entity = { readonly unspecified?: Formal | undefined } & (
  | ArrayEntity
  | ProcedureEntity
  | (Specification & { readonly is: 'stored' | 'described'; readonly home: Home })
  | (Specification & {
      readonly is: 'label' | 'switch';
      readonly owner: Routine;
      readonly start: Label;
    })
);

export class Scope {
  readonly names = new Map<string, Entity>();

  constructor(readonly outer?: Scope) {}

  find(name: string): Entity | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }
}

export interface Program {
  readonly faults: Faults;
  readonly isChecked: boolean;
  /** The main program first. */
  readonly routines: Routine[];
  /** Has the main program's frame, which every routine may want. */
  readonly mainFrame: Block;
  /** Constant blocks that are made once, by what is in them. */
  readonly constants: Map<string, Address>;
  readonly undeclared: Set<string>;
  standard(name: string): Entity | undefined;
  guess(formal: Formal, specification: Specification, from: 'use' | 'actual'): void;
  guessed(formal: Formal): Specification | undefined;
  /** The translation's parts call each other through these. */
  value(context: Context, phrase: Phrase): Value;
  clause(context: Context, clause: Clause): void;
}

export class Context {
  constructor(
    readonly program: Program,
    readonly routine: Routine,
    readonly scope: Scope,
    /** The word of the frame that has its top as this block wants it, if arrays ever move that. */
    readonly level?: number,
    /** The block whose array bounds are being read. */
    private readonly unborn?: Scope,
  ) {}

  within(scope: Scope, level = this.level): Context {
    return new Context(this.program, this.routine, scope, level);
  }

  get forBounds(): Context {
    return new Context(this.program, this.routine, this.scope, this.level, this.scope);
  }

  /** Begins a routine that is written in this one, or in `parent`. */
  inner(name: string, line: number, start?: Label, parent = this.routine): Context {
    const routine = new Routine(name, line, parent, start);
    this.program.routines.push(routine);
    return new Context(this.program, routine, new Scope(this.scope), undefined, this.unborn);
  }

  emit(...statements: Statement[]): void {
    this.routine.body.push(...statements);
  }

  value(phrase: Phrase): Value {
    return this.program.value(this, phrase);
  }

  find(name: string): Entity | undefined {
    return this.scope.find(name) ?? this.program.standard(name);
  }

  /** An unspecified parameter may be taken for what it is `usedAs`. */
  resolve({ name, written, at }: Name, usedAs?: Specification): Entity {
    const { undeclared } = this.program;
    const entity = this.find(name);
    if (entity && entity === this.unborn?.names.get(name))
      fail(at, `array bounds cannot use ${written}, which is declared in the same block`);
    if (entity?.unspecified && usedAs) this.program.guess(entity.unspecified, usedAs, 'use');
    if (entity) return entity;
    if (undeclared.has(name)) abandon();
    undeclared.add(name);
    fail(at, `${written} is not declared`);
  }

  frameOf(routine: Routine): Expression {
    if (routine !== this.routine && !routine.parent) return load('integer', this.program.mainFrame);
    let frame = FRAME;
    for (let each = this.routine; each !== routine; each = each.parent!) frame = linkIn(frame);
    return frame;
  }

  addressOf(home: Home): Expression {
    return 'routine' in home ? add(this.frameOf(home.routine), home.offset) : home;
  }

  wordAt(home: Home): Expression {
    return load('integer', this.addressOf(home));
  }

  /** The main program is never active twice, so its variables need not be in its frame. */
  allot({ name, at }: Name, isOwn: boolean): Home {
    const { routine } = this;
    if (isOwn || !routine.parent) return addressOf(block(name, 1, at.line));
    return { routine, offset: routine.take() };
  }

  /** Adds to `before` the keeping of a value until the end of the statement, and gives it again. */
  keep(value: Expression, before: Statement[]): Expression {
    if (['integer', 'floating', 'address'].includes(value.kind)) return value;
    const address = add(FRAME, this.routine.take(WORDS_OF[value.type]));
    before.push(store(address, value));
    return load(value.type, address);
  }
}

export function linkIn(frame: Expression): Expression {
  return load('integer', add(frame, LINK));
}
