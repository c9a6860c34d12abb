import { arrayLike, FLAG, oneOf, type ValueOf } from '../../../basics/shape.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { hex } from '../../../basics/words.ts';

/** Fixed locations, from UP-4122, figure 4. Registers and control words are ordinary storage. */
export enum Location {
  PROCESSOR_PSC = 0x00,
  OPERATOR_REPLY = 0x04,
  OPERATOR_REQUEST = 0x05,
  INSTRUCTION_REGISTER = 0x06,
  IO_PSC = 0x10,
  SRC_CODE = 0x11,
  RESTART = 0x16,
  PROCESSOR_REGISTERS = 0x20,
  FIRST_UNRESTRICTED = 0x40,
  DEVICE_STATUS = 0x42,
  DEVICE_ADDRESS = 0x43,
  READER_BCW = 0x44,
  PUNCH_READ_BCW = 0x48,
  PUNCH_BCW = 0x4c,
  FORMS_CONTROL = 0x50,
  /** Of subchannel 5, the multiplexer's first. The others follow. */
  CHANNEL_BCWS = 0x54,
  PRINT_AREA = 0x80,
  PRINT_SCAN_END = 0x100,
}

export const ADDRESS_MASK = 0x7fff;
/** An address field with this bit names a register and a displacement. */
export const INDEXED = 0x8000;
export const DISPLACEMENT = 0x0fff;

export const FAULT_KIND = oneOf('address', 'divide', 'instruction');
export type FaultKind = ValueOf<typeof FAULT_KIND>;

/** Stops the processor with PROC ABN. The 9200 has no program interrupts. */
export class ProcessorFault extends Error {
  constructor(
    readonly kind: FaultKind,
    cause: string,
  ) {
    super(cause);
  }
}

export class Storage {
  readonly bytes: Uint8Array;
  readonly watch = new StoreWatch();
  readonly state: {
    readonly bytes: Uint8Array;
    lowestAllowed: number;
    isPrintScanning: boolean;
  } & Described;

  constructor(readonly size: number) {
    this.bytes = new Uint8Array(size);
    this.state = stateOf({
      bytes: arrayLike(this.bytes),
      lowestAllowed: oneOf<number>(0, Location.FIRST_UNRESTRICTED),
      isPrintScanning: FLAG,
    });
  }

  halfword(address: number): number {
    return (this.bytes[address]! << 8) | this.bytes[address + 1]!;
  }

  setHalfword(address: number, value: number): void {
    this.bytes[address] = value >> 8;
    this.bytes[address + 1] = value;
    if (this.watch.isArmed) this.watch.note(address, 2);
  }

  setByte(address: number, value: number): void {
    this.bytes[address] = value;
    if (this.watch.isArmed) this.watch.note(address);
  }

  /** An initial load, which begins at location 0. */
  load(bytes: ArrayLike<number>): void {
    this.bytes.set(bytes);
    if (this.watch.isArmed) this.watch.note(0, bytes.length);
  }

  checkRead(address: number, length: number): void {
    if (address < this.state.lowestAllowed || address + length > this.size) this.refuse(address);
  }

  /** Every store that an instruction addresses is announced here first. */
  checkWrite(address: number, length: number): void {
    this.checkRead(address, length);
    if (
      address < Location.PRINT_SCAN_END &&
      address + length > Location.PRINT_AREA &&
      this.state.isPrintScanning
    ) {
      throw new ProcessorFault('address', 'a store into the print area while it was being printed');
    }
    if (this.watch.isArmed) this.watch.note(address, length);
  }

  /** Devices may not write into 00-3F, whatever the program state, except in an initial load. */
  checkDeviceAccess(address: number, length: number, isWrite: boolean): void {
    const lowest = isWrite ? Location.FIRST_UNRESTRICTED : 0;
    if (address < lowest || address + length > this.size) {
      const place = hex(address & ADDRESS_MASK, 4);
      throw new ProcessorFault(
        'address',
        `a buffer control word sent a device to address ${place}`,
      );
    }
  }

  private refuse(address: number): never {
    const cause =
      address < this.state.lowestAllowed
        ? `address ${hex(address, 4)} is restricted in processor state`
        : `address ${hex(Math.max(address, this.size), 4)} is beyond the ${this.size / 1024}K of storage`;
    throw new ProcessorFault('address', cause);
  }
}
