// From an operator's account of the panel; see the fidelity table.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_SOLID_STATE: Tips = {
  dc: 'Turns the power on or off. The drum keeps its words; the registers do not.',
  'general-clear': 'Stops the computer and empties the card buffers. RUN then starts at 0000.',
  run: 'Starts the computer, for one instruction or continuously as chosen.',
  continuous: 'Makes RUN go on until the program stops.',
  'one-instruction': 'Stops a running program, and makes each RUN do one instruction.',
  'next-([mc])': 'After a stop, makes RUN go on at the $1 address of the stop instruction.',
  'select-c': 'Shows rC, the instruction in hand, on the lamps, and connects the keypad to it.',
  'select-\\w': 'Shows this register on the lamps, and connects the keypad to it.',
  'key-ready': 'With the computer stopped, clears the chosen register and readies the keypad.',
  'key-(plus|minus)': 'Ends the word being keyed, and gives it a $1 sign.',
  'key-\\w': 'After READY, shifts this digit into the chosen register from the right.',
  'punch-feed': 'Moves the cards in the read-punch on by one station.',
  'punch-run-out': 'Runs the cards out of the read-punch into its stacker.',
};
