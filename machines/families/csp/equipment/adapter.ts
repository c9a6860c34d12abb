// Channel 1, the intercomputer adapter. Data moves when the C/SP's command and the host's external
// function name the same direction.
import { MICROSECOND, SECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { ADDRESS, Check, field, Fixed, KEY } from '../processor/storage.ts';
import {
  Answer,
  type Cable,
  type Channel,
  interruptCode,
  Kind,
  type Request,
  Status,
} from './channel.ts';
import { Host, type Message } from './host.ts';
import { bytesOf, type Format, wordsOf } from './word-formats.ts';

const ADAPTER_CHANNEL = 1;
const Device = { START: 0x00, TEST: 0x40, ABORT: 0x80 } as const;
/** The low two bits of a command, and of an external function. */
const Direction = { CONTROL: 0, TO_HOST: 1, FROM_HOST: 2, INTERRUPT: 3 } as const;
const Control = { ON_LINE: 0x00, OFF_LINE: 0x10, SENSE: 0x04 } as const;
const Sense0 = { COMMAND: 0x80, ADDRESS: 0x10, PROTECTION: 0x08, OFF_LINE: 0x02 } as const;
const Sense3 = { HOST_ENDED: 0x40, ERROR: 0x10 } as const;
const FORMATS: readonly Format[] = ['A', 'B', 'C', 'C'];
const WORD_TIME = SECOND / 300_000;
/** For the host to answer an external interrupt. */
const HOST_DELAY = 100 * MICROSECOND;

const FIELDS = {
  isBusy: FLAG,
  command: bits(8),
  key: KEY,
  /** Of a transfer's next byte, which a sense reports and so must not disturb. */
  address: ADDRESS,
  senseAddress: ADDRESS,
  count: bits(16),
  /** The status byte that waits to be presented. */
  status: bits(8),
  /** The host has sent a function that has not been sensed, or not yet been acted on. */
  needsSense: FLAG,
  isOffered: FLAG,
  externalFunction: bits(16),
  errors: bits(8),
  endings: bits(8),
  isOffLine: FLAG,
};
const IDLE = initialValues(FIELDS);

export class Adapter implements Channel {
  readonly host: Host;
  readonly units: Channel['units'];
  readonly needs = [];
  readonly canResume = false;
  private readonly state = stateOf(FIELDS);
  private readonly working: Timer;

  constructor(private readonly cable: Cable) {
    this.host = new Host(cable.scheduler, () => this.listenToHost());
    this.working = cable.scheduler.timer('adapter', () => this.perform());
    this.units = { host: this.host };
  }

  get isActive(): boolean {
    return this.state.isBusy || this.state.isOffered;
  }

  isTest(device: number): boolean {
    return device === Device.TEST;
  }

  start(device: number): Answer {
    const { state } = this;
    const { storage } = this.cable;
    if (device === Device.ABORT) return this.abort();
    if (device !== Device.START && device !== Device.TEST) return Answer.Unavailable;
    if (state.isBusy) return Answer.Busy;
    if (device === Device.TEST) {
      const request = this.takeRequest();
      if (request) storage.setHalfword(Fixed.STATUS, request.status);
      return request ? Answer.StatusStored : Answer.Accepted;
    }
    const caw = storage.word(Fixed.CAW);
    const ccw = field(caw, 15, 17) & ~1;
    if (storage.refusal(ccw, 8, 0) !== Check.None) return Answer.StatusStored;
    const [first, count] = [storage.word(ccw), field(storage.word(ccw + 4), 16, 16)];
    const command = field(first, 0, 8);
    const isTransfer = (command & 3) === Direction.TO_HOST || (command & 3) === Direction.FROM_HOST;
    if (isTransfer && state.needsSense) return Answer.Busy;
    Object.assign(state, { isBusy: true, command, key: field(caw, 0, 3), count });
    if (!this.isSense) Object.assign(state, { errors: 0, address: field(first, 15, 17) });
    state.senseAddress = field(first, 15, 17);
    this.working.start(HOST_DELAY + (isTransfer ? (count / 4) * WORD_TIME : 0));
    return Answer.Accepted;
  }

  takeRequest(): Request | undefined {
    const { status } = this.state;
    if (status === 0) return undefined;
    this.state.status = 0;
    return { code: interruptCode(Kind.ADAPTER, ADAPTER_CHANNEL, 0), status: status << 8 };
  }

  resume(): void {}

  clear(): void {
    Object.assign(this.state, IDLE);
    this.working.cancel();
    this.host.clear();
  }

  parts(): PartStates {
    return { ...this.host.parts(), adapter: this.state };
  }

  private get isSense(): boolean {
    return (this.state.command & 7) === Control.SENSE;
  }

  private get format(): Format {
    return FORMATS[this.state.command >> 6]!;
  }

  private abort(): Answer {
    this.state.isBusy = false;
    this.working.cancel();
    this.listenToHost();
    return Answer.Accepted;
  }

  /** The host offers a message with an external function, which is an attention unless awaited. */
  private listenToHost(): void {
    const { state } = this;
    if (state.isOffLine || state.isOffered || this.working.isPending) return;
    const { offer } = this.host;
    if (!offer) return;
    this.takeFunction(Direction.FROM_HOST, offer);
    state.isOffered = true;
    if (state.isBusy) return this.working.start(HOST_DELAY);
    state.needsSense = true;
    state.status |= Status.ATTENTION;
  }

  private takeFunction(direction: number, { format, key, count }: Omit<Message, 'words'>): void {
    const formatBits = FORMATS.indexOf(format) << 2;
    this.state.externalFunction = ((count & 0xff) << 8) | (key << 4) | formatBits | direction;
  }

  private perform(): void {
    const { state } = this;
    const direction = state.command & 3;
    if (direction === Direction.TO_HOST) return this.send();
    if (direction === Direction.FROM_HOST) return this.receive();
    if (direction === Direction.CONTROL) this.control();
    else if (!state.isOffLine) this.host.endDeck();
    this.finish();
  }

  private control(): void {
    const { state } = this;
    const order = state.command & 0x1f;
    if (this.isSense) this.sense();
    else if (order === Control.ON_LINE || order === Control.OFF_LINE) state.isOffLine = order !== 0;
    else state.errors |= Sense0.COMMAND;
  }

  private sense(): void {
    const { state } = this;
    const { externalFunction, address } = state;
    const bytes = [
      state.errors | (state.isOffLine ? Sense0.OFF_LINE : 0),
      externalFunction >> 8,
      externalFunction,
      state.endings | (externalFunction & 15),
      address >> 9,
      address >> 1,
    ];
    Object.assign(state, { address: state.senseAddress, errors: 0, needsSense: false });
    state.status &= ~Status.ATTENTION;
    if (state.count > 3) state.endings = 0;
    this.store(bytes);
    state.address = address;
  }

  private send(): void {
    const { state, format } = this;
    const bytes: number[] = [];
    while (this.canMove()) bytes.push(this.cable.storage.bytes[this.step()]!);
    if (!state.isOffLine) {
      // The host gives way, and offers its own message again afterwards.
      state.isOffered = false;
      this.takeFunction(Direction.TO_HOST, { format, key: 0, count: 0 });
      if (state.errors === 0) this.host.receive(wordsOf(bytes, format), bytes.length, format);
    }
    this.finish();
  }

  /** If the host has nothing to send, the command waits until it has. */
  private receive(): void {
    const { state, format } = this;
    if (state.isOffLine) return this.finish();
    const offer = state.isOffered && this.host.offer;
    if (!offer) return this.listenToHost();
    const bytes = bytesOf(offer.words, format);
    this.store(format === offer.format ? bytes.slice(0, offer.count) : bytes);
    const hasHostEnded = state.count > 0 && state.errors === 0;
    if (hasHostEnded) state.endings |= Sense3.HOST_ENDED;
    Object.assign(state, { isOffered: false, isBusy: false });
    state.status |= this.ending | (hasHostEnded ? Status.UNIT_EXCEPTION : 0);
    this.host.advance();
  }

  private get ending(): number {
    return Status.END | (this.state.errors === 0 ? 0 : Status.UNIT_CHECK);
  }

  private finish(): void {
    this.state.isBusy = false;
    this.state.status |= this.ending;
    this.listenToHost();
  }

  private store(bytes: readonly number[]): void {
    for (const byte of bytes) if (this.canMove()) this.cable.storage.setByte(this.step(), byte);
  }

  private canMove(): boolean {
    const { state } = this;
    const refusal = state.count > 0 && this.cable.storage.refusal(state.address, 1, state.key);
    if (refusal) {
      state.errors |= refusal === Check.Protection ? Sense0.PROTECTION : Sense0.ADDRESS;
      state.endings |= Sense3.ERROR;
    }
    return refusal === Check.None;
  }

  private step(): number {
    this.state.count--;
    return this.state.address++;
  }
}
