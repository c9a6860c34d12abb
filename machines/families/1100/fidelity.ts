import { type FidelityRow, fidelityTable } from '../../core/model.ts';

const ASSEMBLER = [
  [
    'SLEUTH II',
    'reconstructed',
    "Our own program, written to the programmer's guide UP-3670. Its MAX/MIN listing comes out word for word, and its short examples and SQRT give its values, except one floating constant that it prints 2 low in the last place. AVGCOS ends only with stars on the three labels that its inner PROC changes, as SQRT has them; the scan shows none.",
  ],
  [
    'Departures from the SLEUTH II guide',
    'our own',
    'EQU keeps relocation and takes later labels, a card after a comment with a semicolon is a statement if it can be, RES n-$ makes its counter absolute, and the word count on a PROC line is ignored. The D suffix, ASCII, FIELDATA and the error messages are ours.',
  ],
  [
    'FORTRAN',
    'our own',
    "No UNIVAC compiler survives to us. The linkage and number formats are those of period libraries, and the FORTRAN V extensions follow a published summary. The forms of PARAMETER, ENCODE, numbered returns and FORMAT () are a language model's recollection, which no document confirms.",
  ],
  [
    'ALGOL 60',
    'our own',
    "No UNIVAC compiler survives to us. The language is the Revised Report's, and its input and output are the Modified Report's of 1976, not UNIVAC's. The stack, the code bodies, LASTD$ as the stack's end, newline and space are ours.",
  ],
  [
    'COBOL',
    'our own',
    'No UNIVAC compiler survives to us. The language is a part of COBOL-85, with EXAMINE and NOTE from before it. The names of units, the order of characters, the form of binary items and the unlabelled tapes are ours.',
  ],
  [
    'Sort-merge',
    'our own',
    'The General Description promises one in a sentence. Its calls and its method are ours.',
  ],
  [
    'IALL$ and LASTI$',
    'our own',
    "The names are the period's. IALL$ takes only arithmetic faults: its packet gets the kind (1 underflow, 2 overflow, 3 divide) and address, then where to go on, and its routine follows.",
  ],
  ['Object cards and linker', 'our own', 'No relocatable or absolute format survives.'],
  [
    "Compiled programs' input and output",
    'our own',
    'No runtime survives. The layout of records on tape, scratch files, list-directed fields, IOSTAT numbers and messages are ours, and PAUSE does not wait.',
  ],
] as const;

export const FIDELITY_1107: readonly FidelityRow[] = fidelityTable([
  [
    '1107: instructions, times, registers, channels, clock, lockout',
    'documented',
    'The General Description, the brochure and the SLEUTH II guide. No original program survives to check them against.',
  ],
  [
    '1107: speeds of the units, and what the console has on it',
    'documented',
    'The General Description. Tape start, reversal and rewind times are estimates.',
  ],
  [
    '1107: negative zero, carry, overflow, MF, DSF, DF, shift counts',
    'reconstructed',
    "From Kurt Duncan's emulators of the later 2200 series, and the way that CERNLIB's routines of the 1970s use them. LSC of zero counts 36, as the General Description and the brochure say; those emulators, and our 1100/60, count 35.",
  ],
  [
    '1107: floating residues, results after a fault, signs of zero products',
    'our own',
    'The manuals give only the outline. An indirect word costs 4 microseconds.',
  ],
  [
    '1107: function and status words, channel numbers',
    'our own',
    'None is in the manuals. Drum, printer and card codes follow those of the 494; the rest are made to match.',
  ],
  [
    '1107: error entries, interrupt priority, stop switch mask',
    'our own',
    'An error whose entry holds no instruction stops the machine, and so does a chain of 4,096 indirect words.',
  ],
  [
    '1107: loader, CREAD$, CPNCH$, PRINT$, PLINE$, PMARG$, exits',
    'our own',
    "The calls are the SLEUTH II guide's. The code drives the units directly, where the originals used tape, and prints no title line.",
  ],
  [
    "1107: EXEC I's calls",
    'reconstructed',
    "The calls are those of the SLEUTH II guide's appendix E. The words of a packet, the statuses, the numbering of units and the date are ours. Each request is finished before it returns, and r is used only by a move.",
  ],
  [
    "1107: the rest of EXEC I's calls",
    'not emulated',
    'Paper tape, Uniservo IIIC and fixed-block functions; REWL, CW, sentinel reads, masked and drum searches, and block reads; buffers that do not count upward; facility transfers, reruns, PARAM$, ERROR$ and length tags.',
  ],
  [
    '1107: debugging aids, fixed-point functions, first mnemonics',
    'our own',
    "The General Description names the routines and says no more. Ours work out the functions in double precision. Its mnemonics are taken in SLEUTH II's form of line, but not its TNG or its names for j.",
  ],
  [
    '1107: decks of control cards',
    'our own',
    "The ASM card, its options and the corrections follow appendix F of the SLEUTH II guide, but the sources are in the deck and not on tape, and L adds nothing. The other cards are our 1100/60's. All are obeyed before the machine starts, and BOOTSTRAP passes over unread data.",
  ],
  [
    '1107: console codes, echo of keys, EXTERNAL SYNC button',
    'our own',
    'The nine control codes are unknown.',
  ],
  [
    '1107: appearance',
    'our own',
    'No photograph was at hand. Layout, colours and the neons on the cabinets are an interpretation.',
  ],
  [
    '1107: EXEC I and II, trace mode, parity errors, 90-column cards, FH-500, one-bank core',
    'not emulated',
    'ETMJ is a plain jump, and the COMPUTER STATUS lamp never lights. The printer has all 64 characters, not 51.',
  ],
  ...ASSEMBLER,
]);

