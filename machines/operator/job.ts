// The course of a job: its commands, the console steps of the one in hand, and the wait for a stop.
import { PANEL_STEP, type PanelStep } from '../core/controls.ts';
import { InputError, JobFailure } from '../basics/errors.ts';
import type { Machine } from '../core/machine.ts';
import { bits, COUNT, FLAG, listOf, NEVER, record, sealed } from '../basics/shape.ts';
import { type State, stateOf } from '../core/state.ts';
import { MEDIUM, MOST_STORED_ITEMS } from '../media/shapes.ts';
import type { Debugger } from './debugger.ts';
import { type Placed, STATION_COMMAND, type StationCommand, WORDS } from './commands.ts';
import type { StationListener } from './listener.ts';

const MOST_STEPS = 10_000;

/** The machine and its debugger change when a job builds them afresh. */
export interface JobStation {
  readonly machine: Machine;
  readonly debug: Debugger;
  readonly listener: StationListener;
  perform(command: StationCommand): void;
  /** A failure that says where in its source a compiled program stands. */
  failure(reason: string): JobFailure;
}

const JOB_FIELDS = {
  commands: listOf(record({ place: WORDS, command: STATION_COMMAND }), MOST_STORED_ITEMS),
  next: COUNT,
  place: WORDS,
  saved: listOf(record({ file: WORDS, medium: sealed(MEDIUM) }), MOST_STORED_ITEMS),
  /** The rest of the procedure in hand, and whether to think again if it is departed from. */
  steps: listOf(PANEL_STEP, MOST_STEPS),
  isProcedure: FLAG,
  /** The machine has been started and its stop not yet reported. */
  isAwaitingStop: FLAG,
  /** Where a `step` command ends. */
  stepUntil: bits(53).or(NEVER),
  /** Someone has worked the machine in a way that the job did not ask for. */
  isDisturbed: FLAG,
};

export function jobState(): State<typeof JOB_FIELDS> {
  return stateOf(JOB_FIELDS);
}

export class Job {
  readonly state = jobState();

  /** With `isAttended`, console steps wait for a hand instead of being done at once. */
  constructor(
    private readonly station: JobStation,
    private readonly isAttended: boolean,
  ) {}

  private get machine(): Machine {
    return this.station.machine;
  }

  private get debug(): Debugger {
    return this.station.debug;
  }

  get isInHand(): boolean {
    const { commands, next, steps, isAwaitingStop } = this.state;
    return next < commands.length || steps.length > 0 || isAwaitingStop;
  }

  private get expectsFault(): boolean {
    const command = this.state.commands[this.state.next]?.command;
    return command?.verb === 'expect' && command.what === 'fault';
  }

  /** The console step that the job is waiting for. */
  get nextStep(): PanelStep | undefined {
    return this.state.steps[0];
  }

  /** A step waits for cards to come to rest, but not for a running program. */
  get isReadyForStep(): boolean {
    return !this.debug.isPaused && (this.machine.isRunning || !this.machine.isBusy);
  }

  begin(commands: readonly Placed<StationCommand>[]): void {
    this.abandon();
    Object.assign(this.state, { commands, isDisturbed: false });
  }

  /** Takes up the machine's own advice as the procedure in hand, unless there is one. */
  followAdvice(): void {
    if (!this.nextStep) this.plan(this.debug.status().remedy, true);
  }

  abandon(): void {
    Object.assign(this.state, { commands: [], next: 0, place: '', saved: [], steps: [] });
    Object.assign(this.state, { isAwaitingStop: false, stepUntil: Infinity });
  }

  /** Tells the job that its expectations no longer hold. */
  disturb(): void {
    this.state.isDisturbed = true;
    if (this.state.isProcedure && this.nextStep) this.replan();
  }

