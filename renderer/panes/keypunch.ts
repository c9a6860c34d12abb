// The 1710 close up: the card in storage, the column display, the switches and the keyboard.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Card } from '../../machines/media/cards/card.ts';
import { type CardCode, holesFor } from '../../machines/media/cards/codes.ts';
import {
  type CardFeed,
  Keypunch,
  type KeypunchSwitches,
  PROGRAM_ROWS,
} from '../../machines/media/cards/keypunch.ts';
import { plainPunctuation } from '../../machines/media/text.ts';
import { Component } from '../component.ts';
import { cardFace, columnBox } from '../peripherals/card-art.ts';
import { keypunchSounds } from '../sound/machine-sounds.ts';
import type { DeckEditor } from './deck-editor.ts';
import { holesOfLegend, type Key, KEY_ROWS, KEYPUNCH_TIPS } from './keypunch-keys.ts';

/** The computer's own keys that stand for function keys. */
const SHORTCUTS: Readonly<Record<string, string>> = {
  Enter: 'FEED',
  Backspace: '←',
  Tab: 'SKIP',
  Home: 'HOME',
  Delete: 'CLEAR',
  Insert: 'MULT PCH',
  ArrowDown: 'DUP',
  ArrowUp: 'CORR',
};

class KeypunchPane extends Component {
  static override properties = {
    editor: { attribute: false },
    code: { attribute: false },
    current: { attribute: false },
  };
  declare editor: DeckEditor;
  declare code: CardCode;
  declare current: Card | undefined;

  private shift: 'NUMERIC' | 'ALPHA' | undefined;
  private complaint = '';
  private keypunch!: Keypunch;
  private readonly feed: CardFeed = {
    current: () => this.editor.cards[this.editor.current],
    add: (card) => this.punched(() => this.editor.insertAfter([card])),
    replace: (card) => this.punched(() => this.editor.replaceCurrent(card)),
    advance: () => this.punched(() => this.editor.select(this.editor.current + 1)),
  };

  private readonly functions: Readonly<Record<string, () => void>> = {
    'MULT PCH': () => this.keypunch.multiPunch(!this.keypunch.isMultiPunching),
    '←': () => this.keypunch.backspace(),
    DUP: () => this.keypunch.duplicate('field'),
    'COL DUP': () => this.keypunch.duplicate('column'),
    CORR: () => this.keypunch.correct(),
    EJECT: () => this.keypunch.eject(),
    FEED: () => this.keypunch.feed(),
    '+RJ': () => this.keypunch.rightJustify(false),
    '-RJ': () => this.keypunch.rightJustify(true),
    CLEAR: () => this.keypunch.clear(),
    SKIP: () => this.keypunch.skip(),
    HOME: () => this.keypunch.position(0),
    NUMERIC: () => (this.shift = this.shift === 'NUMERIC' ? undefined : 'NUMERIC'),
    ALPHA: () => (this.shift = this.shift === 'ALPHA' ? undefined : 'ALPHA'),
  };

