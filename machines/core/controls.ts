import { InputError } from '../basics/errors.ts';
import { bits, COUNT, FLAG, MESSAGE, record, type Shape, type ValueOf } from '../basics/shape.ts';
import { addField, stateOf } from './state.ts';

export interface Control {
  /** As the operator would say it: "reader FEED". */
  readonly label: string;
  /** A button springs back; a switch stays; a field is a row of switches that spells a number. */
  readonly kind: 'button' | 'switch' | 'field';
  /** The switches in a field. Each is also a control, named `field.0` from the left. */
  readonly bits?: number;
  /** Called with the new position. A button is called as it goes down, and `release` as it rises. */
  readonly act?: (value: number) => void;
  readonly release?: () => void;
  /** It changes only what the console shows, so working it does not upset a job. */
  readonly isPassive?: boolean;
}

/** One thing to do at the console. Without a value it is a press. */
export const PANEL_STEP = record({
  control: MESSAGE,
  value: COUNT.optional(),
  /** What to do and why, in plain words. */
  caption: MESSAGE,
  /** One of a run of keys, which a demonstration strikes quickly. */
  isKeystroke: FLAG.optional(),
});

export type PanelStep = ValueOf<typeof PANEL_STEP>;

/** The switches of a console: their names, their positions and what they are wired to. */
export class Controls {
  /** Positions by name. */
  readonly state = stateOf<Record<string, Shape<number>>>({});
  private readonly controls = new Map<string, Control>();

  add(name: string, control: Control, position = 0): void {
    this.controls.set(name, control);
    addField(this.state, name, bits(control.bits ?? 1).startingAt(position));
  }

  /** Throws if there is no such control. */
  describe(name: string): Control {
    const { control, mask } = this.find(name);
    return mask === undefined ? control : { label: control.label, kind: 'switch' };
  }

  valueOf(name: string): number {
    const { whole, mask } = this.find(name);
    const value = this.state[whole]!;
    return mask === undefined ? value : Number((value & mask) !== 0);
  }

  set(name: string, value: number): void {
    const { control, whole, mask } = this.find(name);
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** (this.describe(name).bits ?? 1)) {
      throw new InputError(`that value does not fit the ${control.label} switches`);
    }
    const before = this.state[whole]!;
    const after = mask === undefined ? value : (before & ~mask) | (value ? mask : 0);
    if (after === before) return;
    this.state[whole] = after;
    if (control.kind === 'button' && after === 0) control.release?.();
    else control.act?.(after);
  }

  /** Pushes a button and lets it go. */
  press(name: string): void {
    for (const position of [0, 1, 0]) this.set(name, position);
  }

  releaseButtons(): void {
    for (const [name, { kind }] of this.controls) if (kind === 'button') this.set(name, 0);
  }

  private find(name: string): { control: Control; whole: string; mask: number | undefined } {
    const [, whole = name, bit] = /^(.+)\.(\d+)$/.exec(name) ?? [];
    const control = this.controls.get(whole);
    const width = control?.bits ?? 0;
    if (!control || (bit !== undefined && Number(bit) >= width)) {
      const kinds = [...this.controls.keys()].map((each) => each.replace(/-\d+$/, '-N'));
      const names = [...new Set(kinds)].join(', ');
      throw new InputError(`there is no control "${name}"; the controls are ${names}`);
    }
    return { control, whole, mask: bit === undefined ? undefined : 1 << (width - 1 - Number(bit)) };
  }
}
