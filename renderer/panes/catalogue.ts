// The files on a disk, each with its elements, to be looked at, saved and added to.
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../machines/basics/words.ts';
import type { CatalogueEntry, CatalogueView } from '../../machines/core/views.ts';
import { showMedium } from '../app/actions.ts';
import { chooseFiles, dropOn } from '../app/dropping.ts';
import { Component } from '../component.ts';
import { attempt, currentMachine, fromFrames } from '../host/state.ts';
import { saveFile } from './saving.ts';

const UNIT = 'catalogue';
const ITEMS = { source: 'line', relocatable: 'card', absolute: 'card', data: 'record' } as const;

/** Data may be cards or a reel, which only the machine can tell. */
async function open({ id }: CatalogueEntry): Promise<void> {
  const place = { machine: currentMachine(), unit: `${UNIT}:${id}`, side: 'output' } as const;
  const excerpt = await attempt('read', { place, from: 0, to: 0 });
  if (excerpt) showMedium(excerpt.medium.kind, place);
}

function row(entry: CatalogueEntry): TemplateResult {
  const { id, file, name, kind, length } = entry;
  const isEmpty = kind === 'data' && length === 0;
  return html`<li aria-label=${id}>
    <span class="token ${kind === 'source' ? 'source' : 'deck'}"></span>
    <div>
      <b>${file}.${name}</b>
      <small>${isEmpty ? 'empty file' : `${kind}, ${counted(length, ITEMS[kind])}`}</small>
    </div>
    ${isEmpty ? nothing : html`<button @click=${() => open(entry)}>Open</button>`}
  </li>`;
}

class CataloguePane extends Component {
  private readonly view = this.latest(() =>
    fromFrames(({ units }) => units[UNIT] as CatalogueView | undefined),
  );

  constructor() {
    super();
    this.addEventListener('drop', (event) => dropOn(this.unit)(event));
  }

  private get unit(): { machine: string; unit: string } {
    return { machine: currentMachine(), unit: UNIT };
  }

  override render(): TemplateResult {
    const { entries = [], used = 0, size = 0 } = this.view.value ?? {};
    const saveAll = (): Promise<void> =>
      saveFile({ ...this.unit, side: 'output' }, 'catalogue.h16', {});
    const explanation = html`<p class="empty">
      No file is catalogued yet. Drop files here: a program becomes an element of the file MINE, and
      other text a data file. A run makes a file with @CAT.
    </p>`;
    return html`<h2>
        Files on the disk
        <small>${used.toLocaleString('en')} of ${size.toLocaleString('en')} words</small>
      </h2>
      <div class="tools">
        <button @click=${() => chooseFiles(this.unit)}>Add files…</button>
        <button ?disabled=${entries.length === 0} @click=${saveAll}>Save them all…</button>
      </div>
      ${entries.length === 0 ? explanation : nothing}
      <ul class="scroller entries">
        ${entries.map(row)}
      </ul>`;
  }
}

customElements.define('univac-catalogue', CataloguePane);
