// Reads conditions, with the subjects and relations that COBOL lets a later comparison leave out.
import { both, either, not, OPPOSITE } from '../intermediate/build.ts';
import type { Expression, Relation } from '../intermediate/form.ts';
import { comparison, isAmong, isOfClass, joined } from './comparing.ts';
import type { Cursor } from './cursor.ts';
import type { Formula } from './formulas.ts';
import { numberLiteral, ZERO } from './literals.ts';
import type { Program } from './program.ts';
import { fieldOf, numeric, readFormula, readItem, readSubscripts } from './references.ts';
import { switchIsOn } from './switches.ts';

const RELATIONS = '=|<|>|<=|>=|<>|EQUAL|EQUALS|GREATER|LESS|EXCEEDS';
const SIGNS = `POSITIVE|NEGATIVE|${ZERO}`;
/** The machine has no small letters. */
const CLASSES = new Map([
  ['NUMERIC', '09'],
  ['ALPHABETIC', 'AZ  '],
  ['ALPHABETIC-UPPER', 'AZ  '],
  ['ALPHABETIC-LOWER', '  '],
]);
const TESTS = `${RELATIONS}|POSITIVE|NEGATIVE|${[...CLASSES.keys()].join('|')}`;
const FURTHEST_LOOK = 2000;

function readRelation(cursor: Cursor): Relation | undefined {
  const word = cursor.accept(RELATIONS);
  if (word === undefined) return undefined;
  cursor.skip('THAN|TO');
  if (word === '<>') return '/=';
  if (word.startsWith('EQUAL')) return '=';
  if (!/^[A-Z]/.test(word)) return word as Relation;
  const sign = word === 'LESS' ? '<' : '>';
  if (!cursor.accept('OR EQUAL')) return sign;
  cursor.skip('TO');
  return `${sign}=`;
}

export function seesConditionName({ cursor, items, specialNames }: Program, ahead = 0): boolean {
  const { kind, text } = cursor.peek(ahead);
  if (kind !== 'word') return false;
  const named = items.named(text);
  return (
    specialNames.get(text)?.kind === 'status' ||
    (named.length > 0 && named.every(({ level }) => level === 88))
  );
}

/** Whether a word only a condition can have comes at that distance. */
export function seesTest(program: Program, ahead: number): boolean {
  const { cursor, specialNames } = program;
  const isClass =
    cursor.peek(ahead).kind === 'word' &&
    specialNames.get(cursor.peek(ahead).text)?.kind === 'class';
  return (
    isClass || cursor.sees(`${TESTS}|IS|NOT|AND|OR`, ahead) || seesConditionName(program, ahead)
  );
}

/** Whether the parentheses that come next hold a condition, and not arithmetic. */
function seesGroup(program: Program): boolean {
  const { cursor } = program;
  if (!cursor.sees('(')) return false;
  for (let [ahead, depth] = [1, 1]; depth > 0 && ahead < FURTHEST_LOOK; ahead++) {
    const isZeroTest = cursor.sees(ZERO, ahead) && !cursor.sees('(|+|-|*|/|**', ahead - 1);
    if (isZeroTest || seesTest(program, ahead)) return true;
    depth += +cursor.sees('(', ahead) - +cursor.sees(')', ahead);
  }
  return false;
}

class Reader {
  private relation: Relation | undefined;

  constructor(
    private readonly program: Program,
    private subject: Formula | undefined,
  ) {}

  condition(): Expression {
    const { cursor } = this.program;
    const all = (): Expression =>
      joined(
        both,
        cursor.list(
          () => this.negation(),
          () => cursor.accept('AND'),
        ),
      );
    return joined(
      either,
      cursor.list(all, () => cursor.accept('OR')),
    );
  }

  private negation(): Expression {
    const { program, subject } = this;
    const { cursor } = program;
    const skipped = +cursor.sees('IS');
    const isAbbreviated = cursor.sees(TESTS, skipped + +cursor.sees('NOT', skipped));
    if (subject && isAbbreviated) return this.test(subject)!;
    if (cursor.accept('NOT')) return not(cursor.nested(() => this.negation()));
    if (seesGroup(program)) return this.group();
    if (seesConditionName(program)) return this.conditionName();
    const formula = readFormula(program);
    const test = this.test(formula);
    if (test) return test;
    if (!subject || !this.relation) cursor.refuse('a comparison, such as = or GREATER THAN,');
    return comparison(program.code, this.relation!, subject!, formula);
  }

  private group(): Expression {
    const { cursor } = this.program;
    cursor.expect('(');
    const inner = cursor.nested(() => this.condition());
    return cursor.accept(')') ? inner : cursor.refuse('")"');
  }

  private conditionName(): Expression {
    const { program } = this;
    const { cursor, code, specialNames } = program;
    const at = cursor.next;
    const status = specialNames.get(at.text);
    if (status?.kind === 'status') {
      cursor.take();
      const isOn = switchIsOn(code, status.number);
      return status.isOn ? isOn : not(isOn);
    }
    const item = readItem(program);
    const subject = fieldOf(program, item.parent!, at, readSubscripts(program, item, at));
    return isAmong(code, subject, item.ranges!);
  }

  /** Reads what is asked of the subject, if anything is. */
  private test(subject: Formula): Expression | undefined {
    const { program } = this;
    const { cursor, code, specialNames } = program;
    const start = cursor.position;
    cursor.skip('IS');
    const isNegated = cursor.accept('NOT') !== undefined;
    const relation = readRelation(cursor);
    if (relation) {
      [this.subject, this.relation] = [subject, isNegated ? OPPOSITE[relation] : relation];
      return seesGroup(program)
        ? this.group()
        : comparison(code, this.relation, subject, readFormula(program));
    }
    const { kind, text } = cursor.next;
    const own = specialNames.get(text);
    const ranges = kind === 'word' && (own?.kind === 'class' ? own.ranges : CLASSES.get(text));
    if (!ranges && !cursor.sees(SIGNS)) return void (cursor.position = start);
    const zero = numberLiteral(cursor.take(), '0');
    const sign = ({ POSITIVE: '>', NEGATIVE: '<' } as const)[text as 'POSITIVE'] ?? '=';
    const result = ranges
      ? isOfClass(code, subject, ranges)
      : comparison(code, sign, numeric(subject), zero);
    return isNegated ? not(result) : result;
  }
}

/** With a `subject`, it may begin with a relation. */
export function readCondition(program: Program, subject?: Formula): Expression {
  return new Reader(program, subject).condition();
}
