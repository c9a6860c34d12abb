// Writes a command's files, so that none is lost to the failure of another.
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import type { Medium } from '../../machines/media/medium.ts';
import { errorCode, isDeviceOrPipe } from '../files/disk.ts';
import { saveMedium } from '../files/export.ts';
import { letSignalsKill, reportLostOutput } from './ending.ts';
import { warn } from './terminal.ts';

const STANDARD_OUTPUT = /^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/;

export interface Saving {
  readonly path: string;
  readonly medium: Medium;
  readonly choice: FormatChoice;
}

export async function saveOne({ path, medium, choice }: Saving, force?: boolean): Promise<void> {
  const catchAgain = isDeviceOrPipe(path) ? letSignalsKill() : undefined;
  try {
    (await saveMedium(path, medium, choice, force)).forEach(warn);
  } catch (error) {
    if (errorCode(error) !== 'EPIPE' || !STANDARD_OUTPUT.test(path)) throw error;
  } finally {
    catchAgain?.();
  }
}

/** Reports each failure, and gives what was saved. Pipes come last, because they may block. */
export async function saveEach(savings: readonly Saving[], force?: boolean): Promise<Saving[]> {
  const turnOf = ({ path }: Saving): number => Number(isDeviceOrPipe(path));
  const saved: Saving[] = [];
  for (const saving of savings.toSorted((a, b) => turnOf(a) - turnOf(b)))
    await saveOne(saving, force).then(() => saved.push(saving), reportLostOutput);
  return saved;
}
