// Makes a relocatable element of a procedure's instructions, and those of any within it.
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
import {
  DESCRIPTOR_MARK,
  FRAME_MADE,
  IN_FRAME,
  LINES_OFFSET,
  NAME_OFFSET,
  NAME_WORDS,
} from '../walk-back.ts';
import type { Instruction, Word } from './code.ts';
import { finished } from './finishing.ts';
import type { Generator, GeneratorOptions } from './generator.ts';
import type { Displacement } from './loops.ts';
import { CODE_COUNTER, placeIn, Storage } from './storage.ts';

const U_BITS = 16;
/** START$ and FRAME$, which a main procedure calls before it makes its frame. */
const MAIN_HELPERS = 2;
/** A line's number has half a word, and must not look like the descriptor's mark. */
const LAST_LINE = 0o377777;

export interface LayoutOptions extends GeneratorOptions {
  readonly repertoire: Repertoire;
  /** Off for the library. */
  readonly listsLines: boolean;
}

/** One procedure's share of an element. */
export interface Piece {
  readonly procedure: Procedure;
  /** The offset of its first word. */
  readonly origin: number;
  readonly code: readonly (Instruction | Word)[];
  /** The debugger leaves out so many words: those before the procedure has its frame, or all. */
  readonly unseen: number;
  readonly displacements: readonly Displacement[];
}

export interface Generated {
  readonly element: Element;
  /** The outermost first. */
  readonly pieces: readonly Piece[];
  readonly labels: ReadonlyMap<Label, number>;
  readonly storage: Storage;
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

/** The words that begin a statement, by their offsets. */
function statementsOf(
  { code, procedure }: Pick<Piece, 'code' | 'procedure'>,
  listsLines: boolean,
): [number, Instruction | Word][] {
  return [...code.entries()].filter(
    ([offset, { line }]) => listsLines && !procedure.isHidden && line !== code[offset - 1]?.line,
  );
}

/** walk-back.ts has its form. */
function descriptorOf(
  generator: Generator,
  piece: Piece,
  storage: Storage,
  listsLines: boolean,
): Contents[] {
  const { origin } = piece;
  const { name, isMain, frame } = generator.procedure;
  const half = (lowest: number, place: ReturnType<typeof placeIn>): Relocation => ({
    lowest,
    width: HALF_BITS,
    ...place,
  });
  const returnCell = isMain || frame ? [] : [half(0, storage.placeOf(generator.calls.returnCell))];
  const lines = statementsOf(piece, listsLines).map(([offset, { line }]) => ({
    bits: wordOf(Math.min(line, LAST_LINE), 0),
    relocations: [half(0, placeIn(CODE_COUNTER, origin + offset))],
  }));
  return [
    plain(DESCRIPTOR_MARK),
    {
      bits: frame && !isMain ? IN_FRAME : 0,
      relocations: [half(HALF_BITS, placeIn(CODE_COUNTER, origin)), ...returnCell],
    },
    ...wordsOfText(asFieldata(name || 'MAIN').padEnd(6 * NAME_WORDS))
      .slice(0, NAME_WORDS)
      .map(plain),
    plain(0),
    ...lines,
    plain(0),
  ];
}

/** Gives each procedure and label its offset. */
function piecesOf(
  generators: readonly Generator[],
  labels: Map<Label, number>,
  { listsLines, isOptimised }: LayoutOptions,
): Piece[] {
  const entered = new Set(
    generators.flatMap((each) => [
      ...each.calls.entries.values(),
      ...each.facts.exposed,
      ...labelsInFirstValues(each),
    ]),
  );
  let next = 0;
  return generators.map(({ procedure, calls, borrowed, loops, code: { items } }) => {
    const origin = next;
    const code: (Instruction | Word)[] = [];
    for (const item of finished(items, borrowed, entered, isOptimised))
      if (item.kind === 'label') labels.set(item, origin + code.length);
      else code.push(item);
    labels.set(calls.name, origin + code.length + NAME_OFFSET);
    next += code.length + LINES_OFFSET + statementsOf({ code, procedure }, listsLines).length + 1;
    const opening = procedure.frame ? FRAME_MADE + (procedure.isMain ? MAIN_HELPERS : 0) : 0;
    const unseen = procedure.isHidden ? code.length : opening;
    return { procedure, origin, code, unseen, displacements: loops.displacements };
  });
}

/** The outermost comes first. Throws SourceError if a constant or a block does not fit. */
export function layOut(generators: readonly Generator[], options: LayoutOptions): Generated {
  const { procedure, calls } = generators[0]!;
  const labels = new Map<Label, number>();
  const pieces = piecesOf(generators, labels, options);
  const storage = new Storage(labels);
  for (const block of procedure.blocks) storage.placeOf(block);
  const words = pieces
    .flatMap((piece, index) => [
      ...piece.code.map((item) => contentsOf(item, storage, options.repertoire)),
      ...(piece.code.length > 0
        ? descriptorOf(generators[index]!, piece, storage, options.listsLines)
        : []),
    ])
    .map((contents, offset) => ({ offset, ...contents }));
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
  return { element, pieces, labels, storage };
}

function labelsInFirstValues({ procedure, facts }: Generator): unknown[] {
  const blocks = [...procedure.blocks, ...facts.exposed].filter((each) => each.kind === 'block');
  return blocks.flatMap(({ initial }) =>
    initial.flatMap((each) =>
      'value' in each && each.value.kind === 'address' ? [each.value.of] : [],
    ),
  );
}
