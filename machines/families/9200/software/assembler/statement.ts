import { CardStatement } from '../../../../languages/assembly/9000/statement.ts';
import type { Relocation } from './object-deck.ts';

/** A statement whose code a linker may have to adjust. */
export class Statement extends CardStatement {
  relocations: Relocation[] = [];

  override reset(): void {
    super.reset();
    this.relocations = [];
  }
}
