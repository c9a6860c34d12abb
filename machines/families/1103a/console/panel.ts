// The buttons and switches of the supervisory console (PX 18, "Operating the Computer").
import { cellAt } from '../../../core/cells.ts';
import type { Cell } from '../../../core/machine.ts';
import { OperatorPanel } from '../../../core/operator-panel.ts';
import { FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { UNIT_SWITCHES } from '../equipment/uniservos.ts';
import { isClassB } from '../processor/faults.ts';
import { F1_ON_DRUM } from '../processor/processor.ts';
import { registersOf } from './inspector.ts';
import { Lamps } from './lamps.ts';
import { RATES, type System } from '../system.ts';

export class Panel extends OperatorPanel<System> {
  readonly state = stateOf({ isInterruptEnabled: FLAG });
  override readonly parts = { console: this.state };
  readonly display = new Lamps(this.system, this.state);

  constructor(system: System) {
    super(system);
    for (const [name, register] of Object.entries(registersOf(system)))
      this.addRegister(name, register);
    this.addRates();
    this.addSelections();
    this.addInterrupt();
    this.addOperating();
    this.addTestSwitches();
    this.addTapeControl();
  }

  lamps(): Record<string, number> {
    return this.display.take();
  }

  private get isOperating(): boolean {
    return this.system.processor.state.isOperating;
  }

  /** While the computer operates these work only in test mode, and those of PAK not even then. */
  private addRegister(name: string, register: Cell): void {
    const isLive = (): boolean => !this.isOperating || (this.system.isInTest && name !== 'pak');
    this.registerButtons(name, register, (value) => isLive() && register.write(value));
  }

  private addRates(): void {
    for (const rate of RATES) {
      const isRelease = rate === 'high-speed';
      const label = isRelease ? 'rate RELEASE' : rate.replace('-', ' step ').toUpperCase();
      this.button(isRelease ? 'rate-release' : rate, label, () => {
        if (!this.isOperating) Object.assign(this.system.state, { rate, isStepOwed: false });
      });
    }
    this.toggle('step-rate', 'AUTOMATIC STEP RATE');
  }

  /** Stops can be changed at any time, but jumps only while the computer is stopped. */
  private addSelections(): void {
    const { state } = this.system.processor;
    for (const j of [1, 2, 3]) {
      const bit = 1 << j;
      this.button(
        `select-jump-${j}`,
        `SELECT JUMP ${j}`,
        () => this.isOperating || (state.jumps |= bit),
      );
      this.button(
        `release-jump-${j}`,
        `RELEASE JUMP ${j}`,
        () => this.isOperating || (state.jumps &= ~bit),
      );
      this.button(`select-stop-${j}`, `SELECT STOP ${j}`, () => (state.stops |= bit));
      this.button(`release-stop-${j}`, `RELEASE STOP ${j}`, () => (state.stops &= ~bit));
    }
  }

  private addInterrupt(): void {
    const { state } = this;
    this.button('interrupt-enable', 'interrupt ENABLE', () => (state.isInterruptEnabled = true));
    this.button('interrupt-release', 'interrupt RELEASE', () => (state.isInterruptEnabled = false));
    this.button('interrupt-initiate', 'interrupt INITIATE', () => {
      this.system.processor.state.isInterruptWaiting ||= state.isInterruptEnabled;
      state.isInterruptEnabled = false;
    });
  }

  private addOperating(): void {
    const { system } = this;
    const { state } = system.processor;
    this.button('master-clear', 'MASTER CLEAR', () => system.masterClear());
    this.button('start', 'START', () => system.start());
    this.button('step', 'STEP', () => system.step());
    this.button('force-stop', 'FORCE STOP', () => system.stop());
    this.button('clear-a-fault', 'CLEAR A FAULT', () => {
      if (state.fault && !isClassB(state.fault)) state.fault = null;
    });
  }

  /** PX 18, "Input and Output Systems", 7: manual operation. */
  private addTapeControl(): void {
    const { system } = this;
    const { tapes } = system.equipment;
    const isLive = (): boolean => tapes.isIdle && (!this.isOperating || system.isInTest);
    for (const [name, register] of [
      ['tape-control', cellAt(12, tapes.state, 'tcr')],
      ['block-counter', cellAt(12, tapes.state, 'blockCounter')],
    ] as const)
      this.registerButtons(name, register, (value) => isLive() && register.write(value));
    this.button('mt-start', 'MT TEST START STEP', () => system.isInTest && tapes.startByHand());
    for (let index = 0; index < UNIT_SWITCHES; index++)
      this.button(`unit-number-${index + 1}`, `logical number of Uniservo ${index + 1}`, () => {
        tapes.turnSwitch(index);
        if (this.isOperating) tapes.checkSwitches();
      });
  }

  private addTestSwitches(): void {
    const { state } = this.system.processor;
    this.toggle('test', 'TEST');
    this.toggle('drum-abnormal', 'MD ABNORMAL');
    this.toggle('f1-drum', 'F1 40001', (isUp) => (state.f1 = isUp ? F1_ON_DRUM : 0));
  }
}
