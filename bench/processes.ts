// Whole `univac` processes, so that starting and warming up are counted.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { DIST, PACKAGE_ROOT } from '../main/paths.ts';
import { type Measure, measure } from './measure.ts';
import { timePeer } from './peer.ts';

const CLI = join(DIST, 'cli.js');
/** What long-loop.asm does, to within its loader. */
const LONG_LOOP_INSTRUCTIONS = 200_000_000;

function bestSeconds(rounds: number, ...words: string[]): number {
  const times = Array.from({ length: rounds }, () => {
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return (performance.now() - started) / 1000;
  });
  return Math.min(...times);
}

export function processMeasures(): Measure[] {
  const listing = bestSeconds(10, CLI, 'machines') - bestSeconds(10, '--eval', '0');
  const source = join(PACKAGE_ROOT, 'bench', 'programs', 'long-loop.asm');
  const seconds = bestSeconds(3, CLI, 'run', '1107', '--source', source);
  const peerIps = Math.max(...[1, 2, 3].map(() => timePeer('i7094', 'loop') ?? 0));
  const ratio = LONG_LOOP_INSTRUCTIONS / seconds / peerIps;
  return [
    measure("univac machines, over bare Node's start", listing, 's', { under: 0.08 }),
    measure('200 million instructions on the 1107, whole process', seconds, 's'),
    ...(peerIps ? [measure('The same, as a ratio to i7094', ratio, '', { over: 1 })] : []),
  ];
}
