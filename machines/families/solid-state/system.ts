// The parts of a Solid-State cabled together.
import { SoloSequencer } from '../../core/solo-sequencer.ts';
import type { Options } from '../../core/model.ts';
import type { PartStates } from '../../core/snapshot.ts';
import type { Unit } from '../../core/unit.ts';
import { COUNT, FLAG, NEVER, whole } from '../../basics/shape.ts';
import { stateOf } from '../../core/state.ts';
import { Equipment } from './equipment/equipment.ts';
import { Processor } from './processor/processor.ts';
import type { Profile } from './processor/profiles.ts';
import { Register, Storage } from './processor/storage.ts';
import { DIGITS } from './processor/word.ts';
import { LAST_UNLOAD, type Loader } from './software/loader.ts';

export class System extends SoloSequencer {
  readonly storage = new Storage();
  readonly equipment: Equipment;
  readonly processor: Processor;
  readonly units: Readonly<Record<string, Unit>>;
  /** What the operator has selected at the console. */
  readonly state = stateOf({
    isContinuous: FLAG.startingAt(true),
    /** Digits keyed since READY; null when the keypad is locked. */
    keyed: whole(0, DIGITS + 1).orNull(),
    /** In ONE INSTRUCTION, the count at which the processor stops again. */
    stopsAt: COUNT.or(NEVER),
  });

  constructor(
    readonly profile: Profile,
    readonly loader: Loader,
    options: Options,
  ) {
    super();
    const { scheduler, controls, storage } = this;
    const wiring = {
      isComputerRunning: () => this.isRunning,
      onOverrun: () =>
        this.processor.fail('the reader has another card before its buffer has been unloaded'),
    };
    const tapes = Number(options['tapes'] ?? 0);
    this.equipment = new Equipment(profile, storage, { scheduler, controls, wiring, tapes });
    this.processor = new Processor(profile, storage, this.equipment, scheduler);
    this.units = this.equipment.units;
  }

  get isRunning(): boolean {
    return this.processor.state.stop === null;
  }

  override get canExecute(): boolean {
    return this.isRunning && !this.processor.isHeldUp;
  }

  start(instructions = Infinity): void {
    if (this.isRunning) return;
    Object.assign(this.state, { keyed: null, stopsAt: this.instructionCount + instructions });
    this.equipment.reader.resume();
    this.processor.start();
  }

  stop(): void {
    this.processor.state.stop ??= 'operator';
    this.state.stopsAt = Infinity;
  }

  jump(address: number): void {
    this.processor.jump(address);
  }

  parts(): PartStates {
    return {
      ...this.scheduler.parts(),
      ...this.equipment.parts(),
      controls: this.controls.state,
      storage: this.storage.state,
      processor: this.processor.state,
      meter: this.processor.meter.state,
      console: this.state,
    };
  }

  protected override get heedsLimit(): boolean {
    return this.isRunning;
  }

  protected override catchUp(): void {
    this.attend();
  }

  /** The loader's own waits are kept out of the program's profile. */
  protected execute(until: number, instructionLimit: number): void {
    const { processor } = this;
    if (processor.state.location === Register.L && this.storage.read(Register.C) === LAST_UNLOAD)
      processor.meter.clear();
    processor.run(until, Math.min(instructionLimit, this.state.stopsAt));
  }

  protected override attend(): void {
    super.attend();
    if (this.instructionCount >= this.state.stopsAt) this.stop();
  }
}
