import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { CLI, library, scratchFolder, startServing } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';

let folder;
const at = (name) => join(folder.path, name);
const write = (name, contents) => fs.writeFileSync(at(name), contents);
const read = (name) => fs.readFileSync(at(name), 'latin1');
const names = () => fs.readdirSync(folder.path, { recursive: true }).map(String).toSorted();
const everything = () =>
  names().map((name) => [
    name,
    fs.statSync(at(name), { throwIfNoEntry: false })?.isFile() && read(name),
  ]);
const writeJob = (...lines) => write('a.job', lines.join('\n'));
const CARD_BYTES = 160;
const COPY = 'run 9300 --source copy.asm cards.txt';
const ENDLESS = 'run 9300 --source endless.asm cards.txt';
const copying = (source) => [
  'machine 9300',
  `assemble ${source}`,
  'attach reader cards.txt',
  'boot',
];
const UNIVAC = `"${process.execPath}" "${CLI}"`;

function shell(script) {
  const lines = `set -o pipefail; univac() { ${UNIVAC} "$@"; }; ${script}`;
  return spawnSync('bash', ['-c', lines], { cwd: folder.path, encoding: 'utf8', timeout: 60_000 });
}

/** Starts a command, and waits until it has printed `sign`. */
async function started(
  line,
  sign,
  [program, ...words] = [process.execPath, CLI, ...line.split(' ')],
) {
  const child = spawn(program, words, { cwd: folder.path, timeout: 60_000, killSignal: 'SIGKILL' });
  const ended = once(child, 'exit');
  let printed = '';
  child.stdout.on('data', (text) => (printed += text));
  const until = (text) => expect.poll(() => printed, { timeout: 60_000 }).toContain(text);
  await until(sign);
  return { child, ended, until };
}

beforeEach(() => {
  folder = scratchFolder();
  const source = fs.readFileSync(library('reproduce.asm'), 'utf8');
  write('copy.asm', source);
  write('endless.asm', source.replace(/HPR +X'1FFF'.*/, 'BC    15,*'));
  fs.copyFileSync(library('reproduce.txt'), at('cards.txt'));
});
afterEach(() => folder.remove());

function expectWholeCopy(listing = 'out.txt', deck = 'out.h16') {
  expect(read(listing)).toContain('12 CARDS REPRODUCED');
  expect(read(deck)).toHaveLength(12 * CARD_BYTES);
}

