import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Computer, encoded, MILITARY, MODELS, ONES, wordOf } from '../testing/bench.ts';

const Y = 0o2000;
const NEXT = 0o1001;
const SKIPPED = 0o1002;
const J = [0, 1, 2, 3, 4, 5, 6, 7];

// Checks worked out from the repertoire: the word, what is set before it, and what must hold after.
const CHECKS = [
  [0o0700000013, { a: 0o1234567012, q: 0o3456701234 }, { a: 0o2734051627, q: 0o3405160516 }],
  [0o0200000012, { a: 0o4000001777 }, { a: 0o7776000000 }],
  [0o2044077772, { a: 5 }, { a: 0, p: SKIPPED }],
  [0o2044077777, { a: ONES }, { a: ONES, p: NEXT }],
  [0o1106002000, { [Y]: 0o4000100002 }, { a: 0o7777740001 }],
  [0o1506002000, { a: 0o1111122222, [Y]: 0o3333344444 }, { [Y]: 0o5555544444 }],
  [0o2204077774, { q: 5 }, { a: ONES, q: 0o7777777760 }],
  [0o2300000005, { a: ONES, q: 0o7777777756 }, { q: 0o7777777774, a: 0o7777777775 }],
  [0o0440000005, { a: 4, q: 5 }, { p: SKIPPED }],
  [0o4030000007, { q: ONES }, { a: 7, p: SKIPPED }],
  [0o5303002000, { a: 0o1234512345, q: 0o77700, [Y]: 0o7654376543 }, { a: 0o1234576545 }],
  [0o6500002000, { [Y]: 0o1234500000 }, { [Y]: 0o1234501001, p: 0o2001 }],
  [0o7110000003, { b1: 3 }, { b1: 0, p: SKIPPED }],
];

// Each function code with k = 3, from A = 14, Q = 12 and Y = 6 (octal): A, Q and Y after it.
const RESULTS = [
  [0o01, 0o14, 0, 6],
  [0o02, 0, 0o12, 6],
  [0o03, 0, 0o1400000000, 6],
  [0o04, 0o14, 0o12, 6],
  [0o05, 0o14, 0o1200, 6],
  [0o06, 0o1400, 0o12, 6],
  [0o07, 0o1400, 0o1200, 6],
  [0o10, 0o14, 6, 6],
  [0o11, 6, 0o12, 6],
  [0o14, 0o14, 0o12, 0o12],
  [0o15, 0o14, 0o12, 0o14],
  [0o16, 0o14, 0o12, 0],
  [0o20, 0o22, 0o12, 6],
  [0o21, 6, 0o12, 6],
  [0o22, 0, 0o74, 6],
  [0o24, 0o22, 0o12, 0o22],
  [0o25, 6, 0o12, 6],
  [0o26, 0o14, 0o20, 6],
  [0o27, 0o14, 4, 6],
  [0o30, 0o20, 0o12, 6],
  [0o31, -4, 0o12, 6],
  [0o32, 0o26, 0o12, 0o26],
  [0o33, 2, 0o12, 2],
  [0o34, 0o20, 0o12, 0o20],
  [0o35, -4, 0o12, -4],
  [0o36, 7, 0o12, 7],
  [0o37, 5, 0o12, 5],
  [0o40, 2, 0o12, 6],
  [0o41, 0o16, 0o12, 6],
  [0o42, 0o12, 0o12, 6],
  [0o43, 0o14, 0o12, 6],
  [0o44, 2, 0o12, 2],
  [0o45, 0o16, 0o12, 0o16],
  [0o46, 0o12, 0o12, 0o12],
  [0o47, 0o14, 0o12, 0o10],
  [0o50, 0o16, 0o12, 6],
  [0o51, 0o12, 0o12, 6],
  [0o52, 0o10, 0o12, 6],
  [0o53, 6, 0o12, 6],
  [0o54, 0o16, 0o12, 0o16],
  [0o55, 0o12, 0o12, 0o12],
  [0o56, 0o10, 0o12, 0o10],
  [0o57, 6, 0o12, 6],
];

