// The calls by which compiled FORTRAN reaches its input and output library. Every argument is an
// address, and no routine has a result. Only items may be stored into: the rest are shared.
//
// A CHARACTER argument addresses the word after a descriptor of three words: a word's address, how
// many characters past that word's first the text begins (which may be more than 5), and its
// length, which for an array is one element's. A routine takes it as CHARACTER*(*), or else as
// INTEGER T(1), with the descriptor in T(-2), T(-1) and T(0). A quoted or Hollerith constant has
// its text at the argument's address too, filled with blanks and followed by a zero word.
//
// The library is itself FORTRAN, for whose sake these are expanded in line:
//   LOC(x)                   the address of a variable, an element or an EXTERNAL routine. Of a
//                            CHARACTER datum, 6 times its word's address and its place in that word
//   WORD$(address)           the INTEGER there; it may be assigned to, or passed as an argument
//   CALL VIA$(address, ...)  calls the routine at that address with the other arguments

/**
 * A READ or WRITE is one starting call, an `item` call for each item, and `finish`. A FORMAT is a
 * CHARACTER argument: any blanks, and then the text from its first parenthesis, perhaps with more
 * after the last. Outside quoted and Hollerith text it may have blanks, and lack commas where the
 * meaning is clear. The compiler has checked it only if it was a constant. An empty one, `()`, with
 * items is free-field. The unit `*` is 5 to read, 6 to write or print, and 7 to punch.
 */
export interface TransferCalls {
  /** (UNIT), and then FORMAT if it is formatted. */
  readonly sequential: string;
  /** (UNIT, RECORD), and then FORMAT. */
  readonly direct?: string;
  /**
   * (TEXT, RECORDS), and then FORMAT. TEXT is the first record, and the others follow it in
   * storage. ENCODE and DECODE come here too.
   */
  readonly internal?: string;
  /**
   * (ITEM, SHAPE). SHAPE is the type's code plus `ITEM_COUNT_UNIT` times the number of elements,
   * which follow each other in storage. That number may be 0.
   */
  readonly item: string;
  /** No arguments. */
  readonly finish: string;
}

export type Direction = 'read' | 'write';

export const TRANSFERS = {
  formatted: {
    read: { sequential: 'RFS$', direct: 'RFD$', internal: 'RFI$', item: 'RFV$', finish: 'RFE$' },
    write: { sequential: 'WFS$', direct: 'WFD$', internal: 'WFI$', item: 'WFV$', finish: 'WFE$' },
  },
  listDirected: {
    read: { sequential: 'RLS$', internal: 'RLI$', item: 'RLV$', finish: 'RLE$' },
    write: { sequential: 'WLS$', internal: 'WLI$', item: 'WLV$', finish: 'WLE$' },
  },
  unformatted: {
    read: { sequential: 'RUS$', direct: 'RUD$', item: 'RUV$', finish: 'RUE$' },
    write: { sequential: 'WUS$', direct: 'WUD$', item: 'WUV$', finish: 'WUE$' },
  },
} as const satisfies Record<string, Record<Direction, TransferCalls>>;

/**
 * No arguments. It comes before a transfer, unless the unit is known to be the cards for a READ or
 * the printer for a WRITE, so that a program that uses only those is linked without the files.
 */
export const FILES_CALL = 'FILES$';

/** A LOGICAL is true if its lowest bit is 1. A Hollerith constant in a list is CHARACTER. */
export const TYPE_CODES = { integer: 1, real: 2, double: 3, complex: 4, logical: 5, character: 6 };
export const ITEM_COUNT_UNIT = 8;

/**
 * (UNIT, GROUP) is the whole statement. GROUP is a table of words: the group's name, the number of
 * members, and for each its name, its ITEM, its SHAPE, the number of its dimensions, and the lower
 * bound and extent of each. A name or ITEM is held as the address that an argument would have.
 */
export const NAMELIST_CALLS = { read: 'RNL$', write: 'WNL$' };

export const FILE_CALLS = {
  /** (UNIT), all three. */
  rewind: 'FREW$',
  backspace: 'FBACK$',
  endfile: 'FENDF$',
  /** (UNIT, FILE, STATUS, ACCESS, FORM, RECL, BLANK). Absent text is a blank; absent RECL is 0. */
  open: 'FOPEN$',
  /** (UNIT, STATUS) */
  close: 'FCLOS$',
  /** (UNIT) or (FILE) begins an INQUIRE. */
  inquireByUnit: 'FINQU$',
  inquireByFile: 'FINQF$',
  /** (QUESTION, VARIABLE) follows for each INTEGER or LOGICAL answer. */
  answerWord: 'FINQW$',
  /** (QUESTION, VARIABLE) follows for each CHARACTER answer. */
  answerText: 'FINQT$',
};

/** QUESTION counts through these from 1. */
export const WORD_QUESTIONS = ['EXIST', 'OPENED', 'NAMED', 'NUMBER', 'RECL', 'NEXTREC'];
export const TEXT_QUESTIONS = [
  'NAME',
  'ACCESS',
  'SEQUENTIAL',
  'DIRECT',
  'FORM',
  'FORMATTED',
  'UNFORMATTED',
  'BLANK',
];

/**
 * COMMON /IOSTA$/ STATUS, CAUGHT, ZEROS. The first two are 0 between statements. One with END=,
 * ERR= or IOSTAT= sets CAUGHT before its first call, and reads and clears both after its last.
 * If CAUGHT has the bit for what happens, the library sets STATUS, to -1 for an end of file or a
 * positive number for an error, and returns; if not, it ends the run. While STATUS is not 0, item
 * calls must do nothing; some may be skipped, but `finish` is always called. ZEROS is 1 if the main
 * program is FORTRAN 66, where blanks in a numeric field are zeros unless BN or BLANK= says not.
 */
export const CONDITIONS = { common: 'IOSTA$', status: 0, caught: 1, zeros: 2, words: 3 };
export const CATCHES_END = 1;
export const CATCHES_ERROR = 2;

/** (TEXT): the digits or quoted text of the statement, or a blank. A plain STOP calls STOP$. */
export const PAUSE_CALL = 'PAUSE$';
export const STOP_WITH_TEXT_CALL = 'STOPT$';
