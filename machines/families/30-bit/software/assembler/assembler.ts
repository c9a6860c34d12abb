// SPURT and CS-1, as far as surviving programs show them.
import { type Assembly, errorsOf } from '../../../../core/assembly.ts';
import { errorAt } from '../../../../languages/diagnostics.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import type { WithOtherMedia } from '../../../../languages/assembly/other-media.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { spurtLines } from '../../../../media/cards/spurt-text.ts';
import type { Design } from '../../processor/designs.ts';
import { bioctalTape } from '../object/bioctal.ts';
import { objectCards, objectReel } from '../object/records.ts';
import { octal } from '../../../../basics/words.ts';
import { listingOf } from './listing.ts';
import { Pass } from './pass.ts';
import { OWN_PREFIX } from './typing.ts';

export const USUAL_ORIGIN = 0o1000;

type Area = readonly [first: number, last: number, use: string];

/** Where a program cannot be loaded, or would not stay as it was. */
function reservedAreas({ isMilitary, clockWord }: Design): Area[] {
  const areas: Area[] = [
    [0o100, 0o177, 'the control words and the loader'],
    [0o377, 0o477, 'the loader'],
  ];
  const own: Area = isMilitary
    ? [0o537, 0o577, 'the wired bootstrap']
    : [clockWord, clockWord, 'the clock'];
  return [own, ...areas];
}

/** Gives each word by its address, and warns of those that will not stay there. */
function imageOf(pass: Pass): Map<number, number> {
  const image = new Map<number, number>();
  const areas = new Set(reservedAreas(pass.design));
  for (const { line, address, words } of pass.items) {
    const warn = (message: string): void => pass.report('warning', { line }, 1, message);
    const taken = words.findIndex((_, offset) => image.has(address + offset));
    if (taken >= 0)
      warn(`address ${octal(address + taken, 5)} already has a word, which is replaced`);
    words.forEach((word, offset) => image.set(address + offset, word));
    for (const area of areas) {
      const [first, last, use] = area;
      if (address > last || address + words.length <= first) continue;
      warn(`address ${octal(Math.max(first, address), 5)} belongs to ${use}`);
      areas.delete(area);
    }
  }
  return image;
}

/** SPURT began at 0. A program that is too long to lie there is moved clear of the fixed addresses. */
function placed(design: Design, lines: readonly string[]): Pass {
  const pass = new Pass(design, lines);
  const room = design.isMilitary ? 0o100 : design.faultEntrance;
  const isOverFixedWords = ({ address, length }: Pass['items'][number]): boolean =>
    address <= room && address + length > room;
  if (!pass.usesDefaultOrigin || !pass.items.some(isOverFixedWords)) return pass;
  const moved = new Pass(design, lines, USUAL_ORIGIN);
  const message = `with no origin the program would lie over the fixed addresses, so it is put at ${octal(USUAL_ORIGIN, 5)}`;
  moved.report('warning', { line: moved.items[0]!.line }, 1, message);
  return moved;
}

const ASM_494 = /\s(?:[LS][AQB]|AN?|J|LBPJB\d|SLJ|T[AQ]|EQU|RES)(?:,[A-Z]+)? +[\w$+-]/;

/** One line in five is enough, since such programs are largely calls of their own procedures. */
function isFor494(lines: readonly string[], pass: Pass): boolean {
  const statements = lines.filter((line) => !/^\s*(\.|$)/.test(line));
  const faulty = new Set(errorsOf(pass).map(({ line }) => line));
  const found = lines.filter((line, index) => faulty.has(index + 1) && ASM_494.test(line)).length;
  return found > 1 && 5 * found >= statements.length;
}

export function assemble(design: Design, source: readonly Card[]): Assembly & WithOtherMedia {
  const text = spurtLines(source);
  const pass = placed(design, text);
  const image = imageOf(pass);
  const { start = 0, items } = pass;
  if (pass.diagnostics.every(({ severity }) => severity === 'warning') && !image.has(start)) {
    const message =
      image.size === 0
        ? 'there are no words to load'
        : `the program has no word at its start, ${octal(start, 5)}`;
    pass.report('error', { line: Math.max(1, image.size === 0 ? 1 : text.length) }, 1, message);
  }
  const diagnostics = isFor494(text, pass)
    ? [
        errorAt(
          1,
          1,
          "this is the 494's assembler language, with blanks between its fields; only SPURT and CS-1 are taken",
        ),
      ]
    : pass.diagnostics.toSorted((one, other) => one.line - other.line);
  const symbols = new Map(
    [...pass.symbols.values()].filter(([name]) => !name.startsWith(OWN_PREFIX)),
  );
  const lines = items.flatMap(({ line, address, words, isAppended }) =>
    isAppended ? [] : words.map((_, offset): [number, number] => [address + offset, line]),
  );
  const program = { image, start };
  const tape = bioctalTape(program);
  return {
    diagnostics,
    listing: paginate(listingOf(text, items, diagnostics, symbols)),
    object: objectCards(program),
    ...(design.isMilitary && { tape }),
    otherMedia: { 'paper-tape': () => tape, reel: () => objectReel(program) },
    symbols,
    lines: new Map(lines),
  };
}
