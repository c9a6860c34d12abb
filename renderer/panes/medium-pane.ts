// What the viewers of decks, reels and listings share: a title, saving, carrying, staying current.
import { html, nothing, type TemplateResult } from 'lit';
import { map, type Observable } from 'rxjs';
import { cardCode } from '../../machines/media/cards/codes.ts';
import { describeLength, type MediumKind } from '../../machines/media/medium.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import type { Destination, Excerpt, Place } from '../../machines/protocol/messages.ts';
import { startCarrying } from '../app/dropping.ts';
import { Component, valueOf } from '../component.ts';
import { ask } from '../host/client.ts';
import {
  attempt,
  complain,
  currentFrame,
  currentMachine,
  fromFrames,
  models$,
  notices$,
  shelf$,
} from '../host/state.ts';
import { fileNameFor, SAVE_FORMATS, saveFile } from './saving.ts';

/** However fast the machine goes, a viewer asks for its contents no oftener than this. */
const REFRESH_MS = 120;

/** Changes whenever the contents of a unit may have. */
function revisionOf({ units, generation }: Frame, unit: string): unknown {
  const own = units[unit];
  const view = own && own.kind !== 'none' ? own : units[unit.split(/[-:]/)[0]!];
  switch (view?.kind) {
    case 'printer':
      return [generation, view.listingNumber, view.strikeCount];
    case 'tape':
      return [generation, view.reelName, view.blockCount, view.cycles];
    case 'reader':
      return [
        generation,
        view.hopper,
        view.stacker,
        view.waiting,
        own?.kind === 'none' && own.length,
      ];
    case 'punch':
      return [generation, view.hopper, view.stacker, view.selectStacker, view.punchWait];
    case 'paper-reader':
    case 'paper-punch':
      return [generation, view.length];
    case 'typewriter':
      return [generation, view.listingNumber, view.lineCount];
    case 'catalogue':
      return [generation, view.entries, view.used];
    default:
      return generation;
  }
}

function destinationsFor(kind: MediumKind): [string, Destination][] {
  const machine = currentMachine();
  const takers: readonly string[] = {
    deck: ['reader', 'punch'],
    reel: ['tape'],
    'paper-tape': ['paper-reader'],
    listing: [],
  }[kind];
  const units = Object.entries(currentFrame()?.units ?? {}).filter(([, view]) =>
    takers.includes(view.kind),
  );
  const others = kind === 'deck' ? models$.value.filter(({ id }) => id !== machine) : [];
  return [
    ...units.map(([unit]): [string, Destination] => [
      unit.replace(/^tape/, 'tape unit '),
      { machine, unit },
    ]),
    ...others.map(({ id, name }): [string, Destination] => [
      `reader of the ${name}`,
      { machine: id, unit: 'reader' },
    ]),
  ];
}

export abstract class MediumPane extends Component {
  static override properties = { place: { attribute: false } };
  declare place: Place;

  protected abstract readonly kind: MediumKind;
  protected name = '';
  protected length = 0;
  private format = 0;
  private isRefreshing = false;
  private isStale = false;

  constructor() {
    super();
    this.follow(
      () => this.changes(),
      () => void this.refreshSoon(),
    );
  }

  /** Fetches whatever the viewer shows. Calls never overlap. */
  protected abstract refresh(): Promise<void>;

  protected async read(from: number, to: number): Promise<Excerpt | undefined> {
    const excerpt = await attempt('read', { place: this.place, from, to });
    if (excerpt) Object.assign(this, { name: excerpt.name, length: excerpt.length });
    return excerpt;
  }

  protected async refreshSoon(): Promise<void> {
    this.isStale = true;
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    while (this.isStale && this.isConnected) {
      this.isStale = false;
      await this.refresh();
      this.requestUpdate();
      await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
    }
    this.isRefreshing = false;
  }

  /** The title, which can be dragged, and the ways to save or send the medium. */
  protected heading(takeLabel: string, code?: string): TemplateResult {
    const { kind, place } = this;
    const width = code === undefined ? undefined : cardCode(code).width;
    const formats = SAVE_FORMATS[kind].filter((format) => (format.width ?? width) === width);
    const save = (): Promise<void> => {
      const format = formats[this.format]!;
      return saveFile(place, fileNameFor(this.name, format), { format: format.name, code });
    };
    return html`<h2
        draggable="true"
        @dragstart=${(event: DragEvent) => startCarrying(event, place)}
      >
        ${this.name} <small>${describeLength(kind, this.length)}</small>
      </h2>
      <div class="tools">
        <select
          aria-label="Format to save in"
          @change=${(event: Event) => (this.format = Number(valueOf(event)))}
        >
          ${formats.map(({ description }, index) => html`<option value=${index}>${description}</option>`)}
        </select>
        <button ?disabled=${this.length === 0} @click=${save}>Save…</button>
        ${'unit' in place ? html`<button ?disabled=${this.length === 0 && kind !== 'reel'} @click=${() => this.carry('shelf', 'shelf')}>${takeLabel}</button>` : nothing}
        ${destinationsFor(kind).length > 0 ? this.sendMenu() : nothing}
      </div>`;
  }

  private sendMenu(): TemplateResult {
    const destinations = destinationsFor(this.kind);
    const send = (event: Event): void => {
      const select = event.target as HTMLSelectElement;
      const [label, to] = destinations[select.selectedIndex - 1]!;
      select.selectedIndex = 0;
      this.carry(to, label);
    };
    return html`<select aria-label="Put on" ?disabled=${this.length === 0} @change=${send}>
      <option>Put on…</option>
      ${destinations.map(([label]) => html`<option>${label}</option>`)}
    </select>`;
  }

  private carry(to: Destination, label: string): void {
    const text = `${this.name} is on the ${label}.`;
    ask('carry', { from: this.place, to }).then(
      () => notices$.next({ severity: 'note', text }),
      complain,
    );
  }

  private changes(): Observable<unknown> {
    const { place } = this;
    return 'unit' in place
      ? fromFrames((frame) => revisionOf(frame, place.unit))
      : shelf$.pipe(map(() => place));
  }
}
