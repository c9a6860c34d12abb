// A compartment of a warship of the 1970s: steel frames, pipes, cableways and a green deck.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { ORIGIN, project, type Span } from '../../room/perspective.ts';
import { glow } from '../../room/scenery.ts';
import { type Drawing, onFace, slab, stroke, surface } from '../../room/shapes.ts';
import { chart, extinguisher, lantern, porthole, stencil, watertightDoor } from './fittings.ts';
import { bolt, cable, line, NAVY_PAINTS } from './livery.ts';

export const BULKHEAD = 74;
export const OVERHEAD = 104;
const WIDTH: Span = [-380, 380];
const NEAREST = -170;
const FRAME_SPACING = 48;
const FRAMES = range(16).map((frame) => -340 + frame * FRAME_SPACING);

function deck(): Drawing {
  const seams = range(21).map((seam) =>
    line(project(-360 + seam * 36, 0, NEAREST), project(-360 + seam * 36, 0, BULKHEAD)),
  );
  const fleck = (index: number): string => {
    const [x, y] = project(scatter(index) * 380 - 190, 0, scatter(index + 0.3) * 150 - 80);
    return `M${x.toFixed(1)} ${y.toFixed(1)}h${(0.1 + scatter(index + 0.6) * 0.6).toFixed(2)}`;
  };
  const mat: Span = [-62, -22];
  const ribs = range(26).map((rib) =>
    line(project(-300, 0, mat[0] + 1 + rib * 1.5), project(300, 0, mat[0] + 1 + rib * 1.5)),
  );
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, BULKHEAD]), '#3f6b62'),
    stroke(range(1400).map(fleck).join(''), '#cfe6d8', 0.13, 0.35),
    stroke(seams.join(''), '#1d3833', 0.14, 0.7),
    surface(ORIGIN.level(WIDTH, 0, [mat[0] - 2.5, mat[1] + 2.5]), '#c9a431'),
    surface(ORIGIN.level(WIDTH, 0, mat), '#22303a'),
    stroke(ribs.join(''), '#4c6070', 0.2, 0.8),
    surface(ORIGIN.level(WIDTH, 0, [0, BULKHEAD]), 'shade-down'),
    [-72, 0, 72].map((x) => glow(project(x, 0, -24), 50, 14, 0.3)),
  ];
}

function bulkhead(): Drawing {
  const frame = (x: number): Drawing => [
    slab([x + 1.6, x + 6], [0, OVERHEAD], 'shade-across', 0, 0.6),
    slab([x - 1.6, x + 1.6], [0, OVERHEAD], NAVY_PAINTS.bulkhead),
    stroke(`M${x - 1.5} 0V${-OVERHEAD}`, '#fff', 0.25, 0.45),
    stroke(`M${x + 1.55} 0V${-OVERHEAD}`, '#1d2f29', 0.25, 0.6),
  ];
  const welds = range(380).map((bead) => `M${WIDTH[0] + bead * 2} -50q1 .25 2 0`);
  return [
    slab(WIDTH, [0, OVERHEAD], NAVY_PAINTS.bulkhead),
    stroke(welds.join(''), '#5f7a6e', 0.3, 0.4),
    FRAMES.map(frame),
    slab(WIDTH, [0, 7], '#4a2620'),
    slab(WIDTH, [0, 46], 'shade-up'),
    [-96, 0, 96].map((x) => glow([x, -84], 60, 36, 0.4)),
    porthole(-86, 72),
    chart([-71, -35], [63, 85]),
    watertightDoor(15),
    lantern(-28, 78),
    extinguisher(-29.5, 40),
    stencil(46, 80),
    slab(WIDTH, [OVERHEAD - 20, OVERHEAD], 'shade-down', 0, 0.8),
    cableway(),
  ];
}

/** Along the top of the bulkhead, in straps. */
function cableway(): Drawing {
  const colours = ['#7f8a8c', '#565f63', '#9aa3a0', '#3c4347', '#7f8a8c'];
  const run = (colour: string, index: number): Drawing => {
    const sags = range(32).map(
      (bay) => `q12 ${(0.3 + scatter(bay + index * 40) * 0.9).toFixed(2)} 24 0`,
    );
    return cable(`M-376 ${-89.5 - index * 1.25}${sags.join('')}`, 1.15, colour);
  };
  const strap = (x: number): Drawing => [
    slab([x - 0.55, x + 0.55], [88.2, 95.8], 'steel-rod', 0.2),
    bolt(x, 88.6, 0.3),
  ];
  return [colours.map(run), range(32).map((bay) => strap(-376 + bay * 24))];
}

function pipe(depth: number, height: number, radius: number, fill: Paint): Drawing {
  const flange = (x: number): Drawing => [
    slab([x - 0.7, x + 0.7], [height - radius - 0.7, height + radius + 0.7], 'steel', 0.3),
    slab([x + 14, x + 14.8], [height - radius, OVERHEAD], 'casting'),
  ];
  const joints = range(9).map((joint) => flange(-310 + joint * 76 + depth));
  return onFace(ORIGIN, depth, slab(WIDTH, [height - radius, height + radius], fill), joints);
}

function lightFitting(x: number, depth: number): Drawing {
  const height = OVERHEAD - 8.5;
  const guard = range(9).map((wire) => `M${x - 14 + wire * 3.5} ${-height}v3`);
  return onFace(
    ORIGIN,
    depth,
    [x - 11, x + 11].map((at) => slab([at - 0.3, at + 0.3], [height, OVERHEAD], 'steel-rod')),
    glow([x, -height + 2], 40, 11, 0.9),
    slab([x - 15, x + 15], [height - 2.6, height], '#fffbea', 1.2),
    stroke(guard.join(''), '#8d9188', 0.12),
    slab([x - 16, x + 16], [height - 0.4, height + 1.5], NAVY_PAINTS.haze, 0.5),
  );
}

function overhead(): Drawing {
  const beam = (x: number): Drawing => [
    surface(ORIGIN.flank(x, [OVERHEAD - 5, OVERHEAD], [NEAREST, BULKHEAD]), '#4b5a54'),
    surface(ORIGIN.level([x - 1.6, x + 1.6], OVERHEAD - 5, [NEAREST, BULKHEAD]), '#97a69b'),
  ];
  return [
    surface(ORIGIN.level(WIDTH, OVERHEAD, [NEAREST, BULKHEAD]), '#66756d'),
    surface(ORIGIN.level(WIDTH, OVERHEAD, [0, BULKHEAD]), 'shade-up'),
    FRAMES.map(beam),
    pipe(52, 97.5, 1.2, NAVY_PAINTS.fireMain),
    [-80, 0, 80].map((x) => lightFitting(x, 16)),
    pipe(-14, 100, 2.4, NAVY_PAINTS.lagging),
    pipe(-52, 99, 1, 'steel'),
    svg`<g opacity=".5">${surface(ORIGIN.level(WIDTH, OVERHEAD, [NEAREST, -30]), 'shade-down')}</g>`,
  ];
}

export function compartment(onDeck: Drawing): TemplateResult {
  return layer(BACKDROP, [deck(), onFace(ORIGIN, BULKHEAD, bulkhead()), overhead(), onDeck]);
}
