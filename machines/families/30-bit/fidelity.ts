import { fidelityTable } from '../../core/model.ts';

// prettier-ignore
export const FIDELITY = fidelityTable([
  ['Repertoire and designators', 'documented', "From the 490's General Description, the CP-642B's repertoire card and a description of the CP-823/U's processor. Where a scan is garbled, the other two decide."],
  ['Minus zero, and the carry in indexing', 'reconstructed', 'The adder is subtractive, as the manual says. Products and quotients are formed from magnitudes. A carry out of y + B is added back in.'],
  ['Division that does not fit, and unused designators', 'our own', 'Q takes the low bits of the quotient; with a zero divisor, Q is all ones and A the old Q. A replace with k of 0, 4 or 7 stores nothing. Shifts may count to 63.'],
  ['Square root, and the end of a repeat', 'reconstructed', 'The integer root, and the count left in B7, follow the univacemulators project.'],
  ['Buffers and fixed addresses', 'documented', "The CP-823/U is given the CP-642B's, of which its own description confirms the control words and the variants of codes 17 and 23."],
  ['Interrupt priority', 'our own', 'Faults, then external, function, output and input interrupts, the highest channel first. None is taken within a repeat. A fault with no handler stops the computer.'],
  ['490 timing', 'documented', 'The spread of shifts and multiplication between their limits is ours, and a few figures that are cut off in the scan are inferred.'],
  ['CP-823/U sequences', 'reconstructed', "The sequences, their 4 µs and the shift cycles are documented. Each instruction's chain is rebuilt from the prose, since the charts are lost. Its work is done in one sequence of the chain. The length of multiply, divide and root is ours."],
  ['CP-642B timing', 'our own', "No source has it. We use the CP-823/U's, without the Ab, Aj and Bj sequences."],
  ['Extended addressing', 'our own', 'The card gives the registers, their addresses and the fields of the footprint. How they form an address, and the switch, are ours.'],
  ['Clocks', 'reconstructed', "The 490's three clocks are documented; their share of word 00017 and the day clock's status word are ours. The military clock's 1,024 a second is from a comment in a surviving program."],
  ['Console and bioctal tape', 'reconstructed', "The function bits and the tape's blocks are those that surviving programs use. The 490 is given the same console. Its speeds, and where a tape starts, are ours."],
  ['Card, printer and drum functions', 'reconstructed', "The codes follow the univacemulators project. Speeds and capacities are the 490 manual's. The queue of four functions is ours, and the printer has every Fieldata character where the real one had 51."],
  ['Uniservo functions and communication lines', 'our own', "The tape's speed and density, and the halves of a line word, are documented. The rest of both protocols is ours."],
  ['Equipment of the military machines', 'our own', "Apart from the console, they are given the 490's."],
  ['Wired programs, loaders and object records', 'our own', "The addresses of the wired memory are documented, and its contents are lost. The loader that the 490 needs for a bioctal tape is put in front of it for you."],
  ['Waiting', 'our own', 'A program that only polls or repeats itself is reported as waiting. After two minutes of that, time stands still until something happens.'],
  ['Panels, cabinets and rooms', 'our own', "Interpretations, drawn without a picture. The 490's registers and switches are those that its manual lists, and the CP-642B's cabinet has the size of its predecessor's. The settings are imagined."],
  ['Assembler', 'reconstructed', 'From surviving programs and the univacemulators project; no SPURT or CS-1 manual was to hand. The listing, the typing routines, FORM and TSF are ours.'],
  ["The 490's floating point and dumps", "our own", "The manual gives two words, 28 and 15 bits, and four index registers. Which word and register is which, the functions, and all about the dumps are ours. There is no arctangent, and no reading of decimal text."],
['Macros, literals and relocation', 'not emulated', 'Their rules are lost.'],
  ["The 1230's 17-bit addressing", 'not emulated', 'With the 1230 option, the instructions that control it do nothing.'],
  ['Intercomputer channels, parity and time-outs', 'not emulated', 'There is no second computer, and storage never fails.'],
  ['Clock-phase stepping and inner registers', 'not emulated', "The 490 steps by instructions, not by clock phases. The CP-823/U's X, W, D and K registers are not shown."],
]);
