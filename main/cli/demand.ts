// `run --terminal` with no file: standard input and output are the terminal of a machine that
// can be logged in to.
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import { Keys } from './keys.ts';
import type { Runner } from './runner.ts';

export type DemandTerminal = NonNullable<Model['demandTerminal']>;

export function demandTerminalOf({ id, demandTerminal }: Model): DemandTerminal {
  if (demandTerminal) return demandTerminal;
  throw new InputError(`the ${id} has nothing to log in to; name a file to run, or use --source`);
}

/** An empty line brings the greeting. The end of the input logs out. */
export async function sitAtTerminal(runner: Runner, terminal: DemandTerminal): Promise<void> {
  const { unit, logOut } = terminal;
  const type = (text: string): Promise<void> =>
    runner.perform([{ place: '', command: { verb: 'type', text, unit } }]);
  if (process.stdin.isTTY) return new Keys(runner, terminal).attend(() => type(''));
  await type('');
  await runner.typeStandardInput(logOut);
}
