// Why the 1100/60 is as it is, and the keys that set it going.
import { Adviser, press, waitingFor } from '../../../../core/adviser.ts';
import type { PanelStep } from '../../../../core/controls.ts';
import { InputError } from '../../../../basics/errors.ts';
import type { MachineStatus } from '../../../../core/machine.ts';
import { counted } from '../../../../basics/words.ts';
import { octal } from '../../processor/word.ts';
import { isRunCard } from '../../software/runs/control-card.ts';
import type { System1100Sixty } from '../../system-1100-60.ts';

function sentence(cause: string): string {
  return `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}

export class Advice extends Adviser<System1100Sixty> {
  protected override readonly howToLoad =
    'Drop a deck on the card reader, or choose a program from the library.';

  boot(unit: string): PanelStep[] {
    if (unit !== 'reader')
      throw new InputError(`the 1100/60 takes its runs from the reader, not the ${unit}`);
    return [press('load', 'Press LOAD on the console. The executive then reads the deck.')];
  }

  override report(): MachineStatus {
    const hasUser = this.system.demand.run.state.runId !== null;
    return { ...super.report(), ...(hasUser && { hasUser }) };
  }

  protected get readyUnit(): string | undefined {
    const { site, batch, isRunning } = this.system;
    const card = site.upcoming;
    return card && isRunCard(card) && !(isRunning && batch.isActive) ? 'reader' : undefined;
  }

  protected override get doing(): string {
    const { batch, demand } = this.system;
    if (batch.isActive && demand.isActive) return 'Running, for the reader and the terminal.';
    if (batch.isExecuting || demand.isActive) return 'Running.';
    return 'The executive is reading the deck.';
  }

  protected whileWaiting(): MachineStatus {
    const { site, batch } = this.system;
    const { console, printer, terminal } = site;
    if (console.view().isListening) {
      const reason = 'Waiting for a reply at the console.';
      return waitingFor({ reason, hint: 'Type a line.', awaitsTyping: true });
    }
    if (terminal.isOutOfPaper)
      return waitingFor({ reason: "The terminal's log is full.", hint: 'Tear off its listing.' });
    if (terminal.isAsking && !batch.isActive && site.spooled === 0) return this.atTerminal();
    if (printer.isPaperLow)
      return waitingFor({ reason: 'The printer is out of paper.', hint: 'Tear off the listing.' });
    if (console.isOutOfPaper)
      return waitingFor({ reason: "The console's log is full.", hint: 'Tear off its listing.' });
    const reason = 'The card punch has run out of cards.';
    return waitingFor({ reason, hint: 'Give it some blank cards.' });
  }

  protected whileStopped(): MachineStatus {
    const { stop } = this.system.state;
    if (!stop) return this.cleared('The system is idle.');
    if (stop.kind === 'ended') return this.afterRuns();
    if (stop.kind === 'programmed') {
      const reason = `Programmed stop at ${octal(stop.origin)}, with P at ${octal(stop.p)}.`;
      return this.paused(stop.p, reason);
    }
    const why = stop.kind === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return this.stopped(`${why}, before ${octal(this.system.nextAddress)}.`);
  }

  private atTerminal(): MachineStatus {
    const { batch, demand } = this.system;
    const { failure } = batch.run.state;
    const reason = `${failure ? `${sentence(failure)} ` : ''}Waiting for a line at the terminal.`;
    const hint =
      demand.run.state.runId === null
        ? 'Type @RUN and your name.'
        : '@HELP lists what you can type.';
    const status = waitingFor({ reason, hint, awaitsTyping: true });
    return {
      ...status,
      typingUnit: 'terminal',
      remedy: this.readyUnit ? this.boot(this.readyUnit) : [],
    };
  }

  private afterRuns(): MachineStatus {
    const { batch, demand, site } = this.system;
    const { failure } = batch.run.state;
    const runsEnded = batch.run.state.runsEnded + demand.run.state.runsEnded;
    if (failure) return this.faulted(sentence(failure));
    if (site.spooled > 0 && site.printer.isPaperLow) return this.whileWaiting();
    const done = runsEnded > 0 ? `${counted(runsEnded, 'run')} finished` : 'there is no run to do';
    return this.ended(0, `End of job: ${done}.`);
  }
}
