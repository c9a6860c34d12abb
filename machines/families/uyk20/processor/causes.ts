// The causes of class I and II interrupts, with their codes (the card's table 2).
import { bits, oneOf, record, text, type ValueOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';

export const CAUSE = record({
  level: oneOf(1, 2, 3),
  /** Added to the address in the class's reload cell. */
  index: bits(7),
  name: text(80),
  /** Status register 1 cannot lock it out. */
  isForced: oneOf(true).optional(),
  /** The instruction being executed causes it. */
  isOwn: oneOf(true).optional(),
  /** It stays requested while locked out, where others are dropped. */
  waits: oneOf(true).optional(),
});
export type Cause = ValueOf<typeof CAUSE>;

/** In order of priority. A fault that abandons an instruction or a chain is thrown as itself. */
export const CAUSES = {
  powerFault: { level: 1, index: 0o00, name: 'power fault', isForced: true },
  resume: { level: 1, index: 0o02, name: 'reference to a page that is not fitted', isOwn: true },
  ioResume: { level: 1, index: 0o10, name: 'channel reference to a missing page', waits: true },
  busTimeOut: { level: 1, index: 0o14, name: 'command to a missing channel', waits: true },
  instruction: { level: 2, index: 0o00, name: 'instruction fault', isForced: true, isOwn: true },
  ioInstruction: { level: 2, index: 0o02, name: 'I/O instruction fault', isForced: true },
  floating: { level: 2, index: 0o04, name: 'floating-point overflow or underflow', isOwn: true },
  executive: { level: 2, index: 0o06, name: 'executive return', isOwn: true },
  clock: { level: 2, index: 0o10, name: 'real-time clock overflow', waits: true },
  monitor: { level: 2, index: 0o12, name: 'monitor clock interrupt', waits: true },
  lockout: { level: 2, index: 0o30, name: 'store into a locked page', isOwn: true },
  ioLockout: { level: 2, index: 0o34, name: 'channel store into a locked page', waits: true },
} as const satisfies Record<string, Cause>;

const CAUSES_IN_ORDER: readonly Cause[] = Object.values(CAUSES);

export function isCause(thrown: unknown): thrown is Cause {
  return CAUSES_IN_ORDER.includes(thrown as Cause);
}

/** The causes that are requesting an interrupt. */
export class Requests {
  readonly state = stateOf({ causes: bits(CAUSES_IN_ORDER.length) });

  raise(cause: Cause): void {
    this.state.causes |= 1 << CAUSES_IN_ORDER.indexOf(cause);
  }

  get first(): Cause | undefined {
    return CAUSES_IN_ORDER.find((_, position) => this.state.causes & (1 << position));
  }

  /** Gives the most urgent that is allowed, and forgets those that cannot wait. */
  take(isEnabled: (level: Cause['level']) => boolean): Cause | undefined {
    for (const [position, cause] of CAUSES_IN_ORDER.entries()) {
      if (!(this.state.causes & (1 << position))) continue;
      const isAllowed = cause.isForced || isEnabled(cause.level);
      if (isAllowed || !cause.waits) this.state.causes &= ~(1 << position);
      if (isAllowed) return cause;
    }
    return undefined;
  }
}
