// Says in plain words why the machine is as it is, and which control comes next.
import { DROP_A_DECK, press, waitingFor } from '../../../core/adviser.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { hex } from '../../../basics/words.ts';
import type { BasicControl } from '../equipment/basic-control.ts';
import { DeviceAddress } from '../equipment/input-output.ts';
import { meaningOfHalt } from './halts.ts';
import { isBootCard, Procedures } from './procedures.ts';

const END_OF_JOB_HALTS: readonly number[] = [0x1fff, 0x41ef];

type Finding = Omit<MachineStatus, 'state' | 'haltCode'>;

export class Advice extends Procedures {
  protected override readonly howToStop = 'Raise INST to stop it.';

  protected override get isWaiting(): boolean {
    const { basicControls, tapes } = this.system;
    return [...basicControls, ...tapes.units].some((each) => each.isKeepingProgramWaiting);
  }

  protected whileWaiting(): MachineStatus {
    const { basicControls, tapes } = this.system;
    const control = basicControls.find((each) => each.isKeepingProgramWaiting);
    if (control) {
      const trouble = this.troubleWith(control);
      return { state: 'waiting', ...trouble, reason: `The program is waiting: ${trouble.reason}.` };
    }
    const tape = tapes.units.find((unit) => unit.isKeepingProgramWaiting)!;
    const reason = `The program is waiting: ${tape.drive.label} refuses its orders.`;
    return waitingFor({ reason, hint: 'Check its reel and its write ring.' });
  }

  protected whileStopped(): MachineStatus {
    const { stopCause, haltDisplay } = this.system.processor.state;
    const { hasPower, failedLoad } = this.panel.state;
    if (!hasPower) {
      const remedy = [press('on', 'Press power ON.')];
      return { state: 'stopped', reason: 'The power is off.', remedy };
    }
    if (failedLoad !== null)
      return { state: 'fault', ...this.orLoad(this.afterFailedLoad(failedLoad)) };
    if (stopCause === 'halt')
      return { state: 'halted', haltCode: haltDisplay, ...this.afterHalt(haltDisplay) };
    if (stopCause === 'fault') return { state: 'fault', ...this.orLoad(this.afterFault()) };
    return { state: 'stopped', ...this.afterStop() };
  }

  private orLoad({ reason, ...next }: Finding): Finding {
    return { reason, ...this.loadOr(next) };
  }

  private troubleWith(control: BasicControl): Finding {
    const { reader, punch, printer } = this.system;
    const remedy = this.ready(control);
    if (control.isOffLine) return { reason: `the ${control.name} is off line`, remedy };
    if (control === reader) {
      if (reader.unit.length > 0)
        return { reason: 'the reader ran out of cards, and has more now', remedy };
      const hint = 'Add more cards. Programs read ahead, so a job ends with two blank cards.';
      return { reason: "the reader's hopper is empty", remedy: [], needsInput: true, hint };
    }
    if (control === punch) {
      if (punch.unit.cardsToFeed > 0) return { reason: 'no card stood ready in the punch', remedy };
      return {
        reason: 'the punch is out of blank cards',
        remedy: [],
        hint: 'Add blank cards to it.',
      };
    }
    if (printer.unit.isPaperLow) {
      const hint = 'Tear off the listing, which also loads a new box.';
      return { reason: 'the printer is out of paper', remedy: [], hint };
    }
    const reason = printer.forms.hasRunAway
      ? 'the paper ran away, seeking a code that the paper loop lacks'
      : 'the printer could not take its order';
    return { reason, remedy };
  }

  private afterHalt(display: number): Finding {
    const halted = `Halted at ${hex(display, 4)}`;
    if (END_OF_JOB_HALTS.includes(display))
      return { reason: `${halted}: end of job.`, ...this.nextProgram() };
    const start = this.goOn();
    const known = meaningOfHalt(this.system, this.panel.state.loadedCard);
    // Halts 61ss, 62ss and 63ss name the reader, punch and printer.
    const control =
      this.system.basicControls.find(({ state }) => state.abnormal !== 0) ??
      (known ? undefined : this.system.basicControls[(display >> 8) - 0x61]);
    if (control) {
      const trouble = this.troubleWith(control);
      const remedy = trouble.hint ? [] : [...trouble.remedy, ...start];
      const advice = { ...trouble, reason: `${halted}: ${trouble.reason}.`, remedy };
      return control === this.system.reader ? this.orLoad(advice) : advice;
    }
    const reason = known ? `${halted}: ${known}.` : `${halted} by the program.`;
    return this.orLoad({ reason, remedy: start });
  }

  private afterFailedLoad(address: number): Finding {
    const { reader } = this.system;
    const failed = 'The initial load failed';
    if (address !== DeviceAddress.READER) {
      const reason = `${failed}: no unit is ready at device address ${hex(address, 2)}.`;
      return { reason, remedy: [], hint: "The reader's address is 01." };
    }
    if (reader.unit.length === 0) {
      return { reason: `${failed}: the reader's hopper is empty.`, remedy: [], hint: DROP_A_DECK };
    }
    const cause = reader.isOffLine ? 'the reader is off line' : 'no card was in the wait station';
    return { reason: `${failed}: ${cause}.`, remedy: this.boot('reader') };
  }

  private afterFault(): Finding {
    const { fault, instructionAddress } = this.system.processor.state;
    const detail = `PROC ABN at ${hex(instructionAddress, 4)}: ${fault?.cause}`;
    const remedy = [press('clear', 'Press CLEAR to reset the processor.')];
    if (this.panel.state.loadedCard && !isBootCard(this.panel.state.loadedCard)) {
      const cause = 'This deck is not a program: its first card is no bootstrap card';
      return { reason: `${cause} (${detail}).`, remedy };
    }
    return { reason: `${detail}.`, remedy };
  }

  private afterStop(): Finding {
    const { processor, reader } = this.system;
    const place = hex(processor.programAddress, 4);
    switch (processor.state.stopCause) {
      case 'loaded': {
        const remedy = this.goOn('Press START again: the bootstrap reads in the program.');
        return { reason: 'The bootstrap is in storage.', remedy };
      }
      case 'breakpoint':
        return { reason: `Stopped at the breakpoint at ${place}.`, remedy: this.goOn() };
      case 'operator':
        return this.orLoad({ reason: `Stopped at ${place}.`, remedy: this.goOn() });
      default:
        return this.cleared(
          reader.unit.length === 0
            ? "The reader's hopper is empty."
            : 'The cards in the reader are not a program: the first is no bootstrap card.',
        );
    }
  }
}
