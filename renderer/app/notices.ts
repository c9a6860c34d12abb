import { html, nothing, type TemplateResult } from 'lit';
import type { Notice } from '../../machines/protocol/messages.ts';
import { Component } from '../component.ts';
import { notices$, trouble$ } from '../host/state.ts';

const NOTE_MS = 7000;
const MOST_SHOWN = 5;

/** Notes fade by themselves; errors stay until they are dismissed. */
class Notices extends Component {
  private readonly trouble = this.latest(() => trouble$);
  private shown: readonly Notice[] = [];

  constructor() {
    super();
    this.follow(
      () => notices$,
      (notice) => {
        const others = this.shown.filter(({ text }) => text !== notice.text);
        this.shown = [...others, notice].slice(-MOST_SHOWN);
        if (notice.severity === 'note') setTimeout(() => this.dismiss(notice), NOTE_MS);
        this.requestUpdate();
      },
    );
  }

  override render(): TemplateResult {
    const item = (notice: Notice): TemplateResult =>
      html`<div
        class="slip ${notice.severity}"
        role=${notice.severity === 'error' ? 'alert' : 'log'}
      >
        <p>${notice.text}</p>
        <button class="close" aria-label="Dismiss" @click=${() => this.dismiss(notice)}>×</button>
      </div>`;
    const trouble = this.trouble.value;
    return html`${trouble ? html`<div class="slip error" role="alert"><p>${trouble}</p></div>` : nothing}${this.shown.map(item)}`;
  }

  private dismiss(notice: Notice): void {
    this.shown = this.shown.filter((each) => each !== notice);
    this.requestUpdate();
  }
}

customElements.define('univac-notices', Notices);
