import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Component } from '../component.ts';
import { camera$, menu$, type Pane, pane$, WHOLE_ROOM } from '../host/state.ts';
import '../panes/about.ts';
import '../panes/deck.ts';
import '../panes/library.ts';
import '../panes/listing.ts';
import '../panes/loop.ts';
import '../panes/paper-tape.ts';
import '../panes/reel.ts';
import '../panes/shelf.ts';
import '../panes/typewriter.ts';
import '../room/room-view.ts';
import { obey } from './actions.ts';
import { followDemonstrations } from './director.ts';
import { acceptDropsAnywhere } from './dropping.ts';
import './guidance.ts';
import './notices.ts';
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

function backOut({ key, defaultPrevented }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented) return;
  if (pane$.value) pane$.next(undefined);
  else camera$.next(WHOLE_ROOM);
}

class Workstation extends Component {
  private readonly pane = this.latest(() => pane$);

  constructor() {
    super();
    this.follow(() => menu$, obey);
    followDemonstrations();
    acceptDropsAnywhere();
    window.addEventListener('keydown', backOut);
  }

  override render(): TemplateResult {
    const pane = this.pane.value;
    const aside =
      pane &&
      html`<aside class=${pane.show}>
        ${keyed(JSON.stringify([pane.show, 'place' in pane && pane.place]), contentsOf(pane))}
        <button class="close" aria-label="Close pane" @click=${() => pane$.next(undefined)}>
          ×
        </button>
      </aside>`;
    return html`<univac-top-bar></univac-top-bar>
      <main>
        <div class="stage">
          <univac-room></univac-room>
          <div class="slips">
            <univac-receipt></univac-receipt><univac-notices></univac-notices>
          </div>
        </div>
        ${aside ?? nothing}
      </main>
      <univac-guidance></univac-guidance>`;
  }
}

customElements.define('univac-workstation', Workstation);
