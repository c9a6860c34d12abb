// The peak memory of the command line, on files near the limits.
import { spawn } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { FRAME_DATA } from '../machines/media/seven-track.ts';
import type { TapeBlock } from '../machines/media/tape/block.ts';
import { streamTapeFile, TAPE_FORMATS } from '../machines/media/tape/tape-file.ts';
import { writeWholeFile } from '../main/files/whole-file.ts';
import { DIST, PACKAGE_ROOT } from '../main/paths.ts';
import { type Measure, measure } from './measure.ts';

const MEGABYTE = 1024 * 1024;
const MOST_MEGABYTES = 400;
const TAPE_MEGABYTES = 400;
const RECORD_BYTES = 4096;
const LISTER = join(PACKAGE_ROOT, 'assets', 'library', '9200', 'reproduce.asm');
const LISTING_JOB = `machine 9300
assemble list.asm
attach reader cards.txt
blanks reader 2
blanks punch 100010
boot
expect halt 1FFF
save printer list.pdf
`;
const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>console.error('usage',JSON.stringify(process.resourceUsage())))`;

interface Usage {
  /** Resident, at the peak. */
  readonly megabytes: number;
  readonly seconds: number;
  readonly processorSeconds: number;
}

/** Runs `univac` with its output in a pipe. */
export async function usageOf(folder: string, command: string): Promise<Usage> {
  const start = performance.now();
  const options = ['--import', REPORT_USAGE, join(DIST, 'cli.js'), ...command.split(' ')];
  const child = spawn(process.execPath, options, {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  child.stdout.resume();
  const [said, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (status !== 0) throw new Error(`univac ${command}: ${said}`);
  const usage = JSON.parse(/^usage (.*)$/m.exec(said)![1]!) as NodeJS.ResourceUsage;
  return {
    megabytes: usage.maxRSS / 1024,
    seconds: (performance.now() - start) / 1000,
    processorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
  };
}

async function peakOf(folder: string, command: string): Promise<number> {
  return (await usageOf(folder, command)).megabytes;
}

/** The same unrepeating bytes at every run. */
function noise(): (length: number) => Uint8Array {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  return (length) => cipher.update(Buffer.alloc(length));
}

/** Full cards of hexadecimal words that all differ, so that no cache helps. */
function* distinctLines(count: number): Generator<Uint8Array> {
  const next = noise();
  for (let done = 0; done < count; done += 1000) {
    const words = Buffer.from(next(35_000)).toString('hex').toUpperCase().replace(/.{7}/g, '$& ');
    yield Buffer.from(words.replace(/.{80}/g, '$&\n'));
  }
}

/** Six-bit frames, which every format can hold. */
function* records(): Generator<TapeBlock> {
  const next = noise();
  for (let length = 0; length < TAPE_MEGABYTES * MEGABYTE; length += RECORD_BYTES) {
    const data = next(RECORD_BYTES);
    for (let index = 0; index < RECORD_BYTES; index++) data[index]! &= FRAME_DATA;
    yield { data };
  }
}

export async function* largeTexts(): AsyncGenerator<Measure> {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  const peak = async (name: string, command: string): Promise<Measure> =>
    measure(name, await peakOf(folder, command), 'MB', { under: MOST_MEGABYTES });
  try {
    copyFileSync(LISTER, join(folder, 'list.asm'));
    writeWholeFile(join(folder, 'list.job'), Buffer.from(LISTING_JOB));
    writeWholeFile(join(folder, 'cards.txt'), [...distinctLines(100_000), Buffer.from('/*')]);
    writeWholeFile(join(folder, 'deck.txt'), distinctLines(400_000));
    writeWholeFile(join(folder, 'tabs.txt'), [Buffer.alloc(60 * MEGABYTE, '\t'), Buffer.from('X')]);
    yield peak('100,000 lines to a PDF', 'do list.job');
    yield peak('400,000 cards shown as JSON', 'cards show --json deck.txt');
    yield peak('400,000 cards from text to binary', 'cards convert deck.txt deck.h16');
    yield peak('400,000 cards from binary to text', 'cards convert deck.h16 deck.txt');
    yield peak('One 60 MB line of tabs shown', 'cards show tabs.txt');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function* largeTapes(): AsyncGenerator<Measure> {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  const first = join(folder, 'first.tap');
  const peak = async (name: string, command: string): Promise<Measure> => {
    const ratio = ((await peakOf(folder, command)) * MEGABYTE) / statSync(first).size;
    return measure(`A ${TAPE_MEGABYTES} MB tape ${name}`, ratio, 'times its size', { under: 1.5 });
  };
  try {
    writeWholeFile(first, streamTapeFile(first, { [Symbol.iterator]: records }).pieces);
    yield peak('shown', 'tape show first.tap');
    for (const { description, extensions } of TAPE_FORMATS.filter(({ name }) => name !== 'simh')) {
      const other = `other.${extensions[0]}`;
      yield peak(`from SIMH to ${description}`, `tape convert first.tap ${other}`);
      yield peak(`from ${description} to SIMH`, `tape convert ${other} back.tap`);
      for (const name of [other, 'back.tap']) rmSync(join(folder, name));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
