import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { scratchFolder } from '../testing/processes.ts';
import { newDraftName } from './drafts.ts';
import { writeWholeFile, writeWholeFileAsync } from './whole-file.ts';

let folder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

const at = (name) => join(folder.path, name);
const read = (name) => fs.readFileSync(at(name), 'utf8');
const names = () => fs.readdirSync(folder.path).toSorted();
const NEW = Buffer.from('new');

describe.each([
  ['writeWholeFile', async (path, contents) => writeWholeFile(path, contents)],
  ['writeWholeFileAsync', writeWholeFileAsync],
])('%s', (_name, write) => {
  test('writes pieces in order, though they share a buffer', async () => {
    const buffer = Buffer.alloc(2);
    function* pieces() {
      for (const letter of 'abc') yield buffer.fill(letter);
    }
    await write(at('x'.repeat(255)), pieces());
    expect([read('x'.repeat(255)), names().length]).toEqual(['aabbcc', 1]);
  });

  test('a source that fails leaves the old file and no draft', async () => {
    fs.writeFileSync(at('file'), 'old');
    function* pieces() {
      yield NEW;
      throw new RangeError('no more');
    }
    await expect(write(at('file'), pieces())).rejects.toThrow(RangeError);
    expect([read('file'), names()]).toEqual(['old', ['file']]);
  });

  test('keeps the mode, and writes through links, even to a file not yet there', async () => {
    fs.writeFileSync(at('file'), 'old');
    fs.chmodSync(at('file'), 0o662);
    fs.symlinkSync('file', at('link'));
    fs.symlinkSync('later', at('dangling'));
    await write(at('link'), NEW);
    await write(at('dangling'), NEW);
    expect([read('file'), read('later')]).toEqual(['new', 'new']);
    expect(fs.statSync(at('file')).mode & 0o777).toBe(0o662);
    expect(fs.readlinkSync(at('link'))).toBe('file');
  });

  test('names the file and the cause', async () => {
    await expect(write(at('none/file'), NEW)).rejects.toThrow(
      `${at('none/file')}: cannot be written: there is no such file or folder`,
    );
  });

  test("clears a dead process's draft, and not a living one's", async () => {
    const living = newDraftName();
    const dead = living.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ['-v']).pid}-`);
    for (const name of [living, dead, 'file.123']) fs.writeFileSync(at(name), '');
    await write(at('file'), NEW);
    expect(names()).toEqual([living, 'file', 'file.123']);
  });
});

test('the pieces may come in their own time', async () => {
  async function* pieces() {
    yield NEW;
    yield NEW;
  }
  await writeWholeFileAsync(at('file'), pieces());
  expect(read('file')).toBe('newnew');
});
