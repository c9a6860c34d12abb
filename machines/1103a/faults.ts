// The fault lamps (PX 18, "Operating the Computer", 3d), and what each means in plain words.

/** After an A fault the program can go on. A B fault needs MASTER CLEAR. */
export type FaultLamp = 'divide' | 'overflow' | 'print' | 'scc' | 'mct' | 'io' | 'mt';

export interface Fault {
  readonly lamp: FaultLamp;
  readonly cause: string;
  /** A lamp on the left panel or on a unit that says more. */
  readonly detail?: string;
}

export type Complain = (fault: Fault) => void;

export function isClassB({ lamp }: Fault): boolean {
  return lamp === 'mct' || lamp === 'io' || lamp === 'mt';
}

/** Storage class control refuses an address, which ends the instruction where it stands. */
export class AddressRefused extends Error {}
