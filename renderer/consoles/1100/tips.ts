// The 1107's are from its General Description, "Supervisory Console". The 1100/60's keys are ours.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_1100: Tips = {
  start: 'Runs the program, or goes on after a stop.',
  stop: 'Stops the program. START goes on from there.',
  'jump-(\\d+)': 'On, JK instructions that name key $1 jump.',
  'stop-\\d': 'On, HKJ instructions that name this switch stop the computer.',
  clear: 'Stops and resets the processor. Storage keeps what it holds.',
  'master-clear': 'Stops and resets the processor, the channels and the units.',
  bootstrap: 'Clears the computer, and loads a program through the channel set on LOAD CHANNEL.',
  'load-channel': 'Chooses the channel from which BOOTSTRAP loads. Click a number, or press Space.',
  'p-\\d': 'With the computer stopped, adds one to this digit of the program address.',
  sync: 'Raises the external synchronisation interrupt, whose entry is 312.',
  'console-reader': "On, the program's console input comes from paper tape, not the keyboard.",
  'console-punch': "On, the program's console output goes to the tape punch, not the printer.",
  load: 'Loads the job that is in the card reader.',
  abort: 'Ends the running job in error.',
};
