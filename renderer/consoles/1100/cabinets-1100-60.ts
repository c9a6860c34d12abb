// The 1100/60's central complex, disk and tape units. Their look is our own.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { DrumView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import { fromFrames } from '../../host/state.ts';
import { TAPE_WIDTH, tapeDeck, TapeUnit } from '../../peripherals/tape-unit.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { grown, type Rect, type Span, Stand } from '../../room/perspective.ts';
import {
  block,
  disc,
  door,
  type Drawing,
  floorMarks,
  glazing,
  inset,
  legend,
  louvres,
  onFace,
  plinth,
  recess,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { PAINTS_1100_60, sperryUnivac } from './livery.ts';

/** Two metres by three quarters, as announced. */
const COMPLEX = { width: 79, depth: 30, height: 64 };
const SECOND_CABINET = -COMPLEX.width - 1.5;
const FASCIA: Span = [53.5, 62.6];
export const DISK_WIDTH = 23;

function body(stand: Stand, width: number, height: number, depth: number): Drawing {
  const x: Span = [0, width];
  return [
    plinth(stand, x, depth),
    block(stand, { x, height: [3, height], depth: [0, depth] }, 'enamel', '#211c24'),
  ];
}

function lightEmitter(x: number, height: number, isLit: boolean, colour: 'green' | 'red'): Drawing {
  return [
    disc(x, height, 0.34, isLit ? `bulb-${colour}` : '#3a2a26'),
    isLit ? disc(x, height, 1.3, `halo-${colour}`) : nothing,
  ];
}

export function complexSpot(stand: Stand): Spot {
  const area = stand.cover([0, COMPLEX.width], [46, COMPLEX.height]);
  return {
    id: 'computer',
    label: 'Computer',
    area,
    closeUp: grown(stand.cover([0, COMPLEX.width], [30, COMPLEX.height + 14]), 2),
  };
}

function centralCabinet(stand: Stand, name: string): Drawing {
  const bay = COMPLEX.width / 4;
  const bayDoor = (index: number): Drawing => {
    const x: Span = [index * bay, (index + 1) * bay];
    return [
      door(x, [3, 50.4], index === 3 ? 'slate' : 'enamel'),
      louvres(inset(x, 2.4), 6, 12),
      slab([x[1] - 1.5, x[1] - 0.9], [36, 46], 'charcoal', 0.3),
    ];
  };
  const front = [
    range(4).map(bayDoor),
    door([0, COMPLEX.width], [50.4, COMPLEX.height]),
    slab([0.2, COMPLEX.width - 0.2], [51.2, 52.6], 'slate'),
    slab([0.2, COMPLEX.width - 0.2], FASCIA, PAINTS_1100_60.smokedGlass),
    stroke(
      `M.2 ${-FASCIA[0]}h${COMPLEX.width - 0.4}M.2 ${-FASCIA[1]}h${COMPLEX.width - 0.4}`,
      '#d9d4c4',
      0.18,
    ),
    sperryUnivac(15.4, 57.4, 1.7, '#efe8d6'),
    legend(name, 42, 56.7, 3.6, '#f0923c', 'badge'),
    ['POWER', 'RUN', 'PROCESSOR', 'ERROR'].map((text, index) =>
      legend(text, 59.5 + index * 5.2, 55.9, 0.72, '#cfc7b4'),
    ),
  ];
  return [body(stand, COMPLEX.width, COMPLEX.height, COMPLEX.depth), onFace(stand, 0, front)];
}

/** An 1100/62 has a second cabinet beside the first. */
class CentralComplex extends Fixture {
  private readonly lamps = this.latest(() => fromFrames(({ lamps }) => lamps));

  private get stands(): Stand[] {
    const second = new Stand(this.stand.x + SECOND_CABINET, this.stand.depth);
    return this.lamps.value?.cp1 === undefined ? [this.stand] : [this.stand, second];
  }

  protected get extent(): Rect {
    return this.stand.cover(
      [SECOND_CABINET - 4, COMPLEX.width + 12],
      [-18, COMPLEX.height + 1],
      [-8, COMPLEX.depth],
    );
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([SECOND_CABINET, COMPLEX.width], FASCIA);
  }

  override render(): TemplateResult {
    const still = guard([this.stands.length], () => layer(this.extent, this.drawStill()));
    return html`${still}${layer(this.movingExtent, this.drawMoving(), 'moving')}`;
  }

  protected drawStill(): Drawing {
    const { stands } = this;
    const name = stands.length > 1 ? '1100/62' : '1100/60';
    return [
      stands.map((stand) => floorMarks(stand, COMPLEX.width, COMPLEX.depth)),
      stands.toReversed().map((stand) => centralCabinet(stand, name)),
    ];
  }

  protected drawMoving(): Drawing {
    const lamps = this.lamps.value ?? {};
    return this.stands.map((stand, number) => {
      const lit = [1, lamps.run, lamps[`cp${number}`], lamps.error];
      return onFace(
        stand,
        0,
        lit.map((duty, index) =>
          lightEmitter(59.5 + index * 5.2, 58.6, duty === 1, index < 2 ? 'green' : 'red'),
        ),
      );
    });
  }
}

export function diskSpot(stand: Stand): Spot {
  const area = stand.cover([0, DISK_WIDTH], [14, 40]);
  return { id: 'disk', label: 'Disk', unit: 'catalogue', area, closeUp: grown(area, 1) };
}

/** Platters and their comb of heads, behind a window. */
class Disk extends Fixture {
  private readonly state = this.latest(() =>
    fromFrames(({ units }) => {
      const { activity = null, band = 0, bands = 1 } = (units.disk ?? {}) as Partial<DrumView>;
      return { isActive: activity !== null, reach: band / bands };
    }),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, DISK_WIDTH + 1], [-1, 41], [-1, 30]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, DISK_WIDTH], [22, 40]);
  }

  protected drawStill(): Drawing {
    const platter = (index: number): Drawing => [
      slab([2.6, 16.6], [25.2 + index * 0.8, 25.5 + index * 0.8], '#b0642c', 0.15),
      slab([2.6, 16.6], [25.2 + index * 0.8, 25.5 + index * 0.8], 'sheen', 0.15),
    ];
    const front = [
      door([0, DISK_WIDTH], [3, 22], 'slate'),
      louvres([3, 20], 5.5, 9),
      door([0, DISK_WIDTH], [22, 40]),
      slab([0.2, DISK_WIDTH - 0.2], [35.4, 39], PAINTS_1100_60.smokedGlass),
      sperryUnivac(6.6, 36.9, 0.72, '#efe8d6'),
      legend('8470', 15.6, 36.8, 1.1, '#f0923c', 'badge'),
      recess([1.6, 21.4], [23.6, 34], 'lit-cavity'),
      slab([7.2, 12], [23.8, 33.2], 'steel-rod', 0.3),
      range(10).map(platter),
    ];
    return [body(this.stand, DISK_WIDTH, 40, 30), onFace(this.stand, 0, front)];
  }

  protected drawMoving(): Drawing {
    const { isActive = false, reach = 0 } = this.state.value ?? {};
    const tip = 15.8 - reach * 3.2;
    const arms = range(9).map((arm) => `M${tip} ${-25.75 - arm * 0.8}H20`);
    return onFace(
      this.stand,
      0,
      stroke(arms.join(''), '#d7d8d6', 0.16),
      slab([tip + 2.6, 21.2], [24.6, 33], 'casting', 0.3),
      glazing([1.6, 21.4], [23.6, 34]),
      lightEmitter(19.4, 37.2, true, 'green'),
      lightEmitter(21, 37.2, isActive, 'red'),
    );
  }
}

class Uniservo extends TapeUnit {
  protected override readonly flanges: readonly Paint[] = [
    '#e07a24',
    '#2f6f9f',
    '#e9b23a',
    '#b8401c',
  ];

  protected override drawStill(): Drawing {
    const whole: Span = [0, TAPE_WIDTH];
    const front = [
      door(whole, [3, 36.4]),
      louvres([3, 24], 5.5, 10),
      slab(inset(whole, 0.15), [36.6, 38.2], 'slate'),
      slab(inset(whole, 0.15), [38.4, 75.8], PAINTS_1100_60.smokedGlass, 0.3),
      sperryUnivac(7.6, 73.5, 0.85, '#efe8d6'),
      legend('UNISERVO 24', 21, 73.55, 0.85, '#f0923c', 'heading'),
      legend(String(this.number), 23.9, 70.75, 1.7, '#efe8d6', 'badge'),
      tapeDeck('ebony', 'cream'),
    ];
    return [body(this.stand, TAPE_WIDTH, 76, 24), onFace(this.stand, 0, front)];
  }
}

customElements.define('univac-1100-60-complex', CentralComplex);
customElements.define('univac-1100-60-disk', Disk);
customElements.define('univac-1100-60-uniservo', Uniservo);
