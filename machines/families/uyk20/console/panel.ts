// The control and maintenance panels. The card shows neither, so they are an impression.
import { cellOf } from '../../../core/cells.ts';
import { OperatorPanel } from '../../../core/operator-panel.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { RowMeter } from '../../../core/row-meter.ts';
import { MICROSECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { CAUSES } from '../processor/causes.ts';
import { INTERRUPT_CELLS, RELOAD_OFFSET } from '../processor/central.ts';
import { ndro } from '../software/ndro.ts';
import type { System } from '../system.ts';
import { WORD } from '../processor/word.ts';

const DISPLAYS = ['p', 'sr1', 'sr2', 'general', 'page', 'memory', 'rtc', 'breakpoint'] as const;
const AUTO_START_ENTRANCE = 0o177;
/** How long a program has to save itself after a power fault. */
const HOLD_UP_TIME = 250 * MICROSECOND;

export class Panel extends OperatorPanel<System> {
  readonly state = stateOf({ display: oneOf(...DISPLAYS), breakpoint: bits(16) });
  override readonly parts = { panel: this.state };
  private readonly powerFailing: Timer;

  constructor(
    system: System,
    private readonly inspector: Inspector,
  ) {
    super(system);
    const { processor, scheduler } = system;
    this.powerFailing = scheduler.timer('power', () => processor.masterClear());
    processor.meters = [
      new RowMeter('display', 16, () => this.shownWord()),
      new RowMeter('address', 16, () => processor.state.p),
      new RowMeter('flag', 4, () => processor.state.flags >> 8),
    ];
    this.addOperatingControls();
    this.addDisplayControls();
  }

  override get hasPower(): boolean {
    return this.isOn('power');
  }

  /** Why the bootstrap gave up, if it has. */
  get loadFailure(): string | undefined {
    const { processor, storage } = this.system;
    const isInNdro = processor.sequence.stop === 'halt' && storage.state.isNdroOn;
    return isInNdro ? ndro().failures.get(processor.state.origin) : undefined;
  }

  /** Tells the processor where the breakpoint register would have it stop. */
  private connectBreakpoint(): void {
    const isOn = this.isOn('breakpoint');
    this.system.processor.sequence.addressStop = isOn ? this.state.breakpoint : null;
  }

  lamps(): Record<string, number> {
    const { processor, controller } = this.system;
    const rows = processor.meters.map((meter) => meter.take(processor.isRunning));
    if (!this.hasPower) return { 'power-fault': 1 };
    const sides = controller.peripherals.flatMap((_, number) => {
      const { input, output } = controller.channels[number]!;
      return [
        [`input-${number}`, Number(input.state.isChaining)],
        [`output-${number}`, Number(output.state.isChaining)],
      ];
    });
    return Object.assign(Object.fromEntries(sides), ...rows, {
      power: 1,
      run: Number(processor.isRunning),
      stop: Number(processor.sequence.stop === 'halt'),
      'program-fault': Number(processor.state.fault !== null || this.loadFailure !== undefined),
      [`show-${this.state.display}`]: 1,
    });
  }

  private shownCell(): Cell {
    const { inspector, state } = this;
    const { controls, processor } = this.system;
    const number = controls.state.number!;
    switch (state.display) {
      case 'general':
        return inspector.registers[`r${number & 15}`]!;
      case 'page':
        return inspector.registers[`ar${number}`]!;
      case 'memory':
        return inspector.word(processor.nextAddress % inspector.storageSize);
      case 'breakpoint':
        return cellOf(
          16,
          () => state.breakpoint,
          (address) => {
            state.breakpoint = address;
            this.connectBreakpoint();
          },
        );
      default:
        return inspector.registers[state.display]!;
    }
  }

  private shownWord(): number {
    return Number(this.shownCell().read()) & WORD;
  }

  private addOperatingControls(): void {
    const { system } = this;
    const { processor } = system;
    const wake = (): void => processor.wake();
    this.toggle('power', 'LOGIC POWER', (isOn) => (isOn ? this.powerUp() : this.powerDown()), true);
    this.toggle('auto-start', 'AUTO START', wake);
    this.toggle('bootstrap', 'BOOTSTRAP 2', wake);
    this.toggle('stop-1', 'STOP KEY 1', wake);
    this.toggle('stop-2', 'STOP KEY 2', wake);
    this.toggle('op-step', 'OP STEP', (isOn) => isOn && system.stop());
    this.toggle('clock-disable', 'CLOCK DISABLE', () => processor.clocks.set());
    this.toggle('breakpoint', 'BREAKPOINT', () => this.connectBreakpoint());
    this.button('master-clear', 'MASTER CLEAR', () => processor.masterClear());
    this.button('stop', 'STOP', () => system.stop());
    this.button('run', 'RUN', () => this.run());
    this.button('load', 'LOAD', () => {
      processor.masterClear();
      this.run();
    });
  }

  private addDisplayControls(): void {
    const { processor } = this.system;
    const whenStopped = (name: string, label: string, act: () => unknown): void =>
      this.button(name, label, () => processor.isRunning || act());
    this.add('number', { label: 'DISPLAY NUMBER', kind: 'field', bits: 6, isPassive: true });
    for (const name of DISPLAYS) {
      const show = (): unknown => (this.state.display = name);
      this.button(`show-${name}`, `DISPLAY ${name.toUpperCase()}`, show, { isPassive: true });
    }
    for (let bit = 0; bit < 16; bit++) {
      whenStopped(`bit-${bit}`, `register bit ${bit}`, () =>
        this.shownCell().write(BigInt(this.shownCell().read()) | (1n << BigInt(bit))),
      );
    }
    whenStopped('clear', 'register CLEAR', () => this.shownCell().write(0n));
    whenStopped(
      'advance-p',
      'ADVANCE P',
      () => (processor.state.p = (processor.state.p + 1) & WORD),
    );
  }

  private run(): void {
    const { processor } = this.system;
    if (processor.isRunning) return;
    processor.start();
    if (this.isOn('op-step')) processor.stopAfterOne();
  }

  private powerDown(): void {
    const { processor, storage, requests } = this.system;
    const hasHandler = storage.words[INTERRUPT_CELLS[1] + RELOAD_OFFSET] !== 0;
    if (!processor.isRunning || !hasHandler) return processor.masterClear();
    requests.raise(CAUSES.powerFault);
    processor.wake();
    this.powerFailing.start(HOLD_UP_TIME);
  }

  private powerUp(): void {
    const { processor } = this.system;
    this.powerFailing.cancel();
    processor.masterClear();
    if (!this.isOn('auto-start')) return;
    processor.state.p = AUTO_START_ENTRANCE;
    this.run();
  }
}
