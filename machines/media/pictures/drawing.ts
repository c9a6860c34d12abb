// Draws a deck as a picture that can be read back.
import { InputError } from '../../basics/errors.ts';
import { type Card, widthOf } from '../cards/card.ts';
import { type CardCode, interpret } from '../cards/codes.ts';
import { distance, type Point } from './geometry.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  centreOfPosition,
  HOLE_HEIGHT,
  holesOfCard,
  type Layout,
  LAYOUTS,
  ROW_PITCH,
} from './layout.ts';
import { strokesOf } from './lettering.ts';
import { blankPicture, type Colour, type Picture } from './picture.ts';

export const MOST_CARDS_DRAWN = 120;
const GAP = 0.5;
const GROUND: Colour = [28, 32, 36];
const STOCK: Colour = [236, 225, 192];
const FORM_INK: Colour = [150, 132, 104];
const RIBBON_INK: Colour = [50, 50, 70];

/** Paints in inches from the corner of one card. */
export class Brush {
  constructor(
    private readonly picture: Picture,
    private readonly scale: number,
    private readonly origin: Point = [0, 0],
  ) {}

  /** The pixels of a box that pass the test, which takes inches from the box's centre. */
  fill(
    [x, y]: Point,
    [width, height]: Point,
    colour: Colour,
    isInside?: (x: number, y: number) => boolean,
  ): void {
    const { picture, scale, origin } = this;
    const [centreX, centreY] = [(origin[0] + x) * scale, (origin[1] + y) * scale];
    const [across, down] = [Math.round(width * scale) || 1, Math.round(height * scale) || 1];
    const [left, top] = [Math.round(centreX - across / 2), Math.round(centreY - down / 2)];
    const [right, bottom] = [Math.min(left + across, picture.width), top + down];
    for (let row = Math.max(top, 0); row < Math.min(bottom, picture.height); row++) {
      for (let column = Math.max(left, 0); column < right; column++) {
        if (isInside && !isInside((column + 0.5 - centreX) / scale, (row + 0.5 - centreY) / scale))
          continue;
        const at = (row * picture.width + column) * 4;
        for (let channel = 0; channel < 3; channel++) picture.data[at + channel] = colour[channel]!;
      }
    }
  }

  stroke(points: readonly Point[], thickness: number, colour: Colour): void {
    points.slice(1).forEach((to, index) => {
      const from = points[index]!;
      const steps = Math.ceil(distance(from, to) * this.scale) || 1;
      for (let step = 0; step <= steps; step++) {
        const between = (axis: 0 | 1): number =>
          from[axis] + ((to[axis] - from[axis]) * step) / steps;
        this.fill([between(0), between(1)], [thickness, thickness], colour);
      }
    });
  }

  letter(character: string, [x, y]: Point, thickness: number, colour: Colour): void {
    for (const stroke of strokesOf(character)) {
      const points = stroke.map(([across, down]): Point => [x + across * 0.042, y + down * 0.085]);
      this.stroke(points, thickness, colour);
    }
  }

  /** The bare card, with three round corners and a cut one at the top. */
  stock(colour: Colour, cutSide: 'left' | 'right' = 'left'): void {
    const [halfLength, halfHeight, radius] = [CARD_LENGTH / 2, CARD_HEIGHT / 2, 0.25];
    this.fill([halfLength, halfHeight], [CARD_LENGTH, CARD_HEIGHT], colour, (x, y) => {
      const [fromEnd, fromEdge] = [halfLength - Math.abs(x), halfHeight - Math.abs(y)];
      if (y < 0 && x < 0 === (cutSide === 'left')) return fromEnd / 0.25 + fromEdge / 0.433 > 1;
      if (fromEnd > radius || fromEdge > radius) return true;
      return Math.hypot(radius - fromEnd, radius - fromEdge) < radius;
    });
  }

  /** The digit of each row, at each of its positions. */
  digits(layout: Layout, thickness: number, colour: Colour): void {
    Array.from(layout.width === 80 ? '  0123456789' : '013579013579').forEach((digit, row) => {
      for (let at = row * layout.places; at < (row + 1) * layout.places; at++)
        this.letter(digit, centreOfPosition(layout, at), thickness, colour);
    });
  }

  /** What the holes say, above them. */
  interpretation(card: Card, colour: Colour, code?: CardCode): void {
    const layout = LAYOUTS[widthOf(card)];
    Array.from(interpret(card, code)).forEach((character, column) => {
      const y = column < layout.places ? 0.09 : 6.5 * ROW_PITCH;
      this.letter(character, [centreOfPosition(layout, column)[0], y], 0.008, colour);
    });
  }

  holes(card: Card, colour: Colour, [right, down]: Point = [0, 0]): void {
    const layout = LAYOUTS[widthOf(card)];
    const isRound = (x: number, y: number): boolean => Math.hypot(x, y) < HOLE_HEIGHT / 2;
    holesOfCard(card).forEach((isHole, position) => {
      if (!isHole) return;
      const [x, y] = centreOfPosition(layout, position);
      const shape = layout.width === 90 ? isRound : undefined;
      this.fill([x + right, y + down], [layout.holeWidth, HOLE_HEIGHT], colour, shape);
    });
  }
}

/** The cards lie in reading order on a dark ground. */
export function drawCards(cards: readonly Card[], code?: CardCode): Picture {
  if (cards.length > MOST_CARDS_DRAWN) {
    const limit = `a picture holds at most ${MOST_CARDS_DRAWN} cards`;
    throw new InputError(`${limit}, and the deck has ${cards.length}`);
  }
  const scale = cards.length <= 24 ? 184 : 92;
  const abreast = Math.max(Math.floor(Math.sqrt(cards.length / 2)), 1);
  const [stepX, stepY] = [CARD_LENGTH + GAP, CARD_HEIGHT + GAP];
  const size: Point = [abreast * stepX + GAP, Math.ceil(cards.length / abreast) * stepY + GAP];
  const picture = blankPicture(Math.round(size[0] * scale), Math.round(size[1] * scale));
  new Brush(picture, scale).fill([size[0] / 2, size[1] / 2], [size[0] + 1, size[1] + 1], GROUND);
  cards.forEach((card, index) => {
    const [left, top] = [(index % abreast) * stepX, Math.floor(index / abreast) * stepY];
    const brush = new Brush(picture, scale, [left + GAP, top + GAP]);
    brush.stock(STOCK);
    brush.digits(LAYOUTS[widthOf(card)], 0.008, FORM_INK);
    brush.interpretation(card, RIBBON_INK, code);
    brush.holes(card, GROUND);
  });
  return picture;
}