describe.each(MODELS)('%s', (id) => {
  const computer = new Computer(id);
  const after = (word, before, ...names) => {
    computer.execute(word, before);
    return names.map((name) => computer.get(name));
  };
  /** The values of j for which the instruction leaves P at `target`. */
  const takenJs = (f, k, y, before, target = SKIPPED) =>
    J.filter((j) => after(wordOf(f, j, k, 0, y), before, 'p')[0] === target);

  test('the worked checks', () => {
    for (const [word, before, wanted] of CHECKS)
      expect([word, ...after(word, before, ...Object.keys(wanted))]).toEqual([
        word,
        ...Object.values(wanted),
      ]);
  });

  test('each function code', () => {
    for (const [f, ...wanted] of RESULTS) {
      const found = after(wordOf(f, 0, 3, 0, Y), { a: 0o14, q: 0o12, [Y]: 6 }, 'a', 'q', Y);
      expect([f, ...found]).toEqual([f, ...wanted.map(encoded)]);
    }
  });

  test('k when reading', () => {
    const read = (k) =>
      after(wordOf(0o10, 0, k, 0, 0o42000), { a: 9, [0o42000]: 0o4000140002 }, 'q')[0];
    expect(J.map(read)).toEqual([
      0o42000, 0o40002, 0o40001, 0o4000140002, 0o7777742000, 0o7777740002, 0o7777740001, 9,
    ]);
  });

  test('k when storing', () => {
    const before = { a: 0o1111122222, q: ONES, [Y]: 0o3333344444 };
    const stored = (k) => after(wordOf(0o47, 0, k, 0, Y), before, Y)[0];
    expect(J.map(stored)).toEqual([
      0o3333344444, 0o3333322222, 0o2222244444, 0o1111122222, 0o3333344444, 0o3333355555,
      0o5555544444, 0o6666655555,
    ]);
    const inRegisters = (f, k) => after(wordOf(f, 0, k, 0, 0), { a: 5, q: 3 }, 'a', 'q');
    expect(
      [0o14, 0o15, 0o32, 0o33, 0o47].map((f) => [inRegisters(f, 0), inRegisters(f, 4)].flat()),
    ).toEqual(
      [
        [5, -3, 3, 3],
        [5, 5, -5, 3],
        [8, 8, -8, 3],
        [2, 2, -2, 3],
        [5, 1, 1, 3],
      ].map((row) => row.map(encoded)),
    );
  });

  test('k when replacing', () => {
    const replaced = (k) => after(wordOf(0o36, 0, k, 0, Y), { a: 7, [Y]: 0o7777377775 }, 'a', Y);
    expect(J.map(replaced)).toEqual([
      [Y + 1, 0o7777377775],
      [0o77776, 0o7777377776],
      [0o77774, 0o7777477775],
      [0o7777377776, 0o7777377776],
      [Y + 1, 0o7777377775],
      [encoded(-1), 0o7777377776],
      [encoded(-3), 0o7777477775],
      [8, 0o7777377775],
    ]);
  });

  test('b adds each index register, with the carry going round', () => {
    const indexes = Object.fromEntries(J.slice(1).map((b) => [`b${b}`, 0o10 * b]));
    expect(J.map((b) => after(wordOf(0o11, 0, 0, b, 0o100), indexes, 'a')[0])).toEqual(
      J.map((b) => 0o100 + 0o10 * b),
    );
    expect(after(wordOf(0o11, 0, 0, 1, 0o100), { b1: 0o77775 }, 'a')).toEqual([0o76]);
  });

  test('j names an index register for codes 12, 16, 71 and 72', () => {
    for (const j of J.slice(1)) {
      const b = `b${j}`;
      expect(after(wordOf(0o12, j, 3, 0, Y), { [Y]: 0o1234512340 + j }, b, 'p')).toEqual([
        0o12340 + j,
        NEXT,
      ]);
      expect(after(wordOf(0o16, j, 3, 0, Y), { [Y]: ONES }, Y)).toEqual([0o12340 + j]);
      expect(after(wordOf(0o71, j, 0, 0, 5), { [b]: 0o77777 }, b, 'p')).toEqual([0, NEXT]);
      expect(after(wordOf(0o72, j, 0, 0, Y), { [b]: 0 }, b, 'p')).toEqual([0, NEXT]);
      expect(after(wordOf(0o72, j, 0, 0, Y), { [b]: 2 }, b, 'p')).toEqual([1, Y]);
    }
    expect(after(wordOf(0o12, 0, 0, 0, 5), {}, 'p')).toEqual([NEXT]);
    expect(after(wordOf(0o71, 0, 0, 0, 0), {}, 'p')).toEqual([SKIPPED]);
  });

  test('the normal j tests take -0 as negative and not zero', () => {
    expect(takenJs(0o11, 3, Y, { q: 1, [Y]: 0 })).toEqual([1, 2, 4, 6]);
    expect(takenJs(0o11, 3, Y, { q: -1, [Y]: ONES })).toEqual([1, 3, 5, 7]);
    expect(takenJs(0o43, 0, 0o17, { a: 3, q: 3 })).toEqual([1, 2, 4, 6]);
    expect(takenJs(0o43, 0, 0o17, { a: 2, q: 3 })).toEqual([1, 2, 5, 7]);
  });

  test('the special j tests', () => {
    const compared = (y) => takenJs(0o04, 3, Y, { a: -2, q: 5, [Y]: y });
    expect([-2, -1, 5, 6].map(compared)).toEqual([
      [1, 2, 5, 6],
      [1, 2, 4, 7],
      [1, 2, 4, 7],
      [1, 3, 5, 7],
    ]);
    expect(takenJs(0o04, 0, 0, { a: ONES, q: ONES })).toEqual([1, 2, 5, 6]);
    expect(takenJs(0o27, 0, 3, { a: -1, q: 3 })).toEqual([1, 3, 4, 6]);
    expect(takenJs(0o26, 0, 3, { a: 0, q: -9 })).toEqual([1, 2, 5, 7]);
    expect(takenJs(0o40, 0, 3, { q: ONES })).toEqual([1, 2, 5, 6]);
    expect(takenJs(0o44, 3, Y, { q: ONES, [Y]: 0o4000000000 })).toEqual([1, 3, 5, 7]);
    expect(takenJs(0o23, 0, 3, { a: ONES, q: -6 })).toEqual([1, 2, 4, 6]);
    expect(takenJs(0o23, 0, 3, { a: 3, q: 1 })).toEqual([1, 3, 5, 6]);
    expect(takenJs(0o23, 0, 0, { a: 0, q: 1 })).toEqual([1, 3, 5, 6]);
  });

  test('jumps on A and Q', () => {
    expect(takenJs(0o60, 0, Y, { a: 0, q: 1 }, Y)).toEqual([1, 2, 4, 6]);
    expect(takenJs(0o64, 0, Y, { a: -1, q: -1 }, Y + 1)).toEqual([1, 3, 5, 7]);
    const target = (k) =>
      after(wordOf(0o61, 0, k, 0, Y), { a: 0o1234500007, [Y]: 0o4000140002 }, 'p')[0];
    expect(J.map(target)).toEqual([Y, 0o40002, 0o40001, 0o40002, Y, 0o40002, 0o40001, 7]);
  });

  test.each([
    [0o61, Y],
    [0o65, Y + 1],
  ])('code %i obeys the jump and stop keys', (f, target) => {
    const stops = () =>
      J.filter(
        (j) => (computer.execute(wordOf(f, j, 0, 0, Y)), computer.machine.status().haltCode === j),
      );
    expect([takenJs(f, 0, Y, {}, target), stops()]).toEqual([[0, 4, 5, 6, 7], [4]]);
    for (const key of [1, 2, 3]) {
      computer.do(`set jump-${key} on`, `set stop-${key + 4} on`);
      expect([takenJs(f, 0, Y, {}, target), stops()]).toEqual([
        [0, key, 4, 5, 6, 7],
        [4, key + 4],
      ]);
      computer.do(`set jump-${key} off`, `set stop-${key + 4} off`);
    }
  });

  test('a repeat ends at a skip, with the executions left in B7', () => {
    const bench = new Computer(id).set({
      [0o1000]: [0o7010000004, 0o4343002000],
      a: 7,
      q: ONES,
      [Y]: [1, 7, 2, 3],
    });
    bench.do('deposit p 1000', 'step 3');
    expect([bench.get('b7'), bench.get('p')]).toEqual([2, 0o1003]);
  });

  test.each([
    ['', [0, 0, 0, 0, 3, 0, 0, 0, 0, 0]],
    ['.ADV', [0, 0, 0, 0, 1, 1, 1, 0, 0, 0]],
    ['.BACK', [0, 0, 1, 1, 1, 0, 0, 0, 0, 0]],
    ['.ADDB', [0, 0, 0, 0, 1, 0, 1, 0, 1, 0]],
    ['.R', [0, 0, 0, 0, 0, 1, 0, 0, 0, 0]],
    ['.ADVR', [0, 0, 0, 0, 0, 1, 2, 3, 0, 0]],
    ['.BACKR', [0, 0, 0, 1, 1, 1, 0, 0, 0, 0]],
    ['.ADDBR', [0, 0, 0, 0, 0, 1, 0, 1, 0, 1]],
  ])('RPT.3%s', (mode, wanted) => {
    const bench = new Computer(id).run(`RPT.3${mode}; RPL.Y+1.W(2002+B1); JP.$.STOP`, {
      b1: 2,
      b6: 1,
    });
    expect([bench.words(Y, 10), bench.get('b7'), bench.get(0o1001)]).toEqual([
      wanted,
      0,
      0o3603102002,
    ]);
  });

  test('a repeat of none skips', () => {
    expect(new Computer(id).run('RPT.0; ADD.A.1; JP.$.STOP').get('a')).toBe(0);
  });

  test.each([0, 0o7777777777])('the word %i faults, whatever the lockout', (word) => {
    const entrance = id === '490' ? '14' : '0';
    const handled = new Computer(id).run(
      `BAD: 0; ORG.${entrance}; RJP.H; ORG.2000; H: ENTRY; JP.$.STOP`,
      { BAD: word },
    );
    expect([handled.get('H'), handled.machine.lamps().lockout]).toEqual([NEXT, 1]);
    const { machine } = new Computer(id).run('BAD: 0', { BAD: word });
    expect(machine.status()).toMatchObject({
      state: 'fault',
      reason: expect.stringContaining('at 01000 is no instruction'),
    });
    expect(machine.lamps().fault).toBe(1);
  });
});

