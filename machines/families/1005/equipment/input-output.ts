// Carries one order at a time through the units. It begins only when every part of it can, so a
// print is not repeated when the read that goes with it has to wait for a card.
import { oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { ORDER, type Order, type Trouble, type UnitControl } from './order.ts';

export interface OrderListener {
  /** A unit cannot take the order, which stays in hand until `resume`. */
  blocked(): void;
  finished(order: Order): void;
}

export class InputOutput {
  readonly state = stateOf({ order: ORDER.orNull(), phase: oneOf('waiting', 'blocked', 'begun') });

  /** Those that take data from storage come before those that put data there. */
  constructor(
    private readonly controls: readonly UnitControl[],
    private readonly listener: OrderListener,
  ) {}

  get blockedOrder(): Order | null {
    return this.state.phase === 'blocked' ? this.state.order : null;
  }

  troublesWith(order: Order): Trouble[] {
    return this.controls.flatMap((control) => control.troubleWith(order) ?? []);
  }

  issue(order: Order): void {
    Object.assign(this.state, { order, phase: 'waiting' });
    this.advance();
  }

  resume(): void {
    if (this.blockedOrder) this.issue(this.blockedOrder);
  }

  abandon(): void {
    Object.assign(this.state, { order: null, phase: 'waiting' });
  }

  advance(): void {
    const { state, controls, listener } = this;
    const { order } = state;
    if (!order || state.phase === 'blocked') return;
    if (state.phase === 'waiting') {
      if (controls.some((control) => control.delays(order))) return;
      state.phase = this.troublesWith(order).length > 0 ? 'blocked' : 'begun';
      if (state.phase === 'blocked') return listener.blocked();
      for (const control of controls) control.begin(order);
    }
    if (controls.some((control) => control.holds(order))) return;
    this.abandon();
    listener.finished(order);
  }
}
