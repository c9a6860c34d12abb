// On a virtual machine, other tenants take processor time in bursts, and a sample in one says little.
import { readFileSync } from 'node:fs';

const TRIES = 5;
const TOLERATED_SHARE = 0.05;

/** Linux's counts of the ticks worked, and of those wanted but given to another tenant. */
function ticks(): { worked: number; stolen: number } {
  const [, user = 0, nice = 0, system = 0, , , , , stolen = 0] = readFileSync('/proc/stat', 'utf8')
    .split(/\s+/, 9)
    .map(Number);
  return { worked: user + nice + system, stolen };
}

/** Takes a sample, after `prepare`, until one is left in peace. Failing that, gives the least disturbed. */
export async function undisturbed<Sample>(
  take: () => Promise<Sample>,
  prepare: () => Promise<void> = async () => {},
): Promise<Sample> {
  let best: { sample: Sample; share: number } | undefined;
  for (let count = 0; count < TRIES && !(best && best.share < TOLERATED_SHARE); count++) {
    await prepare();
    const before = ticks();
    const sample = await take();
    const after = ticks();
    const share = (after.stolen - before.stolen) / Math.max(1, after.worked - before.worked);
    if (!best || share < best.share) best = { sample, share };
  }
  return best!.sample;
}
