import { type FidelityRow, fidelityTable } from '../../core/model.ts';

export const FIDELITY: readonly FidelityRow[] = fidelityTable([
  [
    'Instructions, index registers and overflow',
    'documented',
    'From the three manuals. Each model has only what its own manual gives it',
  ],
  [
    'Drum timing',
    'reconstructed',
    "Word times are the manuals'. How they combine is inferred, and agrees with their worked examples. Where the X-6 manual gives two times, 81 takes 103 and F6 takes 205",
  ],
  [
    'Minus zero, division and printing',
    'our own',
    'A zero sum is plus, and 82 compares the signs. Divide overflow leaves the registers, and takes 5 word times. A shortened quotient is at the right. 11 leaves rA and rX zero',
  ],
  [
    'Undefined operations',
    'our own',
    'An unknown code or address, arithmetic on a non-numeric digit, a store into a register, and punching with no card at the dies all stop the computer with a message',
  ],
  [
    'Printer interlace and 80-column interlaces',
    'documented',
    "From the 80's manual, with scanning errors repaired by their regularity",
  ],
  [
    '90-column and tape interlaces',
    'our own',
    "No manual gives them. Only the reader's first word, at levels 001 and 006, is known, from an operator's account",
  ],
  [
    'Card and print codes',
    'documented',
    "The tape 90's 6-bit code is not given, so it has the 80's. Holes that are no character translate by our own rule",
  ],
  [
    'Reader and read-punch unit',
    'reconstructed',
    'Speeds, stations and stacker timing are documented. The moment at which a buffer is loaded is not. FEED and RUN OUT are ours',
  ],
  [
    'Cards while stopped',
    'our own',
    'A stopped computer holds the cards in the reader, so that stepping does not overrun the buffer',
  ],
  [
    'Printer timing',
    'reconstructed',
    '600 lines a minute is documented; its division into advancing and printing is not',
  ],
  [
    'Tape',
    'reconstructed',
    "The instructions are documented. The speeds are a Uniservo II's. The XS-3 table, the frames of an image, and going to c+1 at blank tape or a bad block are ours",
  ],
  [
    'Console',
    'reconstructed',
    "The controls and the keyed bootstrap are from an operator's account at ussc90.nl. Their layout, the six letter keys and the unit lamps are an interpretation",
  ],
  [
    'Cabinets and sounds',
    'reconstructed',
    'The sizes are documented. We have no picture, so shapes and colours are an interpretation, and so is the window on the drum',
  ],
  ['Loader and object cards', 'our own', 'PTA01, PLD01 and their card layouts are lost'],
  [
    'X-6',
    'reconstructed',
    "Written from its manual, and run by the host. It gives every address of the manual's test listing. The label card's columns, the listing's positions and error letters A to E are ours",
  ],
  [
    'Additions to X-6',
    'our own',
    'Comment cards, blank operation names and card numbers, the reserving of band 0000, warnings, and N and Z constants as card code on the card 90',
  ],
  [
    'X-6LNU and MAC02',
    'reconstructed',
    'Their reports end every listing, in a layout of our own. The originals were separate routines. A word that only a numeric address names is reported as not used.',
  ],
  ['Drum view and profile', 'our own', 'The real machine had nothing of the kind'],
  [
    'Parity, read checks, jams, tape gain and density, AC power and warming up',
    'not emulated',
    'The drum is always up to speed',
  ],
]);
