// The parser's place among the symbols.
import { fail, type Faults } from '../faults.ts';
import { END_OF_SOURCE, IDENTIFIER, NUMBER, STRING, type Token } from './lexer.ts';
import type { Name } from './tree.ts';

const DEEPEST = 150;

export class Cursor {
  index = 0;
  /** Counted afresh in each statement, since a chain of them is as deep as it is long. */
  operators = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly faults: Faults,
  ) {}

  get next(): Token {
    return this.ahead(0);
  }

  ahead(count: number): Token {
    return this.tokens[this.index + count] ?? this.tokens.at(-1)!;
  }

  isAt(...kinds: string[]): boolean {
    return kinds.includes(this.next.kind);
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== END_OF_SOURCE) this.index++;
    return token;
  }

  accept(...kinds: string[]): Token | undefined {
    return this.isAt(...kinds) ? this.take() : undefined;
  }

  expect(kind: string, wanted = `"${kind}"`): Token {
    return this.accept(kind) ?? this.refuse(wanted);
  }

  refuse(wanted: string): never {
    const { kind, text, at } = this.next;
    const found =
      kind === END_OF_SOURCE || kind === STRING
        ? kind
        : `"${text.replace(/\s+/g, ' ').slice(0, 40)}"`;
    const isKeyword = wanted === IDENTIFIER && /^[a-z]+$/i.test(text) && kind !== STRING;
    fail(at, `expected ${wanted}, but found ${found}${isKeyword ? ', which is a keyword' : ''}`);
  }

  name(): Name {
    return nameOf(this.expect(IDENTIFIER, IDENTIFIER));
  }

  /** One or more, between commas. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  nested<Result>(work: () => Result): Result {
    if (this.depth >= DEEPEST) {
      this.faults.error(this.next.at, `this is nested over ${DEEPEST} deep`);
      this.faults.giveUp();
      fail(this.next.at, '');
    }
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** Does the work, or reports its mistake and passes over the rest of that statement. */
  recovering(work: () => void): void {
    if (this.faults.guard(work)) return;
    for (let open = 0; !this.isAt(END_OF_SOURCE); this.take()) {
      if (open === 0 && this.isAt(';', 'end') && !this.faults.isHopeless) return;
      if (this.isAt('begin', 'end')) open += this.isAt('begin') ? 1 : -1;
    }
  }
}

export function nameOf({ kind, text, at }: Pick<Token, 'kind' | 'text' | 'at'>): Name {
  const name = text.replace(/\s/g, '');
  return {
    name: kind === NUMBER ? name.replace(/^0+(?=.)/, '') : name,
    written: text.slice(0, 60),
    at,
  };
}
