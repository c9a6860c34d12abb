// The instructions of a procedure, before they have addresses.
import { block, label } from '../../../../languages/intermediate/build.ts';
import type { Address, Block, Label } from '../../../../languages/intermediate/form.ts';
import { FIRST_A, IMMEDIATE } from '../../processor/word.ts';

/** Registers go by their addresses in control memory, which is also how they serve as operands. */
export const A0 = FIRST_A;
/** The address of the running procedure's frame. */
export const X10 = 10;
export const X11 = 11;
/** Values of j. */
export const LOWER_HALF = 1;
export const UPPER_HALF = 2;

export interface Operand {
  readonly base?: Address['of'] | undefined;
  readonly offset: number;
  readonly x?: number;
  readonly isIndirect?: boolean;
  /** The index register moves on by its increment. */
  readonly isStepped?: boolean;
  readonly j?: number;
}

export interface Instruction {
  readonly kind: 'instruction';
  readonly mnemonic: string;
  readonly a: number;
  readonly operand: Operand;
  readonly line: number;
  /** Something counts on its being just here, so the peephole leaves it alone. */
  readonly isFixed?: boolean;
}

/** An argument or a walk-back word. */
export interface Word {
  readonly kind: 'word';
  readonly upper: number;
  readonly operand: Operand;
  readonly line: number;
}

/** Stands for the saving or restoring of registers, until it is known which are used. */
export interface Keeping {
  readonly kind: 'save' | 'restore';
  readonly line: number;
}

export type Item = Instruction | Word | Keeping | Label;

export function at(base: Operand['base'], offset = 0): Operand {
  return { base, offset };
}

export function register(address: number): Operand {
  return { offset: address };
}

export function immediate(value: number): Operand {
  return { offset: value, j: value < 0 ? IMMEDIATE + 1 : IMMEDIATE };
}

/** The second word of two. The operand must not be indirect. */
export function following(operand: Operand): Operand {
  return { ...operand, offset: operand.offset + 1 };
}

export class Code {
  readonly items: Item[] = [];
  line = 0;
  /** In use by the statement being generated. */
  temporariesTaken = 0;
  /** The most words of a frame that have been in use at once. */
  mostInFrame = 0;
  private readonly temporaries: Block[] = [];

  /** Temporaries lie in the frame, if there is one, beyond its `frameWords`. */
  constructor(
    readonly literals: Map<string, Block>,
    private readonly frameWords?: number,
  ) {}

  emit(mnemonic: string, a: number, operand: Operand, isFixed = false): void {
    this.items.push({ kind: 'instruction', mnemonic, a, operand, line: this.line, isFixed });
  }

  word(upper: number, operand: Operand): void {
    this.items.push({ kind: 'word', upper, operand, line: this.line });
  }

  place(where: Label = label()): Label {
    this.items.push(where);
    return where;
  }

  jump(to: Label): void {
    this.emit('J', 0, at(to));
  }

  /** A routine of the library with the short linkage: operands and result in A0 to A2. */
  callHelper(name: string): void {
    this.emit('LMJ', X11, at({ kind: 'external', name }));
  }

  /** It lasts until the end of the statement. */
  temporary(words = 2): Operand {
    if (this.frameWords === undefined)
      return at((this.temporaries[this.temporariesTaken++] ??= block('', 2, this.line)));
    this.temporariesTaken += words;
    this.mostInFrame = Math.max(this.mostInFrame, this.temporariesTaken);
    return { offset: this.frameWords + this.temporariesTaken - words, x: X10 };
  }

  literal(words: readonly number[]): Operand {
    const key = words.join();
    if (!this.literals.has(key)) this.literals.set(key, blockOfWords(words, this.line));
    return at(this.literals.get(key));
  }
}

export function blockOfWords(words: readonly number[], line: number): Block {
  const initial = words.map((word, offset) => ({
    offset,
    count: 1,
    value: { kind: 'bits', type: 'integer', value: BigInt(word) } as const,
  }));
  return block('', words.length, line, initial);
}
