// From the 490's General Description and the CP-823/U's manual; the fidelity table says what is ours.
import { registerTips, type Tips } from '../../controls/tips.ts';

export const TIPS_30_BIT: Tips = {
  ...registerTips({
    a: 'A, the accumulator',
    q: 'Q, the multiplier and quotient register',
    p: 'P, the address of the next instruction',
    u: 'U, the instruction in hand',
    s: 'S, the storage address register',
    'c(\\d)': 'C$1, a buffer register of the channels',
    'b(\\d)': 'index register B$1',
  }),
  'master-clear': 'Stops the computer, and resets its registers and channels.',
  start: 'Runs the program from the address in P.',
  stop: 'Stops the program. START goes on from there.',
  step: 'With the computer stopped, does one instruction.',
  'sequence-step': 'With the computer stopped, does one sequence of an instruction.',
  bootstrap: 'Runs the wired program, which loads from the unit that LOAD FROM chooses.',
  'boot-source': 'Chooses the unit from which BOOTSTRAP loads.',
  interrupt: "Raises the console's external interrupt.",
  slow: 'Up, the computer does four instructions a second.',
  'jump-(\\d)': 'Up, jump instructions that name key $1 jump.',
  'stop-(\\d)': 'Up, jump instructions that name key $1 stop the computer.',
  eam: 'Up, words 300 to 337 become the registers that extend addresses.',
  'ignore-stops': 'Up, the computer runs through the stops in its program.',
  clock: 'Up, the clock word counts milliseconds.',
  'clock-interrupt': 'Up, the clock interrupts when the upper half of its word runs over.',
  'day-clock': 'Up, the day clock interrupts each minute with the time.',
  recovery: 'Down, disconnects the automatic recovery that WIRED MEMORY can choose.',
  'wired-memory':
    'At BOOTSTRAP the wired program loads now. At AUTO RECOVERY it loads after a fault.',
};
