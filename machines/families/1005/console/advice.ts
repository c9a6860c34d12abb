// Says in plain words why the machine is as it is, and which control comes next.
import type { MachineStatus } from '../../../core/machine.ts';
import { addressOf, formatAddress } from '../processor/addresses.ts';
import type { Panel } from './panel.ts';
import { CLEAR_STEP, type Procedures } from './procedures.ts';
import type { System } from '../system.ts';
import type { Order } from '../equipment/order.ts';

const ANOTHER_JOB = 'Drop a deck on the reader, or choose a program from the library.';
const INDICATOR_NAMES = ['', ' with IND 1', ' with IND 2', ' with IND 1 and IND 2'];

export class StatusReporter {
  constructor(
    private readonly system: System,
    private readonly panel: Panel,
    private readonly procedures: Procedures,
  ) {}

  report(): MachineStatus {
    const { processor, federal } = this.system;
    if (!this.panel.hasPower) {
      const remedy = [{ control: 'power', value: 1, caption: 'Press POWER.' }];
      return { state: 'stopped', reason: 'The power is off.', remedy };
    }
    if (processor.state.isRunning) return this.whileRunning();
    if (federal?.modes.isLoaded)
      return { ...this.stopped('The program is loaded.'), isRoutine: true };
    const status = this.whileStopped();
    if (!this.panel.hasProgramInReader || this.isPartWayThroughDeck) return status;
    // A program waiting in the reader makes the initial load the thing to do next.
    const { state, haltCode, reason } = status;
    const isOver = state === 'halted' || state === 'fault';
    return {
      state: isOver ? state : 'stopped',
      ...(haltCode !== undefined && { haltCode }),
      reason: isOver ? reason : 'A program is in the reader.',
      remedy: this.procedures.boot('reader'),
    };
  }

  /** The debugger, or STOP during a Federal load, can leave loadable cards next in the reader. */
  private get isPartWayThroughDeck(): boolean {
    const { processor, federal } = this.system;
    const { stopCause } = processor.state;
    return (
      stopCause === 'breakpoint' ||
      (stopCause === 'operator' && federal?.modes.hasCardToLoad === true)
    );
  }

  private stopped(reason: string): MachineStatus {
    return { state: 'stopped', reason, remedy: this.procedures.start() };
  }

  private whileRunning(): MachineStatus {
    const { line, federal, isBusy } = this.system;
    if (line?.awaitsTyping && !isBusy) {
      const reason = 'The program is waiting for a line from the terminal.';
      const hint = 'Type it there, and press Return.';
      const remedy = this.panel.hasProgramInReader ? this.procedures.boot('reader') : [];
      return { state: 'waiting', reason, hint, remedy, needsInput: true, awaitsTyping: true };
    }
    const reason = federal?.mode === 'load' ? 'Loading.' : 'Running.';
    return { state: 'running', reason, remedy: [], hint: 'Press STOP to stop it.' };
  }

  private whileStopped(): MachineStatus {
    const { processor, inputOutput } = this.system;
    const { stopCause, haltCode, fault, instructionCell, instructionCount } = processor.state;
    const last = formatAddress(addressOf(instructionCell));
    const next = formatAddress(processor.programAddress);
    if (inputOutput.blockedOrder) return this.whileBlocked(inputOutput.blockedOrder);
    if (stopCause === 'cleared' || instructionCount + this.system.scheduler.now === 0)
      return this.whileIdle();
    switch (stopCause) {
      case 'halt': {
        const reason = `Halted at ${last} by the program${INDICATOR_NAMES[haltCode]}.`;
        return { ...this.stopped(reason), state: 'halted', haltCode };
      }
      case 'fault':
        return { state: 'fault', reason: `Stopped at ${last}: ${fault}.`, remedy: [CLEAR_STEP] };
      case 'runaway': {
        const reason = 'The paper ran away, seeking a code that the paper loop lacks.';
        return { ...this.stopped(reason), state: 'waiting' };
      }
      case 'last card':
        return {
          ...this.stopped('The last card has been read, and the machine stops to say so.'),
          isRoutine: true,
        };
      case 'breakpoint':
        return this.stopped(`Stopped at the breakpoint at ${next}.`);
      case 'single instruction':
      case 'test switches':
        return this.stopped(
          `Stopped before the instruction at ${next}, which masks 6, 8 and 9 show.`,
        );
      default:
        return this.stopped(`Stopped at ${next}.`);
    }
  }

  private whileIdle(): MachineStatus {
    const reason =
      this.system.reader.reader.length === 0
        ? "The reader's hopper is empty."
        : 'The cards in the reader are not a program: the first is no load card.';
    return { state: 'stopped', reason, remedy: [], hint: ANOTHER_JOB };
  }

  private whileBlocked(order: Order): MachineStatus {
    const troubles = this.system.inputOutput.troublesWith(order);
    const trouble = troubles.find(({ step }) => !step) ?? troubles[0];
    if (!trouble)
      return {
        ...this.stopped('The unit that stopped the program is ready again.'),
        state: 'waiting',
      };
    const reason = `Stopped: ${trouble.reason}.`;
    if (trouble.step) return { ...this.stopped(reason), state: 'waiting' };
    if (this.system.processor.state.isBooting)
      return {
        state: 'waiting',
        reason: "The load failed: the reader's hopper is empty.",
        remedy: [],
        hint: ANOTHER_JOB,
      };
    if (order.isLoading) {
      const cause = 'The load failed: the cards ran out before the END card of an object deck.';
      return { state: 'waiting', reason: cause, remedy: [], hint: ANOTHER_JOB };
    }
    const { hint = '', needsInput = false } = trouble;
    return { state: needsInput ? 'stopped' : 'waiting', reason, remedy: [], hint, needsInput };
  }
}
