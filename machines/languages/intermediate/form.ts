// The intermediate form: what a front end makes and a code generator takes. It describes a machine
// with addressed words, and knows no source language and no instruction set. Make expressions with
// the functions of build.ts, which fold constants.
import type { FieldDescription } from '../../core/variables.ts';
import type { Ratio } from './ratio.ts';

/** An address is an integer. So is a truth value, of which only the lowest bit is tested. */
export type Type = 'integer' | 'real' | 'double' | 'complex';

export const WORDS_OF: Readonly<Record<Type, number>> = {
  integer: 1,
  real: 1,
  double: 2,
  complex: 2,
};

/** A word's size, and how text lies in it: from the left, so character n is at word n / 6. */
export const WORD_BITS = 36;
export const CHARACTERS_IN_A_WORD = 6;
export const LARGEST_INTEGER = 2 ** (WORD_BITS - 1) - 1;

/** Storage that lasts for the whole run, and starts as zero but for `initial`. */
export interface Block {
  readonly kind: 'block';
  /** For the storage map. Common blocks of one name share their storage, in all modules. */
  readonly name: string;
  readonly isCommon: boolean;
  /**
   * It holds one value, which only its own procedure reaches. Its address may be an argument, but
   * is not kept after that call. The optimiser may hold it in a register.
   */
  readonly isUnaliased: boolean;
  words: number;
  readonly initial: Initial[];
  /** Where a fault in its size or first values is reported. */
  readonly line: number;
}

export type Initial =
  /** `count` copies of a constant, one after another, from the word at `offset`. */
  | { readonly offset: number; readonly value: Constant | Address; readonly count: number }
  /** Text from that character of the block on. The rest of its words is left alone. */
  | { readonly character: number; readonly text: string };

/** A place in a procedure. It is known by its identity; the name is for the listing. */
export interface Label {
  readonly kind: 'label';
  readonly name: string;
}

/** An entry or a word of any module or of the library, by its name. */
export interface External {
  readonly kind: 'external';
  readonly name: string;
}

export type Constant =
  | { readonly kind: 'integer'; readonly type: 'integer'; readonly value: number }
  | { readonly kind: 'floating'; readonly type: 'real' | 'double'; readonly value: Ratio }
  | { readonly kind: 'complex'; readonly type: 'complex'; readonly parts: readonly [Ratio, Ratio] }
  /** A pattern of bits, as many as the type has. */
  | { readonly kind: 'bits'; readonly type: Type; readonly value: bigint }
  /** Characters from the left, filled with blanks or cut to the words of the type. */
  | { readonly kind: 'text'; readonly type: Type; readonly value: string };

export interface Address {
  readonly kind: 'address';
  readonly type: 'integer';
  readonly of: Block | Label | External;
  readonly offset: number;
}

export interface Load {
  readonly kind: 'load';
  readonly type: Type;
  readonly address: Expression;
}

export interface Unary {
  readonly kind: 'unary';
  readonly type: Type;
  /**
   * `convert` keeps the value, cutting towards zero and dropping an imaginary part. `reinterpret`
   * keeps the bits of the first word, or of both if both types have two. `negate` complements
   * every bit. `magnitude` takes no complex number, and `imaginary` nothing else.
   */
  readonly operator: 'negate' | 'magnitude' | 'convert' | 'reinterpret' | 'imaginary';
  readonly operand: Expression;
}

/** Both operands have the result's type, and a complex one takes only the first four. */
export type Arithmetic = 'add' | 'subtract' | 'multiply' | 'divide' | 'least' | 'greatest';
/** A remainder has the dividend's sign. Shifts are by 0 to 36 places, and bring in zeros. */
export type OnIntegers = 'remainder' | 'and' | 'or' | 'xor' | 'shift-left' | 'shift-right';

/** The left operand is evaluated first. Integers wrap silently; other faults end the program. */
export interface Binary {
  readonly kind: 'binary';
  readonly type: Type;
  /** `pair` makes a complex number of two reals. */
  readonly operator: Arithmetic | OnIntegers | 'pair';
  readonly left: Expression;
  readonly right: Expression;
}

export type Relation = '<' | '<=' | '=' | '/=' | '>=' | '>';

/** Gives 1 or 0. It never overflows, and -0 equals 0. The operands have one type. */
export interface Comparison {
  readonly kind: 'compare';
  readonly type: 'integer';
  readonly relation: Relation;
  readonly left: Expression;
  readonly right: Expression;
}

/** Only the chosen arm is evaluated. */
export interface Choice {
  readonly kind: 'choose';
  readonly type: Type;
  readonly condition: Expression;
  readonly ifTrue: Expression;
  readonly ifFalse: Expression;
}

export interface Call {
  readonly kind: 'call';
  readonly type: Type;
  /** The address of an entry. */
  readonly routine: Expression;
  /** Each is an address. There must be as many as the entry has parameters. */
  readonly addresses: readonly Expression[];
  /** It stores nothing that the caller can see, as SQRT does. */
  readonly isPure: boolean;
}

