// The buttons and switches. The 490's are those that its General Description lists.
import type { Control } from '../../../core/controls.ts';
import { WIRED_MEMORY_POSITIONS } from '../software/bootstrap.ts';
import { withTapeLoader } from '../software/object/bioctal.ts';
import { BOOT_SOURCES } from '../software/object/loaders.ts';
import { type Register, registersOf } from './registers.ts';
import { SequenceStepper } from './sequence-stepper.ts';
import type { System } from '../system.ts';

export const JUMP_KEYS = [1, 2, 3];
export const STOP_KEYS = [5, 6, 7];

export class Panel {
  readonly stepper: SequenceStepper;

  constructor(private readonly system: System) {
    const { id } = system.design;
    this.stepper = new SequenceStepper(system);
    for (const [name, register] of Object.entries(registersOf(system)))
      this.addRegister(name, register);
    this.addOperating();
    this.addKeys();
    if (id === '490') this.add490Switches();
    if (id === 'cp642b')
      this.toggle('eam', 'EXTENDED ADDRESSING', (isOn) =>
        system.channels.addressing.switchTo(isOn),
      );
    if (id === 'cp823u')
      this.button('sequence-step', 'SEQUENCE STEP', () => this.isRunning || this.stepper.step());
  }

  start(instructions = Infinity): void {
    const { processor } = this.system;
    const wasWithinInstruction = this.stepper.isWithinInstruction;
    this.stepper.finish();
    const hasStopped = wasWithinInstruction && processor.state.stop !== 'operator';
    if (!hasStopped && !(wasWithinInstruction && instructions === 1))
      this.system.start(instructions);
  }

  stop(): void {
    if (this.isRunning) this.system.processor.halt('operator');
  }

  private get isRunning(): boolean {
    return this.system.processor.state.isRunning;
  }

  /** Whatever the operator does may be what the program was waiting for. */
  private add(
    name: string,
    control: Omit<Control, 'act'>,
    act: (value: number) => unknown,
    position = 0,
  ): void {
    const actAndWake = (value: number): void => {
      act(value);
      this.system.waitWatch.reset();
    };
    this.system.controls.add(name, { ...control, act: actAndWake }, position);
  }

  private button(name: string, label: string, act: () => unknown): void {
    this.add(name, { label, kind: 'button' }, act);
  }

  private toggle(name: string, label: string, act: (isOn: boolean) => unknown, isOn = false): void {
    this.add(name, { label, kind: 'switch' }, (value) => act(value === 1), Number(isOn));
  }

  /** Each lamp is a button that sets its bit, but only while the computer is stopped. */
  private addRegister(name: string, register: Register): void {
    const label = name.toUpperCase();
    const change = (value: number): void => {
      if (this.isRunning) return;
      if (name === 'p' || name === 'u') this.stepper.forget();
      register.write(value);
    };
    this.button(`${name}-clear`, `${label} clear`, () => change(0));
    for (let bit = 0; bit < register.bits; bit++)
      this.button(`${name}-${bit}`, `${label} bit ${bit}`, () =>
        change(register.read() | (1 << bit)),
      );
  }

  private addOperating(): void {
    const { system } = this;
    this.button('master-clear', 'MASTER CLEAR', () => {
      this.stepper.forget();
      system.masterClear();
    });
    this.button('start', 'START', () => this.isRunning || this.start());
    this.button('stop', 'STOP', () => this.stop());
    this.button('step', 'STEP', () => this.isRunning || this.start(1));
    this.button('bootstrap', 'BOOTSTRAP', () => this.beginBootstrap());
    this.button('interrupt', 'console INTERRUPT', () => system.equipment.console.interrupt());
    this.toggle('slow', 'LOW SPEED', (isSlow) => (system.state.isSlow = isSlow));
    this.add(
      'boot-source',
      { label: 'LOAD FROM', kind: 'field', bits: 2 },
      (position) => system.bootstrap.choose(BOOT_SOURCES[position]!),
      BOOT_SOURCES.indexOf(system.bootstrap.state.source),
    );
  }

  private addKeys(): void {
    const { state } = this.system.processor;
    for (const j of [...JUMP_KEYS, ...STOP_KEYS]) {
      const kind = JUMP_KEYS.includes(j) ? 'jump' : 'stop';
      this.toggle(`${kind}-${j}`, `${kind.toUpperCase()} ${j}`, (isOn) => {
        state.keys = (state.keys & ~(1 << j)) | (Number(isOn) << j);
      });
    }
  }

  private add490Switches(): void {
    const { processor, bootstrap } = this.system;
    const clocks = this.system.clocks.state;
    this.toggle('ignore-stops', 'IGNORE STOPS', (isOn) => (processor.state.ignoresStops = isOn));
    this.toggle('clock', 'INCREMENTAL CLOCK', (isOn) => (clocks.isCounting = isOn), true);
    this.toggle('clock-interrupt', 'CLOCK INTERRUPT', (isOn) => (clocks.isInterruptEnabled = isOn));
    this.toggle('day-clock', 'DAY CLOCK', (isOn) => (clocks.isDayClockConnected = isOn));
    this.toggle(
      'recovery',
      'AUTOMATIC RECOVERY',
      (isOn) => (bootstrap.state.isRecoveryConnected = isOn),
      true,
    );
    this.add('wired-memory', { label: 'WIRED MEMORY', kind: 'field', bits: 2 }, (position) => {
      bootstrap.state.position = WIRED_MEMORY_POSITIONS[position] ?? 'neutral';
      if (bootstrap.state.position === 'bootstrap') this.beginBootstrap();
    });
  }

  /** We stand in for the operator, who would have run the loader's tape through first. */
  private spliceLoader(): void {
    const { reader } = this.system.equipment.console;
    if (reader.framesLeft === reader.length) reader.load(withTapeLoader(reader.contents()));
  }

  private beginBootstrap(): void {
    const { bootstrap, processor, design } = this.system;
    if (this.isRunning) return;
    this.stepper.forget();
    if (!design.isMilitary && bootstrap.state.source === 'paper-reader') this.spliceLoader();
    bootstrap.enter();
    processor.jump(bootstrap.program.entry);
    this.system.start();
  }
}
