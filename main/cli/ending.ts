// How the process ends: its exit status, and signals and closed pipes, which wait for the outputs.
import { closeSync, fstatSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { InputError, JobFailure, messageOf } from '../../machines/basics/errors.ts';
import { errorCode } from '../files/disk.ts';
import { writeFailure } from '../files/whole-file.ts';
import { warn } from './terminal.ts';

const EXIT_FAILED = 1;
export const EXIT_BAD_INPUT = 2;
const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

type SignalListener = (signal: NodeJS.Signals) => void;

let listener: SignalListener | undefined;
/** Raised again at the end, so that whoever sent it sees the death that they asked for. */
let deferredSignal: NodeJS.Signals | undefined;
let hasFilesToWrite = false;
let hasLostOutput = false;

/** The gravest status stands. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(status, Number(process.exitCode ?? 0));
}

export function reportFailure(error: unknown): void {
  const isExpected = error instanceof InputError || error instanceof JobFailure;
  warn(isExpected ? error.message : `univac: internal error: ${messageOf(error)}`);
  raiseStatus(error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED);
}

/** For an output that fails while there are others to write. */
export function reportLostOutput(error: unknown): void {
  hasLostOutput = true;
  reportFailure(error);
}

/** From now on, the command carries on even if nobody is reading standard output. */
export function outlastStandardOutput(): void {
  hasFilesToWrite = true;
}

/** In place of Node's own, which takes a short write to a file for a whole one. */
function writeAllToFile(bytes: Buffer, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, bytes);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/** Node aborts at exit if it cannot restore a terminal's settings, unless the terminal is closed. */
function closeHungUpTerminalsAtExit(): void {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  process.on('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}

/** A reader such as `head` may stop listening, or a terminal hang up, and that is no error. */
export function watchStandardStreams(): void {
  let hasFailed = false;
  if (fstatSync(process.stdout.fd).isFile())
    Object.assign(process.stdout, { _write: writeAllToFile });
  closeHungUpTerminalsAtExit();
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    const isGone = errorCode(error) === 'EPIPE' || process.stdout.isTTY;
    if (!isGone && !hasFailed) reportLostOutput(writeFailure('standard output', error));
    hasFailed = true;
    if (!hasFilesToWrite) process.exit();
  });
}

function onSignal(signal: NodeJS.Signals): void {
  if (signal !== 'SIGINT') deferredSignal ??= signal;
  listener?.(signal);
}

function setCatching(isCatching: boolean): void {
  for (const signal of SIGNALS) {
    if (isCatching) process.on(signal, onSignal);
    else process.off(signal, onSignal);
  }
}

/** While `work` lasts, signals only tell `stop`, however many come. */
export async function deferSignals(stop: SignalListener, work: () => Promise<void>): Promise<void> {
  listener = stop;
  setCatching(true);
  try {
    await work();
  } finally {
    // A signal that came while the thread was busy is heard only after a whole turn of the loop.
    await setImmediate();
    await setImmediate();
    setCatching(false);
    listener = undefined;
  }
}

/** A pipe can block the thread for ever, deaf to any signal that is caught. Gives the undoing. */
export function letSignalsKill(): () => void {
  setCatching(false);
  return () => setCatching(listener !== undefined);
}

/** A lost output matters more than the signal, so then the exit status stands. */
export function obeyDeferredSignal(): void {
  if (!deferredSignal) return;
  if (hasLostOutput) process.exit();
  // Windows can hear of a hang-up, but not raise one.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : deferredSignal);
}
