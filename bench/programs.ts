// `npm run bench -- programs`: whole programs, from the initial load to the stop, in this thread.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SECOND } from '../machines/core/scheduler.ts';
import { Jit } from '../machines/jit/jit.ts';
import { SILENT_LISTENER } from '../machines/operator/listener.ts';
import { parseCommand } from '../machines/operator/parse.ts';
import { prepare } from '../machines/operator/prepare.ts';
import { Station } from '../machines/operator/station.ts';
import { copyOriginal, lackOf } from '../machines/testing/originals.ts';
import { disk, forwardSlashes } from '../main/files/disk.ts';
import { PACKAGE_ROOT } from '../main/paths.ts';
import { timePeer } from './peer.ts';

/** Of `i7094`'s floating loop. */
const FORTRAN_TARGET = 0.6;
const ASSEMBLER_PASSES = ['9200_16K_assembler_pass1.h16', '9200_16K_assembler_pass2.h16'];

interface Program {
  readonly machine: string;
  readonly name: string;
  /** The original decks that it needs. */
  readonly originals?: readonly string[];
  readonly setUp: readonly string[];
  /** Commands that fail unless it has run rightly. */
  readonly checks: readonly string[];
}

interface ProgramResult {
  readonly program: Program;
  /** Absent where an original deck is. */
  readonly figures?: Timing & { readonly share: number; readonly peerIps: number | undefined };
}

interface Timing {
  readonly instructions: number;
  readonly ips: number;
  /** In the second half of the instructions. */
  readonly laterIps: number;
}

const quoted = (...parts: string[]): string => `"${forwardSlashes(join(PACKAGE_ROOT, ...parts))}"`;

function compiled(machine: string, name: string): Program {
  const setUp = [`compile ${quoted('bench', 'programs', name)}`];
  return { machine, name, setUp, checks: ['expect output "RIGHT"'] };
}

const ORIGINAL_ASSEMBLER: Program = {
  machine: '9300',
  name: 'assembler',
  originals: ASSEMBLER_PASSES,
  setUp: [
    ...ASSEMBLER_PASSES.flatMap((pass) => [
      `attach reader ${pass}`,
      `attach reader ${quoted('machines', 'testing', 'reference-jobs', 'squares.asm')}`,
    ]),
    'blanks reader 2',
  ],
  checks: ['expect output "END"'],
};

export const PROGRAMS: readonly Program[] = [
  ...['whetstone.f', 'gauss.f', 'table.f', 'recursion.alg', 'report.cob'].flatMap((name) =>
    ['1107', '1100-60'].map((machine) => compiled(machine, name)),
  ),
  ORIGINAL_ASSEMBLER,
];

function time({ machine, setUp, checks }: Program, folder: string): Timing {
  const station = new Station(machine, {}, SILENT_LISTENER);
  const files = { tree: disk, folder: forwardSlashes(folder), warn: (): void => {} };
  const work = (lines: readonly string[]): [count: number, seconds: number][] => {
    station.begin(
      lines.map((line) => ({
        place: line,
        command: prepare(parseCommand(line)!, station.model, files),
      })),
    );
    const mark = (): [number, number] => [
      station.machine.instructionCount,
      performance.now() / 1000,
    ];
    const marks = [mark()];
    for (; station.hasJob; marks.push(mark())) station.advance(2 * SECOND);
    return marks;
  };
  work(setUp);
  const marks = work(['boot']);
  work(checks);
  const [instructions, end] = marks.at(-1)!;
  const rateFrom = ([count, start]: [number, number]): number =>
    (instructions - count) / (end - start);
  const middle = marks.findLast(([count]) => count <= instructions / 2)!;
  return { instructions, ips: rateFrom(marks[0]!), laterIps: rateFrom(middle) };
}

/** Counting slows the run, so it has one of its own. */
function countTranslated(program: Program, folder: string): number {
  const { run } = Jit.prototype;
  let translated = 0;
  Jit.prototype.run = function (address, span, most): boolean {
    const hasRun = run.call(this, address, span, most);
    if (hasRun) translated += this.progress.count;
    return hasRun;
  };
  try {
    time(program, folder);
  } finally {
    Jit.prototype.run = run;
  }
  return translated;
}

export function measureProgram(program: Program): ProgramResult {
  const { originals = [] } = program;
  if (lackOf(...originals)) return { program };
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  try {
    for (const name of originals) copyOriginal(name, folder);
    const timing = time(program, folder);
    const peerIps = timePeer('i7094', 'floating');
    const share = countTranslated(program, folder) / timing.instructions;
    return { program, figures: { ...timing, share, peerIps } };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function describeProgram({ program: { machine, name }, figures }: ProgramResult): string {
  const heading = machine.padEnd(9) + name.padEnd(15);
  if (!figures) return `${heading}left out, for want of the original decks`;
  const { instructions, ips, laterIps, share, peerIps } = figures;
  const millions = (count: number): string => (count / 1e6).toFixed(1).padStart(6);
  const ratio = peerIps && ips / peerIps;
  const isMiss = name.endsWith('.f') && ratio !== undefined && ratio < FORTRAN_TARGET;
  const comparison = ratio ? `  ${ratio.toFixed(2)}× i7094${isMiss ? ' MISS' : ''}` : '';
  const rates = `${millions(ips)} M/s, second half ${millions(laterIps)} M/s`;
  return `${heading}${millions(instructions)} M  ${rates}  ${(100 * share).toFixed(0).padStart(3)}% translated${comparison}`;
}
