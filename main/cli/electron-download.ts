// Electron's package comes without its program. The package's own way to fetch it is silent, waits
// for ever, ignores the user's proxy and hides the cause of a failure. So the archive is fetched
// here, into the cache where the package's installer then finds it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Downloader from '@electron/get';
import { messageOf } from '../../machines/basics/errors.ts';

const SILENCE_MS = 30_000;
const UNPACKING_MS = 300_000;
const MEGABYTE = 1_000_000;
const PROGRESS_LINES = 10;

type Report = (line: string) => void;

function installedProgram(electronPackage: string): string | undefined {
  const record = join(electronPackage, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : undefined;
  const elsewhere = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (elsewhere) return join(elsewhere, name ?? 'electron');
  const program = name && join(electronPackage, 'dist', name);
  return program && existsSync(program) ? program : undefined;
}

/** `npm start` passes on the proxy in npm's settings under names of its own. */
function adoptProxyOfNpm(): void {
  const { env } = process;
  const settings = {
    HTTPS_PROXY: env.npm_config_https_proxy || env.npm_config_proxy,
    HTTP_PROXY: env.npm_config_proxy,
    NO_PROXY: env.npm_config_noproxy,
  };
  for (const [name, value] of Object.entries(settings)) if (value) env[name] ||= value;
}

/** `fetch` says only "fetch failed", and keeps the reason in a chain of causes. */
function wholeMessage(error: unknown): string {
  const first = error instanceof AggregateError ? error.errors[0] : undefined;
  const cause: unknown = (error as Error | undefined)?.cause ?? first;
  return [messageOf(error), cause && wholeMessage(cause)].filter(Boolean).join(': ');
}

function progressReporter(report: Report): (progress: Downloader.Progress) => void {
  const megabytes = (bytes: number): string => (bytes / MEGABYTE).toFixed(1);
  let stepsShown = 0;
  return ({ transferred, total }) => {
    const steps = Math.floor((transferred * PROGRESS_LINES) / (total || 100 * MEGABYTE));
    if (steps === stepsShown) return;
    stepsShown = steps;
    report(`  ${megabytes(transferred)}${total ? ` of ${megabytes(total)}` : ''} MB`);
  };
}

async function download(
  electronPackage: string,
  target: { platform: string; arch: string },
  report: Report,
  silenceMs: number,
): Promise<void> {
  const load = createRequire(join(electronPackage, 'install.js'));
  const downloader: typeof Downloader = await import(
    pathToFileURL(load.resolve('@electron/get')).href
  );
  const { version } = load('./package.json');
  const { env } = process;
  const trustsMirror =
    env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums;
  adoptProxyOfNpm();
  downloader.initializeProxy();
  report(`Downloading Electron ${version}. This happens only once.`);
  const stall = new AbortController();
  const silence = setTimeout(() => stall.abort(), silenceMs);
  const showProgress = progressReporter(report);
  try {
    await downloader.downloadArtifact({
      ...target,
      version,
      artifactName: 'electron',
      ...(!trustsMirror && { checksums: load('./checksums.json') }),
      cacheRoot: env.electron_config_cache,
      downloadOptions: {
        quiet: true,
        signal: stall.signal,
        getProgressCallback: async (progress: Downloader.Progress) => {
          silence.refresh();
          showProgress(progress);
        },
      },
    });
  } catch (error) {
    throw stall.signal.aborted ? new Error(`nothing came for ${silenceMs / 1000} seconds`) : error;
  } finally {
    clearTimeout(silence);
  }
}

function unpack(electronPackage: string, arch: string): void {
  const { status, error, stderr } = spawnSync(
    process.execPath,
    [join(electronPackage, 'install.js')],
    { encoding: 'utf8', env: { ...process.env, npm_config_arch: arch }, timeout: UNPACKING_MS },
  );
  if (status !== 0) throw error ?? new Error(stderr.trim().split('\n')[0]);
}

/** Gives Electron's program, downloading it the first time. */
export async function obtainElectron(
  electronPackage: string,
  report: Report,
  silenceMs = SILENCE_MS,
): Promise<{ program: string } | { obstacle: string }> {
  const { env } = process;
  const platform = env.ELECTRON_INSTALL_PLATFORM || env.npm_config_platform || process.platform;
  const arch = env.ELECTRON_INSTALL_ARCH || env.npm_config_arch || process.arch;
  let step = 'downloaded';
  try {
    if (!installedProgram(electronPackage)) {
      await download(electronPackage, { platform, arch }, report, silenceMs);
      step = 'unpacked';
      unpack(electronPackage, arch);
    }
  } catch (error) {
    return { obstacle: `its program could not be ${step} (${wholeMessage(error)})` };
  }
  const program = installedProgram(electronPackage);
  return program ? { program } : { obstacle: 'its program is missing from the download' };
}
