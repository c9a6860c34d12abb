// One source card in the 9000 Series' form, which the C/SP's assembler also uses: its free-form
// fields (UP-4092, section 2.2), and its error flags.
import { type Card, columnsOf } from '../../../media/cards/card.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { EBCDIC_BLANK, EBCDIC_OF_HOLES } from '../../../media/cards/ebcdic.ts';
import { attempt, SourceError } from '../../diagnostics.ts';
import { SourceLine } from '../source.ts';

/** The original assembler's flags, each with the listing column it is printed in. */
export const FLAGS = {
  S: { position: 0, meaning: 'card out of sequence' },
  D: { position: 1, meaning: 'label defined more than once' },
  O: { position: 1, meaning: 'second definition, or a symbol needed before it is defined' },
  E: { position: 2, meaning: 'bad expression or operand' },
  I: { position: 2, meaning: 'bad instruction or directive' },
  T: { position: 2, meaning: 'value cut to fit its field' },
  X: { position: 2, meaning: 'column 72 is not blank' },
  C: { position: 3, meaning: 'no USING covers the address' },
  R: { position: 3, meaning: 'bad use of a relocatable term' },
  U: { position: 3, meaning: 'undefined symbol' },
  H: { position: 4, meaning: 'odd address where a halfword is needed' },
  L: { position: 4, meaning: 'past the end of storage' },
} as const;

export type Flag = keyof typeof FLAGS;

export const STATEMENT_COLUMNS = 71;

/** Abandons a statement that cannot be parsed further. `index` counts from 0. */
export function flagged(flag: Flag, index: number, message: string): SourceError {
  return new SourceError(index + 1, message, flag);
}

export class CardStatement extends SourceLine {
  readonly isComment: boolean;
  readonly label: string;
  readonly operation: string;
  /** Indexes into `text`, from 0. */
  readonly operationIndex: number;
  readonly operandIndex: number;

  /** What the listing shows in its location column. */
  address: number | undefined;
  code: number[] = [];

  constructor(
    /** Its place among all the statements, generated ones included. */
    line: number,
    private readonly card: Card,
    readonly sourceLine = line,
    /** More than one card's, if continuation cards have been joined to it. */
    readonly width = STATEMENT_COLUMNS,
  ) {
    super(line, interpret(card));
    const body = this.text.slice(0, width);
    const [upToOperand = '', label = '', gap = '', operation = ''] =
      /^(\S*)(\s*)(\S*)\s*/.exec(body) ?? [];
    this.isComment = body.startsWith('*') || body.trim() === '';
    this.label = label;
    this.operation = operation;
    this.operationIndex = label.length + gap.length;
    this.operandIndex = upToOperand.length;
  }

  /** The EBCDIC byte punched in a column, whether or not it has a graphic. */
  byteAt(index: number): number {
    return EBCDIC_OF_HOLES.get(columnsOf(this.card)[index]!) ?? EBCDIC_BLANK;
  }

  flag(flag: Flag, index: number, message: string): void {
    this.report(flag === 'S' ? 'warning' : 'error', index + 1, `${message} [${flag}]`, flag);
  }

  /** For what the original accepts in silence but is unlikely to be meant. */
  warn(index: number, message: string): void {
    this.report('warning', index + 1, message);
  }

  unknownOperation(isOperation: (name: string) => boolean): SourceError {
    const { label, operation } = this;
    if (isOperation(label))
      return flagged('I', 0, `${label} in column 1 is a label; indent an operation`);
    const message = operation ? `${operation} is not an operation` : 'the operation is missing';
    return flagged('I', Math.min(this.operationIndex, this.width - 1), message);
  }

  /** Forgets what the first pass found. */
  reset(): void {
    Object.assign(this, { flags: new Set(), diagnostics: [], code: [] });
  }

  override attempt<Result>(work: () => Result): Result | undefined {
    return attempt(
      work,
      (error) => void this.flag(error.flag as Flag, error.column - 1, error.message),
    );
  }
}
