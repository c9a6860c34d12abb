import { html, noChange, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../machines/basics/words.ts';
import { safeFileName } from '../../machines/media/file-names.ts';
import { describeLength } from '../../machines/media/medium.ts';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import { openKeypunch, showMedium } from '../app/actions.ts';
import { chooseFiles, dropOn, startCarrying } from '../app/dropping.ts';
import { isAgreed } from '../app/question.ts';
import { Component, valueOf } from '../component.ts';
import { attempt, currentMachine, pane$, shelf$, showMachine } from '../host/state.ts';
import { openFromShelf, saveSourceFile } from '../workbench/source-document.ts';
import { tab$ } from '../workbench/state.ts';
import { download } from './saving.ts';

/** The item whose name is being typed, which the host's echo must not overwrite. */
let renaming: ShelfItem | undefined;

async function discard({ id, name }: ShelfItem): Promise<void> {
  const question = {
    title: `Throw away "${name}"?`,
    text: 'This cannot be undone.',
    action: 'Throw away',
  };
  if (await isAgreed(question)) await attempt('discard', { shelf: id });
}

/** Each keystroke is saved, so that quitting keeps it. An emptied field means the old name. */
function typeName(item: ShelfItem, typed: string): void {
  renaming ??= item;
  void attempt('rename', { shelf: item.id, name: typed.trim() || renaming.name });
}

function finishName(event: Event): void {
  const field = event.target as HTMLInputElement;
  if (renaming) field.value = field.value.trim() || renaming.name;
  renaming = undefined;
}

async function openSource({ id, name, model = '' }: ShelfItem): Promise<void> {
  if (model !== currentMachine()) await showMachine(model);
  await openFromShelf(model, id, name);
  tab$.next('Editor');
  pane$.next({ show: 'workbench' });
}

async function saveDocument({ id, name, kind, model = '' }: ShelfItem): Promise<void> {
  const bytes = await attempt('exportDocument', { shelf: id });
  if (!bytes) return;
  if (kind === 'source') await saveSourceFile(model, name, new TextDecoder().decode(bytes));
  else download(`${safeFileName(name)}.${kind}`, bytes);
}

function open(item: ShelfItem): void {
  const { id, kind } = item;
  if (kind === 'source') void openSource(item);
  else if (kind === 'snapshot') void attempt('openSnapshot', { shelf: id });
  else showMedium(kind, { shelf: id });
}

function describe({ kind, length, model }: ShelfItem): string {
  if (kind === 'source') return `${counted(length, 'line')} for the ${model}`;
  return kind === 'snapshot' ? `Snapshot of the ${model}` : describeLength(kind, length);
}

function entry(item: ShelfItem): TemplateResult {
  const { id, name, kind, model } = item;
  return html`<li aria-label=${name}>
    <span
      class="token ${kind}"
      draggable=${model ? nothing : 'true'}
      title=${model ? nothing : 'Drag to a unit'}
      @dragstart=${(event: DragEvent) => startCarrying(event, { shelf: id })}
    ></span>
    <div>
      <input
        aria-label="Name"
        maxlength="200"
        .value=${id === renaming?.id ? noChange : name}
        @input=${(event: Event) => typeName(item, valueOf(event))}
        @blur=${finishName}
      />
      <small>${describe(item)}</small>
    </div>
    <button @click=${() => open(item)}>Open</button>
    ${model ? html`<button @click=${() => saveDocument(item)}>Save…</button>` : nothing}
    <button class="quiet" @click=${() => discard(item)}>Discard</button>
  </li>`;
}

class ShelfPane extends Component {
  private readonly items = this.latest(() => shelf$);

  constructor() {
    super();
    this.addEventListener('drop', dropOn('shelf'));
  }

  override render(): TemplateResult {
    const items = this.items.value ?? [];
    const explanation = html`<p class="empty">
      Decks, reels, listings, sources and snapshots are kept here between runs. Drop files here, or
      drag media from a machine. When a new job begins, the last one's output comes here by itself.
    </p>`;
    return html`<h2>Shelf</h2>
      <div class="tools">
        <button @click=${() => chooseFiles('shelf')}>Add files…</button>
        <button @click=${openKeypunch}>Punch a new deck</button>
      </div>
      ${items.length === 0 ? explanation : nothing}
      <ul class="scroller entries">
        ${repeat(items, ({ id }) => id, entry)}
      </ul>`;
  }
}

customElements.define('univac-shelf', ShelfPane);
