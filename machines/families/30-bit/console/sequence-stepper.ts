// Takes the CP-823/U through an instruction one sequence at a time. The instruction's work is done
// all at once: in its C sequence, or in the Bj sequence if it ends by storing an index.
import { below, bits, listOf, whole } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import {
  LONGEST_CHAIN,
  repeatedSequencesOf,
  SEQUENCE,
  type Sequence,
  SEQUENCE_TIME,
  sequencesOf,
} from './sequences.ts';
import type { System } from '../system.ts';

export class SequenceStepper {
  readonly state = stateOf({
    chain: listOf(SEQUENCE, LONGEST_CHAIN),
    /** How many sequences of the chain have been done, and the one that does the work. */
    done: whole(0, LONGEST_CHAIN),
    working: below(LONGEST_CHAIN),
    /** y + Bb, as the instruction began. */
    address: bits(15),
  });

  constructor(private readonly system: System) {}

  /** The one last stepped through. */
  get sequence(): Sequence | undefined {
    return this.state.chain[this.state.done - 1];
  }

  get isWithinInstruction(): boolean {
    return this.state.done < this.state.chain.length;
  }

  /** Once Ab has run, the lower half of U holds the indexed address. */
  get hasIndexed(): boolean {
    return this.state.chain.slice(0, this.state.done).includes('Ab');
  }

  step(): void {
    const { state, system } = this;
    if (!this.isWithinInstruction) this.begin();
    const time = state.done++ === state.working ? this.work() : SEQUENCE_TIME;
    system.scheduler.state.now += time;
    system.followInstruction();
  }

  /** Completes any instruction that is part done. */
  finish(): void {
    while (this.isWithinInstruction) this.step();
    this.forget();
  }

  forget(): void {
    Object.assign(this.state, { chain: [], done: 0 });
  }

  private begin(): void {
    const { processor } = this.system;
    processor.fetch();
    processor.halt('operator');
    const chain = this.chainMaker()(processor.willBranch);
    const last = chain.findLastIndex((sequence) => sequence !== 'D' && sequence !== 'abort');
    const working = chain.at(-1) === 'D' ? chain.indexOf('BC') : last;
    Object.assign(this.state, { chain, done: 0, working, address: processor.operandAddress });
  }

  /** Gives the time of this sequence, which a shift or a long operation stretches. */
  private work(): number {
    const { state } = this;
    const { processor } = this.system;
    const chainFor = this.chainMaker();
    const time = processor.executeFetched();
    state.chain = chainFor(processor.state.hasBranched);
    return time - (state.chain.length - 1) * SEQUENCE_TIME;
  }

  private chainMaker(): (hasBranched: boolean) => Sequence[] {
    const { instruction, repeatsLeft, repeatMode, isRepeatBegun } = this.system.processor.state;
    return (hasBranched) =>
      repeatsLeft > 0
        ? repeatedSequencesOf(instruction, hasBranched, repeatMode, !isRepeatBegun)
        : sequencesOf(instruction, hasBranched);
  }
}
