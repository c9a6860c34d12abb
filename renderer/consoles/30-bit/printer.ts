// The High-Speed Printer: 128 type wheels on one shaft, with the hammers behind the paper.
import { range } from '../../component.ts';
import type { PrinterDesign } from '../../peripherals/line-printer.ts';
import {
  BAY,
  HAMMERS,
  MIDDLE,
  PAPER,
  PAPER_TOP,
  PRINTER_WIDTH,
} from '../../peripherals/paper-path.ts';
import { boxOf, type Span, span } from '../../room/perspective.ts';
import {
  block,
  cabinet,
  disc,
  door,
  type Drawing,
  glazing,
  kept,
  louvres,
  onFace,
  recess,
  screw,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { trim } from '../../room/shells.ts';
import { badge, grip, moved } from './livery.ts';

const DECK = 34;
const DEPTH = 24;
const HEAD_DEPTH = 4;
const TOWERS: readonly Span[] = [
  [3, 12.4],
  [35.6, 45],
];
const TOWER_TOP = 48;
const WHEELS = { x: span(MIDDLE - 6.7, MIDDLE + 6.1), height: span(35.6, HAMMERS - 0.75) };

function typeWheels(): Drawing {
  const { x, height } = WHEELS;
  const seams = range(129).map(
    (each) => `M${(x[0] + each * 0.1).toFixed(1)} ${-height[0]}V${-height[1]}`,
  );
  const type = range(7).map(
    (row) =>
      `M${x[0]} ${-(height[0] + height[1]) / 2 - 1.42 * Math.sin(row * 0.42 - 1.26)}H${x[1]}`,
  );
  return [
    slab(x, height, 'steel'),
    stroke(type.join(''), '#1b1a20', 0.13, 0.55),
    stroke(seams.join(''), '#1b1a20', 0.025, 0.6),
    x.map((at) => slab([at - 0.5, at + 0.5], [height[0] - 0.2, height[1] + 0.1], 'brass', 0.15)),
    slab([PAPER[0] - 1, PAPER[1] + 1], [height[1] - 0.1, height[1] + 0.35], '#17151f'),
  ];
}

/** A spoked flange, with the inked ribbon wound behind it. */
function ribbonSpool(): Drawing {
  const spoke = (index: number): string => {
    const angle = 0.3 + (index * Math.PI) / 3;
    return `M0 0L${(2.6 * Math.sin(angle)).toFixed(2)} ${(2.6 * Math.cos(angle)).toFixed(2)}`;
  };
  return [
    disc(0.15, -0.25, 3, '#000', 0.45),
    disc(0, 0, 2.85, 'steel'),
    disc(0, 0, 2.55, '#4a4654'),
    disc(0, 0, 2.1, '#1a1330'),
    stroke(range(6).map(spoke).join(''), '#aab0b8', 0.26),
    disc(0, 0, 0.8, 'hub'),
    disc(0, 0, 0.3, 'brass'),
  ];
}

export const HIGH_SPEED_PRINTER: PrinterDesign = {
  body: boxOf([0, PRINTER_WIDTH], [0, 47], [0, DEPTH]),
  headDepth: HEAD_DEPTH,
  paperFrom: WHEELS.height[1],
  isDrum: true,
  lacksPaperLoop: true,
  closeUp: (stand) => stand.cover([10, 38], [35, PAPER_TOP + 0.6], [HEAD_DEPTH, HEAD_DEPTH]),
  draw(stand) {
    const lowerDoor = (x: Span, handleAt: number): Drawing => [
      door(x, [3, 28.4], 'accent'),
      louvres([x[0] + 2.4, x[1] - 2.4], 5.5, 6),
      grip(handleAt, [19, 25], 0.5),
    ];
    const tower = (x: Span): Drawing => [
      block(stand, { x, height: [DECK, TOWER_TOP], depth: [HEAD_DEPTH - 1, DEPTH - 3] }, 'enamel'),
      onFace(
        stand,
        HEAD_DEPTH - 1,
        door(x, [DECK, TOWER_TOP]),
        recess([x[0] + 1.2, x[1] - 1.2], [39.6, 46.6], 'lit-cavity'),
        moved(x[0] + 4.7, 43.1, ribbonSpool()),
        glazing([x[0] + 1.2, x[1] - 1.2], [39.6, 46.6]),
        louvres([x[0] + 1.6, x[1] - 1.6], 35.4, 4),
      ),
    ];
    const [far, near] = stand.x < 0 ? TOWERS : TOWERS.toReversed();
    return [
      cabinet(stand, PRINTER_WIDTH, DECK, DEPTH),
      onFace(
        stand,
        0,
        lowerDoor([0, 14.6], 13.1),
        lowerDoor([33.4, PRINTER_WIDTH], 34.9),
        door([0, PRINTER_WIDTH], [28.4, 32.5]),
        trim([0, PRINTER_WIDTH], 28.2),
        badge([13.5, 34.5], 29.6, 'PRINTER'),
        recess(BAY.x, BAY.height),
      ),
      tower(far!),
      onFace(
        stand,
        HEAD_DEPTH,
        slab([12.4, 35.6], [DECK, 45.6], 'casting'),
        slab([12.4, 35.6], [40, 45.6], 'shade-down'),
        slab([12.4, 35.6], [36.8, 37.4], 'steel'),
        [HAMMERS + 1.5, HAMMERS + 2.7].map((height) =>
          slab([12.4, 35.6], [height - 0.16, height + 0.16], 'steel'),
        ),
        [13.8, 34.2].flatMap((x) => [35, 44.4].map((height) => screw(x, height, 0.2))),
        [PAPER[0] - 0.8, PAPER[1] + 0.8].map((x) =>
          slab([x - 0.2, x + 0.2], [45, PAPER_TOP], 'steel-rod', 0.2),
        ),
        slab([PAPER[0] - 1, PAPER[1] + 1], [PAPER_TOP - 1.1, PAPER_TOP - 0.2], 'roller', 0.4),
      ),
      tower(near!),
    ];
  },
  drawType: () => kept([], typeWheels),
};
