import { html, type TemplateResult } from 'lit';
import { demonstrate } from '../app/actions.ts';
import { Component } from '../component.ts';
import { ask } from '../host/client.ts';
import { camera$, complain, currentMachine, model$, pane$ } from '../host/state.ts';

async function start(job: string, isByHand: boolean): Promise<void> {
  await ask('startLibraryJob', { machine: currentMachine(), job });
  pane$.next(undefined);
  if (isByHand) camera$.next('panel');
  else demonstrate(true);
}

class LibraryPane extends Component {
  private readonly model = this.latest(() => model$);

  override render(): TemplateResult {
    return html`<h2>Library</h2>
      <p class="hint">
        Each is a deck of cards that really runs. What the last job left goes on the shelf.
      </p>
      <ul class="scroller programs">
        ${this.model.value?.library.map(
          ({ id, title, about }) =>
            html`<li aria-label=${title}>
              <h3>${title}</h3>
              <p>${about}</p>
              <button class="primary" @click=${() => start(id, false).catch(complain)}>
                Run it for me
              </button>
              <button @click=${() => start(id, true).catch(complain)}>By hand</button>
            </li>`,
        )}
      </ul>`;
  }
}

customElements.define('univac-library', LibraryPane);
