// The fault lamps (PX 18, "Operating the Computer", 3d), and what each means in plain words.
import { MESSAGE, oneOf, record, text, type ValueOf } from '../../../basics/shape.ts';

export const FAULT = record({
  /** After an A fault the program can go on. A B fault needs MASTER CLEAR. */
  lamp: oneOf('divide', 'overflow', 'print', 'scc', 'mct', 'io', 'mt'),
  cause: MESSAGE,
  /** A lamp on the left panel or on a unit that says more. */
  detail: text(32).optional(),
});
export type Fault = ValueOf<typeof FAULT>;

export type Complain = (fault: Fault) => void;

export function isClassB({ lamp }: Fault): boolean {
  return lamp === 'mct' || lamp === 'io' || lamp === 'mt';
}

/** Storage class control refuses an address, which ends the instruction where it stands. */
export class AddressRefused extends Error {}
