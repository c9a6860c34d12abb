// The room seen through a camera, with the targets for clicks and drops laid over its equipment.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { distinctUntilChanged, map, type Observable, startWith, switchMap } from 'rxjs';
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
  fromFrames,
  model$,
  pane$,
  WHOLE_ROOM,
} from '../host/state.ts';
import type { Handle, RoomPlan, Spot } from './fixture.ts';
import { MATERIALS } from './materials.ts';
import { PIXELS_PER_INCH, placementOf, type Rect } from './perspective.ts';
import './unit-bar.ts';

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
  private readonly camera = this.latest(() => camera$);
  private readonly isDragging = this.latest(() => isDragging$.pipe(distinctUntilChanged()));
  private readonly resizing = new ResizeObserver(() => this.measure());
  private plan: RoomPlan | undefined;
  private size = { width: 0, height: 0 };

  constructor() {
    super();
    this.follow(
      () => model$.pipe(switchMap(plansOf)),
      (plan) => {
        this.plan = plan;
        this.requestUpdate();
      },
    );
  }

  protected override firstUpdated(): void {
    this.resizing.observe(this.querySelector('.viewport')!);
  }

  override render(): TemplateResult {
    const { plan } = this;
    const spot = plan?.spots.find(({ id }) => id === this.camera.value);
    const world =
      plan &&
      this.size.width > 0 &&
      html`<div
        class="world ${spot ? 'close' : ''}"
        .style=${this.framing(spot?.closeUp ?? plan.whole)}
        @focusin=${this.followFocus}
      >
        ${guard([plan], () => [plan.contents, plan.spots.map((each) => this.target(each)), plan.spots.map((each) => each.handles?.map((handle) => this.handle(each, handle)))])}
      </div>`;
    return html`${MATERIALS}
      <div class="viewport ${this.isDragging.value ? 'dragging' : ''}">
        ${world ? keyed(plan, world) : nothing}
      </div>
      <div class="view-bar">
        <nav class="choices" aria-label="View">
          <button aria-pressed=${!spot} @click=${() => camera$.next(WHOLE_ROOM)}>Room</button>
          ${plan?.spots.map((each) => html`<button aria-pressed=${each === spot} @click=${() => visit(each)}>${each.label}</button>`)}
        </nav>
        ${spot?.unit ? keyed(spot, html`<univac-unit-bar .spot=${spot}></univac-unit-bar>`) : nothing}
      </div>`;
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.querySelector('.viewport')!;
    this.size = { width, height };
    this.requestUpdate();
  }

  private framing({ x, y, width, height }: Rect): string {
    const scale = Math.min(this.size.width / width, this.size.height / height);
    const [left, top] = [
      this.size.width / 2 - (x + width / 2) * scale,
      this.size.height / 2 - (y + height / 2) * scale,
    ];
    const zoom = scale / PIXELS_PER_INCH;
    return `transform:translate(${left}px,${top}px) scale(${zoom});--pixel:${1 / zoom}px`;
  }

  /** A switch reached by the keyboard is brought into view. */
  private readonly followFocus = ({ target }: FocusEvent): void => {
    const fixture = (target as Element).closest('.control')?.closest('svg.layer')?.parentElement;
    const id = fixture && (fixture.getAttribute('unit') ?? 'panel');
    if (id && id !== camera$.value && (target as Element).matches(':focus-visible'))
      camera$.next(id);
  };

  // The bar below the room has a button for each of these, so they stay out of the tab order.
  private target(spot: Spot): TemplateResult {
    const to = destinationOf(spot);
    return html`<div
      class="spot ${to ? 'takes' : ''}"
      data-spot=${spot.id}
      data-label=${spot.label}
      .style=${placementOf(spot.area)}
      @click=${() => visit(spot)}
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
