import { type FidelityRow, fidelityTable } from '../../core/model.ts';

export const FIDELITY: readonly FidelityRow[] = fidelityTable([
  [
    'Instructions, program states, interrupts',
    'documented',
    'All 35 instructions, from the preliminary hardware reference UP-4122.',
  ],
  ['9300 instruction times', 'documented', 'UP-4122, pages 57-59, except for MP and DP.'],
  [
    'Reader, punch and printer',
    'documented',
    'Orders, status, card paths and rated speeds from UP-4122: 400 cards, 75 to 200 cards and 250 lines a minute. It gives no other speeds for the 9300.',
  ],
  [
    'Panel layout',
    'documented',
    'Measured from the drawing in UP-4122, page 49. Production panels may have differed.',
  ],
  [
    'Assembler language and object cards',
    'documented',
    'UP-4092, and the surviving assembler where the two differ.',
  ],
  [
    'Uniservo VI-C orders, status and speeds',
    'documented',
    'At second hand, from notes on its technical description. No original tape software has been run.',
  ],
  [
    'Nameplate',
    'documented',
    'Colours and proportions from a photograph of a 9300, in a similar typeface.',
  ],
  [
    '9200 instruction times',
    'reconstructed',
    "Twice the 9300's, from the ratio of their storage cycles.",
  ],
  [
    'MP and DP times',
    'reconstructed',
    "The manual's DP formula is garbled, and it has none for MP.",
  ],
  [
    'Packed signs',
    'reconstructed',
    "9, B and D are minus. The manual adds 0 to 8, but UNIVAC's own divide routine then fails.",
  ],
  [
    'Operator request',
    'reconstructed',
    'Device 80, as the surviving loaders and the sboydlns/univacemulators emulator use it.',
  ],
  ['Initial load from tape', 'reconstructed', 'Reads one whole block into location 0.'],
  [
    'Skips, and the standard paper loop',
    'reconstructed',
    'A skip needs the exact code, and stays on an unprinted line that has it. The loop has 66 lines, home on line 2 and overflow on line 63, as in sboydlns/univacemulators.',
  ],
  [
    'Compressed macro libraries',
    'reconstructed',
    'The card format is worked out from the surviving macro pass and library, and our expansions are checked against that pass.',
  ],
  [
    '1710 keypunch',
    'reconstructed',
    'The keyboard is from a drawing and the buffered punching from a written account. The program-card codes and what the function keys do follow keypunch custom.',
  ],
  [
    'Cabinets, colours, mechanisms and sounds',
    'reconstructed',
    'Drawn from the floor plan and written accounts, without photographs or recordings. The L-shaped group stands in a row, and the card paths are behind glass.',
  ],
  [
    'Display lamps while running',
    'our own',
    'The right 16 glow with the first two bytes of the instructions. The manual shows these only when stepping.',
  ],
  [
    'Left four display lamps',
    'our own',
    'PROC A: printer, reader, punch, tapes at work. B: I/O state, ALTER restricted, ASCII, SRC waiting. C: condition code 0 to 3. D: address, divide, instruction fault. E: the 4K page being run. I/O A, B, C: printer, reader, punch error status, its two digits ORed.',
  ],
  [
    'Undefined instructions',
    'our own',
    'An unassigned code, registers 0 to 7 or an odd halfword address stop with PROC ABN. What the hardware did is unknown.',
  ],
  ['Interrupt priority', 'our own', 'SRC, reader, punch, printer, tapes, operator request.'],
  [
    'Supplies',
    'our own',
    'Hoppers and stackers never fill. The punch has 10,000 blank cards and the printer 3,500 forms.',
  ],
  [
    'Loader, EXEC I, IOCS, library programs',
    'our own',
    "Written for this project, to the calls in UP-4092. Halts 4400 and 4401, PNOTE and the linker's flags are ours.",
  ],
  ['The room and the tape unit buttons', 'our own', 'An imagined machine room of about 1967.'],
  [
    'CYCLE, TEST and switches A, B, C',
    'not emulated',
    'CYCLE acts as INST. A, B and C light TEST and do nothing else.',
  ],
  [
    'Parity errors, jams, cycles taken by devices',
    'not emulated',
    'The hardware never fails, and devices do not slow the processor.',
  ],
  [
    'Other channel equipment',
    'not emulated',
    'Seven-track tape, line terminals, the timer, the 1001 card controller and the row punch.',
  ],
]);
