// A Uniservo of the early 1960s, with a bright frame round a brushed deck. Its look is our own.
import { range } from '../component.ts';
import type { Paint } from '../room/paints.ts';
import type { Span } from '../room/perspective.ts';
import {
  block,
  door,
  type Drawing,
  handle,
  inset,
  legend,
  louvres,
  onFace,
  plinth,
  screw,
  slab,
  stroke,
} from '../room/shapes.ts';
import { trim } from '../room/shells.ts';
import { TAPE_WIDTH, tapeDeck, TapeUnit } from './tape-unit.ts';

const ACROSS: Span = [0, TAPE_WIDTH];
const HEIGHT = 76;
const DEPTH = 24;

class UniservoIIA extends TapeUnit {
  model = 'IIA';
  protected override readonly flanges: readonly Paint[] = ['#d5d8d8', '#b8bfc4', '#c9c4b4'];

  protected override drawStill(): Drawing {
    const { stand } = this;
    const brushing = range(34).map((line) => `M1.4 ${-57 - line * 0.36}H25.6`);
    const front = [
      slab(ACROSS, [38.6, HEIGHT], 'aluminium', 0.9),
      slab(ACROSS, [38.6, HEIGHT], 'crown', 0.9),
      slab(inset(ACROSS, 0.8), [70.2, 75.2], 'ebony', 0.5),
      legend(`UNISERVO ${this.model}`, 10.4, 73.2, 1.05, '#dfe3e4', 'spaced'),
      slab([20.9, 25.4], [70.8, 74.6], '#f3e9c8', 0.3),
      slab([20.9, 25.4], [70.8, 74.6], 'lens', 0.3, 0.6),
      legend(String(this.number), 23.3, 71.7, 2.7, '#20242c', 'badge'),
      tapeDeck('ebony', 'gunmetal'),
      stroke(brushing.join(''), '#fff', 0.04, 0.14),
      [0.65, 26.35].flatMap((x) => [41, 54, 68].map((height) => screw(x, height, 0.16))),
      door([0, 13.5], [3, 37.6], this.finish),
      door([13.5, TAPE_WIDTH], [3, 37.6], this.finish),
      [12.3, 14.7].map((x) => handle(x, [27, 34])),
      louvres([2.2, 11.3], 5.5, 8),
      louvres([15.7, 24.8], 5.5, 8),
      trim(ACROSS, 37.7, 0.8),
    ];
    return [
      plinth(stand, ACROSS, DEPTH),
      block(stand, { x: ACROSS, height: [3, HEIGHT], depth: [0, DEPTH] }, 'enamel', '#211c24'),
      onFace(stand, 0, front),
    ];
  }
}

customElements.define('univac-uniservo-iia', UniservoIIA);
