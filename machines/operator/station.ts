// A machine and the job being worked on it. The command line and the room both drive this.
import { findModel } from '../catalog.ts';
import { InputError, JobFailure } from '../basics/errors.ts';
import type { Sealed } from '../basics/log.ts';
import type { Machine } from '../core/machine.ts';
import { completeOptions, type Model, type Options } from '../core/model.ts';
import { snapshotOf } from '../core/snapshot.ts';
import { performDebugging } from './debug-commands.ts';
import { Debugger } from './debugger.ts';
import { Examiner } from './examiner.ts';
import type { Program } from './program.ts';
import {
  type DebugCommand,
  effectOf,
  isDebugCommand,
  type Placed,
  type StationCommand,
} from './commands.ts';
import { pressStep, setStep } from './control-steps.ts';
import { Job } from './job.ts';
import type { StationListener } from './listener.ts';
import { MediaHandler } from './media-handling.ts';
import { selectCards } from './prepare.ts';
import { rebuild, type Rebuilt, type StationSnapshot } from './station-snapshot.ts';

const verbs = (...names: StationCommand['verb'][]): ReadonlySet<string> => new Set(names);
/** These need time to pass, so they end a pause. */
const CONSOLE_VERBS = verbs('press', 'set', 'type', 'boot');
/** These change nothing, or tell the history themselves. */
const HARMLESS_VERBS = verbs('echo', 'save', 'go', 'step');
/** The rest reach the recording as the controls that they work. */
const RECORDED_VERBS = verbs(
  'machine',
  'load',
  'blanks',
  'detach',
  'move',
  'loop',
  'deposit',
  'break',
  'watch',
  'nobreak',
);

export class Station {
  model!: Model;
  options!: Options;
  machine!: Machine;
  media!: MediaHandler;
  debug!: Debugger;
  examiner!: Examiner;
  /** The machine may execute no more instructions than this in all. */
  instructionLimit = Infinity;

  private program: Sealed<Program> | null = null;
  readonly job: Job;

  /** With `isAttended`, console steps wait for `operate` instead of being done at once. */
  constructor(
    id: string,
    options: Options,
    readonly listener: StationListener,
    private readonly isAttended = false,
  ) {
    this.job = new Job(this, isAttended);
    this.configure(id, options);
  }

  get hasJob(): boolean {
    return this.job.isInHand;
  }

  get isCompiled(): boolean {
    return this.program?.sealed.compiled !== undefined;
  }

  /** The line that tells a program compiled for the terminal that its data has ended. */
  get endOfTyping(): string | undefined {
    const isAtTerminal = this.program?.sealed.compiled?.isAtTerminal;
    return isAtTerminal ? this.model.instructionSet.compiledCode?.endOfData : undefined;
  }

  begin(commands: readonly Placed<StationCommand>[]): void {
    this.job.begin(commands);
  }

  /** A hand on a control. It counts as the job's next step if it is that step. */
  operate(control: string, value: number): void {
    const { controls } = this.machine;
    const step = this.job.nextStep;
    const isRelease = value === 0 && controls.describe(control).kind === 'button';
    const isAskedFor = step?.control === control.replace(/\.\d+$/, '');
    const { kind, isPassive } = controls.describe(control);
    if (isRelease && controls.valueOf(control) === 0) return;
    this.debug.history.noteInput();
    if (!isRelease && !isPassive) this.debug.unpause();
    if (!isRelease)
      this.listener.record?.(
        kind === 'button'
          ? { verb: 'press', control }
          : { verb: 'set', control, value: value.toString(this.machine.inspector.radix) },
      );
    this.job.guarded(() => {
      if (!isAskedFor || isRelease) controls.set(control, value);
      else this.job.takeStep(() => controls.set(control, value));
      if (!isAskedFor && !isRelease && !isPassive) this.job.disturb();
    });
  }

