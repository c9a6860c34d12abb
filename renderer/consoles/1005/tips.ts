// From the Programmers Reference, chapters 4 and 5, and the fidelity table where that is silent.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_1005: Tips = {
  power: 'Turns the power on or off. Either clears the processor and stops the motors.',
  start: 'Starts the motors, which FEED and RUN need.',
  clear: 'Stops and resets the processor, ready for a load.',
  feed: 'Brings the first card from the hopper to the wait station.',
  run: 'Runs the program, or goes on after a stop. With ALT 1 on, it loads one.',
  stop: 'Stops the program. RUN goes on from there.',
  'auxiliary-feed': 'Brings the first card of the auxiliary reader to its wait station.',
  mask4: 'Makes the display show why the machine has stopped.',
  mask6: 'Makes the display show the operation in hand.',
  mask8: "Makes the display show the bits of the instruction's characters 2 to 5.",
  mask9: 'Makes the display show the result of a test, and the X bits of the instruction.',
  alt1: 'On, RUN loads a program from the reader. A program can also test this switch.',
  'alt(\\d)': 'Alteration switch $1: a choice that the operator offers to the program.',
};

export const TIPS_1005_FEDERAL: Tips = {
  alt1: 'On by itself, RUN loads a program. With ALT 2 it steps, and with ALT 4 it traces.',
  alt2: 'Starts a new page at the overflow hole. With ALT 1, each RUN does one instruction.',
  alt3: 'Makes the JS3 instruction jump.',
  alt4: 'Stops all punching. With ALT 1, it prints the registers before each instruction.',
  'test-switches\\.\\d':
    'The program stops before any operation whose code these five spell. All up is off.',
};
