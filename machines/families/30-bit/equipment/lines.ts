// The 490's scanner-selector, with an agent's keyboard printer on line 1. A word has a character in
// its upper half and the line's number in its lower. The rest of the protocol is our own.
import type { Need } from '../../../core/adviser.ts';
import { bits, FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { Cable } from './channels.ts';
import { HALF, joinHalves } from '../processor/word.ts';
import { KeyboardPrinter } from './keyboard-printer.ts';
import type { Peripheral, Surroundings } from './peripheral.ts';

const AGENT_LINE = 1;

export class Lines implements Peripheral {
  readonly hasRoomForFunction = true;
  readonly units: Readonly<Record<string, Unit>>;
  private readonly terminal: KeyboardPrinter;
  /** A character that has come in, and has no buffer yet. */
  private readonly state = stateOf({ held: bits(6).orNull(), hasInterrupted: FLAG });

  /** `hasHandler` tells whether the channel's external interrupt leads anywhere. */
  constructor(
    private readonly cable: Cable,
    surroundings: Surroundings,
    private readonly hasHandler: () => boolean,
  ) {
    this.terminal = new KeyboardPrinter(surroundings, {
      name: 'terminal',
      hasLocalCopy: true,
      isWanted: () => this.isWanted,
      onCode: (code) => {
        Object.assign(this.state, { held: code, hasInterrupted: false });
        this.terminal.listen(false);
      },
    });
    this.units = { terminal: this.terminal };
  }

  get canGoOn(): boolean {
    return this.cable.hasOutput && this.terminal.isReady;
  }

  get need(): Need | undefined {
    const { terminal } = this;
    if (this.cable.hasOutput) return terminal.isOutOfPaper ? terminal.needForPaper : undefined;
    return this.isWanted ? terminal.needForKeys : undefined;
  }

  command(): void {}

  /** The line works one way at a time, so keys wait while a reply is sent. */
  service(): void {
    const { cable, state, terminal } = this;
    while (this.canGoOn) {
      const word = cable.take(1)[0]!;
      if ((word & HALF) === AGENT_LINE) terminal.printCode(word >> 15);
    }
    if (state.held !== null && cable.send([joinHalves(state.held, AGENT_LINE)]) > 0)
      state.held = null;
    if (state.held !== null && !state.hasInterrupted) cable.interrupt(AGENT_LINE);
    state.hasInterrupted = state.held !== null;
    terminal.listen(state.held === null && this.isWanted);
  }

  masterClear(): void {
    this.state.held = null;
    this.terminal.listen(false);
  }

  parts(): PartStates {
    return { lines: this.state, ...this.terminal.parts() };
  }

  private get isWanted(): boolean {
    return !this.cable.hasOutput && (this.cable.wantsInput || this.hasHandler());
  }
}