  /** Keys struck at the unit's keyboard, or at the one that is waited for, or at the machine's first. */
  type(text: string, unit = this.machine.status().typingUnit): void {
    const units = unit ? [this.media.unit(unit)] : Object.values(this.machine.units);
    const keyboard = units.find((each) => each.keyboard)?.keyboard;
    if (!keyboard) throw new InputError(`the ${unit ?? this.model.name} has no keyboard`);
    this.debug.history.noteInput();
    keyboard.type(text);
    this.listener.record?.({ verb: 'type', text, ...(unit && { unit }) });
  }

  /** For handling media by hand, which the history must know of. */
  handle<Result>(change: (media: MediaHandler) => Result): Result {
    this.debug.history.noteInput();
    return change(this.media);
  }

  /** Does a debugger's command at once, leaving any job to wait. Gives the lines to show. */
  interject(command: DebugCommand | (StationCommand & { verb: 'go' | 'step' })): string[] {
    const { debug, machine } = this;
    if (isDebugCommand(command) && effectOf(command) === 'looks')
      return performDebugging(this, command) ?? [];
    if (isDebugCommand(command)) performDebugging(this, command);
    else if (command.verb === 'step') debug.step(command.count);
    else {
      if (command.address) this.jump(command.address);
      debug.go();
    }
    if (machine.isRunning && this.job.state.isProcedure) this.job.state.steps = [];
    this.job.state.isDisturbed = true;
    this.listener.record?.(command);
    return [];
  }

  /** Does what the job can do now, runs the machine for up to `span`, and does the same again. */
  advance(span: number): void {
    this.job.guarded(() => {
      this.job.work();
      const { machine, job, instructionLimit } = this;
      this.debug.run(span, Math.min(instructionLimit, job.state.stepUntil));
      this.serveLink();
      const isAtLimit =
        !this.debug.isPaused && machine.isRunning && machine.instructionCount >= instructionLimit;
      if (machine.instructionCount >= job.state.stepUntil) this.stopMachine();
      else if (isAtLimit) {
        this.stopMachine();
        throw this.failure(`Stopped at the limit of ${instructionLimit} instructions.`);
      }
      this.job.work();
    });
  }

  failure(reason: string): JobFailure {
    return new JobFailure(this.examiner.whereabouts.explain(reason));
  }

  snapshot(): StationSnapshot {
    const { model, options, machine, job, debug, program } = this;
    return {
      model: model.id,
      options,
      machine: machine.snapshot(),
      breakpoints: [...machine.breakpoints],
      job: snapshotOf({ job: job.state }),
      workbench: { watchpoints: [...debug.watchpoints], isPaused: debug.isPaused, program },
    };
  }

  /** Takes any value at all. A refusal, by InputError, leaves the station as it was. */
  restore(stored: unknown): void {
    this.takeOver(rebuild(stored));
  }

  takeOver({ snapshot, model, options, machine, job }: Rebuilt): void {
    this.adopt(model, options, machine);
    Object.assign(this.job.state, job);
    const { watchpoints = [], isPaused = false, program = null } = snapshot.workbench ?? {};
    for (const address of watchpoints) this.debug.watchpoints.add(address);
    this.debug.isPaused = isPaused;
    this.knowProgram(program);
  }

  /** For when the hand that held them has gone. A paused machine is left exactly as it is. */
  releaseButtons(): void {
    if (this.debug.isPaused) return;
    this.debug.history.noteInput();
    this.machine.controls.releaseButtons();
  }

  stopMachine(): void {
    if (!this.machine.isRunning) return;
    this.debug.history.noteInput();
    this.machine.stop();
  }

  private jump(where: string): void {
    const address = this.examiner.addressOf(where);
    this.debug.unpause();
    this.debug.history.noteInput();
    this.machine.jump(address);
  }

  private knowProgram(program: Sealed<Program> | null): void {
    this.program = program;
    this.examiner = new Examiner(
      this.machine,
      this.model.instructionSet,
      this.debug,
      program?.sealed ?? null,
    );
  }

  private serveLink(): void {
    const { link } = this.machine;
    const reply = !this.debug.isPaused && link?.request && this.listener.askLinked(link.request);
    if (!reply) return;
    this.debug.history.noteInput();
    link.answer(reply);
  }

