// The line under the room: why the machine is as it is, and what to do next.
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../machines/basics/words.ts';
import { describeLength } from '../../machines/media/medium.ts';
import type { Product } from '../../machines/protocol/frame.ts';
import { isHostGone$ } from '../host/client.ts';
import { Component } from '../component.ts';
import { attempt, camera$, currentMachine, fromFrames, model$, pane$ } from '../host/state.ts';
import { command } from '../workbench/state.ts';
import { demonstrate, kindOnUnit, openTypewriter, showMedium } from './actions.ts';
import { chooseFiles } from './dropping.ts';

const PRODUCTS: Readonly<Record<string, string>> = {
  printer: 'Printout',
  typewriter: 'Typescript',
  punch: 'Punched cards',
  'punch-select': 'Selected cards',
  'paper-punch': 'Punched tape',
};

class Guidance extends Component {
  private readonly state = this.latest(() =>
    fromFrames(
      ({ status, title, note, nextStep, isDemonstrating, timeline, isUnbegun, made = [] }) => ({
        // The debugger can start a machine without touching its job.
        isUnbegun: isUnbegun && timeline.count === 0 && status.state === 'stopped',
        made,
        isPaused: timeline.isPaused,
        status,
        title,
        note,
        nextStep,
        isDemonstrating,
      }),
    ),
  );
  private readonly isHostGone = this.latest(() => isHostGone$);
  private readonly camera = this.latest(() => camera$);

  override render(): TemplateResult | typeof nothing {
    if (!this.state.value) return nothing;
    if (this.isHostGone.value)
      return html`<footer>
        <span class="state fault">gone</span>
        <p role="status">The workstation is no longer running. This is the last that it showed.</p>
      </footer>`;
    const { status, nextStep, made } = this.state.value;
    return html`<footer data-arrows>
      <span class="state ${status.state}">${status.state}</span>
      <p role="status">
        ${this.news()}
        <span class="next">${nextStep?.caption ?? status.hint}</span>
      </p>
      <span class="made" role="group" aria-label="What the job made" ?hidden=${made.length === 0}
        >${made.map(this.product)}</span
      >
      ${this.buttons()}
    </footer>`;
  }

  private news(): TemplateResult {
    const { status, title, note, isUnbegun, isDemonstrating } = this.state.value!;
    const program =
      isUnbegun && !isDemonstrating && model$.value?.library.find((each) => each.title === title);
    if (program) return html`<b>${title}</b> is ready to run. ${program.about} ${note}`;
    return html`${title ? html`<b>${title}.</b>` : nothing} ${status.reason} ${note}`;
  }

  /** Once the job is over, its first product is the thing to look at. */
  private readonly product = ({ unit, kind, length }: Product, index: number): TemplateResult => {
    const place = { machine: currentMachine(), unit, side: 'output' } as const;
    const what =
      PRODUCTS[unit] ??
      unit.replace(/^tape/, 'Tape ').replace(/^./, (letter) => letter.toUpperCase());
    return html`<button
      class=${index === 0 && this.isOver ? 'primary' : ''}
      @click=${() => showMedium(kind, place)}
    >
      ${what} <small>${describeLength(kind, length)}</small>
    </button>`;
  };

  private get isOver(): boolean {
    const { status, nextStep, isPaused } = this.state.value!;
    return !isPaused && !nextStep && !status.awaitsTyping;
  }

  private buttons(): TemplateResult {
    const { status, nextStep, isDemonstrating, isPaused, made } = this.state.value!;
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
      <button
        class=${made.length === 0 ? 'primary' : ''}
        @click=${() => pane$.next({ show: 'library' })}
      >
        Choose a program
      </button>`;
  }
}

customElements.define('univac-guidance', Guidance);
