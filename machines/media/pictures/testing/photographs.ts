// Seeded imitations of photographs of a card, for the tests and the benchmark.
import { type Card, cardOf, type CardWidth } from '../../cards/card.ts';
import { CODE_029, CODE_90 } from '../../cards/codes.ts';
import { Brush } from '../drawing.ts';
import type { Point } from '../geometry.ts';
import { CARD_HEIGHT, CARD_LENGTH, LAYOUTS } from '../layout.ts';
import { blankPicture, type Colour, type Picture } from '../picture.ts';
import { times } from '../statistics.ts';

const ART_SCALE = 200;
/** In the artwork, red is where there is card and green is where that has no ink on it. */
const [NOTHING, BARE, INKED] = [
  [0, 0, 0],
  [255, 255, 0],
  [255, 0, 0],
] as const;
const STOCKS = [
  [236, 225, 192],
  [240, 232, 210],
  [225, 200, 150],
  [235, 190, 185],
  [180, 205, 225],
  [190, 220, 185],
];
const DARK_GROUNDS = [
  [12, 12, 14],
  [40, 42, 50],
  [85, 55, 35],
  [25, 70, 45],
  [30, 40, 95],
];

export interface Scene {
  readonly card: Card;
  readonly light: 'dark ground' | 'light ground' | 'from behind';
  readonly isFaceDown: boolean;
  readonly cutSide: 'left' | 'right';
  readonly printing: 'digits' | 'form';
  readonly hasThumb: boolean;
  readonly angle: number;
  /** Radians between the camera's axis and the perpendicular. */
  readonly tilt: number;
  /** The standard deviations, in inches on the card and in levels of 255. */
  readonly blur: number;
  readonly noise: number;
  readonly jpegQuality: number;
  /** The picture's width, in pixels. */
  readonly size: number;
}

class Dice {
  constructor(private state: number) {}

