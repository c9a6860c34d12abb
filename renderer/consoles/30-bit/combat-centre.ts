// An imagined combat information centre: blue lamps, and edge-lit boards marked in grease pencil.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { palette } from '../../room/paints.ts';
import { ORIGIN, pointsOf, project, type Span } from '../../room/perspective.ts';
import { glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import {
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { circleAt, hose, type Livery, moved } from './livery.ts';

const OVERHEAD = 116;
const ETCHING = '#8fd4ff';
const PENCILS = ['#ffd24a', '#ff7a55', '#9dffb0'] as const;

const SCENERY = palette({
  bulkhead: 'down 0 #0a1020, .3 #1a2c4d, .7 #142240, 1 #0a1020',
  blueLight: 'round 0 #5aa8ff .55, .5 #3a7aff .16, 1 #3a7aff 0',
  perspex: 'slant 0 #10314d, .5 #081a2e, 1 #0c2740',
  radarTube: 'round 0 #6a4410, .8 #33200a, 1 #170e05',
});

export const COMBAT_PAINTS: Livery = {
  cover: ['#93a7bb', '#6c8097', '#38475c'],
  edging: ['#35425a', '#1d2637', '#0d121c'],
  accent: ['#5b7ba3', '#3b5679', '#1c2b45'],
  scenery: SCENERY,
};

/** Light runs through the sheet and comes out wherever it is marked. */
function lit(path: string, colour: string, width: number): Drawing {
  return [stroke(path, colour, width * 4, 0.13), stroke(path, colour, width)];
}

function board(x: Span, height: Span): Drawing {
  return [
    slab(inset(x, -14), inset(height, -14), SCENERY.blueLight),
    slab(inset(x, -1), inset(height, -1), 'casting', 0.6),
    slab(x, height, SCENERY.perspex),
    lit(`M${x[0]} ${-height[0]}V${-height[1]}H${x[1]}V${-height[0]}z`, '#bfe6ff', 0.25),
  ];
}

const polar = (radius: number, degrees: number): readonly [number, number] => [
  radius * Math.sin((degrees * Math.PI) / 180),
  -radius * Math.cos((degrees * Math.PI) / 180),
];

function verticalPlot(): Drawing {
  const rings = range(5).map((ring) => circleAt([0, 0], 5 * (ring + 1)));
  const spokes = range(72).map(
    (index) => `M${pointsOf([polar(index % 6 ? 24.2 : 5, index * 5), polar(25, index * 5)])}`,
  );
  const bearing = (index: number): Drawing => {
    const [x, y] = polar(27, index * 30);
    return legend(String(index * 30).padStart(3, '0'), x, -y - 0.5, 1.4, ETCHING);
  };
  const track = (index: number): Drawing => {
    const [from, bend] = [index * 71 + 24, (scatter(index) - 0.5) * 22];
    const plots = range(5).map((minute) =>
      polar(22 - minute * 2.9, from + (bend * minute * minute) / 7),
    );
    const colour = PENCILS[index % 3]!;
    const [[x, y], last] = [plots[0]!, plots[4]!];
    return [
      lit(
        `M${pointsOf(plots)}${plots.map(([across, down]) => `M${across - 0.45} ${down - 0.45}l.9 .9m0 -.9l-.9 .9`).join('')}${circleAt(last, 1)}`,
        colour,
        0.2,
      ),
      legend(`${'ABCDE'[index]}${index + 2}`, x + 2.6, -y - 0.4, 1.8, colour, 'pencil'),
    ];
  };
  return [
    board([-29.5, 29.5], [-29.5, 29.5]),
    stroke(rings.join('') + spokes.join(''), ETCHING, 0.13, 0.7),
    range(12).map(bearing),
    range(5).map(track),
    slab([-29.5, 29.5], [-29.5, 29.5], 'glass', 0, 0.5),
  ];
}

function statusBoard(): Drawing {
  const rows = [
    ['TRACK', 'BRG', 'RNG', 'CSE', 'SPD', 'ANGELS'],
    ['A2', '024', '108', '190', '400', '31'],
    ['B3', '095', '112', '265', '350', '18'],
    ['C4', '166', '109', '010', '440', '25'],
  ];
  const rules = [
    ...range(5).map((column) => `M${(column + 1) * 12} 0v-20`),
    ...range(3).map((row) => `M0 ${-5 * (row + 1)}h72`),
  ];
  return [
    board([0, 72], [0, 20]),
    stroke(rules.join(''), ETCHING, 0.13, 0.7),
    rows.map((cells, row) =>
      cells.map((text, column) =>
        legend(
          text,
          6 + column * 12,
          16.5 - row * 5,
          row ? 3 : 2.2,
          row ? PENCILS[row - 1]! : ETCHING,
          row ? 'pencil' : 'heading',
        ),
      ),
    ),
  ];
}

/** A radar repeater, with its sweep caught at one bearing. */
function repeater(): Drawing {
  const echoes = range(26).map(
    (index) => `M${pointsOf([polar(2 + scatter(index) * 7, scatter(index + 0.5) * 360)])}h.3`,
  );
  const wake = range(14).map((step) =>
    surface(
      pointsOf([[0, 0], polar(9.6, 50 - step * 5), polar(9.6, 45 - step * 5)]),
      '#ffb030',
      0.5 - step * 0.035,
    ),
  );
  return [
    slab([-14, 14], [-62, 14], 'accent', 2),
    slab([-14, 14], [-62, 14], '#000', 2, 0.4),
    disc(0, 0, 11.4, 'rubber'),
    disc(0, 0, 9.8, SCENERY.radarTube),
    wake,
    stroke([3.2, 6.4].map((radius) => circleAt([0, 0], radius)).join(''), '#ffb030', 0.1, 0.6),
    lit(echoes.join(''), '#ffe08a', 0.35),
    disc(0, 0, 9.8, 'lens', 0.6),
    range(5).map((knob) => disc(-10 + knob * 5, -15, 1.2, 'hub', 0.7)),
  ];
}

function battleLantern(x: number): Drawing {
  return [
    disc(x, 97, 13, 'halo-red', 0.8),
    slab([x - 2, x + 2], [100, 102], 'casting', 0.5),
    slab([x - 1.7, x + 1.7], [94, 100], 'bulb-red', 1.5),
    stroke(`M${x - 2} -100v5q2 3 4 0v-5M${x} -100v6.500M${x - 2} -97h4`, '#1a0c0c', 0.25),
  ];
}

function bulkhead(): Drawing {
  const frame = (index: number): Drawing => {
    const x = (index - 10) * 40 + 12;
    return [
      slab([x + 1.5, x + 6], [0, OVERHEAD], 'shade-across'),
      slab([x - 1.5, x + 1.5], [0, OVERHEAD], '#22375a'),
      stroke(`M${x - 1.5} 0V${-OVERHEAD}`, '#6f9ee0', 0.2, 0.5),
      range(14).map((rivet) => screw(x, 6 + rivet * 8, 0.3)),
    ];
  };
  const run = (index: number): Drawing =>
    hose(
      `M-408 ${-107.5 - index * 1.3}${'q20 .9 40 0'.repeat(21)}`,
      1.1,
      index === 2 ? '#5a3030' : '#2c3a52',
    );
  return [
    slab(WIDTH, [0, OVERHEAD], SCENERY.bulkhead),
    range(21).map(frame),
    range(6).map(run),
    moved(-59, 72, verticalPlot()),
    moved(56, 82, statusBoard()),
    moved(152, 62, repeater()),
    [-112, 146].map(battleLantern),
  ];
}

function overhead(): Drawing {
  const lamp = (x: number, depth: number): Drawing => [
    glow(project(x, OVERHEAD - 8, depth), 52, 15, 1, SCENERY.blueLight),
    surface(ORIGIN.level([x - 20, x + 20], OVERHEAD - 3, [depth - 7, depth + 7]), '#26344d'),
    surface(ORIGIN.level([x - 18, x + 18], OVERHEAD - 3.5, [depth - 4, depth + 4]), '#b5dcff'),
  ];
  const beams = range(21).map((index) =>
    ORIGIN.level([(index - 10) * 40 + 10.5, (index - 10) * 40 + 13.5], OVERHEAD, [
      NEAREST,
      WALL_DEPTH,
    ]),
  );
  return [
    surface(ORIGIN.level(WIDTH, OVERHEAD, [NEAREST, WALL_DEPTH]), '#070b15'),
    beams.map((beam) => surface(beam, '#16233c')),
    [-170, -70, 76, 170].flatMap((x) => [70, -20].map((depth) => lamp(x, depth))),
  ];
}

/** Ribbed rubber matting. */
function deck(): Drawing {
  const ribs = range(150).map(
    (index) =>
      `M${pointsOf([NEAREST, WALL_DEPTH].map((depth) => project((index - 75) * 4, 0, depth)))}`,
  );
  const edge = `M${pointsOf(WIDTH.map((x) => project(x, 0, -33)))}`;
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, WALL_DEPTH]), '#131c2c'),
    stroke(ribs.join(''), '#060a12', 0.5, 0.8),
    [-80, 4, 80].map((x) => glow(project(x, 0, -16), 62, 17, 0.7, SCENERY.blueLight)),
    svg`<path d=${edge} stroke="#b89a2a" stroke-width="1" stroke-dasharray="4 4" opacity=".7"></path>`,
  ];
}

export function combatCentre(onFloor: Drawing): TemplateResult {
  return layer(BACKDROP, [
    deck(),
    onFace(ORIGIN, WALL_DEPTH, bulkhead()),
    overhead(),
    svg`<g opacity=".55">${onFloor}</g>`,
  ]);
}
