// The card reader and punch, at 600 and 150 cards a minute. They share one control unit.
import { MICROSECOND, MILLISECOND } from '../../../../core/scheduler.ts';
import { COUNT, FLAG } from '../../../../basics/shape.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { stateOf } from '../../../../core/state.ts';
import { CardPunch } from '../../../../devices/card-punch.ts';
import { CardReader } from '../../../../devices/card-reader.ts';
import { columnsOf } from '../../../../media/cards/card.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import { CARD } from '../../../../media/shapes.ts';
import {
  binaryCardOf,
  cardOfText,
  textOfCard,
  textOfWords,
  WORDS_IN_A_BINARY_CARD,
  WORDS_IN_A_TEXT_CARD,
  wordsOfBinaryCard,
  wordsOfText,
} from '../../processor/fieldata.ts';
import {
  BOOTSTRAP,
  type Cabling,
  ControlUnit,
  type Phases,
  STATUS,
  WITH_INTERRUPT,
} from './control-unit.ts';

export const HOPPER_EMPTY = 'the card reader has run out of cards';
const FEED_ONLY = 0o43;
const FIRST_PHASES: Readonly<Record<number, string>> = {
  0o02: 'prime',
  0o03: 'prime',
  0o04: 'punch mode',
  0o05: 'punch mode',
  [BOOTSTRAP]: 'feed',
  0o41: 'transfer',
  0o42: 'feed',
  [FEED_ONLY]: 'feed',
  0o62: 'read mode',
  0o63: 'read mode',
};
const WORD_TIME = 24 * MICROSECOND;

export class CardControl extends ControlUnit {
  private readonly cards = stateOf({
    /** The card last fed, which a read delivers. */
    held: CARD.orNull(),
    isReading: FLAG,
    isPunching: FLAG,
    readsBinary: FLAG,
    punchesBinary: FLAG,
    toPass: COUNT,
  });
  readonly reader = new CardReader(this.cabling.scheduler, {
    name: 'reader',
    width: 80,
    cycleTime: 100 * MILLISECOND,
    onCycleEnd: (held) => this.afterCycle({ held, isReading: false }),
  });
  readonly punch = new CardPunch(this.cabling.scheduler, {
    name: 'punch',
    width: 80,
    cycleTime: () => 400 * MILLISECOND,
    onCycleEnd: () => this.afterCycle({ isPunching: false }),
  });

  constructor(cabling: Cabling, channel: number) {
    super(cabling, channel, 'card');
  }

  resetModes(): void {
    Object.assign(this.cards, { readsBinary: false, punchesBinary: false, toPass: 0 });
  }

  /** The next bootstrap first runs so many cards through, as an operator would by hand. */
  passOver(count: number): void {
    this.cards.toPass = count;
  }

  override parts(): PartStates {
    return { ...super.parts(), cards: this.cards, ...this.reader.parts(), ...this.punch.parts() };
  }

  protected firstPhase(): string | undefined {
    return FIRST_PHASES[this.code & ~WITH_INTERRUPT];
  }

  protected readonly phases: Phases = {
    'read mode': () => this.setMode('readsBinary'),
    'punch mode': () => this.setMode('punchesBinary'),
    feed: () => this.feed(),
    fed: () => {
      if (this.cards.isReading) return;
      if (this.code === BOOTSTRAP && this.cards.toPass > 0) {
        this.cards.toPass--;
        this.go('feed');
      } else if ((this.code & ~WITH_INTERRUPT) === FEED_ONLY) this.finish();
      else this.go('transfer');
    },
    transfer: () => this.transfer(),
    transferred: () => {
      const isLoading =
        this.code === BOOTSTRAP && this.cabling.channels.isActive('input', this.channel);
      if (isLoading) this.go('feed');
      else this.finish();
    },
    prime: () => this.prime(),
    punch: () => this.punchCard(),
    punched: () => this.cards.isPunching || this.finish(),
  };

  private afterCycle(changes: Partial<CardControl['cards']>): void {
    Object.assign(this.cards, changes);
    this.cabling.wake();
  }

  private setMode(mode: 'readsBinary' | 'punchesBinary'): void {
    this.cards[mode] = this.code % 2 === 1;
    this.finish();
  }

  /** The first card of a deck takes an extra cycle to reach the wait station. */
  private feed(): void {
    const { reader, cards } = this;
    if (cards.isReading) return;
    if (reader.length === 0) return this.fail(STATUS.interlock, HOPPER_EMPTY);
    if (reader.state.waiting) this.go('fed');
    cards.isReading = true;
    reader.cycle();
  }

  private transfer(): void {
    const { held, readsBinary } = this.cards;
    if (!held) return this.fail(STATUS.interlock, 'no card has been fed');
    if (readsBinary || this.code === BOOTSTRAP)
      return this.deliver(wordsOfBinaryCard(held), WORD_TIME, 'transferred');
    const text = textOfCard(held);
    const column = text.indexOf(NO_CHARACTER) + 1;
    if (column === 0) return this.deliver(wordsOfText(text), WORD_TIME, 'transferred');
    const trouble = `column ${column} of the last card read is no Fieldata character`;
    this.fail(STATUS.illegalPunching, trouble);
  }

  private prime(): void {
    const { punch, cards } = this;
    if (cards.isPunching) return;
    const words = cards.punchesBinary ? WORDS_IN_A_BINARY_CARD : WORDS_IN_A_TEXT_CARD;
    if (punch.state.punchWait) return this.collect(words, WORD_TIME, 'punch');
    if (punch.length + punch.cardsToFeed === 0)
      return this.fail(STATUS.interlock, 'the card punch has run out of cards');
    cards.isPunching = true;
    punch.cycle();
  }

  private punchCard(): void {
    const words = this.state.buffer.slice();
    const card = this.cards.punchesBinary ? binaryCardOf(words) : cardOfText(textOfWords(words));
    this.cards.isPunching = true;
    this.punch.cycle(columnsOf(card), this.code % 2 === 1);
    this.go('punched');
  }
}
