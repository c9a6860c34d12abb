// When a process began, which tells it from a later one that was given the same number.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';

export interface ProcessStart {
  /** In milliseconds, by the wall clock. */
  readonly time: number;
  /** On Linux: the same for as long as the process lives, however the clock is set. */
  readonly mark?: string;
  /** It has ended, and its parent has yet to notice. */
  readonly isZombie?: boolean;
}

const MS_PER_TICK = 10;
/** Counted from the state, which follows the program's name; see proc_pid_stat(5). */
const START_FIELD = 19;
const PATIENCE_MS = 10_000;

export function bootTime(): number {
  return Date.now() - uptime() * 1000;
}

function onLinux(id: number): ProcessStart {
  const status = readFileSync(`/proc/${id}/stat`, 'utf8');
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  const ticks = Number(fields[START_FIELD]);
  const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  return {
    time: bootTime() + ticks * MS_PER_TICK,
    mark: `${boot}/${ticks}`,
    isZombie: fields[0] === 'Z',
  };
}

function outputOf(program: string, words: readonly string[]): string {
  return execFileSync(program, words, {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: PATIENCE_MS,
    windowsHide: true,
  }).trim();
}

function onWindows(id: number): ProcessStart {
  const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${id}').CreationDate.ToUniversalTime().ToString('o')`;
  return { time: Date.parse(outputOf('powershell.exe', ['-NoProfile', '-Command', query])) };
}

function onUnix(id: number): ProcessStart {
  return { time: Date.parse(`${outputOf('ps', ['-o', 'lstart=', '-p', String(id)])} UTC`) };
}

/** Undefined if the system will not say. */
export function startOf(id: number, platform = process.platform): ProcessStart | undefined {
  const read = { linux: onLinux, win32: onWindows }[platform as string] ?? onUnix;
  try {
    const start = read(id);
    return Number.isFinite(start.time) ? start : undefined;
  } catch {
    return undefined;
  }
}
