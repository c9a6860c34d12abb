// Why the C/SP is as it is, and the panel procedures that set it going.
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { hex } from '../../../basics/words.ts';
import { BAD_CARD, isBootCard } from '../software/loader.ts';
import { CARD_BYTES } from '../software/object-deck.ts';
import type { Trouble } from '../processor/interrupts.ts';
import { Check } from '../processor/storage.ts';
import type { System } from '../system.ts';

const LOAD_A_DECK = 'Drop a program on the load reader, or choose one from the library.';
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

export class Advice {
  constructor(private readonly system: System) {}

  boot(unit: string): PanelStep[] {
    if (unit !== 'reader') throw new InputError(`the C/SP loads from the reader, not the ${unit}`);
    const caption = 'Press LOAD, which clears the system and reads the first card.';
    return [...this.atFullSpeed(), { control: 'load', caption }];
  }

  start(): PanelStep[] {
    return [...this.atFullSpeed(), { control: 'run', caption: 'Press RUN to go on.' }];
  }

  report(): MachineStatus {
    const { system } = this;
    const { sequence, state } = system.processor;
    if (sequence.stop === null) return system.isBusy ? this.running() : this.waiting();
    if (system.specialDevice.state.isLoading)
      return { state: 'running', reason: 'Reading the first card.', remedy: [] };
    if (state.trouble) {
      const next =
        state.trouble.kind === 'stop on error'
          ? { remedy: this.start() }
          : this.next('Correct the program, and load it again.');
      return { state: 'fault', reason: describe(state.trouble), ...next };
    }
    if (sequence.stop === 'halt') return this.halted();
    if (sequence.stop === 'cleared' && state.address === 0) {
      const reason = this.hasProgram ? 'A program is in the reader.' : 'The C/SP is cleared.';
      return { state: 'stopped', reason, ...this.next() };
    }
    const why = sequence.stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return {
      state: 'stopped',
      reason: `${why}, at ${hex(state.address, 5)}.`,
      remedy: this.start(),
    };
  }

  private get hasProgram(): boolean {
    return isBootCard(this.system.specialDevice.reader.contents(0, 1).cards[0]);
  }

  private atFullSpeed(): PanelStep[] {
    const step = { control: 'one-instruction', value: 0, caption: 'Lower ONE INSTRUCTION.' };
    return this.system.controls.valueOf(step.control) === 0 ? [] : [step];
  }

  private next(hint = LOAD_A_DECK): Pick<MachineStatus, 'remedy' | 'hint'> {
    return this.hasProgram ? { remedy: this.boot('reader') } : { remedy: [], hint };
  }

  private running(): MachineStatus {
    const reason = this.system.adapter.host.isRunning ? 'The 1100/60 has the run.' : 'Running.';
    return { state: 'running', reason, remedy: [], hint: 'Press STOP to stop it.' };
  }

  /** A halt that is followed by a branch back to it is the end of the job. */
  private halted(): MachineStatus {
    const { processor, storage } = this.system;
    const { haltCode, address } = processor.state;
    // The loader's base register is the CAW that read it in.
    if (haltCode === BAD_CARD && processor.registers[15]! >>> 24 === CARD_BYTES) {
      const reason = 'The loader has read a card that fails its check sum, or is no object card.';
      return { state: 'fault', reason, ...this.next() };
    }
    const reason = `Halt ${hex(haltCode, 3)} at ${hex(address - 4, 5)}`;
    const isFinal =
      address + 4 <= storage.size && storage.word(address) === (0x47f00000 | (address - 4));
    if (isFinal)
      return { state: 'halted', haltCode, reason: `${reason}: end of job.`, ...this.next() };
    const remedy = this.hasProgram ? this.boot('reader') : this.start();
    return { state: 'halted', haltCode, reason: `${reason}.`, remedy };
  }

  private waiting(): MachineStatus {
    const [need] = this.system.needs;
    const place = hex(this.system.processor.nextAddress, 5);
    const stuck = {
      reason: `The loop at ${place} waits for something that cannot happen.`,
      hint: 'Press STOP.',
    };
    const { reason, hint } = need ?? stuck;
    const input = need?.unit
      ? { needsInput: true, emptyUnit: need.unit, awaitsTyping: need.isTyping ?? false }
      : {};
    return { state: 'waiting', reason, hint, remedy: [], ...input };
  }
}
