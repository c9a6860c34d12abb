// Goes through the statements, giving each its address, and then makes their words.
import { SourceError } from '../../../../languages/diagnostics.ts';
import type { Design } from '../../processor/designs.ts';
import { TEST_AND_SET } from '../../processor/repertoire.ts';
import { HALF } from '../../processor/word.ts';
import { CHANNEL, instructionWord, isInstruction } from './instructions.ts';
import { mended, operandOf, type Scope } from './operands.ts';
import { type Entry, expand } from './poly-operations.ts';
import { Program } from './program.ts';
import { statementsOf } from './source.ts';
import {
  bodyOf,
  fieldsOf,
  fold,
  required,
  type Statement,
  textAfter,
  type Token,
  tokenOf,
  warnOfExtra,
} from './statement.ts';
import { checkName } from './symbols.ts';
import { Typing } from './typing.ts';
import * as constants from './constants.ts';

const keys = (names: string): ReadonlySet<string> => new Set(fold(names).split(' '));
const HEADERS = keys('PROGRAM SYSTEM SYS-PROC SYS-DD');
const WITHOUT_EFFECT = keys('A-CONTROL C-CONTROL OUTPUTS LOC-DD END-LOC-DD END-DATA FORM');
const WITH_ONE_OPERAND = keys('ORG RESERVE ENDIT');
const UNSUPPORTED = keys('REL-ALLOC INDR-ALLOC MACRO');

export class Pass extends Program {
  /** Where the program is entered. */
  start: number | undefined;
  /** Some word has no address but the one that the assembler began with. */
  usesDefaultOrigin = false;
  private hasOrigin = false;
  private isAllocating = false;
  private readonly allocated = new Map<string, number>();
  private readonly procedures = new Set<string>();
  private readonly typing = new Typing();
  private readonly lateChecks: (() => void)[] = [];
  private entry: Entry | undefined;
  private firstHeader: number | undefined;

  constructor(design: Design, lines: readonly string[], origin = 0) {
    super(design, origin);
    for (const statement of statementsOf(lines)) this.take(statement, { line: statement.line });
    this.here = this.end;
    for (const { text, line, column } of this.typing.appended)
      this.take(statementsOf([text.replace(/ +/, '\t')])[0]!, { line, column });
    for (const check of this.lateChecks) check();
    for (const item of this.items) item.words = item.make();
    this.start ??= this.items.slice(this.firstHeader).find(({ length }) => length > 0)?.address;
  }

  override emit(...what: Parameters<Program['emit']>): void {
    this.usesDefaultOrigin ||= !this.hasOrigin;
    super.emit(...what);
  }

  private take(statement: Statement, place: Program['place']): void {
    const { label } = statement;
    const fields = fieldsOf(statement);
    const operator = fields[0]?.key ?? '';
    this.place = place;
    this.attempt(place, () => {
      if (bodyOf(statement) === '..') this.isAllocating = false;
      else if (operator === 'ALL0CATI0N') this.isAllocating = true;
      else if (HEADERS.has(operator)) this.beginProgram(label);
      else if (operator === 'EQUALS' || operator === 'MEANS') this.name(label, fields);
      else if (this.isAllocating && label && fields[0] && constants.isConstant(fields[0]))
        this.allocate(label, fields[0]);
      else if (!WITHOUT_EFFECT.has(operator)) this.takeLabelled(statement, fields);
    });
  }

  private takeLabelled(statement: Statement, fields: readonly Token[]): void {
    const { label, rest } = statement;
    const isComment = rest.key.startsWith('C0MMENT') && !this.procedures.has(fields[0]!.key);
    if (!isComment) this.isAllocating = false;
    if (WITH_ONE_OPERAND.has(fields[0]?.key ?? '')) warnOfExtra(fields, 2, this.scope.warn);
    if (fields[0]?.key === '0RG') this.moveTo(this.count(required(fields, 1, 'an address')));
    if (label) this.attempt(this.place, () => this.label(label));
    if (isComment || fields[0]?.key === '0RG' || rest.text === '') return;
    if (!fields[0]?.text) throw new SourceError(rest.column, 'the statement has no operator');
    this.generate(statement, fields);
  }

  private generate(statement: Statement, fields: readonly Token[]): void {
    const { scope, place } = this;
    const { key, text, column } = fields[0]!;
    if (UNSUPPORTED.has(key))
      throw new SourceError(column, `${text} is not supported: its rules are lost`);
    switch (key) {
      case 'ENDIT':
        if (fields[1]) this.later(() => (this.start ??= this.count(fields[1]!, scope)));
        return;
      case 'RESERVE': {
        const length = this.count(required(fields, 1, 'a count'));
        return this.emit(length, () => Array.from({ length }, () => 0));
      }
      case 'FD': {
        const count = this.count(required(fields, 1, 'a count of words'));
        const codes = constants.textCodes(textAfter(statement, fields, 2), false, scope.warn);
        return this.emitKnown(constants.textWords(codes, count));
      }
      case 'DEC': {
        const number = bodyOf(statement)
          .slice(text.length + 1)
          .replace(/[.*]$/, '');
        return this.emit(1, () => [
          constants.scaledWord(tokenOf(number, column + text.length + 1)),
        ]);
      }
      case 'VRBL':
        this.label(required(fields, 1, 'a name'));
        return this.emitKnown([0]);
      case 'PR0CEDURE':
        this.procedures.add(required(fields, 1, 'a name').key);
        this.label(fields[1]!);
        return this.emitWords([tokenOf('ENTRY', column)]);
      case 'TYPET': {
        const codes = constants.textCodes(textAfter(statement, fields, 1), true, scope.warn);
        return this.call(this.typing.text(codes, place.line, column), column);
      }
      case 'TYPE-DEC':
        required(fields, 1, 'something to type');
        return this.call(
          this.typing.decimal(mended(fields.slice(1), scope.warn), place.line, column),
          column,
        );
      default:
        return this.emitWords(mended(fields, scope.warn), statement.remark?.trim());
    }
  }