export const FIDELITY_1100_60: readonly FidelityRow[] = fidelityTable([
  ...ASSEMBLER,
  [
    '1100/60: models, storage sizes, instruction word, four base registers',
    'documented',
    'The announcement of 1979, which gives no operation code.',
  ],
  [
    '1100/60: instructions beyond the 1107, decimal set, banks, designators, request numbers',
    'reconstructed',
    "From Kurt Duncan's emulators of the later 2200 series, and CERNLIB's routines of the 1970s. That the 1100/60 had each one is an inference.",
  ],
  [
    '1100/60: instruction times',
    'our own',
    "Each takes the model's average: 1,470 ns on C models, as announced, and 650 ns on H models, from the announced ratios.",
  ],
  [
    '1100/60: executive, packets, date and time',
    'our own',
    'A stand-in outside the emulated machine, as its compilers are. It does one batch run and one demand run at a time, and its day is always 5 June 1979.',
  ],
  [
    '1100/60: control cards, files, demand mode and @ED',
    'our own',
    "The forms follow a language model's recollection of Exec 8, which no document at hand confirms; only correction cards are in a manual, the 1107's. The banner, account, dump, messages, condition word and limits are ours. The catalogue is the executive's own data, and an absolute element is its relocatable ones, linked as it is loaded.",
  ],
  [
    '1100/60: TWAIT$, PRTCN$, APRTCN$, FITEM$, PCT$, I$OT, I$OD, $INFO',
    'reconstructed',
    "Their registers and fields are as CERNLIB's routines use them. The orders of PRTCN$, the fields that CERNLIB does not touch, and the numbers of these requests and of the functions are ours.",
  ],
  [
    "1100/60: CSF$, OPT$, SNAP$, TREAD$, SETC$, COND$, P$RINT, MASM's other directives",
    'our own',
    "We found no use of them in period code, so their forms and numbers are a language model's recollection.",
  ],
  [
    "1100/60: cycles, keys, locks and limits on files and runs; scatter, gather and file-spacing functions; MASM's own functions and libraries",
    'not emulated',
    "Cycles, keys and a run's limits are read and passed over. The others are refused by name.",
  ],
  [
    '1100/60: floating residues, last bit of double results, bank limits',
    'our own',
    'Residues are as on our 1107, double results are cut and not rounded, and limits go in steps of 512 words. HJ stops the machine, and HKJ never does.',
  ],
  [
    '1100/60: units, console keys and appearance',
    'our own',
    'The printer has the announced 1,200 lines a minute, and the console is a display. All else is an interpretation; the disk is far smaller than an 8470.',
  ],
  [
    '1100/60: the real operating system, privileged instructions, interrupts, channel programs',
    'not emulated',
    'Nothing that describes them was at hand, nor the microcode, cache or support processor.',
  ],
  [
    '1100/60: byte instructions and the ten bit-string instructions',
    'not emulated',
    'Their operands are unknown. They are illegal functions.',
  ],
]);
