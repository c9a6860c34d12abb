// Lays out COMMON and EQUIVALENCE. Places and sizes are counted in characters, six to a word.
import { addressOf, block, integer, numberOf } from '../intermediate/build.ts';
import { type Block, CHARACTERS_IN_A_WORD } from '../intermediate/form.ts';
import { pieceAt, wordsFor } from './characters.ts';
import { constantInteger } from './expressions.ts';
import { abandon, fail, type Spot } from '../faults.ts';
import type { Entity } from './scope.ts';
import type { Reference } from './tree.ts';
import type { Unit } from './unit.ts';
import { elementSize, MOST_WORDS, sizeOf } from './variables.ts';

/** Variables whose places are fixed in relation to each other. */
interface Area {
  readonly at: Spot;
  readonly common?: string;
  readonly places: Map<Entity, number>;
}

export function commonBlock(name: string, words: number, line: number): Block {
  return { ...block(name, words, line), isCommon: true };
}

/** FORTRAN 66 lets one subscript count through an array of any shape here. */
function offsetOf(unit: Unit, reference: Reference, entity: Entity): number {
  const { name, list = [], range } = reference;
  const { bounds = [] } = entity;
  if (list.length > bounds.length || (list.length > 1 && list.length < bounds.length))
    unit.scope.blame(reference, `these subscripts do not match the dimensions of ${name}`);
  const elements = list.reduce((total, node, index) => {
    const { lower, stride } = bounds[index]!;
    const subscript = constantInteger(unit, node, 'a subscript in EQUIVALENCE');
    return total + (subscript - numberOf(lower)!) * numberOf(stride)!;
  }, 0);
  const first = range?.[0] ? constantInteger(unit, range[0], 'a substring in EQUIVALENCE') : 1;
  return elements * elementSize(unit, entity) + first - 1;
}

class Layout {
  readonly areas = new Map<Entity, Area>();

  constructor(readonly unit: Unit) {}

  #isText(entity: Entity): boolean {
    return this.unit.scope.typeOf(entity).type === 'character';
  }

  addCommon(common: string, at: Spot, members: readonly Entity[]): void {
    const area: Area = { at, common, places: new Map() };
    let next = 0;
    for (const member of members)
      this.unit.faults.guard(() => {
        const place = this.#isText(member) ? next : wordsFor(next) * CHARACTERS_IN_A_WORD;
        next = place + sizeOf(this.unit, member);
        area.places.set(member, place);
        this.areas.set(member, area);
      });
  }

  #locate(reference: Reference): [Area, number] {
    const { scope } = this.unit;
    const entity = scope.entity(reference);
    if (scope.isDoubtful(entity.name) || entity.parameter) abandon();
    sizeOf(this.unit, entity);
    const area = this.areas.get(entity) ?? { at: reference.at, places: new Map([[entity, 0]]) };
    this.areas.set(entity, area);
    return [area, area.places.get(entity)! + offsetOf(this.unit, reference, entity)];
  }

  equate(first: Reference, second: Reference): void {
    const [[one, here], [other, there]] = [this.#locate(first), this.#locate(second)];
    const names = `${first.name} and ${second.name}`;
    if (one === other) {
      if (here !== there) fail(second.at, `${names} have been put in different places already`);
    } else if (one.common !== undefined && other.common !== undefined)
      fail(second.at, `${names} are in different COMMON blocks, and cannot share storage`);
    else if (weightOf(one) >= weightOf(other)) this.#move(other, one, here - there, second.at);
    else this.#move(one, other, there - here, second.at);
  }

  #move(from: Area, to: Area, distance: number, at: Spot): void {
    for (const [entity, place] of from.places) {
      if (to.common !== undefined && place + distance < 0)
        fail(at, `this would put the start of ${entity.name} before the start of its COMMON block`);
      to.places.set(entity, place + distance);
      this.areas.set(entity, to);
    }
  }

  allocate({ at, common, places }: Area): void {
    const members = [...places];
    const lowest = members.reduce((least, [, place]) => Math.min(least, place), Infinity);
    const [, aligned = lowest] = members.find(([entity]) => !this.#isText(entity)) ?? [];
    const start =
      common === undefined ? aligned - wordsFor(aligned - lowest) * CHARACTERS_IN_A_WORD : 0;
    const ends = members.map(([entity, place]) => place + sizeOf(this.unit, entity));
    const words = wordsFor(ends.reduce((most, end) => Math.max(most, end)) - start);
    if (words > MOST_WORDS) fail(at, 'these variables are larger than the whole of storage');
    const storage =
      common === undefined
        ? block(members[0]![0].name, words, at.line)
        : commonBlock(common, words, at.line);
    if (storage.isCommon) this.unit.blocks.push(storage);
    for (const [entity, place] of members) this.#settle(entity, storage, place - start, at);
  }

  #settle(entity: Entity, storage: Block, place: number, at: Spot): void {
    if (this.#isText(entity)) {
      const length = elementSize(this.unit, entity);
      entity.piece = { ...pieceAt(addressOf(storage), length), offset: integer(place) };
    } else if (place % CHARACTERS_IN_A_WORD === 0)
      entity.address = addressOf(storage, place / CHARACTERS_IN_A_WORD);
    else fail(at, `EQUIVALENCE puts ${entity.name} in the middle of a word`);
  }
}

/** The lighter area moves into the heavier, and a common block never moves. */
function weightOf({ common, places }: Area): number {
  return common === undefined ? places.size : Infinity;
}

export function layOutStorage(unit: Unit): void {
  const layout = new Layout(unit);
  for (const [name, { at, members }] of unit.commons) layout.addCommon(name, at, members);
  for (const [first, ...others] of unit.equivalences)
    for (const other of others) unit.faults.guard(() => layout.equate(first!, other));
  for (const area of new Set(layout.areas.values())) unit.faults.guard(() => layout.allocate(area));
}
