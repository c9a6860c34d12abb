// The shelf: the user's own things first, and then what each job has left.
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../machines/basics/words.ts';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import { openKeypunch } from '../app/actions.ts';
import { chooseFiles, dropOn, startCarrying } from '../app/dropping.ts';
import { Component, valueOf } from '../component.ts';
import { attempt, shelf$ } from '../host/state.ts';
import { describeItem, openItem, saveDocument } from './shelf-items.ts';

const OWN = 'Your own';

/** The item whose name is being typed, which the host's echo must not overwrite. */
let renaming: ShelfItem | undefined;

/** Each keystroke is saved, so that quitting keeps it. An emptied field means the old name. */
function typeName(item: ShelfItem, typed: string): void {
  renaming ??= item;
  void attempt('rename', { shelf: item.id, name: typed.trim() || renaming.name });
}

/** The shelf is newest first, and so are the jobs. */
function groupsOf(items: readonly ShelfItem[]): [string, ShelfItem[]][] {
  const groups = new Map<string, ShelfItem[]>([[OWN, []]]);
  for (const item of items) {
    // An item that is being renamed stays where it is until the name is done.
    const job = item.id === renaming?.id ? renaming.job : item.job;
    const heading = job === undefined ? OWN : `Left by ${job}`;
    groups.set(heading, [...(groups.get(heading) ?? []), item]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}

class ShelfPane extends Component {
  private readonly items = this.latest(() => shelf$);
  private readonly chosen = new Set<string>();
  private wanted = '';
  /** How many things the last discarding took, while it can be undone. */
  private discarded = 0;

  constructor() {
    super();
    this.addEventListener('drop', dropOn('shelf'));
  }

  override render(): TemplateResult {
    const all = this.items.value ?? [];
    const shown = all.filter(this.isFound);
    const explanation = html`<p class="empty">
      Decks, reels, listings, sources and snapshots are kept here between runs. Drop files here, or
      drag media from a machine. When a new job begins, the last one's output comes here by itself.
    </p>`;
    return html`<h2>Shelf</h2>
      ${this.tools(shown)} ${all.length === 0 ? explanation : nothing}
      ${all.length > 0 && shown.length === 0 ? html`<p class="empty">Nothing here has that in its name.</p>` : nothing}
      <div class="scroller" data-arrows="and-tab">
        ${repeat(groupsOf(shown), ([heading]) => heading, this.group)}
      </div>`;
  }

  private readonly isFound = ({ id, name, job = '' }: ShelfItem): boolean =>
    id === renaming?.id || `${name} ${job}`.toLowerCase().includes(this.wanted.toLowerCase());

  /** Only what can be seen is discarded, whatever was chosen before a search. */
  private tools(shown: readonly ShelfItem[]): TemplateResult {
    const chosen = shown.filter(({ id }) => this.chosen.has(id));
    const search = (event: Event): void => {
      this.wanted = valueOf(event).trim();
      this.requestUpdate();
    };
    return html`<div class="tools">
        <button @click=${() => chooseFiles('shelf')}>Add files…</button>
        <button @click=${openKeypunch}>Punch a new deck</button>
        <input type="search" aria-label="Search the shelf" placeholder="Search" @input=${search} />
        <button ?disabled=${chosen.length === 0} @click=${() => this.discard(chosen)}>
          Discard ${chosen.length > 0 ? counted(chosen.length, 'item') : 'chosen'}
        </button>
      </div>
      <p class="undo" role="status" ?hidden=${this.discarded === 0}>
        Discarded ${counted(this.discarded, 'item')}. <button @click=${this.undo}>Undo</button>
      </p>`;
  }

  private readonly group = ([heading, items]: [string, ShelfItem[]]): TemplateResult =>
    html`<section aria-label=${heading}>
      <h3><label>${this.chooser(`Choose all: ${heading}`, items)} ${heading}</label></h3>
      <ul class="entries">
        ${repeat(items, ({ id }) => id, this.entry)}
      </ul>
    </section>`;

  private chooser(label: string, items: readonly ShelfItem[]): TemplateResult {
    const isChosen = items.every(({ id }) => this.chosen.has(id));
    const toggle = (): void => {
      for (const { id } of items) this.chosen[isChosen ? 'delete' : 'add'](id);
      this.requestUpdate();
    };
    return html`<input
      type="checkbox"
      aria-label=${label}
      .checked=${live(isChosen)}
      @change=${toggle}
    />`;
  }

  private readonly entry = (item: ShelfItem): TemplateResult => {
    const { id, name, kind, model } = item;
    const isCarried = kind !== 'snapshot';
    return html`<li aria-label=${name}>
      ${this.chooser(`Choose ${name}`, [item])}
      <span
        class="token ${kind}"
        draggable=${isCarried ? 'true' : nothing}
        title=${isCarried ? 'Drag to a unit' : nothing}
        @dragstart=${(event: DragEvent) => startCarrying(event, { shelf: id })}
      ></span>
      <div>
        <input
          aria-label="Name"
          title="Type here to rename it"
          maxlength="200"
          .value=${id === renaming?.id ? noChange : name}
          @input=${(event: Event) => typeName(item, valueOf(event))}
          @blur=${this.finishName}
        />
        <small>${describeItem(item)}</small>
      </div>
      <button data-name=${name} @click=${() => openItem(item)}>Open</button>
      ${model ? html`<button @click=${() => saveDocument(item)}>Save…</button>` : nothing}
      <button class="quiet" @click=${() => this.discard([item])}>Discard</button>
    </li>`;
  };

  private readonly finishName = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    if (renaming) field.value = field.value.trim() || renaming.name;
    renaming = undefined;
    this.requestUpdate();
  };

  private async discard(items: readonly ShelfItem[]): Promise<void> {
    this.discarded = (await attempt('discardMany', { items: items.map(({ id }) => id) })) ?? 0;
    for (const { id } of items) this.chosen.delete(id);
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>('.undo button')?.focus();
  }

  private readonly undo = async (): Promise<void> => {
    this.discarded = (await attempt('undoDiscard', {})) ?? 0;
    this.requestUpdate();
  };
}

customElements.define('univac-shelf', ShelfPane);
