// Random FORTRAN of integers, arrays and control flow. Each piece is made as its text and, apart
// from the compiler, as a function that does what the text says.
const SCALARS = ['K1', 'K2', 'K3', 'K4', 'KC', 'KD'];
const COUNTERS = ['I', 'J', 'L'];
/** Every subscript is kept within these by the way it is made. */
const [LOW, HIGH] = [-40, 40];
const ARRAYS = ['IA', 'IB', 'ID'];
const LARGEST = 2 ** 35 - 1;

class Overflow extends Error {}

function checked(value) {
  if (Math.abs(value) > LARGEST) throw new Overflow();
  return value + 0;
}

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
};
const FUNCTIONS = {
  MIN0: Math.min,
  MAX0: Math.max,
  IDIM: (a, b) => Math.max(a - b, 0),
  ISIGN: (a, b) => (b < 0 ? -Math.abs(a) : Math.abs(a)),
  MIX: (a, b) => (a % 100) - 2 * (b % 7),
};
const RELATIONS = {
  LT: (a, b) => a < b,
  LE: (a, b) => a <= b,
  EQ: (a, b) => a === b,
  NE: (a, b) => a !== b,
  GE: (a, b) => a >= b,
  GT: (a, b) => a > b,
};

/** A statement's function gives the label that it has jumped out to, if any. */
function inTurn(statements) {
  return {
    lines: statements.flatMap(({ lines }) => lines),
    run(state) {
      for (const { run } of statements) {
        const exit = run(state);
        if (exit) return exit;
      }
      return undefined;
    },
  };
}

class Writer {
  labels = 0;
  nesting = 0;
  /** Of the loops that enclose the statement in hand. A counter stays within 8 of zero. */
  counters = [];
  exits = [];

  constructor(readonly random) {}

  between = (least, most) => least + this.random(most - least + 1);
  pick = (choices) => choices[this.between(0, choices.length - 1)];
  label = () => ++this.labels;

  constant(value = this.pick([0, 1, -1, 2, this.between(-9, 9), this.between(-300_000, 300_000)])) {
    return { text: value < 0 ? `(${value})` : `${value}`, value: () => value };
  }

  /** Any expression, brought within `size` of zero. */
  small(size, depth = 1) {
    const { text, value } = this.expression(depth);
    return { text: `MOD(${text},${size + 1})`, value: (state) => (value(state) % (size + 1)) + 0 };
  }

  subscript() {
    if (this.counters.length === 0 || this.random(10) < 2) return this.small(HIGH);
    const [one, other] = [this.pick(this.counters), this.pick([...this.counters, 'M'])];
    const [factor, shift] = [this.pick([1, 1, 2, -1]), this.between(-3, 3)];
    const second = this.between(0, 1);
    return {
      text: `(${factor})*${one}${second ? `+${other}` : ''}+(${shift})`,
      value: (state) => factor * state[one] + second * state[other] + shift,
    };
  }

  variable() {
    const kind = this.random(100) / 100;
    if (kind < 0.5) {
      const name = this.pick(SCALARS);
      return { text: name, key: () => name };
    }
    const [name, at] = [this.pick(ARRAYS), this.subscript()];
    if (kind < 0.85)
      return { text: `${name}(${at.text})`, key: (state) => `${name} ${at.value(state)}` };
    const column = this.pick([...this.counters, 'M0']);
    return {
      text: `IE(${at.text},${column})`,
      key: (state) => `IE ${at.value(state)} ${state[column]}`,
    };
  }

  expression(depth) {
    const kind = depth === 0 ? this.between(0, 3) : this.between(1, 11);
    if (kind === 0) return this.constant();
    if (kind === 1 && this.counters.length > 0) {
      const name = this.pick(this.counters);
      return { text: name, value: (state) => state[name] };
    }
    if (kind <= 3) {
      const { text, key } = this.lookUp();
      return { text, value: (state) => state[key(state)] ?? 0 };
    }
    const [left, right] = [this.expression(depth - 1), this.expression(depth - 1)];
    const joined = (text, join) => ({
      text,
      value: (state) => checked(join(left.value(state), right.value(state))),
    });
    if (kind <= 7) {
      const sign = this.pick(['+', '-', '+', '-', '*']);
      return joined(`(${left.text}${sign}${right.text})`, ARITHMETIC[sign]);
    }
    if (kind === 8)
      return joined(`(${left.text}/(2*${right.text}+1))`, (a, b) =>
        Math.trunc(a / checked(2 * b + 1)),
      );
    if (kind === 9) return joined(`(-${left.text}+IABS(${right.text}))`, (a, b) => Math.abs(b) - a);
    const name = this.pick(Object.keys(FUNCTIONS));
    return joined(`${name}(${left.text},${right.text})`, FUNCTIONS[name]);
  }

