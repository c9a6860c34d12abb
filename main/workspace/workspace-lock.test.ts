import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { scratchFolder } from '../testing/processes.ts';
import { startOf } from './process-start.ts';
import { lockWorkspace } from './workspace-lock.ts';

const IS_LINUX = process.platform === 'linux';
let folder, lock, other, begun;

beforeEach(async () => {
  folder = scratchFolder();
  lock = join(folder.path, 'workspace.lock');
  begun = Date.now();
  other = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  await once(other, 'spawn');
});

afterEach(() => {
  other.kill();
  folder.remove();
});

function tryLock(claim) {
  writeFileSync(lock, claim);
  lockWorkspace(folder.path);
  return Number(readFileSync(lock, 'utf8').split(' ')[0]);
}

test('a lock whose number has gone to a later process is taken over', () => {
  expect(tryLock(`${other.pid} ${begun - 10_000}`)).toBe(process.pid);
});

test("a living owner's lock holds, in the first release's form too", () => {
  expect(() => tryLock(`${other.pid} ${Date.now()}`)).toThrow(`open, in process ${other.pid}`);
});

test('a lock holds until it is unlocked, and the first release can read it', () => {
  const unlock = lockWorkspace(folder.path);
  const [owner, time] = readFileSync(lock, 'utf8').split(' ').map(Number);
  expect([owner, time >= begun]).toEqual([process.pid, true]);
  expect(() => lockWorkspace(folder.path)).toThrow('already open');
  unlock();
  expect(existsSync(lock)).toBe(false);
});

test.skipIf(!IS_LINUX)('on Linux, setting the clock neither frees a lock nor revives one', () => {
  const { mark } = startOf(other.pid);
  expect(() => tryLock(`${other.pid} ${begun - 3_600_000} ${mark}`)).toThrow('already open');
  expect(tryLock(`${other.pid} ${begun + 3_600_000} ${mark}0`)).toBe(process.pid);
});

test('the lock of a process that has ended is taken over', async () => {
  other.kill();
  await once(other, 'exit');
  expect(tryLock(`${other.pid} ${Date.now()}`)).toBe(process.pid);
});

test.each(['', 'rubbish', '-1 0', '1e99 0', '1.5 0'])(
  'the damaged lock "%s" is taken over',
  (claim) => {
    expect(tryLock(claim)).toBe(process.pid);
  },
);

test.for([process.platform, ...(IS_LINUX ? ['darwin'] : [])])(
  "a process's start is found in the way of %s",
  (platform, { skip }) => {
    const start = startOf(other.pid, platform);
    skip(!start && platform !== process.platform, 'there is no ps');
    expect(start.time).toBeGreaterThan(begun - 2000);
    expect(start.time).toBeLessThan(Date.now() + 2000);
  },
);
