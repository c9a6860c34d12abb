// The photoelectric reader and the high-speed punch, as they stand beside the typewriter.
import { nothing, svg } from 'lit';
import type { PaperTapeView } from '../../../machines/core/views.ts';
import { fromFrames } from '../../host/state.ts';
import { Fixture, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  kept,
  louvres,
  onFace,
  recess,
  screw,
  slab,
  stroke,
  surface,
  wheel,
} from '../../room/shapes.ts';
import { shell } from '../../room/shells.ts';
import { placed } from './fittings.ts';
import { badge } from './livery.ts';
import { course, ribbon } from './tape-ribbon.ts';

const WIDTH = 12;
const HEIGHT = 12.4;
const DEPTH = 10;
const READ_HEAD = { x: 6, height: 5.6 };
const DIES = { x: 6.4, height: 9.9 };

/** Level through the head, over the pulley, down to the table and along it. */
const overTheEdge = (inches: number): number => {
  if (inches < 5.4 || inches > 13) return 0;
  return 0.62 * Math.sin(((inches - 5.4) / 7.6) * 2 * Math.PI);
};
const COMING = course(1, 150, overTheEdge);
const GOING = course(-1, 150, overTheEdge);
/** Fresh from the roll, the tape keeps its curl. */
const CURL = course(-1, 200, (inches) => (inches < 4 ? 0.02 : 0.1 + (inches - 4) * 0.036));

export function paperTapeSpot(stand: Stand, table: number, unit: string): Spot {
  const isReader = unit === 'paper-reader';
  const tape = stand.cover([-5, 3.5], isReader ? [table, table + 6.5] : [table + 3, table + 11]);
  return {
    id: unit,
    label: isReader ? 'Tape reader' : 'Tape punch',
    unit,
    area: stand.cover([0, WIDTH], [table, table + HEIGHT]),
    closeUp: grown(stand.cover([-5, WIDTH + 4], [table, table + HEIGHT + 1]), 0.6),
    handles: [{ label: 'Tape', unit, side: isReader ? 'input' : 'output', area: tape }],
  };
}

abstract class TableUnit extends Fixture {
  table = 0;
  protected readonly state = this.latest(() =>
    fromFrames(({ units, lamps }) => ({
      view: units[this.unit] as PaperTapeView | undefined,
      isLit: lamps[this.unit] === 1,
    })),
  );

  protected get extent(): Rect {
    return this.stand.cover(
      [-3, WIDTH + 4],
      [this.table - 2, this.table + HEIGHT + 3],
      [-2, DEPTH],
    );
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([-8, WIDTH + 8], [this.table - 1, this.table + HEIGHT]);
  }

  protected box(height: number, radius: number): Drawing {
    const { stand, table } = this;
    return [
      svg`<g filter="url(#soft)">${surface(stand.level([0, WIDTH + 2], table, [-1, DEPTH]), '#000', 0.7)}</g>`,
      shell(
        stand,
        { x: [0, WIDTH], height: [table + 0.2, table + height], depth: [0, DEPTH] },
        radius,
        'gunmetal',
      ),
    ];
  }

  protected onFront(depth: number, ...parts: Drawing[]): Drawing {
    return onFace(this.stand, depth, placed(0, this.table, parts));
  }
}

class TapeReader extends TableUnit {
  protected drawStill(): Drawing {
    const { x, height } = READ_HEAD;
    const grip = `M${x - 2} ${-HEIGHT}q0 -1.3 1.2 -1.3h1.6q1.2 0 1.2 1.3`;
    return [
      this.box(HEIGHT, 1.4),
      this.onFront(DEPTH / 2, stroke(grip, '#3b3e45', 0.5), stroke(grip, '#e4e6e8', 0.24)),
      this.onFront(
        0,
        recess([0.7, WIDTH - 0.7], [height - 2.2, height + 0.9], 'casting'),
        badge([1.6, WIDTH - 1.6], 1.3, 'TAPE READER'),
        slab([x - 2.1, x + 2.1], [7.2, 11.4], 'ebony', 0.3),
        [8, 9.1, 10.2].map((at) => slab([x - 1.4, x + 1.4], [at, at + 0.55], 'steel', 0.25)),
        [-1.75, 1.75].flatMap((dx) => [7.55, 11.05].map((at) => screw(x + dx, at, 0.11))),
      ),
    ];
  }

  protected drawMoving(): Drawing {
    const { view, isLit = false } = this.state.value ?? {};
    if (!view) return [];
    const { x, height } = READ_HEAD;
    const gate = [
      slab([-0.4, 0.7], [-1, 1.5], '#000', 0.2, 0.35),
      slab([-0.5, 0.5], [-0.8, 1.7], 'steel-rod', 0.2),
      slab([-0.06, 0.06], [-0.42, 0.42], isLit ? '#fff1c4' : '#222'),
      isLit ? disc(0, 0, 1.5, 'halo-white', 0.7) : nothing,
    ];
    const pulleys = [-4.4, -2, 2, 4.4].map((at) => wheel(at, -1.15, 0.68, -view.position * 8.4));
    return this.onFront(
      0,
      placed(x, height, pulleys, ribbon(view, 1, COMING), ribbon(view, -1, GOING), gate),
    );
  }
}

class TapePunch extends TableUnit {
  protected drawStill(): Drawing {
    const { stand, table } = this;
    const plate = [
      slab([7.2, 10.8], [4.2, 6.4], 'ebony', 0.15),
      [5.7, 5.3, 4.9].map((at) => slab([7.7, 10.3], [at - 0.05, at + 0.05], '#d4552a')),
    ];
    return [
      this.box(8.6, 0.7),
      shell(
        stand,
        { x: [4.6, 11.2], height: [table + 8.6, table + HEIGHT], depth: [1.2, 8] },
        1.3,
        'gunmetal',
      ),
      this.onFront(
        0,
        louvres([1.4, 5.6], 3.6, 5),
        plate,
        badge([1.6, WIDTH - 1.6], 1.3, 'TAPE PUNCH'),
      ),
    ];
  }

  protected drawMoving(): Drawing {
    const { view } = this.state.value ?? {};
    if (!view) return [];
    const stroking = view.isMoving ? (view.cycles % 2) * 0.12 : 0;
    const supply = (): Drawing => [
      slab([0, 4], [-0.44, 0.44], '#f3ecc4'),
      slab([2, 4], [-0.44, 0.44], 'shade-up'),
      slab([3.8, 4.1], [-0.7, 0.7], '#14151a', 0.1),
    ];
    const dies = [
      slab([-0.3, 0.9], [-1.2, 0.9], '#000', 0.2, 0.35),
      slab([-0.35, 0.7], [-1.1, 1.1], 'steel-rod', 0.15),
      slab([-0.1, 0.45], [1.1 - stroking, 1.7 - stroking], '#b3261a', 0.1),
    ];
    return this.onFront(
      0,
      placed(
        DIES.x,
        DIES.height,
        kept([], supply),
        wheel(-1.3, -0.75, 0.5, -view.position * 11, 'brass'),
        ribbon(view, -1, CURL),
        dies,
      ),
    );
  }
}

customElements.define('univac-1103a-tape-reader', TapeReader);
customElements.define('univac-1103a-tape-punch', TapePunch);
