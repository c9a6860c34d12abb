// Reads the variables of a compiled procedure out of storage, by name and type.
import { InputError } from '../basics/errors.ts';
import type { CompiledCode } from '../core/language.ts';
import type { Formula, Scope, StoredVariable } from '../core/variables.ts';
import type { VariableRow } from '../protocol/workbench.ts';
import { decimalText, valueOfDigits, valueOfWords } from './decimal-text.ts';

const MOST_CHARACTERS = 132;
const UNKNOWN = '?';
const REFERENCE = /^([^([]+)(?:[([]([-\d,]+)[)\]])?$/;
const WORDS: Readonly<Partial<Record<StoredVariable['type'], number>>> = { double: 2, complex: 2 };
const TYPE_NAMES: Readonly<Partial<Record<StoredVariable['type'], string>>> = {
  double: 'DOUBLE PRECISION',
};
const ARITHMETIC = {
  add: (left: number, right: number): number => left + right,
  subtract: (left: number, right: number): number => left - right,
  multiply: (left: number, right: number): number => left * right,
  divide: (left: number, right: number): number => Math.trunc(left / right),
  greatest: Math.max,
};

/** `upper` is Infinity where only the caller knows it. */
interface Range {
  readonly lower: number;
  readonly upper: number;
}

export class VariableReader {
  /** Those that are known where the procedure stands. */
  private readonly variables: readonly StoredVariable[];

  /** `place` is where the procedure stands. Its registers are its own only if it `isInnermost`. */
  constructor(
    private readonly code: CompiledCode,
    private readonly read: (address: number) => number,
    readonly scope: Scope,
    private readonly place: { readonly address: number; readonly frame: number },
    private readonly isInnermost: boolean,
  ) {
    const known = scope.variables.filter(
      ({ extent }) => !extent || (place.address >= extent[0] && place.address < extent[1]),
    );
    this.variables = [...new Map(known.map((each) => [each.name, each])).values()];
  }

  has(reference: string, isExact: boolean): boolean {
    const name = REFERENCE.exec(reference)?.[1];
    const variable = this.named(name);
    return variable !== undefined && (!isExact || variable.name === name);
  }

  rows(mostElements: number): VariableRow[] {
    const inOrder = this.variables.toSorted((one, other) => (one.name < other.name ? -1 : 1));
    return inOrder.map((variable) => this.rowOf(variable, mostElements));
  }

  /** Takes a name, with or without subscripts. Undefined if the procedure has no such name. */
  row(reference: string, mostElements: number): VariableRow | undefined {
    const { variable, index } = this.find(reference) ?? {};
    if (!variable) return undefined;
    return index === undefined
      ? this.rowOf(variable, mostElements)
      : this.rowOf(variable, 1, index);
  }

  addressOf(reference: string): number | undefined {
    const found = this.find(reference);
    if (!found) return undefined;
    const { variable, index = 0 } = found;
    const first = this.placeOf(variable, index);
    return variable.length ? Math.floor(first / this.code.charactersInAWord) : first;
  }

  private named(name = ''): StoredVariable | undefined {
    return (
      this.variables.find((each) => each.name === name) ??
      this.variables.find((each) => each.name.toUpperCase() === name.toUpperCase())
    );
  }

  private find(
    reference: string,
  ): { variable: StoredVariable; index: number | undefined } | undefined {
    const [, name, list] = REFERENCE.exec(reference) ?? [];
    const variable = this.named(name);
    if (!variable || list === undefined) return variable && { variable, index: undefined };
    const [subscripts, ranges] = [list.split(',').map(Number), this.rangesOf(variable)];
    const isInside = ({ lower, upper }: Range, at: number): boolean =>
      subscripts[at]! >= lower && subscripts[at]! <= upper;
    if (subscripts.length !== ranges.length || !ranges.every(isInside))
      throw new InputError(
        `${reference} is no element of ${variable.name}${shapeOf(variable, ranges)}`,
      );
    const index = fastestFirst(variable, [...ranges.entries()]).reduceRight(
      (inner, [at, { lower, upper }]) =>
        (inner === 0 ? 0 : inner * (upper - lower + 1)) + subscripts[at]! - lower,
      0,
    );
    return { variable, index };
  }

  private rowOf(variable: StoredVariable, mostElements: number, first = 0): VariableRow {
    const { name, type, length } = variable;
    const ranges = this.rangesOf(variable);
    const count = ranges.reduce(
      (total, { lower, upper }) => total * Math.max(0, upper - lower + 1),
      1,
    );
    const elements = Array.from({ length: Math.min(count || 0, mostElements) }, (_, offset) => {
      const index = first + offset;
      return [
        `${name}${enclosed(variable, subscriptsOf(variable, ranges, index))}`,
        this.valueOf(variable, index),
      ] as const;
    });
    const typeName = `${TYPE_NAMES[type] ?? type.toUpperCase()}${length ? `*${this.evaluate(length)}` : ''}`;
    return {
      name,
      shape: shapeOf(variable, ranges),
      type: variable.field?.picture ?? typeName,
      elements,
      hasMore: count > first + elements.length,
    };
  }

  private rangesOf({ bounds }: StoredVariable): Range[] {
    return bounds.map(([lower, upper]) => ({
      lower: this.evaluate(lower),
      upper: upper.length > 0 ? this.evaluate(upper) : Infinity,
    }));
  }

  private sizeOf({ type, length }: StoredVariable): number {
    return length ? this.evaluate(length) : (WORDS[type] ?? 1);
  }

  private placeOf(variable: StoredVariable, index: number): number {
    const [first, strides] = [this.evaluate(variable.address), variable.field?.strides];
    if (!strides) return first + index * this.sizeOf(variable);
    const subscripts = subscriptsOf(variable, this.rangesOf(variable), index);
    return subscripts.reduce((place, each, at) => place + (each - 1) * (strides[at] ?? 0), first);
  }

  /** Undefined if its characters are no number. */
  private decimalAt(first: number, size: number, isBinary: boolean): bigint | undefined {
    const { code, read } = this;
    if (!isBinary) return valueOfDigits(this.text(first, Math.min(size, MOST_CHARACTERS)));
    const word = Math.floor(first / code.charactersInAWord);
    const addresses = size > code.charactersInAWord ? [word, word + 1] : [word];
    return valueOfWords(addresses.map((address) => code.integerOf(read(address))));
  }

  private valueOf(variable: StoredVariable, index: number): string {
    const { code, read } = this;
    const { address } = this.place;
    const { type, displaced, field, unless = [] } = variable;
    if (this.evaluate(unless) !== 0) return UNKNOWN;
    const size = this.sizeOf(variable);
    const first = this.placeOf(variable, index);
    const number = field?.decimal && this.decimalAt(first, size, field.decimal.isBinary);
    if (number !== undefined) return decimalText(number, field!.decimal!.scale);
    if (type === 'character') return `'${this.text(first, Math.min(size, MOST_CHARACTERS))}'`;
    const elsewhere = displaced.find((each) => address >= each.first && address < each.end);
    if (!elsewhere) return code.valueText(type, [read(first), read(first + 1)]);
    if (!this.isInnermost) return UNKNOWN;
    return code.valueText(type, [code.wordOf(this.evaluate(elsewhere.value))]);
  }

  private text(first: number, length: number): string {
    const { code, read } = this;
    const each = code.charactersInAWord;
    const letterAt = (at: number): string =>
      code.valueText('character', [read(Math.floor(at / each))])[at % each] ?? UNKNOWN;
    return Array.from({ length: length || 0 }, (_, offset) => letterAt(first + offset)).join('');
  }

  evaluate(formula: Formula): number {
    const stack: number[] = [];
    for (const step of formula) {
      if (typeof step === 'number' || step === 'frame') {
        stack.push(step === 'frame' ? this.place.frame : step);
        continue;
      }
      const last = stack.pop() ?? 0;
      if (step === 'load') stack.push(this.code.integerOf(this.read(last)));
      else stack.push(step === 'negate' ? -last : ARITHMETIC[step](stack.pop() ?? 0, last));
    }
    return stack.pop() ?? 0;
  }
}

function enclosed({ hasBrackets }: StoredVariable, items: readonly (number | string)[]): string {
  if (items.length === 0) return '';
  return hasBrackets ? `[${items.join(',')}]` : `(${items.join(',')})`;
}

function shapeOf(variable: StoredVariable, ranges: readonly Range[]): string {
  const extents = ranges.map(
    ({ lower, upper }) =>
      `${lower === 1 && !variable.hasBrackets ? '' : `${lower}:`}${upper === Infinity ? '*' : upper}`,
  );
  return enclosed(variable, extents);
}

function fastestFirst<Each>(
  { field }: StoredVariable,
  bySubscript: readonly Each[],
): readonly Each[] {
  return field ? bySubscript.toReversed() : bySubscript;
}

function subscriptsOf(
  variable: StoredVariable,
  ranges: readonly Range[],
  index: number,
): readonly number[] {
  let rest = index;
  const subscripts = fastestFirst(variable, ranges).map(({ lower, upper }) => {
    const [extent, own] = [upper - lower + 1, rest];
    rest = Math.floor(rest / extent);
    return lower + (own % extent);
  });
  return fastestFirst(variable, subscripts);
}
