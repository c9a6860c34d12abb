// Makes a program of a run's elements, in the banks that the lines after @MAP ask for.
import { InputError } from '../../../../basics/errors.ts';
import { listOf, record, text, type ValueOf } from '../../../../basics/shape.ts';
import { CARD, MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import type { BankRequest } from '../linker/allocation.ts';
import { readElements } from '../linker/element-cards.ts';
import { Linked } from '../linker/linker.ts';
import { HALF_RANGE, REGISTER_COUNT } from '../../processor/word.ts';
import { MOST_NAMED_BANKS, TARGET_1100_60 } from '../../processor/1100-60/design.ts';

export const CARD_TEXT = text(80);
export const NAMED_ELEMENT = record({ name: CARD_TEXT, cards: listOf(CARD, MOST_STORED_ITEMS) });
type NamedElement = ValueOf<typeof NAMED_ELEMENT>;

const BANK_LINE = /^([ID])BANK(,R)? +([A-Z][A-Z0-9$]*)(?:, *(0[0-7]*|[1-9]\d*))?$/;

function bankOf([, kind, isReadOnly, name = '', digits]: RegExpExecArray): BankRequest {
  const origin =
    digits === undefined ? undefined : parseInt(digits, digits.startsWith('0') ? 8 : 10);
  if (origin !== undefined && (origin < REGISTER_COUNT || origin >= HALF_RANGE))
    throw new InputError(`bank ${name} cannot begin at ${digits}`);
  return {
    name,
    kind: kind as 'I' | 'D',
    origin,
    isReadOnly: isReadOnly !== undefined,
    elements: [],
  };
}

/** An IN line puts elements in the bank last named. Before any, it says what is so already. */
function banksOf(lines: readonly string[], names: readonly string[]): BankRequest[] {
  const banks: BankRequest[] = [];
  for (const line of lines.map((each) => each.replace(/(^| )\.( .*)?$/, '').trim())) {
    const bank = BANK_LINE.exec(line);
    if (bank) banks.push(bankOf(bank));
    else if (line.startsWith('IN ')) {
      const wanted = line
        .slice(3)
        .split(',')
        .map((each) => each.trim());
      const missing = wanted.find((each) => !names.includes(each));
      if (missing !== undefined)
        throw new InputError(`@MAP names "${missing}", which is not an element of the program`);
      const last = banks.pop();
      const added = names.flatMap((name, index) => (wanted.includes(name) ? [index] : []));
      if (last) banks.push({ ...last, elements: [...last.elements, ...added] });
    } else if (!/^(END|LIB( .*)?)?$/.test(line))
      throw new InputError(`@MAP takes IBANK, DBANK, IN and END lines, not "${line}"`);
  }
  if (banks.length > MOST_NAMED_BANKS)
    throw new InputError(`@MAP makes at most ${MOST_NAMED_BANKS} banks`);
  return banks;
}

/** The program is the latest element that has a start, with all those that have none. */
export function collect(named: readonly NamedElement[], mapLines: readonly string[]): Linked {
  const all = named.flatMap(({ name, cards }) =>
    readElements(cards).elements.map((element) => ({ name, element })),
  );
  if (all.length === 0) throw new InputError('nothing has been assembled in this run');
  const main = all.findLast(({ element }) => element.start);
  const chosen = all.filter((each) => each === main || !each.element.start);
  const banks = banksOf(
    mapLines,
    chosen.map(({ name }) => name),
  );
  const linked = new Linked(
    chosen.map(({ element }) => element),
    TARGET_1100_60,
    banks,
  );
  if (linked.errors.length > 0) throw new InputError(linked.errors.join('; '));
  return linked;
}
