// The statements made so far for one program unit, and its temporaries and constants.
import {
  addressOf,
  addressOfCopy,
  block,
  branch,
  integer,
  isConstant,
  label,
  load,
  not,
  perform,
  place,
  scalar,
  sequence,
  store,
} from '../intermediate/build.ts';
import type { Block, Expression, Statement } from '../intermediate/form.ts';

/** Cheap, and without effect, to evaluate again. */
function isSimple(expression: Expression, loads = 2): boolean {
  if (expression.kind === 'load') return loads > 0 && isSimple(expression.address, loads - 1);
  return expression.kind === 'address' || isConstant(expression);
}

export class Code {
  readonly body: Statement[] = [];
  /** Where statements go now: the body, or a loop in it. */
  current = this.body;
  line = 1;
  readonly #temporaries = new Map<string, { readonly blocks: Block[]; used: number }>();
  readonly #shared = new Map<string, Expression>();

  emit(...statements: Statement[]): void {
    this.current.push(...statements);
  }

  /** Temporaries last for one statement of the source. */
  beginStatement(line: number): void {
    this.line = line;
    for (const pool of this.#temporaries.values()) pool.used = 0;
    this.emit({ kind: 'line', line });
  }

  call(routine: string, ...addresses: Expression[]): void {
    this.emit(perform(routine, addresses));
  }

  /** Gives what `work` emits, instead of emitting it. */
  collect(work: () => void): Statement[] {
    const outer = this.current;
    const statements: Statement[] = (this.current = []);
    try {
      work();
    } finally {
      this.current = outer;
    }
    return statements;
  }

  /** An expression that carries its own preparations, so that it may be left unevaluated. */
  deferred(work: () => Expression): Expression {
    let value!: Expression;
    const before = this.collect(() => (value = work()));
    return sequence(before, value);
  }

  when(condition: Expression, work: () => void): void {
    const past = label();
    this.emit(branch(not(condition), past));
    work();
    this.emit(place(past));
  }

  #temporary(kind: string, make: () => Block): Block {
    const pool = this.#temporaries.get(kind) ?? { blocks: [], used: 0 };
    this.#temporaries.set(kind, pool);
    return (pool.blocks[pool.used++] ??= make());
  }

  /** Words for text in the making. Sizes are rounded up so that few are needed. */
  buffer(words: number): Expression {
    const size = words > 64 ? words : 2 ** Math.ceil(Math.log2(Math.max(1, words)));
    return addressOf(this.#temporary(`${size}`, () => block('', size, this.line)));
  }

  /** The address of a temporary that is given the value. */
  copy(value: Expression): Expression {
    const temporary = this.#temporary(value.type, () => scalar('', value.type, this.line));
    this.emit(store(temporary, value));
    return addressOf(temporary);
  }

  /** The same value, in a form that may be used more than once. */
  hold(value: Expression): Expression {
    return isSimple(value) ? value : load(value.type, this.copy(value));
  }

  /** The value as it is now, for the statements that follow. */
  keep(value: Expression): Expression {
    if (isConstant(value)) return value;
    const kept = scalar('', value.type, this.line);
    this.emit(store(kept, value));
    return load(value.type, kept);
  }

  shared(key: string, make: () => Expression): Expression {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key)!;
  }

  /** An address to pass a value by, to a routine that will not store into it. */
  lend(value: Expression | number): Expression {
    if (typeof value === 'number') return this.lend(integer(value));
    if (value.kind === 'load') return value.address;
    if (value.kind === 'integer')
      return this.shared(`=${value.value}`, () => addressOfCopy(value, this.line));
    return isConstant(value) ? addressOfCopy(value, this.line) : this.copy(value);
  }
}
