// Why the computer is as it is, and the panel procedures that set it going.
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import type { Panel } from './panel.ts';
import type { System } from '../system.ts';
import { octal } from '../processor/word.ts';

const LOAD_A_TAPE = 'Drop a paper tape on the tape reader, or choose a program from the library.';
const BOOT_UNITS = ['paper-reader', 'tape1'];

export class Advice {
  constructor(
    private readonly system: System,
    private readonly panel: Panel,
  ) {}

  boot(unit: string): PanelStep[] {
    const position = BOOT_UNITS.indexOf(unit);
    if (position < 0) {
      throw new InputError(`the AN/UYK-20 loads from the paper-reader or tape1, not the ${unit}`);
    }
    const source = position === 0 ? 'paper tape' : 'magnetic tape';
    return [
      ...this.preparation(),
      ...this.setting('bootstrap', position, `Set BOOTSTRAP to ${position + 1}, for ${source}.`),
      { control: 'load', caption: `Press LOAD to run the bootstrap, which reads the ${source}.` },
    ];
  }

  start(): PanelStep[] {
    return [...this.preparation(), { control: 'run', caption: 'Press RUN to go on.' }];
  }

  report(): MachineStatus {
    const { sequence, state } = this.system.processor;
    const [origin, p] = [octal(state.origin), octal(state.p)];
    const { loadFailure, hasPower } = this.panel;
    if (sequence.stop === null) return this.system.isBusy ? RUNNING : this.waiting();
    if (!hasPower)
      return { state: 'stopped', reason: 'The power is off.', remedy: this.preparation() };
    if (loadFailure) {
      return {
        state: 'fault',
        reason: `PROGRAM FAULT in loading: ${loadFailure}.`,
        ...this.next(),
      };
    }
    if (state.fault) {
      const handler = `class ${'I'.repeat(state.fault.level)} has no handler`;
      const reason = `PROGRAM FAULT at ${origin}: ${state.fault.name}, and ${handler}.`;
      return { state: 'fault', reason, ...this.next('Correct the program, and load it again.') };
    }
    if (sequence.stop === 'halt') return this.halted();
    if (sequence.stop === 'cleared' && state.p === 0) {
      const reason = this.hasFreshTape ? 'A program is in the reader.' : 'The computer is cleared.';
      return { state: 'stopped', reason, ...this.next() };
    }
    const why = sequence.stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return { state: 'stopped', reason: `${why}, with P at ${p}.`, remedy: this.start() };
  }

  private get hasFreshTape(): boolean {
    const { framesLeft, length } = this.system.paperTape.reader;
    return length > 0 && framesLeft === length;
  }

  private setting(control: string, value: number, caption: string): PanelStep[] {
    return this.system.controls.valueOf(control) === value ? [] : [{ control, value, caption }];
  }

  private preparation(): PanelStep[] {
    return [
      ...this.setting('power', 1, 'Raise LOGIC POWER.'),
      ...this.setting('op-step', 0, 'Lower OP STEP, to run at full speed.'),
    ];
  }

  private next(hint = LOAD_A_TAPE): Pick<MachineStatus, 'remedy' | 'hint'> {
    return this.hasFreshTape ? { remedy: this.boot('paper-reader') } : { remedy: [], hint };
  }

  /** A stop that jumps to itself is the end of the job. */
  private halted(): MachineStatus {
    const { haltCode, origin, p } = this.system.processor.state;
    const halt = { state: 'halted', haltCode } as const;
    if (p === origin) {
      return { ...halt, reason: `Program stop at ${octal(origin)}: end of job.`, ...this.next() };
    }
    const remedy = this.hasFreshTape ? this.boot('paper-reader') : this.start();
    return { ...halt, reason: `Program stop at ${octal(origin)}.`, remedy };
  }

  private waiting(): MachineStatus {
    const { controller, teletypewriter, processor, requests } = this.system;
    const waiting = { state: 'waiting', remedy: [] } as const;
    const shortage = controller.peripherals.find((each) => each.shortage)?.shortage;
    if (shortage) return { ...waiting, reason: shortage, hint: 'Take what it has made off it.' };
    if (teletypewriter.unit.view().isListening) {
      const reason = 'The program is waiting for the teletypewriter.';
      return { ...waiting, reason, hint: 'Type a line.', needsInput: true, awaitsTyping: true };
    }
    const reason = `The loop at ${octal(processor.state.p)} waits for something that cannot happen.`;
    const lockedOut = requests.first ? ` An interrupt is locked out: ${requests.first.name}.` : '';
    return { ...waiting, reason: reason + lockedOut, hint: 'Press STOP.' };
  }
}

const RUNNING: MachineStatus = {
  state: 'running',
  reason: 'Running.',
  remedy: [],
  hint: 'Press STOP to stop it.',
};
