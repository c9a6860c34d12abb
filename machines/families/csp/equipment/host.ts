// The 1100's end of the adapter. Its real symbiont is unknown, so the messages are ours: a card
// image goes up, and a spacing byte and a print line come down. The runs themselves are done by
// the linked 1100/60, and their output is released here as that machine's clock would have it.
import type { Link, LinkReply, LinkRequest } from '../../../core/link.ts';
import { MOST_CARDS } from '../../../basics/limits.ts';
import type { Scheduler, Timer } from '../../../core/scheduler.ts';
import {
  COUNT,
  listOf,
  MESSAGE,
  oneOf,
  record,
  sealed,
  type Shape,
  TIME,
  whole,
} from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, logOf, stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { TypewriterView } from '../../../core/views.ts';
import { VISIBLE_LINES } from '../../../devices/typewriter.ts';
import { cardCode } from '../../../media/cards/codes.ts';
import { punchLine } from '../../../media/cards/format-text.ts';
import { STANDARD_LOOP, HOME_CODE } from '../../../media/paper/loop.ts';
import {
  cardOfWidth,
  LINE_NUMBER,
  MOST_STORED_ITEMS,
  PRINTED_LINE,
} from '../../../media/shapes.ts';
import { bytesOf, FORMAT, type Format, wordsOf } from './word-formats.ts';

const HOST_MODEL = '1100-60';
const FIELDATA = "@[]#Δ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789';/.¤≠";
/** What bits 7 to 4 of an external function say of the message that it offers. */
const Key = { LINE: 0, NEW_PAGE: 1, END_OF_RUN: 2 } as const;
const MOST_SPACING = 63;
const PRINT_POSITIONS = 132;

const CARD = cardOfWidth(80);
/** Another worker runs what a stored request names, so it may name nothing but the host. */
const RUN = record({ model: oneOf(HOST_MODEL), cards: listOf(CARD, MOST_CARDS) });
const LINES = listOf(
  record({ line: LINE_NUMBER, text: PRINTED_LINE, at: TIME }),
  MOST_STORED_ITEMS,
);
const REPLY: Shape<LinkReply> = record({
  printed: LINES,
  typed: LINES,
  duration: TIME,
  failure: MESSAGE.orNull(),
});

export interface Message {
  readonly key: number;
  readonly format: Format;
  readonly count: number;
  readonly words: readonly number[];
}

