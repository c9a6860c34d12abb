// The shelf, which shows what is really on it, and the wall clock, which tells the real time.
import { svg } from 'lit';
import { timer } from 'rxjs';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import { range, scatter } from '../component.ts';
import { shelf$ } from '../host/state.ts';
import { Fixture, type Spot } from './fixture.ts';
import type { Paint } from './paints.ts';
import { grown, type Rect, type Span, type Stand } from './perspective.ts';
import { block, disc, door, type Drawing, legend, onFace, plinth, slab, stroke } from './shapes.ts';

const WIDTH = 46;
const DEPTH = 14;
/** The heights of the boards that hold the user's things, top first. */
const BOARDS = [72, 59];
const SLOTS = 12;
const SLOT_WIDTH = (WIDTH - 3) / SLOTS;
const BINDERS: readonly Paint[] = ['#2f5d7c', '#be4620', '#3f6b4a', '#c79a2e'];

export function shelfSpot(stand: Stand): Spot {
  const area = stand.cover([0, WIDTH], [44, 86]);
  return { id: 'shelf', label: 'Shelf', area, closeUp: grown(area, 2) };
}

function spine({ name, kind }: ShelfItem, left: number, board: number): Drawing {
  const colours: Record<typeof kind, Paint> = {
    deck: '#b99a66',
    reel: '#8fa3ad',
    'paper-tape': '#d9cf9e',
    source: '#8fb59a',
    snapshot: '#b88a8a',
    listing: BINDERS[name.length % 4]!,
  };
  const top = board + (kind === 'listing' ? 11.6 : 10.6);
  const x: Span = [left + 0.15, left + SLOT_WIDTH - 0.15];
  return [
    slab(x, [board, top], colours[kind], kind === 'reel' ? 1 : 0.15),
    slab(x, [board, top], 'sheen', 0.15),
    slab([left + 0.9, left + SLOT_WIDTH - 0.9], [board + 1, top - 1], '#f4efdf', 0.1),
    svg`<g transform="translate(${left + SLOT_WIDTH / 2 + 0.25} ${-(board + top) / 2}) rotate(-90)">${legend(name.slice(0, 22), 0, 0, 0.72, '#26242e')}</g>`,
  ];
}

function cardDrawers(): Drawing {
  const drawer = (index: number): Drawing => {
    const [left, bottom] = [1 + (index % 4) * 11, 4 + Math.floor(index / 4) * 5.3];
    return [
      door([left, left + 11], [bottom, bottom + 5.3], 'slate'),
      slab([left + 3.4, left + 7.6], [bottom + 2.6, bottom + 4.5], 'steel'),
      slab([left + 3.6, left + 7.4], [bottom + 2.8, bottom + 4.3], '#e8e2cf'),
      legend(
        `TRAY ${32 - 4 * Math.floor(index / 4) - 3 + (index % 4)}`,
        left + 5.5,
        bottom + 3.3,
        0.7,
        '#4a4452',
        'type',
      ),
      slab([left + 3.2, left + 7.8], [bottom + 1.2, bottom + 1.9], 'steel', 0.3),
    ];
  };
  return range(32).map(drawer);
}

/** Boxes of blank cards, so that an empty shelf is not a bare one. */
function supplies(): Drawing {
  const box = (index: number): Drawing => {
    const left = 2 + (index % 3) * 9 + scatter(index) * 0.6;
    const bottom = 47.2 + Math.floor(index / 3) * 3.7;
    return [
      slab([left, left + 8.2], [bottom, bottom + 3.6], '#b99a66', 0.1),
      slab([left + 1, left + 7.2], [bottom + 1, bottom + 2.6], '#be4620'),
    ];
  };
  const reelCase = (index: number): Drawing => [
    slab([31 + index * 1.6, 32.4 + index * 1.6], [47.2, 57.6], BINDERS[index % 4]!, 0.6),
    slab([31 + index * 1.6, 32.4 + index * 1.6], [47.2, 57.6], 'sheen', 0.6),
  ];
  return [range(7).map(box), range(8).map(reelCase)];
}

class ShelfUnit extends Fixture {
  private readonly items = this.latest(() => shelf$);

  protected get extent(): Rect {
    return this.stand.cover([-1, WIDTH + 1], [-1, 88], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, WIDTH], [58, 86]);
  }

  protected drawStill(): Drawing {
    const { stand } = this;
    const board = (height: number): Drawing => [
      slab([0.8, WIDTH - 0.8], [height - 5, height - 0.9], 'shade-down'),
      slab([0.8, WIDTH - 0.8], [height - 0.9, height], 'enamel'),
    ];
    return [
      plinth(stand, [0, WIDTH], DEPTH),
      block(stand, { x: [0, WIDTH], height: [3, 86], depth: [0, DEPTH] }, '#56646d', 'slate'),
      onFace(
        stand,
        0,
        slab([0.9, WIDTH - 0.9], [47, 85], '#333c44'),
        supplies(),
        [47.2, ...BOARDS, 85.6].map(board),
        cardDrawers(),
      ),
    ];
  }

  protected drawMoving(): Drawing {
    const shown = (this.items.value ?? []).slice(0, SLOTS * BOARDS.length);
    const place = (item: ShelfItem, index: number): Drawing =>
      spine(item, 1.5 + (index % SLOTS) * SLOT_WIDTH, BOARDS[Math.floor(index / SLOTS)]!);
    return onFace(this.stand, 0, shown.map(place));
  }
}

const CLOCK_HEIGHT = 91;

class WallClock extends Fixture {
  constructor() {
    super();
    this.latest(() => timer(0, 20_000));
  }

  protected get extent(): Rect {
    return this.stand.cover([-11, 11], [CLOCK_HEIGHT - 11, CLOCK_HEIGHT + 11]);
  }

  protected get movingExtent(): Rect {
    return this.extent;
  }

  protected drawStill(): Drawing {
    const rim = [
      disc(0.9, CLOCK_HEIGHT - 1.1, 9.2, 'gloom'),
      disc(0, CLOCK_HEIGHT, 7.4, 'steel'),
      disc(0, CLOCK_HEIGHT, 6.6, '#f2eee0'),
    ];
    return onFace(
      this.stand,
      0,
      rim,
      range(12).map((hour) => this.hand(hour / 12, 5, 6, 0.36)),
      disc(0, CLOCK_HEIGHT, 6.6, 'lens', 0.5),
    );
  }

  protected drawMoving(): Drawing {
    const now = new Date();
    const hours = now.getHours() + now.getMinutes() / 60;
    return onFace(
      this.stand,
      0,
      this.hand(hours / 12, -0.8, 3.5, 0.55),
      this.hand(hours % 1, -1, 5.3, 0.36),
      disc(0, CLOCK_HEIGHT, 0.45, '#be4620'),
    );
  }

  private hand(turns: number, from: number, to: number, width: number): Drawing {
    return svg`<g transform="translate(0 ${-CLOCK_HEIGHT}) rotate(${turns * 360})">${stroke(`M0 ${-from}V${-to}`, '#26242e', width)}</g>`;
  }
}

customElements.define('univac-shelf-unit', ShelfUnit);
customElements.define('univac-wall-clock', WallClock);
