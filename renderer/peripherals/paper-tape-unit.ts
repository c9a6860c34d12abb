// A paper-tape reader above a punch, in one cabinet. The tape shows the holes that it really has.
import { nothing, svg } from 'lit';
import type { PaperTapeView } from '../../machines/core/views.ts';
import { range } from '../component.ts';
import { unitView$ } from '../host/state.ts';
import { Fixture, type Spot } from '../room/fixture.ts';
import type { Paint } from '../room/paints.ts';
import { grown, type Rect, type Span, type Stand } from '../room/perspective.ts';
import {
  disc,
  door,
  type Drawing,
  glazing,
  kept,
  legend,
  louvres,
  type Nameplate,
  nameplate,
  onFace,
  plinth,
  recess,
  screw,
  slab,
  stroke,
  wheel,
} from '../room/shapes.ts';
import { type Finish, shell, trim } from '../room/shells.ts';
import { clipped } from './paper-path.ts';

export const PAPER_TAPE_WIDTH = 25;
const HEIGHT = 72;
const DEPTH = 22;
const DECK_X: Span = [1.5, 23.5];
const DECK_HEIGHT = 13;
/** The bottom edge of each mechanism's deck. */
const DECKS = { reader: 54.4, punch: 39.8 } as const;
const HEAD = 12.5;
const TRACK = 2.4;
const RUN: Span = [4.6, 20.4];
const HUBS = { left: 6.6, right: 18.4, height: 8.4 };
const FRAME_PITCH = 0.1;
const TAPE = '#f7f5db';

export function paperTapeSpots(stand: Stand): Spot[] {
  return (['reader', 'punch'] as const).map((name) => {
    const unit = `paper-${name}`;
    const area = stand.cover(DECK_X, [DECKS[name], DECKS[name] + DECK_HEIGHT]);
    const reels = stand.cover(DECK_X, [DECKS[name] + 4.5, DECKS[name] + DECK_HEIGHT]);
    const side = name === 'reader' ? 'input' : 'output';
    return {
      id: unit,
      label: `Paper ${name}`,
      unit,
      area,
      closeUp: grown(area, 0.8),
      handles: [{ label: 'Tape', unit, side, area: reels }],
    };
  });
}

/** The tape runs from left to right, so frames that have passed lie right of the head. */
function holes({ nearby, firstNearby, position, kind }: PaperTapeView): Drawing {
  const across = (index: number): string =>
    (HEAD + (position - firstNearby - index - 0.5) * FRAME_PITCH).toFixed(2);
  const frames =
    kind === 'paper-punch' ? nearby.slice(0, Math.ceil(position) - firstNearby) : nearby;
  const data = frames.flatMap((frame, index) =>
    range(8)
      .filter((bit) => frame & (1 << bit))
      .map((bit) => `M${across(index)} ${-TRACK - 0.41 + (bit + Number(bit > 2)) * FRAME_PITCH}h0`),
  );
  const feed = frames.map((_, index) => `M${across(index)} ${-TRACK - 0.11}h0`);
  return [stroke(data.join(''), '#26242a', 0.072), stroke(feed.join(''), '#26242a', 0.046)];
}

function reel(x: number, share: number, angle: number): Drawing {
  const spokes = range(3).map(
    (spoke) => `M0 0L${3.7 * Math.sin(spoke * 2.094)} ${3.7 * Math.cos(spoke * 2.094)}`,
  );
  const pack = 1.1 + 2.4 * Math.sqrt(share);
  const rings = range(Math.floor((pack - 1.1) / 0.22)).map(
    (ring) =>
      `M${pack - ring * 0.22} 0a1 1 0 0 0 ${-2 * (pack - ring * 0.22)} 0a1 1 0 0 0 ${2 * (pack - ring * 0.22)} 0`,
  );
  return svg`<g transform="translate(${x} ${-HUBS.height})">${[
    disc(0.3, -0.4, 4.4, 'gloom'),
    disc(0, 0, pack, TAPE),
    stroke(rings.join(''), '#b9b48f', 0.03),
    disc(0, 0, pack, 'lens', 0.6),
    svg`<g transform="rotate(${angle % 360})">${stroke(spokes.join(''), '#c3c7c9', 0.6)}${stroke(spokes.join(''), '#f4f5f2', 0.14)}</g>`,
    svg`<circle r="3.75" fill="none" stroke="url(#steel)" stroke-width=".34"></circle>`,
    wheel(0, 0, 1, angle, 'casting'),
  ]}</g>`;
}