/** The address of the running procedure's frame. */
export interface FrameAddress {
  readonly kind: 'frame';
  readonly type: 'integer';
}

/** Calls a procedure that has frames, or a routine of the library that is called as one. */
export interface Activation {
  readonly kind: 'activate';
  readonly type: Type;
  /** The address of its `start`. It is worked out last, and has no effects. */
  readonly routine: Expression;
  /**
   * From one to MOST_VALUES words, for its frame from FRAME_VALUES on. If there are several, the
   * first has no effects.
   */
  readonly values: readonly Expression[];
  readonly isPure: boolean;
}

/** Statements done on the way to a value, such as setting an argument's temporary. */
export interface Sequence {
  readonly kind: 'sequence';
  readonly type: Type;
  readonly before: readonly Statement[];
  readonly value: Expression;
}

export type Expression =
  | Constant
  | Address
  | Load
  | Unary
  | Binary
  | Comparison
  | Choice
  | Call
  | Sequence
  | FrameAddress
  | Activation;

/** It stores as many words as the value's type has. */
export interface Store {
  readonly kind: 'store';
  readonly address: Expression;
  readonly value: Expression;
}

/**
 * Does the body `times` times, or not at all if that is not positive. Jumps may leave the body, and
 * may come back into it after leaving. A counted variable is stepped by a store at the body's end.
 */
export interface Repeat {
  readonly kind: 'repeat';
  readonly times: Expression;
  readonly body: readonly Statement[];
}

export type Statement =
  | Store
  | Repeat
  /** What follows comes from this line of the source, counted from 1. */
  | { readonly kind: 'line'; readonly line: number }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  | { readonly kind: 'place'; readonly label: Label }
  /** To the address of a label of this procedure, which may be computed. */
  | { readonly kind: 'jump'; readonly to: Expression }
  /** To a label of the activation that has this frame. All later activations end. */
  | { readonly kind: 'unwind'; readonly to: Expression; readonly frame: Expression }
  | { readonly kind: 'branch'; readonly condition: Expression; readonly to: Label }
  /** Jumps by an index that counts from 1, or goes on if there is no such label. */
  | { readonly kind: 'switch'; readonly index: Expression; readonly labels: readonly Label[] }
  /** Where calls by this name begin. Each parameter's word gets an argument's address. */
  | { readonly kind: 'entry'; readonly name: string; readonly parameters: readonly Block[] }
  /** `to` is the address of a label of the caller's, to go to instead. */
  | { readonly kind: 'return'; readonly value?: Expression; readonly to?: Expression };

/** What the storage map and the debugger say of a name. */
export interface Variable {
  readonly name: string;
  readonly type: Type | 'logical' | 'boolean' | 'character';
  /** This and the others hold only constants, addresses, loads and integer arithmetic. */
  readonly address: Expression;
  /** For characters, whose `address` counts characters and not words. */
  readonly length?: Expression;
  /** The first subscript varies fastest. An unknown upper bound is absent. */
  readonly bounds: readonly { readonly lower: Expression; readonly upper?: Expression }[];
  /** Its subscripts are written between square brackets. */
  readonly hasBrackets?: boolean;
  /** For characters that are a field of a record. */
  readonly field?: FieldDescription;
  /** The name means this only between two places. There it hides those listed before it. */
  readonly extent?: readonly [from: Label, to: Label];
  /** While this is not zero, `address` means nothing. */
  readonly unless?: Expression;
}

/**
 * This word of a frame has the address of the first word beyond it, where the next frame will
 * begin. A procedure may raise it to take more storage, and lower it again.
 */
export const FRAME_TOP = 1;
export const FRAME_VALUES = 2;
export const MOST_VALUES = 64;

/**
 * Storage that each activation of a procedure has to itself, on a stack. It starts with nothing
 * certain in it but the values that it was given.
 */
export interface Frame {
  /** Counted from the frame's address. The code generator may add its own. */
  readonly words: number;
  /** Where activations begin. The body does not place it. */
  readonly start: Label;
}

/**
 * The main one starts at its first statement and never returns. Control must not run off the end.
 *
 * Without a frame, it must not call itself. Unless it is the main one it begins with an `entry`,
 * and control must not run into one. With a frame, it has no `entry` and no `repeat`, and is
 * activated only by others that have frames, from a main one on.
 */
export interface Procedure {
  readonly name: string;
  readonly isMain: boolean;
  /** Where it is reported. */
  readonly line: number;
  /** Empty if it only gives common blocks their first values. */
  readonly body: readonly Statement[];
  /** Those that it must have even if its body never mentions them. */
  readonly blocks: readonly Block[];
  readonly variables: readonly Variable[];
  readonly frame?: Frame;
  /** It is the compiler's own, so the debugger and the chain of calls pass over it. */
  readonly isHidden?: boolean;
  /** All the procedures within it, however deep. They share its blocks and each other's labels. */
  readonly inner?: readonly Procedure[];
  /** For the debugger: it also has the variables that are known `at` that place, in that frame. */
  readonly outer?: { readonly at: Label; readonly frame: Expression };
}
