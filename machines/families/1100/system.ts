// What the two machines' systems have in common.
import { Breakpoints } from '../../core/breakpoints.ts';
import { Sequencer } from '../../core/sequencer.ts';
import type { PartStates } from '../../core/snapshot.ts';
import { Storage } from './processor/storage.ts';

const JUMP_SWITCHES = 15;

type CommonStop = { readonly kind: 'operator' | 'breakpoint' };

export abstract class System<Stop = unknown> extends Sequencer {
  readonly storage: Storage;
  readonly breakpoints: Breakpoints;
  abstract readonly state: {
    isOperating: boolean;
    stop: Stop | CommonStop | null;
    mayPassBreakpoint: boolean;
  };

  constructor(words: number) {
    super();
    this.storage = new Storage(words);
    this.breakpoints = new Breakpoints(this.storage.watch);
    for (let number = 1; number <= JUMP_SWITCHES; number++)
      this.controls.add(`jump-${number}`, { label: `JUMP ${number}`, kind: 'switch' });
  }

  /** Works out the page maps, which are not saved, from the state that is. */
  abstract mapStorage(): void;

  get isRunning(): boolean {
    return this.state.isOperating;
  }

  isJumpSelected(number: number): boolean {
    return this.controls.state[`jump-${number}`] === 1;
  }

  start(): void {
    Object.assign(this.state, { isOperating: true, stop: null, mayPassBreakpoint: true });
  }

  stop(): void {
    if (this.isRunning) this.halt({ kind: 'operator' });
  }

  halt(stop: Stop | CommonStop): void {
    Object.assign(this.state, { isOperating: false, stop });
  }

  /** All but storage, which saves only the words in use. */
  parts(): PartStates {
    return { ...this.scheduler.parts(), controls: this.controls.state };
  }

  /** Call before each slice. Gives true if it has stopped there instead. */
  protected stopsAtBreakpoint(isPartDone = false): boolean {
    const { breakpoints, state } = this;
    const isThere =
      breakpoints.size > 0 &&
      breakpoints.stopBefore(this.nextAddress, state.mayPassBreakpoint || isPartDone);
    if (isThere) this.halt({ kind: 'breakpoint' });
    state.mayPassBreakpoint = false;
    return isThere;
  }
}