  /** Mulberry32. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + this.next() * (most - least);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)]!;
  }
}

function randomCard(dice: Dice): Card {
  const width: CardWidth = dice.next() < 0.2 ? 90 : 80;
  if (dice.next() < 0.25) {
    const column = (): number => Math.floor(dice.next() * (width === 80 ? 4096 : 64));
    return cardOf(
      times(width, () => column() & column()),
      width,
    );
  }
  const { holesOf } = width === 80 ? CODE_029 : CODE_90;
  const characters = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/(),.$       ');
  const length = Math.ceil(dice.between(8, width));
  return cardOf(
    times(length, () => holesOf.get(dice.pick(characters))!),
    width,
  );
}

function randomScene(dice: Dice): Scene {
  return {
    card: randomCard(dice),
    light: dice.pick(['dark ground', 'dark ground', 'light ground', 'from behind'] as const),
    isFaceDown: dice.next() < 0.3,
    cutSide: dice.next() < 0.3 ? 'right' : 'left',
    printing: dice.next() < 0.8 ? 'digits' : 'form',
    hasThumb: dice.next() < 0.25,
    angle: dice.between(0, 2 * Math.PI),
    tilt: dice.between(0, 0.5),
    blur: dice.between(0.003, 0.014),
    noise: dice.between(1, 8),
    jpegQuality: Math.round(dice.between(50, 95)),
    size: Math.round(dice.between(1000, 1600)),
  };
}

function scribble(brush: Brush, dice: Dice): void {
  const [x, y] = [dice.between(0.5, 5.5), dice.between(0.5, 2.7)];
  const [loops, height, slope] = [
    dice.between(5, 9),
    dice.between(0.08, 0.25),
    dice.between(-0.2, 0.2),
  ];
  const points = times(120, (step): Point => {
    const [run, phase] = [step / 90, (step / 120) * loops * 2 * Math.PI];
    return [x + run + 0.07 * Math.cos(phase), y + slope * run + height * Math.sin(phase * 0.83)];
  });
  brush.stroke(points, dice.between(0.01, 0.022), INKED);
}

function printForm(brush: Brush, dice: Dice): void {
  for (let line = 0; line < 14; line++) {
    const [x, y] = [dice.between(0.3, 4), dice.between(0.3, 3)];
    brush.stroke(
      [
        [x, 0.3],
        [x, y],
        [7, y],
      ],
      0.01,
      INKED,
    );
    for (let letter = 0; letter < 30; letter++)
      brush.letter(
        dice.pick(Array.from('ABEHMORS')),
        [x + 0.1 + letter * 0.07, y - 0.08],
        0.01,
        INKED,
      );
  }
}

function artwork(scene: Scene, dice: Dice): Picture {
  const art = blankPicture(CARD_LENGTH * ART_SCALE, CARD_HEIGHT * ART_SCALE);
  art.data.fill(0);
  const brush = new Brush(art, ART_SCALE);
  brush.stock(BARE, scene.cutSide);
  if (!scene.isFaceDown || scene.light === 'from behind') {
    const layout = LAYOUTS[scene.card.length as CardWidth];
    if (scene.printing === 'digits') brush.digits(layout, dice.between(0.007, 0.014), INKED);
    else printForm(brush, dice);
    if (dice.next() < 0.6) brush.interpretation(scene.card, INKED);
  }
  if (dice.next() < 0.4) scribble(brush, dice);
  brush.holes(scene.card, NOTHING, [dice.between(-0.01, 0.01), dice.between(-0.012, 0.012)]);
  return art;
}

function coloursOf({ light }: Scene, dice: Dice): Record<'stock' | 'ink' | 'ground', Colour> {
  const scaled = (colour: Colour, factor: number): Colour => colour.map((value) => value * factor);
  const share = { 'dark ground': 1, 'light ground': 0.88, 'from behind': dice.between(0.08, 0.45) };
  const stock = scaled(dice.pick(STOCKS), share[light]);
  const ink = scaled(stock, dice.between(0.15, 0.55));
  return {
    stock,
    ink,
    ground: light === 'dark ground' ? dice.pick(DARK_GROUNDS) : [250, 250, 252],
  };
}

/** From a pixel to inches on the card, through a pinhole camera. */
function camera(
  scene: Scene,
  height: number,
  inch: number,
  dice: Dice,
): (x: number, y: number) => Point {
  const [lean, range] = [dice.between(0, 2 * Math.PI), dice.between(11, 20)];
  const [leanCos, leanSin] = [Math.cos(lean), Math.sin(lean)];
  const [tiltCos, tiltSin] = [Math.cos(scene.tilt), Math.sin(scene.tilt)];
  const [cos, sin] = [Math.cos(scene.angle), Math.sin(scene.angle)];
  const barrel = dice.between(-0.0003, 0.0003);
  const mirror = scene.isFaceDown ? -1 : 1;
  return (x, y) => {
    const [right, down] = [(x - scene.size / 2) / inch, (y - height / 2) / inch];
    const bent = 1 + barrel * (right * right + down * down);
    const across = (right * leanCos + down * leanSin) * bent;
    const away = (down * leanCos - right * leanSin) * bent;
    const depth = range / (range * tiltCos - away * tiltSin);
    const [u, v] = [across * depth * tiltCos, away * depth];
    return [mirror * (u * cos + v * sin) + CARD_LENGTH / 2, v * cos - u * sin + CARD_HEIGHT / 2];
  };
}

function blurred(values: Float32Array, stride: number, deviation: number): Float32Array {
  const reach = Math.ceil(2.5 * deviation);
  const bell = times(2 * reach + 1, (at) => Math.exp(-(((at - reach) / deviation) ** 2) / 2));
  const total = bell.reduce((all, weight) => all + weight);
  const result = values.slice().fill(0, reach * stride, values.length - reach * stride);
  bell.forEach((weight, tap) => {
    const [share, offset] = [weight / total, (tap - reach) * stride];
    for (let at = reach * stride; at < values.length - reach * stride; at++)
      result[at]! += share * values[at + offset]!;
  });
  return result;
}

/** Whatever `given` leaves open is chosen by the seed. JPEG loss is left to the caller. */
export function photograph(
  seed: number,
  given: Partial<Scene> = {},
): { scene: Scene; picture: Picture } {
  const dice = new Dice(Math.imul(seed, 0x9e3779b1));
  const scene = { ...randomScene(dice), ...given };
  const [width, height] = [scene.size, Math.round(scene.size * 0.75)];
  const inch = height / dice.between(9.8, 11.5);
  const art = artwork(scene, dice);
  const { stock, ink, ground } = coloursOf(scene, dice);
  const toCard = camera(scene, height, inch, dice);
  const [slopeX, slopeY, falling] = [
    dice.between(-0.35, 0.35),
    dice.between(-0.35, 0.35),
    dice.between(0, 0.5),
  ];
  const thumb = {
    x: dice.between(1, 6.4),
    y: dice.pick([-0.75, CARD_HEIGHT + 0.75]),
    reach: dice.between(0.8, 0.91),
  };
  const skin = scene.light === 'from behind' ? [45, 20, 15] : [205, 150, 125];
  const sharp = new Float32Array(width * height * 3);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 3) {
      let card = 0;
      let bare = 0;
      const point = toCard(x + 0.5, y + 0.5);
      for (let sample = 0; sample < 9; sample++) {
        const u = Math.floor((point[0] + ((sample % 3) - 1) / 3 / inch) * ART_SCALE);
        const v = Math.floor((point[1] + (Math.floor(sample / 3) - 1) / 3 / inch) * ART_SCALE);
        if (u < 0 || v < 0 || u >= art.width || v >= art.height) continue;
        card += art.data[(v * art.width + u) * 4]! / 255 / 9;
        bare += art.data[(v * art.width + u) * 4 + 1]! / 255 / 9;
      }
      const isThumb =
        scene.hasThumb &&
        ((point[0] - thumb.x) / 0.45) ** 2 + ((point[1] - thumb.y) / thumb.reach) ** 2 < 1;
      const [right, down] = [x / width - 0.5, y / height - 0.5];
      const light = 0.9 + slopeX * right + slopeY * down - falling * (right * right + down * down);
      for (let channel = 0; channel < 3; channel++) {
        const seen =
          ground[channel]! * (1 - card) + ink[channel]! * (card - bare) + stock[channel]! * bare;
        sharp[to + channel] = light * (isThumb ? skin[channel]! : seen);
      }
    }
  }
  const soft = blurred(blurred(sharp, 3, scene.blur * inch), width * 3, scene.blur * inch);
  const picture = blankPicture(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      const noise = (dice.next() - dice.next()) * Math.sqrt(6) * scene.noise;
      picture.data[pixel * 4 + channel] = soft[pixel * 3 + channel]! + noise;
    }
  }
  return { scene, picture };
}
