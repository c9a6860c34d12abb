import { fidelityTable } from '../../core/model.ts';

// prettier-ignore
export const FIDELITY = fidelityTable([
  ['The model', 'reconstructed', 'The only source is a damaged repertoire card that names no model. It is of a later, compatible member of the family. What is called recollected below comes from the memory of a language model, and no document confirms it.'],
  ['Codes 42 to 67', 'documented', 'Encodings, operations and flags. LMUL multiplies Ra+1, as M does, where the scan reads Ra; LDIV can set overflow, where the scan says it cannot.'],
  ['Codes 00 to 12', 'reconstructed', 'The card gives the encodings and mnemonics. The operations and flags are recollected.'],
  ['Codes 13 to 35, 40 and 41', 'reconstructed', 'Add, subtract, compare, logic, most shifts and jumps, and IOCR are missing from the card, and are wholly recollected.'],
  ['Status registers, bytes and indirect addressing', 'reconstructed', 'Recollected. A chain of more than 64 pointers is an instruction fault, which is our rule.'],
  ['Carry, and division that does not fit', 'our own', 'Subtraction adds the complement and 1. A quotient that does not fit sets overflow and changes no register.'],
  ['CORDIC functions', 'reconstructed', "The codes, scaling and constants are the card's; its formulas are garbled and were rebuilt from them. Results are rounded to nearest, where the card allows one unit of error."],
  ['Floating point', 'reconstructed', 'The format is recollected. Exact truncation and the form of the residue are our own.'],
  ['Interrupt cells, codes and priorities', 'documented', 'The index added to the reload address, and the 1 kHz rate of the clocks, are recollected.'],
  ['An interrupt with no handler', 'our own', 'If the reload cell is zero the computer stops with PROGRAM FAULT.'],
  ['Page registers', 'reconstructed', 'The card has the 64 registers and their instructions. The layout of a register is our own.'],
  ['Commands, chains and buffer control words', 'documented', 'Sixteen channels are fitted. When the monitor and suppress characters act, and how transfers are counted, are our own.'],
  ['Peripherals', 'our own', 'The card describes none. Their channels, function words, status words, speeds and cabinets are ours.'],
  ['Bootstrap and load format', 'our own', "The NDRO addresses are the card's. The program in them is ours."],
  ['Timing', 'our own', 'A recollected 750 ns for each word touched, and more for multiply, divide and the Math Pac. A loop that only waits is not run until something could end it.'],
  ['Panel, cabinet and compartment', 'our own', "An impression. The names of most switches are recollected; their layout and colours are unknown."],
  ['Assembler', 'our own', "The mnemonics and the order of operands are the card's. The syntax of ULTRA/16 is unknown."],
  ['Code 36, user microcode and sync search', 'not emulated', 'The card has lost their definitions. The first two are instruction faults, and SFSC does nothing.'],
  ['Parity, serial line errors and intercomputer time-out', 'not emulated', 'They never happen. The mode word is kept and has no effect.'],
]);
