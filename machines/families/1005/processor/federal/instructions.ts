// The Federal Systems set (1005 Extended System Programmers Reference, chapters 2 and 5).
import {
  cellAt,
  codeOfPosition,
  columnOf,
  NEXT,
  REGISTER_ROW,
  ROW_LENGTH,
  stepped,
} from '../addresses.ts';
import { X_BIT } from '../characters.ts';
import type { Sign } from '../decimal.ts';
import { Comparison } from '../indicators.ts';

export const INSTRUCTION_LENGTH = 5;
export const TO_LAST_CHARACTER = INSTRUCTION_LENGTH - 1;
/** Six instructions fill a row; its last column names the next row. */
export const LAST_INSTRUCTION_COLUMN = 26;

/** The comparison on which each conditional jump is taken. */
export const JUMP_STATES: Readonly<Record<string, Sign>> = {
  JL: Comparison.LESS,
  JE: Comparison.EQUAL,
  JG: Comparison.GREATER,
};

/** Where the instruction after the one at `first` begins. */
export function followingCell(first: number): number {
  const following = stepped(first, INSTRUCTION_LENGTH);
  return columnOf(following) === ROW_LENGTH ? NEXT[following]! : following;
}

export const STATIC_REGISTERS = cellAt(1, REGISTER_ROW, 1);
export const INSTRUCTION_REGISTER = cellAt(1, REGISTER_ROW, 11);
/** The program address counter, which holds the right-hand end of the next instruction. */
export const PAK = cellAt(1, REGISTER_ROW, 17);
export const X_REGISTER = cellAt(1, REGISTER_ROW, 28);

export interface Register {
  readonly first: number;
  readonly last: number;
  readonly length: number;
}

function register(column: number, length: number): Register {
  const first = cellAt(2, REGISTER_ROW, column);
  return { first, last: first + length - 1, length };
}

export const AR1 = register(1, 10);
export const AR2 = register(11, 21);

/** In the order of their lamps on mask 6. An operation's code is the position code of its lamp. */
export const OPERATIONS =
  'LA LD LPR SA SD SPR SHR SHL CLR CA CN IC J JL JG JE JR JX AM AR SM SR MUL DIV TRL SZS LWS LN SED PTE XF'.split(
    ' ',
  );

export function operationCode(name: string, hasX = false): number {
  return codeOfPosition(OPERATIONS.indexOf(name) + 1) | (hasX ? X_BIT : 0);
}

// The manual gives only the lamp for the rest, so their sub-codes are ours. Each counts from 1.

/** PTE with X; the target in characters 2 and 3; the sub-code in character 5. */
export const TESTS = ['JS3', 'JOF', 'JPE', 'JET', 'JC8'] as const;
/** XF with X; the character in 2; the sub-code in 3; the address in 4 and 5. */
export const CHARACTER_OPERATIONS = ['SC', 'CCA', 'LAN', 'LOR', 'BSH'] as const;
/** Sub-codes that follow those. Character 2 holds `TapeFlag`s, and 4 and 5 the block's end. */
export const TAPE_MOTIONS = ['read', 'write', 'erase', 'backspace', 'rewind'] as const;
export const TapeFlag = { SECOND_SERVO: 0o01, EVEN_PARITY: 0o02, HIGH_GAIN: 0o04 } as const;
/** PTE without X; the sub-code in character 2. */
export const LINE_FUNCTIONS = ['send 80', 'send', 'receive'] as const;

/** What an instruction's operand looks like in SAAL. */
export type Form = 'field' | 'jump' | 'shift' | 'test' | 'character' | 'none' | 'function' | 'bits';

export interface Instruction {
  readonly code: number;
  readonly form: Form;
  readonly subCode?: number;
  /** The register that limits the field's length. */
  readonly register?: Register;
}

type Entry = [string, Instruction];

function plain(names: string, form: Form, hasX = false): Entry[] {
  return names.split(' ').map((entry) => {
    const [name = '', operation = name] = entry.split('=');
    return [name, { code: operationCode(operation, hasX), form }];
  });
}

function subCoded(names: readonly string[], operation: string, form: Form): Entry[] {
  const code = operationCode(operation, true);
  return names.map((name, index) => [name, { code, form, subCode: index + 1 }]);
}

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = new Map([
  ...'LA LD SA SD CA CN AM AR SM SR LN'.split(' ').flatMap((name): Entry[] => [
    [`${name}1`, { code: operationCode(name), form: 'field', register: AR1 }],
    [`${name}2`, { code: operationCode(name, true), form: 'field', register: AR2 }],
  ]),
  ...plain('LPR SPR CLR IC JX MUL DIV TRL LWS', 'field'),
  ...plain('SZS SED', 'field', true),
  ...plain('J JL JG JE JR JEA=JE JZ=JE JUA=JL JP=JL JN=JG', 'jump'),
  ...plain('SHR SHL', 'shift'),
  ...plain('PTE', 'none'),
  ...plain('XF', 'function'),
  ...plain('XFC=XF', 'bits'),
  ...subCoded(TESTS, 'PTE', 'test'),
  ...subCoded(CHARACTER_OPERATIONS, 'XF', 'character'),
]);

/** Characters 2 to 5 of each card and paper-tape function. */
export const FUNCTIONS: ReadonlyMap<string, string> = new Map(
  `REA=)^)) PR1=^))) PR2=D))) PR7=N))) PUN=){)) HLT=)>)) RPR=^^)) RP2=U^)) RPH=)()) RPP=^())
   RCI=)^)U PCI=){)Y SK2={))) SK4=>))) SK7=E))) PSS=){U) RXC=)U)U RX1=)U)) RX2=)U=) RX3=)U^)
   RRP=)W)) RRS=)WU) RRC=)W)Y RP1=))Y) RP8=))>) RPS=)){) PP1=){)= P1P=){U= PPS=){){ PSP=){U{`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 3), entry.slice(4)]),
);

/** The manual names these and never says what they do. */
export const UNDESCRIBED: ReadonlySet<string> = new Set(['JAL', 'JI1', 'SI1', 'SI2', 'RI1', 'RI2']);
