// The repertoire card shows no panel, so these say what the controls do here.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_UYK20: Tips = {
  power: 'Turns the logic on or off. Going off gives a running program a power-fault interrupt.',
  'auto-start': 'Up, the computer starts at address 177 when the power comes on.',
  bootstrap: 'Chooses what LOAD reads: paper tape at 1, or magnetic tape at 2.',
  'stop-(\\d)': "Up, the program's stops on key $1 take effect.",
  'op-step': 'Up, the computer stops, and each RUN does one instruction.',
  'clock-disable': 'Up, the real-time and monitor clocks stand still.',
  breakpoint: 'Up, the computer stops in front of the address in the BKPT register.',
  'master-clear': 'Stops and resets the processor and its channels.',
  stop: 'Stops the program. RUN goes on from there.',
  run: 'Runs the program from the address in P.',
  load: 'Clears the computer and runs the bootstrap, which reads a tape and starts it.',
  'number\\.\\d': 'One bit, up for 1, of the number of the general or page register to show.',
  'show-p': 'Shows P, the address of the next instruction, on the register buttons.',
  'show-sr(\\d)': 'Shows status register $1 on the register buttons.',
  'show-(general|page)': 'Shows the $1 register that NUMBER picks on the register buttons.',
  'show-memory': 'Shows the word at P on the register buttons.',
  'show-rtc': 'Shows the real-time clock on the register buttons.',
  'show-breakpoint': 'Shows the breakpoint address on the register buttons.',
  'bit-\\d+': 'With the computer stopped, sets this bit of the register shown.',
  clear: 'With the computer stopped, clears the register shown.',
  'advance-p': 'With the computer stopped, adds one to P, to reach the next word.',
};
