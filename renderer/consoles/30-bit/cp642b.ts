// The CP-642B, at the size of the CP-642A's cabinet, with its panel above two dogged doors.
import { html, type TemplateResult } from 'lit';
import { range } from '../../component.ts';
import { layer } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { grown, type Span, Stand } from '../../room/perspective.ts';
import {
  bevel,
  block,
  disc,
  type Drawing,
  floorMarks,
  inset,
  legend,
  onFace,
  screw,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { COMBAT_PAINTS, combatCentre } from './combat-centre.ts';
import type { Setting } from './equipment.ts';
import { grip, hose } from './livery.ts';
import { areaOf, type Mount } from './panel.ts';
import { PANEL_642B } from './panels.ts';

const COMPUTER = new Stand(-16, -22);
const WIDTH = 38.1;
const HEIGHT = 72;
const DEPTH = 36.9;
const PANEL: Mount = { stand: COMPUTER, left: 1.05, top: 67, layout: PANEL_642B };

/** A cast door, with a raised rib and the bolts that close it on its gasket. */
function doggedDoor(x: Span, handleAt: number): Drawing {
  const up: Span = [5, 38.2];
  const [ribX, ribUp] = [inset(x, 3), inset(up, 3.2)];
  return [
    slab(inset(x, -0.2), inset(up, -0.2), '#0a0d12', 1.6),
    (['cover', 'stipple', 'sheen'] as const).map((fill) => slab(x, up, fill, 1.4)),
    slab(ribX, ribUp, '#000', 0.4, 0.1),
    bevel(ribX, ribUp, 0.2, 0.35),
    range(6).flatMap((bolt) =>
      [x[0] + 1.2, x[1] - 1.2].map((at) => screw(at, 6.8 + bolt * 5.92, 0.36)),
    ),
    grip(handleAt, [19, 29], 0.8),
  ];
}

function notice(
  x: Span,
  bottom: number,
  colour: Paint,
  ink: string,
  lines: readonly string[],
): Drawing {
  const top = bottom + lines.length * 0.95 + 0.7;
  return [
    slab(x, [bottom, top], colour, 0.15),
    lines.map((text, index) =>
      legend(text, (x[0] + x[1]) / 2, top - 1.1 - index * 0.95, 0.62, ink, 'heading'),
    ),
  ];
}

function cabinet(): TemplateResult {
  const x: Span = [0, WIDTH];
  const cable = (index: number): Drawing => {
    const at = 5 + index * 2.55;
    const gathered = 11.5 + index * 1.38;
    return [
      hose(
        `M${at} ${-HEIGHT - 2}C${at} ${-HEIGHT - 14} ${gathered} ${-HEIGHT - 12} ${gathered} ${-HEIGHT - 24}V-150`,
        1.15,
        '#3d4a5c',
      ),
      slab([at - 0.9, at + 0.9], [HEIGHT, HEIGHT + 2.8], '#5f6140', 0.2),
      slab([at - 0.9, at + 0.9], [HEIGHT, HEIGHT + 2.8], 'sheen', 0.2),
    ];
  };
  const front = [
    (['cover', 'stipple', 'crown'] as const).map((fill) => slab(x, [3, HEIGHT], fill)),
    slab([1, WIDTH - 1], [67.9, 71.2], '#10141a', 0.3),
    legend('UNIVAC', 9, 68.75, 1.9, '#e6ebee', 'badge'),
    legend('CP-642B', 28.6, 68.75, 1.9, '#e9b95c', 'badge'),
    doggedDoor([1, WIDTH / 2 - 0.3], 14),
    doggedDoor([WIDTH / 2 + 0.3, WIDTH - 1], 24.1),
    notice([5, 14], 30.6, 'aluminium', '#10141a', ['DIGITAL DATA', 'COMPUTER']),
    notice([24.4, 33], 30.6, '#c9a227', '#17131a', ['KEEP DOORS', 'DOGGED AT SEA']),
  ];
  const foot = (at: number): Drawing => [
    slab([at - 3, at + 3], [0, 1], 'casting', 0.3),
    stroke(
      range(4)
        .map((coil) => `M${at - 2} ${-1.2 - coil * 0.5}h4`)
        .join(''),
      '#aab4be',
      0.28,
    ),
    disc(at, 0.5, 0.3, 'hub'),
  ];
  return layer(COMPUTER.cover([-2, WIDTH + 2], [-1, 152], [-1, DEPTH]), [
    onFace(
      COMPUTER,
      16,
      range(12).map(cable),
      [99, 112].map((height) => slab([10.2, 28], [height, height + 1], 'steel', 0.3, 0.8)),
    ),
    block(COMPUTER, { x: inset(x, 2), height: [0, 3], depth: [4, DEPTH] }, '#0b0e13'),
    onFace(COMPUTER, 1, [4, WIDTH - 4].map(foot)),
    block(COMPUTER, { x, height: [3, HEIGHT], depth: [0, DEPTH] }, 'enamel'),
    onFace(COMPUTER, 0, front),
  ]);
}

export function setting642B(): Setting {
  const area = areaOf(PANEL);
  return {
    whole: { x: -118, y: -27, width: 232, height: 116 },
    livery: COMBAT_PAINTS,
    shells: 'gunmetal',
    stands: {
      printer: new Stand(-104, 4),
      typewriter: new Stand(-47, -14),
      reader: new Stand(31, 2),
      shelf: new Stand(-186, 94),
      drum: new Stand(-134, 84),
      paperTape: new Stand(40, 70),
      firstTape: new Stand(66, 70),
    },
    spots: [{ id: 'panel', label: 'Panel', area, closeUp: grown(area, 0.6) }],
    scenery: (onFloor) => combatCentre([onFloor, floorMarks(COMPUTER, WIDTH, DEPTH)]),
    inFront: html`${cabinet()}<univac-30-bit-panel .mount=${PANEL}></univac-30-bit-panel>`,
  };
}
