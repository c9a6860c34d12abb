// The operator's control panel (General Description, "Supervisory Console").
import { OperatorPanel } from '../../../../core/operator-panel.ts';
import { initialValues } from '../../../../core/state.ts';
import { U_MASK, wordOf } from '../../processor/word.ts';
import { BOOTSTRAP } from '../../equipment/1107/control-unit.ts';
import { LOAD_CHANNELS } from '../../equipment/1107/equipment.ts';
import { BOOTSTRAP_WORDS } from '../../software/1107/loader.ts';
import type { System1107 } from '../../system-1107.ts';
import { SYSTEM_FIELDS } from '../../processor/1107/state.ts';
import { failureOf } from './failure.ts';
import { Lamps, P_DIGITS } from './lamps.ts';

export class Panel extends OperatorPanel<System1107> {
  private readonly display = new Lamps(this.system);

  constructor(system: System1107) {
    super(system);
    this.button('start', 'START', () => system.isRunning || system.start());
    this.button('stop', 'STOP', () => system.stop());
    this.button('clear', 'CLEAR', () => this.clear());
    this.button('master-clear', 'MASTER CLEAR', () => this.masterClear());
    this.button('bootstrap', 'BOOTSTRAP', () => system.isRunning || this.bootstrap());
    this.button('sync', 'EXTERNAL SYNC', () => {
      system.channels.state.isSynchronisationRequested = true;
    });
    this.add(
      'load-channel',
      { label: 'LOAD CHANNEL', kind: 'field', bits: 4 },
      LOAD_CHANNELS.reader,
    );
    for (const number of [1, 2, 3, 4]) this.toggle(`stop-${number}`, `STOP ${number}`);
    for (let digit = 1; digit <= P_DIGITS; digit++)
      this.button(`p-${digit}`, `P digit ${digit}`, () => system.isRunning || this.advance(digit));
  }

  lamps(): Record<string, number> {
    return this.display.take();
  }

  /** Thin-film control memory is storage, and keeps what it holds. */
  private clear(): void {
    const { state, processor, channels, steps } = this.system;
    const failure = failureOf(this.system);
    if (failure) steps.noteFailure(failure);
    Object.assign(state, initialValues(SYSTEM_FIELDS), { ticks: state.ticks });
    Object.assign(processor.state, { p: 0, carry: 0, overflow: 0, isRepeating: false });
    Object.assign(channels.state, { isLockedOut: false, isClockRequested: false });
    this.system.setLockout(0);
  }

  private masterClear(): void {
    this.clear();
    this.system.channels.masterClear();
    this.system.equipment.masterClear();
  }

  /** The processor waits for the input monitor interrupt, whose entry is among the words loaded. */
  private bootstrap(): void {
    const { system } = this;
    const channel = system.controls.valueOf('load-channel');
    const unit = system.equipment.controlUnits[channel];
    this.masterClear();
    if (!unit)
      return system.halt({ kind: 'load', cause: `channel ${channel} has no unit to load from` });
    Object.assign(system.state, { isOperating: true, rest: 'interrupt', loadingChannel: channel });
    if (channel === LOAD_CHANNELS.reader) system.equipment.cards.passOver(system.steps.begin());
    system.channels.begin('input', channel, wordOf(BOOTSTRAP_WORDS, 0), true);
    unit.obey(wordOf(BOOTSTRAP << 12, 0));
    unit.service();
  }

  /** Digit 1 is the leftmost of P. */
  private advance(digit: number): void {
    const { p } = this.system.processor.state;
    const weight = 8 ** (P_DIGITS - digit);
    this.system.jump(((p & ~(7 * weight)) | ((p + weight) & (7 * weight))) & U_MASK);
  }
}
