// What USING and DROP have said about the registers (UP-4092, section 3.1.3).
import { nearestBase, PAGE } from '../../../../languages/assembly/9000/bases.ts';
import { ADDRESS_MASK } from '../../processor/storage.ts';
import { isAbsolute, type Value } from './symbols.ts';

export const FIRST_REGISTER = 8;

export interface AddressField {
  readonly field: number;
  /** A direct address moves with the program; a displacement does not. */
  readonly isDirect: boolean;
}

export class UsingTable {
  /** Pseudo-registers 0 to 7 stand for direct addressing of each 4K page. */
  private readonly bases = new Map<number, Value>();

  use(register: number, base: Value): void {
    this.bases.set(register, base);
  }

  drop(register: number): void {
    this.bases.delete(register);
  }

  cover(address: Value): AddressField | undefined {
    if (address.value > ADDRESS_MASK) return undefined;
    const direct = { field: address.value, isDirect: true };
    if (address.externals.length > 0) return direct;
    const suitable = [...this.bases].filter(
      ([register, base]) => register < FIRST_REGISTER || base.relocation === address.relocation,
    );
    const best = nearestBase(suitable, address.value);
    if (!best) return isAbsolute(address) ? direct : undefined;
    const field = best.register * PAGE + best.displacement;
    return { field, isDirect: best.register < FIRST_REGISTER };
  }
}
