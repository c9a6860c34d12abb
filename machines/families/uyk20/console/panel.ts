// The control and maintenance panels. The card shows neither, so they are an impression.
import type { Control } from '../../../core/controls.ts';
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

export class Panel {
  readonly state = stateOf({ display: oneOf(...DISPLAYS), breakpoint: bits(16) });
  private readonly powerFailing: Timer;

  constructor(
    private readonly system: System,
    private readonly inspector: Inspector,
  ) {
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

  get hasPower(): boolean {
    return this.system.controls.state.power === 1;
  }

  /** Why the bootstrap gave up, if it has. */
  get loadFailure(): string | undefined {
    const { processor, storage } = this.system;
    const isInNdro = processor.sequence.stop === 'halt' && storage.state.isNdroOn;
    return isInNdro ? ndro().failures.get(processor.state.origin) : undefined;
  }

  /** Tells the processor where the breakpoint register would have it stop. */
  private connectBreakpoint(): void {
    const isOn = this.system.controls.state.breakpoint === 1;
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
        return {
          bits: 16,
          read: () => state.breakpoint,
          write: (value) => {
            state.breakpoint = Number(value);
            this.connectBreakpoint();
          },
        };
      default:
        return inspector.registers[state.display]!;
    }
  }

  private shownWord(): number {
    return Number(this.shownCell().read()) & WORD;
  }

  /** A button does nothing with the power off. */
  private button(name: string, label: string, act: () => void, isPassive = false): void {
    const control: Control = {
      label,
      kind: 'button',
      isPassive,
      act: () => this.hasPower && act(),
    };
    this.system.controls.add(name, control);
  }

  private addOperatingControls(): void {
    const { controls, processor } = this.system;
    const toggle = (name: string, label: string, act?: Control['act'], position = 0): void =>
      controls.add(
        name,
        { label, kind: 'switch', act: act ?? processor.wake.bind(processor) },
        position,
      );
    toggle('power', 'LOGIC POWER', (isOn) => (isOn ? this.powerUp() : this.powerDown()), 1);
    toggle('auto-start', 'AUTO START');
    toggle('bootstrap', 'BOOTSTRAP 2');
    toggle('stop-1', 'STOP KEY 1');
    toggle('stop-2', 'STOP KEY 2');
    toggle(
      'op-step',
      'OP STEP',
      (isOn) => isOn && processor.isRunning && processor.stop('operator'),
    );
    toggle('clock-disable', 'CLOCK DISABLE', () => processor.clocks.set());
    toggle('breakpoint', 'BREAKPOINT', () => this.connectBreakpoint());
    this.button('master-clear', 'MASTER CLEAR', () => processor.masterClear());
    this.button('stop', 'STOP', () => processor.isRunning && processor.stop('operator'));
    this.button('run', 'RUN', () => this.run());
    this.button('load', 'LOAD', () => {
      processor.masterClear();
      this.run();
    });
  }

  private addDisplayControls(): void {
    const { controls, processor } = this.system;
    const whenStopped = (name: string, label: string, act: () => unknown): void =>
      this.button(name, label, () => processor.isRunning || act());
    controls.add('number', { label: 'DISPLAY NUMBER', kind: 'field', bits: 6, isPassive: true });
    for (const name of DISPLAYS) {
      this.button(
        `show-${name}`,
        `DISPLAY ${name.toUpperCase()}`,
        () => (this.state.display = name),
        true,
      );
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
    const { controls, processor } = this.system;
    if (processor.isRunning) return;
    processor.start();
    if (controls.state['op-step'] === 1) processor.stopAfterOne();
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
    const { controls, processor } = this.system;
    this.powerFailing.cancel();
    processor.masterClear();
    if (controls.state['auto-start'] !== 1) return;
    processor.state.p = AUTO_START_ENTRANCE;
    this.run();
  }
}
