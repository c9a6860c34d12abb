// Why the 1103A is as it is, and the console procedures that set it going.
import {
  Adviser,
  CORRECT_THE_PROGRAM,
  DROP_A_TAPE,
  press,
  waitingFor,
} from '../../../core/adviser.ts';
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { type Fault, isClassB } from '../processor/faults.ts';
import { isFailedCheck } from '../software/loader.ts';
import { DRUM_ADDRESS } from '../processor/storage.ts';
import type { System } from '../system.ts';
import { octal } from '../../../basics/words.ts';

/** What `expect halt` takes for a final stop: its operation code. A selective stop gives its j. */
const FINAL_STOP_CODE = 0o57;

export class Advice extends Adviser<System> {
  protected override readonly howToLoad = DROP_A_TAPE;
  protected override readonly howToStop = 'Press FORCE STOP to stop it.';

  /** The manual has no load button: START after MASTER CLEAR runs the loader kept on the drum. */
  boot(unit: string): PanelStep[] {
    if (unit !== 'paper-reader')
      throw new InputError(`the 1103A loads from the paper-reader, not the ${unit}`);
    const { hasPower } = this.system.equipment.paperReader.state;
    return [
      press('master-clear', 'Press MASTER CLEAR, which points PAK at the drum.'),
      ...this.highSpeed(),
      ...this.setting('drum-abnormal', 0, 'Lower MD ABNORMAL.'),
      ...(hasPower ? [] : [press('paper-reader-start', "Press the tape reader's START.")]),
      press('start', 'Press START to run the loader, which reads the tape.'),
    ];
  }

  override start(): PanelStep[] {
    const { fault, isOperating } = this.system.processor.state;
    if (fault && !isClassB(fault))
      return [press('clear-a-fault', 'Press CLEAR A FAULT.'), ...super.start()];
    if (!isOperating || this.system.isRunning) return super.start();
    return [press('force-stop', 'Press FORCE STOP.'), ...this.highSpeed(), ...super.start()];
  }

  protected get readyUnit(): string | undefined {
    return this.system.equipment.paperReader.unit.isAtStart ? 'paper-reader' : undefined;
  }

  protected override isDone({ control }: PanelStep): boolean {
    return control === 'master-clear' && this.isCleared;
  }

  protected whileWaiting(): MachineStatus {
    const { equipment, processor } = this.system;
    const reason = `The instruction at ${octal(processor.state.origin, 5)} waits for a unit that has not been started.`;
    return waitingFor(equipment.need ?? { reason, hint: 'Press MASTER CLEAR.' });
  }

  protected whileStopped(): MachineStatus {
    const { processor, storage } = this.system;
    const { fault, isOperating, isRepeating, stop, origin, pak } = processor.state;
    if (fault) return this.afterFault(fault);
    if (isOperating) {
      const hint = 'Press STEP; or FORCE STOP and RELEASE, for high speed.';
      return { state: 'stopped', reason: 'Waiting for STEP.', remedy: [], hint };
    }
    if (stop === 'final')
      return this.ended(FINAL_STOP_CODE, `Final stop at ${octal(origin, 5)}: end of job.`);
    if (stop === 0 && isFailedCheck(storage.state.words, origin)) {
      const reason =
        'The loader found a wrong check address: the tape is damaged, or is not bioctal.';
      return this.faulted(reason);
    }
    if (typeof stop === 'number')
      return this.paused(stop, `Selective stop ${stop} at ${octal(origin, 5)}.`);
    if (this.isCleared) return this.cleared();
    const stopped = isRepeating ? 'Stopped in a repeat' : 'Stopped';
    const why = stop === 'breakpoint' ? 'At a breakpoint' : stopped;
    return this.stopped(`${why}, with PAK at ${octal(pak, 5)}.`);
  }

  private get isCleared(): boolean {
    const { fault, stop, pak } = this.system.processor.state;
    return !fault && stop === null && pak === DRUM_ADDRESS;
  }

  private highSpeed(): PanelStep[] {
    const release = press('rate-release', 'Press RELEASE, for high speed.');
    return this.system.state.rate === 'high-speed' ? [] : [release];
  }

  private afterFault(fault: Fault): MachineStatus {
    const place = octal(this.system.processor.state.origin, 5);
    const reason = `${fault.lamp.toUpperCase()} fault at ${place}: ${fault.cause}.`;
    if (isClassB(fault) || fault.lamp === 'scc') return this.faulted(reason, CORRECT_THE_PROGRAM);
    return { state: 'fault', reason, ...this.loadOr({ remedy: this.start() }) };
  }
}