  private emitKnown(words: readonly number[]): void {
    this.emit(words.length, () => words);
  }

  private call(name: string, column: number): void {
    this.emitWords([tokenOf('RJP', column), tokenOf(name, column)]);
  }

  private emitWords(fields: readonly Token[], remark?: string): void {
    const { scope } = this;
    if (fields[0]!.key === 'ENTRY') this.entry = { address: this.here, hasStop: fields.length > 1 };
    const words = expand(fields, scope, this.entry);
    this.emit(words.length, () =>
      words.map((each) => this.wordOf(this.withStrayOperand(each, remark, scope), scope)),
    );
  }

  /** On some tapes a tab has slipped in for a separator, as in RJP#CRLF. */
  private withStrayOperand(fields: Token[], remark: string | undefined, scope: Scope): Token[] {
    const { key, text, column } = fields[0]!;
    if (fields.length > 1 || !/^R?JP$/.test(key) || !remark || !this.symbols.has(fold(remark)))
      return fields;
    scope.warn(
      column + text.length,
      `a tab stands for a separator; ${remark} is taken as the operand`,
    );
    return [...fields, tokenOf(remark, column + text.length + 1)];
  }

  private wordOf(fields: readonly Token[], scope: Scope): number {
    const operator = fields[0]!;
    if (constants.isConstant(operator)) return constants.constantWord(fields, scope);
    if (isInstruction(fields)) return instructionWord(fields, scope);
    if (operator.key === 'U-TAG') {
      warnOfExtra(fields, 3, scope.warn);
      return constants.pairWord(
        required(fields, 1, 'two halves'),
        required(fields, 2, 'two halves'),
        scope,
      );
    }
    if (operator.key === 'TSF' && this.design.id === 'cp642b')
      return (
        (TEST_AND_SET << 18) | operandOf(required(fields, 1, 'a flag'), 'read', scope, [3]).address
      );
    if (this.procedures.has(operator.key))
      return instructionWord([tokenOf('RJP', operator.column), ...fields], scope);
    throw new SourceError(operator.column, `there is no operation "${operator.text}"`);
  }

  /** A count or an address that must be known at once. */
  private count(field: Token, { here }: Scope = this.scope): number {
    const number = this.symbols.number(field, here);
    if (!(number >= 0 && number <= HALF))
      throw new SourceError(field.column, `${field.text} is not from 0 to 77777`);
    return number;
  }

  private later(work: () => unknown): void {
    const { place } = this;
    this.lateChecks.push(() => this.attempt(place, work));
  }

  private moveTo(address: number): void {
    this.here = address;
    this.hasOrigin = true;
  }

  private label(name: Token): void {
    const allocated = this.allocated.get(name.key);
    if (this.allocated.delete(name.key)) this.moveTo(allocated!);
    else this.symbols.define(name, this.place.line, { number: this.here, b: 0 });
  }

  private allocate(name: Token, address: Token): void {
    const number = this.count(address);
    this.symbols.define(name, this.place.line, { number, b: 0 });
    this.allocated.set(name.key, number);
  }

  /** A header's label is no definition, but it does fetch an allocated address. */
  private beginProgram(label: Token | undefined): void {
    const allocated = this.allocated.get(label?.key ?? '');
    if (allocated !== undefined) this.moveTo(allocated);
    this.isAllocating = false;
    this.firstHeader ??= this.items.length;
  }

  private name(label: Token | undefined, fields: readonly Token[]): void {
    const { text, key, column } = fields[0]!;
    const { here, symbols, place } = this;
    if (!label) throw new SourceError(column, `${text} needs a label`);
    const expression = required(fields, 1, key === 'MEANS' ? 'a channel' : 'a value');
    warnOfExtra(fields, 2, this.scope.warn);
    if (key === 'EQUALS') {
      symbols.define(label, place.line, { expression, here });
      return this.later(() => symbols.evaluate(tokenOf(label.text, expression.column), here));
    }
    const channel = this.channels.get(expression.key) ?? expression.key;
    checkName(label);
    if (!CHANNEL.test(channel))
      throw new SourceError(expression.column, 'MEANS takes a channel, as in C4 or C4ACTIVEIN');
    this.channels.set(label.key, channel);
  }
}
