// Pausing, stepping either way and watchpoints, for any machine. A pause stops emulated time
// itself, with cards in mid-flight, so that going on gives what an unbroken run would.
import { InputError } from '../basics/errors.ts';
import type { Machine, MachineStatus } from '../core/machine.ts';
import type { Model, Options } from '../core/model.ts';
import { counted } from '../basics/words.ts';
import { formatAddress } from './inspection.ts';
import { History } from './history.ts';
import { Replay } from './replay.ts';

/** Where the machine is to pause next. */
interface Goal {
  readonly count: number;
  readonly addresses?: ReadonlySet<number>;
}

export class Debugger {
  isPaused = false;
  readonly watchpoints = new Set<number>();
  readonly history: History;
  private goal: Goal | undefined;
  /** Why a watchpoint stopped the machine, for as long as it has not moved. */
  private caught: { readonly count: number; readonly reason: string } | undefined;
  private spare: Replay | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly model: Model,
    private readonly options: Options,
  ) {
    this.history = new History(machine);
  }

  get isBusy(): boolean {
    return !this.isPaused && this.machine.isBusy;
  }

  get replay(): Replay {
    return (this.spare ??= new Replay(this.history, this.model.create(this.options)));
  }

  status(): MachineStatus {
    const { machine, caught } = this;
    if (this.isPaused) {
      const behind = this.history.span[1] - machine.instructionCount;
      const when = behind > 0 ? `, ${counted(behind, 'instruction')} ago` : '';
      return {
        state: 'stopped',
        reason: `Paused before ${this.placeOf(machine.nextAddress)}${when}.`,
        remedy: [],
      };
    }
    const status = machine.status();
    const isCaught = status.state === 'stopped' && caught?.count === machine.instructionCount;
    return isCaught ? { ...status, reason: caught.reason } : status;
  }

  run(span: number, instructionLimit: number): void {
    const { machine, goal } = this;
    if (this.isPaused) return;
    if (machine.isBusy) this.history.beforeRunning();
    const limit = Math.min(instructionLimit, goal?.count ?? Infinity);
    const isAtAddress =
      this.watchpoints.size > 0 || goal?.addresses
        ? this.runWatchfully(span, limit)
        : void machine.run(span, limit);
    if (!goal) return;
    if (!machine.isRunning) this.goal = undefined;
    else if (isAtAddress || machine.instructionCount >= goal.count) this.pause();
  }

  pause(): void {
    this.isPaused = true;
    this.goal = undefined;
  }

  /** Lets time go on from here. Any future that was rewound from is given up. */
  unpause(): void {
    if (this.isPaused) this.history.noteInput();
    this.isPaused = false;
    this.goal = undefined;
  }

  go(goal?: Goal): void {
    const { machine, history } = this;
    if (machine.instructionCount < history.span[1] || !machine.isRunning) {
      history.noteInput();
      machine.controls.releaseButtons();
    }
    if (!machine.isRunning) machine.start();
    this.isPaused = false;
    this.goal = goal;
  }

  /** In the past, steps go over the same ground again, with whatever the operator did. */
  step(count: number): void {
    const { machine } = this;
    const target = machine.instructionCount + count;
    if (machine.instructionCount < this.history.span[1]) this.seek(target);
    if (machine.instructionCount < target) this.go({ count: target });
  }

  stepOver(): void {
    const { inspector, nextAddress } = this.machine;
    const read = (address: number): number =>
      Number(inspector.word(address % inspector.storageSize).read());
    const { returnsTo } = this.model.instructionSet.disassemble(read, nextAddress);
    if (returnsTo === undefined) this.step(1);
    else this.runUntil(new Set([returnsTo]));
  }

  runUntil(addresses: ReadonlySet<number>): void {
    this.go({ count: Infinity, addresses });
  }

  seek(count: number): void {
    const { machine, history } = this;
    history.seek(count);
    // The lamps are to show this moment, and not their average over the way here.
    machine.lamps();
    this.goal = undefined;
    this.isPaused = machine.instructionCount < history.span[1] || machine.isRunning;
  }

  back(count: number): void {
    const reach = this.machine.instructionCount - this.history.span[0];
    if (count > reach)
      throw new InputError(`the history goes back only ${counted(reach, 'instruction')}`);
    this.seek(this.machine.instructionCount - count);
  }

  /** Pauses before the instruction that made the store, or during which a channel did. */
  backToStore(address: number): void {
    const count = this.replay.lastStore(address, this.machine.instructionCount);
    if (count === undefined)
      throw new InputError(`the history has no store into ${this.placeOf(address)}`);
    this.seek(count);
  }

  /** Pauses where the machine last stood at one of the addresses. */
  backTo(addresses: ReadonlySet<number>): void {
    const count = this.replay.lastVisit(addresses, this.machine.instructionCount);
    if (count === undefined) throw new InputError('the history has no earlier statement');
    this.seek(count);
  }

  private placeOf(address: number): string {
    const { inspector } = this.machine;
    return address < inspector.storageSize
      ? formatAddress(inspector, address)
      : 'an instruction in a register';
  }

  /** One instruction at a time. Gives true on coming to one of the goal's addresses. */
  private runWatchfully(span: number, limit: number): boolean {
    const { machine } = this;
    const { storeWatch } = machine;
    const until = machine.now + span;
    storeWatch.watch(this.watchpoints);
    try {
      do {
        const { instructionCount: count, nextAddress: origin } = machine;
        machine.run(until - machine.now, Math.min(limit, count + 1));
        if (storeWatch.hit !== null && machine.isRunning)
          return this.catchStore(storeWatch.hit, origin);
        if (machine.instructionCount === count) return false;
        if (this.goal?.addresses?.has(machine.nextAddress)) return true;
      } while (machine.now < until);
      return false;
    } finally {
      storeWatch.watch([]);
    }
  }

  private catchStore(address: number, origin: number): false {
    const { machine } = this;
    this.history.noteInput();
    machine.stop();
    const reason = `Stopped by a store into ${this.placeOf(address)}, during ${this.placeOf(origin)}.`;
    this.caught = { count: machine.instructionCount, reason };
    return false;
  }
}
