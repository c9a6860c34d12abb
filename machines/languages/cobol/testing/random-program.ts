// A random program of moves and arithmetic, and the lines that the model says it prints.
import { pick } from '../../../testing/mutation.ts';
import { calculate, edited, filled, fractionOf, stored } from './model.ts';

const USAGES = [
  '',
  '',
  ' COMP',
  ' SIGN LEADING',
  ' SIGN LEADING SEPARATE',
  ' SIGN TRAILING SEPARATE',
];

class Maker {
  data = [];
  code = [];
  lines = [];

  constructor(random) {
    this.random = random;
  }

  item(clauses) {
    const name = `ITEM-${this.data.length}`;
    this.data.push(`01 ${name} PIC ${clauses}.`);
    return name;
  }

  figures(count) {
    const choices = pick(this.random, ['0123456789', '0123456789', '09', '9995', '0001']);
    return Array.from({ length: count }, () => pick(this.random, choices)).join('');
  }

  literal() {
    const { random } = this;
    const most = pick(random, [3, 3, 6, 10]);
    const decimals = this.figures(random(most - 1));
    if (random(12) === 0) return '0';
    return `${random(3) ? '' : '-'}${this.figures(1 + random(most))}${decimals && `.${decimals}`}`;
  }

  /** A numeric item that has been given a value. */
  number() {
    const { random } = this;
    const most = pick(random, [3, 4, 6, 9]);
    const [whole, decimals] = [`9(${1 + random(most)})`, `9(${1 + random(most)})`];
    const body = pick(random, [
      whole,
      `${whole}V${decimals}`,
      `${whole}V${decimals}`,
      `V${decimals}`,
      `${whole}PP`,
      `PP${decimals}`,
    ]);
    const picture = `${random(4) ? 'S' : ''}${body}`;
    const name = this.item(
      picture + pick(random, USAGES.slice(0, picture === body ? 3 : undefined)),
    );
    const literal = this.literal();
    this.code.push(`MOVE ${literal} TO ${name}`);
    return { name, picture, value: stored(fractionOf(literal), picture).value };
  }

  editedPicture() {
    const { random } = this;
    const hider = pick(random, ['Z', 'Z', '*', '$', '+', '-', '9']);
    const isFloating = '$+-'.includes(hider);
    const run = (symbol, count) =>
      Array.from({ length: count }, () => (random(5) ? '' : pick(random, ',,B')) + symbol).join('');
    const nines = random(3);
    const whole = `${hider}${run(hider, +isFloating + random(7))}${run('9', nines)}`;
    const decimals = random(3)
      ? `.${(nines === 0 && random(2) ? hider : '9').repeat(1 + random(4))}`
      : '';
    const currency = isFloating || random(3) ? '' : '$';
    const sign = '+-'.includes(hider) ? '' : pick(random, ['', '+', '-', 'CR', 'DB']);
    return sign.length === 1 && random(2)
      ? sign + currency + whole + decimals
      : currency + whole + decimals + sign;
  }

  display(name, text) {
    this.code.push(`DISPLAY "${this.lines.length}(" ${name} ")"`);
    this.lines.push(`${this.lines.length}(${text})`);
  }

  /** Through an edited item that loses none of it. */
  show({ name, picture, value }) {
    const unusual = /^S?PP/.test(picture) ? '-9.9(11)' : '-9(11)';
    const wide = picture.includes('P') ? unusual : '-9(9).9(9)';
    const shown = this.item(wide);
    this.code.push(`MOVE ${name} TO ${shown}`);
    this.display(shown, edited(value, wide));
  }

  moveNumber() {
    const [from, to] = [this.number(), this.number()];
    this.code.push(`MOVE ${from.name} TO ${to.name}`);
    this.show({ ...to, value: stored(from.value, to.picture).value });
  }

