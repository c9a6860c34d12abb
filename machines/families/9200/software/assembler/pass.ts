// One pass over the source. The first only fills the symbol table; the second, doing exactly the
// same with every symbol known, gives the code and the flags.
import { PAGE } from '../../../../languages/assembly/9000/bases.ts';
import { hex } from '../../../../basics/words.ts';
import { flagged, STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { ADDRESS_MASK } from '../../processor/storage.ts';
import { CodeBuilder } from './code-builder.ts';
import { readConstant, readReservation } from './data.ts';
import { type Element, OWN_ESID, type Piece, type Reference } from './object-deck.ts';
import { OperandReader } from './operand-reader.ts';
import { type Operation, OPERATIONS } from './operations.ts';
import type { Statement } from './statement.ts';
import { absolute, symbolName, type SymbolTable, type Value } from './symbols.ts';
import { FIRST_REGISTER, UsingTable } from './using-table.ts';

/** Without a CTL card the assembler assumes a 16K machine. */
const USUAL_TOP_ADDRESS = 16383;
const HIGHEST_ORIGIN = 32764;
const MOST_ESIDS = 255;
const SEQUENCE_COLUMNS = [75, 80] as const;
/** What stands in for a statement that cannot be understood. */
const PLACEHOLDER: Operation = { size: 4, build: (code) => code.bytes(0, 0, 0, 0) };

export class Pass {
  private name = '';
  private isNameZero = false;
  private origin = 0;
  private location = 0;
  private highest = 0;
  private isAbsoluteElement = false;
  private isRelocatable = true;
  private topAddress = USUAL_TOP_ADDRESS;
  private hasBegun = false;
  private lastSequence = '';
  private start: Value | undefined;
  private readonly pieces: Piece[] = [];
  private readonly entries = new Map<string, Reference>();
  /** Names, as each is first defined or made an entry. */
  private readonly mentioned = new Set<string>();
  private readonly externals: string[] = [];
  private readonly usings = new UsingTable();

  private readonly directives = new Map<string, (reader: OperandReader) => void>([
    ['CTL', (reader) => this.control(reader)],
    ['START', (reader) => this.begin(reader)],
    ['END', (reader) => this.end(reader)],
    ['EQU', (reader) => this.equate(reader)],
    ['ORG', (reader) => this.setLocation(reader)],
    ['USING', (reader) => this.using(reader)],
    ['DROP', (reader) => this.drop(reader)],
    ['ENTRY', (reader) => this.entry(reader)],
    ['EXTRN', (reader) => this.external(reader)],
    ['DS', (reader) => this.reserve(reader)],
    ['DC', (reader) => this.constant(reader)],
  ]);

  constructor(private readonly symbols: SymbolTable) {}

  take(statement: Statement): void {
    statement.reset();
    if (statement.isComment) return;
    this.checkCard(statement);
    const reader = new OperandReader(statement, this.symbols);
    reader.here = this.here(1);
    statement.attempt(() => {
      const directive = this.directives.get(statement.operation);
      if (directive) directive(reader);
      else this.instruction(reader);
      reader.expectEnd();
    });
    if (this.isRelocatable) this.highest = Math.max(this.highest, this.location);
    this.hasBegun ||= statement.operation !== 'CTL';
  }

  element(): Element {
    const { name, origin, location, isAbsoluteElement, start, entries, externals } = this;
    return {
      name,
      isNameZero: this.isNameZero,
      origin,
      end: location,
      highest: this.highest,
      isAbsolute: isAbsoluteElement,
      start: start && { value: start.value, isRelocatable: start.relocation === 1 },
      // The original punches them in the order of its symbol table.
      entries: [...this.mentioned].flatMap((each) => entries.get(each) ?? []),
      externals,
      pieces: this.pieces,
    };
  }

  private here(length: number): Value {
    return { ...absolute(this.location, length), relocation: Number(this.isRelocatable) };
  }

  private checkCard(statement: Statement): void {
    if (statement.text[STATEMENT_COLUMNS] !== ' ') {
      statement.flag('X', STATEMENT_COLUMNS, 'a statement and its remarks must end by column 71');
    }
    const sequence = statement.text.slice(...SEQUENCE_COLUMNS).trim();
    if (!/^\d+$/.test(sequence)) return;
    if (Number(sequence) < Number(this.lastSequence)) {
      statement.flag(
        'S',
        SEQUENCE_COLUMNS[0],
        `card ${sequence} follows card ${this.lastSequence}`,
      );
    }
    this.lastSequence = sequence;
  }

  private defineLabel(statement: Statement, value: Value): void {
    if (!statement.label) return;
    this.mentioned.add(symbolName(statement.label));
    this.symbols.define(statement.label, 0, value, statement);
  }

  private addPiece(code: Piece['code'], relocations: Piece['relocations'] = []): void {
    const { location: address, isRelocatable } = this;
    this.pieces.push({ address, isRelocatable, code, relocations });
  }

  /** Gives the statement its place in storage, and its label that address. */
  private allot(reader: OperandReader, size: number, length: number, isAligned: boolean): void {
    const { statement } = reader;
    if (isAligned && this.location % 2 === 1) {
      this.addPiece([0]);
      this.location++;
    }
    // The code is filled in later; for DS it stays empty.
    this.addPiece(statement.code, statement.relocations);
    statement.address = this.location;
    reader.here = this.here(length);
    this.defineLabel(statement, reader.here);
    const wasInside = this.location <= this.topAddress + 1;
    this.location += size;
    if (wasInside && size > 0 && this.location > this.topAddress + 1) {
      const remedy =
        this.topAddress < ADDRESS_MASK ? '; a first card of CTL ,,32767 allows 32K' : '';
      const message = `the program runs past address ${hex(this.topAddress, 4)}${remedy}`;
      statement.flag('L', statement.operationIndex, message);
    }
  }

  /** The size is fixed before the operands are read, so a mistake in them moves nothing. */
  private generate(reader: OperandReader, operation: Operation, isAligned = true): void {
    const { code } = reader.statement;
    this.allot(reader, operation.size, Math.max(1, operation.size), isAligned);
    try {
      operation.build(new CodeBuilder(reader, this.usings));
    } finally {
      while (code.length < operation.size) code.push(0);
    }
  }

  private orPlaceholder<Result>(reader: OperandReader, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      this.generate(reader, PLACEHOLDER);
      throw error;
    }
  }

  private instruction(reader: OperandReader): void {
    const { statement } = reader;
    const operation = OPERATIONS.get(statement.operation);
    this.generate(reader, operation ?? PLACEHOLDER);
    if (!operation)
      throw statement.unknownOperation((name) => OPERATIONS.has(name) || this.directives.has(name));
  }

  private constant(reader: OperandReader): void {
    const constant = this.orPlaceholder(reader, () => readConstant(reader));
    this.generate(reader, constant, constant.isAligned);
  }

  private reserve(reader: OperandReader): void {
    const { count, length, isAligned } = this.orPlaceholder(reader, () => readReservation(reader));
    this.allot(reader, count * length, length, isAligned);
  }

  private checkFirst({ statement }: OperandReader): void {
    if (!this.hasBegun) return;
    const message = `${statement.operation} must come before every other statement`;
    throw flagged('I', statement.operationIndex, message);
  }

  /** CTL ABS,p,q: the form of the output, then the top addresses of this machine and the target. */
  private control(reader: OperandReader): void {
    this.checkFirst(reader);
    this.isAbsoluteElement = reader.accept('ABS');
    this.isRelocatable = !this.isAbsoluteElement;
    for (let field = 0; field < 2 && reader.accept(','); field++) {
      if (/\d/.test(reader.next)) this.topAddress = reader.number('an address', 0, ADDRESS_MASK);
    }
  }

  private begin(reader: OperandReader): void {
    const { statement, index } = reader;
    this.checkFirst(reader);
    reader.isNeededNow = true;
    const { value } = reader.isAtEnd ? absolute(0) : reader.expression();
    if (value > HIGHEST_ORIGIN) throw flagged('E', index, 'START takes 0 to 32764');
    this.location = Math.ceil(value / 4) * 4;
    this.origin = this.location;
    this.name = symbolName(statement.label);
    this.isNameZero = this.name === '';
    this.defineLabel(statement, this.here(1));
  }

  private end(reader: OperandReader): void {
    this.defineLabel(reader.statement, this.here(1));
    if (!reader.isAtEnd) this.start = this.readAddress(reader);
  }

  /** An address in this element, from symbols that are already defined. */
  private readAddress(reader: OperandReader): Value {
    const { index } = reader;
    reader.isNeededNow =
      reader.statement.operation !== 'END' && reader.statement.operation !== 'USING';
    const address = reader.expression();
    if (address.externals.length > 0 || address.relocation < 0 || address.relocation > 1) {
      throw flagged('R', index, 'this must be absolute or an address in this program');
    }
    if (address.value > ADDRESS_MASK) throw flagged('E', index, 'this must be 0 to 32767');
    return address;
  }

  private equate(reader: OperandReader): void {
    const { statement } = reader;
    if (!statement.label) throw flagged('I', 0, 'EQU needs a label');
    const value = this.readAddress(reader);
    const length = reader.accept(',') ? reader.number('a length', 1, 256) : value.length;
    statement.address = value.value;
    this.defineLabel(statement, { ...value, length });
  }

  private setLocation(reader: OperandReader): void {
    const { statement, index } = reader;
    const { value, relocation } = this.readAddress(reader);
    if (statement.flags.has('U') || statement.flags.has('O')) return;
    if (relocation === 1 && value < this.origin) {
      throw flagged('O', index, 'ORG cannot go below the start of the program');
    }
    this.location = value;
    this.isRelocatable = relocation === 1;
    this.addPiece([]);
    statement.address = value;
    this.defineLabel(statement, this.here(1));
  }

  private using(reader: OperandReader): void {
    const { statement, index } = reader;
    this.defineLabel(statement, this.here(1));
    const base = this.readAddress(reader);
    const isAsterisk = statement.text.slice(index, reader.index) === '*';
    reader.expect(',');
    const register = reader.number('the register', 0, 15);
    if (register < FIRST_REGISTER && !isAsterisk) {
      throw flagged('E', index, `direct addressing is declared as USING *,${register}`);
    }
    this.usings.use(register, register < FIRST_REGISTER ? absolute(register * PAGE) : base);
  }

  private drop(reader: OperandReader): void {
    this.defineLabel(reader.statement, this.here(1));
    this.usings.drop(reader.number('the register', 0, 15));
  }

  private entry(reader: OperandReader): void {
    const { index, statement } = reader;
    const spelling = reader.symbol();
    const { value, relocation, externals } = this.symbols.use(spelling, index, statement, false);
    if (externals.length > 0) throw flagged('R', index, `${spelling} is external`);
    const name = symbolName(spelling);
    this.mentioned.add(name);
    this.entries.set(name, { name, value, isRelocatable: relocation === 1 });
  }

  private external(reader: OperandReader): void {
    const { index, statement } = reader;
    const spelling = reader.symbol();
    const esid = OWN_ESID + this.externals.length + 1;
    if (esid > MOST_ESIDS) throw flagged('E', index, 'there are too many EXTRN symbols');
    this.externals.push(symbolName(spelling));
    const value: Value = { ...absolute(0), externals: [{ esid, sign: 1 }] };
    this.symbols.define(spelling, index, value, statement);
  }
}
