// Electron's real installer and downloader, against a mirror on this computer that holds a dummy.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ROOT, scratchFolder } from '../testing/processes.ts';
import { obtainElectron } from './electron-download.ts';

const ARCHIVE_NAME = 'electron-v45.0.0-linux-x64.zip';
const ARCHIVE = zipSync(
  { electron: Buffer.from('dummy'), version: Buffer.from('45.0.0'), bulk: randomBytes(2_000_000) },
  { level: 0 },
);
let folder, electronPackage, servers, lines, requests;

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}/` });
}

async function mirror(answer) {
  const server = await listen((request, response) => {
    requests.push(request.url);
    answer(response);
  });
  vi.stubEnv('ELECTRON_MIRROR', server.url);
  return server;
}

const sending = (bytes) => (response) =>
  response.setHeader('Content-Length', bytes.length).end(bytes);
const obtain = (silenceMs?) =>
  obtainElectron(electronPackage, (line) => lines.push(line), silenceMs);

function expectArchive(bytes) {
  const checksums = { [ARCHIVE_NAME]: createHash('sha256').update(bytes).digest('hex') };
  writeFileSync(join(electronPackage, 'checksums.json'), JSON.stringify(checksums));
}

beforeEach(() => {
  folder = scratchFolder();
  [servers, lines, requests] = [[], [], []];
  electronPackage = join(folder.path, 'electron');
  mkdirSync(electronPackage);
  symlinkSync(join(ROOT, 'node_modules'), join(folder.path, 'node_modules'), 'junction');
  copyFileSync(join(ROOT, 'node_modules/electron/install.js'), join(electronPackage, 'install.js'));
  writeFileSync(join(electronPackage, 'package.json'), '{ "version": "45.0.0" }');
  expectArchive(ARCHIVE);
  const inherited = Object.keys(process.env).filter((name) => /proxy|electron/i.test(name));
  for (const name of [...inherited, 'HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'])
    vi.stubEnv(name, undefined);
  vi.stubEnv('electron_config_cache', join(folder.path, 'cache'));
  vi.stubEnv('ELECTRON_INSTALL_PLATFORM', 'linux');
  vi.stubEnv('ELECTRON_INSTALL_ARCH', 'x64');
});

afterEach(() => {
  vi.unstubAllEnvs();
  for (const server of servers) server.close().closeAllConnections();
  folder.remove();
});

test('the program is fetched once, with progress, and unpacked', async () => {
  await mirror(sending(ARCHIVE));
  const { program } = await obtain();
  expect(readFileSync(program, 'utf8')).toBe('dummy');
  expect(lines[0]).toContain('Downloading Electron 45.0.0');
  expect(lines.length).toBeGreaterThan(3);
  expect(lines.at(-1)).toBe('  2.0 of 2.0 MB');
  lines = [];
  expect([await obtain(), lines]).toEqual([{ program }, []]);
  expect(requests).toEqual([`/v45.0.0/${ARCHIVE_NAME}`]);
});

test.each([
  ['a refusal', (response) => response.writeHead(403).end(), /downloaded \(.*403 \(Forbidden\)/],
  ['a wrong archive', sending(Buffer.from('a login page')), /downloaded \(.*checksum/],
  ['a broken connection', (response) => response.destroy(), /fetch failed: .*(closed|RESET)/],
])('%s is reported with its cause, and the next start tries again', async (_, answer, cause) => {
  await mirror(answer);
  expect(await obtain()).toEqual({ obstacle: expect.stringMatching(cause) });
  await mirror(sending(ARCHIVE));
  expect(await obtain()).toHaveProperty('program');
});

test.each([
  ['never answers', () => {}],
  ['stops half way', (response) => response.write(ARCHIVE.subarray(0, 1_000_000))],
])('a mirror that %s is given up', async (_, answer) => {
  await mirror(answer);
  expect((await obtain(300)).obstacle).toContain('nothing came for 0.3 seconds');
});

test('an archive that cannot be unpacked says so', async () => {
  const bytes = Buffer.from('no archive');
  expectArchive(bytes);
  await mirror(sending(bytes));
  expect((await obtain()).obstacle).toMatch(/could not be unpacked \(.+\)/);
});

test.each(['HTTP_PROXY', 'http_proxy', 'npm_config_proxy'])(
  'the proxy in %s is used',
  async (name) => {
    const origin = await mirror(sending(ARCHIVE));
    const tunnels = [];
    const proxy = await listen();
    proxy.on('connect', (request, socket) => {
      tunnels.push(`http://${request.url}/`);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      origin.emit('connection', socket);
    });
    vi.stubEnv(name, proxy.url);
    expect(await obtain()).toHaveProperty('program');
    expect(tunnels).toEqual([origin.url]);
  },
);