describe('arithmetic agrees with BigInt', () => {
  const computer = new Computer('cp642b');
  const edges = fc.constantFrom(0, 1, 2, 2 ** 15, 2 ** 29 - 1, 2 ** 29, ONES - 1, ONES);
  const word = fc.oneof(edges, fc.noBias(fc.nat(ONES)), fc.nat(2 ** 16));
  const valueOf = (bits, width) => (bits >> (width - 1n) ? bits - (2n ** width - 1n) : bits);
  const size = (value) => (value < 0n ? -value : value);
  const inOnes = (magnitude, isNegative, width) =>
    isNegative ? 2n ** width - 1n - magnitude : magnitude;
  const pair = () => (BigInt(computer.get('a')) << 30n) | BigInt(computer.get('q'));
  const runs = { numRuns: 1500 };

  test('add and subtract', () => {
    const check = (a, y, isAdding) => {
      computer.execute(wordOf(isAdding ? 0o20 : 0o21, 0, 3, 0, Y), { a, [Y]: y });
      const sum = (BigInt(a) + BigInt(isAdding ? y : ONES - y)) % BigInt(ONES);
      expect(computer.get('a')).toBe(
        a === ONES && y === (isAdding ? ONES : 0) ? ONES : Number(sum),
      );
    };
    fc.assert(fc.property(word, word, fc.boolean(), check), runs);
  });

  test('multiply', () => {
    const check = (q, y) => {
      computer.execute(wordOf(0o22, 0, 3, 0, Y), { q, [Y]: y });
      const product = size(valueOf(BigInt(q), 30n) * valueOf(BigInt(y), 30n));
      expect(pair()).toBe(inOnes(product, q >> 29 !== y >> 29, 60n));
    };
    fc.assert(fc.property(word, word, check), runs);
  });

  test('divide', () => {
    const check = (a, q, y) => {
      computer.execute(wordOf(0o23, 3, 3, 0, Y), { a, q, [Y]: y });
      const dividend = size(valueOf((BigInt(a) << 30n) | BigInt(q), 60n));
      const divisor = size(valueOf(BigInt(y), 30n));
      const overflows = divisor === 0n || dividend / divisor >= 2n ** 29n;
      const isNegative = a >> 29 !== y >> 29;
      const wanted =
        divisor === 0n
          ? [BigInt(ONES), BigInt(q)]
          : [(dividend / divisor) % 2n ** 30n, dividend % divisor].map((each) =>
              inOnes(each, isNegative, 30n),
            );
      expect([computer.get('q'), computer.get('a'), computer.get('p')]).toEqual([
        ...wanted.map(Number),
        overflows ? SKIPPED : NEXT,
      ]);
    };
    fc.assert(fc.property(word, word, word, check), runs);
  });

  test('square root', () => {
    const check = (q) => {
      computer.execute(0o2307000000, { q });
      const square = size(valueOf(BigInt(q), 30n));
      let root = 0n;
      for (let bit = 1n << 15n; bit > 0n; bit >>= 1n) if ((root + bit) ** 2n <= square) root += bit;
      expect(pair()).toBe(((square - root * root) << 30n) | root);
    };
    const nearSquares = fc
      .tuple(fc.nat(23169), fc.nat(2))
      .map(([root, off]) => (root + 1) ** 2 - 1 + off);
    fc.assert(fc.property(fc.oneof(word, nearSquares), check), runs);
  });

  test('shifts', () => {
    const check = (a, q, count, f) => {
      computer.execute(wordOf(f, 0, 0, 0, 0o7700 + count), { a, q });
      const shift = (bits, width) =>
        BigInt.asUintN(
          width,
          f < 4
            ? BigInt.asIntN(width, bits) >> BigInt(count)
            : (bits * (2n ** BigInt(width) + 1n)) >> BigInt(width - (count % width)),
        );
      const [high, low] = [BigInt(a), BigInt(q)];
      const wanted = [
        (high << 30n) | shift(low, 30),
        (shift(high, 30) << 30n) | low,
        shift((high << 30n) | low, 60),
      ];
      expect(pair()).toBe(wanted[(f % 4) - 1]);
    };
    fc.assert(fc.property(word, word, fc.nat(63), fc.constantFrom(1, 2, 3, 5, 6, 7), check), runs);
  });
});

