// The parts of a computer cabled together, and the clock that drives them.
import { Controls } from '../../core/controls.ts';
import type { Options } from '../../core/model.ts';
import { Scheduler, SECOND } from '../../core/scheduler.ts';
import { COUNT, FLAG, NEVER, TIME } from '../../basics/shape.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { stateOf } from '../../core/state.ts';
import { Bootstrap } from './software/bootstrap.ts';
import { ChannelInstructions } from './processor/channel-instructions.ts';
import { Channels } from './equipment/channels.ts';
import { Clocks } from './processor/clocks.ts';
import type { Cabling, Design } from './processor/designs.ts';
import { cablingOf, Equipment } from './equipment/equipment.ts';
import { ExtendedAddressing } from './processor/extended-addressing.ts';
import { newProcessorState } from './processor/processor-state.ts';
import { Processor } from './processor/processor.ts';
import { Storage } from './processor/storage.ts';
import { TICKS_BETWEEN_LOOKS, WaitWatch } from './processor/wait-watch.ts';

const SLOW_STEP_TIME = SECOND / 4;

export class System {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  readonly cabling: Cabling;
  readonly storage: Storage;
  readonly channels: Channels;
  readonly equipment: Equipment;
  readonly bootstrap: Bootstrap;
  readonly processor: Processor;
  readonly clocks: Clocks;
  readonly waitWatch: WaitWatch;
  readonly state = stateOf({ isSlow: FLAG, resumeAt: TIME, stopAtCount: COUNT.or(NEVER) });
  /** Called at each tick of the clock, for the lamps. */
  observe = (): void => {};
  private readonly channelInstructions: ChannelInstructions;

  constructor(
    readonly design: Design,
    options: Options,
  ) {
    const state = newProcessorState();
    const storage = new Storage(design, parseInt(options.storage!, 10) * 1024);
    const channels = new Channels(design, storage, new ExtendedAddressing(storage), this.scheduler);
    this.storage = storage;
    this.channels = channels;
    this.cabling = cablingOf(design, options);
    this.equipment = new Equipment(channels, this.controls, this.cabling, options);
    this.bootstrap = new Bootstrap(channels, this.cabling);
    this.channelInstructions = new ChannelInstructions(channels, this.equipment.byChannel);
    const wiring = {
      state,
      channels,
      channelInstructions: this.channelInstructions,
      accepts1230: options['1230'] === 'on',
      onLockoutReleased: () => this.bootstrap.leave(),
    };
    this.processor = new Processor(wiring, () => this.recover());
    this.clocks = new Clocks(channels, state, this.cabling.clock);
    this.waitWatch = new WaitWatch(state, storage, design.clockWord);
  }

  /** The program only goes round a loop, for something that no unit is about to supply. */
  get isWaiting(): boolean {
    return this.waitWatch.state.isWaiting && this.mayBeWaiting && !this.equipment.canGoOn;
  }

  get isBusy(): boolean {
    if (this.scheduler.hasPending) return true;
    if (!this.processor.state.isRunning) return this.equipment.canGoOn;
    return !this.waitWatch.hasWaitedLong || !this.isWaiting || this.clocks.mayInterrupt;
  }

  start(instructions = Infinity): void {
    this.state.stopAtCount = this.processor.state.instructionCount + instructions;
    this.state.resumeAt = 0;
    this.waitWatch.reset();
    this.processor.start();
  }

  masterClear(): void {
    this.processor.masterClear();
    this.clearChannels();
    this.channels.addressing.masterClear();
    this.bootstrap.leave();
    if (!this.design.isMilitary) for (let b = 1; b < 8; b++) this.storage.setIndex(b, 0);
  }

  /**
   * An instruction takes effect as it begins, and whatever falls due during it happens at its end.
   * The run ends early when the program is first seen to be waiting, so that a job always answers
   * it at the same instant.
   */
  run(until: number, instructionLimit: number): void {
    const { scheduler, clocks, state } = this;
    const clock = scheduler.state;
    const processor = this.processor.state;
    if (this.equipment.canGoOn) this.noteActivity();
    for (;;) {
      if (clock.nextDue <= clock.now) {
        scheduler.fireDue();
        this.noteActivity();
      } else if (clocks.state.nextTickAt <= clock.now) {
        if (this.tick()) return;
      } else if (clock.now >= until || !this.isBusy) {
        return;
      } else if (!processor.isRunning || state.resumeAt > clock.now) {
        const resumeAt = processor.isRunning ? state.resumeAt : Infinity;
        scheduler.idle(Math.min(until, resumeAt, Math.ceil(clocks.state.nextTickAt)));
      } else if (processor.instructionCount < instructionLimit) {
        this.execute(Math.min(until, clock.nextDue, clocks.state.nextTickAt), instructionLimit);
      } else {
        return;
      }
    }
  }

  /** Lets the equipment act on a channel instruction. */
  followInstruction(): void {
    if (!this.processor.state.hasUsedChannel) return;
    this.processor.state.hasUsedChannel = false;
    this.serve();
  }

  parts(): PartStates {
    return {
      ...this.scheduler.parts(),
      ...this.channels.parts(),
      ...this.equipment.parts(),
      system: this.state,
      controls: this.controls.state,
      storage: this.storage.state,
      addressing: this.channels.addressing.state,
      'channel instructions': this.channelInstructions.state,
      processor: this.processor.state,
      bootstrap: this.bootstrap.state,
      clocks: this.clocks.state,
      'wait watch': this.waitWatch.state,
    };
  }

  private get mayBeWaiting(): boolean {
    if (!this.processor.state.isRunning || this.state.isSlow || this.scheduler.hasPending)
      return false;
    return this.channels.hasActiveBuffer || this.equipment.need !== undefined;
  }

  private execute(until: number, instructionLimit: number): void {
    const { processor, state } = this;
    const clock = this.scheduler.state;
    const allowed =
      Math.min(instructionLimit, state.stopAtCount) - processor.state.instructionCount;
    const time = processor.run(Math.ceil(until - clock.now) | 0, state.isSlow ? 1 : allowed);
    clock.now += time;
    this.followInstruction();
    if (state.isSlow) state.resumeAt = clock.now + SLOW_STEP_TIME;
    if (processor.state.isRunning && processor.state.instructionCount >= state.stopAtCount)
      processor.halt('operator');
  }

  /** Gives true if the program has only now been seen to be waiting. */
  private tick(): boolean {
    this.clocks.tick();
    this.observe();
    if (this.clocks.state.ticks % TICKS_BETWEEN_LOOKS !== 0) return false;
    // A plain store can give the terminal a handler, and no channel instruction tells of that.
    this.serve();
    if (this.mayBeWaiting) return this.waitWatch.look();
    this.waitWatch.reset();
    this.processor.state.polls = 0;
    return false;
  }

  private noteActivity(): void {
    this.waitWatch.reset();
    this.serve();
  }

  /** Serving a unit can make room for the next word of a function buffer. */
  private serve(): void {
    do this.equipment.service();
    while (this.channelInstructions.serveFunctions());
  }

  private clearChannels(): void {
    this.channels.masterClear();
    this.equipment.masterClear();
  }

  private recover(): boolean {
    if (!this.bootstrap.recovers) return false;
    this.clearChannels();
    this.bootstrap.enter();
    this.processor.state.program = this.design.faultEntrance;
    return true;
  }
}
