// The Flexowriter: type bars under a carriage that carries the paper leftward as it types.
import { nothing, svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { TypewriterView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import { unitView$ } from '../../host/state.ts';
import { Fixture, type Spot } from '../../room/fixture.ts';
import { grown, pointsOf, type Rect, type Span, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { shell, trim } from '../../room/shells.ts';
import { placed } from './fittings.ts';
import { badge } from './livery.ts';

const WIDTH = 20;
const MIDDLE = WIDTH / 2;
const BODY = { front: 7, top: 7 };
const CARRIAGE_DEPTH = 12;
const TYPE_LINE = 8.7;
const PAPER_TOP = 14.4;
/** Inches to a character, and to a line. */
const PITCH = 0.118;
const LEADING = 0.23;
const HALF_LINE = 40 * PITCH;
const PAPER: Span = [-HALF_LINE - 0.6, HALF_LINE + 0.6];
const KEY_ROWS = ['1234567890-', 'QWERTYUIOP=', 'ASDFGHJKL+|', 'ZXCVBNM,.'];

export function flexowriterSpot(stand: Stand, table: number): Spot {
  const depth: Span = [CARRIAGE_DEPTH, CARRIAGE_DEPTH];
  const paper = stand.cover([3, WIDTH - 3], [table + TYPE_LINE, table + PAPER_TOP], depth);
  return {
    id: 'typewriter',
    label: 'Typewriter',
    unit: 'typewriter',
    area: stand.cover([0, WIDTH], [table, table + TYPE_LINE], [0, CARRIAGE_DEPTH]),
    closeUp: stand.cover([-1, WIDTH + 1], [table + 2.7, table + PAPER_TOP + 0.2], depth),
    handles: [{ label: 'Listing', unit: 'typewriter', side: 'output', area: paper }],
  };
}

function typedLine(text: string, linesUp: number): Drawing {
  const placing = `translate(${-HALF_LINE} ${-TYPE_LINE - linesUp * LEADING}) scale(${PITCH / 10})`;
  return svg`<text class="typed" transform=${placing}>${text}</text>`;
}

function carriageFrame(): Drawing {
  const knurling = range(11).map(
    (index) => `M7.6 ${(-8.4 + 0.92 * Math.sin((index - 5) * 0.29)).toFixed(2)}h1`,
  );
  const end = [
    slab([6.55, 7.45], [6.9, 9.7], 'gunmetal', 0.35),
    slab([6.55, 7.45], [6.9, 9.7], 'crown', 0.35),
    screw(7, 7.4, 0.15),
    slab([7.5, 8.7], [7.45, 9.35], 'roller', 0.3),
    stroke(knurling.join(''), '#000', 0.05, 0.7),
    slab([8.68, 8.92], [7.9, 8.9], 'steel', 0.1),
  ];
  const lever = 'M-7 -9.6q-.3 -.9 -1.3 -1l-1.3 .5';
  const teeth = range(81).map(
    (column) =>
      `M${(column * PITCH - HALF_LINE).toFixed(2)} -7.3v${column % 10 === 0 ? 0.3 : 0.14}`,
  );
  return [
    slab([-7.2, 7.6], [6, 6.9], 'shade-down'),
    slab([-6.2, 6.2], [9, 11], 'casting', 0.5),
    slab([-7, 7], [6.7, 7.4], 'steel'),
    stroke(teeth.join(''), '#23242a', 0.025),
    slab([-6.6, 6.6], [7.5, 9.3], 'roller', 0.15),
    [stroke(lever, '#4a4d55', 0.26), stroke(lever, '#eceeef', 0.13)],
    [end, svg`<g transform="scale(-1 1)">${end}</g>`],
  ];
}

/** Seen from a little above, with the ribbon wound on it. */
function spool(x: number): Drawing {
  const flange = (height: number): Drawing =>
    svg`<ellipse cx=${x} cy=${-height} rx="1.15" ry=".3" fill="url(#hub)"></ellipse>`;
  return [
    flange(6.2),
    slab([x - 0.95, x + 0.95], [6.15, 6.7], '#191620', 0.15),
    flange(6.75),
    slab([x - 0.08, x + 0.08], [6.75, 7], 'steel-rod', 0.06),
  ];
}

function carriage({ recent, current }: TypewriterView): Drawing {
  const shown = recent.slice(-Math.floor((PAPER_TOP - TYPE_LINE - 0.6) / LEADING));
  const paper: Span = [7.6, PAPER_TOP];
  return [
    svg`${guard([], carriageFrame)}`,
    slab(PAPER, paper, '#f7f3e2'),
    shown.map((text, index) => typedLine(text, shown.length - index)),
    typedLine(current, 0),
    slab(PAPER, paper, 'paper-light'),
    slab(PAPER, [PAPER_TOP - 1.2, PAPER_TOP], 'paper-curl'),
    slab(PAPER, [paper[0], 8.4], 'shade-up'),
  ];
}

/** The bar that is striking flies up from its own place in the basket. */
function typeBar(striking: string | null): Drawing {
  if (striking === null || striking.trim() === '') return nothing;
  const from = MIDDLE + (((striking.codePointAt(0)! * 7) % 23) - 11) * 0.2;
  return [
    stroke(`M${from} -6.2L${MIDDLE} ${0.2 - TYPE_LINE}`, '#d5d8dc', 0.07),
    slab([MIDDLE - 0.08, MIDDLE + 0.08], [TYPE_LINE - 0.25, TYPE_LINE + 0.15], 'steel-rod'),
  ];
}

class Flexowriter extends Fixture {
  table = 0;
  private readonly view = this.latest(() => unitView$<TypewriterView>('typewriter'));

  protected get extent(): Rect {
    return this.stand.cover([-2, WIDTH + 4], [this.table - 1, this.table + 10], [-3, 19]);
  }

  protected get movingExtent(): Rect {
    return grown(
      this.stand.cover(
        [-5, WIDTH + 5],
        [this.table + 5, this.table + PAPER_TOP],
        [BODY.front, CARRIAGE_DEPTH],
      ),
      1,
    );
  }

  protected drawStill(): Drawing {
    const { stand, table } = this;
    const slope = pointsOf([
      this.onSlope(1.2, 0),
      this.onSlope(WIDTH - 1.2, 0),
      this.onSlope(WIDTH - 1.2, 1),
      this.onSlope(1.2, 1),
    ]);
    const top = table + BODY.top;
    const bars = range(43).map(
      (bar) =>
        `M${pointsOf([stand.at(MIDDLE + (bar - 21) * 0.06, top, 11.4), stand.at(MIDDLE + (bar - 21) * 0.2, top, 8 + ((bar - 21) / 13) ** 2)])}`,
    );
    return [
      svg`<g filter="url(#soft)">${surface(stand.level([0, WIDTH + 2], table, [-1, 18]), '#000', 0.7)}</g>`,
      shell(
        stand,
        { x: [0, WIDTH], height: [table + 0.3, top], depth: [BODY.front, 18] },
        1.6,
        'gunmetal',
      ),
      ['stipple', 'shade-down'].map((fill) =>
        surface(stand.level([1.2, WIDTH - 1.2], top, [BODY.front, 18]), fill),
      ),
      surface(stand.level([MIDDLE - 4.8, MIDDLE + 4.8], top, [7.7, 12]), '#0c0d10'),
      stroke(bars.join(''), '#aeb2b8', 0.05),
      onFace(
        stand,
        BODY.front,
        placed(
          0,
          table,
          badge([MIDDLE - 4.4, MIDDLE + 4.4], 5.2, 'FLEXOWRITER'),
          trim([0, WIDTH], 4.3, 0.16),
        ),
      ),
      surface(slope, 'charcoal'),
      stroke(`M${slope}z`, '#9aa0aa', 0.3),
      onFace(stand, 0, slab([1.05, WIDTH - 1.05], [table + 0.2, table + 1.3], 'gunmetal', 0.3)),
      KEY_ROWS.map((keys, row) =>
        Array.from(keys, (key, column) =>
          this.key(key, 3.4 + row * 0.35 + column * 1.25, 0.86 - row * 0.19),
        ),
      ),
      stroke(`M${pointsOf([this.onSlope(6, 0.1), this.onSlope(14, 0.1)])}`, '#d9d6c8', 0.42),
    ];
  }

  protected drawMoving(): Drawing {
    const view = this.view.value;
    if (!view) return [];
    const column =
      view.current.length - (view.striking === null || view.striking === '\n' ? 0 : 0.5);
    const guide = stroke(
      `M${MIDDLE - 0.5} -7.3l.3 -1.1M${MIDDLE + 0.5} -7.3l-.3 -1.1`,
      '#c9ccce',
      0.08,
    );
    const ribbon = stroke(
      `M${MIDDLE - 5.6} -6.45L${MIDDLE - 0.4} -8.2h.8L${MIDDLE + 5.6} -6.45`,
      '#191620',
      0.24,
    );
    const moving = svg`<g class="carriage" .style=${`transform:translate(${MIDDLE + HALF_LINE - column * PITCH}px,0)`}>${carriage(view)}</g>`;
    return onFace(
      this.stand,
      CARRIAGE_DEPTH,
      placed(
        0,
        this.table,
        moving,
        ribbon,
        [MIDDLE - 6.4, MIDDLE + 6.4].map(spool),
        guide,
        typeBar(view.striking),
      ),
    );
  }

  private onSlope(x: number, up: number): readonly [number, number] {
    return this.stand.at(x, this.table + 1.3 + up * 2.6, up * BODY.front);
  }

  private key(character: string, across: number, up: number): Drawing {
    const [x, y] = this.onSlope(across, up);
    return placed(
      x,
      -y,
      disc(0.04, -0.2, 0.56, '#000', 0.7),
      disc(0, 0, 0.53, 'hub'),
      disc(0, 0, 0.45, '#e9e5d4'),
      legend(character, 0, -0.18, 0.5, '#17131a'),
    );
  }
}

customElements.define('univac-flexowriter', Flexowriter);
