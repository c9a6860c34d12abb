// The buttons and switches. The 490's are those that its General Description lists.
import type { Cell } from '../../../core/machine.ts';
import { OperatorPanel } from '../../../core/operator-panel.ts';
import type { Control } from '../../../core/controls.ts';
import { WIRED_MEMORY_POSITIONS } from '../software/bootstrap.ts';
import { withTapeLoader } from '../software/object/bioctal.ts';
import { BOOT_SOURCES } from '../software/object/loaders.ts';
import { registersOf } from './inspector.ts';
import { SequenceStepper } from './sequence-stepper.ts';
import type { System } from '../system.ts';
import { JUMP_KEYS, Lamps, STOP_KEYS } from './lamps.ts';

export class Panel extends OperatorPanel<System> {
  readonly stepper = new SequenceStepper(this.system);
  override readonly parts = { stepper: this.stepper.state };
  private readonly display = new Lamps(this.system, this.stepper);

  constructor(system: System) {
    super(system);
    const { id } = system.design;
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
      this.button('sequence-step', 'SEQUENCE STEP', () => system.isRunning || this.stepper.step());
  }

  start(instructions = Infinity): void {
    const { processor } = this.system;
    const wasWithinInstruction = this.stepper.isWithinInstruction;
    this.stepper.finish();
    const hasStopped = wasWithinInstruction && processor.state.stop !== 'operator';
    if (!hasStopped && !(wasWithinInstruction && instructions === 1))
      this.system.start(instructions);
  }

  lamps(): Record<string, number> {
    return this.display.take();
  }

  /** Whatever the operator does may be what the program was waiting for. */
  protected override add(name: string, control: Control, position = 0): void {
    const act = (value: number): void => {
      control.act?.(value);
      this.system.waitWatch.reset();
    };
    super.add(name, { ...control, act }, position);
  }

  /** Each lamp is a button that sets its bit, but only while the computer is stopped. */
  private addRegister(name: string, register: Cell): void {
    this.registerButtons(name, register, (value) => {
      if (this.system.isRunning) return;
      if (name === 'p' || name === 'u') this.stepper.forget();
      register.write(value);
    });
  }

  private addOperating(): void {
    const { system } = this;
    this.button('master-clear', 'MASTER CLEAR', () => {
      this.stepper.forget();
      system.masterClear();
    });
    this.button('start', 'START', () => system.isRunning || this.start());
    this.button('stop', 'STOP', () => system.stop());
    this.button('step', 'STEP', () => system.isRunning || this.start(1));
    this.button('bootstrap', 'BOOTSTRAP', () => this.beginBootstrap());
    this.button('interrupt', 'console INTERRUPT', () => system.equipment.console.interrupt());
    this.toggle('slow', 'LOW SPEED', (isSlow) => (system.state.isSlow = isSlow));
    const { bootstrap } = system;
    const act = (position: number): void => bootstrap.choose(BOOT_SOURCES[position]!);
    const usual = BOOT_SOURCES.indexOf(bootstrap.state.source);
    this.add('boot-source', { label: 'LOAD FROM', kind: 'field', bits: 2, act }, usual);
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
    const act = (position: number): void => {
      bootstrap.state.position = WIRED_MEMORY_POSITIONS[position] ?? 'neutral';
      if (bootstrap.state.position === 'bootstrap') this.beginBootstrap();
    };
    this.add('wired-memory', { label: 'WIRED MEMORY', kind: 'field', bits: 2, act });
  }

  /** We stand in for the operator, who would have run the loader's tape through first. */
  private spliceLoader(): void {
    const { reader } = this.system.equipment.console;
    if (reader.framesLeft === reader.length) reader.load(withTapeLoader(reader.contents()));
  }

  private beginBootstrap(): void {
    const { bootstrap, processor, design } = this.system;
    if (this.system.isRunning) return;
    this.stepper.forget();
    if (!design.isMilitary && bootstrap.state.source === 'paper-reader') this.spliceLoader();
    bootstrap.enter();
    processor.jump(bootstrap.program.entry);
    this.system.start();
  }
}
