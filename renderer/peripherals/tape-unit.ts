// A Uniservo: two 10.5-inch reels over twin vacuum columns, behind a glass door.
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { TapeView } from '../../machines/core/views.ts';
import { range, scatter } from '../component.ts';
import { pushButton } from '../controls/controls.ts';
import { fromFrames } from '../host/state.ts';
import { Fixture, layer, type Spot } from '../room/fixture.ts';
import type { Paint } from '../room/paints.ts';
import { grown, type Rect, type Span, span, Stand } from '../room/perspective.ts';
import {
  cabinet,
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  kept,
  legend,
  louvres,
  nameplate,
  type Nameplate,
  onFace,
  recess,
  screw,
  slab,
  stroke,
  wheel,
} from '../room/shapes.ts';
import { LOOP_LIMIT, type Reel, TapeTransport } from './reel-motion.ts';

export const TAPE_WIDTH = 27;
const HEIGHT = 76;
const DEPTH = 24;
const MIDDLE = TAPE_WIDTH / 2;
const WINDOW = { x: span(1.3, 25.7), height: span(39.5, 69.6) };
const HUBS = { left: 7.5, right: 19.5, height: 63.5 };
const REEL_RADIUS = 5.25;
const HEAD = 55.6;
const COLUMNS = { left: 8.6, right: 18.4, halfWidth: 1.35, height: span(40.2, 54.2) };
const BUTTONS = 70.4;
const CENTIMETRES = 2.54;
const FLANGES: readonly Paint[] = ['#2f6f9f', '#c8552a', '#3f8a63', '#d0a233'];
const OXIDE = '#8a4a22';

export interface PlacedUnit {
  readonly unit: string;
  readonly stand: Stand;
}

/** Those of `units` that are tapes, from `first` to the right. */
export function tapeRow(units: readonly string[], first: Stand, gap: number): PlacedUnit[] {
  const standOf = (index: number): Stand =>
    new Stand(first.x + index * (TAPE_WIDTH + gap), first.depth);
  const tapes = units.filter((unit) => unit.startsWith('tape'));
  return tapes.map((unit, index) => ({ unit, stand: standOf(index) }));
}

export function tapeSpot(stand: Stand, unit: string): Spot {
  const reel = stand.cover(
    [HUBS.left - REEL_RADIUS, HUBS.left + REEL_RADIUS],
    [HUBS.height - REEL_RADIUS, HUBS.height + REEL_RADIUS],
  );
  return {
    id: unit,
    label: unit.replace('tape', 'Tape '),
    unit,
    area: stand.cover([0, TAPE_WIDTH], [34, HEIGHT]),
    closeUp: grown(stand.cover([0, TAPE_WIDTH], [39, HEIGHT]), 1),
    handles: [{ label: 'Reel', unit, side: 'output', area: reel }],
  };
}

/** A disc with three windows, through which the pack shows. */
const FLANGE = [
  `M${-REEL_RADIUS} 0a${REEL_RADIUS} ${REEL_RADIUS} 0 1 0 ${2 * REEL_RADIUS} 0a${REEL_RADIUS} ${REEL_RADIUS} 0 1 0 ${-2 * REEL_RADIUS} 0z`,
  ...range(3).map((index) => {
    const point = (radius: number, degrees: number): string => {
      const angle = ((index * 120 + degrees) * Math.PI) / 180;
      return `${(radius * Math.sin(angle)).toFixed(3)} ${(-radius * Math.cos(angle)).toFixed(3)}`;
    };
    return `M${point(2.6, -16)}L${point(4.75, -27)}A4.75 4.75 0 0 1 ${point(4.75, 27)}L${point(2.6, 16)}A2.6 2.6 0 0 0 ${point(2.6, -16)}z`;
  }),
].join('');

function hub(angle: number): Drawing {
  return [disc(0, 0, 1.85, 'rubber'), wheel(0, 0, 1.45, angle, 'hub')];
}

