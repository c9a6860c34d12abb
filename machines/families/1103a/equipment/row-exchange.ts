// The transfers of one row of a card or of a print image, and the time allowed for them.
import { MILLISECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG, listOf, oneOf, record, type ValueOf, whole } from '../../../basics/shape.ts';
import { insist, stateOf } from '../../../core/state.ts';
import type { Cables } from './buffer-register.ts';

const WRITE_DEADLINE = 1.5 * MILLISECOND;
const READ_DEADLINE = 10 * MILLISECOND;
/** Three fields of a card to punch, and three to read. */
const MOST_TRANSFERS = 6;

/** With a value, it is offered to the computer. Without one, a word is taken from it. */
const TRANSFER = record({ register: oneOf('ioa', 'iob'), value: bits(36).optional() });
export type Transfer = ValueOf<typeof TRANSFER>;

export class RowExchange {
  readonly state = stateOf(
    {
      plan: listOf(TRANSFER, MOST_TRANSFERS),
      done: whole(0, MOST_TRANSFERS),
      isOffered: FLAG,
      taken: listOf(bits(36), MOST_TRANSFERS),
    },
    ({ done, plan }) => insist(done <= plan.length, 'it has done more than it planned'),
  );
  private readonly deadline: Timer;

  constructor(
    private readonly cables: Cables,
    name: string,
    onLate: () => void,
  ) {
    this.deadline = cables.scheduler.timer(`${name} deadline`, onLate);
  }

  get isComplete(): boolean {
    return this.state.done === this.state.plan.length;
  }

  /** The first transfer is due by a deadline, and the rest by the next row. */
  begin(plan: readonly Transfer[]): void {
    Object.assign(this.state, { plan, done: 0, isOffered: false, taken: [] });
    if (!plan[0]) return this.deadline.cancel();
    this.deadline.start(plan[0].value === undefined ? WRITE_DEADLINE : READ_DEADLINE);
  }

  service(): void {
    while (!this.isComplete && this.transfer(this.state.plan[this.state.done]!)) {
      this.state.done++;
      this.state.isOffered = false;
      this.deadline.cancel();
    }
  }

  private transfer({ register: name, value }: Transfer): boolean {
    const { state } = this;
    const register = this.cables[name];
    if (value === undefined) {
      if (register.state.holds !== 'output') return false;
      state.taken = [...state.taken, register.take()];
      return true;
    }
    if (state.isOffered) return register.state.holds !== 'input';
    state.isOffered = true;
    register.receive(value);
    return false;
  }
}
