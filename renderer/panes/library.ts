import { html, nothing, type TemplateResult } from 'lit';
import { BehaviorSubject } from 'rxjs';
import type { LibraryEntry, LibraryFile } from '../../machines/protocol/messages.ts';
import { demonstrate } from '../app/actions.ts';
import { pickFiles } from '../app/dropping.ts';
import { Component } from '../component.ts';
import { ask } from '../host/client.ts';
import { camera$, complain, currentMachine, model$, pane$ } from '../host/state.ts';

async function start(job: string, isByHand: boolean): Promise<void> {
  await ask('startLibraryJob', { machine: currentMachine(), job });
  pane$.next(undefined);
  if (isByHand) camera$.next('panel');
  else demonstrate(true);
}

function startWithData(job: string): void {
  pickFiles(async (files) => {
    await ask('runWithData', { machine: currentMachine(), job, files });
    pane$.next(undefined);
  });
}

function sourceView({ name, text }: LibraryFile): TemplateResult {
  return html`<figure class="library-source">
    <figcaption>${name}</figcaption>
    <pre tabindex="0" role="document" aria-label=${name}>${text}</pre>
  </figure>`;
}

class LibraryPane extends Component {
  private readonly model = this.latest(() => model$);
  /** The one entry whose source is open. */
  private readonly opened$ = new BehaviorSubject<
    { entry: LibraryEntry; files: readonly LibraryFile[] } | undefined
  >(undefined);
  private readonly opened = this.latest(() => this.opened$);

  override render(): TemplateResult {
    const entries = this.model.value?.library ?? [];
    return html`<h2>Library</h2>
      <p class="hint">
        Each is a program that really runs. What the last job left goes on the shelf.
      </p>
      <ul class="scroller programs" data-arrows>
        ${entries.filter(({ isUtility }) => !isUtility).map((entry) => this.item(entry))}
        <li class="divider"><h3>Utilities</h3></li>
        ${entries.filter(({ isUtility }) => isUtility).map((entry) => this.item(entry))}
      </ul>`;
  }

  private item(entry: LibraryEntry): TemplateResult {
    const { id, title, about, data } = entry;
    const files = this.opened.value?.entry === entry ? this.opened.value.files : undefined;
    return html`<li aria-label=${title}>
      <h3>${title}</h3>
      <p>${about}</p>
      ${data ? html`<p class="hint">Your data: ${data}</p>` : nothing}
      <div class="choices">
        <button class="primary" data-name=${title} @click=${() => start(id, false).catch(complain)}>
          Run it for me
        </button>
        <button @click=${() => start(id, true).catch(complain)}>By hand</button>
        ${data ? html`<button @click=${() => startWithData(id)}>Run with my data</button>` : nothing}
        <button
          aria-expanded=${files ? 'true' : 'false'}
          @click=${() => (files ? this.opened$.next(undefined) : this.open(entry).catch(complain))}
        >
          View source
        </button>
      </div>
      ${files?.map(sourceView)}
    </li>`;
  }

  private async open(entry: LibraryEntry): Promise<void> {
    const files = await ask('librarySource', { machine: currentMachine(), job: entry.id });
    this.opened$.next({ entry, files });
  }
}

customElements.define('univac-library', LibraryPane);
