// Paper tape with its real holes, in tenths of an inch: eight tracks, and feed holes after the third.
import { html, type TemplateResult } from 'lit';
import { range, valueOf } from '../component.ts';
import { MediumPane } from './medium-pane.ts';

const FRAMES_A_STRIP = 64;
const STRIPS = 4;
const FEED_TRACK = 3.92;

function holesOf(frames: Uint8Array): string {
  const dots = Array.from(frames, (frame, index) =>
    range(8)
      .filter((bit) => frame & (1 << bit))
      .map((bit) => `M${index + 1} ${FEED_TRACK + bit - (bit < 3 ? 3 : 2)}h0`),
  );
  return dots.flat().join('');
}

class PaperTapePane extends MediumPane {
  protected readonly kind = 'paper-tape';
  private start = 0;
  private frames: Uint8Array = new Uint8Array();

  protected async refresh(): Promise<void> {
    const { medium } = (await this.read(this.start, this.start + STRIPS * FRAMES_A_STRIP)) ?? {};
    if (medium?.kind === 'paper-tape') this.frames = medium.frames;
  }

  override render(): TemplateResult {
    const wind = (event: Event): void => {
      this.start = Number(valueOf(event));
      void this.refreshSoon();
    };
    return html`${this.heading('Take to shelf')}
      <div class="card-table">
        <input
          type="range"
          aria-label="Wind"
          min="0"
          max=${Math.max(0, this.length - 1)}
          step=${FRAMES_A_STRIP}
          value="0"
          @input=${wind}
        />
        ${range(Math.ceil(this.frames.length / FRAMES_A_STRIP)).map((strip) => this.strip(strip * FRAMES_A_STRIP))}
      </div>`;
  }

  private strip(offset: number): TemplateResult {
    const frames = this.frames.subarray(offset, offset + FRAMES_A_STRIP);
    return html`<p class="hint">From frame ${this.start + offset + 1}</p>
      <svg
        viewBox="0 0 ${FRAMES_A_STRIP + 1} 10"
        role="img"
        aria-label="Paper tape"
        stroke="#1d1a20"
        stroke-linecap="round"
      >
        <rect width=${frames.length + 1} height="10" fill="#f7f5db" stroke="none"></rect>
        <path
          d="M1 ${FEED_TRACK}H${frames.length + 0.1}"
          stroke-width=".46"
          stroke-dasharray="0 1"
        ></path>
        <path d=${holesOf(frames)} stroke-width=".72"></path>
      </svg>`;
  }
}

customElements.define('univac-paper-tape', PaperTapePane);
