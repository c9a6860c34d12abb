// The wheel and a pinch zoom the room, and a drag pans it.
import type { Point } from './perspective.ts';

/** A press that moves less than this many pixels is a click. */
const SLACK = 5;
const ZOOM_A_PIXEL = { wheel: 0.002, touchpadPinch: 0.01 };
const PIXELS_A_LINE = 30;
/** One notch of a wheel, with Ctrl held, would otherwise be taken for a huge pinch. */
const MOST_ZOOM_A_TURN = 0.5;

/** Both are in pixels, and `about` is measured from the viewport's corner. */
interface Steering {
  pan(by: Point): void;
  zoom(factor: number, about: Point): void;
}

function middleOf(points: readonly Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

function distance([x, y]: Point, [otherX, otherY]: Point): number {
  return Math.hypot(x - otherX, y - otherY);
}

class Gestures {
  private readonly pointers = new Map<number, Point>();
  private hasDragged = false;

  constructor(
    private readonly viewport: HTMLElement,
    private readonly steering: Steering,
  ) {}

  listen(): void {
    const { viewport } = this;
    viewport.addEventListener('wheel', (event) => this.turn(event), { passive: false });
    viewport.addEventListener('pointerdown', (event) => this.press(event));
    viewport.addEventListener('pointermove', (event) => this.move(event));
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
      viewport.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId));
    // The end of a drag is no click on whatever lies under it.
    viewport.addEventListener(
      'click',
      (event) => this.hasDragged && event.detail > 0 && event.stopPropagation(),
      { capture: true },
    );
  }

  private placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.viewport.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** A touchpad reports a pinch as the wheel with Ctrl held. */
  private turn(event: WheelEvent): void {
    event.preventDefault();
    if (event.deltaY === 0) return;
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
    const rate = event.ctrlKey ? ZOOM_A_PIXEL.touchpadPinch : ZOOM_A_PIXEL.wheel;
    const amount = Math.min(Math.abs(pixels) * rate, MOST_ZOOM_A_TURN);
    this.steering.zoom(Math.exp(-Math.sign(pixels) * amount), this.placeOf(event));
  }

  /** A press on a switch works it, and the mouse on a medium carries it. */
  private press(event: PointerEvent): void {
    if (this.pointers.size === 0) this.hasDragged = false;
    const taken = event.pointerType === 'mouse' ? '.control, .handle' : '.control';
    if (event.button === 0 && !(event.target as Element).closest(taken))
      this.pointers.set(event.pointerId, this.placeOf(event));
  }

  private move(event: PointerEvent): void {
    const [from, to] = [this.pointers.get(event.pointerId), this.placeOf(event)];
    if (!from || (!this.hasDragged && distance(from, to) < SLACK)) return;
    this.hasDragged = true;
    this.viewport.setPointerCapture(event.pointerId);
    const before = [...this.pointers.values()];
    const after = [...this.pointers.set(event.pointerId, to).values()];
    const [was, is] = [middleOf(before), middleOf(after)];
    this.steering.pan([is[0] - was[0], is[1] - was[1]]);
    const [spread, newSpread] = [distance(before[0]!, was), distance(after[0]!, is)];
    if (spread > 0 && newSpread > 0) this.steering.zoom(newSpread / spread, is);
  }
}

export function followGestures(viewport: HTMLElement, steering: Steering): void {
  new Gestures(viewport, steering).listen();
}
