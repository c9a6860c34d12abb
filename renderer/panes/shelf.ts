import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { describeLength } from '../../machines/media/medium.ts';
import type { ShelfItem } from '../../machines/protocol/messages.ts';
import { openKeypunch, showMedium } from '../app/actions.ts';
import { chooseFiles, dropOn, startCarrying } from '../app/dropping.ts';
import { Component, valueOf } from '../component.ts';
import { attempt, shelf$ } from '../host/state.ts';

function discard({ id, name }: ShelfItem): void {
  if (confirm(`Throw away "${name}"? This cannot be undone.`))
    void attempt('discard', { shelf: id });
}

function entry(item: ShelfItem): TemplateResult {
  const { id, name, kind, length } = item;
  const place = { shelf: id };
  return html`<li aria-label=${name}>
    <span
      class="token ${kind}"
      draggable="true"
      title="Drag to a unit"
      @dragstart=${(event: DragEvent) => startCarrying(event, place)}
    ></span>
    <div>
      <input
        aria-label="Name"
        maxlength="200"
        .value=${name}
        @change=${(event: Event) => attempt('rename', { shelf: id, name: valueOf(event) })}
      />
      <small>${describeLength(kind, length)}</small>
    </div>
    <button @click=${() => showMedium(kind, place)}>Open</button>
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
      Decks, reels and listings are kept here between runs. Drop files here, or drag media from a
      machine. When a new job begins, the last one's output comes here by itself.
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
