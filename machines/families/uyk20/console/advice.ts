// Why the computer is as it is, and the panel procedures that set it going.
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
import type { Panel } from './panel.ts';
import type { System } from '../system.ts';
import { octal } from '../processor/word.ts';

const BOOT_UNITS = ['paper-reader', 'tape1'];

export class Advice extends Adviser<System> {
  protected override readonly howToLoad = DROP_A_TAPE;

  constructor(
    system: System,
    private readonly panel: Panel,
  ) {
    super(system);
  }

  boot(unit: string): PanelStep[] {
    const position = BOOT_UNITS.indexOf(unit);
    if (position < 0) {
      throw new InputError(`the AN/UYK-20 loads from the paper-reader or tape1, not the ${unit}`);
    }
    const source = position === 0 ? 'paper tape' : 'magnetic tape';
    return [
      ...this.preparation(),
      ...this.setting('bootstrap', position, `Set BOOTSTRAP to ${position + 1}, for ${source}.`),
      press('load', `Press LOAD to run the bootstrap, which reads the ${source}.`),
    ];
  }

  override start(): PanelStep[] {
    return [...this.preparation(), press('run', 'Press RUN to go on.')];
  }

  protected get readyUnit(): string | undefined {
    return this.system.paperTape.reader.isAtStart ? 'paper-reader' : undefined;
  }

  protected whileWaiting(): MachineStatus {
    const { controller, teletypewriter, processor, requests } = this.system;
    const shortage = controller.peripherals.find((each) => each.shortage)?.shortage;
    if (shortage) return waitingFor({ reason: shortage, hint: 'Take what it has made off it.' });
    if (teletypewriter.unit.view().isListening) {
      const reason = 'The program is waiting for the teletypewriter.';
      return waitingFor({ reason, hint: 'Type a line.', awaitsTyping: true });
    }
    const reason = `The loop at ${octal(processor.state.p)} waits for something that cannot happen.`;
    const lockedOut = requests.first ? ` An interrupt is locked out: ${requests.first.name}.` : '';
    return waitingFor({ reason: reason + lockedOut, hint: 'Press STOP.' });
  }

  protected whileStopped(): MachineStatus {
    const { sequence, state } = this.system.processor;
    const { loadFailure, hasPower } = this.panel;
    if (!hasPower)
      return { state: 'stopped', reason: 'The power is off.', remedy: this.preparation() };
    if (loadFailure) return this.faulted(`PROGRAM FAULT in loading: ${loadFailure}.`);
    if (state.fault) {
      const handler = `class ${'I'.repeat(state.fault.level)} has no handler`;
      const reason = `PROGRAM FAULT at ${octal(state.origin)}: ${state.fault.name}, and ${handler}.`;
      return this.faulted(reason, CORRECT_THE_PROGRAM);
    }
    if (sequence.stop === 'halt') return this.afterHalt();
    if (sequence.stop === 'cleared' && state.p === 0) return this.cleared();
    const why = sequence.stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return this.stopped(`${why}, with P at ${octal(state.p)}.`);
  }

  private preparation(): PanelStep[] {
    return [
      ...this.setting('power', 1, 'Raise LOGIC POWER.'),
      ...this.setting('op-step', 0, 'Lower OP STEP, to run at full speed.'),
    ];
  }

  /** A stop that jumps to itself is the end of the job. */
  private afterHalt(): MachineStatus {
    const { haltCode, origin, p } = this.system.processor.state;
    const place = `Program stop at ${octal(origin)}`;
    if (p === origin) return this.ended(haltCode, `${place}: end of job.`);
    return this.halted(haltCode, `${place}.`);
  }
}
