// One card's photograph, on which holes are corrected and corners are dragged.
import { html, nothing, type PropertyValues, svg, type TemplateResult } from 'lit';
import { describePunches, widthOf } from '../../machines/media/cards/card.ts';
import type { CardCode } from '../../machines/media/cards/codes.ts';
import { type Corners, cornersFrom, type Point } from '../../machines/media/pictures/geometry.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  columnOfPosition,
  LAYOUTS,
  nearestPosition,
} from '../../machines/media/pictures/layout.ts';
import { cardMapping } from '../../machines/media/pictures/picture.ts';
import { withHoleChanged } from '../../machines/media/pictures/reading.ts';
import { type PictureView, VIEW_BORDER } from '../../machines/protocol/pictures.ts';
import { clamp, Component } from '../component.ts';
import { ask } from '../host/client.ts';
import { attempt } from '../host/state.ts';
import { marksOn } from './marks.ts';
import { type Entry, setReading } from './review.ts';

const CORNER_NAMES = ['Top left', 'Top right', 'Bottom right', 'Bottom left'];
const CARD_CORNERS = boxCorners(0, 0, CARD_LENGTH, CARD_HEIGHT);
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function boxCorners(left: number, top: number, width: number, height: number): Corners {
  const [right, bottom] = [left + width, top + height];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

function pointOf({ clientX, clientY, target }: MouseEvent): Point {
  const toScreen = (target as Element).closest('svg')!.getScreenCTM()!;
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
  return [x, y];
}

/** The straightened card is measured in inches, and the whole picture in its own pixels. */
class CardView extends Component {
  static override properties = { entry: {}, isWhole: {}, code: {} };
  declare entry: Entry;
  declare isWhole: boolean;
  declare code: CardCode | undefined;
  private wanted = '';
  private view: PictureView | undefined;
  private hasFailed = false;
  private cursor = 0;
  /** The corners while they are being moved, and until the card has been read between them. */
  private moved: Corners | undefined;

  private get straightCorners(): Corners | undefined {
    return this.isWhole ? undefined : this.entry.reading?.corners;
  }

  private get corners(): Corners {
    if (this.moved) return this.moved;
    if (this.straightCorners) return CARD_CORNERS;
    const [width, height] = this.view!.whole;
    return (
      this.entry.reading?.corners ?? boxCorners(width / 5, height / 3, width * 0.6, height / 3)
    );
  }

  protected override willUpdate(changes: PropertyValues): void {
    const request = { picture: this.entry.picture, corners: this.straightCorners };
    const wanted = JSON.stringify(request);
    if (changes.size === 0 || wanted === this.wanted) return;
    this.wanted = wanted;
    this.view = this.moved = undefined;
    this.hasFailed = false;
    const show = (view?: PictureView): void => {
      if (wanted === this.wanted) void this.paint(view);
    };
    // A file that cannot be decoded has had its reason given already.
    ask('viewPicture', request).then(show, () => show());
  }

  private async paint(view: PictureView | undefined): Promise<void> {
    this.view = view;
    this.hasFailed = !view;
    this.requestUpdate();
    await this.updateComplete;
    const pixels = view && new ImageData(new Uint8ClampedArray(view.data), view.width, view.height);
    if (pixels) this.querySelector('canvas')?.getContext('2d')?.putImageData(pixels, 0, 0);
  }

  override render(): TemplateResult | typeof nothing {
    const { view, straightCorners } = this;
    const { reading } = this.entry;
    if (!view) return this.hasFailed ? nothing : html`<div class="photograph waiting"></div>`;
    const box = straightCorners
      ? [-VIEW_BORDER, -VIEW_BORDER, CARD_LENGTH + 2 * VIEW_BORDER, CARD_HEIGHT + 2 * VIEW_BORDER]
      : [0, 0, ...view.whole];
    const size = Math.max(box[2]!, box[3]!);
    return html`<div class="photograph" .style=${`--aspect: ${view.width / view.height}`}>
      <canvas width=${view.width} height=${view.height}></canvas>
      <svg viewBox=${box.join(' ')} role="group" aria-label="The photograph">
        ${reading && straightCorners ? [marksOn(reading, this.cursor, this.code), this.holes()] : nothing}
        <polygon class="outline" points=${this.corners.join(' ')}></polygon>
        ${this.corners.map((_, corner) => this.handle(corner, size))}
      </svg>
    </div>`;
  }

  private holes(): TemplateResult {
    const reading = this.entry.reading!;
    const layout = LAYOUTS[widthOf(reading.card)];
    const column = columnOfPosition(layout, Math.min(this.cursor, reading.confidences.length - 1));
    const rows = describePunches(reading.card.charCodeAt(column), layout.width) || 'blank';
    const change = (): void => setReading(this.entry.id, withHoleChanged(reading, this.cursor));
    const onClick = (event: MouseEvent): void => {
      this.cursor = nearestPosition(layout, pointOf(event));
      change();
    };
    const onKey = (event: KeyboardEvent): void => {
      const [right = 0, down = 0] = ARROWS[event.key] ?? [];
      if (event.key === ' ') change();
      else if (right === 0 && down === 0) return;
      event.preventDefault();
      this.cursor = clamp(
        this.cursor + right + down * layout.places,
        0,
        reading.confidences.length - 1,
      );
      this.requestUpdate();
    };
    return svg`<rect class="holes" width=${CARD_LENGTH} height=${CARD_HEIGHT} tabindex="0" role="application"
      aria-label="Holes. Column ${column + 1} is ${rows}. Arrows move, and Space changes a hole" @click=${onClick} @keydown=${onKey}></rect>`;
  }

  private handle(corner: number, size: number): TemplateResult {
    const [x, y] = this.corners[corner]!;
    const moveTo = (point: Point): void => {
      const { corners } = this;
      this.moved = cornersFrom((at) => (at === corner ? point : corners[at]!));
      this.requestUpdate();
    };
    const grab = ({ target, pointerId }: PointerEvent): void =>
      (target as Element).setPointerCapture(pointerId);
    const drag = (event: PointerEvent): void => {
      if ((event.target as Element).hasPointerCapture(event.pointerId)) moveTo(pointOf(event));
    };
    const onKey = (event: KeyboardEvent): void => {
      const arrow = ARROWS[event.key];
      if (event.key === 'Enter') void this.readAgain();
      if (!arrow) return;
      event.preventDefault();
      const step = size / (event.shiftKey ? 50 : 500);
      moveTo([x + arrow[0] * step, y + arrow[1] * step]);
    };
    return svg`<circle class="corner" cx=${x} cy=${y} r=${size / 85} tabindex="0" role="application"
      aria-label="${CORNER_NAMES[corner]} corner. Arrows move it, and Enter reads the card again"
      @pointerdown=${grab} @pointermove=${drag} @pointerup=${() => this.readAgain()} @keydown=${onKey}></circle>`;
  }

  private async readAgain(): Promise<void> {
    const { moved, straightCorners, entry } = this;
    if (!moved) return;
    const toPicture = straightCorners && cardMapping(straightCorners);
    const corners = toPicture ? cornersFrom((at) => toPicture(...moved[at]!)) : moved;
    const reading = await attempt('readCorners', { picture: entry.picture, corners });
    if (this.moved === moved) this.moved = undefined;
    // Moving a corner does not answer the question of which way round the card is.
    if (reading) setReading(entry.id, { ...reading, isSettled: entry.reading?.isSettled ?? false });
    this.requestUpdate();
  }
}

customElements.define('univac-card-view', CardView);
