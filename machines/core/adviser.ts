// What each family's Advice is built on. It says in plain words why the machine is as it is, and
// which control comes next. The family supplies the words and its console's procedures.
import type { PanelStep } from './controls.ts';
import type { MachineStatus } from './machine.ts';
import type { Sequencer } from './sequencer.ts';

export const DROP_A_DECK = 'Drop a deck on the reader, or choose a program from the library.';
export const DROP_A_TAPE =
  'Drop a paper tape on the tape reader, or choose a program from the library.';
export const CORRECT_THE_PROGRAM = 'Correct the program, and load it again.';
const PROGRAM_IN_READER = 'A program is in the reader.';

/** What a unit lacks, for which the program is waiting. */
export interface Need {
  readonly reason: string;
  readonly hint: string;
  /** Given when nothing is wrong but the lack of more input. */
  readonly emptyUnit?: string;
  readonly awaitsTyping?: boolean;
}

type NextMove = Pick<MachineStatus, 'remedy' | 'hint'>;

export function press(control: string, caption: string): PanelStep {
  return { control, caption };
}

export function waitingFor(need: Need): MachineStatus {
  const needsInput = need.emptyUnit !== undefined || need.awaitsTyping === true;
  return { state: 'waiting', needsInput, remedy: [], ...need };
}

export abstract class Adviser<System extends Sequencer> {
  protected readonly howToLoad: string = DROP_A_DECK;
  protected readonly howToStop: string = 'Press STOP to stop it.';

  constructor(protected readonly system: System) {}

  /** The initial-load procedure, from where things now stand. */
  abstract boot(unit: string): PanelStep[];
  /** The unit that holds a program not yet begun on. */
  protected abstract get readyUnit(): string | undefined;
  protected abstract whileWaiting(): MachineStatus;
  protected abstract whileStopped(): MachineStatus;

  /** The procedure that makes a stopped program go on. */
  start(): PanelStep[] {
    return [press('start', 'Press START to go on.')];
  }

  report(): MachineStatus {
    if (!this.system.isRunning) return this.whileStopped();
    if (this.isWaiting) return this.whileWaiting();
    return { state: 'running', reason: this.doing, remedy: [], hint: this.howToStop };
  }

  /** It is running, but gets nowhere until the operator acts. */
  protected get isWaiting(): boolean {
    return !this.system.isBusy;
  }

  protected get doing(): string {
    return 'Running.';
  }

  /** True of a step of the initial load that advice may leave out. `boot` itself takes them all. */
  protected isDone(_step: PanelStep): boolean {
    return false;
  }

  /** A switch to be set, unless it already is. */
  protected setting(control: string, value: number, caption: string): PanelStep[] {
    return this.system.controls.valueOf(control) === value ? [] : [{ control, value, caption }];
  }

  /** A program that is ready makes its initial load the thing to do next. */
  protected loadOr(otherwise: NextMove): NextMove {
    const unit = this.readyUnit;
    return unit ? { remedy: this.boot(unit).filter((step) => !this.isDone(step)) } : otherwise;
  }

  protected nextProgram(hint = this.howToLoad): NextMove {
    return this.loadOr({ remedy: [], hint });
  }

  protected cleared(reason = 'The computer is cleared.'): MachineStatus {
    const why = this.readyUnit ? PROGRAM_IN_READER : reason;
    return { state: 'stopped', reason: why, ...this.nextProgram() };
  }

  protected stopped(reason: string): MachineStatus {
    return { state: 'stopped', reason, remedy: this.start() };
  }

  /** At a halt that can only be gone on from. */
  protected paused(haltCode: number, reason: string): MachineStatus {
    return { state: 'halted', haltCode, reason, remedy: this.start() };
  }

  /** At a halt that may or may not be the program's last. */
  protected halted(haltCode: number, reason: string): MachineStatus {
    return { state: 'halted', haltCode, reason, ...this.loadOr({ remedy: this.start() }) };
  }

  protected ended(haltCode: number, reason: string): MachineStatus {
    return { state: 'halted', haltCode, reason, ...this.nextProgram() };
  }

  protected faulted(reason: string, hint?: string): MachineStatus {
    return { state: 'fault', reason, ...this.nextProgram(hint) };
  }
}
