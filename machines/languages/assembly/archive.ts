// Old source as a modern archive keeps it, cut up for the C preprocessor. Conditions, #define and
// #include are followed; names are not replaced.
import { MOST_NESTING } from '../../basics/limits.ts';
import type { Diagnostic } from '../../core/assembly.ts';
import type { Source } from '../../core/language.ts';
import { attempt, errorAt, SourceError, warningAt } from '../diagnostics.ts';
import { precedenceOf, readExpression } from '../precedence.ts';
import { Scanner } from './scanner.ts';

const MOST_INCLUDED_LINES = 100_000;
const PRECEDENCE = precedenceOf('||', '&&');
const NAME = /[A-Za-z_]\w*/;

export interface ArchiveLine {
  /** In the source itself, from 1. An included line has the number of its #include. */
  readonly number: number;
  readonly text: string;
  readonly isIncluded: boolean;
  readonly isPassedOver: boolean;
}

interface Condition {
  isMet: boolean;
  /** No later branch may be taken. */
  isSpent: boolean;
}

/** A directive, or a control card of CERN's PATCHY, which kept such source before. */
export function isDirective(line: string): boolean {
  return /^(#|\+[A-Z]{3,},)/.test(line);
}

function holds(expression: string, defined: ReadonlySet<string>): boolean {
  const scanner = new Scanner(expression.replace(/\bdefined\b|\s/gi, ''));
  const operand = (): boolean => {
    if (scanner.accept('!')) return !scanner.nested(operand);
    if (scanner.accept('(')) {
      const value = scanner.nested(whole);
      scanner.expect(')');
      return value;
    }
    const word = scanner.match(/\w+/) ?? scanner.refuse('a name or a number');
    return NAME.test(word) ? defined.has(word) : Number(word) !== 0;
  };
  const whole = (): boolean =>
    readExpression(
      scanner.grammar(PRECEDENCE, operand, (operator, left, right) =>
        operator === '&&' ? left && right : left || right,
      ),
    );
  const value = whole();
  scanner.expectEnd();
  return value;
}

export class Archive {
  readonly lines: ArchiveLine[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly defined = new Set<string>();
  private readonly conditions: Condition[] = [];
  private includedLines = 0;

  constructor(
    text: readonly string[],
    private readonly include?: Source['include'],
  ) {
    text.forEach((line, index) => this.take(line, index + 1, 0));
    if (this.conditions.length > 0)
      this.diagnostics.push(errorAt(text.length, 1, 'an #if has no #endif'));
  }

  /** An inner condition is never met where an outer one is not. */
  private get isLive(): boolean {
    return this.conditions.at(-1)?.isMet ?? true;
  }

  private take(text: string, number: number, depth: number): void {
    const isPassedOver = isDirective(text) || !this.isLive;
    if (depth === 0 || !isPassedOver)
      this.lines.push({ number, text, isIncluded: depth > 0, isPassedOver });
    const [, word, rest = ''] = /^#\s*([a-z]+)(.*)/i.exec(text) ?? [];
    if (word === undefined) return;
    attempt(
      () => this.obey(word.toLowerCase(), rest.replace(/\/[*/].*/, '').trim(), number, depth),
      ({ message }) => this.diagnostics.push(errorAt(number, 1, `#${word}: ${message}`)),
    );
  }

  private obey(word: string, operand: string, number: number, depth: number): void {
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(word)) return this.branch(word, operand);
    if (!this.isLive) return;
    const [name = '', value] = operand.split(/\s+/);
    if (word === 'undef') this.defined.delete(name);
    if (word === 'define') this.defined.add(name);
    if (word === 'define' && value !== undefined)
      this.diagnostics.push(warningAt(number, 1, `${name} is not replaced by its value`));
    if (word === 'include') this.insert(name.replace(/["<>]/g, ''), number, depth);
  }

  private branch(word: string, operand: string): void {
    if (word.startsWith('if')) this.conditions.push({ isMet: false, isSpent: !this.isLive });
    const condition = this.conditions.at(-1);
    if (!condition) throw new SourceError(1, 'there is no #if before it');
    if (word === 'endif') return void this.conditions.pop();
    condition.isMet = false;
    if (condition.isSpent) return;
    condition.isMet = word === 'else' || holds(operand, this.defined) !== (word === 'ifndef');
    condition.isSpent = condition.isMet;
  }

  private insert(name: string, number: number, depth: number): void {
    if (this.includedLines > MOST_INCLUDED_LINES) return;
    const lines = this.include?.(name);
    if (!lines) throw new SourceError(1, `${name} is not in the folder of any of the sources`);
    this.includedLines += depth < MOST_NESTING ? lines.length : Infinity;
    if (this.includedLines > MOST_INCLUDED_LINES) {
      const limits = `${MOST_NESTING} levels or ${MOST_INCLUDED_LINES} lines`;
      throw new SourceError(1, `what is included is over the limit of ${limits}`);
    }
    for (const line of lines) this.take(line, number, depth + 1);
  }
}
