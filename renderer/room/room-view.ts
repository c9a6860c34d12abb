// The room seen through a camera, with the targets for clicks and drops laid over its equipment.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { distinctUntilChanged, fromEvent, map, type Observable, startWith, switchMap } from 'rxjs';
import type { Destination, ModelSummary } from '../../machines/protocol/messages.ts';
import {
  keyboards,
  kindOnUnit,
  openKeypunch,
  openTypewriter,
  showMedium,
  takesMedia,
} from '../app/actions.ts';
import { dropOn, isDragging$, startCarrying } from '../app/dropping.ts';
import { Component } from '../component.ts';
import { ROOMS } from '../consoles/rooms.ts';
import {
  camera$,
  currentFrame,
  currentMachine,
  FREE_VIEW,
  fromFrames,
  model$,
  pane$,
  WHOLE_ROOM,
} from '../host/state.ts';
import { hasModifier, outlineOf } from '../keyboard/neighbours.ts';
import { PanelKeys, spotOf } from '../keyboard/panel-keys.ts';
import { confined, panned, transformOf, type View, viewOf, zoomed } from './camera.ts';
import './control-tip.ts';
import type { ControlTip } from './control-tip.ts';
import type { Handle, RoomPlan, Spot } from './fixture.ts';
import { followGestures } from './gestures.ts';
import { MATERIALS } from './materials.ts';
import { PIXELS_PER_INCH, placementOf, type Point } from './perspective.ts';
import './unit-bar.ts';

/** Switches answer the pointer once the view is this much closer than the whole room. */
const CLOSE_ENOUGH = 1.5;
const ZOOM_KEYS: Readonly<Record<string, number>> = { '+': 1.4, '=': 1.4, '-': 1 / 1.4 };

function destinationOf({ id, unit }: Spot): Destination | undefined {
  if (id === 'shelf') return 'shelf';
  return unit && takesMedia(unit) ? { machine: currentMachine(), unit } : undefined;
}

function visit({ id, unit }: Spot): void {
  camera$.next(id);
  if (unit === 'catalogue') pane$.next({ show: 'catalogue' });
  if (id === 'shelf') pane$.next({ show: 'shelf' });
  if (id === 'drum' && currentFrame()?.drum) pane$.next({ show: 'drum' });
  if (id === 'keypunch') void openKeypunch();
  if (keyboards().includes(id)) openTypewriter(id);
}

/** The room stands empty until its first frame, so that no fixture is shown another machine's. */
function plansOf(model: ModelSummary | undefined): Observable<RoomPlan | undefined> {
  return fromFrames(({ units }) => Object.keys(units)).pipe(
    map((units) => model && ROOMS[model.family]?.(model.id, units)),
    startWith<RoomPlan | undefined>(undefined),
  );
}

class RoomView extends Component {
  private readonly isDragging = this.latest(() => isDragging$.pipe(distinctUntilChanged()));
  private readonly resizing = new ResizeObserver(() => this.measure());
  private plan: RoomPlan | undefined;
  private size = { width: 0, height: 0 };
  private freeView: View | undefined;
  private panelKeys: PanelKeys | undefined;

  constructor() {
    super();
    this.follow(
      () => model$.pipe(switchMap(plansOf)),
      (plan) => {
        this.plan = plan;
        this.requestUpdate();
      },
    );
    this.follow(
      () => fromEvent<KeyboardEvent>(window, 'keydown'),
      (event) => this.onKey(event),
    );
    this.follow(
      () => camera$,
      (id) => this.onCamera(id),
    );
  }

  private get viewport(): HTMLElement {
    return this.querySelector('.viewport')!;
  }

  private get spot(): Spot | undefined {
    return this.plan?.spots.find(({ id }) => id === camera$.value);
  }

  private viewIn(plan: RoomPlan): View {
    return this.freeView
      ? confined(this.freeView, this.size)
      : viewOf(this.spot?.closeUp ?? plan.whole, this.size);
  }

  protected override firstUpdated(): void {
    this.resizing.observe(this.viewport);
    this.panelKeys = new PanelKeys(this.viewport);
    followGestures(this.viewport, {
      pan: (by) => this.pan(by),
      zoom: (factor, about) => this.zoom(factor, about),
    });
  }

  protected override updated(): void {
    this.querySelector<ControlTip>('univac-control-tip')?.place();
  }

