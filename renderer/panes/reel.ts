// The files and records on a reel, fetched as they are scrolled to.
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../machines/basics/words.ts';
import type { TapeView } from '../../machines/core/views.ts';
import type { RecordSummary } from '../../machines/protocol/messages.ts';
import { range } from '../component.ts';
import { attempt, currentFrame } from '../host/state.ts';
import { rowsInView } from './long-list.ts';
import { MediumPane } from './medium-pane.ts';

const ROW_HEIGHT = 22;
const BLOCKS_A_REQUEST = 5000;

interface Row {
  readonly block: RecordSummary;
  readonly file: number;
  readonly record: number;
}

class ReelPane extends MediumPane {
  protected readonly kind = 'reel';
  private rows: Row[] = [];
  private wanted = BLOCKS_A_REQUEST;

  /** Records are numbered within their files, so the tape is read from its start. */
  protected async refresh(): Promise<void> {
    await this.read(0, 0);
    const blocks =
      (await attempt('readRecords', { place: this.place, from: 0, to: this.wanted })) ?? [];
    let [file, record] = [1, 0];
    this.rows = blocks.map((block) => {
      const row = { block, file, record: ++record };
      if (block === 'mark') [file, record] = [file + 1, 0];
      return row;
    });
  }

  override render(): TemplateResult {
    const [first, end] = rowsInView(this.querySelector('.scroller'), ROW_HEIGHT, this.rows.length);
    const files = this.rows.at(-1)?.file ?? 0;
    const more =
      this.rows.length < this.length ? ` in the first ${counted(this.rows.length, 'block')}` : '';
    return html`${this.heading('Take to shelf')}
      <p class="hint">
        ${this.length === 0 ? 'This tape is blank.' : `${counted(files, 'file')}${more}.`}
      </p>
      <div
        class="scroller"
        tabindex="0"
        role="list"
        aria-label="Records"
        @scroll=${() => this.onScroll(end)}
      >
        <div class="rows" .style="height:${this.rows.length * ROW_HEIGHT}px">
          ${range(end - first).map((offset) => this.row(first + offset))}
        </div>
      </div>`;
  }

  private onScroll(lastShown: number): void {
    if (lastShown > this.wanted - BLOCKS_A_REQUEST / 2 && this.wanted < this.length) {
      this.wanted *= 2;
      void this.refreshSoon();
    }
    this.requestUpdate();
  }

  private row(index: number): TemplateResult {
    const { block, file, record } = this.rows[index]!;
    const view =
      'unit' in this.place
        ? (currentFrame()?.units[this.place.unit] as TapeView | undefined)
        : undefined;
    const contents =
      block === 'mark'
        ? html`<b>Tape mark: end of file ${file}</b>`
        : html`<small>File ${file}, record ${record}</small
            ><small>${counted(block.length, 'byte')}</small><code>${block.preview}</code>`;
    return html`<div
      class="record-row"
      role="listitem"
      aria-current=${view?.blockIndex === index ? 'location' : nothing}
      .style="top:${index * ROW_HEIGHT}px"
    >
      ${contents}
    </div>`;
  }
}

customElements.define('univac-reel', ReelPane);