function reelArt(reel: Reel, colour: Paint, name: string, hasRing: boolean): Drawing {
  const flange = (lag: number, opacity: number): Drawing =>
    svg`<path d=${FLANGE} transform="rotate(${(reel.angle + lag) % 360})" fill-rule="evenodd" fill=${colour} opacity=${opacity}></path>`;
  const blur = (reel.speed / reel.radius) * 0.6;
  return [
    disc(0.35, -0.45, REEL_RADIUS + 0.5, 'gloom'),
    disc(0, 0, REEL_RADIUS, colour, 0.3),
    disc(0, 0, reel.radius / CENTIMETRES, 'oxide'),
    Math.abs(blur) > 2 ? [flange(-blur, 0.45), flange(blur, 0.45), flange(0, 0.6)] : flange(0, 0.9),
    name
      ? svg`<g transform="rotate(${(reel.angle + 60) % 360})">${slab([-1.45, 1.45], [3.2, 4.3], '#f4efdf', 0.1)}${legend(name.slice(0, 12), 0, 3.6, 0.42, '#26242e')}</g>`
      : nothing,
    disc(0, 0, REEL_RADIUS, 'lens', 0.75),
    stroke('M-4.6 -2.1A5.06 5.06 0 0 1 -1 -4.96', '#fff', 0.12, 0.6),
    hasRing ? disc(0, 0, 2.2, '#f0c22c') : nothing,
    hub(reel.angle),
  ];
}

/** From one reel, down and up its column, to the middle of the head. */
function tapePath(reel: Reel, hubX: number, columnX: number, threading: number): string {
  const outward = Math.sign(hubX - MIDDLE);
  const [bottom, top] = COLUMNS.height;
  const hang = ((top - bottom - 2.4) / 2) * (1 + reel.loop / LOOP_LIMIT) * threading;
  const half = COLUMNS.halfWidth - 0.14;
  const loop = `V${-top + hang}a${half} ${half * threading} 0 0 ${outward > 0 ? 1 : 0} ${-2 * outward * half} 0V${-top - 0.7}`;
  const start = `M${hubX + ((outward * reel.radius) / CENTIMETRES) * 0.94} ${-HUBS.height + (reel.radius / CENTIMETRES) * 0.34}`;
  return `${start}L${columnX + outward * half} ${-top - 0.7}${loop}q0 -.75 ${-outward * 0.75} -.75L${MIDDLE} ${-HEAD - 0.25}`;
}

function vacuumColumn(x: number): Drawing {
  const across: Span = [x - COLUMNS.halfWidth, x + COLUMNS.halfWidth];
  return [
    slab([across[0] - 0.3, across[1] + 0.3], COLUMNS.height, 'steel-rod', 0.1),
    slab(across, COLUMNS.height, 'aluminium'),
    slab([across[0], x], COLUMNS.height, 'shade-across', 0, 0.6),
    [45.4, 48.8].map((height) => disc(x, height, 0.16, '#1b191e')),
    slab([x - 0.9, x + 0.9], [40.5, 41.3], 'perforated'),
  ];
}

/** What lies behind the glass, in the paints of the columns' well and of the plate above it. */
export function tapeDeck(well: Paint, plate: Paint): Drawing {
  return [
    recess(WINDOW.x, WINDOW.height, well),
    slab(WINDOW.x, [56.6, WINDOW.height[1]], plate, 0.2, 0.75),
    slab(WINDOW.x, [65, WINDOW.height[1]], 'shade-down'),
    [COLUMNS.left, COLUMNS.right].map(vacuumColumn),
    slab([11.2, 15.8], [42, 52], 'perforated'),
    [2.3, 24.7].flatMap((x) => [40.6, 55.6].map((height) => screw(x, height, 0.2))),
  ];
}

export class TapeUnit extends Fixture {
  /** A room may give the unit its own badge and paint. */
  badge: Nameplate = nameplate;
  finish: Paint = 'slate';
  protected readonly flanges: readonly Paint[] = FLANGES;
  protected readonly state = this.latest(() =>
    fromFrames(({ units, switches }) => ({
      view: units[this.unit] as TapeView | undefined,
      hasRing: switches[`${this.unit}-ring`] === 1,
    })),
  );
  private transport: TapeTransport | undefined;
  private drawnAt: number | undefined;
  private nextDrawing = 0;

  protected get number(): number {
    return Number(this.unit.replace(/\D/g, ''));
  }

