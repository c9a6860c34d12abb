// An imagined airline's computer centre of 1963, with a glass wall on the airport at sunset.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { palette } from '../../room/paints.ts';
import { ORIGIN, pointsOf, project, type Span } from '../../room/perspective.ts';
import { glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import { disc, type Drawing, onFace, slab, stroke, surface } from '../../room/shapes.ts';
import { type Livery, moved, shape } from './livery.ts';

const CEILING = 122;
const GLASS: Span = [30, 118];
const HORIZON = 76;
const BAY = 44;

const SCENERY = palette({
  sunset:
    'down 0 #27386f, .2 #6a5a9a, .36 #e0808a, .46 #ffb46a, .52 #ffe6a6, .525 #4a3d55, 1 #2a2433',
  cloud: 'down 0 #8a6596 .75, .6 #f59a86 .85, 1 #ffd9a0',
  fuselage: 'down 0 #fff6e8, .55 #f1cdb4, 1 #7d6a86',
  terrazzo: 'down 0 #a08d7c, .25 #cdbba2, 1 #8f8172',
});

export const AIRLINE_PAINTS: Livery = {
  cover: ['#fbf3df', '#e7dcc3', '#b0a48c'],
  edging: ['#5b5450', '#38322f', '#1f1b1a'],
  accent: ['#d6503f', '#ab2c27', '#6c1718'],
  scenery: SCENERY,
};

function clouds(): Drawing {
  const streak = (index: number): Drawing => {
    const [x, height] = [(scatter(index) - 0.5) * 460, 82 + scatter(index + 0.4) * 30];
    const length = 18 + scatter(index + 0.7) * 34;
    return shape(
      `M${x} ${-height}q${length * 0.3} -3.4 ${length * 0.6} -1.6t${length * 0.7} 1.4q${-length * 0.6} 1.6 ${-length * 1.3} .2z`,
      SCENERY.cloud,
      0.75,
    );
  };
  return range(30).map(streak);
}

/** A four-engined jet, nose to the left, about 100 long. */
function airliner(): Drawing {
  const engine = (x: number, y: number): Drawing => [
    slab([x, x + 8], [-y - 1.3, -y + 1.3], '#c9b4b0', 1.2),
    slab([x, x + 1], [-y - 1.2, -y + 1.2], '#3a3048', 0.5),
  ];
  return [
    shape('M44 0L66 -9h5L58 1z', '#8d7794'),
    shape('M80 -3L94 -21h6L96 -3z', '#b5302c'),
    shape('M0 1.5Q3 -3 12 -4H84L100 -3.5Q90 3 72 4H12Q3 4 0 1.5z', SCENERY.fuselage),
    stroke('M5 .2H88', '#b5302c', 1.1),
    svg`<path d="M14 -1.4H80M5.5 -1.400h3" stroke="#3a3048" stroke-width=".8" stroke-dasharray=".8 1.1"></path>`,
    shape('M85 -1L99 3h5L96 -2z', '#d9bcb4'),
    shape('M36 2L66 15h6L56 2z', '#dcc3bd'),
    engine(36, 7.4),
    engine(48, 12.2),
  ];
}

function tower(): Drawing {
  return [
    shape('M-3.5 0L-2.5 -19h5L3.5 0z', '#4b3b5a'),
    shape('M-5 -19L-7 -25H7L5 -19z', '#9fe0c0', 0.9),
    stroke('M-7.5 -25.300h15M-5.5 -19h11M-2.4 -19l-.8 -6M2.4 -19l.8 -6M0 -25v-6', '#3a2d48', 0.8),
    disc(0, 31.4, 0.5, '#ff5a3a'),
    disc(0, 31.4, 2.4, 'halo-red'),
    slab([-30, 22], [0, 4.5], '#43354f'),
    svg`<path d="M-29 -2.400H21" stroke="#ffe2a0" stroke-width="1.1" stroke-dasharray="1.8 .8"></path>`,
  ];
}

function airport(): Drawing {
  const lights = [73, 68, 58].map((height, row) =>
    range(70)
      .map((index) => `M${(index - 35) * (7 + row * 6) + row * 3} ${-height}h0`)
      .join(''),
  );
  return [
    slab(WIDTH, GLASS, SCENERY.sunset),
    glow([-146, -79], 90, 24, 1),
    clouds(),
    moved(128, HORIZON, tower()),
    stroke('M-28 -98.200L66 -88', '#ffe9d0', 0.5, 0.25),
    svg`<g transform="translate(-96 -107) rotate(8) scale(.6)">${airliner()}</g>`,
    lights.map((path, row) => stroke(path, row === 1 ? '#ffe9b0' : '#7db4ff', 0.5 + row * 0.25)),
  ];
}

function glassWall(): Drawing {
  const mullion = (index: number): Drawing => {
    const x = (index - 9.5) * BAY;
    return [
      slab([x - 0.7, x + 0.7], [0, CEILING], 'steel-rod'),
      slab([x + 0.7, x + 1.2], GLASS, '#000', 0, 0.3),
    ];
  };
  return [
    airport(),
    slab(WIDTH, [0, GLASS[0]], 'teak'),
    slab(WIDTH, [0, GLASS[0]], 'shade-up'),
    range(20).map(mullion),
    slab(WIDTH, [GLASS[0] - 1, GLASS[0] + 0.6], 'steel'),
    slab(WIDTH, [GLASS[1], CEILING], '#d9c9ab'),
    slab(WIDTH, [GLASS[1] - 0.8, GLASS[1]], 'brass'),
  ];
}

function ceiling(): Drawing {
  const lamps = [88, 40, -8, -56].flatMap((depth) =>
    range(15).map((index) => project((index - 7) * BAY, CEILING, depth)),
  );
  return [
    surface(ORIGIN.level(WIDTH, CEILING, [NEAREST, WALL_DEPTH]), '#a8977f'),
    surface(ORIGIN.level(WIDTH, CEILING, [20, WALL_DEPTH]), 'shade-up', 0.6),
    lamps.map(([x, y]) => [
      glow([x, y], 14, 2.8, 0.9),
      svg`<ellipse cx=${x} cy=${y} rx="3.6" ry=".6" fill="#fffaea"></ellipse>`,
    ]),
  ];
}

function floor(): Drawing {
  const strips = [
    ...range(19).map((index) => [
      project((index - 9) * BAY, 0, NEAREST),
      project((index - 9) * BAY, 0, WALL_DEPTH),
    ]),
    ...range(6).map((index) => WIDTH.map((x) => project(x, 0, 90 - index * BAY))),
  ];
  const chips = (seed: number): string =>
    range(1400)
      .map(
        (index) =>
          `M${pointsOf([project((scatter(index + seed) - 0.5) * 400, 0, 100 - scatter(index + seed + 0.3) * 190)])}h.25`,
      )
      .join('');
  return [
    surface(ORIGIN.level(WIDTH, 0, [-110, WALL_DEPTH]), SCENERY.terrazzo),
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, -109]), '#8f8172'),
    stroke(chips(1), '#5e4a3e', 0.16, 0.5),
    stroke(chips(5000), '#fff6e0', 0.16, 0.6),
    stroke(strips.map((ends) => `M${pointsOf(ends)}`).join(''), '#b8903c', 0.18),
    [-90, 0, 90].map((x) => glow(project(x, 0, -24), 54, 13, 0.55)),
  ];
}

export function airlineHall(onFloor: Drawing): TemplateResult {
  return layer(BACKDROP, [ceiling(), floor(), onFace(ORIGIN, WALL_DEPTH, glassWall()), onFloor]);
}
