// Running, stepping and the timeline, with the last lines on the paper beneath them.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../machines/basics/words.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import { Component, valueOf } from '../component.ts';
import { fromFrames } from '../host/state.ts';
import { command, inspection$ } from './state.ts';

const PAPER_LINES = 3;

function lastLines({ units }: Frame): string[] {
  const papers = Object.values(units).map((view) => {
    if (view.kind === 'printer') return view.recent.map(({ text }) => text);
    return view.kind === 'typewriter' ? [...view.recent, view.current].filter(Boolean) : [];
  });
  const printed = papers[Object.keys(units).indexOf('printer')] ?? [];
  return (printed.length > 0 ? printed : (papers.find((lines) => lines.length > 0) ?? [])).slice(
    -PAPER_LINES,
  );
}

class Transport extends Component {
  private readonly state = this.latest(() =>
    fromFrames(({ timeline, status }) => ({
      ...timeline,
      isRunning: status.state === 'running' || status.state === 'waiting',
    })),
  );
  private readonly inspection = this.latest(() => inspection$);
  private readonly paper = this.latest(() => fromFrames(lastLines));
  /** Where the timeline has been dragged to, until the machine has got there. */
  private wanted: number | undefined;

  override render(): TemplateResult {
    const { first = 0, count = 0, last = 0, isRunning = false } = this.state.value ?? {};
    const button = (label: string, line: string, title: string, isEnabled = true): TemplateResult =>
      html`<button title=${title} ?disabled=${!isEnabled} @click=${() => command(line)}>
        ${label}
      </button>`;
    return html`<div class="tools" role="toolbar" aria-label="Running" data-arrows>
        ${isRunning ? button('Pause', 'pause', 'Stop time in the whole room') : button('Go', 'go', 'Run on from here')}
        ${button('Back', 'back', 'Undo one instruction', count > first)}
        ${button('Step', 'step', 'Do one instruction')}
        ${button('Step over', 'next', 'Do one instruction, or a whole subroutine')}
        ${this.inspection.value?.isCompiled ? [button('Last statement', 'back statement', 'Go back by one statement of the source', count > first), button('Next statement', 'statement', 'Do one statement of the source')] : nothing}
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext="Instruction ${count}"
          min=${first}
          max=${last}
          .value=${live(String(this.wanted ?? count))}
          ?disabled=${first === last}
          @input=${this.drag}
        />
        <span class="count">${counted(count, 'instruction')}</span>
      </div>
      <div
        class="paper-tail"
        role="group"
        aria-label="Last lines on the paper"
        .textContent=${this.paper.value?.join('\n') ?? ''}
      ></div>`;
  }

  /** One seek is asked for at a time, so a quick drag builds no queue. */
  private readonly drag = async (event: Event): Promise<void> => {
    const isSeeking = this.wanted !== undefined;
    this.wanted = Number(valueOf(event));
    if (isSeeking) return;
    for (let asked; asked !== this.wanted;) await command(`seek ${(asked = this.wanted)}`, false);
    this.wanted = undefined;
    this.requestUpdate();
  };
}

customElements.define('univac-transport', Transport);
