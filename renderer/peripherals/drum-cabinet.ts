// An FH-880 behind glass: the drum, its rows of flying heads and its motor. Its look is our own.
// At 1,800 turns a minute the surface is a blur, so only the lamps change.
import { nothing } from 'lit';
import type { DrumView } from '../../machines/core/views.ts';
import { range, scatter } from '../component.ts';
import { halo, lamp } from '../controls/controls.ts';
import { fromFrames } from '../host/state.ts';
import { Fixture, type Spot } from '../room/fixture.ts';
import type { Paint } from '../room/paints.ts';
import { grown, type Rect, type Span, span, type Stand } from '../room/perspective.ts';
import {
  cabinet,
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  legend,
  louvres,
  type Nameplate,
  nameplate,
  onFace,
  recess,
  screw,
  slab,
  stroke,
} from '../room/shapes.ts';

export const DRUM_WIDTH = 46;
const HEIGHT = 76;
const DEPTH = 26;
const WINDOW = { x: span(2, 44), height: span(41, 68.6) };
const CYLINDER = { x: span(6.5, 34.5), height: span(45.4, 65) };
const AXIS = 55.2;
const HEAD_BLOCKS = 10;
const HEAD_ROWS = [61.6, 57.6, 52.8, 48.8];
const LAMP_ROW: Span = [70.6, 71.9];
const ACTIVITIES = ['read', 'write', 'search'] as const;

export function drumSpot(stand: Stand, unit = 'drum'): Spot {
  const area = stand.cover([0, DRUM_WIDTH], [38, HEIGHT]);
  return { id: unit, label: 'Drum', area, closeUp: grown(area, 1) };
}

function cylinder(): Drawing {
  const { x, height } = CYLINDER;
  const tracks = range(110).map(
    (track) => `M${(x[0] + 0.5 + track * 0.248).toFixed(2)} ${-height[0]}V${-height[1]}`,
  );
  const endBell = (at: number): Drawing => [
    slab([at - 0.9, at + 0.9], [height[0] - 1, height[1] + 1], 'steel', 0.5),
    slab([at - 0.9, at + 0.9], [height[0] - 1, height[1] + 1], 'sheen', 0.5),
    range(6).map((bolt) => screw(at, AXIS + 9.6 * Math.cos((bolt + 0.5) * 0.52), 0.24)),
  ];
  return [
    slab([3, 40], [AXIS - 1, AXIS + 1], 'steel'),
    slab(x, height, '#7a4524'),
    slab(x, height, 'roller', 0, 0.55),
    slab(x, [58.6, 61], '#ffd9a8', 0, 0.2),
    slab(x, [59.4, 60.1], '#fff4dc', 0, 0.35),
    stroke(tracks.join(''), '#1d0d05', 0.05, 0.4),
    x.map(endBell),
  ];
}

function motor(): Drawing {
  const fins = range(9).map((fin) => `M${37 + fin * 0.66} ${-AXIS - 4.2}v8.4`);
  return [
    slab([36.6, 42.6], [41.2, 51], 'casting'),
    slab([36.2, 43], [AXIS - 4.6, AXIS + 4.6], 'gunmetal', 1.2),
    stroke(fins.join(''), '#1b1c22', 0.22, 0.7),
    slab([36.2, 43], [AXIS - 4.6, AXIS + 4.6], 'crown', 1.2),
    slab([38, 41.2], [AXIS - 0.9, AXIS + 0.9], 'brass', 0.15),
    slab([2.6, 5.4], [41.2, 58], 'casting', 0.8),
    slab([2.2, 43.8], [41, 43.2], 'casting'),
    stroke('M2.2 -43.2H43.8', '#fff', 0.08, 0.5),
  ];
}

/** The rows are staggered, so that their tracks interleave. */
function headPlace(index: number): readonly [number, number] {
  const row = index % HEAD_ROWS.length;
  return [
    CYLINDER.x[0] + 2.3 + Math.floor(index / HEAD_ROWS.length) * 2.45 + row * 0.45,
    HEAD_ROWS[row]!,
  ];
}

