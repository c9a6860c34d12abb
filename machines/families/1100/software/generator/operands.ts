// How an instruction reaches a value: as an immediate, a register, or a word of storage.
import { block as blockOf, isConstant } from '../../../../languages/intermediate/build.ts';
import {
  type Address,
  type Constant,
  type Expression,
  WORDS_OF,
} from '../../../../languages/intermediate/form.ts';
import { expressionOf, type Sum, sumOf } from '../../../../languages/intermediate/sums.ts';
import { blockAt, blockLoaded } from '../../../../languages/intermediate/walk.ts';
import {
  HALF_SIGN,
  IMMEDIATE,
  isNegative,
  isZero,
  magnitudeOf,
  U_MASK,
} from '../../processor/word.ts';
import { CODE_ORIGIN } from '../linker/allocation.ts';
import { A0, at, following, immediate, type Operand, register, X10, X11 } from './code.ts';
import { wordsOfConstant } from './constants.ts';
import type { Generator } from './generator.ts';

/** Expressions are worked in the pairs A0, A2 and A4. The rest belong to the caller. */
export const LAST_PAIR = A0 + 4;
const LAST_INDEX = A0 + 3;

/** The j of each field that means the same in every mode, by its lowest bit and its mask. */
const FIELDS: ReadonlyMap<string, number> = new Map([
  [`0 ${0o777777}`, 1],
  [`18 ${0o777777}`, 2],
  ...[0, 1, 2, 3, 4, 5].map((sixth): [string, number] => [`${6 * sixth} ${0o77}`, 0o10 + sixth]),
]);

/** A load of a half or a sixth, written as a shift and a mask. */
function fieldOf(value: Expression): { address: Expression; j: number } | undefined {
  if (value.kind !== 'binary' || value.operator !== 'and' || value.right.kind !== 'integer')
    return undefined;
  const { left } = value;
  const isShifted = left.kind === 'binary' && left.operator === 'shift-right';
  const word = isShifted ? left.left : left;
  const lowest = isShifted ? left.right.kind === 'integer' && left.right.value : 0;
  const j = FIELDS.get(`${lowest} ${value.right.value}`);
  return j && word.kind === 'load' ? { address: word.address, j } : undefined;
}

/** The u field has no sign, so it takes only a constant that is sure to keep it within storage. */
function fitsU({ base, constant }: Sum): boolean {
  if (!base) return constant >= 0 && constant <= U_MASK;
  return constant >= -CODE_ORIGIN && constant <= (base.kind === 'block' ? base.words : 0);
}

/** A word that takes no work to find: it is at a fixed address, or in the frame. */
function isScalar(value: Expression): boolean {
  if (value.kind !== 'load') return false;
  const { address } = value;
  if (address.kind !== 'binary' || address.operator !== 'add') return address.kind === 'address';
  return address.left.kind === 'frame' && address.right.kind === 'integer' && fitsU(sumOf(address));
}

export class Operands {
  constructor(private readonly generator: Generator) {}

  /** The register that holds this variable in the loop being generated. */
  homeOf(value: Expression): number | undefined {
    if (value.kind === 'frame') return X10;
    const block = blockLoaded(value);
    return block && this.generator.homes.get(block);
  }

  /** An instruction can take it as it is, with no register but X11 to find it. */
  isReady(value: Expression): boolean {
    if (isConstant(value) || value.kind === 'address' || value.kind === 'frame') return true;
    if (value.kind !== 'load') return false;
    const sum = sumOf(value.address);
    const [term, ...others] = sum.terms;
    if (!term) return fitsU(sum);
    const isIndex = isScalar(term.value) || term.value.kind === 'frame';
    return others.length === 0 && term.factor === 1 && isIndex && fitsU(sum);
  }

  /** It lies somewhere already, though finding it may take some work. */
  isStored(value: Expression): boolean {
    return value.kind === 'load' || this.isReady(value) || this.fieldIn(value) !== undefined;
  }

  /** Works with the pair `free` and those above it. The operand is good for the next instructions. */
  of(value: Expression, free: number): Operand {
    if (isConstant(value)) return this.ofConstant(value);
    if (value.kind === 'address') return this.ofAddress(value);
    if (value.kind === 'frame') return register(X10);
    if (value.kind === 'load') return this.locate(value.address, WORDS_OF[value.type], free);
    const field = this.fieldIn(value);
    if (field) return { ...this.locate(field.address, 1, free), j: field.j };
    return register(this.generator.values.anywhere(value, free));
  }

  /** Only integer instructions take an immediate. */
  ofConstant(constant: Constant): Operand {
    const words = wordsOfConstant(constant);
    const [word = 0] = words;
    const size = magnitudeOf(word);
    const isSmall = size < HALF_SIGN && (word === 0 || !isZero(word));
    if (constant.type !== 'integer' || !isSmall) return this.generator.code.literal(words);
    return immediate(isNegative(word) ? -size : size);
  }

  locate(address: Expression, words: number, free: number): Operand {
    const { homes, facts, code, values, hasDoubles } = this.generator;
    const [block, pointer] = [blockAt(address), blockLoaded(address)];
    if (block && homes.has(block)) return register(homes.get(block)!);
    if (pointer && facts.isPointer(pointer) && (words === 1 || hasDoubles))
      return { ...at(pointer), isIndirect: true };
    const sum = sumOf(address);
    const { base, terms, constant } = sum;
    const offset = fitsU(sum) ? constant : 0;
    if (terms.length === 0 && offset === constant) return at(base, offset);
    const index = expressionOf({ base: undefined, terms, constant: constant - offset });
    const home = this.homeOf(index);
    if (home !== undefined && home <= LAST_INDEX) return { base, offset, x: home };
    const isWord = isScalar(index);
    const source = isWord ? this.of(index, free) : register(values.anywhere(index, free));
    if (!isWord && source.offset <= LAST_INDEX) return { base, offset, x: source.offset };
    code.emit('LX', X11, source);
    return { base, offset, x: X11 };
  }

  /** Both words of a two-word operand, each by itself. */
  halves(operand: Operand): [Operand, Operand] {
    if (!operand.isIndirect) return [operand, following(operand)];
    this.generator.code.emit('LX', X11, { ...operand, isIndirect: false });
    return this.halves({ offset: 0, x: X11 });
  }

  /** Puts the operand's own address in a register. */
  loadAddress(a: number, operand: Operand): void {
    // With no index register, an immediate takes the indirect bit as part of itself.
    if (operand.isIndirect) this.generator.code.emit('LA', a, at(operand.base));
    else this.generator.code.emit('LA', a, { ...operand, j: IMMEDIATE });
  }

  private ofAddress(address: Address): Operand {
    const { of: base, offset } = address;
    if (fitsU({ base, terms: [], constant: offset })) return { base, offset, j: IMMEDIATE };
    return at(blockOf('', 1, this.generator.code.line, [{ offset: 0, count: 1, value: address }]));
  }

  /** A register has no fields. */
  private fieldIn(value: Expression): ReturnType<typeof fieldOf> {
    const field = fieldOf(value);
    const block = field && blockAt(field.address);
    return block && this.generator.homes.has(block) ? undefined : field;
  }
}
