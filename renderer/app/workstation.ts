import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Component } from '../component.ts';
import {
  camera$,
  exhibit$,
  isInHall$,
  menu$,
  type Pane,
  pane$,
  WHOLE_ROOM,
} from '../host/state.ts';
import { groupButtons } from '../keyboard/button-groups.ts';
import { PaneFocus } from '../keyboard/pane-focus.ts';
import '../panes/about.ts';
import '../panes/catalogue.ts';
import '../panes/deck.ts';
import '../panes/drum.ts';
import '../panes/library.ts';
import '../panes/listing.ts';
import '../panes/loop.ts';
import '../panes/paper-tape.ts';
import '../panes/reel.ts';
import '../panes/shelf.ts';
import '../panes/typewriter.ts';
import '../pictures/review-pane.ts';
import '../room/room-view.ts';
import '../workbench/workbench.ts';
import { obey } from './actions.ts';
import { followDemonstrations } from './director.ts';
import { acceptDropsAnywhere } from './dropping.ts';
import './guidance.ts';
import './hall.ts';
import './notices.ts';
import { isQuestionOpen } from './question.ts';
import './receipt.ts';
import './top-bar.ts';

function contentsOf(pane: Pane): TemplateResult {
  switch (pane.show) {
    case 'library':
      return html`<univac-library></univac-library>`;
    case 'shelf':
      return html`<univac-shelf></univac-shelf>`;
    case 'about':
      return html`<univac-about></univac-about>`;
    case 'workbench':
      return html`<univac-workbench></univac-workbench>`;
    case 'pictures':
      return html`<univac-picture-review></univac-picture-review>`;
    case 'drum':
      return html`<univac-drum></univac-drum>`;
    case 'catalogue':
      return html`<univac-catalogue></univac-catalogue>`;
    case 'loop':
      return html`<univac-loop unit=${pane.unit}></univac-loop>`;
    case 'typewriter':
      return html`<univac-typing unit=${pane.unit}></univac-typing>`;
    case 'listing':
      return html`<univac-listing .place=${pane.place}></univac-listing>`;
    case 'reel':
      return html`<univac-reel .place=${pane.place}></univac-reel>`;
    case 'paper-tape':
      return html`<univac-paper-tape .place=${pane.place}></univac-paper-tape>`;
    case 'deck':
      return html`<univac-deck
        .place=${pane.place}
        .hasKeypunch=${pane.withKeypunch ?? false}
      ></univac-deck>`;
  }
}

/** In the editor, Escape is the way to make Tab leave it. */
function backOut({ key, defaultPrevented, target }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented || (target as Element).closest('univac-editor')) return;
  if (isQuestionOpen()) return;
  if (isInHall$.value) isInHall$.next(false);
  else if (pane$.value) pane$.next(undefined);
  else camera$.next(WHOLE_ROOM);
}

class Workstation extends Component {
  private readonly pane = this.latest(() => pane$);
  private readonly isInHall = this.latest(() => isInHall$);
  private readonly exhibit = this.latest(() => exhibit$);
  private readonly paneFocus = new PaneFocus();
  private enteredPane: Pane | undefined;

  constructor() {
    super();
    this.follow(() => menu$, obey);
    followDemonstrations();
    acceptDropsAnywhere();
    groupButtons();
    window.addEventListener('keydown', backOut);
  }

  protected override updated(): void {
    const aside = this.querySelector('aside');
    const pane = aside && !this.exhibit.value ? this.pane.value : undefined;
    if (pane === this.enteredPane) return;
    this.enteredPane = pane;
    if (pane) this.paneFocus.enter(aside!);
    else this.paneFocus.leave();
  }

  override render(): TemplateResult {
    const pane = this.pane.value;
    const aside =
      pane &&
      html`<aside class=${pane.show} tabindex="-1">
        ${keyed(JSON.stringify([pane.show, 'place' in pane && pane.place]), contentsOf(pane))}
        <button class="close" aria-label="Close pane" @click=${() => pane$.next(undefined)}>
          ×
        </button>
      </aside>`;
    const isExhibit = this.exhibit.value !== undefined;
    const isInHall = this.isInHall.value ?? false;
    const stage = html`<div class="stage">
      ${isInHall ? html`<univac-hall></univac-hall>` : html`<univac-room></univac-room>`}
      <div class="slips">
        <univac-picture-slip></univac-picture-slip><univac-receipt></univac-receipt
        ><univac-notices></univac-notices>
      </div>
    </div>`;
    const foot = isExhibit
      ? html`<univac-placard></univac-placard>`
      : html`<univac-guidance ?hidden=${isInHall}></univac-guidance>`;
    return html`<univac-top-bar></univac-top-bar>
      <main class=${isExhibit ? 'exhibiting' : nothing}>
        ${stage} ${(!isInHall && aside) || nothing}
      </main>
      ${foot}`;
  }
}

customElements.define('univac-workstation', Workstation);
