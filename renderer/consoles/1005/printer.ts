// The printer at the processor's left: a spinning type drum and a ribbon as wide as the page.
import { svg } from 'lit';
import { range } from '../../component.ts';
import type { PrinterDesign } from '../../peripherals/line-printer.ts';
import { BAY, HAMMERS, MIDDLE, PAPER, PAPER_TOP, paperRack } from '../../peripherals/paper-path.ts';
import { boxOf, type Span, span } from '../../room/perspective.ts';
import {
  type Drawing,
  inset,
  kept,
  legend,
  onFace,
  recess,
  screw,
  slab,
  surface,
  wheel,
} from '../../room/shapes.ts';
import { arch, shell, trim } from '../../room/shells.ts';
import { DESK, grille } from './livery.ts';

const FRONT = 3;
const HOOD = { x: span(6, 42), height: span(DESK, 44.4), depth: span(FRONT, 22) };
const WINDOW = { x: span(12.4, 35.6), height: span(35.4, 43.4) };
const DRUM = { x: span(16.9, 31.1), height: span(35.9, 38.1) };
const DRUM_TYPE = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const OPENING = span(6.4, 29.8);
/** Listings spell these three as text decks do; the drum has the real ones. */
const TRUE_GLYPHS: Readonly<Record<string, string>> = { '^': 'Δ', '~': '≠', '{': '¤' };

/** At work the type is a blur, which is also far cheaper to draw. */
function drum(turn: number, isAtWork: boolean): Drawing {
  const row = (index: number): Drawing => {
    const character = DRUM_TYPE[(Math.floor(turn) + index) % DRUM_TYPE.length]!;
    const height =
      (DRUM.height[0] + DRUM.height[1]) / 2 + Math.sin((index - 3 - (turn % 1)) * 0.36) * 1.02;
    if (isAtWork)
      return svg`<path d="M${MIDDLE - 6.9} ${-height - 0.08}h13.8" stroke="#2a2b30" stroke-width="0.2" stroke-dasharray="0.09 0.0545" opacity="0.5"></path>`;
    return legend(character.repeat(96), MIDDLE, height, 0.24, '#2a2b30', 'type');
  };
  return [
    slab(DRUM.x, DRUM.height, 'steel', 0.1),
    range(7).map(row),
    slab(DRUM.x, DRUM.height, 'crown'),
  ];
}

function ribbonAndGlass(): Drawing {
  const glass: Span = [WINDOW.height[0], 42.6];
  return [
    slab([16.3, 31.7], [38, 38.85], 'roller', 0.3),
    [15.9, 32.1].map((x) => [
      slab([x - 0.9, x + 0.9], [WINDOW.height[0], 39.2], 'casting', 0.3),
      screw(x, 38.4, 0.2),
      screw(x, 36.2, 0.2),
    ]),
    slab(WINDOW.x, glass, 'glass', 0.8),
    slab(WINDOW.x, [glass[1] - 0.07, glass[1]], '#8fc4b4', 0, 0.7),
  ];
}

export const PRINTER_1005: PrinterDesign = {
  body: boxOf(HOOD.x, [0, 47], [0, 26]),
  headDepth: FRONT,
  paperFrom: WINDOW.height[0] + 1,
  bay: OPENING,
  isDrum: true,
  closeUp: (stand) => stand.cover([10, 38], [34.4, PAPER_TOP + 0.6], [FRONT, FRONT]),
  // The odd columns fire first, then the even ones.
  isStruck: (_, column, phase) => phase > (column % 2 === 0 ? 0.25 : 0.7),
  asPrinted: (text) => text.replace(/[\^~{]/g, (glyph) => TRUE_GLYPHS[glyph]!),
  draw(stand) {
    const hood = [
      (['lagoon', 'stipple', 'sheen'] as const).map((fill) =>
        arch(inset(HOOD.x, 0.6), [DESK + 0.6, 43.8], 4.9, fill),
      ),
      slab(inset(WINDOW.x, -0.35), inset(WINDOW.height, -0.35), 'steel', 1),
      slab(WINDOW.x, WINDOW.height, 'lit-cavity', 0.8),
      [HAMMERS + 1.5, HAMMERS + 2.7].map((height) =>
        slab(WINDOW.x, [height - 0.16, height + 0.16], 'steel'),
      ),
      grille([7.6, 11.3], 35.3, 7),
      grille([36.7, 40.4], 35.3, 7),
      trim(HOOD.x, DESK, 0.45),
      paperRack(44.2),
    ];
    return [
      onFace(stand, 0, recess(BAY.x, OPENING)),
      surface(stand.level([6, 44], DESK, [FRONT - 1.6, 23]), '#000', 0.3),
      shell(stand, HOOD, 5.5, 'cream'),
      surface(
        stand.level([PAPER[0] + 1, PAPER[1] + 3.5], HOOD.height[1], [FRONT, FRONT + 9]),
        '#000',
        0.14,
      ),
      onFace(stand, FRONT, hood),
    ];
  },
  drawType: ({ line, cycles, phase }) => [
    drum((cycles + (phase ?? 1)) * 7.3, phase !== null),
    [13.8, 34.2].map((x) => [
      wheel(x, 37, 1.05, cycles * 47, 'brass'),
      wheel(x, HAMMERS + 2.1, 0.85, line * 21),
    ]),
    kept([], ribbonAndGlass),
  ],
};
