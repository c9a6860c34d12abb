// The maintenance panel. The manual names some of its switches, but does not show it.
import { OperatorPanel } from '../../../core/operator-panel.ts';
import { RowMeter } from '../../../core/row-meter.ts';
import { Check } from '../processor/storage.ts';
import type { System } from '../system.ts';

export class Panel extends OperatorPanel<System> {
  constructor(system: System) {
    super(system);
    const { processor, specialDevice, channels } = system;
    const activity = (): number =>
      channels.reduce(
        (bits, channel, number) => bits | (Number(channel?.isActive ?? 0) << number),
        0,
      );
    processor.meters = [
      new RowMeter('psw', 32, () => processor.psw),
      new RowMeter('data', 32, () => this.shownWord()),
      new RowMeter('channel', channels.length, activity),
    ];
    specialDevice.onLoaded = () => this.run();
    this.addSwitches();
    this.addButtons();
  }

  lamps(): Record<string, number> {
    const { processor, specialDevice, adapter } = this.system;
    const { trouble, isInCheck } = processor.state;
    return Object.assign({}, ...processor.meters.map((meter) => meter.take(processor.isRunning)), {
      running: Number(processor.isRunning),
      halt: Number(processor.sequence.stop === 'halt'),
      load: Number(specialDevice.state.isLoading),
      check: Number(isInCheck || trouble !== null),
      abnormal: Number(trouble?.kind === 'abnormal'),
      // These two are on the 1100/60's cabinet.
      run: Number(adapter.host.isRunning),
      cp0: Number(adapter.host.isRunning),
    });
  }

  private get switches(): Readonly<Record<string, number>> {
    return this.system.controls.state;
  }

  /** Kept inside storage, however little of it is fitted. */
  private get selectedAddress(): number {
    return (this.switches.address! % this.system.storage.size) & ~1;
  }

  /** The register that the last address digit names, or storage; or the display of a halt. */
  private shownWord(): number {
    const { processor, storage } = this.system;
    const { address = 0, 'show-storage': showsStorage } = this.switches;
    if (showsStorage) return storage.word(this.selectedAddress);
    const showsHalt = processor.sequence.stop === 'halt' && address === 0;
    return showsHalt ? processor.state.haltCode : processor.registers[address & 15]!;
  }

  private addSwitches(): void {
    const { processor } = this.system;
    const connectTrace = (): void => {
      processor.sequence.addressStop = this.switches['trace-stop'] ? this.selectedAddress : null;
    };
    const isPassive = true;
    this.add('address', {
      label: 'ADDRESS',
      kind: 'field',
      bits: 17,
      act: connectTrace,
      isPassive,
    });
    this.add('data', { label: 'DATA', kind: 'field', bits: 16, isPassive });
    this.add('show-storage', { label: 'STORAGE', kind: 'switch', isPassive });
    this.toggle('one-instruction', 'ONE INSTRUCTION', (isOn) => isOn && this.system.stop());
    this.toggle('trace-stop', 'TRACE STOP', connectTrace);
    this.toggle('stop-on-error', 'STOP ON ERROR');
    this.toggle('timer-disable', 'TIMER DISABLE', () => processor.wake());
  }

  private addButtons(): void {
    const { system } = this;
    const { processor, specialDevice, storage } = system;
    const button = (name: string, act: () => unknown): void =>
      this.button(name, name.replace('-', ' ').toUpperCase(), () => {
        act();
        processor.wake();
      });
    const force = (check: Check) => (): unknown =>
      processor.isRunning && (processor.state.check = check);
    button('system-clear', () => processor.systemClear());
    button('run', () => this.run());
    button('stop', () => system.stop());
    button('load', () => {
      processor.systemClear();
      storage.keys.fill(0);
      specialDevice.load();
    });
    button('store', () => processor.isRunning || this.store());
    button('set-address', () => processor.isRunning || system.jump(this.selectedAddress));
    button('force-pmc', force(Check.ForceSwitch));
    button('monitor', force(Check.MonitorSwitch));
    button('console-interrupt', () => specialDevice.pressInterruptKey());
  }

  /** A register takes the halfword from the right, so two presses fill it. */
  private store(): void {
    const { processor, storage } = this.system;
    const { address = 0, data = 0, 'show-storage': showsStorage } = this.switches;
    if (showsStorage) storage.setHalfword(this.selectedAddress, data);
    else processor.registers[address & 15] = (processor.registers[address & 15]! << 16) | data;
  }

  private run(): void {
    const { processor } = this.system;
    if (processor.isRunning) return;
    processor.start();
    if (this.switches['one-instruction']) processor.stopAfterOne();
  }
}