describe.skipIf(process.platform === 'win32')('however a run ends', () => {
  const OUTPUTS = '--printer out.txt --punch out.h16';
  const SAVES = ['save printer out.txt', 'save punch out.h16'];
  const SIGNALS = [
    ['SIGINT', [1, null]],
    ['SIGTERM', [null, 'SIGTERM']],
    ['SIGHUP', [null, 'SIGHUP']],
  ];

  test.each([
    `${COPY} ${OUTPUTS} --speed 10x | head -1`,
    `${COPY} ${OUTPUTS} 2>&1 | true`,
    `${COPY} ${OUTPUTS} 2>&1 >/dev/null | true`,
    `${COPY} ${OUTPUTS} >&- 2>&-`,
    'do a.job 2>&1 | true',
  ])('%s runs to its end', (line) => {
    writeJob(...copying('copy.asm'), ...SAVES);
    expect(shell(`univac ${line}`).status).toBe(0);
    expectWholeCopy();
  });

  test('with nothing to save, a closed pipe ends an endless run', () => {
    expect(shell(`univac ${ENDLESS} | true`).status).toBe(0);
  });

  test('a closed pipe does not hide a failure', () => {
    expect(shell(`univac ${ENDLESS} ${OUTPUTS} --limit 2000000 | true`).status).toBe(1);
    expectWholeCopy();
  });

  test.each(SIGNALS)('run saves on %s', async (signal, ending) => {
    const { child, ended } = await started(`${ENDLESS} ${OUTPUTS}`, 'REPRODUCED');
    child.kill(signal);
    expect(await ended).toEqual(ending);
    expectWholeCopy();
  });

  test.each(SIGNALS)('do saves on %s, and replaces nothing', async (signal, ending) => {
    writeJob(...copying('endless.asm'), ...SAVES, 'go', 'save printer later.txt');
    write('out.h16', 'old');
    const { child, ended } = await started('do a.job', 'REPRODUCED');
    child.kill(signal);
    expect(await ended).toEqual(ending);
    expectWholeCopy('out.txt', 'out.partial.h16');
    expect([read('out.h16'), names().includes('later.txt')]).toEqual(['old', false]);
  });

  test('work that fails an expectation is kept under another name', () => {
    writeJob(...copying('copy.asm'), 'expect halt 1', ...SAVES);
    expect(shell('univac do a.job').status).toBe(1);
    expectWholeCopy('out.partial.txt', 'out.partial.h16');
    expect(names()).not.toContain('out.txt');
  });

  test.each([
    `${COPY} --printer /dev/full --punch out.h16`,
    'do a.job',
    'asm 9300 copy.asm --listing /dev/full -o out.h16',
  ])('one failed output loses no other: %s', (line) => {
    writeJob(...copying('copy.asm'), 'save printer /dev/full', 'save punch out.h16');
    expect(shell(`univac ${line}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('/dev/full: cannot be written: the disk is full'),
    });
    expect(read('out.h16').length).toBeGreaterThan(CARD_BYTES);
  });

  test('a lost output is reported beside the failure of the run', () => {
    expect(shell(`univac ${ENDLESS} --limit 2000000 --printer /dev/full`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/limit of.*\n.*disk is full/),
    });
  });

  test('a full standard output fails the run, but loses no file', () => {
    expect(shell(`univac ${COPY} ${OUTPUTS} >/dev/full`).status).toBe(2);
    expectWholeCopy();
  });

  test.each([
    ['a line', '1100-60', ['1100/roots.run']],
    ['a key', '490', ['30-bit/seats.asm', '30-bit/fares.asm', '30-bit/print-line.asm']],
  ])('a run that waits for %s saves on SIGINT', async (_what, model, files) => {
    const inputs = files.flatMap((file) => [
      ...(file.endsWith('.asm') ? ['--source'] : []),
      library(`../${file}`),
    ]);
    const command = [process.execPath, CLI, 'run', model, ...inputs, '--printer', 'out.txt'];
    const { child, ended } = await started('', '\n', command);
    child.kill('SIGINT');
    expect([await ended, names().includes('out.txt')]).toEqual([[1, null], true]);
  });

  test('a hang-up at the prompt stops the machine, and a save typed ahead is made', async (context) => {
    context.skip(
      !shell('script --version').stdout.includes('util-linux'),
      'needs util-linux script',
    );
    const command = ['script', '-qec', `echo $$ >pid; exec ${UNIVAC} do -`, '/dev/null'];
    const { child, ended, until } = await started('', 'univac> ', command);
    child.stdin.write(
      [...copying('endless.asm'), 'save punch endless.asm', ...SAVES, ''].join('\n'),
    );
    await until('REPRODUCED');
    process.kill(Number(read('pid')), 'SIGHUP');
    await until('endless.asm: is an input too');
    expect((await ended)[0]).toBe(129);
    expectWholeCopy();
  });

  test('serve exits cleanly when its terminal goes away', async (context) => {
    context.skip(
      !shell('script --version').stdout.includes('util-linux'),
      'needs util-linux script',
    );
    // The shell outlives the terminal, passes the hang-up on, and notes the status.
    write(
      'serve.sh',
      `${UNIVAC} serve --workspace kept & trap "kill -HUP $!" HUP; wait; wait $!; echo $? >status`,
    );
    const { child } = await started('', 'http', [
      'script',
      '-qc',
      'exec bash serve.sh',
      '/dev/null',
    ]);
    child.kill('SIGKILL');
    await expect.poll(() => read('status'), { timeout: 60_000 }).toBe('0\n');
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('serve saves its workspace on %s', async (signal) => {
    const server = await startServing(['serve', '--workspace', at('kept')]);
    try {
      const window = await Window.onServer(server.url);
      await window.ask('startLibraryJob', { job: 'tape-sort' });
    } finally {
      await Promise.all([server.stop(signal), server.stop(signal)]);
    }
    const again = await startServing(['serve', '--workspace', at('kept')]);
    try {
      expect((await Window.onServer(again.url)).frame.title).toBe('Tape sort');
    } finally {
      await again.stop();
    }
  });
});

describe.skipIf(process.platform === 'win32')('a short write', () => {
  beforeEach(() => write('long.txt', `${'A'.repeat(80)}\n`.repeat(100)));

  test('leaves the old file whole, and no draft', () => {
    write('out.h16', 'old');
    const before = everything();
    expect(shell('ulimit -f 1; univac cards convert long.txt out.h16')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('out.h16: cannot be written: the file would be larger'),
    });
    expect(everything()).toEqual(before);
  });

  test('to standard output is a failure', () => {
    expect(shell('ulimit -f 1; univac cards show long.txt >shown')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('standard output: cannot be written'),
    });
  });

  test('leaves the workspace as it was last saved', async () => {
    const visit = async (limit, job) => {
      const command = ['bash', '-c', `ulimit -f ${limit}; exec ${UNIVAC} serve --workspace kept`];
      const child = spawn(command[0], command.slice(1), { cwd: folder.path });
      const ended = once(child, 'exit');
      let seen;
      try {
        const window = await Window.onServer(String((await once(child.stdout, 'data'))[0]).trim());
        seen = [window.frame.title, [...window.notices]];
        await window.ask('startLibraryJob', { job });
      } finally {
        child.kill();
      }
      return [...seen, (await ended)[0]];
    };
    await visit('unlimited', 'tape-sort');
    expect(await visit(1, 'payroll')).toEqual(['Tape sort', [], 1]);
    expect(await visit('unlimited', 'payroll')).toEqual(['Tape sort', [], 0]);
  });
});

describe.skipIf(process.platform === 'win32')('outputs are checked first', () => {
  beforeEach(() => {
    fs.mkdirSync(at('stack'));
    fs.copyFileSync(at('cards.txt'), at('stack/one.txt'));
    write('list.ccl', '/FILE rdr,cards.txt\n');
    write('old.tap', Buffer.from('02000000010202000000', 'hex'));
    fs.symlinkSync('new.txt', at('dangling.txt'));
    fs.symlinkSync('stack', at('linked'));
    fs.linkSync(at('old.tap'), at('twin.tap'));
  });

  function expectRefusal(line, message) {
    const before = everything();
    expect(shell(`univac ${line}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(everything()).toEqual(before);
  }

  test.each([
    [`${COPY} --punch out.h16 --printer none/out.txt`, 'none/out.txt: cannot be written'],
    [`${COPY} --printer stack`, 'stack: cannot be written: is a folder'],
    [`${COPY} --tape 1=none/new.tap`, 'cannot be written'],
    [
      `${COPY} --printer new.txt --punch ./stack/../new.txt`,
      'both --printer (as new.txt) and --punch',
    ],
    [`${COPY} --printer new.txt --punch dangling.txt`, 'both'],
    [`${COPY} --tape 1=stack/a.tap --tape 2=linked/a.tap`, 'both --tape 1'],
    [`${COPY} --tape 1=old.tap --tape 2=twin.tap --set tape1-ring=on --set tape2-ring=on`, 'both'],
    [
      `${COPY} --tape 1=old.tap --printer old.tap`,
      '(a tape), and would be overwritten by a listing',
    ],
    [`${COPY} --printer copy.asm`, '(source)'],
    ['run 9300 --source copy.asm stack --printer linked/one.txt', '(a deck)'],
    ['run 9300 --source copy.asm list.ccl --printer cards.txt', '(a deck)'],
    ['asm 9300 copy.asm -o new.txt --listing dangling.txt', 'both'],
    ['asm 9300 copy.asm -o none/out.h16 --listing out.txt', 'cannot be written'],
    ['macro 9300 copy.asm -o ./copy.asm', '(source)'],
    ['link 9300 cards.txt --listing cards.txt', '(a deck)'],
    ['cards convert cards.txt ./cards.txt', '(a deck)'],
    ['tape convert old.tap twin.tap', '(a tape)'],
  ])('%s', expectRefusal);

  test.each([
    [['save printer cards.txt'], 'a.job:5: cards.txt: is an input too (a deck)'],
    [['save punch copy.asm'], '(source)'],
    [['save printer a.job'], '(the job file)'],
    [['attach reader stack', 'save printer stack/one.txt'], '(a deck)'],
    [['attach reader list.ccl', 'save punch list.ccl to=text'], '(a stack list)'],
    [['attach tape1 old.tap', 'save punch old.tap to=h16'], '(a tape)'],
    [
      ['save printer new.txt', 'save punch dangling.txt'],
      'a.job:6: dangling.txt: would be written by both',
    ],
    [['save printer new.txt', 'machine 9200', 'save printer new.txt'], 'both'],
    [['save printer new.txt', 'save punch none/out.h16'], 'cannot be written'],
    [['save punch out.xyz'], 'names no card format'],
  ])('a job with %j', (lines, message) => {
    writeJob(...copying('copy.asm'), ...lines);
    expectRefusal('do a.job', message);
  });

  test('a job updates its deck and tape in place, and may save a unit twice', () => {
    const twice = ['save printer out.txt', 'save printer out.txt'];
    writeJob(
      ...copying('copy.asm'),
      'save punch cards.txt',
      'attach tape1 old.tap',
      'save tape1 old.tap',
      ...twice,
    );
    expect(shell('univac do a.job').status).toBe(0);
    expect(read('cards.txt')).toMatch(/0012\r?\n$/);
  });

  test('run updates a tape in place, and mounts one image twice for reading', () => {
    const sort = `run 9300 --source "${library('tape-sort.asm')}" "${library('tape-sort.txt')}"`;
    expect(shell(`univac ${sort} --tape 2=old.tap --set tape2-ring=on`).status).toBe(0);
    expect(read('old.tap').length).toBeGreaterThan(54 * 80);
    expect(shell(`univac ${COPY} --tape 1=old.tap --tape 2=old.tap`).status).toBe(0);
  });

  test('devices and pipes are outputs too', () => {
    expect(shell(`univac ${COPY} --printer /dev/null --punch /dev/null --to h16`).status).toBe(0);
    expect(shell(`univac ${COPY} --printer /dev/stdout | grep -c 'CARDS REPRODUCED'`).stdout).toBe(
      '2\n',
    );
    const script = `mkfifo pipe; cat pipe >out.txt & univac ${COPY} --printer pipe --punch out.h16 && wait`;
    expect(shell(script).status).toBe(0);
    expectWholeCopy();
  });
});
