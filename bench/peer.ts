// Times a SIMH simulator on one of the programs in peers/.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../main/paths.ts';

/** About as long as our own samples. */
function stepsFor(simulator: string, workload: string): number {
  if (simulator === 'i1620') return workload === 'arithmetic' ? 500_000 : 10_000_000;
  return ['loop', 'sieve', 'floating'].includes(workload) ? 50_000_000 : 25_000_000;
}

/** The two Interdatas share a script, unless one has its own. */
function scriptFor(simulator: string, workload: string): string {
  const pathFor = (name: string): string =>
    join(PACKAGE_ROOT, 'bench', 'peers', `${name}-${workload}.sim`);
  return existsSync(pathFor(simulator)) ? pathFor(simulator) : pathFor('interdata');
}

function run(simulator: string, script: string): { output: string; seconds: number } | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  const path = join(folder, 'peer.sim');
  writeFileSync(path, `${script}quit\n`);
  const started = performance.now();
  const { stdout, error } = spawnSync(simulator, [path], { encoding: 'utf8', input: '' });
  const seconds = (performance.now() - started) / 1000;
  rmSync(folder, { recursive: true });
  return error ? undefined : { output: stdout, seconds };
}

/** Instructions a second, less the time to start; nothing if the simulator is not installed. */
export function timePeer(simulator: string, workload: string): number | undefined {
  const program = scriptFor(simulator, workload);
  const script = readFileSync(program, 'utf8');
  const steps = stepsFor(simulator, workload);
  const [start, whole] = [run(simulator, script), run(simulator, `${script}step ${steps}\n`)];
  if (!start || !whole) return undefined;
  const examined = Array.from(whole.output.matchAll(/^\w+:\t(\w+)/gm), ([, value]) => value).join(
    ' ',
  );
  const [, expected = '?'] = /^; expect: (.*)/m.exec(script) ?? [];
  if (!examined.endsWith(expected) || !whole.output.includes('Step expired'))
    throw new Error(`${simulator} did not run ${program} rightly:\n${whole.output}`);
  return steps / (whole.seconds - start.seconds);
}
