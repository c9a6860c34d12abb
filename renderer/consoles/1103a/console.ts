// The supervisory console: a lettered fascia, a dark hood with the monitor scope, and a desk.
import { html, type TemplateResult } from 'lit';
import { map } from 'rxjs';
import type { ScopeView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import { frames$ } from '../../host/state.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import {
  grown,
  ORIGIN,
  type Point,
  pointsOf,
  project,
  type Rect,
  type Span,
  Stand,
} from '../../room/perspective.ts';
import { glow } from '../../room/scenery.ts';
import {
  bevel,
  disc,
  door,
  type Drawing,
  legend,
  louvres,
  onFace,
  screw,
  slab,
  stroke,
  surface,
  wheel,
} from '../../room/shapes.ts';
import { placed } from './fittings.ts';
import { dotAt, glowingDots } from './neons.ts';
import { CENTRE, LEFT, PANEL_HEIGHT, RIGHT } from './panel-layout.ts';
import './panel.ts';
import { Plane } from './plane.ts';

export const CONSOLE_HALF_WIDTH = 61;
const RECESS = 14;
const INNER = 29;
const OUTER = 56.5;
const HOOD_TOP = 81;
const TOP = 93;
const DESK = PANEL_HEIGHT[0];
const SCOPE = { stand: new Stand(0, RECESS - 3), height: 73, radius: 5 };
const RASTER = 64;
const DOT_PITCH = 0.112;
const GLOW_LEVELS = 4;

const SCOPE_DOTS = range(RASTER * RASTER).map((address) => {
  const offset = (place: number): number => (place - (RASTER - 1) / 2) * DOT_PITCH;
  return dotAt([offset(address % RASTER), offset(Math.floor(address / RASTER))]);
});

const PANELS = [
  {
    id: 'panel',
    label: 'Panel',
    layout: CENTRE,
    plane: new Plane([-INNER, RECESS], [INNER, RECESS], 58),
  },
  {
    id: 'left-panel',
    label: 'Left panel',
    layout: LEFT,
    plane: new Plane([-OUTER, 0], [-INNER, RECESS], 30),
  },
  {
    id: 'right-panel',
    label: 'Right panel',
    layout: RIGHT,
    plane: new Plane([INNER, RECESS], [OUTER, 0], 30),
  },
];

function scopeArea(margin: number): Rect {
  const { stand, height, radius } = SCOPE;
  return grown(stand.cover([-radius, radius], [height - radius, height + radius]), margin);
}

export function consoleSpots(): Spot[] {
  const panels = PANELS.map(({ id, label, plane }) => ({
    id,
    label,
    area: plane.cover(PANEL_HEIGHT),
    closeUp: grown(plane.cover(PANEL_HEIGHT), 0.3),
  }));
  return [
    ...panels,
    { id: 'scope', label: 'Scope', area: scopeArea(1.5), closeUp: scopeArea(2.4) },
  ];
}

function fascia(): Drawing {
  const x: Span = [-CONSOLE_HALF_WIDTH, CONSOLE_HALF_WIDTH];
  const letter = (character: string, index: number): Drawing => {
    const at = (index - 8) * 6.45;
    return [
      legend(character, at + 0.45, 86.25, 4, '#000', 'badge'),
      legend(character, at + 0.3, 86.5, 4, '#eef0ee', 'badge'),
    ];
  };
  return [
    slab(x, [0, TOP], '#0c0d11'),
    (['ebony', 'stipple', 'sheen'] as const).map((fill) => slab(x, [HOOD_TOP, TOP], fill)),
    Array.from('UNIVAC SCIENTIFIC', letter),
    legend('Remington Rand', 45, 82.3, 2.2, '#dfe2e2', 'script'),
    slab(x, [TOP - 0.7, TOP], 'steel'),
    slab(x, [HOOD_TOP - 0.15, HOOD_TOP + 0.25], 'steel', 0, 0.7),
  ];
}

/** The hood's cheeks catch the light; between them it is dark, for the sake of the scope. */
function hood(): Drawing {
  const cheek = (side: number): Drawing => {
    const corners = [
      [OUTER, 64, 0],
      [OUTER, HOOD_TOP, 0],
      [43, HOOD_TOP - 1.6, 5],
      [INNER, 64, RECESS],
    ] as const;
    const points = pointsOf(corners.map(([x, height, depth]) => project(side * x, height, depth)));
    return [
      surface(points, 'gunmetal', side < 0 ? 0.62 : 0.4),
      surface(points, 'stipple'),
      surface(points, 'shade-down'),
    ];
  };
  return [
    onFace(ORIGIN, 0, slab([-OUTER, OUTER], [60, HOOD_TOP], '#07080b')),
    glow(project(0, 64, RECESS), 34, 9, 0.16),
    [-1, 1].map(cheek),
  ];
}