function heads(): Drawing {
  const places = range(HEAD_BLOCKS * HEAD_ROWS.length).map(headPlace);
  const leads = places.map(
    ([x, height], index) => `M${x} ${-height - 0.6}q${scatter(index) - 0.2} -1 1.1 -.75`,
  );
  return [
    HEAD_ROWS.map((height) => [
      slab(CYLINDER.x, [height - 1.3, height - 0.3], 'shade-down'),
      slab(CYLINDER.x, [height - 0.35, height + 0.35], 'steel'),
      stroke(`M${CYLINDER.x[0]} ${-height - 1.35}H${CYLINDER.x[1]}`, '#d9cfa8', 0.26),
    ]),
    stroke(leads.join(''), '#c8552a', 0.1),
    places.map(([x, height]) => [
      slab([x - 0.55, x + 0.8], [height - 0.9, height + 0.5], '#000', 0.15, 0.4),
      slab([x - 0.65, x + 0.65], [height - 0.7, height + 0.7], 'aluminium', 0.15),
      disc(x, height, 0.3, '#25262b'),
    ]),
  ];
}

class DrumCabinet extends Fixture {
  badge: Nameplate = nameplate;
  finish: Paint = 'slate';
  private readonly state = this.latest(() =>
    fromFrames(({ units }) => {
      const {
        activity = null,
        band = 0,
        bands = 1,
      } = (units[this.unit] ?? {}) as Partial<DrumView>;
      return { activity, band, bands };
    }),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, DRUM_WIDTH + 1], [-1, HEIGHT + 1], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, DRUM_WIDTH], [44, 74]);
  }

  protected drawStill(): Drawing {
    const front = [
      door([0, DRUM_WIDTH], [39, 69.8]),
      door([0, DRUM_WIDTH], [69.8, 74.6], 'charcoal'),
      this.badge([1.6, 19.6], 71.5, 'FH-880'),
      ACTIVITIES.map((name, index) => legend(name.toUpperCase(), 23.4 + index * 3.4, 72.6, 0.62)),
      legend('BAND', 38.6, 72.6, 0.62),
      [[0, 23] as const, [23, DRUM_WIDTH] as const].map((x) => [
        door(x, [3, 39], this.finish),
        louvres([x[0] + 3, x[1] - 3], 6, 10),
      ]),
      [21.7, 24.3].map((x) => handle(x, [28, 35])),
      recess(WINDOW.x, WINDOW.height, 'lit-cavity'),
      cylinder(),
      motor(),
      heads(),
      glazing(WINDOW.x, WINDOW.height, 0.8),
    ];
    return [cabinet(this.stand, DRUM_WIDTH, HEIGHT, DEPTH), onFace(this.stand, 0, front)];
  }

  protected drawMoving(): Drawing {
    const { activity = null, band = 0, bands = 1 } = this.state.value ?? {};
    const [x, height] = headPlace(Math.floor((band / bands) * HEAD_BLOCKS * HEAD_ROWS.length));
    const activityLamp = (name: string, index: number): Drawing => {
      const across: Span = [22.1 + index * 3.4, 24.7 + index * 3.4];
      const [duty, colour] = [
        Number(name === activity),
        name === 'write' ? 'red' : 'green',
      ] as const;
      return [
        lamp(`Drum ${name}`, across, LAMP_ROW, duty, colour),
        halo(across, LAMP_ROW, duty, colour),
      ];
    };
    return onFace(
      this.stand,
      0,
      ACTIVITIES.map(activityLamp),
      range(7).map((bit) =>
        disc(43.1 - bit * 1.5, 71.25, 0.45, band & (1 << bit) ? '#ff8a3c' : '#4a2c22'),
      ),
      activity ? [disc(x, height, 0.3, 'bulb-white'), disc(x, height, 1.6, 'halo-white')] : nothing,
    );
  }
}

customElements.define('univac-drum-cabinet', DrumCabinet);
