// The operator's control panel (General Description, "Supervisory Console").
import { initialValues } from '../../../../core/state.ts';
import { U_MASK, wordOf } from '../../processor/word.ts';
import { BOOTSTRAP } from '../../equipment/1107/control-unit.ts';
import { LOAD_CHANNELS } from '../../equipment/1107/equipment.ts';
import { BOOTSTRAP_WORDS } from '../../software/1107/loader.ts';
import type { Univac1107 } from '../../machine-1107.ts';
import { SYSTEM_FIELDS } from '../../processor/1107/state.ts';

export const P_DIGITS = 6;

/** Thin-film control memory is storage, and keeps what it holds. */
function clear(machine: Univac1107): void {
  Object.assign(machine.state, initialValues(SYSTEM_FIELDS), { ticks: machine.state.ticks });
  Object.assign(machine.processor.state, { p: 0, carry: 0, overflow: 0, isRepeating: false });
  Object.assign(machine.channels.state, { isLockedOut: false, isClockRequested: false });
  machine.setLockout(0);
}

function masterClear(machine: Univac1107): void {
  clear(machine);
  machine.channels.masterClear();
  machine.equipment.masterClear();
}

/** The processor waits for the input monitor interrupt, whose entry is among the words loaded. */
function bootstrap(machine: Univac1107): void {
  if (machine.isRunning) return;
  const channel = machine.controls.valueOf('load-channel');
  const unit = machine.equipment.controlUnits[channel];
  masterClear(machine);
  if (!unit)
    return machine.halt({ kind: 'load', cause: `channel ${channel} has no unit to load from` });
  Object.assign(machine.state, { isOperating: true, rest: 'interrupt', loadingChannel: channel });
  machine.channels.begin('input', channel, wordOf(BOOTSTRAP_WORDS, 0), true);
  unit.obey(wordOf(BOOTSTRAP << 12, 0));
  unit.service();
}

/** Digit 1 is the leftmost. */
function advanceDigit(machine: Univac1107, digit: number): void {
  if (machine.isRunning) return;
  const { p } = machine.processor.state;
  const weight = 8 ** (P_DIGITS - digit);
  machine.jump(((p & ~(7 * weight)) | ((p + weight) & (7 * weight))) & U_MASK);
}

export function addPanel(machine: Univac1107): void {
  const { controls } = machine;
  machine.addButton('start', 'START', () => machine.isRunning || machine.start());
  machine.addButton('stop', 'STOP', () => machine.stop());
  machine.addButton('clear', 'CLEAR', () => clear(machine));
  machine.addButton('master-clear', 'MASTER CLEAR', () => masterClear(machine));
  machine.addButton('bootstrap', 'BOOTSTRAP', () => bootstrap(machine));
  machine.addButton('sync', 'EXTERNAL SYNC', () => {
    machine.channels.state.isSynchronisationRequested = true;
  });
  controls.add(
    'load-channel',
    { label: 'LOAD CHANNEL', kind: 'field', bits: 4 },
    LOAD_CHANNELS.reader,
  );
  for (const number of [1, 2, 3, 4])
    controls.add(`stop-${number}`, { label: `STOP ${number}`, kind: 'switch' });
  for (let digit = 1; digit <= P_DIGITS; digit++)
    machine.addButton(`p-${digit}`, `P digit ${digit}`, () => advanceDigit(machine, digit));
}
