// What every control unit does: take function words, move words at its device's pace, and report.
// No function or status word of the 1107 survives, so the protocol is our own.
import type { Controls } from '../../../../core/controls.ts';
import { REEL_LIMIT } from '../../../../basics/limits.ts';
import { type Scheduler, SECOND, type Timer } from '../../../../core/scheduler.ts';
import { bits, text, TIME, whole } from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { insist, logOf, stateOf } from '../../../../core/state.ts';
import { bitsOf, octal, WORD_BITS } from '../../processor/word.ts';
import type { Channels } from './channels.ts';

export const BOOTSTRAP = 0o40;
export const WITH_INTERRUPT = 0o10;
const TERMINATE = 0o23;

const WORD = bits(WORD_BITS);
/** More than a block of any reel holds, and than the drum's addresses. */
const MOST_WORDS = REEL_LIMIT.bytes;

export const STATUS = {
  endOfBlock: 0o04,
  found: 0o05,
  endOfFile: 0o34,
  normal: 0o40,
  outOfPaper: 0o44,
  illegalFunction: 0o50,
  badAddress: 0o54,
  loadPoint: 0o60,
  illegalPunching: 0o70,
  interlock: 0o74,
} as const;

export interface Cabling {
  readonly scheduler: Scheduler;
  readonly controls: Controls;
  readonly channels: Channels;
  /** An operation on the channel has ended; `trouble` says what was wrong with the unit. */
  onEnd(channel: number, trouble: string | null): void;
  /** A mechanism has come to rest, so the control units should look again. */
  wake(): void;
}

/** A step of an operation. It is taken again whenever anything changes, until it moves on. */
export type Phases = Readonly<Record<string, () => void>>;

export abstract class ControlUnit {
  protected readonly state = stateOf(
    {
      phase: text(20).orNull(),
      /** The phase that follows a transfer. */
      following: text(20),
      word: WORD,
      /** The words on their way to or from the device, and how many have gone. */
      buffer: logOf(WORD, MOST_WORDS),
      moved: whole(0, MOST_WORDS),
      mostWords: whole(0, MOST_WORDS),
      wordTime: whole(0, SECOND),
      nextWordAt: TIME,
      key: WORD,
    },
    ({ phase, following }) => {
      const own = phase !== null && Object.hasOwn(this.transfers, phase) ? following : phase;
      insist(own === null || Object.hasOwn(this.phases, own), 'it has no such phase');
    },
  );
  protected abstract readonly phases: Phases;
  private readonly delay: Timer;

  constructor(
    protected readonly cabling: Cabling,
    readonly channel: number,
    private readonly name: string,
  ) {
    this.delay = cabling.scheduler.timer(`${name} control`, () => this.service());
  }

  get isIdle(): boolean {
    return this.state.phase === null;
  }

  protected get code(): number {
    return bitsOf(this.state.word, 30, 6);
  }

  protected get wantsInterrupt(): boolean {
    return (this.code & WITH_INTERRUPT) !== 0;
  }

  /** Does all that can be done at this instant. */
  service(): void {
    const { state } = this;
    for (;;) {
      if (this.isIdle || this.isTerminateNext) {
        if (!this.takeFunction()) return;
        continue;
      }
      if (this.delay.isPending) return;
      const { phase } = state;
      (this.phases[phase!] ?? this.transfers[phase!]!)();
      if (state.phase === phase) return;
    }
  }

  /** Abandons any operation in hand, as AFC makes it. */
  takeFunction(): boolean {
    const word = this.cabling.channels.take('function', this.channel);
    if (word !== undefined) this.obey(word);
    return word !== undefined;
  }

  obey(word: number): void {
    this.masterClear();
    this.state.word = word;
    if ((this.code & ~WITH_INTERRUPT) === TERMINATE) return this.finish();
    const phase = this.firstPhase();
    if (phase) this.state.phase = phase;
    else
      this.fail(STATUS.illegalFunction, `the ${this.name} has no function ${octal(this.code, 2)}`);
  }

  masterClear(): void {
    this.state.phase = null;
    this.state.buffer.truncate(0);
    if (this.delay.isPending) this.delay.cancel();
  }

  parts(): PartStates {
    return { [`${this.name} control`]: this.state };
  }

  /** Undefined if the function is not this unit's. */
  protected abstract firstPhase(): string | undefined;

  protected go(phase: string, delay = 0): void {
    this.state.phase = phase;
    this.state.nextWordAt = this.cabling.scheduler.now + delay;
    if (delay > 0) this.delay.start(delay);
  }

  /** Keeps the device's pace, however late an instruction has made this word. */
  protected nextWordIn(time: number): void {
    this.state.nextWordAt += time;
    this.delay.start(Math.max(1, this.state.nextWordAt - this.cabling.scheduler.now));
  }

  /** Words that find the channel closed are lost. */
  protected deliver(
    words: readonly number[],
    wordTime: number,
    following: string,
    delay = 0,
  ): void {
    this.state.buffer.truncate(0);
    this.state.buffer.pushAll(words);
    Object.assign(this.state, { moved: 0, wordTime, following });
    this.go('deliver', delay);
  }

  /** Waits for output, and fills the buffer until that ends. */
  protected collect(mostWords: number, wordTime: number, following: string): void {
    this.state.buffer.truncate(0);
    Object.assign(this.state, { mostWords, wordTime, following });
    this.go('await output');
  }

  /** A search's key is a second function word. */
  protected takeKey(following: string): void {
    const key = this.cabling.channels.take('function', this.channel);
    if (key === undefined) return;
    this.state.key = key;
    this.go(following);
  }

  protected finish(detail = 0): void {
    if (this.wantsInterrupt) return this.report(STATUS.normal, detail);
    this.masterClear();
    this.cabling.onEnd(this.channel, null);
  }

  protected report(status: number, detail = 0, trouble: string | null = null): void {
    this.masterClear();
    this.cabling.channels.interrupt(this.channel, status * 2 ** 30 + detail);
    this.cabling.onEnd(this.channel, trouble);
  }

  protected fail(status: number, trouble: string): void {
    this.report(status, 0, trouble);
  }

  /** A terminate is taken even by a busy unit, unless that is waiting for a key. */
  private get isTerminateNext(): boolean {
    const { channels } = this.cabling;
    if (this.state.phase === 'key' || !channels.isActive('function', this.channel)) return false;
    return (bitsOf(channels.peekFunction(this.channel), 30, 6) & ~WITH_INTERRUPT) === TERMINATE;
  }

  private readonly transfers: Phases = {
    deliver: () => {
      const { state } = this;
      const word = state.buffer.at(state.moved++);
      if (word === undefined || !this.cabling.channels.put(this.channel, word))
        this.go(state.following);
      else this.nextWordIn(state.wordTime);
    },
    'await output': () => {
      if (this.cabling.channels.isActive('output', this.channel)) this.go('collect');
    },
    collect: () => {
      const { buffer, mostWords, wordTime, following } = this.state;
      const { channels } = this.cabling;
      const word = channels.take('output', this.channel);
      if (word !== undefined) buffer.push(word);
      if (buffer.length >= mostWords || !channels.isActive('output', this.channel))
        this.go(following);
      else this.nextWordIn(wordTime);
    },
  };
}
