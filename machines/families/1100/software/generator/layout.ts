// Makes a relocatable element of a procedure's instructions.
import type { Label, Procedure } from '../../../../languages/intermediate/form.ts';
import { asFieldata, wordsOfText } from '../../processor/fieldata.ts';
import { FIRST_REGISTER, type Repertoire } from '../../processor/repertoire.ts';
import {
  HALF_BITS,
  HALF_MASK,
  IMMEDIATE,
  INCREMENT_BIT,
  INDIRECT_BIT,
  wordOf,
} from '../../processor/word.ts';
import type { Element, PlacedWord, Relocation } from '../linker/element.ts';
import { DESCRIPTOR_MARK, NAME_OFFSET, NAME_WORDS } from '../walk-back.ts';
import type { Instruction, Word } from './code.ts';
import { finished } from './finishing.ts';
import { Generator, type GeneratorOptions } from './generator.ts';
import type { Displacement } from './loops.ts';
import { CODE_COUNTER, placeIn, Storage } from './storage.ts';

const U_BITS = 16;
/** A line's number has half a word, and must not look like the descriptor's mark. */
const LAST_LINE = 0o377777;

export interface LayoutOptions extends GeneratorOptions {
  readonly repertoire: Repertoire;
  /** Off for the library. */
  readonly listsLines: boolean;
}

export interface Generated {
  readonly procedure: Procedure;
  readonly element: Element;
  /** By their offsets. */
  readonly code: readonly (Instruction | Word)[];
  readonly labels: ReadonlyMap<Label, number>;
  readonly storage: Storage;
  readonly displacements: readonly Displacement[];
}

type Contents = Omit<PlacedWord, 'offset'>;

function plain(bits: number): Contents {
  return { bits, relocations: [] };
}

function upperHalfOf({ mnemonic, a, operand }: Instruction, repertoire: Repertoire): number {
  const instruction = repertoire.named(mnemonic)!;
  // JGD names any register, by j and a together.
  const j = instruction.j ?? (instruction.aField === 'G' ? 0 : (operand.j ?? 0));
  const field = instruction.a ?? a - FIRST_REGISTER[instruction.aField];
  return (instruction.f << 12) | (j << 8) | (field << 4) | (operand.x ?? 0);
}

function contentsOf(item: Instruction | Word, storage: Storage, repertoire: Repertoire): Contents {
  const { base, offset, x, j = 0, isIndirect, isStepped } = item.operand;
  const upper =
    item.kind === 'word' ? Math.min(item.upper, LAST_LINE) : upperHalfOf(item, repertoire);
  const flags = (isIndirect ? INDIRECT_BIT : 0) | (isStepped ? INCREMENT_BIT : 0);
  if (!base) return plain(wordOf(upper, flags | (offset < 0 ? HALF_MASK + offset : offset)));
  const width = j >= IMMEDIATE && !x ? HALF_BITS : U_BITS;
  return {
    bits: wordOf(upper, flags),
    relocations: [{ lowest: 0, width, ...storage.placeOf(base, offset) }],
  };
}

/** walk-back.ts has its form. */
function descriptorOf(
  generator: Generator,
  code: Generated['code'],
  storage: Storage,
  listsLines: boolean,
): Contents[] {
  const { name, isMain } = generator.procedure;
  const half = (lowest: number, place: ReturnType<typeof placeIn>): Relocation => ({
    lowest,
    width: HALF_BITS,
    ...place,
  });
  const returnCell = isMain ? [] : [half(0, storage.placeOf(generator.calls.returnCell))];
  const lines = code.flatMap(({ line }, offset): Contents[] =>
    listsLines && line !== code[offset - 1]?.line
      ? [
          {
            bits: wordOf(Math.min(line, LAST_LINE), 0),
            relocations: [half(0, placeIn(CODE_COUNTER, offset))],
          },
        ]
      : [],
  );
  return [
    plain(DESCRIPTOR_MARK),
    { bits: 0, relocations: [half(HALF_BITS, placeIn(CODE_COUNTER, 0)), ...returnCell] },
    ...wordsOfText(asFieldata(name || 'MAIN').padEnd(6 * NAME_WORDS))
      .slice(0, NAME_WORDS)
      .map(plain),
    plain(0),
    ...lines,
    plain(0),
  ];
}

/** Throws SourceError if a constant or a block does not fit the machine. */
export function layOut(
  generator: Generator,
  { repertoire, listsLines, isOptimised }: LayoutOptions,
): Generated {
  const { procedure, calls, borrowed, facts, loops } = generator;
  const entered = [...calls.entries.values(), ...facts.exposed, ...labelsInFirstValues(generator)];
  const code: (Instruction | Word)[] = [];
  const labels = new Map<Label, number>();
  for (const item of finished(generator.code.items, borrowed, entered, isOptimised))
    if (item.kind === 'label') labels.set(item, code.length);
    else code.push(item);
  labels.set(calls.name, code.length + NAME_OFFSET);
  const storage = new Storage(labels);
  for (const block of procedure.blocks) storage.placeOf(block);
  const words = [
    ...code.map((item) => contentsOf(item, storage, repertoire)),
    ...(code.length > 0 ? descriptorOf(generator, code, storage, listsLines) : []),
  ].map((contents, offset) => ({ offset, ...contents }));
  const element: Element = {
    sections: [
      {
        counter: CODE_COUNTER,
        group: 'bank 1',
        commonName: '',
        first: 0,
        end: words.length,
        words,
      },
      ...storage.sections(),
    ],
    definitions: [...calls.entries].map(([name, label]) => ({ name, ...storage.placeOf(label) })),
    start: procedure.isMain ? placeIn(CODE_COUNTER, 0) : undefined,
  };
  return { procedure, element, code, labels, storage, displacements: loops.displacements };
}

function labelsInFirstValues({ procedure, facts }: Generator): unknown[] {
  const blocks = [...procedure.blocks, ...facts.exposed].filter((each) => each.kind === 'block');
  return blocks.flatMap(({ initial }) =>
    initial.flatMap((each) =>
      'value' in each && each.value.kind === 'address' ? [each.value.of] : [],
    ),
  );
}