  protected get extent(): Rect {
    return this.stand.cover([-1, TAPE_WIDTH + 1], [-1, HEIGHT + 1], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, TAPE_WIDTH], [39, 70]);
  }

  override render(): TemplateResult {
    return html`${super.render()}${layer(this.stand.cover([0, TAPE_WIDTH], [70, 73]), onFace(this.stand, 0, this.drawButtons()), 'controls')}`;
  }

  /** The reels coast on after the machine has stopped sending frames. */
  protected override updated(): void {
    cancelAnimationFrame(this.nextDrawing);
    if (this.transport?.isAtRest === false)
      this.nextDrawing = requestAnimationFrame(() => this.requestUpdate());
    else this.drawnAt = undefined;
  }

  protected drawStill(): Drawing {
    const front = [
      door([0, TAPE_WIDTH], [38.4, 70.2]),
      door([0, TAPE_WIDTH], [70.2, 74.6], 'charcoal'),
      door([0, TAPE_WIDTH], [3, 38.4], this.finish),
      this.badge([1.2, 25.8], 72.7, 'VI C'),
      louvres([3, 24], 5.5, 9),
      handle(25.2, [29, 35]),
      tapeDeck('charcoal', 'casting'),
      legend(String(this.number), 23.9, 70.75, 1.7, '#e9e6dc', 'badge'),
    ];
    return [cabinet(this.stand, TAPE_WIDTH, HEIGHT, DEPTH), onFace(this.stand, 0, front)];
  }

  protected drawMoving(): Drawing {
    const { view, hasRing = false } = this.state.value ?? {};
    if (!view) return [];
    const { supply, takeUp, threading, capstanAngle } = this.moveTransport(view);
    const onHub = (x: number, drawing: Drawing): Drawing =>
      svg`<g transform="translate(${x} ${-HUBS.height})">${drawing}</g>`;
    const tape =
      tapePath(supply, HUBS.left, COLUMNS.left, threading) +
      tapePath(takeUp, HUBS.right, COLUMNS.right, threading);
    const guides = [
      COLUMNS.left - 1.8,
      COLUMNS.left + 1.9,
      COLUMNS.right - 1.9,
      COLUMNS.right + 1.8,
    ];
    const head = (): Drawing => [
      slab([MIDDLE - 1.3, MIDDLE + 1.6], [HEAD - 0.4, HEAD + 1.9], '#000', 0.3, 0.4),
      slab([MIDDLE - 1.45, MIDDLE + 1.45], [HEAD - 0.1, HEAD + 2.1], 'aluminium', 0.3),
      slab([MIDDLE - 0.5, MIDDLE + 0.5], [HEAD + 0.2, HEAD + 1.2], 'steel-rod', 0.1),
      glazing(WINDOW.x, WINDOW.height, 0.6),
    ];
    return onFace(
      this.stand,
      0,
      view.reelName === null ? nothing : [stroke(tape, '#2a140a', 0.26), stroke(tape, OXIDE, 0.13)],
      onHub(
        HUBS.left,
        view.reelName === null
          ? hub(0)
          : reelArt(
              supply,
              this.flanges[(this.number - 1) % this.flanges.length]!,
              view.reelName,
              hasRing,
            ),
      ),
      onHub(HUBS.right, reelArt(takeUp, '#c3c7c9', '', false)),
      guides.map((x) => wheel(x, COLUMNS.height[1] + 0.75, 0.58, capstanAngle)),
      kept([], head),
    );
  }

  protected moveTransport(view: TapeView): TapeTransport {
    const now = performance.now();
    this.transport ??= new TapeTransport(scatter(this.number) * 2 - 1);
    this.transport.advance(view, Math.min(0.1, (now - (this.drawnAt ?? now - 16)) / 1000));
    this.drawnAt = now;
    return this.transport;
  }

  private drawButtons(): Drawing {
    const { view, hasRing = false } = this.state.value ?? {};
    const hasReel = view !== undefined && view.reelName !== null;
    const buttons = [
      { name: 'load', legend: 'LOAD', isLit: view?.isLoaded ?? false, colour: 'green' },
      { name: 'rewind', legend: 'REWIND', isLit: view?.isRewinding ?? false, colour: 'white' },
      { name: 'unload', legend: 'UNLOAD', isLit: hasReel && !view.isLoaded, colour: 'white' },
      {
        name: 'ring',
        legend: 'RING',
        isLit: hasReel && hasRing,
        colour: 'red',
        position: Number(hasRing),
      },
    ] as const;
    return buttons.map((button, index) =>
      pushButton(
        {
          ...button,
          control: `${this.unit}-${button.name}`,
          label: `Tape ${this.number} ${button.legend}`,
        },
        [1.3 + index * 4.6, 5.5 + index * 4.6],
        [BUTTONS + 0.2, BUTTONS + 1.8],
      ),
    );
  }
}

customElements.define('univac-tape-unit', TapeUnit);
