import { Location, type Storage } from '../processor/storage.ts';

/** The condition codes of XIOF and TIO. */
export const Condition = { AVAILABLE: 0, STATUS: 1, BUSY: 2, ABSENT: 3 } as const;

export const DeviceAddress = {
  READER: 0x01,
  PUNCH: 0x02,
  PRINTER: 0x03,
  OPERATOR_REQUEST: 0x80,
} as const;

export function isOnChannel(address: number): boolean {
  return address < DeviceAddress.READER || address > DeviceAddress.PRINTER;
}

/** A device as XIOF, TIO and the interrupt line see it. */
export interface Device {
  /** Gives the condition code. */
  execute(order: number): number;
  /** Gives the condition code that a TIO would set now. */
  condition(): number;
  /** The status byte for a TIO, which frees the device. */
  takeStatus(): number;
  isRequesting(): boolean;
  /** The status byte for an interrupt, which frees the device. */
  grantInterrupt(): number;
}

export class InputOutput {
  private readonly byAddress = new Map<number, Device>();
  private readonly inPriority: { address: number; device: Device }[] = [];

  constructor(private readonly storage: Storage) {}

  /** Devices connected earlier interrupt first. */
  connect(address: number, device: Device): void {
    this.byAddress.set(address, device);
    this.inPriority.push({ address, device });
  }

  execute(address: number, order: number): number {
    return this.byAddress.get(address)?.execute(order) ?? Condition.ABSENT;
  }

  test(address: number, statusLocation: number): number {
    const device = this.byAddress.get(address);
    const condition = device?.condition() ?? Condition.ABSENT;
    this.storage.bytes[statusLocation] = device?.takeStatus() ?? 0;
    return condition;
  }

  isRequesting(): boolean {
    return this.inPriority.some(({ device }) => device.isRequesting());
  }

  grantInterrupt(): void {
    const requester = this.inPriority.find(({ device }) => device.isRequesting());
    if (!requester) return;
    this.storage.setByte(Location.DEVICE_STATUS, requester.device.grantInterrupt());
    this.storage.setByte(Location.DEVICE_ADDRESS, requester.address);
  }
}
