import { expect, test } from 'vitest';
import { Bench, textCards } from '../../../../testing/bench.ts';
import { withLoader } from '../resident/loader.ts';
import { assemble } from './assembler.ts';

test.each(['0', '1024', '3000'])('lines are where the loader puts a program at %s', (origin) => {
  const { object, lines } = assemble(
    textCards(
      [
        `ONE START ${origin}`,
        ' USING *,0',
        "GO HPR X'111'",
        ' DS CL3',
        " DC X'C1C2'",
        ' END GO',
        'TWO START 0',
        " DC X'D1D2'",
        ' END',
      ].join('\n'),
    ),
  );
  const bench = new Bench().stack(withLoader(object).cards).do('blanks reader 3', 'boot');
  expect([...lines].map(([address, line]) => [line, bench.read(address, 2)])).toEqual([
    [3, 'A900'],
    [5, 'C1C2'],
    [8, 'D1D2'],
  ]);
});
