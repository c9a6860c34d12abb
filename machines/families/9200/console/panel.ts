// The wiring behind the operator panel (UP-4122, pages 48-55).
import { OperatorPanel } from '../../../core/operator-panel.ts';
import { bits, FLAG, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { CARD } from '../../../media/shapes.ts';
import { DeviceAddress } from '../equipment/input-output.ts';
import { ASCII_BIT } from '../processor/processor.ts';
import { Location } from '../processor/storage.ts';
import type { System } from '../system.ts';

const SELECTIONS = ['a', 'b', 'c', 'd', 'e'] as const;
const TEST_SWITCHES = ['a', 'b', 'c'] as const;

function bitsOf(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (value >> (count - 1 - index)) & 1);
}

export class Panel extends OperatorPanel<System> {
  readonly state = stateOf({
    hasPower: FLAG.startingAt(true),
    selection: oneOf(...SELECTIONS),
    /** The bytes that DISPLAY has put on the lamps since the last START. */
    displayed: bits(16).orNull(),
    /** The device address of an initial load that could not begin. */
    failedLoad: bits(8).orNull(),
    /** The card that the last initial load read, kept to explain what came of it. */
    loadedCard: CARD.orNull(),
  });
  override readonly parts = { panel: this.state };

  constructor(system: System) {
    super(system);
    this.wireProcessor();
    this.wirePeripherals();
  }

  get isStepping(): boolean {
    return this.isOn('inst') || this.isOn('cycle');
  }

  override get hasPower(): boolean {
    return this.state.hasPower;
  }

  lamps(): Record<string, number> {
    const { processor, operatorRequest, basicControls } = this.system;
    const { isRunning, stopCause, fault } = processor.state;
    const lamps: Record<string, number | boolean> = {
      power: true,
      run: isRunning || stopCause === 'operator' || stopCause === 'breakpoint',
      stop: !isRunning,
      'proc-abn': fault !== null,
      'operator-request': operatorRequest.state.isEnabled,
      test: TEST_SWITCHES.some((letter) => this.isOn(`test-${letter}`)),
    };
    for (const { name, state } of basicControls) lamps[`${name}-abn`] = state.abnormal !== 0;
    [...this.selectedSignals(), ...this.rightLamps()].forEach((level, index) => {
      lamps[`display.${index}`] = level;
    });
    // Holding CLEAR lights every lamp but the selection lamps.
    if (this.isOn('clear')) for (const name of Object.keys(lamps)) lamps[name] = true;
    lamps[`select-${this.state.selection}`] = true;
    const levels = Object.entries(lamps).map(([name, level]) => [name, Number(level)] as const);
    return this.state.hasPower ? Object.fromEntries(levels) : {};
  }

  private rightLamps(): number[] {
    const { processor, storage } = this.system;
    const opcode = processor.opcodeLamps.take();
    const secondByte = processor.secondByteLamps.take();
    const { isRunning, stopCause, haltDisplay, instructionAddress } = processor.state;
    if (this.isOn('display') && isRunning) return bitsOf(this.addressedByte(), 16);
    if (isRunning && opcode && secondByte) return [...opcode, ...secondByte];
    if (this.state.displayed !== null) return bitsOf(this.state.displayed, 16);
    if (stopCause === 'halt') return bitsOf(haltDisplay, 16);
    if (stopCause === 'cleared' || stopCause === 'loaded') return bitsOf(0, 16);
    const address = stopCause === 'fault' ? instructionAddress : processor.programAddress;
    return bitsOf(storage.halfword(address), 16);
  }

