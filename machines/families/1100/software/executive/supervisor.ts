// The stand-in executive's other side: it serves requests, takes faults and shares out processors.
import { InputError } from '../../../../basics/errors.ts';
import { FLAG } from '../../../../basics/shape.ts';
import { MILLISECOND, type Timer } from '../../../../core/scheduler.ts';
import { stateOf } from '../../../../core/state.ts';
import { REQUEST_NUMBERS } from '../../processor/1100-60/design.ts';
import type { Trap } from '../../processor/design.ts';
import { cellIn } from '../../processor/page-map.ts';
import { HALF_MASK, octal, wordOf } from '../../processor/word.ts';
import { CONTINGENCY_REGISTER, type Seat } from './activities.ts';
import { Caller, ProgramError } from './caller.ts';
import { causeOf, registerDump } from './faults.ts';
import type { Installation } from './installation.ts';
import type { Partition } from './partition.ts';
import { REQUESTS } from './requests.ts';

/** How long an activity keeps a processor while others are waiting. */
const QUANTUM = 5 * MILLISECOND;
const CONTINGENCIES: readonly Trap[] = [
  'characteristic underflow',
  'characteristic overflow',
  'divide overflow',
];

export class Supervisor {
  /** Which run has the last processor, when both want it. */
  readonly state = stateOf({ isDemandsTurn: FLAG });
  private readonly quantum: Timer;

  constructor(private readonly machine: Installation) {
    this.quantum = machine.scheduler.timer('quantum', () => {
      if (machine.isRunning) this.changeTurns();
      this.service();
    });
  }

  /** The seat that is executing on this processor. The demand run takes one that is idle. */
  seatOn(number: number): Seat | undefined {
    const { seats } = this.machine;
    const last = seats.length - 2;
    if (number > last) return undefined;
    const own = seats[number]!;
    const demand = seats[last + 1]!;
    if (demand.isReady && number === this.placeOfDemand) return demand;
    return own.isReady ? own : undefined;
  }

  /** Does all that the executive can do at this instant. */
  service(): void {
    const { machine } = this;
    const { site, files, batch, demand } = machine;
    for (const { address, word } of files.takeFinished()) machine.storage.write(address, word);
    site.workPrinter();
    if (!machine.isRunning) return;
    site.noteSupplies();
    // One may have been waiting for a later one to finish with the console.
    for (const seat of [...machine.seats, ...machine.seats.slice(0, -1)]) this.serve(seat);
    if (site.terminal.hasKeysAhead) demand.run.state.isServing = true;
    for (const partition of [batch, demand]) {
      if (!partition.isExecuting) files.forgetTransfers(partition);
      partition.run.work();
    }
    site.workPrinter();
    if (!batch.isActive && !demand.isActive && !site.terminal.hasKeysAhead)
      machine.halt({ kind: 'ended' });
    else if (this.isContested && !this.quantum.isPending) this.quantum.start(QUANTUM);
  }

  /** A fetch from the other pair of banks is no fault: it selects that pair. */
  takeTrap(seat: Seat, trap: Trap): void {
    const { processor } = seat;
    const isInOtherPair =
      trap === 'fetch' && cellIn(processor.pages.readable, processor.target) >= 0;
    if (isInOtherPair) processor.state.p = processor.target;
    else if (trap === 'lock') this.partitionOf(seat).activities.rotate(seat);
    else if (!this.passToProgram(seat, trap)) this.failProgram(seat, causeOf(trap, processor));
  }

  /** The batch program if there is one, and otherwise the terminal's. */
  abort(): void {
    const seat = this.machine.seats.find(({ state }) => state.isTaken);
    if (!seat) return;
    this.failProgram(seat, 'the operator has ended the program');
    this.machine.state.isOperating = true;
    this.service();
  }

  /** @@X at the terminal. */
  breakIn(): void {
    const { activities, run } = this.machine.demand;
    const seat = activities.seats[0]!;
    run.input.abandon();
    if (seat.state.isTaken) this.failProgram(seat, 'you have stopped the program');
  }

  endProgram(partition: Partition): void {
    const { files, site } = this.machine;
    const isAsking = partition.activities.seats.some(
      ({ state }) => state.request === REQUEST_NUMBERS.COM$ && state.stage > 0,
    );
    partition.activities.endAll();
    files.forgetTransfers(partition);
    if (isAsking) site.console.listen(false);
  }

  private get placeOfDemand(): number {
    const { seats } = this.machine.batch.activities;
    const idle = seats.findIndex((seat) => !seat.isReady);
    return idle < 0 && this.state.isDemandsTurn ? seats.length - 1 : idle;
  }

  private get isContested(): boolean {
    const { batch, demand, seats } = this.machine;
    const isCrowded = ({ activities }: Partition): boolean =>
      activities.state.waiting.length > 0 && activities.seats.some((seat) => seat.isReady);
    return isCrowded(batch) || isCrowded(demand) || seats.every((seat) => seat.isReady);
  }

  /** An activity that has not had the processor keeps its place. */
  private changeTurns(): void {
    for (const seat of [this.seatOn(0), this.seatOn(1)])
      if (seat) this.partitionOf(seat).activities.rotate(seat);
    this.state.isDemandsTurn = !this.state.isDemandsTurn;
  }

  private partitionOf(seat: Seat): Partition {
    const { batch, demand } = this.machine;
    return demand.activities.seats[0] === seat ? demand : batch;
  }

  /** The packet of IALL$ gets the kind and the place of the fault, and then where to go on. */
  private passToProgram(seat: Seat, trap: Trap): boolean {
    const contingency = seat.processor.register(CONTINGENCY_REGISTER);
    const kind = CONTINGENCIES.indexOf(trap) + 1;
    if (!contingency || kind === 0) return false;
    const { state } = seat.processor;
    const caller = new Caller(seat, this.partitionOf(seat));
    try {
      caller.store(contingency, [wordOf(kind, state.origin), state.p]);
    } catch (error) {
      if (error instanceof ProgramError) return false;
      throw error;
    }
    state.p = (contingency + 2) & HALF_MASK;
    return true;
  }

  /** The registers would swamp a display, so there they are left to @PMD. */
  private failProgram(seat: Seat, cause: string): void {
    const { processor } = seat;
    const partition = this.partitionOf(seat);
    const details = partition.kind === 'batch' ? registerDump(processor) : [];
    partition.run.fail(`${cause}, at ${octal(processor.state.origin)}`, details);
    partition.takeDump(seat);
    this.endProgram(partition);
  }

  private serve(seat: Seat): void {
    const { request } = seat.state;
    if (request === null) return;
    try {
      const serve = REQUESTS.get(request);
      if (!serve) throw new ProgramError(`there is no executive request ${octal(request, 3)}`);
      if (serve(new Caller(seat, this.partitionOf(seat)), this.machine)) seat.state.request = null;
    } catch (error) {
      if (!(error instanceof ProgramError || error instanceof InputError)) throw error;
      this.failProgram(seat, error.message);
    }
  }
}
