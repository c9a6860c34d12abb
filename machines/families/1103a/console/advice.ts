// Why the 1103A is as it is, and the console procedures that set it going.
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import type { Need } from '../equipment/buffer-register.ts';
import { type Fault, isClassB } from '../processor/faults.ts';
import { isFailedCheck } from '../software/loader.ts';
import { DRUM_ADDRESS } from '../processor/storage.ts';
import type { System } from '../system.ts';
import { octal } from '../processor/word.ts';

/** What `expect halt` takes for a final stop: its operation code. A selective stop gives its j. */
export const FINAL_STOP_CODE = 0o57;
const LOAD_A_TAPE = 'Drop a paper tape on the tape reader, or choose a program from the library.';

export class Advice {
  constructor(private readonly system: System) {}

  /** The manual has no load button: START after MASTER CLEAR runs the loader kept on the drum. */
  boot(unit: string): PanelStep[] {
    if (unit !== 'paper-reader')
      throw new InputError(`the 1103A loads from the paper-reader, not the ${unit}`);
    const { equipment, controls } = this.system;
    const steps: (PanelStep | false)[] = [
      { control: 'master-clear', caption: 'Press MASTER CLEAR, which points PAK at the drum.' },
      ...this.highSpeed(),
      controls.valueOf('drum-abnormal') === 1 && {
        control: 'drum-abnormal',
        value: 0,
        caption: 'Lower MD ABNORMAL.',
      },
      !equipment.paperReader.state.hasPower && {
        control: 'paper-reader-start',
        caption: "Press the tape reader's START.",
      },
      { control: 'start', caption: 'Press START to run the loader, which reads the tape.' },
    ];
    return steps.filter((step) => step !== false);
  }

  start(): PanelStep[] {
    const { fault, isOperating } = this.system.processor.state;
    const start = { control: 'start', caption: 'Press START to go on.' };
    if (fault && !isClassB(fault))
      return [{ control: 'clear-a-fault', caption: 'Press CLEAR A FAULT.' }, start];
    if (!isOperating || this.system.isRunning) return [start];
    return [{ control: 'force-stop', caption: 'Press FORCE STOP.' }, ...this.highSpeed(), start];
  }

  report(): MachineStatus {
    const { system } = this;
    const { fault, isOperating, stop, origin, pak } = system.processor.state;
    if (fault) return this.faulted(fault);
    if (system.isRunning) return system.hasWork ? this.running() : this.waiting();
    if (isOperating)
      return {
        state: 'stopped',
        reason: 'Waiting for STEP.',
        remedy: [],
        hint: 'Press STEP; or FORCE STOP and RELEASE, for high speed.',
      };
    if (stop === 'final') {
      const reason = `Final stop at ${octal(origin, 5)}: end of job.`;
      return { state: 'halted', haltCode: FINAL_STOP_CODE, reason, ...this.nextTape() };
    }
    if (stop === 0 && isFailedCheck(system.storage.state.words, origin)) {
      const reason =
        'The loader found a wrong check address: the tape is damaged, or is not bioctal.';
      return { state: 'fault', reason, ...this.nextTape() };
    }
    if (typeof stop === 'number') {
      const reason = `Selective stop ${stop} at ${octal(origin, 5)}.`;
      return { state: 'halted', haltCode: stop, reason, remedy: this.start() };
    }
    if (stop === null && pak === DRUM_ADDRESS) return this.cleared();
    const stopped = system.processor.state.isRepeating ? 'Stopped in a repeat' : 'Stopped';
    const why = stop === 'breakpoint' ? 'At a breakpoint' : stopped;
    return {
      state: 'stopped',
      reason: `${why}, with PAK at ${octal(pak, 5)}.`,
      remedy: this.start(),
    };
  }

  private get hasFreshTape(): boolean {
    const { framesLeft, length } = this.system.equipment.paperReader.unit;
    return length > 0 && framesLeft === length;
  }

  private highSpeed(): PanelStep[] {
    const release = { control: 'rate-release', caption: 'Press RELEASE, for high speed.' };
    return this.system.state.rate === 'high-speed' ? [] : [release];
  }

  private nextTape(): Pick<MachineStatus, 'remedy' | 'hint'> {
    return this.hasFreshTape
      ? { remedy: this.boot('paper-reader') }
      : { remedy: [], hint: LOAD_A_TAPE };
  }

  private cleared(): MachineStatus {
    if (!this.hasFreshTape)
      return {
        state: 'stopped',
        reason: 'The computer is cleared.',
        remedy: [],
        hint: LOAD_A_TAPE,
      };
    return {
      state: 'stopped',
      reason: 'A program is in the reader.',
      remedy: this.boot('paper-reader').slice(1),
    };
  }

  private running(): MachineStatus {
    return {
      state: 'running',
      reason: 'Running.',
      remedy: [],
      hint: 'Press FORCE STOP to stop it.',
    };
  }

  private waiting(): MachineStatus {
    const { equipment, processor } = this.system;
    const reason = `The instruction at ${octal(processor.state.origin, 5)} waits for a unit that has not been started.`;
    const need: Need = equipment.need ?? { reason, hint: 'Press MASTER CLEAR.' };
    return { state: 'waiting', ...need, needsInput: need.emptyUnit !== undefined, remedy: [] };
  }

  private faulted(fault: Fault): MachineStatus {
    const place = octal(this.system.processor.state.origin, 5);
    const reason = `${fault.lamp.toUpperCase()} fault at ${place}: ${fault.cause}.`;
    if (this.hasFreshTape) return { state: 'fault', reason, ...this.nextTape() };
    if (!isClassB(fault) && fault.lamp !== 'scc')
      return { state: 'fault', reason, remedy: this.start() };
    return { state: 'fault', reason, remedy: [], hint: 'Correct the program, and load it again.' };
  }
}
