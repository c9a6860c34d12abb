// The lines that follow @MAP.
import { InputError } from '../../../../basics/errors.ts';
import { MOST_NAMED_BANKS } from '../../processor/1100-60/design.ts';
import { HALF_RANGE, REGISTER_COUNT } from '../../processor/word.ts';
import type { BankRequest } from '../linker/allocation.ts';
import { withoutComment } from './control-card.ts';

const BANK_LINE = /^([ID])BANK(,R)? +([A-Z][A-Z0-9$]*)(?:, *(0[0-7]*|[1-9]\d*))?$/;
const LIST_LINE = /^(IN|LIB)(?: +(.*))?$/;

export interface NamedBank extends Omit<BankRequest, 'elements'> {
  readonly names: string[];
}

export interface MapRequest {
  /** All that the IN lines name. */
  readonly names: string[];
  readonly libraries: string[];
  readonly banks: NamedBank[];
}

function bankOf([, kind, isReadOnly, name = '', digits]: RegExpExecArray): NamedBank {
  const origin =
    digits === undefined ? undefined : parseInt(digits, digits.startsWith('0') ? 8 : 10);
  if (origin !== undefined && (origin < REGISTER_COUNT || origin >= HALF_RANGE))
    throw new InputError(`bank ${name} cannot begin at ${digits}`);
  return { name, kind: kind as 'I' | 'D', origin, isReadOnly: isReadOnly !== undefined, names: [] };
}

export function bankLine({ kind, isReadOnly, name, origin }: NamedBank): string {
  return `${kind}BANK${isReadOnly ? ',R' : ''} ${name}${origin === undefined ? '' : `,${origin}`}`;
}

/** An IN line puts its elements in the bank last named, or else in the main ones. */
export function readMapLines(lines: readonly string[]): MapRequest {
  const request: MapRequest = { names: [], libraries: [], banks: [] };
  for (const line of lines.map(withoutComment)) {
    const bank = BANK_LINE.exec(line);
    const [, verb, list = ''] = LIST_LINE.exec(line) ?? [];
    const names = list.split(/ *, */).filter(Boolean);
    if (bank) request.banks.push(bankOf(bank));
    else if (verb === 'LIB') request.libraries.push(...names);
    else if (names.length > 0) {
      request.names.push(...names);
      request.banks.at(-1)?.names.push(...names);
    } else if (line !== '' && line !== 'END')
      throw new InputError(`@MAP takes IN, LIB, IBANK, DBANK and END lines, not "${line}"`);
  }
  if (request.banks.length > MOST_NAMED_BANKS)
    throw new InputError(`@MAP makes at most ${MOST_NAMED_BANKS} banks`);
  return request;
}