function head(isPunch: boolean): Drawing {
  const x: Span = [HEAD - 0.55, HEAD + 0.55];
  return [
    slab([x[0] + 0.2, x[1] + 0.3], [TRACK - 1.4, TRACK + 1.2], '#000', 0.2, 0.35),
    slab(x, [TRACK - 1.2, TRACK + 1.4], isPunch ? 'steel-rod' : 'charcoal', 0.18),
    isPunch
      ? nothing
      : [
          slab([HEAD - 0.07, HEAD + 0.07], [TRACK - 0.5, TRACK + 0.5], '#ffe9b0'),
          disc(HEAD, TRACK, 1.4, 'halo-white', 0.6),
        ],
    [TRACK - 0.9, TRACK + 1.1].map((height) => screw(HEAD, height, 0.12)),
    glazing(DECK_X, [0, DECK_HEIGHT], 0.25),
  ];
}

function mechanism(view: PaperTapeView): Drawing {
  const isPunch = view.kind === 'paper-punch';
  const hasTape = isPunch || view.length > 0;
  const passed = Math.min(
    1,
    view.position / Math.max(view.length, 20_000) + (view.position > 0 ? 0.03 : 0),
  );
  const left = isPunch
    ? 0.9
    : Math.min(1, (view.length - view.position) / 20_000 + (hasTape ? 0.08 : 0));
  const angle = view.position * 3.2;
  const [leftRadius, rightRadius] = [left, passed].map((share) => 1.1 + 2.4 * Math.sqrt(share));
  const loops = `M${HUBS.left - leftRadius!} ${-HUBS.height}L${RUN[0] - 0.5} ${-TRACK}M${RUN[1] + 0.5} ${-TRACK}L${HUBS.right + rightRadius!} ${-HUBS.height}`;
  const band: Span = [TRACK - 0.5, TRACK + 0.5];
  return [
    hasTape
      ? [stroke(loops, TAPE, 0.14), slab(RUN, band, TAPE), clipped(RUN, band, holes(view))]
      : nothing,
    reel(HUBS.left, left, -angle),
    reel(HUBS.right, passed, -angle * 1.6),
    RUN.map((x) => wheel(x, TRACK, 0.72, -view.position * 8)),
    kept([], () => head(isPunch)),
  ];
}

function onDeck(bottom: number, drawing: Drawing): Drawing {
  return svg`<g transform="translate(0 ${-bottom})">${drawing}</g>`;
}

class PaperTapeUnit extends Fixture {
  badge: Nameplate = nameplate;
  finish: Paint = 'slate';
  cover: Finish = 'cream';
  private readonly reader = this.latest(() => unitView$<PaperTapeView>('paper-reader'));
  private readonly punch = this.latest(() => unitView$<PaperTapeView>('paper-punch'));

  protected get extent(): Rect {
    return this.stand.cover([-1, PAPER_TAPE_WIDTH + 1], [-1, HEIGHT + 1], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover(
      [0, PAPER_TAPE_WIDTH],
      [DECKS.punch - 1, DECKS.reader + DECK_HEIGHT + 1],
    );
  }

  protected drawStill(): Drawing {
    const x: Span = [0, PAPER_TAPE_WIDTH];
    const deck = ([name, bottom]: [string, number]): Drawing =>
      onDeck(bottom, [
        recess(DECK_X, [0, DECK_HEIGHT], 'casting'),
        slab(DECK_X, [DECK_HEIGHT - 3, DECK_HEIGHT], 'shade-down'),
        slab(RUN, [TRACK - 0.75, TRACK + 0.75], '#202126', 0.1),
        legend(name.toUpperCase(), HEAD, 4.6, 0.6, '#e9e6dc', 'heading'),
      ]);
    return [
      plinth(this.stand, x, DEPTH),
      shell(this.stand, { x, height: [3, HEIGHT], depth: [0, DEPTH] }, 2.2, this.cover),
      onFace(
        this.stand,
        0,
        door([0.6, 24.4], [3.4, 37.6], this.finish),
        louvres([4, 21], 6, 8),
        trim(x, 38),
        this.badge([2.5, 22.5], 68.8, 'PAPER TAPE'),
        Object.entries(DECKS).map(deck),
      ),
    ];
  }

  protected drawMoving(): Drawing {
    const deck = (bottom: number, view: PaperTapeView | undefined): Drawing =>
      view ? onDeck(bottom, mechanism(view)) : nothing;
    return onFace(
      this.stand,
      0,
      deck(DECKS.reader, this.reader.value),
      deck(DECKS.punch, this.punch.value),
    );
  }
}

customElements.define('univac-paper-tape-unit', PaperTapeUnit);
