// Bootstrap mode, and which program is in the wired memory.
import { FLAG, keyOf, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import type { Channels } from '../equipment/channels.ts';
import type { Cabling } from '../processor/designs.ts';
import { BOOT_UNITS, type BootUnit, type WiredProgram, wiredProgram } from './object/loaders.ts';

export const WIRED_MEMORY_POSITIONS = ['neutral', 'bootstrap', 'automatic recovery'] as const;

export class Bootstrap {
  readonly state = stateOf({
    source: keyOf(BOOT_UNITS),
    isOn: FLAG,
    /** The 490's three-way switch, and the one that disconnects recovery. */
    position: oneOf(...WIRED_MEMORY_POSITIONS),
    isRecoveryConnected: FLAG.startingAt(true),
  });

  constructor(
    private readonly channels: Channels,
    private readonly cabling: Cabling,
  ) {
    this.choose(channels.design.isMilitary ? 'paper-reader' : 'reader');
  }

  get program(): WiredProgram {
    const { source } = this.state;
    return wiredProgram(this.channels.design, source, this.cabling[BOOT_UNITS[source]]!);
  }

  get recovers(): boolean {
    return this.state.position === 'automatic recovery' && this.state.isRecoveryConnected;
  }

  choose(source: BootUnit): void {
    this.state.source = source;
    this.rewire();
  }

  enter(): void {
    this.state.isOn = true;
    this.channels.state.isLockedOut = true;
    this.rewire();
  }

  leave(): void {
    if (!this.state.isOn) return;
    this.state.isOn = false;
    this.rewire();
  }

  /** The military machines' wired memory is always there. The 490's stands in for core at times. */
  private rewire(): void {
    const { storage, design } = this.channels;
    if (design.isMilitary || this.state.isOn) storage.wireIn(this.program.words);
    else storage.wireOut();
  }
}
