import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { fileCards } from '../../machines/testing/bench.ts';
import { copyOriginal, needs } from '../../machines/testing/originals.ts';
import { digestOf, REFERENCE_9200, referenceInput } from '../../machines/testing/references.ts';
import { library, scratchFolder, startServing, univac } from '../testing/processes.ts';

let folder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

const run = (line, ...more) => univac([...line.split(' '), ...more], { cwd: folder.path });
const write = (name, contents) => writeFileSync(join(folder.path, name), contents);
const read = (name, encoding = 'utf8') => readFileSync(join(folder.path, name), encoding);
const printed = (text) => text.split(/[\n\f]/).filter((line) => line.trim());

test('machines --json', () => {
  const models = JSON.parse(run('machines --json').stdout);
  expect(models[0]).toMatchObject({ id: '9200', name: 'UNIVAC 9200' });
  expect(models.map(({ id }) => id).join(' ')).toBe(
    '9200 9300 1005-commercial 1005-federal 1103a ss80 ss90 ss90-tape ' +
      '490 cp642b cp823u 1107 1100-60 csp uyk20',
  );
});

test('machines keeps its columns apart, however long the names', () => {
  const rows = printed(run('machines').stdout).map((line) => line.split(/ {2,}/).slice(0, 2));
  expect(rows).toEqual(JSON.parse(run('machines --json').stdout).map(({ id, name }) => [id, name]));
});

describe('run', () => {
  test('prints to standard output, says why it stopped, and saves the last line too', () => {
    const { status, stdout, stderr } = run(
      'run 9200 --printer out.txt --punch out.dck --stats --source',
      library('reproduce.asm'),
      library('reproduce.txt'),
    );
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^Halted at 1FFF.*\n.* instructions/),
    ]);
    expect(printed(stdout).at(-1).trim()).toBe('12 CARDS REPRODUCED');
    expect(printed(read('out.txt'))).toEqual(printed(stdout));
    expect(printed(read('out.dck'))).toHaveLength(12);
  });

  test('writes a PDF of fanfold forms with its lines as text', () => {
    expect(run('run 9300 --printer out.pdf --source', library('primes.asm')).status).toBe(0);
    const pdf = read('out.pdf', 'latin1');
    expect(pdf).toContain('/MediaBox [0 0 1071 792]');
    expect(pdf).toContain('/ToUnicode');
    const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)].map(([, body]) =>
      inflateSync(Buffer.from(body, 'latin1')),
    );
    expect(streams.join('').match(/\] TJ/g)).toHaveLength(36);
  });

  test('saves a new tape, and leaves an existing image alone', () => {
    const sort = (...more) =>
      run(
        'run 9300 --tape 2=one.aws --source',
        library('tape-sort.asm'),
        library('tape-sort.txt'),
        ...more,
      );
    expect(sort().status).toBe(0);
    expect(JSON.parse(run('tape show one.aws --json').stdout)).toEqual({
      format: 'aws',
      records: [...Array(54).fill(80), 'mark'],
    });
    const before = read('one.aws', 'hex');
    expect([sort().stderr, read('one.aws', 'hex')]).toEqual([
      expect.stringContaining('6840'),
      before,
    ]);
  });

  test('runs an object deck, adding the loader', () => {
    expect(run('asm 9300 -o primes.h16', library('primes.asm')).status).toBe(0);
    expect(run('run 9300 primes.h16').stdout).toContain('669 PRIMES');
  });

  test('the end of input is no failure', () => {
    const { status, stderr } = run('run 9300 --source', library('payroll.asm'));
    expect([status, stderr]).toEqual([0, expect.stringContaining('hopper is empty')]);
  });

  test('the original assembler', (context) => {
    const passes = [1, 2].map((pass) => `9200_16K_assembler_pass${pass}.h16`);
    needs(...passes)(context);
    const files = passes.flatMap((pass) => [
      copyOriginal(pass, folder.path),
      referenceInput('squares.asm'),
    ]);
    const { stdout } = run('run 9300 --blanks 2 --punch out.h16', ...files);
    expect(digestOf(printed(stdout))).toBe(REFERENCE_9200['squares printed, less empty lines']);
    expect(digestOf(fileCards(join(folder.path, 'out.h16')))).toBe(
      REFERENCE_9200['squares punched'],
    );
  });
});

test.each([
  ['run 9300 --limit 9000 --source loop.asm', 1, 'limit of 9000 instructions'],
  ['run 9300 words.txt', 1, 'This deck is not a program'],
  ['asm 9300 bad.asm -o bad.h16', 1, 'bad.asm:2:7: NONE is not defined'],
  ['do fails.job', 1, 'fails.job:2: expected R8 to be 1'],
  ['run 9300 missing.h16', 2, 'missing.h16: there is no such file'],
  ['run 9300 empty.h16', 2, 'empty.h16: is empty'],
  ['run 9300 picture.h16', 2, 'picture.h16: is a PNG picture'],
  ['run 1401 words.txt', 2, 'there is no machine "1401"'],
  ['run 9300 words.txt --speed warp', 2, 'true, 10x, max'],
  ['run 9300 words.txt --printer words.txt', 2, 'would be overwritten'],
  ['run 9300 words.txt --punch out.xyz', 2, 'names no card format'],
  ['run 9300', 2, 'name a file'],
  ['do words.txt', 2, 'words.txt:1: there is no command'],
  ['cards convert words.txt nowhere/out.h16', 2, 'cannot be written'],
  ['tape show words.txt', 2, 'is text, not a tape image'],
  ['rnu 9300', 2, 'no such file or command'],
])('"%s" exits with %i and no stack trace', (line, status, message) => {
  write('loop.asm', ' START 1024\n USING *,0\n BC 15,*\n END');
  write('bad.asm', ' START 1024\n LH 8,NONE\n END');
  write('words.txt', 'THESE ARE JUST WORDS\n');
  write('fails.job', 'machine 9300\nexpect R8 1');
  write('empty.h16', '');
  write('picture.h16', Buffer.from('89504e470d0a1a0a00', 'hex'));
  const result = run(line);
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  expect(result.stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(join(folder.path, 'bad.h16'))).toBe(false);
});