describe('where the models differ', () => {
  test.each(MILITARY)(
    'the %s has a square root, and keeps its index registers in storage',
    (id) => {
      const computer = new Computer(id);
      computer.execute(0o2357000000, { q: 0o47040 });
      expect(['q', 'a', 'p'].map((name) => computer.get(name))).toEqual([0o215, 0o167, SKIPPED]);
      const skips = (q) =>
        J.filter(
          (j) => (computer.execute(wordOf(0o23, j, 7, 0, 0), { q }), computer.get('p') === SKIPPED),
        );
      expect([skips(9), skips(10)]).toEqual([
        [1, 4],
        [1, 5],
      ]);
      computer.run('ENT.B1.5; PUT.7.W(167); CL.W(540); JP.$.STOP');
      expect([computer.get(0o161), computer.get('b7'), computer.get(0o540) > 0]).toEqual([
        5,
        7,
        true,
      ]);
    },
  );

  test('the 490 divides by A, and has registers of its own', () => {
    const computer = new Computer('490');
    computer.execute(0o2307000000, { a: 5, q: 0, [0o161]: 9 });
    expect([computer.get('q'), computer.get('a'), computer.get('b1')]).toEqual([0, 0, 0]);
  });

  test('16K of storage answers to both halves of the addresses', () => {
    expect(new Computer('490', { storage: '16K' }).run('PUT.5.W(42000); JP.$.STOP').get(Y)).toBe(5);
  });

  test('only the CP-642B has test and set', () => {
    const computer = new Computer('cp642b').run(
      'TSF.W(F); JP.$.STOP5; TSF.W(F); JP.$.STOP; 0; F: 5',
    );
    expect([computer.get('F'), computer.get('p')]).toEqual([0o4000000005, 0o1003]);
    expect(new Computer('cp823u').run('7744002000').reason).toMatch(/^Fault/);
  });

  test("the 1230's mode instructions are passed over, or fault", () => {
    const source = '77400.0; 77600.0; 77610.6000; 77620.0; 77630.0; DEXP; EEXP; 77700.0; JP.$.STOP';
    const computer = new Computer('cp642b').run(source, { q: 5 });
    expect([computer.get('q'), computer.reason]).toEqual([
      0,
      'Programmed stop at 01010: end of job.',
    ]);
    expect(new Computer('cp642b', { 1230: 'off' }).run(source).reason).toMatch(
      /7740000000 at 01000/,
    );
  });
});

