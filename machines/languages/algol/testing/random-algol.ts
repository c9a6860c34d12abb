// Random programs of integers, each made together with closures that do what the Report says.
import { pick } from '../../../testing/mutation.ts';

const TOO_LONG = new Error('this block takes too long');
const cut = (value) => (value % 100) + 0;
const cell = (value = 0) => ({ get: () => value, place: () => (given) => (value = given) });

const OPERATORS = { '+': (x, y) => x + y, '-': (x, y) => x - y };
const RELATIONS = {
  '<': (x, y) => x < y,
  '<=': (x, y) => x <= y,
  '=': (x, y) => x === y,
  '>=': (x, y) => x >= y,
  '>': (x, y) => x > y,
  '/=': (x, y) => x !== y,
};

/**
 * A `scope` has the names in reach. Each part is its `text`, and a function of the environment:
 * an object that inherits from that of the block around it. `fuel` ends every recursion.
 */
class Maker {
  private names = 0;
  readonly output = [];
  /** Chains of names can take exponential time, so each use of one is counted. */
  usesLeft = 0;

  constructor(private readonly random) {}

  private name(letter) {
    return `${letter}${this.names++}`;
  }

  private variable(scope, depth) {
    if (depth <= 0 || this.random(3)) {
      const text = pick(this.random, scope.variables);
      return { text, get: (env) => env[text].get(), place: (env) => env[text].place() };
    }
    const array = pick(this.random, scope.arrays);
    const [row, column] = [0, 1].map(() => this.expression(scope, depth - 1));
    const find = (env) => env[array][(row.get(env) % 2) + 1][(column.get(env) % 2) + 1];
    const text = `${array}[odd(${row.text}), odd(${column.text}) + 5]`;
    return { text, get: (env) => find(env).get(), place: (env) => find(env).place() };
  }

  private condition(scope, depth) {
    const [left, right] = [0, 1].map(() => this.expression(scope, depth - 1));
    const relation = pick(this.random, Object.keys(RELATIONS));
    const first = {
      text: `${left.text} ${relation} ${right.text}`,
      get: (env) => RELATIONS[relation](left.get(env), right.get(env)),
    };
    if (this.random(3)) return first;
    const [second, word] = [this.condition(scope, depth - 1), pick(this.random, ['and', 'or'])];
    const get = (env) =>
      [first.get(env), second.get(env)][word === 'and' ? 'every' : 'some'](Boolean);
    return { text: `${first.text} ${word} (${second.text})`, get };
  }

  private expression(scope, depth) {
    const inner = () => this.expression(scope, depth - 1);
    const choice = this.random(depth > 0 ? 7 : 2);
    if (choice === 0) {
      const value = this.random(9);
      return { text: String(value), get: () => value };
    }
    if (choice <= 2) return this.variable(scope, depth);
    if (choice === 3) {
      const [condition, one, other] = [this.condition(scope, depth), inner(), inner()];
      return {
        text: `(if ${condition.text} then ${one.text} else ${other.text})`,
        get: (env) => (condition.get(env) ? one : other).get(env),
      };
    }
    if (choice >= 5 && scope.procedures.length > 0) return this.call(scope, depth);
    const [left, operator, right] = [inner(), pick(this.random, ['+', '-']), inner()];
    return {
      text: `(${left.text} ${operator} ${right.text})`,
      get: (env) => OPERATORS[operator](left.get(env), right.get(env)),
    };
  }

  /** Each procedure takes a value, an expression by name, and a variable by name. */
  private call(scope, depth) {
    const name = pick(this.random, scope.procedures);
    const [value, formula] = [0, 1].map(() => this.expression(scope, depth - 1));
    const variable = this.variable(scope, depth - 1);
    const list = `${value.text}, ${formula.text}, ${variable.text})`;
    const use = (work) => () => {
      if (this.usesLeft-- <= 0) throw TOO_LONG;
      return work();
    };
    const byName = (env, part) => ({
      get: use(() => part.get(env)),
      place: use(() => part.place(env)),
    });
    return {
      text: this.random(3) ? `${name}(${list}` : `through(${name}, ${list}`,
      get: (env) => env[name](cell(value.get(env)), byName(env, formula), byName(env, variable)),
    };
  }