  override render(): TemplateResult {
    const { plan, spot } = this;
    return html`${MATERIALS}
      <div class="viewport ${this.isDragging.value ? 'dragging' : ''}">
        ${plan && this.size.width > 0 ? keyed(plan, this.world(plan)) : nothing}
        <univac-control-tip></univac-control-tip>
      </div>
      <div class="view-bar">
        <nav class="choices" aria-label="View" data-arrows>
          <button aria-pressed=${!spot && !this.freeView} @click=${() => camera$.next(WHOLE_ROOM)}>
            Room
          </button>
          ${plan?.spots.map((each) => html`<button aria-pressed=${each === spot} @click=${() => visit(each)}>${each.label}</button>`)}
        </nav>
        ${spot?.unit ? keyed(spot, html`<univac-unit-bar data-arrows .spot=${spot}></univac-unit-bar>`) : nothing}
      </div>`;
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.viewport;
    this.size = { width, height };
    this.requestUpdate();
  }

  private world(plan: RoomPlan): TemplateResult {
    const view = this.viewIn(plan);
    const isClose = this.spot || view.scale > CLOSE_ENOUGH * viewOf(plan.whole, this.size).scale;
    return html`<div
      class="world ${isClose ? 'close' : ''} ${this.freeView ? 'free' : ''}"
      .style="transform:${transformOf(view, this.size)}"
      @focusin=${this.followFocus}
    >
      ${guard([plan], () => plan.contents)}
      <div .style="--pixel:${PIXELS_PER_INCH / view.scale}px">
        ${guard([plan], () => [plan.spots.map((each) => this.target(each)), plan.spots.map((each) => each.handles?.map((handle) => this.handle(each, handle)))])}
      </div>
    </div>`;
  }

  private steer(change: (view: View) => View): void {
    if (!this.plan) return;
    this.freeView = change(this.viewIn(this.plan));
    if (camera$.value !== FREE_VIEW) camera$.next(FREE_VIEW);
    this.requestUpdate();
  }

  private pan(by: Point): void {
    this.steer((view) => panned(view, by, this.size));
  }

  private zoom(factor: number, about: Point): void {
    this.steer((view) => zoomed(view, factor, about, this.size));
  }

  /** Whoever asks for the panel is put at the lit control, unless the job is being done for them. */
  private onCamera(id: string): void {
    if (id !== FREE_VIEW) this.freeView = undefined;
    if (id === 'panel' && !currentFrame()?.isDemonstrating) this.panelKeys?.enterSoon();
    this.requestUpdate();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === 'Tab') this.panelKeys?.placeTabStop();
    const factor = ZOOM_KEYS[event.key];
    const target = event.target as Element;
    if (!factor || hasModifier(event) || !(target === document.body || this.contains(target)))
      return;
    const [across, down] = target.matches('.control') ? this.offsetOf(target) : [0, 0];
    this.zoom(factor, [this.size.width / 2 + across, this.size.height / 2 + down]);
  }

  /** Pixels from the middle of the viewport. */
  private offsetOf(control: Element): Point {
    const [{ x, y, width, height }, frame] = [
      outlineOf(control),
      this.viewport.getBoundingClientRect(),
    ];
    return [x - frame.x + (width - frame.width) / 2, y - frame.y + (height - frame.height) / 2];
  }

  /** A switch reached by the keyboard is brought into view. */
  private readonly followFocus = (event: FocusEvent): void => {
    const control = event.target as Element;
    if (!control.matches('.control:focus-visible') || spotOf(control) === camera$.value) return;
    if (!this.freeView || !control.closest('.world.close')) return camera$.next(spotOf(control));
    const [across, down] = this.offsetOf(control);
    const isNearEdge =
      Math.abs(across) > this.size.width * 0.4 || Math.abs(down) > this.size.height * 0.4;
    if (isNearEdge) this.pan([-across, -down]);
  };

  /** A click that just misses a switch must not undo the zoom that was made to hit it. */
  private onSpotClick(spot: Spot): void {
    const isCloser = (this.freeView?.scale ?? 0) > viewOf(spot.closeUp, this.size).scale;
    if (!isCloser || spot.id !== 'panel') visit(spot);
  }

  // The bar below the room has a button for each of these, so they stay out of the tab order.
  private target(spot: Spot): TemplateResult {
    const to = destinationOf(spot);
    return html`<div
      class="spot ${to ? 'takes' : ''}"
      data-spot=${spot.id}
      data-label=${spot.label}
      .style=${placementOf(spot.area)}
      @click=${() => this.onSpotClick(spot)}
      @drop=${dropOn(to)}
    ></div>`;
  }

  private handle(spot: Spot, { label, unit, side, area }: Handle): TemplateResult {
    const place = { machine: currentMachine(), unit, side };
    return html`<div
      class="handle"
      draggable="true"
      data-handle="${unit} ${side}"
      title="${label}: click to look, drag to carry"
      .style=${placementOf(area)}
      @click=${() => showMedium(kindOnUnit(unit), place)}
      @dragstart=${(event: DragEvent) => startCarrying(event, place)}
      @drop=${dropOn(destinationOf(spot))}
    ></div>`;
  }
}

customElements.define('univac-room', RoomView);
