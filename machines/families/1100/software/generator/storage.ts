// Gives each block of a procedure its place, and its first values.
import { SourceError } from '../../../../languages/diagnostics.ts';
import {
  type Address,
  type Block,
  CHARACTERS_IN_A_WORD,
  type Initial,
} from '../../../../languages/intermediate/form.ts';
import { asFieldata, SIX_BIT } from '../../processor/fieldata.ts';
import { bitsOf, HALF_BITS, U_MASK } from '../../processor/word.ts';
import type { Address as Place, PlacedWord, Section } from '../linker/element.ts';
import { wordsOfConstant } from './constants.ts';

export const DATA_COUNTER = 0;
export const CODE_COUNTER = 1;
/** On object cards this number stands for an external name. */
const NO_COUNTER = 0o77;

interface Area {
  readonly counter: number;
  readonly commonName: string | undefined;
  end: number;
  readonly words: Map<number, PlacedWord>;
}

export function placeIn(counter: number, addend: number): Place {
  return { addend, terms: [{ base: counter, sign: 1 }] };
}

export class Storage {
  private readonly own: Area = {
    counter: DATA_COUNTER,
    commonName: undefined,
    end: 0,
    words: new Map(),
  };
  private readonly commons = new Map<string, Area>();
  private readonly places = new Map<Block, [Area, number]>();

  /** `labels` has their offsets in the code. */
  constructor(private readonly labels: ReadonlyMap<unknown, number>) {}

  get blocks(): Block[] {
    return [...this.places.keys()];
  }

  placeOf(base: Address['of'], offset = 0): Place {
    if (base.kind === 'external') return { addend: offset, terms: [{ base: base.name, sign: 1 }] };
    if (base.kind === 'label') return placeIn(CODE_COUNTER, (this.labels.get(base) ?? 0) + offset);
    const [{ counter }, first] = this.places.get(base) ?? this.allot(base);
    return placeIn(counter, first + offset);
  }

  sections(): Section[] {
    // A first value may be the address of a block that is met only then, and joins this list.
    for (const [block, [area, first]] of this.places)
      for (const initial of block.initial) this.fill(area, first, block, initial);
    return [this.own, ...this.commons.values()].map(({ counter, commonName, end, words }) => ({
      counter,
      group: commonName === undefined ? 'bank 2' : 'common',
      commonName: commonName ?? '',
      first: 0,
      end,
      // The loader clears what is not loaded.
      words: [...words.values()].filter(
        ({ bits, relocations }) => bits > 0 || relocations.length > 0,
      ),
    }));
  }

  private allot(block: Block): [Area, number] {
    if (block.words > U_MASK) {
      const what = block.isCommon ? `common block /${block.name}/` : block.name || 'an item';
      const sizes = `${block.words} words, and a whole program can have only ${U_MASK + 1}`;
      throw new SourceError(
        1,
        `${what} is too large for storage: it needs ${sizes}`,
        'E',
        block.line,
      );
    }
    const area = block.isCommon ? this.common(block.name) : this.own;
    const place: [Area, number] = [area, block.isCommon ? 0 : area.end];
    area.end = Math.max(area.end, place[1] + block.words);
    this.places.set(block, place);
    return place;
  }

  private common(name: string): Area {
    const number = CODE_COUNTER + 1 + this.commons.size;
    const counter = number < NO_COUNTER ? number : number + 1;
    if (!this.commons.has(name))
      this.commons.set(name, { counter, commonName: name, end: 0, words: new Map() });
    return this.commons.get(name)!;
  }

  private fill({ words }: Area, first: number, block: Block, initial: Initial): void {
    if ('text' in initial) return fillWithText(words, first, initial.character, initial.text);
    const { value, count } = initial;
    const contents =
      value.kind === 'address'
        ? [
            {
              bits: 0,
              relocations: [
                { lowest: 0, width: HALF_BITS, ...this.placeOf(value.of, value.offset) },
              ],
            },
          ]
        : wordsOfConstant(value).map((bits) => ({ bits, relocations: [] }));
    const length = Math.min(count * contents.length, block.words - initial.offset);
    for (let index = 0; index < length; index++) {
      const offset = first + initial.offset + index;
      words.set(offset, { offset, ...contents[index % contents.length]! });
    }
  }
}

function fillWithText(words: Area['words'], first: number, character: number, text: string): void {
  [...asFieldata(text)].forEach((letter, index) => {
    const offset = first + Math.floor((character + index) / CHARACTERS_IN_A_WORD);
    const lowest = 30 - 6 * ((character + index) % CHARACTERS_IN_A_WORD);
    const before = words.get(offset)?.bits ?? 0;
    const bits = before + (SIX_BIT.codeOf(letter) - bitsOf(before, lowest, 6)) * 2 ** lowest;
    words.set(offset, { offset, bits, relocations: [] });
  });
}
