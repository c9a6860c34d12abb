// Joins relocatable elements, and those of the library that they call, into one program.
import { bitsOf, octal, REGISTER_COUNT, U_MASK, WORD_BITS } from '../../processor/word.ts';
import {
  Allocation,
  type Bank,
  type BankRequest,
  type Layout,
  type Placement,
} from './allocation.ts';
import { type Address, type Element, externalsOf, type PlacedWord } from './element.ts';
import { isCompiled } from '../walk-back.ts';

export interface Library {
  routine(name: string): Element | undefined;
  /** They take the places of the card and print routines. */
  terminal(): Element[];
}

/** What a machine offers to a program. */
export interface Target extends Layout {
  readonly constants: ReadonlyMap<string, number>;
  /** Addresses that cannot be loaded, from one up to another, and why. */
  readonly reserved: readonly (readonly [first: number, end: number, use: string])[];
  readonly library: Library;
}

export interface Problem {
  readonly element: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/** The last addresses of the main banks. */
const LAST_OF_BANK = ['LASTI$', 'LASTD$'];
const CONTROL_MEMORY = [0, REGISTER_COUNT, 'the registers'] as const;

export function supplies(target: Target, name: string): boolean {
  return (
    LAST_OF_BANK.includes(name) ||
    target.constants.has(name) ||
    target.library.routine(name) !== undefined
  );
}

function withLibrary(given: readonly Element[], { library }: Target): Element[] {
  const elements = new Set(given);
  const defined = new Set(given.flatMap(({ definitions }) => definitions.map(({ name }) => name)));
  for (const element of elements) {
    for (const name of externalsOf(element)) {
      const routine = defined.has(name) ? undefined : library.routine(name);
      if (routine) elements.add(routine);
    }
  }
  return [...given, ...[...elements].slice(new Set(given).size)];
}

export class Linked {
  readonly elements: readonly Element[];
  readonly banks: readonly Bank[];
  readonly placements: readonly Placement[];
  readonly start: number;
  /** One beyond the last address that the program takes up, and that it may. */
  readonly end: number;
  readonly limit: number;
  private readonly origins = new Map<string, number>();
  private readonly definitions = new Map<string, [element: number, Address]>();
  private readonly found = new Map<string, Problem>();
  private readonly resolving = new Set<string>();

  constructor(
    private readonly given: readonly Element[],
    private readonly target: Target,
    requests: readonly BankRequest[] = [],
  ) {
    this.elements = withLibrary(given, target);
    // Compiled code reaches everything through a u field.
    this.limit = this.elements.some(isCompiled) ? Math.min(target.limit, U_MASK + 1) : target.limit;
    ({ banks: this.banks, placements: this.placements } = new Allocation(
      this.elements,
      { ...target, limit: this.limit },
      requests,
    ));
    for (const { element, section, origin } of this.placements)
      this.origins.set(`${element} ${section.counter}`, origin);
    this.gatherDefinitions();
    this.end = Math.max(...this.banks.map((bank) => bank.end));
    if (this.end > this.limit)
      this.report(0, `the program ends at ${octal(this.end)}, beyond ${octal(this.limit - 1)}`);
    else for (const placement of this.placements) this.load(placement);
    this.start = this.findStart();
  }

  get problems(): Problem[] {
    return [...this.found.values()];
  }

  get errors(): string[] {
    return this.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => message);
  }

  get symbols(): Map<string, number> {
    return new Map(
      [...this.definitions].map(([name, [element, address]]) => [
        name,
        this.valueOf(element, address),
      ]),
    );
  }

  originOf(element: number, counter: number): number {
    return this.origins.get(`${element} ${counter}`) ?? 0;
  }

  valueOf(element: number, { addend, terms }: Address): number {
    return terms.reduce((total, { base, sign }) => {
      const value =
        typeof base === 'number' ? this.originOf(element, base) : this.external(element, base);
      return total + sign * value;
    }, addend);
  }

  private report(element: number, message: string, severity: Problem['severity'] = 'error'): 0 {
    const key = message.replace(/\b[0-7]{6}\b/g, '');
    if (!this.found.has(key)) this.found.set(key, { element, severity, message });
    return 0;
  }