  /** The manual does not say which signal is on which of the left four lamps; these are ours. */
  private selectedSignals(): (number | boolean)[] {
    const { processor, storage, printer, reader, punch, tapes } = this.system;
    const { state } = processor;
    const { selection } = this.state;
    if (!this.isOn('proc')) {
      const errors = { a: printer, b: reader, c: punch, d: undefined, e: undefined }[selection];
      const status = errors?.state.abnormal ?? 0;
      return bitsOf((status >> 4) | (status & 0x0f), 4);
    }
    const isAscii = (storage.bytes[processor.psc]! & ASCII_BIT) !== 0;
    return {
      a: [printer.isWorking, reader.isWorking, punch.isWorking, tapes.state.isBusy],
      b: [state.isInIoState, state.isAlterRestricted, isAscii, state.isSupervisorRequested],
      c: bitsOf(8 >> processor.conditionCode, 4),
      d: ['address', 'divide', 'instruction', 'parity'].map((kind) => state.fault?.kind === kind),
      e: bitsOf(processor.programAddress >> 12, 4),
    }[selection];
  }

  private get switchAddress(): number {
    const { processor, controls } = this.system;
    return processor.state.isAlterRestricted
      ? Location.OPERATOR_REPLY
      : controls.valueOf('address');
  }

  private addressedByte(): number {
    return this.system.storage.bytes[this.switchAddress] ?? 0;
  }

  private start(): void {
    const { system, state } = this;
    if (system.processor.state.isRunning || system.processor.state.fault) return;
    state.displayed = null;
    state.failedLoad = null;
    if (this.isOn('load')) this.load(system.controls.valueOf('data-entry'));
    else if (this.isStepping) system.step();
    else system.processor.start();
  }

  private load(device: number): void {
    const { system, state } = this;
    state.loadedCard = device === DeviceAddress.READER ? system.reader.unit.state.waiting : null;
    if (!system.initialLoad(device)) state.failedLoad = device;
  }

  private clear(): void {
    this.system.clear();
    Object.assign(this.state, { displayed: null, failedLoad: null });
  }

  private setPower(hasPower: boolean): void {
    if (hasPower !== this.state.hasPower) this.clear();
    this.state.hasPower = hasPower;
  }

  private wireProcessor(): void {
    const { controls, storage, operatorRequest, tapes } = this.system;
    const dataEntry = (): number => controls.valueOf('data-entry');
    const stopIfUp = (isUp: boolean): unknown => isUp && this.system.stop();
    this.add('on', { label: 'power ON', kind: 'button', act: () => this.setPower(true) });
    this.button('off', 'power OFF', () => this.setPower(false));
    this.button('start', 'START', () => this.start());
    this.button('clear', 'processor CLEAR', () => this.clear());
    this.button('channel-clear', 'CHANNEL CLEAR', () => tapes.reset());
    this.button('operator-request', 'OPR REG', () => operatorRequest.press(dataEntry()));
    this.button('alter', 'ALTER', () => (storage.bytes[this.switchAddress] = dataEntry()));
    this.button('display', 'DISPLAY', () => {
      this.state.displayed = (((this.state.displayed ?? 0) & 0xff) << 8) | this.addressedByte();
    });
    this.toggle('inst', 'INST', stopIfUp);
    this.toggle('cycle', 'CYCLE', stopIfUp);
    this.toggle('load', 'LOAD');
    this.add('proc', { label: 'PROC-I/O', kind: 'switch' }, 1);
    this.add('data-entry', { label: 'DATA ENTRY', kind: 'field', bits: 8 });
    this.add('address', { label: 'MEMORY ADDRESS', kind: 'field', bits: 15 });
    for (const letter of SELECTIONS) {
      const label = `DISPLAY SELECT ${letter.toUpperCase()}`;
      this.button(`select-${letter}`, label, () => (this.state.selection = letter));
    }
    for (const letter of TEST_SWITCHES) {
      this.toggle(`test-${letter}`, `TEST ${letter.toUpperCase()}`);
    }
  }

  private wirePeripherals(): void {
    const { basicControls, reader, punch, printer } = this.system;
    for (const control of basicControls) {
      this.button(`${control.name}-clear`, `${control.name} CLEAR`, () => control.clearAbnormal());
    }
    for (const control of [reader, punch]) {
      this.button(`${control.name}-feed`, `${control.name} FEED`, () => control.feed());
    }
    this.button('printer-home', 'printer HOME', () => printer.home());
    this.button('printer-space', 'printer SPACE', () => printer.startSpacing(), {
      release: () => printer.stopSpacing(),
    });
  }
}
