import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { findModel } from '../../machines/catalog.ts';
import { MILLISECOND, SECOND } from '../../machines/core/scheduler.ts';
import { beginLibraryJob } from '../../machines/testing/library.ts';
import { scratchFolder, univac } from '../testing/processes.ts';
import { PaperEcho } from './terminal.ts';

const folder = scratchFolder();
afterAll(folder.remove);

function echoed(span) {
  let output = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => (output += text));
  const [{ station }, echo] = [beginLibraryJob(findModel('uyk20'), 'shell.job'), new PaperEcho()];
  while (station.hasJob) {
    station.advance(span);
    echo.catchUp(station);
  }
  echo.closeLine();
  write.mockRestore();
  return output;
}

test('the lines of two units come in the order of emulated time, at any pace', () => {
  const asStruck = echoed(20 * MILLISECOND);
  expect(asStruck.split('\n').length).toBeGreaterThan(20);
  expect([echoed(3 * SECOND), echoed(1000 * SECOND)]).toEqual([asStruck, asStruck]);
});

test.each([[[]], [['--terminal']]])(
  "a compiled program's output is apart from the log %s",
  (more) => {
    const source = join(folder.path, 'noon.f');
    writeFileSync(source, "      PRINT 1\n    1 FORMAT (' 12:00:00  NOON')\n      END\n");
    const { stdout, stderr } = univac(['run', '1100-60', '--source', source, ...more]);
    expect([stdout.trim(), stderr]).toEqual([
      '12:00:00  NOON',
      expect.stringMatching(/^09:00:00 .* READY$/m),
    ]);
  },
);
