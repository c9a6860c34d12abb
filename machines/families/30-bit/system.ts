// The parts of a computer cabled together, and the clock that drives them.
import { SoloSequencer } from '../../core/solo-sequencer.ts';
import type { Unit } from '../../core/unit.ts';
import type { Options } from '../../core/model.ts';
import { SECOND } from '../../core/scheduler.ts';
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

export class System extends SoloSequencer {
  readonly cabling: Cabling;
  readonly storage: Storage;
  readonly channels: Channels;
  readonly equipment: Equipment;
  readonly bootstrap: Bootstrap;
  readonly processor: Processor;
  readonly clocks: Clocks;
  readonly waitWatch: WaitWatch;
  readonly units: Readonly<Record<string, Unit>>;
  readonly state = stateOf({ isSlow: FLAG, resumeAt: TIME, stopAtCount: COUNT.or(NEVER) });
  /** Called at each tick of the clock, for the lamps. */
  observe = (): void => {};
  private readonly channelInstructions: ChannelInstructions;

  constructor(
    readonly design: Design,
    options: Options,
  ) {
    super();
    const state = newProcessorState();
    const storage = new Storage(design, parseInt(options.storage!, 10) * 1024);
    const channels = new Channels(design, storage, new ExtendedAddressing(storage), this.scheduler);
    this.storage = storage;
    this.channels = channels;
    this.cabling = cablingOf(design, options);
    this.equipment = new Equipment(channels, this.controls, this.cabling, options);
    this.units = this.equipment.units;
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

  get isRunning(): boolean {
    return this.processor.state.isRunning;
  }

  /** The program only goes round a loop, for something that no unit is about to supply. */
  get isWaiting(): boolean {
    return this.waitWatch.state.isWaiting && this.mayBeWaiting && !this.equipment.canGoOn;
  }

  start(instructions = Infinity): void {
    this.state.stopAtCount = this.instructionCount + instructions;
    this.state.resumeAt = 0;
    this.waitWatch.reset();
    this.processor.start();
  }

  stop(): void {
    if (this.isRunning) this.processor.halt('operator');
  }

  jump(address: number): void {
    this.processor.jump(address);
    this.waitWatch.reset();
  }

  masterClear(): void {
    this.processor.masterClear();
    this.clearChannels();
    this.channels.addressing.masterClear();
    this.bootstrap.leave();
    if (!this.design.isMilitary) for (let b = 1; b < 8; b++) this.storage.setIndex(b, 0);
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

  protected override get canExecute(): boolean {
    return this.isRunning && this.state.resumeAt <= this.now;
  }

  protected override get isMoving(): boolean {
    if (this.scheduler.hasPending) return true;
    if (!this.isRunning) return this.equipment.canGoOn;
    return !this.waitWatch.hasWaitedLong || !this.isWaiting || this.clocks.mayInterrupt;
  }

  protected override catchUp(): void {
    if (this.equipment.canGoOn) this.noteActivity();
    this.attend();
  }

  /** An instruction takes effect as it begins, and whatever falls due during it happens at its end. */
  protected execute(until: number, instructionLimit: number): void {
    const { processor, state } = this;
    const clock = this.scheduler.state;
    const span = Math.min(until, clock.nextDue, this.clocks.state.nextTickAt) - clock.now;
    const allowed = Math.min(instructionLimit, state.stopAtCount) - this.instructionCount;
    const time = processor.run(Math.ceil(span) | 0, state.isSlow ? 1 : allowed);
    clock.now += time;
    this.followInstruction();
    if (state.isSlow) state.resumeAt = clock.now + SLOW_STEP_TIME;
    if (this.instructionCount >= state.stopAtCount) this.stop();
  }

  protected override idle(until: number): void {
    const resumeAt = this.isRunning ? this.state.resumeAt : Infinity;
    super.idle(Math.min(until, resumeAt, Math.ceil(this.clocks.state.nextTickAt)));
  }

  /** A run ends when the program is first seen to wait, so a job always answers at one instant. */
  protected override attend(): void {
    const clock = this.scheduler.state;
    while (Math.min(clock.nextDue, this.clocks.state.nextTickAt) <= clock.now) {
      if (clock.nextDue <= clock.now) {
        this.scheduler.fireDue();
        this.noteActivity();
      } else if (this.tick()) {
        return this.endRun();
      }
    }
  }

  private get mayBeWaiting(): boolean {
    if (!this.isRunning || this.state.isSlow || this.scheduler.hasPending) return false;
    return this.channels.hasActiveBuffer || this.equipment.need !== undefined;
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
