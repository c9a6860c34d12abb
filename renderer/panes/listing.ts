import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  firstStrikeFrom,
  formCount,
  type Listing,
  type Strike,
} from '../../machines/media/paper/listing.ts';
import { clamp, range } from '../component.ts';
import { currentFrame } from '../host/state.ts';
import { form } from './form.ts';
import { Matches, searchBox } from './long-list.ts';
import { MediumPane } from './medium-pane.ts';
import { printListing } from './printing.ts';

const STRIKES_A_REQUEST = 20_000;
/** A listing this short is drawn whole, and a selection this long is kept while scrolling. */
const MOST_FORMS_DRAWN = 25;

class ListingPane extends MediumPane {
  protected readonly kind = 'listing';
  private strikes: Strike[] = [];
  private linesPerForm = 66;
  private paper = '';
  private zoom = 1;
  /** The length of the longest line. */
  private columns = 0;
  /** The line at the top of the pane, which is kept there when the type changes size. */
  private topLine = 0;
  private drawnScale = '';
  private isFollowing = true;
  private readonly hits = new Matches();

  private get listing(): Listing {
    return { kind: 'listing', linesPerForm: this.linesPerForm, strikes: this.strikes };
  }

  private get scroller(): HTMLElement | null {
    return this.querySelector('.scroller');
  }

  private get lineHeight(): number {
    const height = this.querySelector('.fanfold')?.getBoundingClientRect().height ?? 1;
    return height / (formCount(this.listing) * this.linesPerForm);
  }

  private get scale(): string {
    return `--zoom:${this.zoom};--columns:${this.columns}`;
  }

  /** Only new strikes are fetched, unless the paper has been changed. */
  protected async refresh(): Promise<void> {
    const { generation, units } = currentFrame() ?? {};
    const view = 'unit' in this.place ? units?.[this.place.unit] : undefined;
    const paper = view?.kind === 'printer' ? `${generation} ${view.listingNumber}` : 'shelved';
    const isFirst = this.paper === '';
    if (paper !== this.paper)
      Object.assign(this, { paper, strikes: [], columns: 0, isFollowing: true });
    if (isFirst && currentFrame()?.status.state !== 'running') this.isFollowing = false;
    do {
      const { medium } =
        (await this.read(this.strikes.length, this.strikes.length + STRIKES_A_REQUEST)) ?? {};
      if (medium?.kind !== 'listing') return;
      this.linesPerForm = medium.linesPerForm;
      for (const strike of medium.strikes) {
        this.strikes.push(strike);
        this.columns = Math.max(this.columns, strike.text.trimEnd().length);
      }
    } while (this.strikes.length < this.length - STRIKES_A_REQUEST / 2);
    if (this.strikes.length < this.length) void this.refreshSoon();
    this.search(this.hits.wanted);
  }

  override render(): TemplateResult {
    const { listing, hits } = this;
    const foundLine = this.strikes[hits.found ?? -1]?.line;
    const draw = (index: number): unknown => {
      const strikesSoFar = firstStrikeFrom(this.strikes, (index + 1) * this.linesPerForm);
      return guard([this.strikes, strikesSoFar, this.linesPerForm, hits.wanted, foundLine], () =>
        form(listing, index, hits.wanted, foundLine),
      );
    };
    const size = `${this.scale};--all-lines:${formCount(listing) * this.linesPerForm}`;
    return html`${this.heading('Tear off')}
      <div class="tools" data-arrows>
        ${searchBox(
          hits.status,
          (text) => this.showMatch(() => this.search(text)),
          (direction) => this.showMatch(() => hits.step(direction)),
        )}
        <button aria-label="Smaller" @click=${() => this.zoomBy(1 / 1.25)}>−</button>
        <button aria-label="Larger" @click=${() => this.zoomBy(1.25)}>+</button>
        <button ?disabled=${this.length === 0} @click=${() => printListing(this.place)}>
          Print…
        </button>
      </div>
      <div
        class="scroller"
        tabindex="0"
        role="document"
        aria-label="Printed paper"
        @scroll=${this.onScroll}
      >
        <div class="fanfold ${formCount(listing) > MOST_FORMS_DRAWN ? 'long' : ''}" .style=${size}>
          ${repeat(this.formsToDraw(), (index) => index, draw)}
        </div>
        ${this.length === 0 ? html`<p class="empty">Nothing has been printed on this paper yet.</p>` : nothing}
      </div>`;
  }

  protected override updated(): void {
    const { scroller } = this;
    if (scroller && this.scale !== this.drawnScale)
      scroller.scrollTop = this.topLine * this.lineHeight;
    this.drawnScale = this.scale;
    const bottom = ((this.strikes.at(-1)?.line ?? 0) + 4) * this.lineHeight;
    if (scroller && this.isFollowing && bottom > scroller.scrollTop + scroller.clientHeight) {
      scroller.scrollTop = bottom - scroller.clientHeight;
    }
  }

  private formsToDraw(): number[] {
    const count = formCount(this.listing);
    if (count <= MOST_FORMS_DRAWN) return range(count);
    const { scrollTop = 0, scrollHeight = 1, clientHeight = 0 } = this.scroller ?? {};
    const formAt = (y: number): number =>
      clamp(Math.floor((y / scrollHeight) * count), 0, count - 1);
    let [first, last] = [formAt(scrollTop - clientHeight), formAt(scrollTop + 2 * clientHeight)];
    const anchor = Number(
      getSelection()?.anchorNode?.parentElement?.closest<HTMLElement>('.form')?.dataset.form,
    );
    if (Math.abs(anchor - first) < MOST_FORMS_DRAWN)
      [first, last] = [Math.min(first, anchor), Math.min(count - 1, Math.max(last, anchor))];
    return range(Math.min(last - first + 1, 2 * MOST_FORMS_DRAWN)).map((offset) => first + offset);
  }

  /** The paper follows the printer only while its last line is in view. */
  private readonly onScroll = (): void => {
    const { scrollTop, clientHeight } = this.scroller!;
    const lastLine = this.strikes.at(-1)?.line ?? 0;
    this.isFollowing =
      scrollTop + clientHeight >= lastLine * this.lineHeight ||
      (this.isFollowing && scrollTop > this.lastScrollTop);
    this.lastScrollTop = scrollTop;
    this.topLine = scrollTop / this.lineHeight;
    this.requestUpdate();
  };
  private lastScrollTop = 0;

  private search(wanted: string): void {
    this.hits.search(wanted, this.strikes, ({ text }) => text.includes(wanted));
  }

  private showMatch(change: () => void): void {
    change();
    const line = this.strikes[this.hits.found ?? -1]?.line;
    const { scroller } = this;
    this.isFollowing = false;
    if (scroller && line !== undefined)
      scroller.scrollTop = line * this.lineHeight - scroller.clientHeight / 2;
    this.requestUpdate();
  }

  private zoomBy(factor: number): void {
    this.zoom = clamp(this.zoom * factor, 0.5, 3);
    this.requestUpdate();
  }
}

customElements.define('univac-listing', ListingPane);
