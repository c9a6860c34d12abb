// The data items and files of a program, and finding one by its name.
import { abandon, fail } from '../faults.ts';
import { block } from '../intermediate/build.ts';
import type { Block } from '../intermediate/form.ts';
import type { Cursor } from './cursor.ts';
import type { Literal, NumberLiteral, Range } from './literals.ts';
import { type Shape, textShape } from './pictures.ts';
import { FILE_WORDS } from './runtime-calls.ts';
import type { Token } from './tokens.ts';
import { absenceOf } from './words.ts';

/** A name, and then those that qualify it. */
export type Name = readonly [Token, ...Token[]];

export interface Occurs {
  readonly least: number;
  readonly most: number;
  readonly dependingOn: Name | undefined;
  readonly keys: { readonly name: Name; readonly isDescending: boolean }[];
  readonly indexes: Item[];
}

export interface Item {
  readonly at: Token;
  /** Empty for FILLER. */
  readonly name: string;
  readonly level: number;
  readonly parent: Item | undefined;
  readonly file: CobolFile | undefined;
  readonly children: Item[];
  /** Its entry had a mistake, so that nothing more is said of its uses. */
  isFaulty: boolean;
  picture?: Token;
  usage?: 'display' | 'binary' | 'index';
  sign?: { readonly isLeading: boolean; readonly isSeparate: boolean };
  isJustified?: boolean;
  isBlankWhenZero?: boolean;
  occurs?: Occurs;
  redefines?: Item;
  value?: Literal;
  /** Those of a condition name, which is not among its parent's children. */
  ranges?: readonly Range[];
  falseValue?: Literal;
  /** These three are set when its record is laid out. The offset is in characters. */
  shape: Shape;
  block?: Block;
  offset: number;
}

export type Amount = Name | NumberLiteral;

export interface CobolFile {
  readonly at: Token;
  readonly name: string;
  device: 'reader' | 'printer' | 'punch' | 'tape' | 'scratch';
  units: readonly number[];
  /** What a scratch file is assigned to. */
  title: string;
  readonly isOptional: boolean;
  readonly records: Item[];
  readonly block: Block;
  /** Its records all lie here. */
  area: Block;
  isFaulty: boolean;
  described?: 'FD' | 'SD';
  status?: Name;
  linage?: { body: Amount; footing?: Amount; top?: Amount; bottom?: Amount };
  /** The ways in which the program opens it. */
  readonly modes: Set<string>;
}

export function newFile(at: Token, isOptional: boolean): CobolFile {
  const { text: name, line } = at;
  return {
    at,
    name,
    isOptional,
    device: 'scratch',
    units: [],
    title: '',
    records: [],
    block: block('', FILE_WORDS.length, line),
    area: block(name, 0, line),
    isFaulty: true,
    modes: new Set(),
  };
}

export function newItem(
  at: Token,
  name: string,
  level: number,
  parent?: Item,
  file = parent?.file,
): Item {
  const shape = textShape(0, 'group');
  return { at, name, level, parent, file, children: [], isFaulty: false, shape, offset: 0 };
}

/** The item itself, and then each that it is within. */
export function lineageOf(item: Item): Item[] {
  return item.parent ? [item, ...lineageOf(item.parent)] : [item];
}

/** The tables that it is in or is, the outermost first. */
export function tablesOf(item: Item): Item[] {
  return lineageOf(item)
    .filter(({ occurs }) => occurs)
    .toReversed();
}

export function readName(cursor: Cursor, wanted = 'a data name'): Name {
  const name: [Token, ...Token[]] = [cursor.name(wanted)];
  while (cursor.accept('OF|IN')) name.push(cursor.name('the name of a group'));
  return name;
}

function isQualifiedBy(item: Item, qualifiers: readonly Token[]): boolean {
  const above = [...lineageOf(item).slice(1), item.file].map((each) => each?.name);
  let from = 0;
  return qualifiers.every(({ text }) => (from = above.indexOf(text, from) + 1) > 0);
}

export class Items {
  readonly all: Item[] = [];
  private readonly byName = new Map<string, Item[]>();
  private readonly blamed = new Set<string>();

  add(item: Item): Item {
    this.all.push(item);
    if (!this.byName.has(item.name)) this.byName.set(item.name, []);
    this.byName.get(item.name)!.push(item);
    return item;
  }

  named(name: string): readonly Item[] {
    return this.byName.get(name) ?? [];
  }

  /** Nothing more is to be said of this name. */
  excuse(name: string): void {
    this.blamed.add(name);
  }

  isExcused(name: string): boolean {
    return this.blamed.has(name);
  }

  /** With several of the name, one inside `within` is preferred. */
  find(name: Name, within?: Item): Item {
    const [first, ...qualifiers] = name;
    const all = this.named(first.text).filter((item) => isQualifiedBy(item, qualifiers));
    const near = within ? all.filter((item) => lineageOf(item).includes(within)) : [];
    const [item, other] = near.length > 0 ? near : all;
    if (item && !other) return lineageOf(item).some(({ isFaulty }) => isFaulty) ? abandon() : item;
    const written = name.map(({ text }) => text).join(' OF ');
    if (this.blamed.has(written) || name.some(({ text }) => this.blamed.has(text))) abandon();
    this.blamed.add(written);
    if (item)
      fail(
        first,
        `${written} is defined on line ${item.at.line} and on line ${other!.at.line}; say which is meant with OF`,
      );
    const isDifference = this.byName.has(/^(.+)-\d+$/.exec(written)?.[1] ?? '?');
    const hint = isDifference ? '; a minus sign needs a blank on each side' : '';
    fail(first, absenceOf(first.text) ?? `${written} is not defined in the DATA DIVISION${hint}`);
  }
}