  /** Any error ends the job, and says which line it came from. */
  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      const { place, isDisturbed } = this.state;
      this.abandon();
      if (error instanceof JobFailure && isDisturbed) return;
      if (place && (error instanceof InputError || error instanceof JobFailure)) {
        error.message = `${place}: ${error.message}`;
      }
      throw error;
    }
  }

  work(): void {
    const { state: job } = this;
    for (;;) {
      const step = this.nextStep;
      if (step) {
        if (this.isAttended || !this.isReadyForStep) return;
        const { controls } = this.machine;
        const { control, value } = step;
        this.takeStep(() =>
          value === undefined ? controls.press(control) : controls.set(control, value),
        );
        continue;
      }
      const following = job.commands[job.next];
      // "press start" then "go" is one run, not two; an echo is only a caption.
      const mayOverlap = following?.command.verb === 'echo' || following?.command.verb === 'go';
      if (this.takesRoutineStop()) continue;
      if (!(mayOverlap && !job.isProcedure && this.machine.isRunning) && !this.hasComeToRest())
        return;
      if (!following) return this.abandon();
      job.next++;
      job.place = following.place;
      // Otherwise each save would hold a deck twice, here and in the hopper.
      if (following.command.verb === 'load')
        Object.assign(job, { commands: job.commands.slice(job.next), next: 0 });
      this.station.perform(following.command);
    }
  }

  private takesRoutineStop(): boolean {
    const { machine, state: job } = this;
    if (!job.isAwaitingStop || !job.isProcedure || machine.isBusy) return false;
    const { isRoutine = false, remedy } = this.debug.status();
    if (isRoutine) this.plan(remedy, true);
    return isRoutine;
  }

  private hasComeToRest(): boolean {
    const { machine, debug, state: job } = this;
    if (!job.isAwaitingStop) return !debug.isBusy || machine.isRunning;
    if (debug.isPaused ? this.isAttended : machine.isBusy && !machine.isRunning) return false;
    const status = debug.status();
    if (status.state === 'running') return false;
    // In the room, whoever stopped or starved the machine can also set it going again.
    const isUpToOperator =
      status.state === 'waiting'
        ? !status.awaitsTyping
        : status.state === 'stopped' && job.isDisturbed && !status.needsInput;
    if (this.isAttended && isUpToOperator) return false;
    job.isAwaitingStop = false;
    job.stepUntil = Infinity;
    const isFailure =
      status.state === 'fault'
        ? !this.expectsFault
        : status.state === 'waiting' && !status.needsInput;
    if (isFailure) {
      throw this.station.failure(status.reason);
    }
    this.station.listener.stopped(status);
    return true;
  }

  plan(steps: readonly PanelStep[], isProcedure: boolean): void {
    Object.assign(this.state, { steps, isProcedure });
    this.dropStepsDone();
  }

  private replan(): void {
    const { machine } = this;
    this.plan(machine.status().remedy, true);
    if (machine.isRunning) this.state.isAwaitingStop = true;
    else if (!this.nextStep) this.abandon();
  }

  private dropStepsDone(): void {
    const { machine, state: job } = this;
    while (job.steps[0] && job.steps[0].value === machine.controls.valueOf(job.steps[0].control)) {
      job.steps = job.steps.slice(1);
    }
  }

  takeStep(act: () => void): void {
    const { machine, state: job } = this;
    const before = machine.status();
    const instructionsBefore = machine.instructionCount;
    this.debug.history.noteInput();
    act();
    if (job.steps[0]?.value === undefined) job.steps = job.steps.slice(1);
    this.dropStepsDone();
    const after = machine.status();
    if (after.state === 'fault' && before.state !== 'fault' && !this.expectsFault)
      throw new JobFailure(after.reason);
    const hasRun = machine.isRunning || machine.instructionCount > instructionsBefore;
    job.isAwaitingStop = hasRun || (job.isProcedure && job.steps.length === 0);
  }

  awaitStop(): void {
    Object.assign(this.state, { isAwaitingStop: true, isProcedure: true });
  }
}
