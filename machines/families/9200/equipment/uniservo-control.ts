// Nine-track Uniservo VI-C units behind one control unit on a shared subchannel.
// Not emulated: the seven-track option (mode set is accepted and ignored) and line-terminal buffers.
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND, type Scheduler } from '../../../core/scheduler.ts';
import { bits, COUNT, FLAG, oneOf, rowOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { type Direction, TapeDrive } from '../../../devices/tape-drive.ts';
import { TAPE_BLOCK } from '../../../media/shapes.ts';
import type { TapeBlock } from '../../../media/tape/block.ts';
import { Condition, type Device } from './input-output.ts';
import { ADDRESS_MASK, Location, type Storage } from '../processor/storage.ts';

const Order = {
  TEST: 0x00,
  WRITE: 0x01,
  READ: 0x02,
  SENSE: 0x04,
  REWIND: 0x07,
  READ_BACKWARD: 0x0c,
  REWIND_AND_LOCK: 0x0f,
  TEST_AND_INHIBIT: 0x10,
  ERASE: 0x17,
  WRITE_MARK: 0x1f,
  TEST_AND_ALLOW: 0x20,
  BACKSPACE_BLOCK: 0x27,
  BACKSPACE_FILE: 0x2f,
  FORWARD_BLOCK: 0x37,
  FORWARD_FILE: 0x3f,
} as const;
const SAME_ORDER: Readonly<Record<number, number>> = {
  0x12: Order.READ,
  0x1c: Order.READ_BACKWARD,
  0x30: Order.TEST,
};
const WRITING: readonly number[] = [Order.WRITE, Order.ERASE, Order.WRITE_MARK];
const BACKWARD: readonly number[] = [
  Order.READ_BACKWARD,
  Order.BACKSPACE_BLOCK,
  Order.BACKSPACE_FILE,
];
const ALL_ORDERS: readonly number[] = Object.values(Order);
const MODE_SET = { MASK: 0x07, VALUE: 0x03 } as const;

const Status = {
  CONTROL_BUSY: 0x50,
  BUSY: 0x10,
  ENDED: 0x0c,
  DEVICE_END: 0x04,
  UNIT_CHECK: 0x02,
  EXCEPTION: 0x01,
} as const;

/** Sense bytes 0, 3 and 4, which describe the last order. */
type Trouble = readonly [number, number, number];
const NO_TROUBLE: Trouble = [0, 0, 0];
const INVALID_ORDER: Trouble = [0x80, 0, 0];
const INTERVENTION_REQUIRED: Trouble = [0x40, 0, 0];
const COUNT_ZERO: Trouble = [0x02, 0, 0];
const READ_PARITY: Trouble = [0x08, 0x80, 0];
const RUNAWAY: Trouble = [0x10, 0, 0x80];

/** Sense byte 1, and the one bit of byte 3 that describes the unit. */
const Sense = { READY: 0x40, NOT_READY: 0x20, LOAD_POINT: 0x08, END: 0x04, NO_RING: 0x02 } as const;
const SENSE_BYTE_2 = 0x03;
const SENSE_BACKWARD = 0x02;

const Bcw = { COUNTS_DOWN: 0x4000, TERMINATED: 0x2000, COUNT: 0x1fff } as const;
const ERASE_LENGTH = 8.7;
const FIRST_SUBCHANNEL = 5;
const PATIENCE = 2000;

/** The control unit: it works for one tape unit at a time, except in a rewind. */
export class UniservoControl {
  readonly state = stateOf({ isBusy: FLAG, isInhibited: FLAG });
  readonly units: readonly Uniservo[];
  /** Of the first unit: 1ssssddd is unit d on subchannel s. */
  readonly address: number;
  readonly bcw: number;

  constructor(
    scheduler: Scheduler,
    storage: Storage,
    controls: Controls,
    { count, address }: { count: number; address: number },
  ) {
    this.address = address;
    this.bcw = Location.CHANNEL_BCWS + 4 * (((address >> 3) & 0x0f) - FIRST_SUBCHANNEL);
    this.units = Array.from(
      { length: count },
      (_, index) => new Uniservo(`tape${index + 1}`, this, scheduler, storage, controls),
    );
  }

  /** CHANNEL CLEAR. */
  reset(): void {
    Object.assign(this.state, { isBusy: false, isInhibited: false });
    for (const unit of this.units) unit.reset();
  }
}

export class Uniservo implements Device {
  readonly drive: TapeDrive;
  readonly state = stateOf({
    /** The order in progress, and the block it found or wrote. */
    order: oneOf(...ALL_ORDERS).orNull(),
    block: TAPE_BLOCK.orNull(),
    isInitialLoad: FLAG,
    status: bits(8),
    trouble: rowOf(bits(8), NO_TROUBLE.length),
    refusals: COUNT,
  });

  constructor(
    readonly name: string,
    private readonly control: UniservoControl,
    scheduler: Scheduler,
    private readonly storage: Storage,
    controls: Controls,
  ) {
    this.drive = new TapeDrive(scheduler, controls, {
      name,
      speed: 108.5,
      rewindSpeed: 406,
      framesPerCentimetre: 320,
      gap: 1.5,
      startStopTime: 12 * MILLISECOND,
      reversalTime: 25 * MILLISECOND,
      onStopped: () => this.endMotion(),
    });
  }

  get isKeepingProgramWaiting(): boolean {
    return this.state.refusals >= PATIENCE;
  }

  execute(given: number): number {
    const order = SAME_ORDER[given] ?? given;
    if (order === Order.TEST_AND_INHIBIT) this.control.state.isInhibited = true;
    if (order === Order.TEST_AND_ALLOW) this.control.state.isInhibited = false;
    const condition = this.condition();
    const isTest = (order & 0x0f) === 0 && ALL_ORDERS.includes(order);
    if (condition !== Condition.AVAILABLE || isTest) return condition;
    if ((order & MODE_SET.MASK) === MODE_SET.VALUE) return Condition.AVAILABLE;
    if (order === Order.SENSE) return this.sense();
    const objection = this.objectionTo(order);
    this.state.trouble = objection ?? NO_TROUBLE;
    this.state.refusals = objection ? this.state.refusals + 1 : 0;
    if (objection) this.state.status = Status.UNIT_CHECK;
    else this.begin(order);
    return objection ? Condition.STATUS : Condition.AVAILABLE;
  }

  condition(): number {
    if (this.state.status !== 0) return Condition.STATUS;
    return this.control.state.isBusy || this.drive.isMoving ? Condition.BUSY : Condition.AVAILABLE;
  }

  takeStatus(): number {
    if (this.condition() !== Condition.BUSY) return this.grantInterrupt();
    return this.control.state.isBusy ? Status.CONTROL_BUSY : Status.BUSY;
  }

  isRequesting(): boolean {
    return this.state.status !== 0 && !this.control.state.isInhibited;
  }

  grantInterrupt(): number {
    const { status } = this.state;
    this.state.status = 0;
    return status;
  }

  initialLoad(): boolean {
    this.state.isInitialLoad = this.execute(Order.READ) === Condition.AVAILABLE;
    return this.state.isInitialLoad;
  }

  reset(): void {
    Object.assign(this.state, { order: null, block: null, isInitialLoad: false });
    Object.assign(this.state, { status: 0, trouble: NO_TROUBLE, refusals: 0 });
  }

  private objectionTo(order: number): Trouble | undefined {
    const { drive } = this;
    if (!ALL_ORDERS.includes(order)) return INVALID_ORDER;
    if (!drive.state.isLoaded) return INTERVENTION_REQUIRED;
    if (BACKWARD.includes(order) && drive.isAtLoadPoint) return NO_TROUBLE;
    if (!WRITING.includes(order)) return undefined;
    if (!drive.hasRing) return INVALID_ORDER;
    if (drive.isOffTheEnd) return INTERVENTION_REQUIRED;
    return order === Order.WRITE && this.bytesAllowed() === 0 ? COUNT_ZERO : undefined;
  }

  private begin(order: number): void {
    const { drive, state } = this;
    const isRewind = order === Order.REWIND || order === Order.REWIND_AND_LOCK;
    const direction: Direction = BACKWARD.includes(order) ? -1 : 1;
    const toMark = order === Order.BACKSPACE_FILE || order === Order.FORWARD_FILE;
    if (order === Order.WRITE) drive.write({ data: this.fetchData() });
    else if (order === Order.WRITE_MARK) drive.write('mark');
    else if (order === Order.ERASE) drive.erase(ERASE_LENGTH);
    else if (isRewind) drive.rewind(order === Order.REWIND_AND_LOCK);
    else state.block = drive.pass(direction, toMark) ?? null;
    state.order = order;
    this.control.state.isBusy = !isRewind;
  }

  private endMotion(): void {
    const { order, block, isInitialLoad } = this.state;
    if (order === null) return;
    Object.assign(this.state, { order: null, block: null, isInitialLoad: false });
    if (order !== Order.REWIND && order !== Order.REWIND_AND_LOCK)
      this.control.state.isBusy = false;
    const isRead = order === Order.READ || order === Order.READ_BACKWARD;
    const ending = isRead || order === Order.WRITE ? Status.ENDED : Status.DEVICE_END;
    this.state.status = ending | this.outcome(order, block, isRead);
    if (!isRead || block === null || block === 'mark') return;
    if (isInitialLoad) this.storage.load(block.data.subarray(0, this.storage.size));
    else this.storeData(order === Order.READ ? block.data : block.data.toReversed());
  }

  /** The unit check and exception bits for an order that has ended. */
  private outcome(order: number, block: TapeBlock | null, isRead: boolean): number {
    if (order === Order.REWIND) return 0;
    if (order === Order.REWIND_AND_LOCK) return Status.UNIT_CHECK;
    if (WRITING.includes(order)) return this.drive.isPastEndMarker ? Status.EXCEPTION : 0;
    if (block === 'mark') {
      return order === Order.FORWARD_FILE || order === Order.BACKSPACE_FILE ? 0 : Status.EXCEPTION;
    }
    if (block === null && !BACKWARD.includes(order)) this.state.trouble = RUNAWAY;
    if (block?.damaged && isRead) this.state.trouble = READ_PARITY;
    return block === null || this.state.trouble.some(Boolean) ? Status.UNIT_CHECK : 0;
  }

  private sense(): number {
    const { drive } = this;
    const [general, data, equipment] = this.state.trouble as Trouble;
    const unit =
      (drive.state.isLoaded ? Sense.READY : Sense.NOT_READY) |
      (drive.state.isLoaded && drive.isAtLoadPoint ? Sense.LOAD_POINT : 0) |
      (drive.isPastEndMarker ? Sense.END : 0) |
      (drive.hasRing ? 0 : Sense.NO_RING);
    const backward = drive.state.direction === -1 ? SENSE_BACKWARD : 0;
    this.state.status = Status.ENDED;
    this.storeData(Uint8Array.of(general, unit, SENSE_BYTE_2, data | backward, equipment));
    return Condition.AVAILABLE;
  }

  private bytesAllowed(): number {
    const control = this.storage.halfword(this.control.bcw);
    return control & Bcw.TERMINATED ? 0 : control & Bcw.COUNT || Bcw.COUNT + 1;
  }

  /** Steps the buffer control word over `length` bytes, and gives their addresses in order. */
  private useBuffer(length: number, isWrite: boolean): number[] {
    if (length === 0) return [];
    const { storage } = this;
    const control = storage.halfword(this.control.bcw);
    const start = storage.halfword(this.control.bcw + 2) & ADDRESS_MASK;
    const step = control & Bcw.COUNTS_DOWN ? -1 : 1;
    storage.checkDeviceAccess(step === 1 ? start : start - length + 1, length, isWrite);
    const left = this.bytesAllowed() - length;
    storage.setHalfword(this.control.bcw, (control & ~Bcw.COUNT) | (left || Bcw.TERMINATED));
    storage.setHalfword(this.control.bcw + 2, (start + step * length) & ADDRESS_MASK);
    return Array.from({ length }, (_, index) => start + step * index);
  }

  private fetchData(): Uint8Array {
    const addresses = this.useBuffer(this.bytesAllowed(), false);
    return Uint8Array.from(addresses, (address) => this.storage.bytes[address]!);
  }

  private storeData(data: Uint8Array): void {
    const addresses = this.useBuffer(Math.min(data.length, this.bytesAllowed()), true);
    addresses.forEach((address, index) => this.storage.setByte(address, data[index]!));
  }
}
