// Why the C/SP is as it is, and the panel procedures that set it going.
import { Adviser, CORRECT_THE_PROGRAM, press, waitingFor } from '../../../core/adviser.ts';
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { hex } from '../../../basics/words.ts';
import { BAD_CARD, isBootCard } from '../software/loader.ts';
import { CARD_BYTES } from '../software/object-deck.ts';
import type { Trouble } from '../processor/interrupts.ts';
import { Check } from '../processor/storage.ts';
import type { System } from '../system.ts';

const CHECKS: Readonly<Record<number, string>> = {
  [Check.InvalidOperation]: 'invalid operation',
  [Check.Privileged]: 'privileged operation',
  [Check.Protection]: 'storage protection',
  [Check.InvalidAddress]: 'invalid address',
  [Check.ForceSwitch]: 'FORCE PMC',
  [Check.MonitorSwitch]: 'MONITOR',
};

function describe({ kind, source, code, address }: Trouble): string {
  const place = `at ${hex(address, 5)}`;
  if (source === 'watchdog') return `ABNORMAL ${place}: channel 7 was not triggered in time.`;
  const what =
    source === 'check' ? `Check ${place}: ${CHECKS[code]}` : `Interrupt ${place}: ${source}`;
  if (kind === 'abnormal') return `ABNORMAL. ${what}, inside the handler of another.`;
  return kind === 'no handler'
    ? `${what}, and its new PSW is zero.`
    : `${what}. STOP ON ERROR is up.`;
}

export class Advice extends Adviser<System> {
  protected override readonly howToLoad =
    'Drop a program on the load reader, or choose one from the library.';

  boot(unit: string): PanelStep[] {
    if (unit !== 'reader') throw new InputError(`the C/SP loads from the reader, not the ${unit}`);
    const caption = 'Press LOAD, which clears the system and reads the first card.';
    return [...this.atFullSpeed(), press('load', caption)];
  }

  override start(): PanelStep[] {
    return [...this.atFullSpeed(), press('run', 'Press RUN to go on.')];
  }

  protected get readyUnit(): string | undefined {
    const [first] = this.system.specialDevice.reader.contents(0, 1).cards;
    return isBootCard(first) ? 'reader' : undefined;
  }

  protected override get doing(): string {
    return this.system.adapter.host.isRunning ? 'The 1100/60 has the run.' : 'Running.';
  }

  protected whileWaiting(): MachineStatus {
    const { needs, nextAddress } = this.system;
    const reason = `The loop at ${hex(nextAddress, 5)} waits for something that cannot happen.`;
    return waitingFor(needs[0] ?? { reason, hint: 'Press STOP.' });
  }

  protected whileStopped(): MachineStatus {
    const { processor, specialDevice } = this.system;
    const { stop } = processor.sequence;
    const { trouble, address } = processor.state;
    if (specialDevice.state.isLoading)
      return { state: 'running', reason: 'Reading the first card.', remedy: [] };
    if (trouble?.kind === 'stop on error')
      return { state: 'fault', reason: describe(trouble), remedy: this.start() };
    if (trouble) return this.faulted(describe(trouble), CORRECT_THE_PROGRAM);
    if (stop === 'halt') return this.afterHalt();
    if (stop === 'cleared' && address === 0) return this.cleared('The C/SP is cleared.');
    const why = stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return this.stopped(`${why}, at ${hex(address, 5)}.`);
  }

  private atFullSpeed(): PanelStep[] {
    return this.setting('one-instruction', 0, 'Lower ONE INSTRUCTION.');
  }

  /** A halt that is followed by a branch back to it is the end of the job. */
  private afterHalt(): MachineStatus {
    const { processor, storage } = this.system;
    const { haltCode, address } = processor.state;
    // The loader's base register is the CAW that read it in.
    if (haltCode === BAD_CARD && processor.registers[15]! >>> 24 === CARD_BYTES) {
      const reason = 'The loader has read a card that fails its check sum, or is no object card.';
      return this.faulted(reason);
    }
    const place = `Halt ${hex(haltCode, 3)} at ${hex(address - 4, 5)}`;
    const isFinal =
      address + 4 <= storage.size && storage.word(address) === (0x47f00000 | (address - 4));
    if (isFinal) return this.ended(haltCode, `${place}: end of job.`);
    return this.halted(haltCode, `${place}.`);
  }
}
