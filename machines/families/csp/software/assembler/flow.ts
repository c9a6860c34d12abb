// Which card comes next: continuation, and the DO, ENDO, GOTO and LABEL directives.
import {
  CardStatement,
  flagged,
  STATEMENT_COLUMNS,
} from '../../../../languages/assembly/9000/statement.ts';
import { MOST_NESTING } from '../../../../basics/limits.ts';
import type { Card } from '../../../../media/cards/card.ts';
import {
  type Continuation,
  joinContinued,
  type Joined,
} from '../../../../languages/assembly/source.ts';

/** A continuation card takes up the statement at its column 16. */
export const CONTINUE_INDEX = 15;
const MOST_CONTINUATIONS = 8;
export const MOST_STATEMENTS = 100_000;

interface Written {
  readonly card: Card;
  readonly joined: Joined;
  readonly statement: CardStatement;
}

const continuation: Continuation = (card, order) => [
  order === 0 ? 0 : CONTINUE_INDEX,
  STATEMENT_COLUMNS,
  card.charCodeAt(STATEMENT_COLUMNS) > 0 &&
    (order === 0 ? !new CardStatement(0, card as Card).isComment : order < MOST_CONTINUATIONS),
];

/** The statements of a source, with their continuation cards joined on. */
export class Source {
  readonly written: Written[];
  /** In the order assembled. One that a loop repeats is here each time, and in both passes. */
  readonly assembled: CardStatement[] = [];

  constructor(cards: readonly Card[]) {
    this.written = joinContinued(cards, continuation).map((joined) => {
      const { number, text } = joined;
      const card = (joined.cards.length > 1 ? text : joined.cards[0]) as Card;
      return { card, joined, statement: new CardStatement(number, card, number, text.length) };
    });
  }
}

interface Loop {
  readonly start: number;
  readonly counter: string;
  readonly times: number;
  done: number;
}

/** One pass's way through the source. */
export class Flow {
  /** What SET and DO have given values to. */
  readonly variables = new Map<string, number>();
  position = 0;
  private taken = 0;
  private readonly loops: Loop[] = [];

  constructor(private readonly source: Source) {}

  get isOverLimit(): boolean {
    return this.taken >= MOST_STATEMENTS;
  }

  next(): CardStatement | undefined {
    const { written, assembled } = this.source;
    const { card, statement } = written[this.position++] ?? {};
    if (!card || !statement || this.isOverLimit) return undefined;
    const { sourceLine, width } = statement;
    const order = this.taken++;
    if (assembled[order]?.sourceLine !== sourceLine) {
      assembled[order] = new CardStatement(order + 1, card, sourceLine, width);
    }
    return assembled[order];
  }

  /** The label counts from 1. */
  begin({ label, operationIndex }: CardStatement, times: number): void {
    if (this.loops.length >= MOST_NESTING) {
      throw flagged('I', operationIndex, `this is over the limit of ${MOST_NESTING} levels of DO`);
    }
    const end = this.matchingEnd();
    if (end < 0) throw flagged('I', operationIndex, 'this DO has no ENDO');
    if (times === 0) return void (this.position = end + 1);
    this.loops.push({ start: this.position, counter: label, times, done: 0 });
    this.variables.set(label, 1);
  }

  end({ operationIndex }: CardStatement): void {
    const loop = this.loops.at(-1);
    if (!loop) throw flagged('I', operationIndex, 'this ENDO has no DO');
    if (++loop.done === loop.times) return void this.loops.pop();
    this.variables.set(loop.counter, loop.done + 1);
    this.position = loop.start;
  }

  /** Going out of a DO ends it. */
  goTo(name: string, index: number): void {
    const target = this.source.written.findIndex(
      ({ statement }) => statement.operation === 'LABEL' && statement.label === name,
    );
    if (target < 0) throw flagged('U', index, `there is no LABEL called ${name}`);
    const isOutside = ({ start }: Loop): boolean =>
      target < start || target > this.matchingEnd(start);
    while (this.loops.length > 0 && isOutside(this.loops.at(-1)!)) this.loops.pop();
    this.position = target;
  }

  private matchingEnd(start = this.position): number {
    const { written } = this.source;
    let depth = 1;
    for (let index = start; index < written.length; index++) {
      const { operation, isComment } = written[index]!.statement;
      if (!isComment) depth += Number(operation === 'DO') - Number(operation === 'ENDO');
      if (depth === 0) return index;
    }
    return -1;
  }
}
