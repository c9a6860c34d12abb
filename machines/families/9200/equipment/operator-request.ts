import { FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { Condition, type Device } from './input-output.ts';
import { Location, type Storage } from '../processor/storage.ts';

const ENABLE = 0x23;
const DISABLE = 0x13;

/** The panel's operator request switch, which programs address as a device on the channel. */
export class OperatorRequest implements Device {
  readonly state = stateOf({ isEnabled: FLAG, isPending: FLAG });

  constructor(private readonly storage: Storage) {}

  press(dataEntry: number): void {
    if (!this.state.isEnabled) return;
    this.storage.setByte(Location.OPERATOR_REQUEST, dataEntry);
    Object.assign(this.state, { isEnabled: false, isPending: true });
  }

  execute(order: number): number {
    if (order === ENABLE || order === DISABLE) this.state.isEnabled = order === ENABLE;
    return Condition.AVAILABLE;
  }

  condition(): number {
    return this.state.isPending ? Condition.STATUS : Condition.AVAILABLE;
  }

  takeStatus(): number {
    return this.grantInterrupt();
  }

  isRequesting(): boolean {
    return this.state.isPending;
  }

  grantInterrupt(): number {
    this.state.isPending = false;
    return 0;
  }

  reset(): void {
    Object.assign(this.state, { isEnabled: false, isPending: false });
  }
}
