// The UNIVAC 1710 keypunch. Keystrokes go into storage, and a card is punched only when it is
// complete. We have no manual for it: the program-card codes are those usual on keypunches.
import { BLANK_CARD, type Card, cardOf, columnsOf, punches } from './card.ts';

const COLUMNS = 80;
const ZERO = punches('0');
const MINUS = punches('11');

/** The holes of a program card. A field is its first column and the FIELD columns behind it. */
const Program = {
  FIELD: punches('12'),
  SKIP: punches('11'),
  DUPLICATE: punches('0'),
  ALPHA: punches('1'),
} as const;

export interface KeypunchSwitches {
  isVerifying: boolean;
  load: 'program' | 'off' | 'data';
  isAuto: boolean;
  program: 0 | 1;
}

/** The deck at the keypunch. */
export interface CardFeed {
  /** The card to be verified, corrected or loaded. */
  current(): Card | undefined;
  add(card: Card): void;
  /** Puts `card` in the place of the current card. */
  replace(card: Card): void;
  advance(): void;
}

export class Keypunch {
  readonly switches: KeypunchSwitches = {
    isVerifying: false,
    load: 'off',
    isAuto: true,
    program: 0,
  };
  /** From 0; 80 when the card is full. */
  column = 0;
  isMultiPunching = false;
  /** The storage holds an existing card, which the next card punched will replace. */
  isCorrecting = false;
  /** The holes keyed where a card being verified has others. It locks the keyboard. */
  mismatch: number | undefined;
  private storage = columnsOf(BLANK_CARD);
  private previous = columnsOf(BLANK_CARD);
  private readonly programs: (number[] | undefined)[] = [undefined, undefined];

  constructor(private readonly deck: CardFeed) {}

  get card(): Card {
    return cardOf(this.storage);
  }

  get hasProgram(): boolean {
    return this.program !== undefined;
  }

  /** With no program the keyboard is in alpha shift; under one, only where it says so. */
  get isAlpha(): boolean {
    return !this.program || (this.programAt(this.column) & Program.ALPHA) !== 0;
  }

  private get program(): number[] | undefined {
    return this.switches.load === 'program' ? undefined : this.programs[this.switches.program];
  }

  setSwitches(change: Partial<KeypunchSwitches>): void {
    Object.assign(this.switches, change);
    if (change.isVerifying !== undefined) this.begin();
    else if (this.column === 0) this.runAutomaticFields();
  }

  key(holes: number): void {
    if (this.mismatch !== undefined || this.column >= COLUMNS) return;
    if (this.switches.isVerifying && holes !== this.storage[this.column]) {
      this.mismatch = holes;
      return;
    }
    this.storage[this.column] = this.isMultiPunching ? this.storage[this.column]! | holes : holes;
    if (!this.isMultiPunching) this.moveTo(this.column + 1);
  }

  /** While this is on, holes pile up in one column. */
  multiPunch(isOn: boolean): void {
    if (isOn === this.isMultiPunching || this.switches.isVerifying || this.column >= COLUMNS)
      return;
    this.isMultiPunching = isOn;
    if (isOn) this.storage[this.column] = 0;
    else this.moveTo(this.column + 1);
  }

  backspace(): void {
    this.mismatch = undefined;
    this.column = Math.max(0, this.column - 1);
    if (!this.isCorrecting && !this.switches.isVerifying) this.storage[this.column] = 0;
  }

  /** Goes to a column without changing what is stored. */
  position(column: number): void {
    this.mismatch = undefined;
    this.column = Math.max(0, Math.min(COLUMNS - 1, column));
  }

  skip(): void {
    if (this.mismatch === undefined) this.moveTo(this.fieldEnd());
  }

  /** Copies from the card before: one column, or the rest of the field. */
  duplicate(extent: 'column' | 'field'): void {
    const end = extent === 'column' ? this.column + 1 : this.fieldEnd();
    while (
      this.column < Math.min(end, COLUMNS) &&
      this.mismatch === undefined &&
      !this.isMultiPunching
    ) {
      this.key(this.previous[this.column]!);
    }
  }

