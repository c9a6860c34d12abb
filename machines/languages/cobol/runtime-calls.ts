// What compiled COBOL and its library agree on. The routines are explained where they are written,
// in the library's folder `cobol`; every argument is an address.
//
// A field is passed as FORTRAN passes CHARACTER data: by the address of the word after three, which
// are a word's address, how many characters past its first the field begins, and its length. A
// numeric or edited field has four more words from that address on: its coding, its digits, how
// many of them follow the point, and the address of its editing steps or else of its name.
//
// Arithmetic that may not fit a word is done in a decimal accumulator, which QLOAD$ loads and QPUT$ stores.

export const DESCRIPTOR_WORDS = 3;

/**
 * The first five have a character for each digit. A minus is punched over the last or first digit,
 * as on a card, or a sign has a character to itself. The binary codings have one word for up to ten
 * digits, and else two with the same sign, of which the second has the last nine digits.
 */
export const CODINGS = [
  'unsigned',
  'trailing',
  'leading',
  'separate-trailing',
  'separate-leading',
  'unsigned-binary',
  'binary',
] as const;
export type Coding = (typeof CODINGS)[number];

/** The coding of a block that QKEEP$ puts the accumulator in, and that block's size. */
export const KEPT = { coding: CODINGS.length, words: 13 };
export const LOW_WORD_DIGITS = 9;
export const DIGITS_IN_A_WORD = 10;
export const MOST_DIGITS = 18;
/** The digits 0 to 9 with a minus punched over them. */
export const OVERPUNCHED = '!JKLMNOPQR';

/** The first and the last character in the collating sequence. */
export const LOW_VALUE = '@';
export const HIGH_VALUE = '_';

/** The words of a file's block. */
export const FILE_WORDS = [
  /** These two are fields. */
  'name',
  'area',
  /** The words of that record area. */
  'size',
  /** It has a FILE STATUS or a USE procedure, so trouble does not end the run. */
  'tolerant',
  /** Its Uniservo, or 0. */
  'unit',
  /** The address of a word for the library, which scratch files of one name share. */
  'handle',
  'optional',
  'mode',
  /** The mode of the last OPEN, even if that failed. */
  'asked',
  'taken',
  /** LINAGE-COUNTER, and what LINAGE says. */
  'counter',
  'body',
  'footing',
  'top',
  /** 1 after a WRITE that met END-OF-PAGE. */
  'pageEnd',
] as const;
export type FileWord = (typeof FILE_WORDS)[number];

export const FILE_MODES = ['CLOSED', 'INPUT', 'OUTPUT', 'I-O', 'EXTEND', 'LOCK'];
export const AT_END_STATUS = 10;

/** The kinds of phrase that QINSP$ takes. Each has so many words, of which the sixth is its tally. */
export const INSPECTIONS = ['CHARACTERS', 'ALL', 'LEADING', 'FIRST', 'CONVERTING'];
export const PHRASE = { words: 8, tally: 5 };

export const SORT_KEY_KINDS = { text: 1, words: 2, digits: 3 };
export const MOST_SORT_KEYS = 20;
export const LONGEST_SORT_RECORD = 2400;
