// Says in plain words why the machine is as it is, and which control comes next.
import { DROP_A_DECK, waitingFor } from '../../../core/adviser.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { addressOf, formatAddress } from '../processor/addresses.ts';
import { CLEAR_STEP, Procedures } from './procedures.ts';
import type { Order } from '../equipment/order.ts';

const INDICATOR_NAMES = ['', ' with IND 1', ' with IND 2', ' with IND 1 and IND 2'];

export class Advice extends Procedures {
  protected override get isWaiting(): boolean {
    return this.system.line?.awaitsTyping === true && !this.system.isBusy;
  }

  protected override get doing(): string {
    return this.system.federal?.mode === 'load' ? 'Loading.' : 'Running.';
  }

  protected whileWaiting(): MachineStatus {
    const reason = 'The program is waiting for a line from the terminal.';
    const need = { reason, hint: 'Type it there, and press Return.', awaitsTyping: true };
    return { ...waitingFor(need), ...this.loadOr({ remedy: [] }) };
  }

  protected whileStopped(): MachineStatus {
    if (!this.panel.hasPower)
      return { state: 'stopped', reason: 'The power is off.', remedy: this.power() };
    if (this.system.federal?.modes.isLoaded)
      return { ...this.stopped('The program is loaded.'), isRoutine: true };
    const status = this.afterStop();
    if (!this.readyUnit || this.isPartWayThroughDeck) return status;
    const isOver = status.state === 'halted' || status.state === 'fault';
    return isOver ? { ...status, ...this.nextProgram() } : this.cleared();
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

  private afterStop(): MachineStatus {
    const { processor, inputOutput } = this.system;
    const { stopCause, haltCode, fault, instructionCell, instructionCount } = processor.state;
    const last = formatAddress(addressOf(instructionCell));
    const next = formatAddress(processor.nextAddress);
    if (inputOutput.blockedOrder) return this.whileBlocked(inputOutput.blockedOrder);
    if (stopCause === 'cleared' || instructionCount + this.system.now === 0)
      return this.whileIdle();
    switch (stopCause) {
      case 'halt': {
        const reason = `Halted at ${last} by the program${INDICATOR_NAMES[haltCode]}.`;
        return this.paused(haltCode, reason);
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
    return { state: 'stopped', reason, remedy: [], hint: DROP_A_DECK };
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
    const failedLoad = (cause: string): MachineStatus =>
      waitingFor({ reason: `The load failed: ${cause}.`, hint: DROP_A_DECK });
    if (this.system.processor.state.isBooting) return failedLoad("the reader's hopper is empty");
    if (order.isLoading)
      return failedLoad('the cards ran out before the END card of an object deck');
    const { hint = '', needsInput = false } = trouble;
    return { state: needsInput ? 'stopped' : 'waiting', reason, remedy: [], hint, needsInput };
  }
}
