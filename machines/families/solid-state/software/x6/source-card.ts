// One card of an X-6 deck, cut into the fields of the coding form.
import {
  type Field,
  SourceLine,
  withoutSequenceNumbers,
} from '../../../../languages/assembly/source.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { type CardCode, interpret } from '../../../../media/cards/codes.ts';

/** The manual's error codes. It has lost the first four letters, so A to D are our guess. */
export type ErrorLetter = 'A' | 'B' | 'C' | 'D' | 'F' | 'G' | 'H' | 'I' | 'J';

const ENTRY_COLUMNS = { 80: [11, 21, 31, 41, 51, 61, 71], 90: [11, 21, 31, 46, 56, 66, 76] };
const END_OF_ENTRIES = '9999999999';

/** Each is as long as its card. */
export function linesOf(cards: readonly Card[], code: CardCode): string[] {
  const texts = withoutSequenceNumbers(cards.map((card) => interpret(card, code).trimEnd()));
  return texts.map((text, index) => text.padEnd(cards[index]!.length));
}

export class SourceCard extends SourceLine {
  /** NaN for what is no card type. */
  get type(): number {
    const text = this.text.slice(0, 2).trim();
    return /^\d+$/.test(text) ? Number(text) : NaN;
  }

  /** Comment cards and blank cards are our own additions. */
  get isComment(): boolean {
    return this.text.startsWith('*') || this.isBlank;
  }

  get operation(): Field {
    return this.field(3, 3);
  }

  get number(): Field {
    return this.field(6, 3);
  }

  get a(): Field {
    return this.field(11, 5);
  }

  get control(): Field {
    return this.field(16, 1);
  }

  get mnemonic(): Field {
    return this.field(17, 3);
  }

  get m(): Field {
    return this.field(21, 5);
  }

  get c(): Field {
    return this.field(26, 5);
  }

  get remarks(): string {
    return this.text.slice(30).trim();
  }

  /** The ten-column entries of a summary card, up to a word of nines or a blank one. */
  get entries(): Field[] {
    const entries = ENTRY_COLUMNS[this.text.length === 90 ? 90 : 80].map((column) =>
      this.field(column, 10),
    );
    const end = entries.findIndex((entry) => entry.text === END_OF_ENTRIES || isBlank(entry));
    return end < 0 ? entries : entries.slice(0, end);
  }

  field(column: number, length: number): Field {
    return { text: this.text.slice(column - 1, column - 1 + length), column };
  }

  /** Errors that X-6 had no letter for are marked E. */
  error({ column }: Pick<Field, 'column'>, message: string, letter?: ErrorLetter): undefined {
    return this.report(
      'error',
      column,
      letter ? `${message} (error ${letter})` : message,
      letter ?? 'E',
    );
  }

  warn({ column }: Pick<Field, 'column'>, message: string): void {
    this.report('warning', column, message);
  }
}

export function isBlank({ text }: Field): boolean {
  return text.trim() === '';
}
