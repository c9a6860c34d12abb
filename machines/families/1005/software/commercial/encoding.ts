// How each operation's source fields become the fields A, B and C.
import { SourceError } from '../../../../languages/diagnostics.ts';
import {
  bankOf,
  COMMERCIAL_ADDRESSES as ADDRESSES,
  lengthBetween,
  NEXT,
  stepped,
} from '../../processor/addresses.ts';
import { ALL_BITS, BLANK, codesOf, X_BIT } from '../../processor/characters.ts';
import {
  type Instruction,
  INSTRUCTION_COUNTER,
  INSTRUCTIONS,
  SHORTHANDS,
} from '../../processor/commercial/instructions.ts';
import { columnOfField, type Extent, type FieldNumber, type Fields } from './fields.ts';

const NOTHING = [BLANK, BLANK];
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ JI: 'TD', ST: 'SC', EE: 'EL', ES: 'EL' }),
);

/** UNIVAC's assembler reads two letters, and the digit of GC1 to GC7. We refuse other spellings. */
export function instructionFor(operation: string): Instruction | undefined {
  const name = operation.slice(0, 2);
  if (operation.length > 2 && !/^(GC[1-7]|STOP)$/.test(operation)) return undefined;
  return INSTRUCTIONS.get(ALIASES.get(name) ?? name);
}

/** B carries the bank of the end where the move starts, and C none. */
export function spanCodes({ first, last }: Extent, isAscending = false): number[] {
  return [
    ...ADDRESSES.codes(first, bankOf(isAscending ? last : first)),
    ...ADDRESSES.codes(last, 1),
  ];
}

/** An empty third field stands for the right-hand end of the second. */
export function secondOperand(fields: Fields): Extent {
  const first = fields.cell(2);
  if (fields.text(3) !== '') return { first, last: fields.cell(3) };
  return { first, last: /^\$\d{4}B/.test(fields.text(2)) ? first : fields.extent(2).last };
}

function checkSpan({ first, last }: Extent): void {
  const length = lengthBetween(first, last, NEXT);
  if (length > 0 && stepped(first, length - 1) === last) return;
  throw new SourceError(
    columnOfField(2),
    'the field runs backward, or is longer than 961 characters',
  );
}

function firstOperand(name: string, fields: Fields): number[] {
  if (name === 'AK') return fields.count(1);
  if (name === 'TK' || name === 'CK') return fields.constant(1);
  return name === 'TR' ? NOTHING : ADDRESSES.codes(fields.cell(1));
}

function transfer({ name, direction }: Instruction, fields: Fields): number[] {
  const span = secondOperand(fields);
  checkSpan(span);
  const codes = [...firstOperand(name, fields), ...spanCodes(span, direction === 'ascending')];
  if (fields.isIndirect(1)) codes[4]! |= X_BIT;
  if (fields.isIndirect(2)) codes[5]! |= X_BIT;
  return codes;
}

function control(operation: string, fields: Fields, here: Extent): number[] {
  const address = (field: FieldNumber, otherwise?: number): number[] =>
    ADDRESSES.codes(
      otherwise !== undefined && fields.text(field) === '' ? otherwise : fields.cell(field),
    );
  switch (operation) {
    case 'J':
      return [...NOTHING, ...address(1)];
    case 'JT':
    case 'TX':
      return [...address(1), ...address(2)];
    case 'JC':
      return [...fields.constant(1), ...address(2)];
    case 'CC':
      return [...fields.count(1), ...address(2)];
    case 'RF':
    case 'SF':
    case 'JK':
    case 'EL':
      return [...fields.constant(1), ...address(2), ...address(3)];
    case 'JL':
      return [...fields.count(1), ...address(2), ...address(3, stepped(here.first, 2))];
    case 'JR':
      return [...address(3, NEXT[here.last]!), ...address(1), ...address(2)];
    case 'EE':
      return [fields.constant(1)[0]!, BLANK, ...address(2), ...NOTHING];
    case 'ES':
      return [ALL_BITS, fields.constant(1)[0]!, ...NOTHING, ...address(2)];
    case 'SC':
    case 'ST':
    case 'STOP':
      return [...NOTHING, ...fields.constant(1)];
    case 'JI':
      return [
        ...address(1),
        ...spanCodes({ first: INSTRUCTION_COUNTER, last: INSTRUCTION_COUNTER + 1 }),
      ];
    case 'GC':
      return [...fields.constant(1), ...fields.constant(2), ...fields.constant(3)];
    default:
      if (operation.startsWith('GC')) return codesOf(SHORTHANDS[Number(operation[2]) - 1]!);
      return [...address(1), ...address(2), ...address(3)];
  }
}

export function encode(operation: string, fields: Fields, here: Extent): number[] {
  const instruction = instructionFor(operation)!;
  if (instruction.direction !== 'none' && operation !== 'JI')
    return [instruction.code, ...transfer(instruction, fields)];
  const starred = ([1, 2] as const).find((field) => fields.isIndirect(field));
  if (starred) throw new SourceError(columnOfField(starred) - 1, `${operation} cannot be indirect`);
  return [instruction.code, ...control(operation, fields, here)];
}
