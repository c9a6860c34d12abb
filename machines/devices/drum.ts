// A word-addressed drum with fixed heads, such as the FH-880. Reads and writes take effect at once;
// the control asks `waitFor` how long to delay them. There are no parity errors.
import { InputError } from '../basics/errors.ts';
import type { Sealed } from '../basics/log.ts';
import { MINUTE, type Scheduler } from '../core/scheduler.ts';
import { arrayLike, bits, COUNT, FLAG, listOf, oneOf, sealed, whole } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { type Described, stateOf } from '../core/state.ts';
import type { Feed, Unit } from '../core/unit.ts';
import type { DrumView } from '../core/views.ts';
import { type Medium, MEDIUM_NOUNS, type Reel } from '../media/medium.ts';
import { framesOfWords, wordsOfFrames } from '../media/tape/word-frames.ts';

const PAGE_WORDS = 1024;

export interface DrumDesign {
  readonly name: string;
  /** A multiple of six, up to 36. */
  readonly wordBits: number;
  readonly bands: number;
  readonly wordsPerBand: number;
  readonly turnTime: number;
}

/** 786,432 words at 1,800 turns a minute. Add the name and the word length. */
export const FH_880 = { bands: 128, wordsPerBand: 6144, turnTime: MINUTE / 1800 } as const;

type Page = Float64Array;

interface DrumFields {
  /** Snapshots share these. Null is a page of zeros. */
  pages: readonly (Sealed<Page> | null)[];
  /** The page last written, which is sealed when writing moves on. */
  open: Page;
  openNumber: number;
  isWritten: boolean;
  /** A program can name an address that the drum lacks. */
  address: number;
  activity: DrumView['activity'];
  cycles: number;
}

function drumState(wordBits: number, pageCount: number): DrumFields & Described {
  const page = arrayLike<Float64Array>(new Float64Array(PAGE_WORDS), bits(wordBits));
  return stateOf({
    pages: listOf(sealed(page).orNull(), pageCount),
    open: page,
    openNumber: whole(-1, pageCount - 1).startingAt(-1),
    isWritten: FLAG,
    address: bits(wordBits),
    activity: oneOf('read', 'write', 'search').orNull(),
    cycles: COUNT,
  });
}

/** As a medium it is a reel: a block for each 1,024 words, up to the last page written. */
export class Drum implements Unit, Feed {
  readonly kind = 'reel';
  readonly label: string;
  readonly input: Feed = this;
  readonly output: Feed = this;
  readonly size: number;
  private readonly state: DrumFields & Described;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly design: DrumDesign,
  ) {
    this.label = design.name;
    this.size = design.bands * design.wordsPerBand;
    this.state = drumState(design.wordBits, Math.ceil(this.size / PAGE_WORDS));
  }

  get length(): number {
    return Math.max(this.state.pages.length, this.state.openNumber + 1);
  }

  get isWritten(): boolean {
    return this.state.isWritten;
  }

  /** The nanoseconds until the word at `address` next comes under its heads. */
  waitFor(address: number): number {
    const { wordsPerBand, turnTime } = this.design;
    const ahead = (address % wordsPerBand) / wordsPerBand - this.angle;
    return Math.round((ahead < 0 ? ahead + 1 : ahead) * turnTime);
  }

  /** Tells the room that an operation has begun. */
  begin(activity: NonNullable<DrumView['activity']>, address: number): void {
    Object.assign(this.state, { activity, address, cycles: this.state.cycles + 1 });
  }

  end(): void {
    this.state.activity = null;
  }

  /** `address` must be below `size`. */
  read(address: number): number {
    return this.page(Math.floor(address / PAGE_WORDS))?.[address % PAGE_WORDS] ?? 0;
  }

  write(address: number, word: number): void {
    const number = Math.floor(address / PAGE_WORDS);
    if (number !== this.state.openNumber) this.openPage(number);
    this.state.open[address % PAGE_WORDS] = word;
    this.state.isWritten = true;
  }

  /** The records of the reel fill the drum from address 0. */
  load(medium: Medium): void {
    if (medium.kind !== 'reel') {
      const noun = MEDIUM_NOUNS[medium.kind];
      throw new InputError(`the ${this.label} is filled from a reel of tape, not ${noun}`);
    }
    const records = medium.blocks.filter((block) => block !== 'mark');
    const framesInWord = this.design.wordBits / 6;
    const count = records.reduce((sum, { data }) => sum + Math.ceil(data.length / framesInWord), 0);
    if (count > this.size) {
      throw new InputError(`the ${this.label} holds ${this.size} words, and the reel has ${count}`);
    }
    this.clear();
    let address = 0;
    for (const { data } of records)
      for (const word of wordsOfFrames(data, framesInWord)) this.write(address++, word);
    this.state.isWritten = false;
  }

  loadBlanks(): void {
    this.clear();
  }

  takeBack(): boolean {
    if (this.isWritten) return false;
    this.clear();
    return true;
  }

  contents(from = 0, to = this.length): Reel {
    const count = Math.max(0, Math.min(to, this.length) - from);
    const blocks = Array.from({ length: count }, (_, index) => {
      const words = this.page(from + index) ?? new Float64Array(PAGE_WORDS);
      return { data: framesOfWords(words, this.design.wordBits / 6) };
    });
    return { kind: 'reel', blocks };
  }

  clear(): void {
    Object.assign(this.state, { pages: [], openNumber: -1, isWritten: false });
    this.state.open.fill(0);
  }

  view(): DrumView {
    const { address, activity, cycles } = this.state;
    const { bands, wordsPerBand } = this.design;
    const band = Math.floor(address / wordsPerBand);
    return { kind: 'drum', angle: this.angle, activity, address, band, bands, cycles };
  }

  parts(): PartStates {
    return { [this.design.name]: this.state };
  }

  private get angle(): number {
    return (this.scheduler.now / this.design.turnTime) % 1;
  }

  private page(number: number): Float64Array | undefined {
    const { open, openNumber, pages } = this.state;
    return number === openNumber ? open : pages[number]?.sealed;
  }

  private openPage(number: number): void {
    const { state } = this;
    state.pages = Array.from({ length: this.length }, (_, index) =>
      index === state.openNumber ? { sealed: state.open.slice() } : (state.pages[index] ?? null),
    );
    state.open.fill(0).set(state.pages[number]?.sealed ?? []);
    state.openNumber = number;
  }
}
