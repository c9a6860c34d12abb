// Why the 1107 is as it is, and the console procedures that set it going.
import { Adviser, CORRECT_THE_PROGRAM, press, waitingFor } from '../../../../core/adviser.ts';
import type { PanelStep } from '../../../../core/controls.ts';
import { choose } from '../../../../basics/errors.ts';
import type { MachineStatus } from '../../../../core/machine.ts';
import { octal } from '../../processor/word.ts';
import { HOPPER_EMPTY } from '../../equipment/1107/card-control.ts';
import { CONSOLE_CHANNEL } from '../../equipment/1107/console-control.ts';
import { LOAD_CHANNELS } from '../../equipment/1107/equipment.ts';
import {
  BOOTSTRAP_WORDS,
  isBootCard,
  isFailedCheck,
  isInLoader,
} from '../../software/1107/loader.ts';
import type { System1107 } from '../../system-1107.ts';
import { EXITS } from '../../software/1107/services.ts';
import type { Fault } from '../../processor/1107/state.ts';
import { failureOf, isAtExit } from './failure.ts';

const NO_LOADER = ' That is within the initial load, so the deck may lack its loader.';

export class Advice extends Adviser<System1107> {
  protected override readonly howToLoad =
    'Drop a deck on the card reader, or choose a program from the library.';

  boot(unit: string): PanelStep[] {
    const channel = choose(LOAD_CHANNELS, unit, 'load unit');
    const caption = `Turn LOAD CHANNEL to ${channel}, for the ${unit}.`;
    return [
      press('master-clear', 'Press MASTER CLEAR.'),
      { control: 'load-channel', value: channel, caption },
      press('bootstrap', `Press BOOTSTRAP, which reads ${BOOTSTRAP_WORDS} words and obeys them.`),
    ];
  }

  protected get readyUnit(): string | undefined {
    const [first] = this.system.equipment.cards.reader.contents(0, 1).cards;
    const hasStep =
      this.system.steps.cardsToNext(failureOf(this.system) !== undefined) !== undefined;
    return hasStep || (first && isBootCard(first)) ? 'reader' : undefined;
  }

  protected override get doing(): string {
    return this.system.state.loadingChannel === null ? 'Running.' : 'Reading the bootstrap.';
  }

  protected override isDone({ control, value }: PanelStep): boolean {
    const { state, controls } = this.system;
    return control === 'master-clear' ? state.stop === null : value === controls.valueOf(control);
  }

  protected whileWaiting(): MachineStatus {
    const { equipment, channels, processor, storage, state } = this.system;
    const { console } = equipment;
    const { rest, trouble } = state;
    const { origin } = processor.state;
    if (trouble === HOPPER_EMPTY && isInLoader(storage, origin)) {
      const reason = 'The deck ends before its start card.';
      return waitingFor({ reason, hint: 'Press MASTER CLEAR.' });
    }
    if (console.wantsInput && console.readsTape) {
      const reason = 'The console is waiting for paper tape.';
      const hint = 'Drop a paper tape on its reader.';
      return waitingFor({ reason, hint, emptyUnit: 'paper-reader' });
    }
    if (console.wantsInput) {
      const reason = 'Waiting for the keyboard.';
      return waitingFor({ reason, hint: 'Type a line.', awaitsTyping: true });
    }
    if (console.typewriter.isOutOfPaper && channels.isActive('output', CONSOLE_CHANNEL)) {
      const reason = 'The type-printer is out of paper.';
      return waitingFor({ reason, hint: 'Tear off its listing.' });
    }
    const what =
      typeof rest === 'string'
        ? 'an interrupt'
        : `the end of ${rest?.mode} on channel ${rest?.channel}`;
    const reason = `The instruction at ${octal(origin)} waits for ${what}, which cannot come${trouble ? `: ${trouble}` : ''}.`;
    const status = waitingFor({ reason, hint: 'Press STOP or MASTER CLEAR.' });
    return { ...status, needsInput: trouble === HOPPER_EMPTY };
  }

  protected whileStopped(): MachineStatus {
    const { state, processor } = this.system;
    const { stop } = state;
    if (!stop) return this.cleared();
    const failure = failureOf(this.system);
    const isOver = failure !== undefined || isAtExit(this.system, EXITS.end);
    if (isOver && this.system.steps.cardsToNext(failure !== undefined) !== undefined) {
      const reason = failure ? `${failure} Another run follows.` : 'A step of the deck has ended.';
      return { state: 'halted', reason, isRoutine: true, remedy: this.boot('reader') };
    }
    if (stop.kind === 'programmed') return this.afterHalt(stop.origin, stop.stops);
    if (stop.kind === 'load') return this.faulted(`Initial load fault: ${stop.cause}.`);
    if (stop.kind === 'fault') {
      const reason = failure! + (this.isBadLoad(stop) ? NO_LOADER : '');
      return this.faulted(reason, CORRECT_THE_PROGRAM);
    }
    const why = stop.kind === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return this.stopped(`${why}, with P at ${octal(processor.state.p)}.`);
  }

  private isBadLoad({ origin }: Fault): boolean {
    const { storage } = this.system;
    return origin < BOOTSTRAP_WORDS && storage.read(0) !== 0 && !isInLoader(storage, 0);
  }

  private afterHalt(origin: number, stops: number): MachineStatus {
    const { storage, processor, state, equipment } = this.system;
    const { p } = processor.state;
    const failure = failureOf(this.system);
    const { failure: earlier } = this.system.steps.state;
    if (isFailedCheck(storage, origin)) {
      const card = equipment.cards.reader.output.length;
      const reason = `The loader cannot check card ${card}: it is damaged, or is not an absolute card.`;
      return this.faulted(reason);
    }
    if (isAtExit(this.system, EXITS.end) && earlier)
      return this.faulted(`End of job, but an earlier run has failed. ${earlier}`);
    if (isAtExit(this.system, EXITS.end))
      return this.ended(p, `End of job: MEXIT$ has stopped at ${octal(p)}.`);
    if (failure) return this.faulted(failure);
    if (origin === EXITS.attention && state.trouble) {
      const reason = `Stopped because ${state.trouble}.`;
      return { state: 'fault', reason, remedy: [], hint: 'Put that right, and press START.' };
    }
    const kind = stops ? 'Selective' : 'Programmed';
    return this.paused(p, `${kind} stop at ${octal(origin)}, with P at ${octal(p)}.`);
  }
}
