// An imagined naval air station of 1965: a hangar, open on the apron and a patrol aircraft.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { palette } from '../../room/paints.ts';
import { ORIGIN, pointsOf, project, type Span, span } from '../../room/perspective.ts';
import { glow, NEAREST } from '../../room/scenery.ts';
import { disc, type Drawing, legend, onFace, slab, stroke, surface } from '../../room/shapes.ts';
import { circleAt, type Livery, moved, shape } from './livery.ts';

/** At this depth the picture is a quarter of full size. */
const DOOR_DEPTH = 660;
const WALL: Span = [-1100, 1100];
const OPENING = { x: span(-300, 300), top: 182 };
const EAVES = 330;

const SCENERY = palette({
  morning: 'down 0 #5b9bd6, .45 #b9dcee, .575 #f3f1dc, .58 #6f8f66, .6 #b4b2a6, 1 #dad5c4',
  cladding: 'down 0 #1e262b, .5 #3d4a4f, 1 #566263',
  concrete: 'down 0 #c9c6b6, .12 #8c8d86, .4 #73756f, 1 #555752',
  hull: 'down 0 #ffffff, .36 #eef1f2, .37 #9fabb4, .8 #7d8a95, 1 #55616c',
  cumulus: 'down 0 #fff, .7 #f3f6f8 .9, 1 #c9d9e6 .5',
});

export const HANGAR_PAINTS: Livery = {
  cover: ['#dfe2d6', '#bcc2b4', '#858c80'],
  edging: ['#4f5750', '#30372f', '#191d19'],
  accent: ['#7f9160', '#596b40', '#323f25'],
  scenery: SCENERY,
};

function propeller(x: number, y: number, turn: number): Drawing {
  const blade = (index: number): string => {
    const angle = turn + (index * Math.PI) / 2;
    return `M${x} ${y}l${(1.9 * Math.sin(angle)).toFixed(2)} ${(-5.6 * Math.cos(angle)).toFixed(2)}`;
  };
  return [
    shape(`M${x} ${y - 1.5}h13l6 1.800l-7 2H${x + 2}q-2 -.4 -2 -1.600z`, '#b6c0c7'),
    stroke(`M${x + 2} ${y + 1.7}h10`, '#55616c', 0.7),
    stroke(range(4).map(blade).join(''), '#20242a', 0.62),
    shape(`M${x + 0.6} ${y - 1}q-3.4 1 0 2z`, '#20242a'),
  ];
}

/** Four turboprops, a radar nose and a magnetometer boom. The nose is at the origin. */
function patrolAircraft(): Drawing {
  const leg = (x: number, radius: number): Drawing => [
    svg`<ellipse cx=${x + 0.4} cy="10.5" rx=${radius * 1.5} ry=".3" opacity=".5"></ellipse>`,
    stroke(`M${x} 3V${10.6 - radius}`, '#d9dde0', 0.6),
    disc(x, radius - 10.6, radius, 'rubber'),
    disc(x, radius - 10.6, radius * 0.45, 'hub'),
  ];
  const windows = 'M5.8 -2.700l1.9 -1.300h1.400v1.500zM9.6 -4h1.800v1.500h-1.800z';
  return [
    svg`<ellipse cx="54" cy="10.3" rx="64" ry="2" fill="url(#gloom)"></ellipse>`,
    shape('M66 -4.600Q78 -6 81 -10L85 -22Q88 -24 91 -22L94 -3z', '#f6f8f8'),
    stroke('M89 -22.600L90.5 -4', '#9fabb4', 0.15),
    legend('LN', 87, 13, 4, '#1b2433', 'heading'),
    shape(
      'M0 1.200Q1 -1.4 5 -2.200Q8 -5 15 -5H72L96 -3.600L111 -3.200v.9L96 -.6Q82 4.8 66 5H12Q2 4.6 0 1.200z',
      SCENERY.hull,
    ),
    shape('M0 1.200Q1 -1.4 4.6 -2.100Q5.8 1 4.8 3.900Q1.4 3.2 0 1.200z', '#1b1f26'),
    shape(windows, '#22364a'),
    [20, 62, 72].map((x) => disc(x, 2.3, 0.7, '#22364a')),
    stroke('M66 -3.800h2.800v5.600h-2.800z', '#66727c', 0.12),
    legend('NAVY', 77, -1.5, 3, '#1b2433', 'heading'),
    slab([12.4, 19.6], [-1.9, -0.7], '#f4f4ee'),
    stroke('M12.6 1.300h6.8', '#b5302c', 0.3),
    shape(circleAt([16, 1.3], 1.7), '#1d2f5c'),
    legend('★', 16, -2.25, 2.9, '#fff'),
    shape('M82 -3.400l14 -.6l3 1.200l-12 .8z', '#c9d1d6'),
    leg(11, 1.2),
    leg(45, 1.9),
    shape('M34 3.200Q44 1.4 57 3.400L58 5.600Q48 6 40 5.600z', '#a9b4bc'),
    propeller(27, 1.6, 0.3),
    propeller(33, 3, 1),
  ];
}

