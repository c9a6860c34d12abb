// The assembler as the workbench sees it: the coding form, the help, and the disassembler.
import { InputError } from '../../../basics/errors.ts';
import { directiveHelp, type Disassembled, type InstructionSet } from '../../../core/language.ts';
import { hex } from '../../../basics/words.ts';
import { textOfEbcdic } from '../equipment/card-code.ts';
import {
  type Format,
  type Instruction,
  INSTRUCTIONS,
  isOpcode,
  lengthOf,
  Opcode,
} from '../processor/instructions.ts';
import { loadedText } from './resident/loader.ts';

const FIRST_REGISTER = 8;
/** An IOCS call has up to two halfwords of parameters behind its BAL. */
const MOST_PARAMETER_BYTES = 4;

const OPERANDS: Readonly<Record<Format, string>> = {
  RX: 'R,D(,B)',
  SI: 'D(B),I',
  SS1: 'D(L,B),D(B)',
  SS2: 'D(L,B),D(L,B)',
};

const DIRECTIVES = directiveHelp([
  ['CTL', 'ABS,p,q', 'Ask for absolute code, and give the top address of the target as q'],
  ['START', 'origin', 'Name the program and give its origin'],
  ['END', 'address', 'End the program, and say where it begins'],
  ['EQU', 'value,length', 'Define the label'],
  ['ORG', 'address', 'Set the location counter'],
  ['USING', 'address,R', 'Declare a base register; *,0 to *,7 address each 4K directly'],
  ['DROP', 'R', 'Stop using a base register'],
  ['ENTRY', 'symbol', 'Offer a symbol to the linker'],
  ['EXTRN', 'symbol', 'Take a symbol from another element'],
  ['DC', "C'text' X'hex' Y(address)", 'Define a constant of up to 16 bytes'],
  ['DS', 'dCLn dH', 'Reserve d fields of n bytes, or d halfwords'],
  ['OPEN', 'file', 'Make a file ready'],
  ['CLOSE', 'file', 'Finish with a file'],
  ['GET', 'file,area', 'Read a card into the area'],
  ['PUT', 'file,area', 'Print or punch the area'],
  ['CNTRL', 'file,code,m,n', 'Space or skip the paper, or choose a stacker'],
  ['MSG', 'display,REPLY', 'Have the supervisor halt with a display'],
  ['RSTRT', 'address', 'Give the supervisor a restart address'],
  ['DTFCR', 'keyword=value,...', 'Define a file on the reader'],
  ['DTFPR', 'keyword=value,...', 'Define a file on the printer'],
  ['DTFRP', 'keyword=value,...', 'Define a file on the read-punch'],
  ['PROC', 'symbol,count,keyword,...', 'Begin a macro definition'],
  ['NAME', 'value', 'Give a macro a name to be called by'],
  ['DO', 'count', 'Generate the lines up to ENDO so many times'],
  ['ENDO', '', 'End the range of a DO'],
  ['GOTO', 'label', 'Go on generating at a LABEL'],
  ['LABEL', '', 'Mark a place for GOTO'],
  ['SET', 'value', 'Give the macro variable L%nn or G%nn a value'],
  ['LCL', 'variables', 'Declare local macro variables'],
  ['GBL', 'variables', 'Declare global macro variables'],
  ['PNOTE', "'text'", 'Refuse a macro call with this message'],
]);

function literal(value: number, digits: number): string {
  return `X'${hex(value, digits)}'`;
}

/** `before` is what precedes the base in the parentheses: a length, an empty field, or nothing. */
function storageOperand(field: number, before?: number | ''): string {
  const base = field >> 12;
  if (base < FIRST_REGISTER) return literal(field, 4) + (before ? `(${before})` : '');
  return `${field & 0xfff}(${before === undefined ? '' : `${before},`}${base})`;
}

/** Gives nothing for fields that the assembler would refuse, or not make into the same bytes. */
function operandsOf(
  { opcode, format }: Instruction,
  secondByte: number,
  first: number,
  second: number,
): string | undefined {
  const [left, right] = [secondByte >> 4, secondByte & 15];
  if ((format === 'RX' || opcode === Opcode.AI) && first % 2 === 1) return undefined;
  switch (format) {
    case 'RX':
      if (right !== 0 || (opcode !== Opcode.BC && left < FIRST_REGISTER)) return undefined;
      return `${left},${storageOperand(first, '')}`;
    case 'SI':
      return `${storageOperand(first)},${literal(secondByte, 2)}`;
    case 'SS1':
      return `${storageOperand(first, secondByte + 1)},${storageOperand(second)}`;
    case 'SS2':
      return `${storageOperand(first, left + 1)},${storageOperand(second, right + 1)}`;
  }
}

function statement(operation: string, operands: string): string {
  return `         ${operation.padEnd(6)}${operands}`;
}

function returnAddress(read: (address: number) => number, following: number): number {
  let address = following;
  while (address < following + MOST_PARAMETER_BYTES && !isOpcode(read(address))) address += 2;
  return address;
}

function disassemble(read: (address: number) => number, address: number): Disassembled {
  if (address % 2 === 1) return { text: statement('DC', literal(read(address), 2)), length: 1 };
  const halfword = (offset: number): number =>
    (read(address + offset) << 8) | read(address + offset + 1);
  const constant = { text: statement('DC', literal(halfword(0), 4)), length: 2 };
  const instruction = INSTRUCTIONS.find(({ opcode }) => opcode === read(address));
  if (!instruction) return constant;
  const length = lengthOf(instruction);
  const second = length > 4 ? halfword(4) : 0;
  const operands = operandsOf(instruction, read(address + 1), halfword(2), second);
  if (operands === undefined) return constant;
  const text = statement(instruction.mnemonic, operands);
  if (instruction.opcode !== Opcode.BAL) return { text, length };
  return { text, length, returnsTo: returnAddress(read, address + length) };
}

export const INSTRUCTION_SET: InstructionSet = {
  syntax: {
    name: '9200/9300 assembler',
    form: [
      { name: 'Label', from: 1, to: 8 },
      { name: 'Operation', from: 10, to: 14 },
      { name: 'Operands', from: 16, to: 34 },
      { name: 'Remarks', from: 36, to: 71 },
      { name: 'Sequence', from: 76, to: 80 },
    ],
    comment: String.raw`^\*.*|(?<=^\S* +\S+ +(?:[^ ']|'[^']*')+ ).+`,
    instructions: INSTRUCTIONS.map(({ mnemonic, opcode, format, name }) => ({
      mnemonic,
      code: hex(opcode, 2),
      operands: opcode === Opcode.BC ? 'M,D(,B)' : OPERANDS[format],
      summary: name,
    })),
    directives: DIRECTIVES,
  },
  usualOrigin: 0x400,
  disassemble,
  sourceAround: (text, address) => [
    statement('CTL', 'ABS,,32767'),
    statement('START', String(address & ~3)),
    statement('ORG', String(address)),
    text,
    statement('END', ''),
  ],
  readObject(object) {
    const text = object.kind === 'deck' ? loadedText(object.cards) : [];
    if (text.length === 0) throw new InputError('is not an object deck for the 9200 or 9300');
    return new Map(
      text.flatMap(({ address, bytes }) => bytes.map((byte, index) => [address + index, byte])),
    );
  },
  characters: (byte) => textOfEbcdic([byte]),
};
