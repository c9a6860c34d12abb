// What `press` and `set` ask of the operator.
import type { PanelStep } from '../core/controls.ts';
import { InputError } from '../basics/errors.ts';
import type { Machine } from '../core/machine.ts';
import { parseNumber } from './inspection.ts';

const POSITIONS: ReadonlyMap<string, number> = new Map(
  Object.entries({ on: 1, up: 1, off: 0, down: 0 }),
);

export function pressStep(machine: Machine, control: string): PanelStep {
  const { label, kind } = machine.controls.describe(control);
  if (kind === 'field') throw new InputError(`${label} is a row of switches; use "set"`);
  if (kind === 'button') return { control, caption: `Press ${label}.` };
  return setStep(machine, control, String(1 - machine.controls.valueOf(control)));
}

export function setStep(machine: Machine, control: string, text: string): PanelStep {
  const { label, bits = 1 } = machine.controls.describe(control);
  const value = POSITIONS.get(text.toLowerCase()) ?? Number(parseNumber(machine.inspector, text));
  if (value >= 2 ** bits) throw new InputError(`${text} does not fit ${label}`);
  const caption = bits > 1 ? `Set ${label} to ${text}.` : `${value ? 'Raise' : 'Lower'} ${label}.`;
  return { control, value, caption };
}
