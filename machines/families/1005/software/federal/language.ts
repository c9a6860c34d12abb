// SAAL as the workbench sees it: the coding form and the help.
import {
  helpTable,
  type InstructionSet,
  type OperationHelp,
  type Syntax,
} from '../../../../core/language.ts';
import {
  cellOf,
  columnOf,
  FEDERAL_ADDRESSES as ADDRESSES,
  formatAddress,
} from '../../processor/addresses.ts';
import { BLANK, codeOf, GLYPHS } from '../../processor/characters.ts';
import { imageOfDeck, type Loading } from '../workbench.ts';
import { disassemble, statement } from './disassembler.ts';
import {
  type Form,
  INSTRUCTION_LENGTH,
  INSTRUCTIONS,
} from '../../processor/federal/instructions.ts';
import { Column, OBJECT_MARK } from './object-cards.ts';
import { SARGE_HELP } from './sarge.ts';

const OPERANDS: Readonly<Record<Form, string>> = {
  field: 'field,length',
  jump: 'label',
  test: 'label',
  shift: 'field,length count',
  character: 'field,1 character',
  none: '',
  function: 'function',
  bits: 'four characters',
};

/** An instruction with an accumulator is here without its digit, for which # stands. */
const SUMMARIES: Readonly<Record<string, string>> = {
  LA: 'Load AR#, aligned on the right',
  LD: 'Load AR#, aligned on the left',
  LN: 'Load AR# with digits alone, aligned on the right',
  SA: 'Store AR#, aligned on the right',
  SD: 'Store AR#, aligned on the left',
  CA: 'Compare AR# with the field as characters',
  CN: 'Compare AR# with the field as signed numbers',
  AM: 'Add AR# to the field',
  AR: 'Add the field to AR#',
  SM: 'Subtract AR# from the field',
  SR: 'Subtract the field from AR#',
  LPR: 'Load the print area',
  SPR: 'Store the print area',
  CLR: 'Blank the field',
  IC: 'Step a counter of limit, count and step, and compare it with its limit',
  JX: 'Store the jump back from a subroutine',
  MUL: 'Multiply AR1 by the field, into AR2',
  DIV: 'Divide AR2 by the field, into AR1',
  TRL: 'Translate the field through the table at 0081',
  LWS: 'Load AR2, with a place for the sign',
  SZS: 'Store AR2 with its leading zeros suppressed',
  SED: 'Store AR2 edited as an amount',
  J: 'Jump',
  JL: 'Jump if less',
  JG: 'Jump if greater',
  JE: 'Jump if equal',
  JR: 'Jump to a subroutine, leaving the return in the X register',
  JEA: 'Jump if the characters were equal',
  JUA: 'Jump if the characters were unequal',
  JZ: 'Jump if the result was zero',
  JP: 'Jump if the result was positive',
  JN: 'Jump if the result was negative',
  SHR: 'Shift right a field that ends with its row',
  SHL: 'Shift left a field that begins with its row',
  PTE: 'Wait for the punches and the line',
  XF: 'External function, named from column 16: REA, PR1, PR2, PUN, SK7, HLT and others',
  XFC: 'External function, in which an absent bit asks for a function',
  JS3: 'Jump if ALT 3 is on',
  JOF: 'Jump on arithmetic overflow',
  JPE: 'Jump on a parity error',
  JET: 'Jump on end of tape or of time',
  JC8: 'Jump on channel 8 of paper tape',
  SC: 'Store a character',
  CCA: 'Compare a character',
  LAN: 'AND a character into storage',
  LOR: 'OR a character into storage',
  BSH: 'Rotate the bits of a character left',
};

