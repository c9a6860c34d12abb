// One pass over the source. The first only places the symbols and literals; the second, doing the
// same with all of them known, gives the code and the flags.
import type { CardStatement } from '../../../../languages/assembly/9000/statement.ts';
import type { Symbols } from '../../../../languages/assembly/9000/symbols.ts';
import type { OperationHelp } from '../../../../core/language.ts';
import { readConstant, SIZES } from './constants.ts';
import { type Addressing, OPERATIONS } from './encoding.ts';
import { ExpressionReader, type Scope, type Value } from './expressions.ts';
import { Flow, type Source } from './flow.ts';
import { Layout } from './layout.ts';

export interface Directive extends Pick<OperationHelp, 'operands' | 'summary'> {
  obey(pass: Pass, reader: ExpressionReader): void;
}

export class Pass implements Scope, Addressing {
  readonly flow: Flow;
  readonly layout: Layout;
  readonly bases = new Map<number, Value>();
  here: Value;
  entry: number | undefined;
  firstInstruction: number | undefined;
  hasEnded = false;

  constructor(
    private readonly directives: ReadonlyMap<string, Directive>,
    source: Source,
    private readonly symbols: Symbols<Value>,
    literals: Map<string, number>,
  ) {
    this.flow = new Flow(source);
    this.layout = new Layout(literals);
    this.here = this.layout.here;
  }

  /** Gives the statements in the order that they were assembled. */
  run(): CardStatement[] {
    const statements: CardStatement[] = [];
    for (let next = this.flow.next(); next; next = this.hasEnded ? undefined : this.flow.next()) {
      statements.push(next);
      this.take(next);
    }
    return statements;
  }

  lookUp(name: string, index: number, { statement, isNeededNow }: ExpressionReader): Value {
    const value = this.flow.variables.get(name);
    return value === undefined
      ? this.symbols.use(name, index, statement, isNeededNow)
      : { value, section: '' };
  }

  literal(reader: ExpressionReader): Value {
    const { index, statement } = reader;
    const constant = readConstant(reader);
    const spelling = statement.text.slice(index, reader.index);
    const names = spelling.match(/[A-Z][A-Z0-9?]*/g) ?? [];
    const isOwn = spelling.includes('*') || names.some((name) => this.flow.variables.has(name));
    const key = isOwn ? `${statement.line} ${spelling}` : spelling;
    return { value: this.layout.addressOfLiteral(key, constant), section: '' };
  }

  label({ statement }: ExpressionReader, value = this.layout.here): void {
    statement.address = value.value;
    if (statement.label) this.symbols.define(statement.label, 0, value, statement);
  }

  define(reader: ExpressionReader, isReservation: boolean): void {
    const { layout } = this;
    const { statement, index: start } = reader;
    do {
      const isFirst = reader.index === start;
      // The value may use "*" or the label, so the type is looked at before the value is read.
      const [, type = 'C', length] =
        /^(?:\d+|\(.*?\))?(CA|[A-Z])(L\d)?/.exec(statement.text.slice(reader.index)) ?? [];
      layout.align(length ? 1 : (SIZES[type] ?? 1));
      this.here = layout.here;
      if (isFirst) this.label(reader);
      const { size, bytes } = readConstant(reader, isReservation);
      statement.code = statement.code.concat(bytes);
      layout.place(statement, size, bytes);
    } while (reader.accept(','));
  }

  private take(statement: CardStatement): void {
    statement.reset();
    if (statement.isComment) return;
    const reader = new ExpressionReader(statement, this);
    const found = this.directives.get(statement.operation);
    this.here = this.layout.here;
    statement.attempt(() => {
      if (found) found.obey(this, reader);
      else this.instruction(reader);
      if (found?.operands !== '') reader.expectEnd();
    });
  }

  /** Its size is fixed before the operands are read, so a mistake in them moves nothing. */
  private instruction(reader: ExpressionReader): void {
    const { statement } = reader;
    const operation = OPERATIONS.get(statement.operation);
    const { size = 4, alignment = 2 } = operation ?? {};
    this.layout.align(alignment);
    this.here = this.layout.here;
    this.label(reader);
    if (alignment === 2 && this.layout.section === '') this.firstInstruction ??= this.here.value;
    try {
      if (operation) return void (statement.code = operation.encode(reader, this));
      throw statement.unknownOperation((name) => OPERATIONS.has(name) || this.directives.has(name));
    } finally {
      this.layout.place(statement, size, statement.code);
    }
  }
}
