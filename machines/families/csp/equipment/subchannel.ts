// The channel program of one control unit on the multiplexer or the selector.
import type { Need } from '../../../core/adviser.ts';
import { MICROSECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG, oneOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, insist, stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { ADDRESS, Address, Check, field, KEY } from '../processor/storage.ts';
import { Answer, type Cable, Status } from './channel.ts';

const Command = { TEST: 0x00, SENSE: 0x04, TRANSFER: 0x08, READ_BACKWARD: 0x0c } as const;
const ChannelStatus = { PROGRAM: 0x20, PROTECTION: 0x10 } as const;
export const Sense = { BAD_COMMAND: 0x80, NOT_READY: 0x40 } as const;
const COMMAND_TIME = 20 * MICROSECOND;
const CCW_BYTES = 8;

/** The manual gives no device's commands, so each control unit's are ours. */
export interface ControlUnit {
  readonly units: Readonly<Record<string, Unit>>;
  readonly devices: number;
  /** It holds every command until the operator has seen to this. */
  readonly need?: Need | undefined;
  readonly isMoving: boolean;
  /** Ends, now or later, with the subchannel's `finish` or `refuse`. */
  perform(command: number, device: number): void;
  parts(): PartStates;
}

const FIELDS = {
  phase: oneOf('idle', 'starting', 'stalled', 'working', 'held'),
  isRequesting: FLAG,
  device: bits(8),
  key: KEY,
  nextCcw: ADDRESS,
  command: bits(8),
  /** Reading backward can step off the bottom of storage. */
  address: whole(-1, Address.Mask),
  count: whole(0, 0x10000),
  chainsData: FLAG,
  chainsCommand: FLAG,
  deviceStatus: bits(8),
  channelStatus: bits(8),
};
const IDLE = initialValues(FIELDS);

export class Subchannel {
  readonly state = stateOf({ ...FIELDS, sense: bits(8) }, ({ device }) =>
    insist((device & 15) < this.unit.devices, 'it addresses a device that is not fitted'),
  );
  readonly unit: ControlUnit;
  private readonly starting: Timer;

  constructor(
    readonly cable: Cable,
    private readonly name: string,
    kind: new (subchannel: Subchannel) => ControlUnit,
  ) {
    this.starting = cable.scheduler.timer(name, () => this.perform());
    this.unit = new kind(this);
  }

  get isBusy(): boolean {
    return this.state.phase !== 'idle' && this.state.phase !== 'held';
  }

  get status(): number {
    return (this.state.deviceStatus << 8) | this.state.channelStatus;
  }

  start(device: number, caw: number): Answer {
    const { state } = this;
    Object.assign(state, IDLE, { device, key: field(caw, 5, 3), nextCcw: caw & Address.Mask });
    if (field(caw, 0, 5) !== 0) state.channelStatus = ChannelStatus.PROGRAM;
    else this.fetch(true);
    if (state.channelStatus !== 0) {
      state.phase = 'held';
      return Answer.StatusStored;
    }
    if (state.command !== Command.TEST) this.schedule();
    return Answer.Accepted;
  }

  /** Writes the channel status word, and frees the subchannel. */
  storeStatus(caw: number): void {
    const { state } = this;
    const { storage } = this.cable;
    const address = caw & Address.Mask & -CCW_BYTES;
    if (storage.refusal(address, CCW_BYTES, field(caw, 5, 3)) === Check.None) {
      storage.setWord(address, (state.device << 24) | state.nextCcw);
      storage.setWord(address + 4, (this.status << 16) | (state.count & 0xffff));
    }
    Object.assign(state, IDLE);
  }

  /** The control unit takes up to `most` bytes from storage. */
  take(most: number): number[] {
    const bytes: number[] = [];
    while (bytes.length < most && this.isReady())
      bytes.push(this.cable.storage.bytes[this.step()]!);
    return bytes;
  }

  put(bytes: Iterable<number>): void {
    for (const byte of bytes) if (this.isReady()) this.cable.storage.setByte(this.step(), byte);
  }

  finish(unusual = 0): void {
    const { state } = this;
    if (state.phase !== 'working') return;
    state.deviceStatus = Status.END | unusual;
    const goesOn = state.chainsCommand && !state.chainsData && !unusual && !state.channelStatus;
    if (goesOn) this.fetch(true);
    if (goesOn && state.channelStatus === 0) this.schedule();
    else Object.assign(state, { phase: 'held', isRequesting: true });
  }

  refuse(sense: number): void {
    this.state.sense = sense;
    this.finish(Status.UNIT_CHECK);
  }

  clear(): void {
    Object.assign(this.state, IDLE);
    this.starting.cancel();
  }

  schedule(): void {
    this.state.phase = 'starting';
    this.starting.start(COMMAND_TIME);
  }

  parts(): PartStates {
    return { ...this.unit.parts(), [this.name]: this.state };
  }

  private perform(): void {
    const { state, unit } = this;
    // A clear can leave a mechanism moving, and it must come to rest first.
    if (unit.isMoving) return this.starting.start(50 * COMMAND_TIME);
    state.phase = unit.need ? 'stalled' : 'working';
    if (unit.need) return;
    const { sense, command } = state;
    state.sense = 0;
    if ((command & 15) === Command.SENSE) this.put([sense]);
    if ((command & 15) === Command.SENSE || command === Command.TEST) this.finish();
    else unit.perform(command, state.device & 15);
  }

  private allows(address: number, count: number): boolean {
    const refusal = address < 0 || this.cable.storage.refusal(address, count, this.state.key);
    const status = refusal === Check.Protection ? ChannelStatus.PROTECTION : ChannelStatus.PROGRAM;
    if (refusal) this.state.channelStatus |= status;
    return !refusal;
  }

  /** In data chaining the new word's command is ignored. */
  private fetch(isCommand: boolean, mayTransfer = true): void {
    const { state } = this;
    const { storage } = this.cable;
    const at = state.nextCcw;
    if (at % CCW_BYTES !== 0) return void (state.channelStatus |= ChannelStatus.PROGRAM);
    if (!this.allows(at, CCW_BYTES)) return;
    const [first, second] = [storage.word(at), storage.word(at + 4)];
    const isTransfer = field(first, 4, 4) === Command.TRANSFER;
    state.nextCcw = at + CCW_BYTES;
    if ((isTransfer && !mayTransfer) || (!isTransfer && field(second, 2, 14) !== 0)) {
      state.channelStatus |= ChannelStatus.PROGRAM;
    } else if (isTransfer) {
      state.nextCcw = first & Address.Mask;
      this.fetch(isCommand, false);
    } else {
      if (isCommand) state.command = field(first, 0, 8);
      state.address = first & Address.Mask;
      state.count = field(second, 16, 16) || 0x10000;
      state.chainsData = field(second, 0) === 1;
      state.chainsCommand = field(second, 1) === 1;
    }
  }

  private isReady(): boolean {
    const { state } = this;
    if (state.phase !== 'working' || state.channelStatus !== 0) return false;
    if (state.count === 0 && state.chainsData) this.fetch(false);
    return state.count > 0 && state.channelStatus === 0 && this.allows(state.address, 1);
  }

  /** Gives the address for one byte, and moves on. */
  private step(): number {
    const { state } = this;
    const { address } = state;
    state.address += (state.command & 15) === Command.READ_BACKWARD ? -1 : 1;
    state.count--;
    return address;
  }
}