const DIRECTIVES = helpTable(`
  BEG |               | The first card
  END | label         | The last card, which says where the program starts
  CRD |               | Name fields of the read area
  PRT |               | Name fields of the print area
  PCH |               | Name fields of the punch area
  BF1 |               | Name fields of bank 1
  BF2 |               | Name fields of bank 2
  BF3 |               | Name fields of bank 3
  BF4 |               | Name fields of bank 4
  -   | position      | Name a place in the area
  +n  | text          | A literal of n characters, up to 34
  ORG | address       | Set the location; after STA, to the start of a row
  STA |               | End the data; instructions begin on the next row
  MOV | a,b,...       | SARGE: copy, aligned on the right; a,ZS,b suppresses zeros and a,ED,b edits
  SEN | a,b,...       | SARGE: copy, aligned on the left
  ADD | a,b,...       | SARGE: add a to each
  SUB | a,b,...       | SARGE: subtract a from each
  RES | a,...         | SARGE: blank each
  IFD | a,L,b,x,y     | SARGE: jump to x if a is less than b, else to y; E and G likewise
  JMP | x             | SARGE: jump
  DRT | x             | SARGE: call a routine
  ERT | exit          | SARGE: the first statement of a routine
  XRT | entry         | SARGE: the last statement of a routine
  REA |               | SARGE: read a card
  PUN |               | SARGE: punch a card
  PRN | SP1           | SARGE: print; SP2 double-spaces and SK7 ends the page
  HLT | x             | SARGE: halt, and go on at x`);

function instructionHelp(): OperationHelp[] {
  return [...INSTRUCTIONS].map(([mnemonic, { code, form, register }]) => ({
    mnemonic,
    code: GLYPHS[code]!,
    operands: OPERANDS[form],
    summary: register
      ? SUMMARIES[mnemonic.slice(0, -1)]!.replace('#', mnemonic.at(-1)!)
      : SUMMARIES[mnemonic]!,
  }));
}

/** Instructions start a row, so PTEs fill the places before one that does not. */
function sourceAround(text: string, address: number): string[] {
  const origin = (at: number): string => statement('ORG', formatAddress(at));
  const intoRow = columnOf(cellOf(address)) - 1;
  const fillers = Array.from({ length: intoRow / INSTRUCTION_LENGTH }, () => statement('PTE'));
  const body = text.trimStart().startsWith('+')
    ? [origin(address), text]
    : [origin(address - intoRow), statement('STA'), ...fillers, text];
  return [statement('BEG'), ...body, statement('END', '0373')];
}

function loadingOf(columns: readonly number[]): Loading | undefined {
  const [fromRow = 0, fromColumn = 0] = columns.slice(Column.FROM - 1);
  const [firstRow = 0, firstColumn = 0, lastRow = 0, lastColumn = 0] = columns.slice(Column.TO - 1);
  if (columns[Column.MARK - 1] !== codeOf(OBJECT_MARK)) return undefined;
  if (fromRow === BLANK && fromColumn === BLANK) return undefined;
  return {
    from: ADDRESSES.cell(fromRow, fromColumn),
    first: ADDRESSES.cell(firstRow, firstColumn, ADDRESSES.bank(lastRow, lastColumn)),
    last: ADDRESSES.cell(lastRow, lastColumn),
  };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: 'SAAL',
    form: [
      { name: 'Seq', from: 1, to: 5 },
      { name: 'Label', from: 7, to: 9 },
      { name: 'Op', from: 11, to: 13 },
      { name: 'Operand', from: 15, to: 31 },
      { name: 'Comment', from: 32, to: 48 },
      { name: 'Iden', from: 62, to: 65 },
    ],
    // A literal of over 17 characters runs on into the comment's columns.
    comment: String.raw`(?<=^.{10})\*.*|(?<=^.{10}(?!\+(?:1[89]|[23]\d)).{21}).+`,
    instructions: instructionHelp(),
    directives: DIRECTIVES,
  },
  usualOrigin: 373,
  disassemble,
  sourceAround,
  readObject: (object) => imageOfDeck(object, '1005-federal', loadingOf),
  characters: (code) => GLYPHS[code]!,
};

export const SARGE_SYNTAX: Syntax = {
  ...INSTRUCTION_SET.syntax,
  name: 'SARGE',
  directives: [...DIRECTIVES, ...SARGE_HELP],
};
