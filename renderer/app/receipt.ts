// What the last drop was taken to be, with the means to say otherwise.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../machines/basics/words.ts';
import { CARD_FORMATS, type FormatChoice } from '../../machines/media/cards/card-file.ts';
import { CARD_CODE_NAMES, CARD_CODES, interpret } from '../../machines/media/cards/codes.ts';
import { describeLength } from '../../machines/media/medium.ts';
import { TAPE_FORMATS } from '../../machines/media/tape/tape-file.ts';
import type { FileReceipt, Mistakes, Offer } from '../../machines/protocol/messages.ts';
import { Component, valueOf } from '../component.ts';
import { ask } from '../host/client.ts';
import { attempt, complain, currentMachine, fromFrames, pane$, receipt$ } from '../host/state.ts';
import { isTyping } from '../keyboard/pane-focus.ts';
import { openSource } from '../panes/shelf-items.ts';
import { offerMenus } from './offer-menus.ts';

/** The job's result will want the side of the room, unless the user is programming there. */
function clearTheView(): void {
  receipt$.next(undefined);
  if (pane$.value?.show !== 'workbench') pane$.next(undefined);
}

function offerLine({ id, title, missing }: Offer, isFirst: boolean): TemplateResult {
  if (missing.length > 0) {
    return html`<span
      >To ${title[0]!.toLowerCase()}${title.slice(1)}, also drop: ${missing.join('; ')}. The manual
      says where they are published.</span
    >`;
  }
  const run = (): void => void ask('runDropped', { offer: id }).then(clearTheView, complain);
  return html`<button class=${isFirst ? 'primary' : ''} @click=${run}>${title}</button>`;
}

function mistakesList({ name, count, first }: Mistakes): TemplateResult {
  const item = ({ line, column, message, text }: Mistakes['first'][number]): TemplateResult =>
    html`<li>
      <p class="problem">Line ${line}: ${message}</p>
      <code
        >${text.slice(0, column - 1)}<mark>${text[column - 1] ?? ' '}</mark>${text.slice(column)}</code
      >
    </li>`;
  return html`<div class="mistakes" role="alert">
    <p><b>${name} has ${counted(count, 'error')}.</b></p>
    <ul>
      ${first.map(item)}
    </ul>
  </div>`;
}

function mendButton(shelf: string, name: string): TemplateResult {
  const mend = (): void => {
    receipt$.next(undefined);
    void openSource(shelf, name, currentMachine());
  };
  return html`<button class="primary" @click=${mend}>Open it in the workbench</button>`;
}

class DropReceipt extends Component {
  private readonly receipt = this.latest(() => receipt$);

  constructor() {
    super();
    this.follow(
      () => fromFrames(({ status }) => status.state === 'running'),
      (isRunning) => {
        const hasProblems = receipt$.value?.files.some(({ problems }) => problems.length > 0);
        if (isRunning && !hasProblems) receipt$.next(undefined);
      },
    );
  }

  /** The first offer is one key away. */
  protected override updated(): void {
    if (isTyping() || this.contains(document.activeElement)) return;
    this.querySelector<HTMLElement>('.offers .primary')?.focus({ preventScroll: true });
  }

  override render(): TemplateResult | typeof nothing {
    const { files = [], offers: all = [], mistakes } = this.receipt.value ?? {};
    const offers = all.filter(({ isInVain }) => !isInVain);
    if (files.length === 0) return nothing;
    return html`<section class="slip receipt" aria-label="Files dropped">
      <ul>
        ${files.map((file, index) => this.line(file, index))}
      </ul>
      ${mistakes ? mistakesList(mistakes) : nothing}
      <div class="offers" ?hidden=${offers.length === 0 && !mistakes?.shelf}>
        ${mistakes?.shelf ? mendButton(mistakes.shelf, mistakes.name) : nothing}
        ${offers.filter(({ menu }) => !menu).map((offer, index) => offerLine(offer, index === 0 && !mistakes?.shelf))}
        ${offerMenus(offers, (offer) => offerLine(offer, false))}
      </div>
      <button class="close" aria-label="Close" @click=${() => receipt$.next(undefined)}>×</button>
    </section>`;
  }

  private line(file: FileReceipt, index: number): TemplateResult {
    const { name, found, problems } = file;
    const summary =
      found &&
      `${describeLength(found.kind, found.length)}, ${found.description}, now on the ${found.destination.replace(/^tape/, 'tape unit ')}`;
    return html`<li>
      <p><b>${name}</b>: ${summary ?? 'not loaded'}</p>
      ${found?.originals.map((original) => html`<p class="original">Recognised and shelved: <b>${original}</b></p>`)}
      ${found?.firstCard && found.originals.length === 0 ? html`<code title="The first card">${interpret(found.firstCard, CARD_CODES[found.code ?? ''])}</code>` : nothing}
      ${problems.map((problem) => html`<p class="problem" role=${found ? nothing : 'alert'}>${problem}</p>`)}
      ${this.choices(file, index)}
    </li>`;
  }

  private choices({ name, found }: FileReceipt, index: number): TemplateResult | typeof nothing {
    if (found?.originals.length) return nothing;
    if (found && found.kind !== 'deck' && found.kind !== 'reel') return nothing;
    const formats = found?.kind === 'reel' ? TAPE_FORMATS : CARD_FORMATS;
    const format = formats.find((each) => each.name === found?.format)?.name ?? '';
    const reread = async (choice: FormatChoice): Promise<void> =>
      receipt$.next((await attempt('reread', { index, choice })) ?? receipt$.value);
    const codes = html`<select
      aria-label="Card code of ${name}"
      @change=${(event: Event) => reread({ format, code: valueOf(event) })}
    >
      ${CARD_CODE_NAMES.map((code) => html`<option .selected=${live(code === found?.code)} value=${code}>code ${code}</option>`)}
    </select>`;
    return html`<p class="reread">
      Read as
      <select
        aria-label="Format of ${name}"
        @change=${(event: Event) => reread({ format: valueOf(event) })}
      >
        <option value="" .selected=${live(format === '')}>detected</option>
        ${formats.map((each) => html`<option .selected=${live(each.name === format)} value=${each.name}>${each.description}</option>`)}
      </select>
      ${found?.kind === 'deck' && (format === '' || format.endsWith('text')) ? codes : nothing}
    </p>`;
  }
}

customElements.define('univac-receipt', DropReceipt);
