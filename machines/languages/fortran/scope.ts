// The names of one program unit, and what is known of each.
import type { Block, Expression } from '../intermediate/form.ts';
import { abandon, fail, type Spot } from '../faults.ts';
import type { Named, Node } from './tree.ts';
import type { DataType, Piece, Value } from './values.ts';

export interface Declared {
  readonly type: DataType;
  /** Of a CHARACTER datum; absent for `*(*)`. */
  readonly length?: number;
}

export interface Dimension {
  readonly lower: Node | undefined;
  /** Absent for `*`. */
  readonly upper: Node | undefined;
}

export interface Bound {
  readonly lower: Expression;
  readonly upper: Expression | undefined;
  /** In elements. */
  readonly stride: Expression;
}

/** A statement function, or a DEFINE. */
export interface Formula {
  readonly dummies: readonly Named[];
  readonly body: Node;
  /** Its arguments and result keep their own types, and it can be assigned to. */
  readonly isDefine: boolean;
}

export const ROLE_NAMES = {
  variable: 'a variable',
  constant: 'a PARAMETER constant',
  routine: 'a subroutine or function',
  intrinsic: 'an intrinsic function',
  formula: 'a statement function',
  group: 'a NAMELIST group',
};

export type Role = keyof typeof ROLE_NAMES;

export interface Entity extends Named {
  /** Absent while nothing but its type is known. */
  role?: Role;
  declared?: Declared;
  dimensions?: readonly Dimension[];
  bounds?: readonly Bound[];
  /** A dummy argument's address is here. */
  parameter?: Block;
  /** It names a way into this unit. */
  isEntry?: boolean;
  /** It holds the function's result. */
  isResult?: boolean;
  /** It can be reached by other means than its name. */
  isAliased?: boolean;
  common?: string;
  /** Its address, or if it is CHARACTER its first element. */
  address?: Expression;
  piece?: Piece;
  value?: Value;
  formula?: Formula;
  members?: Named[];
}

export class Scope {
  readonly entities = new Map<string, Entity>();
  /** By first letter. */
  readonly implicit = new Map<string, Declared>();
  isImplicitNone = false;
  /** Names that stand for values just now: a statement function's dummies, or a DATA loop's. */
  bindings: ReadonlyMap<string, Value> = new Map();
  /** Names in a declaration that failed, whose misuse would be no news. */
  readonly #doubtful = new Set<string>();

  entity({ name, at }: Named): Entity {
    let entity = this.entities.get(name);
    if (!entity) this.entities.set(name, (entity = { name, at }));
    return entity;
  }

  doubt(name: string): void {
    this.#doubtful.add(name);
  }

  isDoubtful(name: string): boolean {
    return this.#doubtful.has(name);
  }

  /** Each name is blamed once. */
  blame({ name, at }: { name: string; at: Spot }, message: string): never {
    if (this.#doubtful.has(name)) abandon();
    this.doubt(name);
    fail(at, message);
  }

  /** The entity, which from now on has that role. */
  claim(named: Named, role: Role): Entity {
    const entity = this.entity(named);
    if (entity.role && entity.role !== role) {
      const roles = `${ROLE_NAMES[entity.role]}, and cannot be used as ${ROLE_NAMES[role]}`;
      this.blame(named, `${named.name} is ${roles}`);
    }
    if (entity.parameter && role !== 'variable' && role !== 'routine')
      this.blame(named, `${named.name} is a dummy argument, and cannot be ${ROLE_NAMES[role]}`);
    entity.role = role;
    return entity;
  }

  typeOf(named: Named): Declared {
    const { name } = named;
    const declared = this.entities.get(name)?.declared ?? this.implicit.get(name[0]!);
    if (declared) return declared;
    if (this.isImplicitNone)
      this.blame(named, `${name} has no type, and IMPLICIT NONE is in force`);
    return { type: name[0]! >= 'I' && name[0]! <= 'N' ? 'integer' : 'real' };
  }

  within<Result>(bindings: ReadonlyMap<string, Value>, work: () => Result): Result {
    const outer = this.bindings;
    this.bindings = bindings;
    try {
      return work();
    } finally {
      this.bindings = outer;
    }
  }
}