  /** Moves what has been keyed to the right of its field behind zeros; minus adds an 11 hole. */
  rightJustify(isMinus: boolean): void {
    if (this.switches.isVerifying || this.column >= COLUMNS) return;
    let start = this.program ? this.column : 0;
    while (start > 0 && this.programAt(start) & Program.FIELD) start--;
    const end = this.fieldEnd();
    const keyed = this.storage.slice(start, this.column);
    this.storage.fill(ZERO, start, end).splice(end - keyed.length, keyed.length, ...keyed);
    if (isMinus) this.storage[end - 1]! |= MINUS;
    this.moveTo(end);
  }

  /** Takes the key that did not match; or, when punching, takes the current card in to be mended. */
  correct(): void {
    if (this.mismatch === undefined)
      return this.switches.isVerifying ? undefined : this.loadCurrentCard();
    this.storage[this.column] = this.mismatch;
    this.mismatch = undefined;
    this.moveTo(this.column + 1);
  }

  /** Unlocks the keyboard; or, if it is not locked, empties the storage. */
  clear(): void {
    if (this.mismatch === undefined) this.begin();
    this.mismatch = undefined;
  }

  /** Punches the card in storage. With a LOAD switch on, it loads instead. */
  feed(): void {
    const { switches, deck } = this;
    if (this.mismatch !== undefined) return;
    if (switches.load === 'data') return this.loadCurrentCard();
    if (switches.load === 'program') {
      const program = this.storage.some(Boolean) ? this.card : (deck.current() ?? BLANK_CARD);
      this.programs[switches.program] = program === BLANK_CARD ? undefined : columnsOf(program);
      switches.load = 'off';
      return this.begin();
    }
    this.fillAutomaticDuplicates();
    this.previous = this.storage;
    if (!this.isCorrecting) deck.add(this.card);
    else if (this.card !== deck.current()) deck.replace(this.card);
    if (switches.isVerifying) deck.advance();
    this.begin();
  }

  /** Sends a card through unpunched. */
  eject(): void {
    if (this.switches.isVerifying) this.deck.advance();
    else if (!this.isCorrecting) this.deck.add(BLANK_CARD);
    this.begin();
  }

  private begin(): void {
    Object.assign(this, { storage: columnsOf(BLANK_CARD), column: 0, mismatch: undefined });
    Object.assign(this, { isCorrecting: false, isMultiPunching: false });
    if (this.switches.isVerifying) this.loadCurrentCard();
    this.runAutomaticFields();
  }

  private loadCurrentCard(): void {
    const card = this.deck.current();
    this.switches.load = 'off';
    if (card) Object.assign(this, { storage: columnsOf(card), column: 0, isCorrecting: true });
  }

  private programAt(column: number): number {
    return this.program?.[column] ?? 0;
  }

  /** With no program, the whole card is one field. */
  private fieldEnd(from = this.column): number {
    let end = this.program ? from + 1 : COLUMNS;
    while (end < COLUMNS && this.programAt(end) & Program.FIELD) end++;
    return Math.min(end, COLUMNS);
  }

  private moveTo(column: number): void {
    this.column = column;
    this.runAutomaticFields();
  }

  private isAutomatic(column: number, code: number): boolean {
    return this.switches.isAuto && (this.programAt(column) & code) !== 0;
  }

  private duplicateField(start: number): void {
    if (this.isCorrecting) return;
    for (let at = start; at < this.fieldEnd(start); at++) this.storage[at] = this.previous[at]!;
  }

  private runAutomaticFields(): void {
    while (
      this.column < COLUMNS &&
      this.isAutomatic(this.column, Program.SKIP | Program.DUPLICATE)
    ) {
      if (this.isAutomatic(this.column, Program.DUPLICATE)) this.duplicateField(this.column);
      this.column = this.fieldEnd();
    }
  }

  /** Fields to the right of the last keystroke are still duplicated. */
  private fillAutomaticDuplicates(): void {
    for (let at = this.column; at < COLUMNS; at++) {
      if (this.isAutomatic(at, Program.DUPLICATE)) this.duplicateField(at);
    }
  }
}