export class Host implements Link, Unit {
  private readonly state = stateOf(
    {
      request: RUN.orNull(),
      /** The cards received for runs not yet begun, and where each whole run ends. */
      cards: logOf(CARD, MOST_CARDS),
      ends: listOf(whole(1, MOST_CARDS), MOST_CARDS),
      /** It answers in the format in which it was last spoken to. */
      format: FORMAT.startingAt('B'),
      reply: sealed(REPLY).orNull(),
      startedAt: TIME,
      sent: COUNT,
      shown: COUNT,
      screen: listOf(MESSAGE, VISIBLE_LINES),
      linesShown: COUNT,
    },
    ({ cards, ends }) => {
      const areInOrder = ends.every((end, index) => end < (ends[index + 1] ?? cards.length + 1));
      insist(areInOrder, 'its runs do not fit its cards');
      insist(this.elapsed >= 0, 'its run has yet to begin');
    },
  );
  private readonly releasing: Timer;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly onOutput: () => void,
  ) {
    this.releasing = scheduler.timer('host', () => this.release());
  }

  get request(): LinkRequest | null {
    return this.state.request;
  }

  get isRunning(): boolean {
    const { request, reply } = this.state;
    return request !== null || (reply !== null && this.elapsed < reply.sealed.duration);
  }

  /** The next message for the C/SP, if its time has come. */
  get offer(): Message | undefined {
    const { reply, sent } = this.state;
    if (!reply) return undefined;
    const { printed, duration } = reply.sealed;
    const strike = printed[sent];
    if (this.elapsed < (strike?.at ?? duration)) return undefined;
    if (!strike) return this.message(Key.END_OF_RUN, Number(reply.sealed.failure !== null), '');
    const form = STANDARD_LOOP.length;
    const home = strike.line - (strike.line % form) + STANDARD_LOOP.indexOf(HOME_CODE);
    const before = printed[sent - 1]?.line ?? -Infinity;
    const isNewPage = before < home && strike.line >= home;
    const spacing = Math.min(MOST_SPACING, Math.max(0, strike.line - (isNewPage ? home : before)));
    return this.message(isNewPage ? Key.NEW_PAGE : Key.LINE, spacing, strike.text);
  }

  answer(reply: LinkReply): void {
    const startedAt = this.scheduler.now;
    Object.assign(this.state, {
      request: null,
      reply: { sealed: reply },
      startedAt,
      sent: 0,
      shown: 0,
    });
    this.releasing.start(0);
  }

  /** The C/SP has taken what was offered. */
  advance(): void {
    const { state } = this;
    if (++state.sent > (state.reply?.sealed.printed.length ?? 0)) state.reply = null;
    this.releasing.start(0);
  }

  /** Format B is Fieldata, and the others are ASCII. A run ends at its @FIN. */
  receive(words: readonly number[], count: number, format: Format): void {
    const { state } = this;
    const codes = bytesOf(words, format).slice(0, count);
    const text =
      format === 'B'
        ? codes.map((code) => FIELDATA[code])
        : codes.map((code) => String.fromCharCode(code));
    state.format = format;
    if (state.cards.length < MOST_CARDS) {
      state.cards.push(punchLine(text.join(''), cardCode('fieldata'), () => {}));
    }
    if (/^@ *FIN\b/.test(text.join(''))) this.endDeck();
  }

  /** An external interrupt from the C/SP ends the deck, whatever its last card. */
  endDeck(): void {
    const { state } = this;
    if (state.cards.length > (state.ends.at(-1) ?? 0))
      state.ends = [...state.ends, state.cards.length];
    this.releasing.start(0);
  }

  /** The runs that it had are abandoned, so that the next program does not get their output. */
  clear(): void {
    Object.assign(this.state, { request: null, reply: null, ends: [] });
    this.state.cards.truncate(0);
    this.releasing.cancel();
  }

  view(): TypewriterView {
    const { screen, linesShown } = this.state;
    const idle = { current: '', listingNumber: 0, striking: null, cycles: 0 };
    const keyboard = { hasKeyboard: false, isListening: false };
    return { kind: 'typewriter', recent: screen, lineCount: linesShown, ...idle, ...keyboard };
  }

  parts(): PartStates {
    return { host: this.state };
  }

  private get elapsed(): number {
    return this.scheduler.now - this.state.startedAt;
  }

  private message(key: number, spacing: number, text: string): Message {
    const { format } = this.state;
    const codeOf = (character: string): number => {
      const code = format === 'B' ? FIELDATA.indexOf(character) : character.charCodeAt(0);
      return code >= 0 && code < 0x80 ? code : codeOf('?');
    };
    const bytes = [spacing, ...Array.from(text.toUpperCase().slice(0, PRINT_POSITIONS), codeOf)];
    return { key, format, count: bytes.length, words: wordsOf(bytes, format) };
  }

  private show(text: string): void {
    this.state.screen = [...this.state.screen, text].slice(-VISIBLE_LINES);
    this.state.linesShown++;
  }

  private release(): void {
    const { state, elapsed } = this;
    if (!state.reply) return this.beginRun();
    const { printed, typed, duration, failure } = state.reply.sealed;
    const lines = failure === null ? typed : [...typed, { at: duration, text: failure }];
    while ((lines[state.shown]?.at ?? Infinity) <= elapsed) this.show(lines[state.shown++]!.text);
    const times = [lines[state.shown]?.at, printed[state.sent]?.at, duration];
    const next = Math.min(...times.map((at) => (at !== undefined && at > elapsed ? at : Infinity)));
    if (next < Infinity) this.releasing.start(Math.ceil(next - elapsed));
    this.onOutput();
  }

  private beginRun(): void {
    const { state } = this;
    const [end, ...later] = state.ends;
    if (end === undefined) return;
    const rest = state.cards.slice(end);
    state.request = { model: HOST_MODEL, cards: state.cards.slice(0, end) };
    state.ends = later.map((each) => each - end);
    state.cards.truncate(0);
    state.cards.pushAll(rest);
  }
}
