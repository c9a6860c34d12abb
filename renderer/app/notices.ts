import { html, nothing, type TemplateResult } from 'lit';
import { filter, merge } from 'rxjs';
import type { Notice } from '../../machines/protocol/messages.ts';
import { Component } from '../component.ts';
import { fromFrames, notices$, receipt$, trouble$ } from '../host/state.ts';

const LIFE_MS = { note: 7000, error: 60_000 };
/** An error that comes with a new job, drop or room is about that one, and stays. */
const SAME_MOMENT_MS = 2000;
const MOST_SHOWN = 5;

/** A notice goes by itself in time, and an error as soon as the user has moved on to something else. */
class Notices extends Component {
  private readonly trouble = this.latest(() => trouble$);
  private shown: readonly { readonly notice: Notice; readonly since: number }[] = [];

  constructor() {
    super();
    this.follow(() => notices$, this.show);
    const movingOn$ = merge(
      fromFrames(({ model, generation }) => [model, generation]),
      receipt$.pipe(filter((receipt) => receipt !== undefined)),
    );
    this.follow(() => movingOn$, this.dismissOldErrors);
  }

  override render(): TemplateResult {
    // A click on the cross must not take the keyboard from whatever is being typed into.
    const item = (notice: Notice): TemplateResult =>
      html`<div
        class="slip ${notice.severity}"
        role=${notice.severity === 'error' ? 'alert' : 'log'}
      >
        <p>${notice.text}</p>
        <button
          class="close"
          aria-label="Dismiss"
          @mousedown=${(event: Event) => event.preventDefault()}
          @focus=${this.noteFocus}
          @click=${() => this.dismiss(notice)}
        >
          ×
        </button>
      </div>`;
    const trouble = this.trouble.value;
    return html`${trouble ? html`<div class="slip error" role="alert"><p>${trouble}</p></div>` : nothing}${this.shown.map(({ notice }) => item(notice))}`;
  }

  private focusedBefore: HTMLElement | undefined;

  private readonly noteFocus = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget instanceof HTMLElement && !this.contains(relatedTarget))
      this.focusedBefore = relatedTarget;
  };

  private readonly show = (notice: Notice): void => {
    const others = this.shown.filter((each) => each.notice.text !== notice.text);
    this.shown = [...others, { notice, since: performance.now() }].slice(-MOST_SHOWN);
    this.expire(notice);
    this.requestUpdate();
  };

  /** Not while it is being pointed at. */
  private expire(notice: Notice): void {
    const isBeingRead = (): boolean => this.querySelector('.slip:hover') !== null;
    setTimeout(
      () => (isBeingRead() ? this.expire(notice) : this.dismiss(notice)),
      LIFE_MS[notice.severity],
    );
  }

  private readonly dismissOldErrors = (): void => {
    for (const { notice, since } of this.shown)
      if (notice.severity === 'error' && performance.now() - since > SAME_MOMENT_MS)
        this.dismiss(notice);
  };

  private dismiss(notice: Notice): void {
    if (!this.shown.some((each) => each.notice === notice)) return;
    if (this.contains(document.activeElement)) this.focusedBefore?.focus();
    this.shown = this.shown.filter((each) => each.notice !== notice);
    this.requestUpdate();
  }
}

customElements.define('univac-notices', Notices);
