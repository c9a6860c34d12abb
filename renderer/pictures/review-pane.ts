// The review of dropped pictures: the cards found, and one of them close up.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { counted } from '../../machines/basics/words.ts';
import { CARD_CODES, type CardCode, interpret } from '../../machines/media/cards/codes.ts';
import { baseName } from '../../machines/media/file-names.ts';
import type { Turn } from '../../machines/media/pictures/layout.ts';
import {
  type CardReading,
  isSeenFaceUp,
  turnedReading,
} from '../../machines/media/pictures/reading.ts';
import { Component } from '../component.ts';
import { attempt, model$, pane$ } from '../host/state.ts';
import './card-view.ts';
import {
  acceptReview,
  changeEntries,
  discardReview,
  doubtsAbout,
  type Entry,
  type Review,
  review$,
  setReading,
} from './review.ts';

const OVER: Turn = { swapsEnds: true, swapsEdges: false };
const ROUND: Turn = { swapsEnds: true, swapsEdges: true };

function checked(reading: CardReading): CardReading {
  return {
    ...reading,
    isSettled: true,
    cautions: [],
    confidences: reading.confidences.map(() => 1),
  };
}

function progress({ names, picturesRead }: Review): TemplateResult {
  return html`<p class="tools">
    <progress aria-label="Pictures read" max=${names.length} value=${picturesRead}></progress>
    Reading picture ${picturesRead + 1} of ${names.length}
    <button @click=${() => attempt('stopPictures', {})}>Stop reading</button>
  </p>`;
}

/** Cards photographed together mostly lie alike, so one answer may serve for all. */
function question(entries: readonly Entry[]): TemplateResult {
  const unsettled = entries.filter(({ reading }) => reading?.isSettled === false);
  const settleAll = (isFaceUp: boolean) => (): void =>
    changeEntries((entry) => {
      const { reading } = entry;
      if (!reading || reading.isSettled) return entry;
      const turned = isSeenFaceUp(reading) === isFaceUp ? reading : turnedReading(reading, OVER);
      return { ...entry, reading: { ...turned, isSettled: true } };
    });
  return html`<p class="tools">
    <b
      >Which side was towards the
      camera${unsettled.length > 1 ? `, on these ${unsettled.length} unsettled cards` : ''}?</b
    >
    <button @click=${settleAll(true)}>The printed face</button>
    <button @click=${settleAll(false)}>The back</button>
  </p>`;
}

class ReviewPane extends Component {
  private readonly review = this.latest(() => review$);
  private chosen: number | undefined;
  private isWhole = false;

  private get code(): CardCode | undefined {
    return CARD_CODES[model$.value?.cardCode ?? ''];
  }

  override render(): TemplateResult {
    const review = this.review.value!;
    const { entries, names, picturesRead, others } = review;
    const entry = entries.find(({ id }) => id === this.chosen) ?? entries[0];
    const cards = entries.filter(({ reading }) => reading).length;
    const isReading = picturesRead < names.length;
    const doubtful = entries.filter((each) => doubtsAbout(each).length > 0).length;
    let number = 0;
    return html`<h2>
        Cards from pictures
        <small
          >${counted(cards, 'card')} in ${counted(picturesRead, 'picture')}, ${doubtful || 'none'}
          to check</small
        >
      </h2>
      ${isReading ? progress(review) : nothing} ${entry ? this.closeUp(entry, entries) : nothing}
      <ol class="found" aria-label="Cards found">
        ${entries.map((each) => this.row(each, each.reading && ++number, each === entry))}
      </ol>
      <p class="tools">
        <button
          class="primary"
          ?disabled=${isReading || cards + others === 0}
          @click=${acceptReview}
        >
          Use ${counted(cards, 'card')}${others > 0 ? ` and ${counted(others, 'other file')}` : ''}
        </button>
        <button @click=${discardReview}>Discard the pictures</button>
      </p>`;
  }

  private choose(id: number | undefined, isWhole: boolean): void {
    this.chosen = id;
    this.isWhole = isWhole;
    this.requestUpdate();
  }

  private row(entry: Entry, number: number | undefined, isChosen: boolean): TemplateResult {
    const { id, name, reading } = entry;
    return html`<li>
      <button aria-current=${isChosen ? 'true' : nothing} @click=${() => this.choose(id, !reading)}>
        <small>${number}</small>
        <code>${reading ? interpret(reading.card, this.code).trimEnd() : 'No card was read'}</code>
        ${doubtsAbout(entry).length > 0 ? html`<b>Check</b>` : nothing}
        <small>${baseName(name)}</small>
      </button>
    </li>`;
  }

  private closeUp(entry: Entry, entries: readonly Entry[]): TemplateResult {
    const { id, name, reading } = entry;
    const isWhole = this.isWhole || !reading;
    const doubts = doubtsAbout(entry);
    const turn = (how: Turn) => (): void => reading && setReading(id, turnedReading(reading, how));
    const approve = (): void =>
      changeEntries((each) =>
        each === entry ? { ...entry, reading: checked(reading!), cautions: [] } : each,
      );
    const view = html`<univac-card-view
      .entry=${entry}
      .isWhole=${isWhole}
      .code=${this.code}
    ></univac-card-view>`;
    const hint = isWhole
      ? 'Drag the four handles to the corners of the card.'
      : 'Click a position to make or remove a hole. Drag a corner to read the card again.';
    return html`${keyed(id, view)}
      <p class="tools">
        <button ?disabled=${!reading} @click=${turn(OVER)}>Turn over</button>
        <button ?disabled=${!reading} @click=${turn(ROUND)}>Turn round</button>
        <button
          ?disabled=${!reading}
          aria-pressed=${isWhole}
          @click=${() => this.choose(id, !isWhole)}
        >
          Whole picture
        </button>
        <button ?disabled=${!reading || doubts.length === 0} @click=${approve}>It is right</button>
        <button @click=${() => changeEntries((each) => (each === entry ? [] : each))}>
          Leave out
        </button>
        <span class="hint">${hint}</span>
      </p>
      <div class="doubts" aria-live="polite">
        ${doubts.map((doubt) => html`<p>${baseName(name)}: ${doubt}.</p>`)}
      </div>
      ${reading?.isSettled === false ? question(entries) : nothing}`;
  }
}

/** Closing the pane loses nothing: this leads back to it. */
class ReviewSlip extends Component {
  private readonly review = this.latest(() => review$);
  private readonly pane = this.latest(() => pane$);

  override render(): TemplateResult | typeof nothing {
    const count = this.review.value?.names.length ?? 0;
    if (count === 0 || this.pane.value?.show === 'pictures') return nothing;
    return html`<p class="slip tools">
      ${counted(count, 'picture')} not yet made into a deck.
      <button class="primary" @click=${() => pane$.next({ show: 'pictures' })}>Review</button>
      <button @click=${discardReview}>Discard the pictures</button>
    </p>`;
  }
}

customElements.define('univac-picture-review', ReviewPane);
customElements.define('univac-picture-slip', ReviewSlip);
