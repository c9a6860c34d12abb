// What users are given: the installers' archive, and the npm package.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MODELS } from '../machines/catalog.ts';
import { fromBytes, toBytes } from '../machines/protocol/codec.ts';
import { ROOT, scratchFolder, startServing } from './testing/processes.ts';
import { Window } from './testing/window.ts';

const folder = scratchFolder();
const inFolder = (...names) => join(folder.path, ...names);
afterAll(folder.remove);

describe.skipIf(process.platform !== 'linux')(
  'the packed application (packed here on Linux only)',
  () => {
    /** What marks the fuses in Electron's program. Then come a version, a count and the fuses. */
    const SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
    const unpacked = (...names) => inFolder('release', 'linux-unpacked', ...names);
    const builder = createRequire(import.meta.url).resolve('electron-builder/cli.js');
    const asar = createRequire(builder)('@electron/asar');

    // Electron's own program cannot be downloaded everywhere, so a file with only its fuses stands in.
    beforeAll(() => {
      fs.mkdirSync(inFolder('electron', 'resources'), { recursive: true });
      fs.writeFileSync(inFolder('electron', 'electron'), `${SENTINEL}\x01\x08${'10110001'}`);
      const settings = [
        `electronDist=${inFolder('electron')}`,
        `directories.output=${inFolder('release')}`,
      ];
      execFileSync(
        process.execPath,
        [builder, '--linux', 'dir', ...settings.map((each) => `-c.${each}`)],
        { cwd: ROOT },
      );
    }, 240_000);

    test('has the shell, the room, every library and the help, and no tests or tools', () => {
      const files = asar.listPackage(unpacked('resources', 'app.asar'));
      const perModel = MODELS.flatMap(({ id, family }) => [
        `/assets/library/${family}/starter-${id}.asm`,
        `/docs/${family}.md`,
        `/dist/renderer/room-${id}.jpg`,
      ]);
      expect(files).toEqual(
        expect.arrayContaining([
          '/dist/electron.js',
          '/dist/preload.cjs',
          '/dist/renderer/index.html',
          '/node_modules/pdfkit/package.json',
          ...perModel,
        ]),
      );
      expect(
        files.filter((file) => /^\/(dist\/tool-|machines|main|e2e|docs\/pictures)/.test(file)),
      ).toEqual([]);
    });

    test('has its fuses set', () => {
      const fuses = fs
        .readFileSync(unpacked('univac-workstation'), 'latin1')
        .slice(SENTINEL.length + 2);
      // Run as Node, cookie encryption, NODE_OPTIONS, inspector, integrity, only the archive, snapshot, file privileges.
      expect(fuses).toBe('00001100');
    });

    test('has a worker outside the archive, which runs a machine', async () => {
      const worker = new Worker(unpacked('resources', 'app.asar.unpacked', 'dist', 'worker.mjs'), {
        workerData: 'ss90',
      });
      const commands = [
        ['deposit', '0', '2500020004'],
        ['deposit', '2', '42'],
      ].map(([verb, where, value]) => ({ verb, where, value }));
      const calls = [...commands, { verb: 'step', count: 1 }, { verb: 'step', count: 1 }];
      const replies = [];
      worker.on('message', (bytes) => replies.push(fromBytes(bytes)));
      const call = async (id, method, parameter) => {
        worker.postMessage(toBytes({ id, method, parameters: [parameter] }));
        while (!replies.some((reply) => reply.id === id)) await once(worker, 'message');
        return replies.find((reply) => reply.id === id).result;
      };
      await call(100, 'setSpeed', 'max');
      for (const [id, command] of calls.entries()) await call(id, 'interject', command);
      expect(await call(99, 'interject', { verb: 'examine', where: 'ra' })).toEqual([
        'RA: 0000000042',
      ]);
      await worker.terminate();
    });
  },
);

describe.skipIf(process.platform === 'win32')(
  'the npm package, outside the checkout (needs tar and symbolic links)',
  () => {
    const cli = inFolder('package', 'dist', 'cli.js');

    // Its one dependency is linked in, so that the test needs no registry.
    beforeAll(() => {
      const staged = inFolder('staged');
      const manifest = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
      for (const name of ['dist', 'assets', 'docs'])
        fs.cpSync(join(ROOT, name), join(staged, name), { recursive: true });
      // Packing the checkout itself would build it again, under the other tests' feet.
      fs.writeFileSync(join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
      const archive = execFileSync('npm', ['pack', '--silent'], {
        cwd: staged,
        encoding: 'utf8',
      }).trim();
      execFileSync('tar', ['xzf', join(staged, archive)], { cwd: folder.path });
      fs.mkdirSync(inFolder('package', 'node_modules'));
      for (const name of Object.keys(manifest.dependencies))
        fs.symlinkSync(join(ROOT, 'node_modules', name), inFolder('package', 'node_modules', name));
    }, 120_000);

    test('runs a library program to a PDF', () => {
      const source = inFolder('package', 'assets', 'library', '9200', 'primes.asm');
      execFileSync(
        process.execPath,
        [cli, 'run', '9300', '--source', source, '--printer', 'out.pdf'],
        { cwd: folder.path, stdio: 'ignore' },
      );
      expect(fs.readFileSync(inFolder('out.pdf'), 'latin1')).toMatch(/^%PDF/);
    });

    test('serves the room, its library and its help', async () => {
      const server = await startServing(
        ['serve', '--workspace', inFolder('workspace')],
        process.env,
        cli,
      );
      try {
        const window = await Window.onServer(server.url);
        await window.finish();
        const [paper, help, page] = [
          await window.read(window.unit('printer')),
          await window.ask('help'),
          await fetch(server.url),
        ];
        expect([paper.strikes.length > 10, help.pages[0].file, page.status]).toEqual([
          true,
          '9200.md',
          200,
        ]);
      } finally {
        await server.stop();
      }
    });
  },
);
