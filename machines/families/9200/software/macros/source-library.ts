// Macro definitions as they are written (UP-4092, appendix A), from PROC to END.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import type { Statement } from '../assembler/statement.ts';
import {
  FIRST_GLOBAL,
  type Macro,
  macroProblem,
  type Step,
  type Term,
  type Token,
  USUAL_OPERAND_INDEX,
} from './macro.ts';

/** A term, which may hold a quoted string, and then an operator or punctuation. */
const TOKEN = /((?:'[^']*'|[^'\s,()<=>+\-*/])*)(\+\+|\*\*|[,()<=>+\-*/]|)/y;
const SET_VARIABLE = /^([GL])%([0-4]\d)$/;

/** The operand field: up to the first blank outside apostrophes. */
export function operandOf({
  text,
  operandIndex,
}: Pick<Statement, 'text' | 'operandIndex'>): string {
  return /^(?:'[^']*'?|[^'\s])*/.exec(text.slice(operandIndex, STATEMENT_COLUMNS))![0];
}

function variableOf(name: string): number | undefined {
  const [, scope, number] = SET_VARIABLE.exec(name) ?? [];
  return scope ? Number(number) + (scope === 'G' ? FIRST_GLOBAL : 0) : undefined;
}

class Definition {
  private readonly names = new Map<string, number>();
  private readonly steps: Step[] = [];
  private readonly parameterSymbol: string;
  private readonly positionalCount: number;
  private readonly keywords: string[];
  private readonly loops: { label: string; step: Step & { kind: 'do' } }[] = [];
  private readonly labels = new Map<string, number>();
  private readonly jumps: { label: string; step: Step & { kind: 'goto' }; card: number }[] = [];

  constructor(private readonly heading: Statement) {
    const [symbol = '', count = '0', ...keywords] = operandOf(heading).split(',');
    if (!/^\d{1,2}$/.test(count)) {
      throw macroProblem(
        'PROC takes a symbol, a number of parameters, then keywords',
        heading.line - 1,
      );
    }
    this.parameterSymbol = symbol;
    this.positionalCount = Number(count);
    this.keywords = keywords;
  }

  add(statement: Statement): void {
    if (!statement.isComment) return this.addStatement(statement, operandOf(statement));
    const text = statement.text.slice(2, STATEMENT_COLUMNS).trimEnd();
    if (statement.text.startsWith('*')) this.steps.push({ kind: 'comment', text });
  }

  finish(): Macro {
    const { names, positionalCount, keywords, steps, heading } = this;
    if (names.size === 0) throw macroProblem('this macro has no NAME', heading.line - 1);
    if (this.loops.length > 0)
      throw macroProblem('a DO in this macro has no ENDO', heading.line - 1);
    for (const { label, step, card } of this.jumps) {
      const target = this.labels.get(label);
      if (target === undefined)
        throw macroProblem(`there is no LABEL ${label} in this macro`, card);
      step.target = target;
    }
    return { names, positionalCount, keywords, placesLabel: heading.label !== '', steps };
  }

  private addStatement({ label, operation, line }: Statement, operand: string): void {
    const { steps } = this;
    switch (operation) {
      case 'NAME':
        if (!/^[A-Z][A-Z0-9?]{0,4}$/.test(label) || !/^\d{0,5}$/.test(operand)) {
          throw macroProblem('NAME takes a label of up to five characters, and perhaps a number');
        }
        return void this.names.set(label, Number(operand));
      case 'GBL':
      case 'LCL':
        return operand.split(',').forEach((name) => this.variable(name));
      case 'SET':
        return void steps.push({
          kind: 'set',
          variable: this.variable(label),
          value: this.tokens(operand),
        });
      case 'DO':
        return this.beginLoop(label, operand);
      case 'ENDO':
        if (this.loops.length === 0) throw macroProblem('this ENDO has no DO');
        this.loops.pop()!.step.end = steps.length;
        return;
      case 'GOTO': {
        const step: Step = { kind: 'goto', target: 0 };
        this.jumps.push({ label: operand, step, card: line - 1 });
        return void steps.push(step);
      }
      case 'LABEL':
        return void this.labels.set(label, steps.length);
      case 'PNOTE':
        return void steps.push({ kind: 'error', message: operand.replace(/^'|'$/g, '') });
      case 'PROC':
        throw macroProblem('the macro before this one has no END');
      default: {
        const ownLabel = label ? this.tokens(label)[0]!.term : undefined;
        const tokens = this.tokens(operand);
        steps.push({
          kind: 'statement',
          label: ownLabel,
          operation,
          operand: tokens,
          operandIndex: USUAL_OPERAND_INDEX,
        });
      }
    }
  }

  private beginLoop(label: string, operand: string): void {
    if (this.loops.length >= MOST_NESTING) throw macroProblem(`DO nests over ${MOST_NESTING} deep`);
    const step: Step = {
      kind: 'do',
      counter: this.loops.length,
      times: this.tokens(operand),
      end: 0,
    };
    this.loops.push({ label, step });
    this.steps.push(step);
  }

  private variable(name: string): number {
    const variable = variableOf(name);
    if (variable !== undefined) return variable;
    throw macroProblem(`"${name}" is no set variable; they are G%00 to G%49 and L%00 to L%49`);
  }

  private termOf(text: string): Term {
    if (text === '') return text;
    if (text === this.heading.label) return { callLabel: true };
    const counter = this.loops.findLastIndex(({ label }) => label === text);
    if (counter >= 0) return { counter };
    const variable = variableOf(text);
    return variable === undefined ? text : { variable };
  }

  private tokens(operand: string): Token[] {
    const tokens: Token[] = [];
    for (let index = 0; ;) {
      const rest = operand.slice(index);
      const [reference = '', symbol, number] = /^([A-Z][A-Z0-9]*)\((\d+)\)/.exec(rest) ?? [];
      const isParameter = symbol === this.parameterSymbol;
      TOKEN.lastIndex = index + (isParameter ? reference.length : 0);
      const [, text = '', after = ''] = TOKEN.exec(operand)!;
      index = TOKEN.lastIndex;
      if (isParameter)
        tokens.push({ term: this.parameter(Number(number)), after: text ? '' : after });
      if (!isParameter || text) tokens.push({ term: this.termOf(text), after });
      if (after !== '') continue;
      if (index < operand.length) throw macroProblem('a closing apostrophe is missing');
      return tokens;
    }
  }

  private parameter(parameter: number): Term {
    const count = this.positionalCount + this.keywords.length;
    if (parameter > count)
      throw macroProblem(`there is no parameter ${parameter}; PROC declares ${count}`);
    return { parameter };
  }
}

/** Reads the macro whose PROC is at `start`, and gives the index of the card after its END. */
export function readSourceMacro(statements: readonly Statement[], start: number): [Macro, number] {
  const definition = new Definition(statements[start]!);
  for (let index = start + 1; index < statements.length; index++) {
    const statement = statements[index]!;
    if (!statement.isComment && statement.operation === 'END')
      return [definition.finish(), index + 1];
    try {
      definition.add(statement);
    } catch (error) {
      throw error instanceof SourceError ? macroProblem(error.message, index) : error;
    }
  }
  throw macroProblem('this macro has no END', start);
}
