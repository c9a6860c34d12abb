// The commercial assembler as the workbench sees it: the coding form and the help.
import { helpTable, type InstructionSet } from '../../../../core/language.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { COMMERCIAL_ADDRESSES as ADDRESSES } from '../../processor/addresses.ts';
import { GLYPHS } from '../../processor/characters.ts';
import { imageOfDeck, type Loading } from '../workbench.ts';
import { disassemble, originStatement, statement } from './disassembler.ts';
import { instructionFor } from './encoding.ts';
import { INSTRUCTIONS } from '../../processor/commercial/instructions.ts';
import { isObjectCard, LOADING_COLUMN } from './loader.ts';

const OPERATIONS = `
  TD   | a first last      | Copy from the left
  ED   | a first last      | Edit under the mask in $XR
  TR   | - first last      | Translate through the table at $TR
  TA   | +a first last     | Copy from the right
  TC   | +a first last     | Copy from the right, and clear the source
  TN   | +a first last     | Copy digits without their zones
  TK   | kk first last     | Store a constant, with blanks to its left
  CA   | +a first last     | Compare characters
  CK   | kk first last     | Compare a constant
  CN   | +a first last     | Compare signed numbers
  CM   | +a first last     | Compare magnitudes
  AD   | +a first last     | Add
  SU   | +a first last     | Subtract
  AM   | +a first last     | Add magnitudes
  SM   | +a first last     | Subtract magnitudes
  AK   | nn first last     | Add a constant
  MU   | +a b +c           | Multiply 4 digits by 6
  ML   | +a b +c           | Multiply 9 digits by 11
  DV   | +a b +c           | Divide the 8 digits of b by the 6 of a
  TX   | +a a              | Load $XR from the right
  J    | x                 | Jump
  JI   | pointer           | Jump to the address that the pointer holds
  JT   | equal less        | Jump on a comparison, going on if greater
  JC   | #condition x      | Jump on a condition: FF, AF, AP, AZ, AM, PE, +1, +2, -1 or -2
  JK   | bits x address    | Jump if the character has all the bits
  JL   | nn x              | Loop nn more times
  JR   | x +exit           | Call a subroutine, storing the return in its exit
  CC   | nn pointer        | Step an address
  EL   | ab x y            | AND a into x, and OR b into y
  EE   | a x               | AND a into x
  ES   | b y               | OR b into y
  SC   | #setting          | Set a sense with +1 or +2, or reset it with -1 or -2
  ST   | #Hn               | Halt, showing 1, 2 or 3
  STOP | #Hn               | Halt, showing 1, 2 or 3
  GC   | a b c             | General command: read, print, move paper and punch, by bits
  GC1  |                   | Read a card
  GC2  |                   | Punch a card
  GC3  |                   | Read and punch
  GC4  |                   | Print and space
  GC5  |                   | Read, print and space
  GC6  |                   | Punch, print and space
  GC7  |                   | Read, punch, print and space
  RT   | a b c             | Not emulated: only its name survives
  WT   | a b c             | Not emulated: only its name survives
  RD   | a b c             | Not emulated: only its name survives
  SD   | a b c             | Not emulated: only its name survives
  RF   | kk b c            | Not emulated: only its name survives
  SF   | kk b c            | Not emulated: only its name survives`;

const DIRECTIVES = `
  DL  | address     | Set the location, which is 0613 at first
  DA  | n           | An area of n characters, allocated down from 3844
  -   | last n      | Name n characters of the area, ending at its position last
  DC  | n text      | A constant of up to 44, from column 18, allocated down from 3844
  *   | n text      | A constant, from column 18, among the instructions
  DI  | a b c       | Addresses for indirect use
  END | label       | The last card, which says where the program starts`;

function loadingOf(columns: readonly number[], card: Card): Loading | undefined {
  const [code, ...fields] = columns.slice(LOADING_COLUMN - 1);
  if (!isObjectCard(card) || code !== INSTRUCTIONS.get('TD')!.code) return undefined;
  const cellIn = (index: number): number => ADDRESSES.cell(fields[index]!, fields[index + 1]!);
  return { from: cellIn(0), first: cellIn(2), last: cellIn(4) };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: '1005 assembler',
    form: [
      { name: 'Label', from: 1, to: 5 },
      { name: 'Op', from: 6, to: 10 },
      { name: 'Field 1', from: 12, to: 20 },
      { name: 'Field 2', from: 22, to: 30 },
      { name: 'Field 3', from: 32, to: 40 },
      { name: 'Comment', from: 41, to: 56 },
    ],
    comment: String.raw`(?<=^.{5})\.(?: .*|$)|(?<=^.{5}(?!DC |\* ).{35}).+`,
    instructions: helpTable(OPERATIONS, (name) => GLYPHS[instructionFor(name)!.code]!),
    directives: helpTable(DIRECTIVES),
  },
  usualOrigin: 613,
  disassemble,
  sourceAround: (text, address) => [originStatement(address), text, statement('END', '{0613')],
  readObject: (object) => imageOfDeck(object, '1005-commercial', loadingOf),
  characters: (code) => GLYPHS[code]!,
};
