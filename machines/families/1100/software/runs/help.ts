// What a user at the terminal is told.

export const GREETING = [
  'SPERRY UNIVAC 1100/60, STAND-IN EXECUTIVE',
  'TO LOG IN, TYPE @RUN AND YOUR NAME, AS IN   @RUN ADA',
];

export const HELP = [
  'TO WRITE A PROGRAM AND RUN IT, TYPE THESE LINES:',
  '  @ED HELLO',
  "        PRINT *, 'HELLO'          (SIX BLANKS FIRST, FOR FORTRAN)",
  '        END',
  '                                  (AN EMPTY LINE)',
  '  EXIT',
  '  @FTN HELLO                      (OR @FOR, @ALG, @COB, @ASM)',
  '  @XQT',
  '@CAT MINE         MAKES A FILE THAT IS KEPT; THEN WRITE MINE.HELLO FOR HELLO',
  '@PRT              LISTS THE FILES; @PRT,T MINE ONE FILE; @PRT,S HELLO A TEXT',
  '@COPY A,MINE.     @DELETE A      @ADD A      @USE 9,F      @MAP      @PMD',
  "@EOF ENDS A PROGRAM'S DATA, @@X STOPS THE PROGRAM, AND @FIN LOGS YOU OUT.",
];