  /** In the room, the files on a disk outlast the job that made them. */
  private replaceMachine(id: string, options: Options): void {
    const { machine: old, media } = this;
    const isSameRoom = this.isAttended && findModel(id) === this.model;
    media.emptyAll(({ isWritten }) => isWritten, isSameRoom);
    this.configure(id, options);
    for (const [name, unit] of Object.entries(isSameRoom ? old.units : {}))
      this.machine.units[name]?.takeOver?.(unit);
  }

  private configure(id: string, options: Options): void {
    const model = findModel(id);
    const complete = completeOptions(model, options);
    this.adopt(model, complete, model.create(complete));
  }

  private adopt(model: Model, options: Options, machine: Machine): void {
    Object.assign(this, { model, options, machine });
    this.media = new MediaHandler(this.machine, this.listener.setAside);
    this.debug = new Debugger(this.machine, model, this.options);
    this.knowProgram(null);
  }

  /** Does one command of the job. */
  perform(command: StationCommand): void {
    if (isDebugCommand(command)) this.debugFromJob(command);
    else this.operateFromJob(command);
    if (RECORDED_VERBS.has(command.verb)) this.listener.record?.(command);
  }

  private operateFromJob(command: Exclude<StationCommand, DebugCommand>): void {
    const { machine, media, listener, debug } = this;
    if (CONSOLE_VERBS.has(command.verb)) debug.unpause();
    if (!HARMLESS_VERBS.has(command.verb)) debug.history.noteInput();
    switch (command.verb) {
      case 'machine':
        return this.replaceMachine(command.id, command.options);
      case 'load':
        if (command.program) this.knowProgram(command.program);
        return media.load(command.unit, command.medium.sealed, command.name);
      case 'blanks':
        return media.loadBlanks(command.unit, command.count);
      case 'detach':
        return media.detach(command.unit);
      case 'move':
        return media.move(command.from, command.to);
      case 'save': {
        const medium = media.holder(command.unit, 'output').contents();
        this.job.state.saved = [
          { file: command.file, medium: { sealed: medium } },
          ...this.job.state.saved,
        ];
        return listener.save(command.file, medium, command.choice);
      }
      case 'reload': {
        const { medium } = this.job.state.saved.find(({ file }) => file === command.file) ?? {};
        if (!medium) throw new InputError(`${command.file}: has not been saved`);
        return media.load(
          command.unit,
          selectCards(command.file, medium.sealed, command.cards),
          command.file,
        );
      }
      case 'loop':
        return media.fitLoop(command.unit, command.loop);
      case 'press':
        return this.job.plan([pressStep(machine, command.control)], false);
      case 'set':
        return this.job.plan([setStep(machine, command.control, command.value)], false);
      case 'type':
        this.type(`${command.text}\n`, command.unit);
        return void (machine.isRunning && this.job.awaitStop());
      case 'boot':
        return this.job.plan(machine.bootSteps(command.unit ?? this.model.bootUnit), true);
      case 'go':
        return this.go(command.address);
      case 'step':
        return this.step(command.count);
      case 'echo':
        return listener.say(command.text, 'echo');
    }
  }

  private debugFromJob(command: DebugCommand): void {
    for (const line of performDebugging(this, command) ?? []) this.listener.say(line, 'examine');
    if (effectOf(command) === 'runs') this.job.awaitStop();
  }

  private go(address: string | undefined): void {
    const { machine, debug } = this;
    const wasPaused = debug.isPaused;
    if (address) this.jump(address);
    if (wasPaused && machine.isRunning) {
      debug.go();
      return this.job.awaitStop();
    }
    debug.unpause();
    this.job.plan(machine.startSteps(), true);
  }

  /** Runs like any other start, so that a large count can be paced and interrupted. */
  private step(count: number): void {
    if (count === 0) return;
    this.job.awaitStop();
    if (this.debug.isPaused) return this.debug.step(count);
    this.job.state.stepUntil = this.machine.instructionCount + count;
    this.debug.history.noteInput();
    this.machine.start();
  }
}
