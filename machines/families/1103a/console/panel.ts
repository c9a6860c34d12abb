// The buttons and switches of the supervisory console (PX 18, "Operating the Computer").
import { FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { isClassB } from '../processor/faults.ts';
import { F1_ON_DRUM } from '../processor/processor.ts';
import { type Register, registersOf } from './registers.ts';
import { RATES, type System } from '../system.ts';

export class Console {
  readonly state = stateOf({ isInterruptEnabled: FLAG });

  constructor(private readonly system: System) {
    for (const [name, register] of Object.entries(registersOf(system)))
      this.addRegister(name, register);
    this.addRates();
    this.addSelections();
    this.addInterrupt();
    this.addOperating();
    this.addTestSwitches();
  }

  get isInTest(): boolean {
    const { controls, state } = this.system;
    return (
      state.rate !== 'high-speed' ||
      controls.valueOf('test') + controls.valueOf('drum-abnormal') > 0
    );
  }

  private get isOperating(): boolean {
    return this.system.processor.state.isOperating;
  }

  /** A fault must be cleared first, and a final stop needs MASTER CLEAR. */
  start(): void {
    const { processor } = this.system;
    if (!this.isOperating && !processor.state.fault && processor.state.stop !== 'final')
      processor.start();
  }

  forceStop(): void {
    this.system.state.isStepOwed = false;
    if (this.isOperating) this.system.processor.halt('force');
    this.system.settleIfIdle();
  }

  private button(name: string, label: string, act: () => unknown): void {
    this.system.controls.add(name, { label, kind: 'button', act });
  }

  /** While the computer operates these work only in test mode, and those of PAK not even then. */
  private addRegister(name: string, register: Register): void {
    const isLive = (): boolean => !this.isOperating || (this.isInTest && name !== 'pak');
    const label = name.toUpperCase();
    this.button(`${name}-clear`, `${label} clear`, () => isLive() && register.write(0n));
    for (let bit = 0; bit < register.bits; bit++) {
      const set = (): void => register.write(BigInt(register.read()) | (1n << BigInt(bit)));
      this.button(`${name}-${bit}`, `${label} bit ${bit}`, () => isLive() && set());
    }
  }

  private addRates(): void {
    for (const rate of RATES) {
      const isRelease = rate === 'high-speed';
      const label = isRelease ? 'rate RELEASE' : rate.replace('-', ' step ').toUpperCase();
      this.button(isRelease ? 'rate-release' : rate, label, () => {
        if (!this.isOperating) Object.assign(this.system.state, { rate, isStepOwed: false });
      });
    }
    this.system.controls.add('step-rate', { label: 'AUTOMATIC STEP RATE', kind: 'switch' });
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
    this.button('start', 'START', () => this.start());
    this.button('step', 'STEP', () => system.step());
    this.button('force-stop', 'FORCE STOP', () => this.forceStop());
    this.button('clear-a-fault', 'CLEAR A FAULT', () => {
      if (state.fault && !isClassB(state.fault)) state.fault = null;
    });
  }

  private addTestSwitches(): void {
    const { controls, processor } = this.system;
    controls.add('test', { label: 'TEST', kind: 'switch' });
    controls.add('drum-abnormal', { label: 'MD ABNORMAL', kind: 'switch' });
    const act = (isUp: number): void => void (processor.state.f1 = isUp ? F1_ON_DRUM : 0);
    controls.add('f1-drum', { label: 'F1 40001', kind: 'switch', act });
  }
}