function desk(): Drawing {
  const corners: Point[] = [
    [-OUTER, 0],
    [-INNER, RECESS],
    [INNER, RECESS],
    [OUTER, 0],
    [OUTER, -7],
    [-OUTER, -7],
  ];
  const top = corners.map(([x, depth]) => project(x, DESK, depth));
  const doors = range(4).map((index) => {
    const left = -OUTER + (index * OUTER) / 2;
    return [
      door([left, left + OUTER / 2], [3, DESK - 2], 'gunmetal'),
      louvres([left + 5, left + OUTER / 2 - 5], 6, 8),
    ];
  });
  return [
    onFace(ORIGIN, 0, doors, slab([-OUTER, OUTER], [8, DESK], 'shade-down')),
    surface(pointsOf(top), '#4b505b'),
    surface(pointsOf(top), 'shade-down'),
    [-40, -14, 14, 40].map((x) => glow(project(x, DESK, 2), 15, 1.8, 0.3, 'halo-red')),
    stroke(`M${pointsOf(top.slice(0, 4))}`, '#eef0ee', 0.34),
    onFace(
      ORIGIN,
      -7,
      slab([-OUTER - 0.4, OUTER + 0.4], [DESK - 1.7, DESK + 0.1], 'steel', 0.8),
      slab([-OUTER, OUTER], [DESK - 1.05, DESK - 0.6], '#14151a'),
    ),
  ];
}

function pilaster(x: Span): Drawing {
  return [
    (['gunmetal', 'stipple', 'sheen'] as const).map((fill) => slab(x, [0, HOOD_TOP], fill)),
    bevel(x, [0, HOOD_TOP], 0.14),
    [20, 40, 60, 78].map((height) => screw((x[0] + x[1]) / 2, height, 0.2)),
  ];
}

class MonitorScope extends Fixture {
  private readonly view = this.latest(() =>
    frames$.pipe(map(({ units }) => units.scope as ScopeView | undefined)),
  );

  protected get extent(): Rect {
    return scopeArea(3.5);
  }

  protected get movingExtent(): Rect {
    return scopeArea(0);
  }

  protected drawStill(): Drawing {
    const { radius, height } = SCOPE;
    const screws = range(4).map((index) =>
      screw(
        (radius + 1.15) * Math.cos((index + 0.5) * (Math.PI / 2)),
        (radius + 1.15) * Math.sin((index + 0.5) * (Math.PI / 2)),
        0.2,
      ),
    );
    const parts = [
      disc(0, 0, radius + 1.8, 'casting'),
      disc(0, 0, radius + 1.8, 'lens', 0.7),
      disc(0, 0, radius + 0.5, 'steel'),
      disc(0, 0, radius + 0.2, '#040605'),
      disc(0, 0, radius, 'phosphor'),
      screws,
      [-5.6, 5.6].map((x) => wheel(x, -6.2, 0.65, x * 9, 'hub')),
    ];
    return onFace(this.stand, 0, placed(0, height, parts));
  }

  protected drawMoving(): Drawing {
    const dots = range(GLOW_LEVELS).map(() => '');
    this.view.value?.glow.forEach((level, address) => {
      if (level > 8) dots[Math.floor((level * GLOW_LEVELS) / 256)] += SCOPE_DOTS[address]!;
    });
    const trace = dots.map((path, index) => {
      const level = (index + 1) / GLOW_LEVELS;
      return glowingDots(path, [
        ['#39ff9a', 0.42, 0.16 * level],
        ['#6dffb0', 0.17, 0.6 * level],
        ['#eafff2', 0.08, level],
      ]);
    });
    const glass = [
      disc(0, 0, SCOPE.radius, 'lens', 0.45),
      stroke('M-4 -2.1A4.5 4.5 0 0 1 -1.4 -4.3', '#fff', 0.16, 0.25),
    ];
    return onFace(this.stand, 0, placed(0, SCOPE.height, trace, glass));
  }
}

customElements.define('univac-1103a-scope', MonitorScope);

export function supervisoryConsole(): TemplateResult {
  const half = CONSOLE_HALF_WIDTH;
  const sides = onFace(ORIGIN, 0, pilaster([-half, -OUTER]), pilaster([OUTER, half]));
  return html`${layer(ORIGIN.cover([-half - 1, half + 1], [-1, TOP + 1], [-8, 0]), [onFace(ORIGIN, 0, fascia()), hood(), sides, desk()])}
    <univac-1103a-scope .stand=${SCOPE.stand}></univac-1103a-scope>
    ${PANELS.map(({ id, plane, layout }) => html`<univac-1103a-panel unit=${id} .plane=${plane} .layout=${layout}></univac-1103a-panel>`)}`;
}
