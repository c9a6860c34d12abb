// A program as the parser leaves it.
import type { Place } from '../diagnostics.ts';

export type DeclaredType = 'integer' | 'real' | 'boolean';

export interface Name {
  /** Without its blanks. A label that is a number has no zeros in front. */
  readonly name: string;
  readonly written: string;
  readonly at: Place;
}

export type Reference = Name &
  (
    | { readonly kind: 'name' }
    | { readonly kind: 'element'; readonly subscripts: readonly Phrase[] }
    | { readonly kind: 'call'; readonly actuals: readonly Phrase[] }
  );

/** An expression of any type, or a string. */
export type Phrase =
  | Reference
  | ({ readonly at: Place } & (
      | { readonly kind: 'number' | 'string'; readonly text: string }
      | { readonly kind: 'truth'; readonly value: boolean }
      | { readonly kind: 'parentheses'; readonly inner: Phrase }
      | { readonly kind: 'unary'; readonly operator: string; readonly operand: Phrase }
      | {
          readonly kind: 'binary';
          readonly operator: string;
          readonly left: Phrase;
          readonly right: Phrase;
        }
      | {
          readonly kind: 'choice';
          readonly condition: Phrase;
          readonly ifTrue: Phrase;
          readonly ifFalse: Phrase;
        }
    ));

export interface ForElement {
  readonly first: Phrase;
  readonly step?: Phrase;
  readonly until?: Phrase;
  readonly condition?: Phrase;
}

/** A compound statement is one with no declarations. */
export interface BlockClause {
  readonly kind: 'block';
  readonly at: Place;
  readonly end: Place;
  readonly declarations: readonly Declaration[];
  readonly clauses: readonly Clause[];
}

export interface ForClause {
  readonly kind: 'for';
  readonly at: Place;
  readonly variable: Phrase;
  readonly elements: readonly ForElement[];
  readonly body: Clause;
}

/** A statement of the source, as against one of the intermediate form. */
export type Clause =
  | BlockClause
  | ForClause
  | ({ readonly at: Place } & (
      | { readonly kind: 'dummy' }
      | { readonly kind: 'labelled'; readonly label: Name; readonly body: Clause }
      | { readonly kind: 'assignment'; readonly targets: readonly Phrase[]; readonly value: Phrase }
      | { readonly kind: 'procedure'; readonly call: Reference }
      | { readonly kind: 'goto'; readonly to: Phrase }
      | {
          readonly kind: 'if';
          readonly condition: Phrase;
          readonly ifTrue: Clause;
          readonly ifFalse: Clause | undefined;
        }
    ));

/** What a parameter is. Only a procedure may be without a type, beside a switch and a string. */
export interface Specification {
  readonly kind: 'scalar' | 'array' | 'procedure' | 'switch' | 'string';
  readonly type: DeclaredType | 'label' | undefined;
}

export interface Formal extends Name {
  isValue: boolean;
  specification: Specification | undefined;
}

export interface ProcedureDeclaration extends Name {
  readonly kind: 'procedure';
  readonly type: DeclaredType | undefined;
  readonly formals: readonly Formal[];
  readonly body: Clause;
}

export interface ArraySegment {
  readonly kind: 'arrays';
  readonly type: DeclaredType;
  readonly isOwn: boolean;
  readonly names: readonly Name[];
  readonly bounds: readonly (readonly [lower: Phrase, upper: Phrase])[];
}

export interface SwitchDeclaration extends Name {
  readonly kind: 'switch';
  readonly list: readonly Phrase[];
}

export type Declaration =
  | ProcedureDeclaration
  | ArraySegment
  | SwitchDeclaration
  | (Name & { readonly kind: 'variable'; readonly type: DeclaredType; readonly isOwn: boolean });

/** The statements directly within one. */
export function clausesIn(clause: Clause): readonly Clause[] {
  if (clause.kind === 'block') return clause.clauses;
  if (clause.kind === 'if')
    return clause.ifFalse ? [clause.ifTrue, clause.ifFalse] : [clause.ifTrue];
  return clause.kind === 'for' || clause.kind === 'labelled' ? [clause.body] : [];
}

export function isReference(phrase: Phrase): phrase is Reference {
  return 'name' in phrase;
}

/** As "an integer array". */
export function described({ kind, type }: Specification): string {
  if (type === 'label') return 'a label';
  const noun = kind === 'scalar' ? 'value' : kind;
  const words = `${type === 'boolean' ? 'Boolean' : (type ?? '')} ${noun}`.trim();
  return `${/^[ai]/.test(words) ? 'an' : 'a'} ${words}`;
}
