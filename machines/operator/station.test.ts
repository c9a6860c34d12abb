import { describe, expect, test } from 'vitest';
import { InputError, JobFailure } from '../basics/errors.ts';
import { SECOND } from '../core/scheduler.ts';
import { Bench, encode } from '../testing/bench.ts';
import { parseCommand, parseJob } from './parse.ts';

/** Adds 1 to the halfword at 0500, halts at 0001, and goes round again. */
const COUNTER = 'deposit 400 A6010500A900000147F00400';

describe('syntax', () => {
  test('any letter case, comments, and quotes of any shape', () => {
    expect(parseCommand('  ATTACH Reader “My #1 Deck.txt”\tCARDS=2-3 # why')).toMatchObject({
      unit: 'reader',
      file: 'My #1 Deck.txt',
      cards: [2, 3],
    });
    expect(parseCommand('# only a comment')).toBeUndefined();
  });

  test.each([
    ['machine 9300\n\nfly away', 'a.job:3: there is no command "fly"'],
    ['machine 9300\nblanks reader', 'a.job:2: the form is: blanks UNIT N'],
    ['machine 9300\nblanks reader 999999999', 'limit of 419430 cards'],
    ['machine 9300\necho "open', 'closing quotation mark'],
    ['machine 9300\nconstructor', 'there is no command'],
    ['boot', 'a.job:1: a job begins with'],
  ])('%j is refused', (job, message) => {
    expect(() => parseJob('a.job', encode(job))).toThrow(message);
  });

  test('a job saved by Windows is the same job', () => {
    const saved = new Uint8Array(Buffer.from('\ufeffMACHINE\u00a09300\r\nBOOT\r\n\x1a', 'utf16le'));
    expect(parseJob('a.job', saved)).toEqual(parseJob('a.job', encode('machine 9300\nboot')));
  });
});

describe('commands', () => {
  test('examine shows storage and registers in the radix of the machine', () => {
    const bench = new Bench().do(
      'deposit 500-501 7',
      'deposit r8 1aB',
      'examine 4ff-501',
      'examine R8',
      'echo all  done',
    );
    expect(bench.said).toEqual(['04FF: 00', '0500: 07', '0501: 07', 'R8: 01AB', 'all done']);
  });

  test('go, step and break', () => {
    const bench = new Bench().do(
      COUNTER,
      'go 400',
      'expect 500 0001',
      'break 404',
      'go',
      'expect P 404',
      'expect 500 0002',
      'go',
      'expect halt 1',
    );
    expect(bench.do('nobreak', 'step 2', 'expect P 404').read(0x500, 2)).toBe('0003');
  });

  test('"press start" runs to a stop, and a "go" after it is the same run', () => {
    expect(
      new Bench()
        .do(COUNTER, 'deposit P 400', 'press start', 'expect 500 0001', 'press start', 'go')
        .read(0x500, 2),
    ).toBe('0002');
  });

  test('move carries output to an input, and detach sets media aside', () => {
    const bench = new Bench()
      .program(' HPR 7')
      .do('boot', 'move reader reader', 'boot', 'detach reader');
    expect([bench.halts, bench.setAside.length, bench.machine.units.reader.output.length]).toEqual([
      [7, 7],
      1,
      0,
    ]);
  });

  test('a second machine line sets written media aside, and a snapshot keeps breakpoints', () => {
    const bench = new Bench()
      .program(" XIOF X'11',3\n HPR 1")
      .do('boot', 'machine 9200', 'break 404');
    const resumed = new Bench();
    resumed.station.restore(bench.station.snapshot());
    expect(bench.setAside).toMatchObject([{ kind: 'listing' }]);
    expect([...resumed.machine.breakpoints]).toEqual([0x404]);
  });

  test.each([
    ['expect halt 2', JobFailure, 'expected halt 2, but: Halted at 0001'],
    ['expect 500 0009', JobFailure, 'but 0501 is 01'],
    ['expect output "HELLO"', JobFailure, 'no printed line has it'],
    ['deposit 8000 1', InputError, 'beyond storage'],
    ['deposit R8 12345', InputError, 'does not fit'],
    ['examine R3', InputError, 'the registers are R8'],
    ['press launch', InputError, 'there is no control "launch"'],
    ['set data-entry 100', InputError, 'does not fit DATA ENTRY'],
    ['blanks drum 1', InputError, 'there is no unit "drum"'],
    ['type "A"', InputError, 'has no keyboard'],
    ['machine 9200 storage=32K', InputError, 'one of 8K, 12K, 16K'],
  ])('%s fails', (command, kind, message) => {
    const attempt = () => new Bench().do(COUNTER, 'go 400', command);
    expect(attempt).toThrow(kind);
    expect(attempt).toThrow(message);
  });

  test('the instruction limit stops an endless loop exactly', () => {
    const bench = new Bench();
    bench.station.instructionLimit = 1234;
    expect(() => bench.do('deposit 400 47F00400', 'go 400')).toThrow('limit of 1234');
    expect(bench.machine.instructionCount).toBe(1234);
  });
});

describe('with an operator in attendance', () => {
  function attended() {
    const bench = new Bench('9300', {}, true).program(' HPR 7').begin(['boot', 'expect halt 7']);
    const { station } = bench;
    const work = (control, value) => {
      station.operate(control, value ?? 1);
      if (value === undefined) station.operate(control, 0);
      station.advance(10 * SECOND);
    };
    const obey = () => {
      const asked = [];
      for (let step; (step = station.job.nextStep); work(step.control, step.value))
        asked.push(step.control);
      return asked;
    };
    station.advance(SECOND);
    return { bench, work, obey };
  }

  test('the job waits at each control', () => {
    const { bench, obey } = attended();
    expect(obey()).toEqual([
      'reader-feed',
      'punch-feed',
      'punch-feed',
      'data-entry',
      'load',
      'start',
      'load',
      'start',
    ]);
    expect([bench.halts, bench.station.hasJob]).toEqual([[7], false]);
  });

  test('a step out of turn is taken into account', () => {
    const { bench, work, obey } = attended();
    work('punch-feed');
    work('inst', 1);
    work('data-entry.7', 1);
    expect(obey()).toEqual(['reader-feed', 'punch-feed', 'inst', 'load', 'start', 'load', 'start']);
    expect(bench.halts).toEqual([7]);
  });
});
