// The Hardware Overview names RUN, SYSTEM CLEAR and the test switches. The rest are ours.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_CSP: Tips = {
  'system-clear': 'Stops and resets the processor and its channels.',
  load: 'Clears the system, loads a program from the card reader and runs it.',
  run: 'Runs the program, or goes on after a stop.',
  stop: 'Stops the program. RUN goes on from there.',
  store: 'When stopped, puts DATA in storage at ADDRESS, or shifts it into the register shown.',
  'set-address': 'When stopped, makes ADDRESS the place where RUN begins.',
  'force-pmc': 'Interrupts the running program with a machine check, code 8.',
  monitor: 'Interrupts the running program with a machine check, code 9.',
  'console-interrupt': "Raises the console's interrupt, to call the program.",
  'address\\.\\d+': 'One bit, up for 1, of a storage address. The last four also name a register.',
  'data\\.\\d+': 'One bit, up for 1, of the halfword for STORE.',
  'show-storage': 'Up, the lower lamps and STORE use storage at ADDRESS; down, a register.',
  'one-instruction': 'Up, the processor stops, and each RUN does one instruction.',
  'trace-stop': 'Up, the processor stops in front of the instruction at ADDRESS.',
  'stop-on-error': 'Up, a machine check stops the processor.',
  'timer-disable': 'Up, the interval timer stands still.',
};
