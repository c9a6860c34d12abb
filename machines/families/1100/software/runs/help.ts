// What a user at the terminal is told.

export const GREETING = [
  'SPERRY UNIVAC 1100/60, STAND-IN EXECUTIVE',
  'TO LOG IN, TYPE @RUN AND YOUR NAME, AS IN   @RUN ADA',
];

export const HELP = [
  'TO WRITE A PROGRAM AND RUN IT, TYPE THESE LINES:',
  '  @ED HELLO',
  "        PRINT *, 'HELLO'  (SIX BLANKS FIRST)",
  '        END',
  '                          (AN EMPTY LINE)',
  '  EXIT',
  '  @FTN HELLO              (OR @FOR, @ALG, @COB, @ASM)',
  '  @XQT',
  '@CAT MINE     MAKES A FILE THAT IS KEPT, FOR MINE.HELLO',
  '@PRT          LISTS THE FILES, AND @PRT,T MINE ONE OF THEM',
  '@PRT,S HELLO  LISTS A TEXT, AND @DELETE HELLO DELETES IT',
  '@PMD          SHOWS THE VARIABLES AFTER AN ERROR',
  "@EOF          ENDS A PROGRAM'S DATA, AND @@X STOPS IT",
  '@FIN          LOGS YOU OUT',
];
