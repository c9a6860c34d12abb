// The line under the room: why the machine is as it is, and what to do next.
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../machines/basics/words.ts';
import { Component } from '../component.ts';
import { attempt, camera$, currentMachine, fromFrames, model$, pane$ } from '../host/state.ts';
import { command } from '../workbench/state.ts';
import { demonstrate, kindOnUnit, openTypewriter } from './actions.ts';
import { chooseFiles } from './dropping.ts';

class Guidance extends Component {
  private readonly state = this.latest(() =>
    fromFrames(({ status, title, note, nextStep, isDemonstrating, timeline }) => ({
      isPaused: timeline.isPaused,
      status,
      title,
      note,
      nextStep,
      isDemonstrating,
    })),
  );
  private readonly camera = this.latest(() => camera$);

  override render(): TemplateResult | typeof nothing {
    if (!this.state.value) return nothing;
    const { status, title, note, nextStep } = this.state.value;
    return html`<footer>
      <span class="state ${status.state}">${status.state}</span>
      <p role="status">
        ${title ? html`<b>${title}.</b>` : nothing} ${status.reason} ${note}
        <span class="next">${nextStep?.caption ?? status.hint}</span>
      </p>
      ${this.buttons()}
    </footer>`;
  }

  private buttons(): TemplateResult {
    const { status, nextStep, isDemonstrating, isPaused } = this.state.value!;
    if (isPaused) return html`<button class="primary" @click=${() => command('go')}>Go on</button>`;
    if (nextStep && isDemonstrating)
      return html`<button @click=${() => demonstrate(false)}>Let me do it</button>`;
    if (nextStep) {
      const byHand = html`<button @click=${() => camera$.next('panel')}>Show me the panel</button>`;
      return html`${this.camera.value === 'panel' ? nothing : byHand}
        <button class="primary" @click=${() => demonstrate(true)}>Do it for me</button>`;
    }
    if (status.state === 'running') return html``;
    if (status.awaitsTyping)
      return html`<button class="primary" @click=${() => openTypewriter()}>
        Go to the keyboard
      </button>`;
    const { bootUnit = '', trailingBlanks: count = 0 } = model$.value ?? {};
    const unit = status.emptyUnit ?? bootUnit;
    const isForCards = kindOnUnit(unit) === 'deck';
    const machine = currentMachine();
    const addBlanks = html`<button @click=${() => attempt('addBlanks', { machine, unit, count })}>
      Add ${counted(count, 'blank card')}
    </button>`;
    return html`${status.needsInput && isForCards ? addBlanks : nothing}
      <button @click=${() => chooseFiles({ machine, unit })}>
        ${isForCards ? 'Add cards…' : 'Load tape…'}
      </button>
      <button class="primary" @click=${() => pane$.next({ show: 'library' })}>
        Choose a program
      </button>`;
  }
}

customElements.define('univac-guidance', Guidance);
