// Serves the workstation, and at every save builds it with source maps, restarts it and reloads the
// page. The machines resume from the workspace, so a job goes on under the new code.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const WATCHED = ['machines', 'main', 'renderer', 'assets', 'docs'];
const IGNORED = /\.test\.ts$|\.generated\.js$|^\.|~$/;
const SETTLE_MS = 100;
/** Half-written code is kept away from the user's own workspace. */
const WORKSPACE = 'node_modules/.cache/univac-workspace';
const PAGE = 'dist/renderer/index.html';

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;
/** Gives the server's address, or nothing if the code is broken. */
let latest = Promise.resolve('');
/** @type {import('node:http').ServerResponse[]} */
const waitingPages = [];
/** @type {import('node:fs').FSWatcher[]} */
let watchers = [];
/** @type {NodeJS.Timeout | undefined} */
let settling;

/** Each launch has its own token, so a page asks here, and waits until there is a server. */
async function openFrontDoor() {
  const path = `/${randomUUID()}`;
  const door = createServer((request, response) => {
    if (request.url !== path) return void response.writeHead(404).end();
    waitingPages.push(response);
    void admitPages();
  });
  await once(door.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (door.address());
  return `http://127.0.0.1:${port}${path}`;
}

async function admitPages() {
  const awaited = latest;
  const location = await awaited;
  if (!location || awaited !== latest) return;
  for (const page of waitingPages.splice(0)) page.writeHead(302, { location }).end();
}

/** The page goes back to the front door when its socket closes. */
function addReloader() {
  const script = `globalThis.WebSocket = class extends WebSocket {
  constructor(address) {
    super(address);
    this.addEventListener('close', () => location.replace('${frontDoor}'));
  }
};`;
  writeFileSync('dist/renderer/reload.js', script);
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(PAGE, page.replace('<script', '<script src="reload.js"></script><script'));
}

async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
}

/** @returns {Promise<string>} */
function startServer() {
  const words = ['--enable-source-maps', 'dist/cli.js', 'serve', '--workspace', WORKSPACE];
  const started = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'inherit'] });
  server = started;
  return new Promise((resolve) => {
    started.stdout.once('data', (line) => resolve(String(line).trim()));
    started.once('exit', () => resolve(''));
  });
}

async function restart() {
  watchSources();
  await stopServer();
  const words = ['scripts/build.mjs', '--source-maps'];
  const [status] = await once(spawn(process.execPath, words, { stdio: 'inherit' }), 'exit');
  if (status === 0) addReloader();
  const address = status === 0 ? await startServer() : '';
  console.log(address ? `Ready at ${frontDoor}` : 'Waiting for the next save.');
  return address;
}

function restartSoon() {
  clearTimeout(settling);
  settling = setTimeout(() => {
    latest = latest.then(restart);
    void admitPages();
  }, SETTLE_MS);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function foldersFrom(folder) {
  const inner = readdirSync(folder, { withFileTypes: true }).filter((each) => each.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => foldersFrom(join(folder, name)))];
}

/** Folder by folder, because on Linux a recursive watch loses a file that is saved by renaming. */
function watchSources() {
  const earlier = watchers;
  watchers = WATCHED.flatMap(foldersFrom).map((folder) =>
    watch(folder, (_event, name) => IGNORED.test(name ?? '') || restartSoon()),
  );
  for (const watcher of earlier) watcher.close();
}

async function quit() {
  clearTimeout(settling);
  for (const watcher of watchers) watcher.close();
  if (await latest) copyFileSync('renderer/index.html', PAGE);
  await stopServer();
  process.exit();
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const frontDoor = await openFrontDoor();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit);
restartSoon();
