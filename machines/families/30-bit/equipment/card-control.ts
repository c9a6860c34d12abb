// The High-Speed Reader and the Punch-Verifier, which share a channel and work one at a time.
import { MINUTE } from '../../../core/scheduler.ts';
import { oneOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { CardPunch } from '../../../devices/card-punch.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import { columnsOf } from '../../../media/cards/card.ts';
import {
  type CardMode,
  cardOfWords,
  isFieldata,
  WORDS_ON_A_CARD,
  wordsOfCard,
} from './card-images.ts';
import type { Cable } from './channels.ts';
import { functionOf } from '../processor/word.ts';
import { ControlUnit, STATUS, WITH_INTERRUPT } from './control-unit.ts';
import type { Surroundings } from './peripheral.ts';

const READ_TIME = MINUTE / 600;
const PUNCH_TIME = MINUTE / 150;

const PUNCH = 0o02;
const PUNCH_AND_SELECT = 0o03;
const READ_WITHOUT_FEED = 0o41;
const READ = 0o42;
const FEED = 0o43;
const MODES: readonly CardMode[] = ['fieldata', 'column', 'row'];
const FIRST_PUNCH_MODE = 0o04;
const FIRST_READ_MODE = 0o62;

export class CardControl extends ControlUnit {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly reader: CardReader;
  private readonly punch: CardPunch;
  private readonly state = stateOf({ readMode: oneOf(...MODES), punchMode: oneOf(...MODES) });

  constructor(cable: Cable, { scheduler }: Surroundings) {
    super(cable, 'card');
    const shared = { width: 80, onCycleEnd: this.onRest } as const;
    this.reader = new CardReader(scheduler, { ...shared, name: 'reader', cycleTime: READ_TIME });
    this.punch = new CardPunch(scheduler, {
      ...shared,
      name: 'punch',
      cycleTime: () => PUNCH_TIME,
    });
    this.units = {
      reader: this.reader,
      punch: this.punch,
      'punch-select': { output: this.punch.selectStacker, view: () => ({ kind: 'none' }) },
    };
  }

  override masterClear(): void {
    super.masterClear();
    Object.assign(this.state, { readMode: MODES[0], punchMode: MODES[0] });
  }

  override parts(): PartStates {
    const { state, reader, punch } = this;
    return { ...super.parts(), 'card modes': state, ...reader.parts(), ...punch.parts() };
  }

  protected begin(word: number): boolean {
    const { state } = this;
    const code = functionOf(word) & ~WITH_INTERRUPT;
    if (code === PUNCH || code === PUNCH_AND_SELECT) return this.punchCard(code !== PUNCH);
    if (code >= READ_WITHOUT_FEED && code <= FEED) return this.readCard(code);
    const punchMode = MODES[code - FIRST_PUNCH_MODE];
    const readMode = MODES[code - FIRST_READ_MODE];
    state.punchMode = punchMode ?? state.punchMode;
    state.readMode = readMode ?? state.readMode;
    return this.settle({
      status: (punchMode ?? readMode) ? STATUS.normal : STATUS.illegalFunction,
    });
  }

  /** The first card takes a cycle more, to reach the read station. */
  private readCard(code: number): boolean {
    const { reader } = this;
    const { readMode } = this.state;
    const card = reader.state.waiting;
    if (reader.length === 0) return this.settle({ status: STATUS.interlock });
    if (!card || code !== READ_WITHOUT_FEED) reader.cycle();
    if (!card) return this.startMoving(null);
    if (code === FEED) return this.startMoving({ status: STATUS.normal });
    const isSound = readMode !== 'fieldata' || isFieldata(card);
    const status = isSound ? STATUS.normal : STATUS.illegalCharacter;
    const outcome = { status, words: wordsOfCard(card, readMode) };
    return code === READ ? this.startMoving(outcome) : this.settle(outcome);
  }

  private punchCard(isSelected: boolean): boolean {
    const { punch, cable } = this;
    const { punchMode } = this.state;
    if (!punch.state.punchWait) {
      if (punch.length + punch.cardsToFeed === 0) return this.settle({ status: STATUS.interlock });
      punch.cycle();
      return this.startMoving(null);
    }
    if (!cable.hasOutput) return false;
    const card = cardOfWords(cable.take(WORDS_ON_A_CARD[punchMode]), punchMode);
    punch.cycle(columnsOf(card), isSelected);
    return this.startMoving({ status: STATUS.normal });
  }
}
