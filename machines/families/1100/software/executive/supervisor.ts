// The stand-in executive's other side: it serves requests, takes faults and shares out processors.
import { MILLISECOND, type Timer } from '../../../../core/scheduler.ts';
import type { Trap } from '../../processor/design.ts';
import { cellIn } from '../../processor/page-map.ts';
import { HALF_MASK, octal, wordOf } from '../../processor/word.ts';
import { CONTINGENCY_REGISTER, type Seat } from './activities.ts';
import { Caller, ProgramError } from './caller.ts';
import type { Executive } from './executive.ts';
import { causeOf, registerDump } from './faults.ts';
import type { Installation } from './installation.ts';
import { REQUESTS } from './requests.ts';

/** How long an activity keeps a processor while others are waiting. */
const QUANTUM = 5 * MILLISECOND;
const CONTINGENCIES: readonly Trap[] = [
  'characteristic underflow',
  'characteristic overflow',
  'divide overflow',
];

export class Supervisor {
  private readonly quantum: Timer;

  constructor(
    private readonly machine: Installation,
    private readonly executive: Executive,
  ) {
    this.quantum = machine.scheduler.timer('quantum', () => {
      const { activities, isRunning } = machine;
      if (isRunning) for (const seat of activities.seats) activities.rotate(seat);
      this.service();
    });
  }

  /** Does all that the executive can do at this instant. */
  service(): void {
    const { machine, executive } = this;
    const { activities, site, files } = machine;
    for (const { address, word } of files.takeFinished()) machine.storage.write(address, word);
    site.workPrinter();
    if (!machine.isRunning) return;
    site.noteSupplies();
    // The first may have been waiting for the second to finish with the console.
    for (const seat of [...activities.seats, activities.seats[0]!]) this.serve(seat);
    if (activities.count === 0) files.forgetTransfers();
    executive.work();
    site.workPrinter();
    const isContested = activities.state.waiting.length > 0 && machine.readySeat !== undefined;
    if (activities.count === 0 && !executive.state.isServing) machine.halt({ kind: 'ended' });
    else if (isContested && !this.quantum.isPending) this.quantum.start(QUANTUM);
  }

  /** A fetch from the other pair of banks is no fault: it selects that pair. */
  takeTrap(seat: Seat, trap: Trap): void {
    const { processor } = seat;
    const isInOtherPair =
      trap === 'fetch' && cellIn(processor.pages.readable, processor.target) >= 0;
    if (isInOtherPair) processor.state.p = processor.target;
    else if (trap === 'lock') this.machine.activities.rotate(seat);
    else if (!this.passToProgram(seat, trap)) this.failProgram(seat, causeOf(trap, processor));
  }

  /** The packet of IALL$ gets the kind and the place of the fault, and then where to go on. */
  private passToProgram(seat: Seat, trap: Trap): boolean {
    const contingency = seat.processor.register(CONTINGENCY_REGISTER);
    const kind = CONTINGENCIES.indexOf(trap) + 1;
    if (!contingency || kind === 0) return false;
    const { state } = seat.processor;
    try {
      new Caller(seat).store(contingency, [wordOf(kind, state.origin), state.p]);
    } catch (error) {
      if (error instanceof ProgramError) return false;
      throw error;
    }
    state.p = (contingency + 2) & HALF_MASK;
    return true;
  }

  abort(): void {
    const seat = this.machine.activities.seats.find(({ state }) => state.isTaken);
    if (!seat) return;
    this.failProgram(seat, 'the operator has ended the program');
    this.machine.state.isOperating = true;
    this.service();
  }

  endProgram(): void {
    const { activities, files, site } = this.machine;
    activities.endAll();
    files.forgetTransfers();
    site.console.listen(false);
  }

  private failProgram({ processor }: Seat, cause: string): void {
    const place = octal(processor.state.origin);
    this.executive.fail(`${cause}, at ${place}`, registerDump(processor));
    this.endProgram();
  }

  private serve(seat: Seat): void {
    const { request } = seat.state;
    if (request === null) return;
    try {
      const serve = REQUESTS.get(request);
      if (!serve) throw new ProgramError(`there is no executive request ${octal(request, 3)}`);
      if (serve(new Caller(seat), this.machine)) seat.state.request = null;
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      this.failProgram(seat, error.message);
    }
  }
}
