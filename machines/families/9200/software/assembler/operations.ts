// Everything that makes instructions: the repertoire, and the macros built into the assembler.
import { EBCDIC_BLANK } from '../../../../media/cards/ebcdic.ts';
import { type Instruction, INSTRUCTIONS, lengthOf, Opcode } from '../../processor/instructions.ts';
import type { CodeBuilder } from './code-builder.ts';
import { absolute } from './symbols.ts';
import { FIRST_REGISTER } from './using-table.ts';

export interface Operation {
  readonly size: number;
  build(code: CodeBuilder): void;
}

const RETURN_REGISTER = 14;
const SRC_RESTART = 0;
const SRC_MESSAGE = 8;
const REPLY_WANTED = 0xc1;

function buildRegisterForm(code: CodeBuilder, { opcode }: Instruction): void {
  const { reader, statement } = code;
  const { index } = reader;
  const register = reader.number(opcode === Opcode.BC ? 'the mask' : 'the register', 0, 15);
  if (opcode !== Opcode.BC && register < FIRST_REGISTER) {
    statement.warn(index, `there is no register ${register}; they are numbered 8 to 15`);
  }
  code.bytes(opcode, register << 4);
  reader.expect(',');
  code.halfwordAddress(code.readStorageOperand('comma and base'));
}

function buildImmediateForm(code: CodeBuilder, { opcode, mnemonic }: Instruction): void {
  const { reader, statement } = code;
  const operand = code.readStorageOperand('base');
  const hasImmediate = reader.accept(',');
  const { index } = reader;
  if (!hasImmediate && opcode !== Opcode.HPR) {
    statement.warn(index, `${mnemonic} has no second operand, so 0 is used`);
  }
  code.bytes(opcode);
  code.value(hasImmediate ? reader.expression() : absolute(0), 1, index);
  if (opcode === Opcode.AI) code.halfwordAddress(operand);
  else code.address(operand);
}

function buildStorageForm(code: CodeBuilder, { opcode, format }: Instruction): void {
  const hasTwoLengths = format === 'SS2';
  const first = code.readStorageOperand('length and base', hasTwoLengths ? 16 : 256);
  code.reader.expect(',');
  const second = code.readStorageOperand(hasTwoLengths ? 'length and base' : 'base', 16);
  const twoLengths = ((first.length - 1) << 4) | ((second.length - 1) & 0x0f);
  code.bytes(opcode, hasTwoLengths ? twoLengths : first.length - 1);
  code.address(first);
  code.address(second);
}

const BUILDERS = {
  RX: buildRegisterForm,
  SI: buildImmediateForm,
  SS1: buildStorageForm,
  SS2: buildStorageForm,
};

/** An IOCS call branches to an entry so many bytes into the file's routine. */
function fileCall(entry: number, size: number, more?: (code: CodeBuilder) => void): Operation {
  return {
    size,
    build(code) {
      const file = code.readStorageOperand('comma and base');
      code.bytes(Opcode.BAL, RETURN_REGISTER << 4);
      code.address({ ...file, address: { ...file.address, value: file.address.value + entry } });
      more?.(code);
    },
  };
}

function workArea(code: CodeBuilder): void {
  code.reader.expect(',');
  code.expression(2);
}

/** Two letters, then two numbers; one that is left out becomes a blank. */
function controlParameters(code: CodeBuilder): void {
  const { reader, statement } = code;
  reader.expect(',');
  if (!reader.match(/[A-Z]{2}/)) reader.refuse('two letters, such as SP or SK');
  code.bytes(statement.byteAt(reader.index - 2), statement.byteAt(reader.index - 1));
  for (let parameter = 0; parameter < 2; parameter++) {
    const isGiven = reader.accept(',') && reader.next !== ',' && !reader.isAtEnd;
    code.bytes(isGiven ? reader.number('a CNTRL parameter', 0, 255) : EBCDIC_BLANK);
  }
}

function buildMessage(code: CodeBuilder): void {
  code.bytes(Opcode.SRC, SRC_MESSAGE, 0, 0);
  code.expression(2);
  code.bytes(code.reader.accept(',REPLY') ? REPLY_WANTED : EBCDIC_BLANK, 0);
}

function buildRestart(code: CodeBuilder): void {
  code.bytes(Opcode.SRC, SRC_RESTART, 0, 0);
  code.expression(2);
}

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...INSTRUCTIONS.map((instruction): [string, Operation] => [
    instruction.mnemonic,
    {
      size: lengthOf(instruction),
      build: (code) => BUILDERS[instruction.format](code, instruction),
    },
  ]),
  ['OPEN', fileCall(0, 4)],
  ['CLOSE', fileCall(4, 4)],
  ['GET', fileCall(8, 6, workArea)],
  ['CNTRL', fileCall(12, 8, controlParameters)],
  ['PUT', fileCall(16, 6, workArea)],
  ['MSG', { size: 8, build: buildMessage }],
  ['RSTRT', { size: 6, build: buildRestart }],
]);
