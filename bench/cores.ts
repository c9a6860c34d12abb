// `npm run bench`: each family's instructions a second, beside the nearest SIMH simulator.
import { join } from 'node:path';
import { findModel } from '../machines/catalog.ts';
import { PACKAGE_ROOT } from '../main/paths.ts';
import { BenchWindow } from './bench-window.ts';
import { timePeer } from './peer.ts';

const WARM_UP_MS = 300;
const SAMPLE_MS = 400;
/** Each side is measured this many times, in turn, and its best is taken: noise only ever slows. */
const ROUNDS = 5;

const USUAL = ['loop', 'sieve', 'arithmetic'];
const WITH_EDITING = ['loop', 'sieve', 'editing'];

/** Each workload is a job in the family's folder, and a script in peers/. */
export const CORES: Readonly<Record<string, { peer: string; workloads: readonly string[] }>> = {
  '1103a': { peer: 'i7094', workloads: USUAL },
  ss80: { peer: 'i1620', workloads: USUAL },
  '1107': { peer: 'i7094', workloads: [...USUAL, 'floating', 'integer'] },
  '1100-60': { peer: 'i7094', workloads: ['double'] },
  cp642b: { peer: 'sds', workloads: USUAL },
  '1005-federal': { peer: 'system3', workloads: WITH_EDITING },
  '9300': { peer: 'system3', workloads: WITH_EDITING },
  csp: { peer: 'id32', workloads: USUAL },
  uyk20: { peer: 'id16', workloads: USUAL },
};

export interface CoreResult {
  readonly machine: string;
  readonly workload: string;
  readonly ips: number;
  /** The simulator's name. */
  readonly peer: string;
  /** Both are null where it is not installed. */
  readonly peerIps: number | null;
  readonly ratio: number | null;
  readonly timesRealSpeed: number;
}

export function benchJob(machine: string, workload: string): string {
  return join(PACKAGE_ROOT, 'bench', findModel(machine).family, `${workload}.job`);
}

export async function measureCore(machine: string, workload: string): Promise<CoreResult> {
  const window = new BenchWindow();
  const { peer } = CORES[machine]!;
  let [ips, peerIps, timesRealSpeed] = [0, 0, 0];
  try {
    await window.runJob(machine, benchJob(machine, workload));
    for (let round = 0; round < ROUNDS; round++) {
      await window.ask('command', { machine, line: 'go' });
      await window.sample(WARM_UP_MS);
      const { instructions, emulatedSeconds, seconds } = await window.sample(SAMPLE_MS);
      ips = Math.max(ips, instructions / seconds);
      timesRealSpeed = Math.max(timesRealSpeed, emulatedSeconds / seconds);
      await window.ask('command', { machine, line: 'pause' });
      peerIps = Math.max(peerIps, timePeer(peer, workload) ?? 0);
    }
  } finally {
    await window.close();
  }
  const comparison = peerIps
    ? { peerIps: Math.round(peerIps), ratio: Number((ips / peerIps).toFixed(2)) }
    : { peerIps: null, ratio: null };
  return {
    machine,
    workload,
    ips: Math.round(ips),
    peer,
    ...comparison,
    timesRealSpeed: Math.round(timesRealSpeed),
  };
}

export function describeCore({
  machine,
  workload,
  ips,
  peer,
  peerIps,
  ratio,
  timesRealSpeed,
}: CoreResult): string {
  const millions = (count: number): string => `${(count / 1e6).toFixed(1).padStart(6)} M/s`;
  const comparison =
    ratio === null
      ? 'not installed'
      : `${millions(peerIps!)}  ${ratio.toFixed(2)}×${ratio < (workload === 'double' ? 0.5 : 1) ? ' MISS' : ''}`;
  return `${machine.padEnd(13)}${workload.padEnd(11)}${millions(ips)}  ${String(timesRealSpeed).padStart(6)}× real  ${peer.padEnd(8)}${comparison}`;
}
