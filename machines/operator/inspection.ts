// deposit, examine and expect, in the machine's own radix.
import { InputError, JobFailure } from '../basics/errors.ts';
import type { Cell, Inspector, Machine } from '../core/machine.ts';

const RADIX_NAMES = { 8: 'an octal', 10: 'a decimal', 16: 'a hexadecimal' } as const;
const RADIX_PREFIXES = { 8: '0o', 10: '', 16: '0x' } as const;
const RADIX_DIGITS = { 8: /^[0-7]+$/, 10: /^\d+$/, 16: /^[\da-f]+$/i } as const;

export function isNumberIn({ radix }: Inspector, text: string): boolean {
  return RADIX_DIGITS[radix].test(text);
}

export function parseNumber({ radix }: Inspector, text: string): bigint {
  if (!RADIX_DIGITS[radix].test(text)) {
    throw new InputError(`"${text}" is not ${RADIX_NAMES[radix]} number`);
  }
  return BigInt(RADIX_PREFIXES[radix] + text);
}

function formatNumber({ radix }: Inspector, value: number | bigint, digits: number): string {
  return value.toString(radix).toUpperCase().padStart(digits, '0');
}

export function formatAddress(inspector: Inspector, address: number): string {
  return formatNumber(inspector, address, inspector.addressDigits);
}

export function formatCell(inspector: Inspector, cell: Cell): string {
  if (cell.notation) return cell.notation.format(Number(cell.read()));
  return formatNumber(inspector, cell.read(), Math.ceil(cell.bits / Math.log2(inspector.radix)));
}

export function parseAddress(inspector: Inspector, text: string): number {
  const address = parseNumber(inspector, text);
  if (address >= inspector.storageSize) {
    const last = formatAddress(inspector, inspector.storageSize - 1);
    throw new InputError(`address ${text} is beyond storage, which ends at ${last}`);
  }
  return Number(address);
}

/** A register's name wins over an address spelt the same; write that address with a leading 0. */
function cellsAt(inspector: Inspector, where: string): [string, Cell][] {
  const name = where.toLowerCase();
  if (Object.hasOwn(inspector.registers, name)) {
    return [[name.toUpperCase(), inspector.registers[name]!]];
  }
  const ends = where.split('-');
  if (ends.length > 2 || !ends.every((end) => RADIX_DIGITS[inspector.radix].test(end))) {
    const names = Object.keys(inspector.registers).join(', ').toUpperCase();
    throw new InputError(`"${where}" is no address, range or register; the registers are ${names}`);
  }
  const [first = 0, last = first] = ends.map((end) => parseAddress(inspector, end));
  if (last < first) throw new InputError(`the range ${where} runs backward`);
  return Array.from({ length: last - first + 1 }, (_, offset) => {
    const cell = inspector.word(first + offset);
    if (cell.absence) throw new InputError(cell.absence);
    return [formatAddress(inspector, first + offset), cell];
  });
}

/** The cells from `where` on that a value covers. Bytes may be run together, as in A9001234. */
function spread(inspector: Inspector, where: string, text: string): [string, Cell, bigint][] {
  const cells = cellsAt(inspector, where);
  const [name, cell] = cells[0]!;
  const value = cell.notation ? BigInt(cell.notation.parse(text)) : parseNumber(inspector, text);
  const isAddress = !Object.hasOwn(inspector.registers, where.toLowerCase());
  const isByteString = cell.bits === 8 && inspector.radix === 16 && /^(..){2,}$/.test(text);
  if (isAddress && isByteString && cells.length === 1) {
    const first = parseAddress(inspector, name);
    const bytes = text.match(/../g)!;
    return bytes.flatMap((byte, offset) =>
      spread(inspector, formatAddress(inspector, first + offset), byte),
    );
  }
  if (value >> BigInt(cell.bits) !== 0n) {
    throw new InputError(`${text} does not fit the ${cell.bits} bits of ${name}`);
  }
  return cells.map(([eachName, each]) => [eachName, each, value]);
}

export function examine(inspector: Inspector, where: string): string[] {
  return cellsAt(inspector, where).map(([name, cell]) => `${name}: ${formatCell(inspector, cell)}`);
}

/** `beforeChange` is called only if the whole deposit can be made. */
export function deposit(
  inspector: Inspector,
  where: string,
  text: string,
  beforeChange: () => void,
): void {
  const changes = spread(inspector, where, text);
  beforeChange();
  for (const [, cell, value] of changes) cell.write(value);
}

export class UnexpectedHalt extends JobFailure {}

function expectOutput(machine: Machine, text: string): void {
  const outputs = Object.values(machine.units).map(({ output }) => output);
  const papers = outputs
    .filter((output) => output?.kind === 'listing')
    .map((each) => each!.contents());
  const strikes = papers.flatMap((paper) => (paper.kind === 'listing' ? paper.strikes : []));
  const wanted = text.toUpperCase();
  if (strikes.some((strike) => strike.text.toUpperCase().includes(wanted))) return;
  throw new JobFailure(`expected output "${text}", but no printed line has it`);
}

export function expectation(machine: Machine, what: string, text: string): void {
  const { inspector } = machine;
  if (what === 'output') return expectOutput(machine, text);
  if (what === 'fault') {
    const { state, reason } = machine.status();
    if (state === 'fault' && reason.toUpperCase().includes(text.toUpperCase())) return;
    throw new JobFailure(`expected a fault${text && ` with "${text}"`}, but: ${reason}`);
  }
  if (what === 'halt') {
    const { haltCode, reason } = machine.status();
    if (Number(parseNumber(inspector, text)) === haltCode) return;
    throw new UnexpectedHalt(`expected halt ${text.toUpperCase()}, but: ${reason}`);
  }
  for (const [name, cell, value] of spread(inspector, what, text)) {
    if (BigInt(cell.read()) === value) continue;
    const found = formatCell(inspector, cell);
    throw new JobFailure(`expected ${what.toUpperCase()} to be ${text}, but ${name} is ${found}`);
  }
}
