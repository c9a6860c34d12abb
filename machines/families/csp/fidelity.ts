import { fidelityTable } from '../../core/model.ts';

// prettier-ignore
export const FIDELITY = fidelityTable([
  ['Operation codes, formats and fixed storage', 'documented', 'From a preliminary set of lecture notes whose diagrams are lost. No program for the C/SP survives to try.'],
  ['What the instructions do', 'reconstructed', 'The notes list all 52 and define almost none. Each does as its namesake on the IBM System/360.'],
  ['MH, DH, DP, the link word, SSK and alignment', 'our own', 'They are undefined. A link is the whole PSW, and the lowest bit of a halfword or word address is ignored.'],
  ['Program status word', 'reconstructed', 'The fields are documented. Their positions follow the order of the text.'],
  ['Interrupts, protection, timer and watchdog', 'documented', 'The watchdog runs out after 1.25 s, and MONITOR has code 9: both are our choices.'],
  ['An interrupt with no handler', 'our own', 'If the new PSW is zero the C/SP stops, after storing the old one.'],
  ['Special device channel', 'documented', 'Its status bits, character codes, and condition code 3 for an empty reader are our own. The console was a planned addition.'],
  ['Multiplexer and selector', 'documented', "Their words, chaining and condition codes. The devices' addresses, commands and speeds are our own."],
  ['Adapter channel', 'documented', 'Commands, sense bytes and status. The order of bytes in a word is inferred.'],
  ["The host's symbiont", 'our own', "Its messages are unknown. Ours stands beside the 1100/60, not in it, and gives each run to a fresh 1100/60's card reader. Only printed output comes back."],
  ['Communications channel', 'reconstructed', 'Buffer control, message discipline and interrupt words behave as described. Some bit positions are inferred from the text.'],
  ['Buffer control bits, discipline flags and terminals', 'our own', 'The figures are lost, so the positions are ours. Two ASCII teletypewriters stand for the many terminals that it served.'],
  ['Initial load, loader and object cards', 'our own', 'The real sequence and formats are unknown.'],
  ['Timing', 'our own', 'The documented 630 ns for each halfword touched, and more for shifts, MH, DH and DP. A loop that only waits is not run until something could end it.'],
  ['Assembler', 'reconstructed', "The card layout, terms and directives' names are documented. Their meanings, most operators, the constant types and the short branch names are ours."],
  ['Panel, cabinet and room', 'our own', 'The notes name RUN, SYSTEM CLEAR, ABNORMAL and the test switches. The rest, and all appearance, is an interpretation.'],
  ['Parity, power failure, one-cycle mode and loading from the host', 'not emulated', 'The first two never happen.'],
  ['Synchronous lines, the special purpose channel and adapter test data', 'not emulated', 'With the host off line, a transfer ends at once and reaches nothing.'],
  ["The 1100/60's keyboard, in this room", 'not emulated', 'Its display shows the run, but its keys do nothing here.'],
  ['The collector and the MDW compiler', 'not emulated', 'Programs are absolute, and discipline words are written as constants.'],
]);