  /** A bank's name stands for its index, from 1. The user's own labels come before the library's. */
  private gatherDefinitions(): void {
    this.elements.forEach(({ definitions }, element) => {
      for (const definition of definitions) {
        if (!this.definitions.has(definition.name))
          this.definitions.set(definition.name, [element, definition]);
        else if (element < this.given.length)
          this.report(element, `${definition.name} is defined by more than one element`);
      }
    });
    this.banks.forEach(({ name }, index) => {
      if (this.definitions.has(name)) this.report(0, `${name} names both a bank and a label`);
      else if (index >= 2) this.definitions.set(name, [0, { addend: index + 1, terms: [] }]);
    });
  }

  private external(element: number, name: string): number {
    const definition = this.definitions.get(name);
    if (!definition && LAST_OF_BANK.includes(name))
      return this.banks[LAST_OF_BANK.indexOf(name)]!.end - 1;
    if (!definition)
      return (
        this.target.constants.get(name) ??
        this.report(element, `${name} is not defined by any element`)
      );
    if (this.resolving.has(name)) return this.report(element, `${name} is defined by itself`);
    this.resolving.add(name);
    const value = this.valueOf(...definition);
    this.resolving.delete(name);
    return value;
  }

  private load({ element, section, origin, bank }: Placement): void {
    if (!bank && section.words.length > 0)
      this.report(element, `counter ${section.counter} is on the drum, which can only be reserved`);
    if (section.first > section.end)
      this.report(element, `counter ${section.counter} ends before it begins`);
    const own = new Set<number>();
    for (const word of bank ? section.words : []) {
      const address = origin + word.offset;
      const clash = [CONTROL_MEMORY, ...this.target.reserved].find(
        ([first, end]) => address >= first && address < end,
      );
      if (clash) this.report(element, `a word at ${octal(address)} would lie in ${clash[2]}`);
      else if (word.offset >= section.end) this.report(element, 'a word lies beyond its counter');
      else if (bank!.words.has(address) && !own.has(address) && section.group !== 'common')
        this.report(element, `two counters both load ${octal(address)}`);
      own.add(address);
      bank!.words.set(address, this.relocated(element, word, address));
    }
  }

  private relocated(element: number, { bits, relocations }: PlacedWord, address: number): number {
    for (const { lowest, width, ...place } of relocations) {
      const value = this.valueOf(element, place);
      const range = 2 ** width;
      if (lowest + width > WORD_BITS)
        this.report(element, `a field at ${octal(address)} lies outside its word`);
      if (value >= range || value <= -range / 2)
        this.report(
          element,
          `the word at ${octal(address)} has an address too large for ${width} bits`,
        );
      const field = (value < 0 ? range - 1 - (-value % range) : value) % range;
      bits += (field - bitsOf(bits, lowest, width)) * 2 ** lowest;
    }
    return bits;
  }

  private findStart(): number {
    const starters = this.given.flatMap(({ start }, element) =>
      start ? [{ start, element }] : [],
    );
    const [first, second] = starters;
    if (second)
      this.report(second.element, 'a second element gives a start, which is ignored', 'warning');
    if (first) {
      const start = this.valueOf(first.element, first.start);
      const isInside = start >= 0 && start < this.target.limit;
      return isInside ? start : this.report(first.element, 'the start is outside storage');
    }
    const loaded = this.placements.find(({ section }) => section.words.length > 0);
    if (!loaded) return this.report(0, 'there are no words to load');
    const start = loaded.origin + loaded.section.words[0]!.offset;
    this.report(
      0,
      `no END line gives a start, so the program starts at ${octal(start)}`,
      'warning',
    );
    return start;
  }

  /** The storage map, for the printer. */
  map(): string[] {
    const used = this.placements.filter(({ section }) => section.end > section.first);
    const places = used.map(({ element, section, origin, bank }) => {
      const name =
        element < this.given.length
          ? String(element + 1)
          : (this.elements[element]!.definitions[0]?.name ?? '');
      const range = `${octal(origin + section.first)}-${octal(origin + section.end - 1)}`;
      const isNamed = bank && this.banks.indexOf(bank) >= 2;
      return `${name.padEnd(9)}${String(section.counter).padStart(7)}  ${range}  ${isNamed ? bank.name : section.group.toUpperCase()}`;
    });
    const labels = [...this.symbols].toSorted(([one], [other]) => (one < other ? -1 : 1));
    return [
      'ELEMENT  COUNTER  ADDRESSES      PLACE',
      ...places,
      '',
      ...labels.map(
        ([name, value]) => `${name.padEnd(16)}  ${value < 0 ? '-' : ''}${octal(Math.abs(value))}`,
      ),
      `START AT ${octal(this.start)}`,
    ];
  }
}