  /** Subscripts hold expressions, so their nesting must end. */
  lookUp() {
    this.nesting++;
    const name = this.pick(SCALARS);
    const found = this.nesting > 2 ? { text: name, key: () => name } : this.variable();
    this.nesting--;
    return found;
  }

  condition(depth = 1) {
    if (depth === 0 || this.random(10) < 6) {
      const [left, name, right] = [
        this.expression(1),
        this.pick(Object.keys(RELATIONS)),
        this.expression(this.between(0, 1)),
      ];
      return {
        text: `${left.text}.${name}.${right.text}`,
        holds: (state) => RELATIONS[name](left.value(state), right.value(state)),
      };
    }
    const [left, right, isBoth] = [this.condition(0), this.condition(0), this.random(10) < 5];
    return {
      text: `${left.text}.${isBoth ? 'AND' : 'OR'}..NOT.${right.text}`,
      holds: (state) =>
        isBoth
          ? left.holds(state) && !right.holds(state)
          : left.holds(state) || !right.holds(state),
    };
  }

  assignment() {
    const { text, key } = this.variable();
    const isSum = this.random(10) < 4;
    const change = this.small(999, this.between(0, 3));
    return {
      lines: [`${text}=${isSum ? `${text}+` : ''}${change.text}`],
      run(state) {
        const at = key(state);
        state[at] = (isSum ? (state[at] ?? 0) : 0) + change.value(state);
      },
    };
  }

  block(depth) {
    return inTurn(Array.from({ length: this.between(1, 3) }, () => this.statement(depth)));
  }

  /** M is a second counter, which the loop's own statement steps. */
  loop(depth) {
    const name = COUNTERS[this.counters.length];
    const [first, last] = [0, 1].map(() =>
      this.random(10) < 5 ? this.constant(this.between(-8, 8)) : this.small(8),
    );
    const step =
      this.random(10) < 8
        ? this.constant(this.pick([1, 1, 1, -1, 2, -3]))
        : { text: 'MS', value: () => 2 };
    const [end, after] = [this.label(), this.label()];
    this.counters.push(name);
    this.exits.push(after);
    const [before, rest] = [
      this.block(depth - 1),
      this.random(10) < 5 ? this.block(0) : inTurn([]),
    ];
    const isInnermost = !before.lines.some((line) => line.startsWith('DO'));
    const stepping = { lines: ['M=M+1'], run: (state) => void state.M++ };
    const body = inTurn([before, ...(isInnermost && this.random(10) < 6 ? [stepping] : []), rest]);
    this.counters.pop();
    this.exits.pop();
    return {
      lines: [
        'M=-8',
        `DO ${end} ${name}=${first.text},${last.text},${step.text}`,
        ...body.lines,
        `${end} CONTINUE`,
        `${after} K4=K4+${name}+M`,
      ],
      run(state) {
        state.M = -8;
        const [from, to, by] = [first.value(state), last.value(state), step.value(state)];
        let exit;
        state[name] = from;
        for (let trips = Math.trunc((to - from + by) / by); trips > 0 && !exit; trips--) {
          exit = body.run(state);
          if (!exit) state[name] += by;
        }
        if (exit && exit !== after) return exit;
        state.K4 += state[name] + state.M;
        return undefined;
      },
    };
  }

  /** An arithmetic IF, or a computed GO TO that may fall through. */
  threeWays(depth) {
    const [labels, end] = [[this.label(), this.label(), this.label()], this.label()];
    const isComputed = this.random(10) < 5;
    const chooser = isComputed ? this.small(4) : this.expression(2);
    const arms = labels.map(() => this.block(depth - 1));
    const head = isComputed
      ? `GO TO (${labels}),${chooser.text}`
      : `IF (${chooser.text}) ${labels}`;
    return {
      lines: [
        head,
        ...arms.flatMap(({ lines }, index) => [
          `${labels[index]} CONTINUE`,
          ...lines,
          `GO TO ${end}`,
        ]),
        `${end} CONTINUE`,
      ],
      run(state) {
        const value = chooser.value(state);
        return (arms[isComputed ? value - 1 : Math.sign(value) + 1] ?? arms[0]).run(state);
      },
    };
  }

