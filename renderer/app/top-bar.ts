import { html, type TemplateResult } from 'lit';
import { type Speed, SPEEDS } from '../../machines/protocol/frame.ts';
import type { MenuCommand } from '../../machines/protocol/messages.ts';
import { Component } from '../component.ts';
import {
  fromFrames,
  isInHall$,
  isMuted$,
  model$,
  models$,
  pane$,
  setMuted,
  shelf$,
  showMachine,
} from '../host/state.ts';
import { obey, setSpeed } from './actions.ts';
import { chooseFiles, dropOn } from './dropping.ts';

const SPEED_NAMES: Readonly<Record<Speed, string>> = {
  true: 'True speed',
  '10x': '10×',
  max: 'Flat out',
};

class TopBar extends Component {
  private readonly models = this.latest(() => models$);
  private readonly model = this.latest(() => model$);
  private readonly pane = this.latest(() => pane$);
  private readonly shelf = this.latest(() => shelf$);
  private readonly isInHall = this.latest(() => isInHall$);
  private readonly isMuted = this.latest(() => isMuted$);
  private readonly speed = this.latest(() => fromFrames(({ speed }) => speed));

  override render(): TemplateResult {
    const isMuted = this.isMuted.value ?? false;
    const shelved = this.shelf.value?.length ?? 0;
    return html`<header>
      <h1>UNIVAC</h1>
      <button
        aria-pressed=${this.isInHall.value ?? false}
        @click=${() => isInHall$.next(!isInHall$.value)}
        @dragenter=${() => isInHall$.next(true)}
      >
        Hall
      </button>
      <select
        class="models"
        aria-label="Machine"
        @change=${({ target }: Event) => showMachine((target as HTMLSelectElement).value)}
      >
        ${this.models.value?.map(
          ({ id, name }) =>
            html`<option value=${id} .selected=${id === this.model.value?.id}>${name}</option>`,
        )}
      </select>
      <nav aria-label="Panes" data-arrows>
        ${this.paneButton('library', 'Library')} ${this.paneButton('listing', 'Listing')}
        ${this.paneButton('workbench', 'Workbench')}
        <span @drop=${dropOn('shelf')}
          >${this.paneButton('shelf', html`Shelf <small>${shelved || ''}</small>`)}</span
        >
        <button @click=${() => chooseFiles(undefined)}>Open files…</button>
      </nav>
      <div class="settings" data-arrows>
        <div class="choices" role="group" aria-label="Speed">
          ${SPEEDS.map((speed) => html`<button aria-pressed=${speed === this.speed.value} @click=${() => setSpeed(speed)}>${SPEED_NAMES[speed]}</button>`)}
        </div>
        <button aria-pressed=${isMuted} @click=${() => setMuted(!isMuted)}>Mute</button>
        ${this.paneButton('about', 'Help')}
      </div>
    </header>`;
  }

  private paneButton(name: MenuCommand, label: unknown): TemplateResult {
    const isOpen = this.pane.value?.show === name && !this.isInHall.value;
    return html`<button
      aria-pressed=${isOpen}
      @click=${() => (isOpen ? pane$.next(undefined) : obey(name))}
    >
      ${label}
    </button>`;
  }
}

customElements.define('univac-top-bar', TopBar);
