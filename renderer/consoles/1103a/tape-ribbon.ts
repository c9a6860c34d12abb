// Seven-level paper tape along a curve, with the holes that it really has.
import type { PaperTapeView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import { type Point, pointsOf } from '../../room/perspective.ts';
import { type Drawing, stroke, surface } from '../../room/shapes.ts';
import { dotAt } from './neons.ts';

const PITCH = 0.1;
const HALF_WIDTH = 0.44;
/** A coil is drawn in pieces, so that each turn lies over the one before. */
const FRAMES_IN_A_PIECE = 12;

interface Station {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** A place for each frame, from the head outward. `bend` gives the turn in radians an inch. */
export function course(
  direction: 1 | -1,
  frames: number,
  bend: (inches: number) => number,
): Station[] {
  let [x, y, angle] = [0, 0, 0];
  return range(frames).map((frame) => {
    const station = { x: direction * x, y, angle: direction * angle };
    [x, y] = [x + PITCH * Math.cos(angle), y + PITCH * Math.sin(angle)];
    angle += PITCH * bend(frame * PITCH);
    return station;
  });
}

function beside({ x, y, angle }: Station, offset: number): Point {
  return [x - offset * Math.sin(angle), y + offset * Math.cos(angle)];
}

function piece(stations: readonly Station[], frames: readonly number[]): Drawing {
  const edge = (offset: number): Point[] => stations.map((station) => beside(station, offset));
  const outline = pointsOf([...edge(-HALF_WIDTH), ...edge(HALF_WIDTH).toReversed()]);
  const holes = stations.flatMap((station, index) =>
    range(7)
      .filter((bit) => frames[index]! & (1 << bit))
      .map((bit) => dotAt(beside(station, (bit + Number(bit > 2) - 3.5) * PITCH))),
  );
  return [
    surface(outline, '#f3ecc4'),
    stroke(`M${pointsOf(edge(-HALF_WIDTH))}M${pointsOf(edge(HALF_WIDTH))}`, '#8f8760', 0.03),
    stroke(holes.join(''), '#23242a', 0.072),
    stroke(
      edge(-0.5 * PITCH)
        .map(dotAt)
        .join(''),
      '#23242a',
      0.044,
    ),
  ];
}

/** The tape moves leftward, so what has passed the head lies on the left: `side` -1. */
export function ribbon(view: PaperTapeView, side: 1 | -1, stations: readonly Station[]): Drawing {
  const atHead = Math.round(view.position) - view.firstNearby;
  const frames = side === 1 ? view.nearby.slice(atHead) : view.nearby.slice(0, atHead).toReversed();
  const count = Math.min(frames.length, stations.length);
  return range(Math.ceil(count / FRAMES_IN_A_PIECE)).map((index) => {
    const [from, to] = [
      Math.max(0, index * FRAMES_IN_A_PIECE - 1),
      Math.min(count, (index + 1) * FRAMES_IN_A_PIECE + 1),
    ];
    return piece(stations.slice(from, to), frames.slice(from, to));
  });
}
