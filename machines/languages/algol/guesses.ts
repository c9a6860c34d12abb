// The Report lets a parameter called by name go unspecified. It is taken to be what its actual
// parameters are or, failing those, what its procedure uses it as. The program is translated again
// until nothing more is learnt.
import type { Formal, Specification } from './tree.ts';

export class Guesses {
  hasChanged = false;
  private readonly known = new Map<Formal, Specification & { from: 'use' | 'actual' }>();

  get(formal: Formal): Specification | undefined {
    const guess = this.known.get(formal);
    return guess && { kind: guess.kind, type: guess.type };
  }

  /** One that is given both integers and reals is real. */
  note(formal: Formal, { kind, type }: Specification, from: 'use' | 'actual'): void {
    const before = this.known.get(formal);
    const isWider =
      before?.kind === kind && kind !== 'array' && before.type === 'integer' && type === 'real';
    if (before && !(from === 'actual' && (before.from === 'use' || isWider))) return;
    this.known.set(formal, { kind, type, from });
    this.hasChanged = true;
  }
}