describe('extended addressing', () => {
  const extended = () =>
    new Computer('cp642b', { storage: '64K' }).set({ [0o320]: 0o123 }).do('set eam on');

  test('its registers stand in for core, and begin by moving nothing', () => {
    const computer = extended();
    expect(computer.words(0o320, 3)).toEqual([0, 0o10000, 0o20000]);
    expect(computer.do('set eam off').get(0o320)).toBe(0o123);
  });

  test('base registers move operands, instructions, return addresses and buffers', () => {
    const computer = extended().set({ [0o321]: 0o120000, [0o304]: 0o100000, [0o102000]: [6, 4] });
    computer.set({ [0o120100]: [0, 0o1503010005, 0o6101010100] });
    computer.run('ENT.A.7; RJP.10100; EX-COM.C4.W(M); OUT.C4.W(B); JP.$.STOP; M: 3; B: 2001.2000');
    expect([
      computer.get(0o120005),
      computer.get(0o120100),
      computer.get(0o10005),
      computer.typed(),
    ]).toEqual([7, 0o1002, 0, ['A']]);
  });

  test.each([
    ['an operand over the limit', 'ENT.A.W(30000)', { [0o331]: 0o27777 }, 0o16030000],
    ['an instruction over the limit', 'JP.30000', { [0o331]: 0o27777 }, 0o10030000],
    ['a repeat beyond storage', 'RPT.2.ADV; CL.W(37777)', { [0o324]: 0o200000 }, 0o15200000],
    ['a reference under lockout', 'SIL.ALL; ENT.A.W(30000)', { [0o331]: 0o27777 }, 0o06030000],
  ])('%s leaves a footprint, and interrupts', (_, source, registers, footprint) => {
    const computer = extended().run(`${source}; ORG.16; JP.2000.STOP`, registers);
    expect([computer.get(0o337), computer.get('p')]).toEqual([footprint, Y]);
  });
});
