// From the operator's controls in UP-4122, pages 48-55.
import type { Tips } from '../../controls/tips.ts';

export const TIPS_9200: Tips = {
  on: 'Turns the power on, and clears the processor and the units.',
  off: 'Turns the power off.',
  start:
    'Runs the program. With LOAD up it reads a bootstrap, and with INST up does one instruction.',
  clear:
    'Stops and resets the processor and the units, ready for a load. Hold it to test the lamps.',
  'channel-clear': 'Resets the multiplexer channel, and so the tape control.',
  'operator-request': 'Interrupts a program that allows it, and hands it the DATA ENTRY byte.',
  alter: 'Stores DATA ENTRY at MEMORY ADDRESS, or in byte 4 if the program has restricted it.',
  display: 'Shows the byte at MEMORY ADDRESS on the right eight lamps. The last one moves left.',
  inst: 'Up, the processor stops, and each START does one instruction.',
  cycle: 'Gave engineers one machine cycle for each START. Here it acts as INST.',
  load: 'Up, START reads a bootstrap from the unit whose number is in DATA ENTRY.',
  proc: "Chooses whether A to E show the processor's signals (up) or the errors of the units.",
  'data-entry\\.\\d': 'One bit, up for 1, of the byte to store or of the unit to load from.',
  'address\\.\\d+': 'One bit, up for 1, of the address that DISPLAY and ALTER use.',
  'select-[a-e]': 'Chooses which group of signals the left four lamps show.',
  'test-[a-c]': "An engineer's switch. Here it only lights the TEST lamp.",
  '(\\w+)-offline': 'Up, the $1 is disconnected from the processor.',
  '(\\w+)-clear': "Resets the $1's error, and puts out its ABN lamp.",
  '(\\w+)-feed': 'Moves the cards in the $1 on by one station.',
  '(\\w+)-cont': 'Up, the $1 feeds card after card while it is off line.',
  'printer-home': 'Skips the paper to the top of the next form.',
  'printer-space': 'Spaces the paper for as long as it is held.',
};
