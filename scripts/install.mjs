// Installs whatever is missing: the packages, and with --chromium a browser for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findChromium } from './chromium.mjs';

const INSTALLED = 'node_modules/.package-lock.json';

/** @param {string} command */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

function hasCurrentPackages() {
  return (
    existsSync(INSTALLED) && statSync(INSTALLED).mtimeMs >= statSync('package-lock.json').mtimeMs
  );
}

function obtainChromium() {
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (canUseApt && succeeds('apt-get update -qq && apt-get install -y -qq chromium')) return true;
  return succeeds('npx playwright install chromium');
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!hasCurrentPackages() && !succeeds('npm ci --include=dev'))
  fail('The packages could not be installed.');
if (process.argv.includes('--chromium') && !(await findChromium()) && !obtainChromium()) {
  fail('No Chromium could be found or installed. Install one, or set CHROMIUM to its path.');
}
