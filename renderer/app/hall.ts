// The front hall: the machines along a line of years, each with a picture of its room.
import { html, nothing, type TemplateResult } from 'lit';
import type { ModelSummary } from '../../machines/protocol/messages.ts';
import { Component } from '../component.ts';
import { isInHall$, model$, models$, running$, showMachine } from '../host/state.ts';
import { dropOn, isWelcome } from './dropping.ts';
import { startExhibit } from './exhibit.ts';

class Hall extends Component {
  private readonly models = this.latest(() => models$);
  private readonly running = this.latest(() => running$);

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>('[aria-current]')?.focus();
  }

  override render(): TemplateResult {
    const models = (this.models.value ?? []).toSorted((a, b) => a.plaque.year - b.plaque.year);
    return html`<div class="welcome">
        <h2>UNIVAC, ${models[0]?.plaque.year} to ${models.at(-1)?.plaque.year}</h2>
        <p>Choose a room. A machine goes on running when you leave it.</p>
        <button @click=${startExhibit}>Start the exhibit</button>
      </div>
      <ol aria-label="Machines">
        ${models.map((model) => this.bay(model))}
      </ol>`;
  }

  private bay({ id, name, plaque, bootUnit }: ModelSummary): TemplateResult {
    const isCurrent = id === model$.value?.id;
    const isRunning = this.running.value?.includes(id) ?? false;
    const enter = (): unknown => (isCurrent ? isInHall$.next(false) : showMachine(id));
    // What is dropped on a room is followed into it.
    const drop = (event: DragEvent): void => {
      if (isWelcome(event)) void enter();
      dropOn({ machine: id, unit: bootUnit })(event);
    };
    return html`<li @drop=${drop}>
      <time>${plaque.date}</time>
      <button
        aria-current=${isCurrent ? 'location' : nothing}
        aria-describedby="plaque-${id}"
        @click=${enter}
      >
        <img src="room-${id}.jpg" alt="" width="640" height="300" draggable="false" />
        <b>${name}</b>
        ${isRunning ? html`<span class="running">Running</span>` : nothing}
      </button>
      <p id="plaque-${id}">${plaque.text}</p>
    </li>`;
  }
}

customElements.define('univac-hall', Hall);