function outside(): Drawing {
  const cloud = (index: number): Drawing => {
    const [x, height] = [(index - 3) * 92 + scatter(index) * 40, 108 + scatter(index + 0.3) * 48];
    return shape(
      `M${x} ${-height}q4 -9 14 -6q6 -12 19 -5q12 -4 16 6q10 -1 12 5z`,
      SCENERY.cumulus,
      0.9,
    );
  };
  const trees = range(90).map(
    (index) => `M${OPENING.x[0] + index * 6.8} -76v${-1 - scatter(index) * 3}`,
  );
  return [
    slab(OPENING.x, [0, OPENING.top], SCENERY.morning),
    range(7).map(cloud),
    stroke(trees.join(''), '#5f7f68', 6, 0.8),
    stroke('M-300 -12Q-40 -26 300 -20', '#d9b23a', 1.2),
    moved(-232, 74, patrolAircraft(), 4.3),
  ];
}

/** Two sliding leaves on each side, glazed in their upper halves. */
function doors(side: number): Drawing {
  const leaf = (index: number): Drawing => {
    const near = OPENING.x[1] + index * 130;
    const x: Span = side > 0 ? [near, near + 128] : [-near - 128, -near];
    const panes = range(18).map((pane) =>
      slab(
        [x[0] + 8 + (pane % 6) * 19, x[0] + 25 + (pane % 6) * 19],
        [112 + Math.floor(pane / 6) * 21, 131 + Math.floor(pane / 6) * 21],
        '#cfe6ee',
        0,
        0.55 + 0.4 * scatter(pane + near * side),
      ),
    );
    return [
      slab(x, [0, OPENING.top], '#46565a'),
      panes,
      stroke(`M${x[0]} 0L${x[1]} -106H${x[0]}L${x[1]} 0`, '#2a3538', 3),
    ];
  };
  return range(5).map(leaf);
}

function endWall(): Drawing {
  const ribs = range(184).map((rib) => `M${WALL[0] + rib * 12} -2V${-EAVES - 420}`);
  const bracing = range(56).map((bay) => `M${WALL[0] + bay * 40} ${-OPENING.top}l20 -26l20 26`);
  return [
    slab(WALL, [0, EAVES + 420], SCENERY.cladding),
    stroke(ribs.join(''), '#000', 3, 0.16),
    outside(),
    [-1, 1].map(doors),
    stroke(
      `${bracing.join('')}M${WALL[0]} ${-OPENING.top}H${WALL[1]}m0 -26H${WALL[0]}`,
      '#8a9694',
      3,
    ),
    glow([0, -100], 460, 170, 0.3),
  ];
}

function floor(): Drawing {
  const joints = [
    ...range(15).map((index) =>
      [NEAREST, DOOR_DEPTH].map((depth) => project((index - 7) * 120 + 60, 0, depth)),
    ),
    ...range(7).map((index) => WALL.map((x) => project(x, 0, index * 110 - 50))),
  ];
  const stain = (index: number): Drawing =>
    glow(
      project((scatter(index) - 0.5) * 340, 0, scatter(index + 0.2) * 200 - 50),
      5 + scatter(index + 0.6) * 9,
      1.4,
      0.35,
      'gloom',
    );
  const sun = [
    project(OPENING.x[0], 0, DOOR_DEPTH),
    project(OPENING.x[1], 0, DOOR_DEPTH),
    project(250, 0, 190),
    project(-120, 0, 190),
  ];
  return [
    slab([-300, 300], [-240, -120], '#555752'),
    surface(ORIGIN.level(WALL, 0, [-90, DOOR_DEPTH]), SCENERY.concrete),
    surface(pointsOf(sun), '#fff3d0', 0.4),
    stroke(joints.map((ends) => `M${pointsOf(ends)}`).join(''), '#2c2e2b', 0.14, 0.6),
    range(22).map(stain),
    surface(ORIGIN.level(WALL, 0, [-36, -33]), '#d9b23a', 0.85),
    [-84, 0, 84].map((x) => glow(project(x, 0, -18), 52, 13, 0.35)),
  ];
}

export function hangar(onFloor: Drawing): TemplateResult {
  return layer(BACKDROP, [floor(), onFace(ORIGIN, DOOR_DEPTH, endWall()), onFloor]);
}