  edit() {
    const [from, picture] = [this.number(), this.editedPicture()];
    const isBlank = !picture.includes('*') && this.random(6) === 0;
    const name = this.item(`${picture}${isBlank ? '\nBLANK WHEN ZERO' : ''}`);
    this.code.push(`MOVE ${from.name} TO ${name}`);
    this.display(name, edited(from.value, picture, isBlank));
    if (this.random(3) === 0)
      this.show({ name, picture, value: stored(from.value, picture).value });
  }

  moveText() {
    const { random } = this;
    const text = Array.from({ length: 1 + random(30) }, () => pick(random, 'ABCXYZ019 .-')).join(
      '',
    );
    const symbols = pick(random, ['X', 'X', 'XXXB0/']);
    const picture = `X${Array.from({ length: random(28) }, () => pick(random, symbols)).join('')}`;
    const isJustified = symbols === 'X' && random(3) === 0;
    const [from, to] = [
      `X(${text.length})\nVALUE "${text}"`,
      `${picture}${isJustified ? ' JUST' : ''}`,
    ].map((clauses) => {
      const name = `ITEM-${this.data.length}`;
      this.data.push(`01 FILLER. 02 FILLER PIC X(${1 + random(6)}).\n02 ${name} PIC\n${clauses}.`);
      return name;
    });
    this.code.push(`MOVE ${from} TO ${to}`);
    this.display(to, filled(text, picture, isJustified));
  }

  /** A statement for the target, and its exact result. A division comes only last. */
  statement(target, rounded) {
    const { random } = this;
    const [a, b, c] = [this.number(), this.number(), this.number()];
    const [inner, outer] = [pick(random, '+-*'), pick(random, '+-*/')];
    const result = `${target.name}${rounded}`;
    return pick(random, [
      [
        `ADD ${a.name} ${b.name} TO ${result}`,
        calculate('+', target.value, calculate('+', a.value, b.value)),
      ],
      [`SUBTRACT ${a.name} FROM ${result}`, calculate('-', target.value, a.value)],
      [`MULTIPLY ${a.name} BY ${b.name} GIVING ${result}`, calculate('*', a.value, b.value)],
      [`DIVIDE ${a.name} INTO ${result}`, calculate('/', target.value, a.value)],
      [
        `COMPUTE ${result} =\n(${a.name} ${inner} ${b.name}) ${outer} ${c.name}`,
        calculate(outer, calculate(inner, a.value, b.value), c.value),
      ],
      [
        `COMPUTE ${result} =\n${c.name} ${outer} (${a.name} ${inner} ${b.name})`,
        calculate(outer, c.value, calculate(inner, a.value, b.value)),
      ],
    ]);
  }

  /** Without SIZE ERROR, the language does not say what becomes of a result that is too large. */
  calculate() {
    const [target, isRounded] = [this.number(), this.random(2) === 0];
    const [text, exact] = this.statement(target, isRounded ? ' ROUNDED' : '');
    const { value, isTooLarge = true } = exact ? stored(exact, target.picture, isRounded) : {};
    const isGuarded = isTooLarge || this.random(3) === 0;
    this.code.push(`${text}${isGuarded ? '\nON SIZE ERROR DISPLAY "SIZE ERROR"' : ''}.`);
    if (isTooLarge) this.lines.push('SIZE ERROR');
    this.show(isTooLarge ? target : { ...target, value });
  }

  compare() {
    const [left, right] = [this.number(), this.number()];
    const [difference] = calculate('-', left.value, right.value);
    this.code.push(`IF ${left.name} < ${right.name} DISPLAY "LESS"\nELSE DISPLAY "NOT LESS".`);
    this.lines.push(difference < 0n ? 'LESS' : 'NOT LESS');
  }
}

export function randomProgram(random, cases) {
  const maker = new Maker(random);
  const kinds = [
    'moveNumber',
    'edit',
    'edit',
    'moveText',
    'calculate',
    'calculate',
    'calculate',
    'compare',
  ];
  for (let count = 0; count < cases; count++) maker[pick(random, kinds)]();
  return {
    data: maker.data.join('\n'),
    code: `${maker.code.join('\n')}\nSTOP RUN.`,
    lines: maker.lines,
  };
}