  statement(depth) {
    const kind = depth <= 0 ? 0 : this.between(0, 9);
    if (kind <= 2) return this.assignment();
    if (kind <= 6 && this.counters.length < COUNTERS.length) return this.loop(depth);
    if (kind === 7) return this.threeWays(depth);
    const { text, holds } = this.condition();
    if (kind === 8 && this.exits.length > 0) {
      const exit = this.pick(this.exits);
      return {
        lines: [`IF (${text}) GO TO ${exit}`],
        run: (state) => (holds(state) ? exit : undefined),
      };
    }
    const [ifTrue, ifFalse] = [this.block(depth - 1), this.block(depth - 1)];
    return {
      lines: [`IF (${text}) THEN`, ...ifTrue.lines, 'ELSE', ...ifFalse.lines, 'END IF'],
      run: (state) => (holds(state) ? ifTrue : ifFalse).run(state),
    };
  }
}

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** IA is its own, IB and KC are in common, and ID, IE and KD are arguments. */
function routineOf(name, random) {
  const writer = new Writer(random);
  const body = inTurn([writer.loop(3), writer.block(2)]);
  const state = { K1: 3, K2: -5, K3: 0, K4: 0, KC: 7, KD: -1, M: 0, M0: 0 };
  for (const at of range(LOW, HIGH))
    Object.assign(state, { [`IB ${at}`]: at, [`ID ${at}`]: 5 - at });
  body.run(state);
  const cells = [
    ...SCALARS,
    ...range(LOW, HIGH).flatMap((at) => [
      ...ARRAYS.map((each) => `${each} ${at}`),
      ...range(-8, 8).map((column) => `IE ${at} ${column}`),
    ]),
  ];
  return {
    lines: [
      `SUBROUTINE ${name}(ID,IE,N,KD)`,
      `DIMENSION IA(${LOW}:${HIGH}),ID(${LOW}:*),IE(${LOW}:N,-8:8)`,
      `COMMON KC,IB(${LOW}:${HIGH})`,
      'DATA K1,K2,MS/3,-5,2/',
      ...body.lines,
      'CALL TELL(K1,K2,K3,K4,KD,IA,ID,IE)',
      'END',
    ],
    check: cells.reduce((total, cell) => (31 * total + (state[cell] ?? 0)) % 1_000_003, 0) + 0,
  };
}

const FRAME = `
FUNCTION MIX(I,J)
MIX=MOD(I,100)-2*MOD(J,7)
END
SUBROUTINE CLEAR(ID,IE,KD)
DIMENSION ID(${LOW}:${HIGH}),IE(${LOW}:${HIGH},-8:8)
COMMON KC,IB(${LOW}:${HIGH})
KC=7
KD=-1
DO 1 I=${LOW},${HIGH}
IB(I)=I
ID(I)=5-I
DO 1 J=-8,8
1 IE(I,J)=0
END
SUBROUTINE TELL(K1,K2,K3,K4,KD,IA,ID,IE)
DIMENSION IA(${LOW}:${HIGH}),ID(${LOW}:${HIGH}),IE(${LOW}:${HIGH},-8:8)
COMMON KC,IB(${LOW}:${HIGH})
MORE(N,K)=MOD(31*N+K,1000003)
N=MORE(MORE(MORE(MORE(MORE(MORE(0,K1),K2),K3),K4),KC),KD)
DO 1 I=${LOW},${HIGH}
N=MORE(MORE(MORE(N,IA(I)),IB(I)),ID(I))
DO 1 J=-8,8
1 N=MORE(N,IE(I,J))
PRINT *,N
END`;

function cardsOf(line) {
  const [, label, text] = /^(\d*) ?(.*)/.exec(line);
  return text.match(/.{1,66}/g).map((part, index) => (index ? '     +' : label.padEnd(6)) + part);
}

/** Gives a source, and the number that each of its `count` routines must print. */
export function randomProgram(random, count) {
  const routines = [];
  while (routines.length < count) {
    try {
      const routine = routineOf(`R${routines.length}`, random);
      if (routine.lines.join('').length < 2500) routines.push(routine);
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
    }
  }
  const lines = [
    `DIMENSION ID(${LOW}:${HIGH}),IE(${LOW}:${HIGH},-8:8)`,
    ...routines.flatMap((_, index) => ['CALL CLEAR(ID,IE,KD)', `CALL R${index}(ID,IE,${HIGH},KD)`]),
    'END',
    ...FRAME.trim().split('\n'),
    ...routines.flatMap(({ lines: own }) => own),
  ];
  return {
    source: lines.flatMap(cardsOf).join('\n'),
    expected: routines.map(({ check }) => check),
  };
}