  private get isNumeric(): boolean {
    return this.shift
      ? this.shift === 'NUMERIC'
      : this.keypunch.isMultiPunching || !this.keypunch.isAlpha;
  }

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>('.card-table')?.focus();
  }

  /** Choosing another card ends a correction of the last, and starts the verifying of this one. */
  protected override willUpdate(changed: Map<string, unknown>): void {
    if (this.keypunch?.width !== this.code.width)
      this.keypunch = new Keypunch(this.feed, this.code.width);
    const { keypunch } = this;
    if (changed.has('current') && keypunch.isCorrecting)
      keypunch.setSwitches({ isVerifying: keypunch.switches.isVerifying });
  }

  override render(): TemplateResult {
    const { keypunch } = this;
    const { card, column, width } = keypunch;
    const box = columnBox(Math.min(column, width - 1), width);
    const cursor = svg`<rect class="cursor" x=${box.x} y=${box.y} width=${box.width} height=${box.height}></rect>`;
    return html`<div
        class="card-table"
        tabindex="0"
        role="application"
        aria-label="Card being keyed"
        @keydown=${this.onKey}
        @paste=${this.onPaste}
      >
        <svg class="card" viewBox="0 0 7375 3250" aria-hidden="true">
          ${guard([card, this.code], () => cardFace(card, true, this.code))}${cursor}
        </svg>
      </div>
      <div class="keyboard" data-arrows>
        <div class="strip">
          <span class="badge">${width === 80 ? 'UNIVAC 1710' : '90 COLUMNS'}</span>
          ${this.indicator('ERROR', keypunch.mismatch !== undefined)}
          ${this.indicator('NUM', this.isNumeric)} ${this.indicator('PROG', keypunch.hasProgram)}
          <output class="column" aria-label="Column"
            >${String(Math.min(column + 1, width)).padStart(2, '0')}</output
          >
          ${this.toggle('isVerifying', { PUNCH: false, VERIFY: true })}
          ${this.toggle('load', { 'LOAD PROG': 'program', OFF: 'off', 'LOAD DATA': 'data' })}
          ${this.toggle('isAuto', { AUTO: true, MANUAL: false })}
          ${this.toggle('program', { 'PROG 1': 0, 'PROG 2': 1 })}
        </div>
        ${KEY_ROWS.map((row) => html`<div class="keys">${row.map((key) => this.key(key))}</div>`)}
        <div class="keys">
          <button
            class="key space"
            aria-label="Space"
            @mousedown=${keepFocus}
            @click=${() => this.strike(() => keypunch.key(0))}
          ></button>
        </div>
      </div>
      <p class="hint" aria-live="polite">${this.hint()}</p>`;
  }

  private hint(): string {
    const { mismatch, isCorrecting, isMultiPunching, column, switches, width } = this.keypunch;
    const { FIELD, SKIP, DUPLICATE, ALPHA } = PROGRAM_ROWS[width];
    if (this.complaint) return this.complaint;
    if (mismatch !== undefined)
      return `Column ${column + 1} differs. CORR takes your key; CLEAR lets you try again.`;
    if (switches.load === 'program')
      return `Key a program card, or select one below, and press FEED. ${FIELD} continues a field, ${SKIP} skips, ${DUPLICATE} duplicates, ${ALPHA} is alpha.`;
    if (switches.isVerifying)
      return `Key card ${this.editor.current + 1} again to verify it. FEED goes on to the next.`;
    if (isMultiPunching) return 'Keys add holes to this column. Press MULT PCH again to move on.';
    if (isCorrecting)
      return `Correcting card ${this.editor.current + 1}. Type over it; FEED punches its replacement.`;
    if (column >= width) return 'The card is full. FEED punches it.';
    return 'Type, then Enter to punch. ↑ corrects the selected card, ↓ duplicates, Tab skips, Shift+Tab leaves.';
  }

  private indicator(name: string, isLit: boolean): TemplateResult {
    return html`<span
      class="indicator ${isLit ? 'lit' : ''}"
      role="img"
      aria-label="${name} ${isLit ? 'lit' : 'dark'}"
      >${name}</span
    >`;
  }

  private toggle<Name extends keyof KeypunchSwitches>(
    name: Name,
    positions: Record<string, KeypunchSwitches[Name]>,
  ): TemplateResult {
    const position = ([label, value]: [string, KeypunchSwitches[Name]]): TemplateResult =>
      html`<button
        title=${KEYPUNCH_TIPS[label]!}
        aria-pressed=${this.keypunch.switches[name] === value}
        @mousedown=${keepFocus}
        @click=${() => this.strike(() => this.keypunch.setSwitches({ [name]: value }))}
      >
        ${label}
      </button>`;
    return html`<span class="toggle">${Object.entries(positions).map(position)}</span>`;
  }

  private key({ lower, upper }: Key): TemplateResult {
    const press = upper
      ? () => this.keyLegend(this.isNumeric ? upper : lower)
      : this.functions[lower]!;
    const isDown = lower === this.shift || (lower === 'MULT PCH' && this.keypunch.isMultiPunching);
    const legends = upper && upper !== lower ? html`<small>${upper}</small>${lower}` : lower;
    return html`<button
      class="key ${upper ? '' : 'function'}"
      aria-label=${upper && upper !== lower ? `${lower} ${upper}` : lower}
      title=${upper ? nothing : KEYPUNCH_TIPS[lower]!}
      aria-pressed=${isDown ? 'true' : nothing}
      @mousedown=${keepFocus}
      @click=${() => this.strike(press)}
    >
      ${legends}
    </button>`;
  }

  private strike(action: () => void): void {
    this.complaint = '';
    keypunchSounds.key();
    action();
    this.requestUpdate();
  }

  private punched(edit: () => void): void {
    edit();
    keypunchSounds.card();
    this.dispatchEvent(new Event('edited'));
  }

  /** A key punches fixed holes in 80 columns, and its character in 90. */
  private keyLegend(legend: string): void {
    if (this.code.width === 80) this.keypunch.key(holesOfLegend(legend));
    else this.type(legend.replace(/^([-&])-?1[12]$/, '$1'));
  }

  private type(character: string): void {
    const holes = holesFor(plainPunctuation(character), this.code);
    if (holes === undefined)
      this.complaint = `"${character}" has no punch in code ${this.code.name}.`;
    else if (this.keypunch.column >= this.code.width)
      this.complaint = `The card is full: what came after column ${this.code.width} was not keyed.`;
    else this.keypunch.key(holes);
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    // Ctrl with Alt is AltGr, which types characters on many keyboards.
    if (metaKey || (ctrlKey && !altKey) || (key === 'Tab' && shiftKey)) return;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    let action = this.functions[SHORTCUTS[key] ?? ''];
    if (step) action = () => this.keypunch.position(this.keypunch.column + step);
    if (key.length === 1) action = () => this.type(key);
    if (!action) return;
    event.preventDefault();
    this.strike(action);
  };

  private readonly onPaste = ({ clipboardData }: ClipboardEvent): void => {
    const text = clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n') ?? '';
    this.strike(() => {
      for (const character of text) {
        if (character === '\n') this.keypunch.feed();
        else this.type(character);
      }
    });
  };
}

/** Clicking a key must not take the typing away from the card. */
function keepFocus(event: Event): void {
  event.preventDefault();
}

customElements.define('univac-keypunch', KeypunchPane);
