// The control cards, by name. @RUN, @FIN and @ED are the run's own business.
import { ASSIGNMENT_CARDS } from './assignments.ts';
import { CONDITION_CARDS } from './conditions.ts';
import type { Command, Commands, RunContext } from './context.ts';
import { EXECUTION_CARDS } from './execution.ts';
import { HELP } from './help.ts';
import { LIBRARIAN_CARDS } from './librarian.ts';
import { LANGUAGE_IDS, processorNamed, TEXT_CARDS } from './processors.ts';

const NOTHING: Command = { obey: () => {} };

const COMMANDS: Commands = {
  ...ASSIGNMENT_CARDS,
  ...LIBRARIAN_CARDS,
  ...TEXT_CARDS,
  ...EXECUTION_CARDS,
  ...CONDITION_CARDS,
  HDG: {
    obey: ({ pages }, { options, fields }) =>
      pages.setHeading(options.includes('N') ? null : fields, Number(options.includes('P'))),
  },
  MSG: { obey: ({ monitor, state }, { fields }) => monitor.tell(`${state.runId}: ${fields}`) },
  HELP: { obey: (run) => HELP.forEach((line) => run.say(line)) },
  // These only end what comes before them, or carry a label or a comment.
  EOF: NOTHING,
  END: NOTHING,
  '': NOTHING,
};

export function commandNamed(run: RunContext, name: string): Command | undefined {
  return COMMANDS[name] ?? processorNamed(run, name);
}

export function isCommand(name: string): boolean {
  return name in COMMANDS || name in LANGUAGE_IDS || ['RUN', 'FIN', 'ED'].includes(name);
}
