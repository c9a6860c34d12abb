// The statements that are being made, and the storage that they need besides the program's own.
import {
  addressOf,
  addressOfCopy,
  block,
  branch,
  call,
  compare,
  integer,
  jump,
  label,
  load,
  not,
  perform,
  place,
  store,
  subtract,
} from '../intermediate/build.ts';
import type { Address, Block, Constant, Expression, Statement } from '../intermediate/form.ts';

/** A number stands for that integer. */
type Argument = Expression | number;

export class Code {
  line = 1;
  private statements: Statement[] = [];
  private readonly shared = new Map<unknown, Block>();

  emit(...statements: Statement[]): void {
    this.statements.push(...statements);
  }

  /** What follows belongs to that line. */
  mark(line: number): void {
    this.line = line;
    this.emit({ kind: 'line', line });
  }

  /** Gives what `work` emits, in place of adding it. */
  collect(work: () => void): Statement[] {
    const [outer, inner] = [this.statements, (this.statements = [])];
    try {
      work();
    } finally {
      this.statements = outer;
    }
    return inner;
  }

  perform(routine: string, ...addresses: Argument[]): void {
    this.emit(perform(routine, addresses.map(this.argument)));
  }

  call(routine: string, ...addresses: Argument[]): Expression {
    return call('integer', routine, addresses.map(this.argument));
  }

  /** An address to pass an integer by, to a routine that does not change it. */
  pass(value: Expression): Expression {
    return value.kind === 'integer' ? this.argument(value.value) : addressOfCopy(value, this.line);
  }

  when(condition: Expression, ifTrue: () => void, ifFalse?: () => void): void {
    const [otherwise, done] = [label(), label()];
    this.emit(branch(not(condition), otherwise));
    ifTrue();
    if (ifFalse) this.emit(jump(done));
    this.emit(place(otherwise));
    ifFalse?.();
    this.emit(place(done));
  }

  /** Works a value out now, for use later. */
  held(value: Expression): Expression {
    if (value.kind === 'integer') return value;
    const word = this.room();
    this.emit(store(word, value));
    return load('integer', word);
  }

  /** Unlike the form's own loop, it holds nothing in registers, so the body may PERFORM. */
  repeat(times: Expression, body: (left: Expression) => void): void {
    const [word, again, done, { line }] = [this.room(), label(), label(), this];
    const left = load('integer', word);
    this.emit(store(word, times), place(again), branch(compare('<=', left, integer(0)), done));
    this.emit(store(word, subtract(left, 1)));
    body(left);
    this.mark(line);
    this.emit(jump(again), place(done));
  }

  room(words = 1): Block {
    return block('', words, this.line);
  }

  /** A block with these first values. */
  table(words: readonly (Constant | Address | number)[]): Block {
    const initial = words.map((word, offset) => {
      return { offset, count: 1, value: typeof word === 'number' ? integer(word) : word };
    });
    return block('', words.length, this.line, initial);
  }

  /** The same block for the same key. */
  share(key: unknown, make: () => Block): Block {
    if (!this.shared.has(key)) this.shared.set(key, make());
    return this.shared.get(key)!;
  }

  private readonly argument = (given: Argument): Expression =>
    typeof given === 'number' ? addressOf(this.share(given, () => this.table([given]))) : given;
}
