// One macro instruction: its parameters, over as many cards as they take, and its expansion.
import { STATEMENT_COLUMNS } from '../../../../languages/assembly/9000/statement.ts';
import type { Statement } from '../assembler/statement.ts';
import { evaluate } from './expression.ts';
import {
  FIRST_GLOBAL,
  type Macro,
  macroProblem,
  type Step,
  type Term,
  type Token,
} from './macro.ts';
import { operandOf } from './source-library.ts';

const CONTINUATION_INDEX = 13;
const OPERATION_INDEX = 5;
/** The original numbers each generated card in columns 69-71 and stars it in column 74. */
export const NUMBER_INDEX = 68;
/** A loop that generates nothing never reaches the limit on cards. */
const MOST_STEPS = 1_000_000;

/** Gives the whole operand, and the number of cards that it took. */
export function readCallOperand(statements: readonly Statement[], start: number): [string, number] {
  let operand = operandOf(statements[start]!);
  let index = start;
  while (statements[index]!.text[STATEMENT_COLUMNS] !== ' ') {
    const next = statements[++index];
    if (!next || next.text.slice(0, CONTINUATION_INDEX).trim() !== '') {
      throw macroProblem(
        'column 72 promises a continuation card, with columns 1-13 blank',
        index - 1,
      );
    }
    operand += operandOf({ text: next.text, operandIndex: next.operationIndex });
  }
  return [operand, index - start + 1];
}

/** Indexed as the macro indexes them, from 1. */
function parametersOf(macro: Macro, name: string, operand: string): string[] {
  const parameters = [String(macro.names.get(name))];
  const given = operand === '' ? [] : operand.split(/,(?=(?:[^']*'[^']*')*[^']*$)/);
  given.forEach((text, position) => {
    const [, keyword, value = text] = /^([A-Z][A-Z0-9]*)=(.*)$/.exec(text) ?? [];
    const keywordIndex = macro.keywords.indexOf(keyword ?? '');
    if (keyword && keywordIndex < 0) {
      throw macroProblem(
        `${name} has no keyword ${keyword}; it has ${macro.keywords.join(', ') || 'none'}`,
      );
    }
    if (!keyword && text !== '' && position >= macro.positionalCount) {
      throw macroProblem(
        `"${text}" is one more than the ${macro.positionalCount} positional parameters of ${name}`,
      );
    }
    const index = 1 + (keyword ? macro.positionalCount + keywordIndex : position);
    if (value !== '' && parameters[index] !== undefined)
      throw macroProblem(`${keyword} is given twice`);
    if (value !== '') parameters[index] = value;
  });
  return parameters;
}

export class MacroCall {
  private readonly parameters: string[];
  private readonly counters: number[] = [];
  private readonly loops: { step: Step & { kind: 'do' }; start: number; times: number }[] = [];
  private isLabelOwed: boolean;
  private generated = 0;

  /** `variables` is shared by all calls, for the sake of its globals. */
  constructor(
    private readonly macro: Macro,
    private readonly call: Statement,
    operand: string,
    private readonly variables: Uint16Array,
  ) {
    this.parameters = parametersOf(macro, call.operation, operand);
    this.isLabelOwed = !macro.placesLabel;
    variables.fill(0, 0, FIRST_GLOBAL);
  }

  /** Gives the text of each card generated. */
  *expand(): Generator<string> {
    const { steps } = this.macro;
    let index = 0;
    for (let taken = 0; (index = this.afterLoops(index)) < steps.length; taken++) {
      if (taken > MOST_STEPS)
        throw macroProblem(`${this.call.operation} is over the limit of ${MOST_STEPS} steps`);
      const step = steps[index++]!;
      if (step.kind === 'statement') yield this.numbered(this.statement(step));
      else if (step.kind === 'comment') yield this.numbered(`* ${step.text}`);
      else if (step.kind === 'set') this.variables[step.variable] = this.valueOf(step.value);
      else if (step.kind === 'goto') index = step.target;
      else if (step.kind === 'do') index = this.enterLoop(step, index);
      else throw macroProblem(`${this.call.operation}: ${step.message}`);
    }
  }

  private enterLoop(step: Step & { kind: 'do' }, start: number): number {
    const times = this.valueOf(step.times);
    if (times === 0 || step.end <= start) return step.end;
    this.loops.push({ step, start, times });
    this.counters[step.counter] = 1;
    return start;
  }

  /** Goes round a loop that has reached its end, and leaves any that a GOTO has jumped out of. */
  private afterLoops(index: number): number {
    for (let loop = this.loops.at(-1); loop; loop = this.loops.at(-1)) {
      const { step, start } = loop;
      if (index >= start && index < step.end) break;
      if (index === step.end && --loop.times > 0) {
        this.counters[step.counter]!++;
        return start;
      }
      this.loops.pop();
    }
    return index;
  }

  /** A parameter that was not given reads as 0. */
  private textOf(term: Term): string {
    if (typeof term === 'string') return term;
    if ('parameter' in term) return this.parameters[term.parameter] ?? '0';
    if ('callLabel' in term) return this.call.label;
    return String(
      ('variable' in term ? this.variables[term.variable] : this.counters[term.counter]) ?? 0,
    );
  }

  private valueOf(tokens: readonly Token[]): number {
    return evaluate(tokens.map(({ term, after }) => ({ text: this.textOf(term), after })));
  }

  private statement({
    label,
    operation,
    operand,
    operandIndex,
  }: Step & { kind: 'statement' }): string {
    const owed = this.isLabelOwed ? this.call.label : '';
    this.isLabelOwed = false;
    const name = label === undefined ? owed : this.textOf(label).replace(/^0$/, '');
    const fields = `${name} `.padEnd(OPERATION_INDEX) + `${operation} `;
    const text =
      fields.padEnd(operandIndex) +
      operand.map(({ term, after }) => this.textOf(term) + after).join('');
    if (text.length >= NUMBER_INDEX)
      throw macroProblem(`a generated statement is too long: ${text.trim()}`);
    return text;
  }

  private numbered(text: string): string {
    const number = String(++this.generated % 1000).padStart(3, '0');
    return `${text.slice(0, NUMBER_INDEX).padEnd(NUMBER_INDEX)}${number}  *`;
  }
}