  private statement(scope, depth) {
    const choice = this.random(depth > 0 ? 8 : 3);
    if (choice === 3) return this.block(scope, depth - 1);
    if (choice === 4) {
      const [condition, label] = [this.condition(scope, 1), pick(this.random, scope.labels)];
      const run = (env) => {
        if (condition.get(env)) throw env[label];
      };
      return { text: `if ${condition.text} then goto ${label}`, run };
    }
    const value = this.expression(scope, 2);
    if (choice === 0 || choice === 5)
      return { text: `p(${value.text})`, run: (env) => this.output.push(value.get(env) + 0) };
    const targets = Array.from({ length: 1 + this.random(2) }, () => this.variable(scope, 2));
    const run = (env) => {
      const places = targets.map((each) => each.place(env));
      const result = cut(value.get(env));
      for (const put of places) put(result);
    };
    return { text: `${targets.map(({ text }) => `${text} := `).join('')}cut(${value.text})`, run };
  }

  private procedure(scope, depth, name) {
    const [value, formula, variable] = [...'vfw'].map((letter) => this.name(letter));
    const inner = { ...scope, variables: [...scope.variables, value, value, variable, variable] };
    const [body, result] = [this.statement(inner, depth), this.expression(inner, 1)];
    const heading = `integer procedure ${name}(${value}, ${formula}, ${variable}); value ${value}; integer ${value}, ${formula}, ${variable};`;
    const text = `${heading}\nif fuel > 0 then begin fuel := fuel - 1; ${body.text};\n${name} := cut(${formula} - ${result.text}) end else ${name} := 1;`;
    const bind = (outer) => (first, second, third) => {
      if (outer.tank.fuel-- <= 0) return 1;
      const env = Object.assign(Object.create(outer), { [value]: first, [variable]: third });
      body.run(env);
      return cut(second.get() - result.get(env));
    };
    return { text, bind };
  }

  block(outer, depth) {
    const [variable, array, name, label] = [...'xaqL'].map((letter) => this.name(letter));
    const scope = {
      variables: [...outer.variables, variable],
      arrays: [...outer.arrays, array],
      procedures: [...outer.procedures, name],
      labels: [...outer.labels, label, label],
    };
    const procedure = this.procedure(scope, depth, name);
    const statements = Array.from({ length: 2 + depth }, () => this.statement(scope, depth));
    const run = (around) => {
      const env = Object.create(around);
      const elements = [0, 1, 2].map(() => [cell(), cell(), cell()]);
      Object.assign(env, {
        [variable]: cell(),
        [array]: elements,
        [name]: procedure.bind(env),
        [label]: {},
      });
      try {
        for (const each of statements) each.run(env);
      } catch (jump) {
        if (jump !== env[label]) throw jump;
      }
      this.output.push(env[variable].get());
    };
    const declarations = `integer ${variable}; integer array ${array}[-1 : 1, 4 : 6];\n${procedure.text}`;
    return {
      text: `begin ${declarations}\n${statements.map(({ text }) => text).join(';\n')};\n${label}: p(${variable}) end`,
      run,
    };
  }
}

const HELPERS = `integer fuel;
  integer procedure cut(i); value i; integer i; cut := i - i div 100 * 100;
  integer procedure odd(i); value i; integer i; odd := i - i div 2 * 2;
  integer procedure through(q, i, j, k); integer procedure q; integer i, j, k; through := q(i, j, k);`;

/** The statements of a program of so many blocks, and the numbers that it is to print. */
export function randomAlgol(random, blocks) {
  const maker = new Maker(random);
  const texts = [];
  while (texts.length < blocks) {
    const { text, run } = maker.block({ variables: [], arrays: [], procedures: [], labels: [] }, 2);
    const { length } = maker.output;
    maker.usesLeft = 2000;
    try {
      run({ tank: { fuel: 25 } });
      texts.push(`fuel := 25; ${text}`);
    } catch (error) {
      if (error !== TOO_LONG) throw error;
      maker.output.length = length;
    }
  }
  return { statements: `${HELPERS}\n${texts.join(';\n')}`, output: maker.output };
}