describe('the 9200 tool chain', () => {
  const MAIN = " START 0\n USING *,0\n EXTRN SAY\n BAL 14,SAY\n HPR X'1FFF'\n END";
  const SAY =
    "SUB START 0\n USING *,0\n ENTRY SAY\nSAY STH 14,BACK+2\n OPEN OUT\n PUT OUT,TEXT\n CLOSE OUT\nBACK BC 15,0\nOUT DTFPR BKSZ=96\nTEXT DC C'LINKED'\n DC CL16' '\n DC CL16' '\n DC CL16' '\n DC CL16' '\n DC CL16' '\n DC CL10' '\n END";
  beforeEach(() => {
    write('main.asm', MAIN);
    write('say.asm', SAY);
  });

  test('run assembles and links several sources', () => {
    expect(printed(run('run 9300 --source main.asm --source say.asm').stdout)).toEqual(['LINKED']);
  });

  test('the same by macro, asm and link', () => {
    write('phase.txt', ' PHASE BOTH,2000,A');
    const steps = [
      'macro 9300 say.asm -o plain.asm',
      'asm 9300 plain.asm -o say.h16',
      'asm 9300 main.asm -o main.h16',
      'link 9300 phase.txt main.h16 say.h16 --loader -o both.h16 --listing map.txt',
    ];
    expect(steps.map((step) => run(step).status)).toEqual([0, 0, 0, 0]);
    expect(read('plain.asm')).toContain('*OUT DTFPR');
    // The first element is 8 bytes long.
    expect(read('map.txt')).toMatch(/07D8 +H +0000 SAY/);
    expect(printed(run('run 9300 both.h16').stdout)).toEqual(['LINKED']);
  });

  test('a missing symbol is placed at its card, and nothing is punched', () => {
    write('phase.txt', ' PHASE BOTH,2000,A');
    run('asm 9300 main.asm -o main.h16');
    const { status, stderr } = run('link 9300 phase.txt main.h16 -o both.h16');
    expect([status, stderr, existsSync(join(folder.path, 'both.h16'))]).toEqual([
      1,
      expect.stringMatching(/main.h16:3:1: .*SAY is not defined/),
      false,
    ]);
  });
});

test('do reads standard input, and can attach what it has just saved', () => {
  const job = [
    'machine 9200',
    `assemble "${library('reproduce.asm')}"`,
    `attach reader "${library('reproduce.txt')}"`,
    'boot',
    'save punch copy.h16',
    'attach reader copy.h16 cards=2-3',
    'examine 44',
  ];
  const { status, stdout } = univac(['do', '-'], { cwd: folder.path, input: job.join('\n') });
  expect([status, printed(stdout).at(-1)]).toEqual([0, expect.stringMatching(/^0044: ..$/)]);
  expect(read('copy.h16', 'latin1')).toHaveLength(12 * 160);
});

describe('cards and tape', () => {
  test('show --json gives text and 12-bit columns', () => {
    write('deck', 'A1\n');
    expect(JSON.parse(run('cards show deck --json').stdout)).toMatchObject({
      format: 'text',
      cards: [{ text: 'A1', columns: [0x900, 0x100, ...Array(78).fill(0)] }],
    });
  });

  test('a conversion that loses holes needs --force', () => {
    write('deck', '~raw44007777\n');
    expect(run('cards convert deck out.txt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('card 1, column 2'),
    });
    expect(existsSync(join(folder.path, 'out.txt'))).toBe(false);
    expect([run('cards convert deck out.txt --force').status, read('out.txt')]).toEqual([0, 'A\n']);
    expect([run('cards convert deck out.dck').status, read('out.dck')]).toEqual([
      0,
      '~raw44007777\n',
    ]);
  });

  test('a damaged tape is shown as far as it goes, and converted only by force', () => {
    write('cut.tap', Buffer.from('0200000001020200000009000000', 'hex'));
    expect(run('tape show cut.tap --json')).toMatchObject({
      status: 2,
      stdout: '{"format":"simh","records":[2]}\n',
      stderr: expect.stringContaining('record 2, offset 10'),
    });
    expect([
      run('tape convert cut.tap out.tpc').status,
      run('tape convert cut.tap out.tpc --force').status,
    ]).toEqual([2, 0]);
    expect(read('out.tpc', 'hex')).toBe('02000102');
  });
});

test('when Electron cannot start, the workstation says why and serves itself', async () => {
  const env = {
    ...process.env,
    ELECTRON_OVERRIDE_DIST_PATH: folder.path,
    UNIVAC_WORKSPACE: folder.path,
    BROWSER: join(folder.path, 'none'),
  };
  const server = await startServing([], env);
  const { status } = await fetch(server.url);
  await server.stop();
  expect([status, server.errors()]).toEqual([
    200,
    expect.stringMatching(/Electron cannot start: .+\. Opening/),
  ]);
});
