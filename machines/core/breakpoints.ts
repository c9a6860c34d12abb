import type { StoreWatch } from './store-watch.ts';

/** The addresses before whose instructions the debugger has the processor stop. */
export class Breakpoints extends Set<number> {
  constructor(readonly storeWatch: StoreWatch) {
    super();
  }

  /** Translated code notices neither a breakpoint nor a watched store. */
  get needInterpreter(): boolean {
    return this.size > 0 || this.storeWatch.isArmed;
  }

  /** A start passes the breakpoint where the processor stands, or it could never go on. */
  stopBefore(address: number, isStarting: boolean): boolean {
    return !isStarting && this.size > 0 && this.has(address);
  }
}
