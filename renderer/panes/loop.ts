// The printer's paper loop: a row of three hole positions for each line of the form.
import { html, type TemplateResult } from 'lit';
import {
  formatLoop,
  HOME_CODE,
  LONGEST_LOOP,
  OVERFLOW_CODE,
  type PaperLoop,
  STANDARD_LOOP,
} from '../../machines/media/paper/loop.ts';
import { clamp, Component, range, valueOf } from '../component.ts';
import { attempt, currentMachine, fromFrames } from '../host/state.ts';

const CHANNELS = [4, 2, 1];
const MEANINGS: Readonly<Record<number, string>> = {
  0: '',
  [HOME_CODE]: 'home',
  [OVERFLOW_CODE]: 'overflow',
};

class LoopPane extends Component {
  static override properties = { unit: {} };
  declare unit: string;
  private readonly loop = this.latest(() =>
    fromFrames(({ units }) => {
      const view = units[this.unit];
      return view?.kind === 'printer' ? view.loop : [];
    }),
  );

  override render(): TemplateResult {
    const loop = this.loop.value ?? [];
    const resize = (event: Event): void =>
      this.fit(
        range(clamp(Math.round(Number(valueOf(event))), 1, LONGEST_LOOP)).map(
          (line) => loop[line] ?? 0,
        ),
      );
    return html`<h2>Paper loop</h2>
      <p class="hint">
        All three holes mean home, the top of the form; the right-hand one alone means overflow.
        Changing the length puts the present listing on the shelf.
      </p>
      <div class="tools">
        <label
          >Lines in a form
          <input
            type="number"
            min="1"
            max=${LONGEST_LOOP}
            .value=${String(loop.length)}
            @change=${resize}
        /></label>
        <button @click=${() => this.fit(STANDARD_LOOP)}>Standard loop</button>
      </div>
      <ol class="scroller loop-tape">
        ${loop.map((code, line) => this.row(loop, code, line))}
      </ol>`;
  }

  private row(loop: PaperLoop, code: number, line: number): TemplateResult {
    const hole = (channel: number): TemplateResult =>
      html`<input
        type="checkbox"
        aria-label="Line ${line + 1}, hole ${channel}"
        .checked=${(code & channel) !== 0}
        @change=${() => this.fit(loop.with(line, code ^ channel))}
      />`;
    return html`<li>
      <small>${line + 1}</small
      ><span>${CHANNELS.map(hole)}</span>${MEANINGS[code] ?? `code ${code}`}
    </li>`;
  }

  private fit(loop: PaperLoop): void {
    void attempt('fitLoop', { machine: currentMachine(), unit: this.unit, loop: formatLoop(loop) });
  }
}

customElements.define('univac-loop', LoopPane);
