import type { Cell } from './machine.ts';
import type { Control } from './controls.ts';
import type { Sequencer } from './sequencer.ts';
import type { PartStates } from './snapshot.ts';

type Extras = Pick<Control, 'isPassive' | 'release'>;

/** What each family's Panel is built on: it wires the console's controls, and reads its lamps. */
export abstract class OperatorPanel<System extends Sequencer> {
  /** What the panel remembers, beyond the positions of its switches. */
  readonly parts: PartStates = {};

  constructor(protected readonly system: System) {}

  abstract lamps(): Record<string, number>;

  get hasPower(): boolean {
    return true;
  }

  isOn(name: string): boolean {
    return this.system.controls.valueOf(name) === 1;
  }

  protected add(name: string, control: Control, position = 0): void {
    this.system.controls.add(name, control, position);
  }

  /** A button does nothing with the power off. */
  protected button(name: string, label: string, act: () => unknown, extras: Extras = {}): void {
    this.add(name, { label, kind: 'button', act: () => this.hasPower && act(), ...extras });
  }

  /** A button that clears a register, and one to set each of its bits. */
  protected registerButtons(name: string, register: Cell, write: (value: bigint) => unknown): void {
    const label = name.toUpperCase();
    this.button(`${name}-clear`, `${label} clear`, () => write(0n));
    for (let bit = 0; bit < register.bits; bit++) {
      const set = (): unknown => write(BigInt(register.read()) | (1n << BigInt(bit)));
      this.button(`${name}-${bit}`, `${label} bit ${bit}`, set);
    }
  }

  protected toggle(
    name: string,
    label: string,
    act?: (isOn: boolean) => unknown,
    isOn = false,
  ): void {
    this.add(name, { label, kind: 'switch', act: (value) => act?.(value === 1) }, Number(isOn));
  }
}
