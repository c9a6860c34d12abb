import { type FidelityRow, fidelityTable } from '../../core/model.ts';

export const FIDELITY: readonly FidelityRow[] = fidelityTable([
  [
    'Instructions, repeat, interrupt, faults',
    'documented',
    'All 41, by the register steps in the programming manual PX 18 of 1956. Results are checked against its examples, not against hardware.',
  ],
  [
    'Times of IP, LT, QA, PS, PR, PU, MP, MA, RP, ER and EW',
    'documented',
    'PX 18, in whole or in part.',
  ],
  ['Equipment orders, speeds, lockouts and deadlines', 'documented', 'PX 18.'],
  [
    'Console layout',
    'documented',
    'The panels and groups follow the photograph in the 1957 brochure.',
  ],
  [
    'Other instruction times',
    'reconstructed',
    "Estimates: the manual's tables are lost. What A and Q save as operands is taken from the one table that survives.",
  ],
  [
    'Drum latency and reserve space',
    'reconstructed',
    '4,256 slots of 8 microseconds. The reserve words are the first 160 addresses of each group.',
  ],
  [
    'After a fault',
    'reconstructed',
    'DIVIDE leaves A as it was, clears Q and stores nothing. OVERFLOW finishes the product. SCC tries the instruction again. An absent core bank gives SCC.',
  ],
  [
    'Bioctal tape',
    'reconstructed',
    "The manual's figure is lost, so the level 7 codes come from the constants in its loader.",
  ],
  [
    'Selections that the manual leaves open',
    'reconstructed',
    'Of several unit bits in one EF, 33 wins, then 35, 34 and 31. PU, LT, ER and EW use the low bit of j, and MJ and MS the low two. MASTER CLEAR works at any time.',
  ],
  [
    'Typewriter',
    'reconstructed',
    'The code for W, and which codes are illegal. Tab stops every 8 columns, a margin at 80, and 0.4 seconds for a return.',
  ],
  [
    'Cards and tape',
    'reconstructed',
    "The lowest column is the highest bit. A word's high end is first on tape, and a backward read gives the last word first.",
  ],
  ['Monitor scope', 'reconstructed', 'A dot for each word of the first core bank, 64 to a row.'],
  [
    'Cabinets, colours and sounds',
    'reconstructed',
    'The console, reader, punch and typewriter follow a colour photograph of the earlier 1103. The card unit, printer and Uniservos are drawn without pictures, and the room with its wall of valves is imagined.',
  ],
  [
    'Small lamps without buttons',
    'our own',
    'They show real state, but their legends and order are ours, since the photograph is too small to read.',
  ],
  [
    'Assembler, loader, start word, library programs',
    'our own',
    'Written for this project. The loader is on the drum of every fresh machine.',
  ],
  [
    'Write ring, step rates, card unit START, supplies',
    'our own',
    'A ring allows writing, as on our other machines. Automatic steps come 2 or 20 a second. START ignores an empty hopper. The operating-time meter counts emulated seconds. The punch has 10,000 blank cards.',
  ],
  [
    'Manual tape operation, logical number switches',
    'reconstructed',
    'As PX 18 describes them. The three switches stood inside the tape control cabinet; ours are on the left panel, and do not turn while a tape moves.',
  ],
  [
    'Service routines and floating pseudo-instructions',
    'our own',
    'PX 18 describes their purposes and the form of a pseudo-instruction. The code, the layouts, the number format and all pseudo-codes but 21 are ours.',
  ],
  [
    'Other service routines and tape controls',
    'not emulated',
    'The address sort, breakpoint, alarm print and assembly routines; the clutch and brake buttons, and the fault lamps in the tape control cabinet.',
  ],
  [
    'Single clock and distributor pulses',
    'not emulated',
    'The CLOCK and DISTRIBUTOR rates step one fetch or one execution, and MPD shows only 6 and 0. A repeat can be begun at 3, and any other start from 1 to 5 lights MCT.',
  ],
  [
    'Maintenance controls',
    'not emulated',
    'EMERGENCY OFF, the knobs of the scope, the disconnect switches and the bypass keys are drawn but do nothing. TEMP, WATER, VOLTAGE and MATRIX DRIVE never light.',
  ],
  [
    'Options',
    'not emulated',
    "Floating point, the variable-block and continuous tape modes, the High-Speed Printer, the printer's zero filling, and the typewriter's keyboard and red ribbon.",
  ],
  [
    'Tape recording',
    'not emulated',
    'Read bias changes only a lamp. An image keeps no density or spacing, so it reads at 128 lines an inch. After a fault the tape stops at once.',
  ],
]);
