// A typewriter or a display: keys that type on the machine, and the lines that it has written.
import { html, svg, type TemplateResult } from 'lit';
import type { TypewriterView } from '../../machines/core/views.ts';
import { typeKeys } from '../app/actions.ts';
import { keyCap } from '../controls/controls.ts';
import { unitView$ } from '../host/state.ts';
import type { Spot } from '../room/fixture.ts';
import {
  type Box,
  grown,
  type Point,
  pointsOf,
  type Rect,
  span,
  type Stand,
} from '../room/perspective.ts';
import type { Drawing } from '../room/shapes.ts';
import { between } from './card-mechanism.ts';
import { type Cabinet, Mechanism } from './mechanism.ts';

export interface KeyboardDesign extends Cabinet {
  /** Where the lines are, to be clicked. */
  readonly page: Box;
  /** Holds all that `drawOutput` draws. */
  readonly moving: Box;
  drawOutput(stand: Stand, view: TypewriterView): Drawing;
}

export interface Keys {
  readonly rows: readonly string[];
  /** For the keys that are not marked with their character. */
  readonly names: Readonly<Record<string, string>>;
  /** The first key, and the middle of the space bar, as x and the share of the way up the slope. */
  readonly first: Point;
  readonly spaceBar: Point;
  readonly rowPitch: number;
  readonly keyWidth: number;
}

/** A point of a keyboard's slope, which rises from the front of its box to the back. */
export function onSlope(stand: Stand, { height, depth }: Box, x: number, up: number): Point {
  return stand.at(x, between(...height, up), between(...depth, up));
}

export function slopeCorners(
  stand: Stand,
  slope: Box,
  x = slope.x,
  [low, high] = span(0, 1),
): string {
  const corners: Point[] = [
    [x[0], low],
    [x[1], low],
    [x[1], high],
    [x[0], high],
  ];
  return pointsOf(corners.map(([across, up]) => onSlope(stand, slope, across, up)));
}

export function workingKeys(stand: Stand, slope: Box, keys: Keys, unit: string): Drawing {
  const { rows, names, first, spaceBar, rowPitch, keyWidth } = keys;
  const key = (character: string, x: number, up: number, width = keyWidth): Drawing =>
    keyCap(names[character] ?? character, onSlope(stand, slope, x, up), width, () =>
      typeKeys(character, unit),
    );
  const row = (characters: string, index: number): Drawing =>
    [...characters].map((character, column) =>
      key(character, first[0] + index * 0.35 + column * 1.65, first[1] - index * rowPitch),
    );
  return [rows.map(row), key(' ', ...spaceBar, 10)];
}

/** The lines that fit in `room` inches above the one being typed, which starts at a point. */
export function typedLines(
  { recent, current }: TypewriterView,
  [left, height]: Point,
  pitch: number,
  leading: number,
  room: number,
): Drawing {
  const lines = [...recent.slice(-Math.floor(room / leading)), current];
  return lines.map(
    (text, index) =>
      svg`<text class="typed" transform="translate(${left} ${-height - (lines.length - 1 - index) * leading}) scale(${pitch / 10})">${text}</text>`,
  );
}

export function keyboardUnit(stand: Stand, design: KeyboardDesign, unit: string): TemplateResult {
  return html`<univac-keyboard .stand=${stand} .design=${design} unit=${unit}></univac-keyboard>`;
}

export function keyboardSpot(
  stand: Stand,
  design: KeyboardDesign,
  unit: string,
  label: string,
): Spot {
  const { x, height } = design.body;
  return {
    id: unit,
    label,
    unit,
    area: stand.cover(x, height, [0, design.page.depth[0]]),
    closeUp: design.closeUp(stand),
    handles: [{ label: 'Listing', unit, side: 'output', area: stand.coverBox(design.page) }],
  };
}

class Keyboard extends Mechanism<KeyboardDesign> {
  private readonly view = this.latest(() => unitView$<TypewriterView>(this.unit));

  protected get movingExtent(): Rect {
    return grown(this.stand.coverBox(this.design.moving), 1);
  }

  protected drawMoving(): Drawing {
    return this.view.value ? this.design.drawOutput(this.stand, this.view.value) : [];
  }
}

customElements.define('univac-keyboard', Keyboard);
