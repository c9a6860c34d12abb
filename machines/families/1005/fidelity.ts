import type { FidelityRow } from '../../core/model.ts';

const CABINET: readonly FidelityRow[] = [
  {
    subject: 'Storage and character code',
    standing: 'documented',
    note: 'Four banks of 961 six-bit characters, with their addressing and the XS-3 code. Listings spell delta, not-equal and the lozenge as ^, ~ and {; the printer in the room shows the real signs.',
  },
  {
    subject: 'Reader, printer and punch',
    standing: 'documented',
    note: '600 cards, 600 lines and 250 cards a minute; the last-card stop; a three-channel paper loop.',
  },
  {
    subject: 'Instruction times',
    standing: 'reconstructed',
    note: 'None survive. Each character fetched or stored takes one core cycle of 6.5 microseconds. Paper speeds are guesses too.',
  },
  {
    subject: 'Buttons and mask 4',
    standing: 'reconstructed',
    note: "The controls and lamps 1-9 and 25-29 are the manual's. Lamps 10-24 follow another emulator. That START runs the motors, and that FEED keeps a waiting card, are inferred.",
  },
  {
    subject: 'Appearance and sound',
    standing: 'our own',
    note: 'No picture or recording was to hand. The manual places the reader and the test panel; shapes, colours, the mask buttons, the type drum, the row-by-row punch and the room are an interpretation. The 1710 keypunch is a later machine.',
  },
  {
    subject: 'Unknown cases',
    standing: 'our own',
    note: 'A bad punch reads as a blank, a non-digit counts as the nearest digit, and a zero result is never minus. An unknown operation, or a field that never ends, stops with a message.',
  },
  {
    subject: 'Supplies',
    standing: 'our own',
    note: 'Hoppers and stackers never fill. The punch has 10,000 blanks, and runs its first cards in by itself.',
  },
  {
    subject: 'Jams and maintenance',
    standing: 'not emulated',
    note: 'Jam, stacker, IND 3, IND 4, ER, EP and EX lamps stay dark, as do lamps 21-32 of mask 8. There is no MODE switch, mask 5 or punch check.',
  },
];

export const COMMERCIAL_FIDELITY: readonly FidelityRow[] = [
  {
    subject: 'Instructions that the surviving decks use',
    standing: 'reconstructed',
    note: "No manual was to hand. Codes and fields come from UNIVAC's assembler, and effects from the sboydlns emulator, checked by running the decks.",
  },
  {
    subject: 'TR, TX, ED, MU, ML, DV, CN, AM and SM',
    standing: 'reconstructed',
    note: 'Known only from that emulator. Products are not copied into a register, as it copies them.',
  },
  {
    subject: 'GC',
    standing: 'reconstructed',
    note: 'Its bits follow that emulator, but printing comes before paper movement, as in the Federal manual.',
  },
  {
    subject: 'Built-in assembler and loader',
    standing: 'our own',
    note: "The language was found by experiment on UNIVAC's assembler, and tests compare the code of the two. The listing, messages and load card are ours.",
  },
  {
    subject: 'Masks 6, 8 and 9',
    standing: 'our own',
    note: 'Unknown for this set. They show the instruction register as the Federal ones do.',
  },
  {
    subject: 'RT, WT, RD, SD, RF and SF',
    standing: 'not emulated',
    note: 'Only their names survive, so they stop with a message. Tape, interrupt and unit-alert conditions are never true, and the test switches stay covered.',
  },
  ...CABINET,
];

export const FEDERAL_FIDELITY: readonly FidelityRow[] = [
  {
    subject: 'Processor, card and paper-tape instructions',
    standing: 'documented',
    note: 'Their effects, the XF bits, and the load, single-instruction and trace modes. No object deck survives to check them against.',
  },
  {
    subject: 'Codes missing from the sample listing',
    standing: 'reconstructed',
    note: 'Operation codes follow the order of mask 6. One three-state indicator serves all the tests. Load mode is inferred from the object card, and the rest of row 32 traces as blanks.',
  },
  {
    subject: 'Encodings of the advanced, shift, tape and line instructions',
    standing: 'our own',
    note: "The manual gives only their lamps. Object decks that use them will not match UNIVAC's.",
  },
  {
    subject: 'Small rules',
    standing: 'our own',
    note: 'The next add or subtract resets overflow. SED prints amounts under 1.00 as .07. Control passes to the next row in order, whatever column 31 says.',
  },
  {
    subject: 'Magnetic tape',
    standing: 'reconstructed',
    note: 'Two UNISERVO VI C units, always at 800 frames an inch. A tape mark or blank tape sets end of tape, high gain reads as normal gain, and a rewind ends at the load point.',
  },
  {
    subject: 'Paper tape',
    standing: 'reconstructed',
    note: '400 frames a second in and 110 out are guesses, as is the order of tracks in code image. Every read checks for odd parity.',
  },
  {
    subject: 'Line terminal',
    standing: 'our own',
    note: 'The DLT-3 message format is documented. The typewriter at the far end is ours, and it is given as long as it likes: the 15-second limit runs only with its LINE switch off.',
  },
  {
    subject: 'SAAL',
    standing: 'reconstructed',
    note: 'The language, object cards, label limit and flags are documented. Listing positions, messages and the load card are ours, and offsets from an instruction pass over column 31.',
  },
  {
    subject: 'SARGE',
    standing: 'reconstructed',
    note: 'The manual does not define its statements. These are the ones in its sample, generating what the sample shows.',
  },
  {
    subject: 'Utility programs',
    standing: 'reconstructed',
    note: 'Our own code for the six that the manual describes. They end at a card that the job adds. The memory dump takes the last eight rows of bank 4, and gang punching wins over a moved column. Number it lists its cards, as the operating instructions say and the description denies.',
  },
  {
    subject: 'JAL, JI1, SI1, SI2, RI1 and RI2',
    standing: 'not emulated',
    note: 'The manual names them and says no more, so SAAL refuses them. The 42 engineering test switches are absent too.',
  },
  ...CABINET,
];
