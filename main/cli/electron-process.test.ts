// The launcher, with a shell script in the place of Electron's program.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { CLI, library, ROOT, scratchFolder, startServing, univac } from '../testing/processes.ts';

describe.skipIf(process.platform !== 'linux')('starting Electron', () => {
  let folder;
  beforeEach(() => void (folder = scratchFolder()));
  afterEach(() => folder.remove());

  function withProgram(script) {
    writeFileSync(join(folder.path, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return {
      ...process.env,
      DISPLAY: 'unused',
      ELECTRON_OVERRIDE_DIST_PATH: folder.path,
      UNIVAC_WORKSPACE: join(folder.path, 'workspace'),
      BROWSER: 'true',
    };
  }

  async function fallBack(complaint) {
    const server = await startServing([], withProgram(`echo '${complaint}' >&2; exit 133`));
    const { status } = await fetch(server.url);
    await server.stop();
    expect(status).toBe(200);
    return server.errors();
  }

  test.each([
    'FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.',
    'FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox!',
  ])('the remedy is printed and the browser used after "%s"', async (complaint) => {
    const errors = await fallBack(complaint);
    const helper = join(folder.path, 'chrome-sandbox');
    expect(errors).toContain('Electron cannot start: this system does not allow its sandbox');
    expect(errors).toContain(`sudo chown root:root '${helper}'`);
    expect(errors).toContain(`sudo chmod 4755 '${helper}'`);
  });

  test.each([
    ['Running as root without --no-sandbox is not supported.', 'does not run as root'],
    ['error while loading shared libraries: libnss3.so', 'it stopped with 133'],
  ])('"%s" is shown, with no remedy that would not help', async (complaint, obstacle) => {
    const errors = await fallBack(complaint);
    for (const text of [complaint, obstacle]) expect(errors).toContain(text);
    expect(errors).not.toContain('sudo');
  });

  test('it is given the application, the files and the exhibit, and is not run as Node', () => {
    const env = withProgram('printf "%s\\n" "$@" "[$ELECTRON_RUN_AS_NODE]"');
    const file = library('primes.job');
    const { status, stdout } = univac(['--exhibit', file], {
      env: { ...env, ELECTRON_RUN_AS_NODE: '1' },
    });
    expect([status, stdout]).toEqual([0, `${ROOT}\n--exhibit\n${file}\n[]\n`]);
  });

  test.each(['INT', 'TERM', 'HUP'])('SIG%s is passed on, and its save awaited', async (signal) => {
    const saved = join(folder.path, 'saved');
    const env = withProgram(
      `trap 'sleep 0.2; echo yes > "${saved}"; exit 0' ${signal}; echo up; while :; do sleep 0.05; done`,
    );
    const launcher = spawn(process.execPath, [CLI], { env });
    await once(launcher.stdout, 'data');
    launcher.kill(`SIG${signal}`);
    const [status] = await once(launcher, 'exit');
    expect([status, readFileSync(saved, 'utf8')]).toEqual([0, 'yes\n']);
  });
});
