// Channel 6: the console's keyboard and printer, and the slow card reader that loads programs.
import type { Need } from '../../../core/adviser.ts';
import { MICROSECOND, MINUTE, SECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { asciiOfKey, capitalKey, strikeOfAscii } from '../../../devices/ascii.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import { RETURN, Typewriter } from '../../../devices/typewriter.ts';
import { BLANK_CARD, type Card } from '../../../media/cards/card.ts';
import { bytesOfCard } from '../processor/ebcdic.ts';
import { ADDRESS, field, Fixed } from '../processor/storage.ts';
import {
  Answer,
  type Cable,
  type Channel,
  interruptCode,
  Kind,
  outOfPaper,
  REQUEST,
  type Request,
  typingAt,
} from './channel.ts';

const SPECIAL_DEVICE_CHANNEL = 6;
const Device = { KEYBOARD: 0, PRINTER: 1, READER: 2, TEST: 0x40, LOCK: 0x80 } as const;
/** The manual has lost the status bits; these are ours. */
const Ending = { KEY: 0x8000, DONE: 0x0800, EOT: 0x0100, BAD_ADDRESS: 0x0020 } as const;
const EOT = 0x04;
const CARD_BYTES = 80;

const FIELDS = {
  /** The device at work. */
  device: whole(Device.KEYBOARD, Device.READER).orNull(),
  address: ADDRESS,
  count: whole(0, 256),
  stopsAtEot: FLAG,
  isLoading: FLAG,
  /** The reader was last refused for want of cards. */
  wantsCards: FLAG,
  isWaitingForPaper: FLAG,
  ending: bits(16),
  pending: REQUEST.orNull(),
};
const IDLE = initialValues(FIELDS);

export class SpecialDeviceChannel implements Channel {
  readonly reader: CardReader;
  readonly typewriter: Typewriter;
  readonly units: Channel['units'];
  readonly state = stateOf(FIELDS);
  /** Called when an initial load's card is in storage. */
  onLoaded: () => void = () => {};
  private readonly finishing: Timer;

  constructor(private readonly cable: Cable) {
    const { scheduler } = cable;
    this.reader = new CardReader(scheduler, {
      name: 'reader',
      width: 80,
      cycleTime: MINUTE / 80,
      onCycleEnd: (card) => this.takeCard(card ?? BLANK_CARD),
    });
    this.typewriter = new Typewriter(scheduler, {
      name: 'typewriter',
      columns: 72,
      characterTime: SECOND / 30,
      returnTime: SECOND / 8,
      keyFor: capitalKey,
      onKey: (key) => this.takeKey(key),
      onIdle: () => this.state.device === Device.PRINTER && this.state.ending && this.finish(),
    });
    this.finishing = scheduler.timer('special device', () => this.finish());
    this.units = { typewriter: this.typewriter, reader: this.reader };
  }

  get isActive(): boolean {
    return this.state.device !== null;
  }

  get needs(): Need[] {
    const { device, wantsCards, isWaitingForPaper } = this.state;
    if (isWaitingForPaper) return [outOfPaper('console')];
    if (device === Device.KEYBOARD) return [typingAt('typewriter', 'the console')];
    const hint = 'Put cards in the load reader.';
    return wantsCards ? [{ reason: 'The load reader is empty.', hint, emptyUnit: 'reader' }] : [];
  }

  get canResume(): boolean {
    const { wantsCards, isWaitingForPaper } = this.state;
    return (
      (wantsCards && this.reader.length > 0) || (isWaitingForPaper && !this.typewriter.isOutOfPaper)
    );
  }

  isTest(device: number): boolean {
    return device >= Device.TEST;
  }

  start(device: number): Answer {
    const { state, cable } = this;
    if (this.isActive) return Answer.Busy;
    if (device === Device.LOCK) return Answer.Accepted;
    if (device === Device.TEST) {
      const request = this.takeRequest();
      if (request) cable.storage.setHalfword(Fixed.STATUS, request.status);
      return request ? Answer.StatusStored : Answer.Accepted;
    }
    state.wantsCards = device === Device.READER && this.reader.length === 0;
    if (device > Device.READER || state.wantsCards) return Answer.Unavailable;
    const word = cable.storage.word(Fixed.CAW);
    const [count, address] = [field(word, 0, 8) || 256, field(word, 15, 17)];
    Object.assign(state, IDLE, { device, address, count, stopsAtEot: field(word, 8) === 1 });
    if (address + count > cable.storage.size) this.endSoon(Ending.BAD_ADDRESS);
    else if (device === Device.READER) this.feed();
    else if (device === Device.PRINTER) this.print();
    else this.typewriter.listen(true);
    return Answer.Accepted;
  }

  /** Reads one card to address 0, with no interrupt. */
  load(): void {
    const isReady = this.reader.length > 0;
    if (!isReady) return;
    Object.assign(this.state, IDLE, { device: Device.READER, count: CARD_BYTES, isLoading: true });
    this.feed();
  }

  pressInterruptKey(): void {
    const { code, status } = this.state.pending ?? this.request(Device.KEYBOARD, 0);
    this.state.pending = { code, status: status | Ending.KEY };
  }

  takeRequest(): Request | undefined {
    const { pending } = this.state;
    this.state.pending = null;
    return pending ?? undefined;
  }

  resume(): void {
    this.state.wantsCards = false;
    if (this.state.isWaitingForPaper) this.print();
  }

  clear(): void {
    Object.assign(this.state, IDLE);
    this.finishing.cancel();
    this.typewriter.listen(false);
  }

  parts(): PartStates {
    return { ...this.reader.parts(), ...this.typewriter.parts(), 'special device': this.state };
  }

  private request(device: number, status: number): Request {
    return { code: interruptCode(Kind.SPECIAL_DEVICE, SPECIAL_DEVICE_CHANNEL, device), status };
  }

  /** The first card of a deck is taken to be in the wait station already. */
  private feed(): void {
    if (!this.reader.state.waiting) this.reader.cycle();
    this.reader.cycle();
  }

  private takeCard(card: Card): void {
    const { device, address, count, isLoading } = this.state;
    if (device !== Device.READER || this.finishing.isPending) return;
    const bytes = bytesOfCard(card).slice(0, count);
    bytes.forEach((byte, offset) => this.cable.storage.setByte(address + offset, byte));
    this.state.ending = Ending.DONE;
    this.finish();
    if (!isLoading) return;
    Object.assign(this.state, IDLE);
    this.onLoaded();
  }

  private print(): void {
    const { state, typewriter } = this;
    state.isWaitingForPaper = typewriter.isOutOfPaper;
    if (state.isWaitingForPaper) return;
    const bytes = [
      ...this.cable.storage.bytes.subarray(state.address, state.address + state.count),
    ];
    const end = state.stopsAtEot ? bytes.indexOf(EOT) : -1;
    const text = (end < 0 ? bytes : bytes.slice(0, end)).map(strikeOfAscii).join('');
    state.ending = Ending.DONE | (end < 0 ? 0 : Ending.EOT);
    if (text === '') this.endSoon(state.ending);
    else typewriter.print(text);
  }

  /** The return key sends EOT to a program that has asked to stop at one. */
  private takeKey(key: string): void {
    const { state, typewriter } = this;
    const isEot = state.stopsAtEot && key === RETURN;
    typewriter.print(key);
    this.cable.storage.setByte(state.address++, isEot ? EOT : asciiOfKey(key));
    if (--state.count > 0 && !isEot) return;
    typewriter.listen(false);
    this.endSoon(Ending.DONE | (isEot ? Ending.EOT : 0));
  }

  private endSoon(ending: number): void {
    this.state.ending = ending;
    this.finishing.start(20 * MICROSECOND);
  }

  private finish(): void {
    const { state } = this;
    this.finishing.cancel();
    state.pending = this.request(state.device ?? 0, state.ending | (state.pending?.status ?? 0));
    state.device = null;
  }
}
