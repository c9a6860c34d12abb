// Storage is four banks of 32 rows by 32 columns. A "cell" numbers all of it from 0; an "address"
// is the manual's decimal number, from 1, which leaves out row and column 32. A cell's bits are two
// for the bank, five for the row and five for the column.
import { InputError } from '../../../basics/errors.ts';
import { codesOf, X_BIT } from './characters.ts';

export const ROW_LENGTH = 31;
export const BANK_LENGTH = ROW_LENGTH * ROW_LENGTH;
export const BANKS = 4;
export const LAST_ADDRESS = BANKS * BANK_LENGTH;
export const REGISTER_ROW = 32;
const CELLS_IN_A_ROW = 32;
const CELLS_IN_A_BANK = 1024;
export const CELLS = BANKS * CELLS_IN_A_BANK;
export const POSITION_BITS = 0o37;

export const Area = {
  READ: 1,
  PRINT: 161,
  PUNCH: 293,
  LINE: 435,
} as const;
export const PRINT_POSITIONS = 132;

/** Rows and columns count in the order of a shift register, not in binary. */
const POSITION_CODES = codesOf(' ]04;IF.15:-27B8D[<#HC\\GA6?39E&=');
const POSITIONS = Uint8Array.from(POSITION_CODES, (_, code) => POSITION_CODES.indexOf(code) + 1);

/** From 1 to 32, whatever the X bit. */
export function positionOf(code: number): number {
  return POSITIONS[code & POSITION_BITS]!;
}

export function codeOfPosition(position: number): number {
  return POSITION_CODES[position - 1]!;
}

/** All three count from 1. */
export function cellAt(bank: number, row: number, column: number): number {
  return (bank - 1) * CELLS_IN_A_BANK + (row - 1) * CELLS_IN_A_ROW + column - 1;
}

export function bankOf(cell: number): number {
  return (cell >> 10) + 1;
}

export function rowOf(cell: number): number {
  return ((cell >> 5) & 31) + 1;
}

export function columnOf(cell: number): number {
  return (cell & 31) + 1;
}

const CELL_OF_INDEX = Uint16Array.from({ length: LAST_ADDRESS }, (_, index) => {
  const row = Math.floor((index % BANK_LENGTH) / ROW_LENGTH) + 1;
  return cellAt(Math.floor(index / BANK_LENGTH) + 1, row, (index % ROW_LENGTH) + 1);
});

/** Addresses wrap round at both ends of storage. */
export function cellOf(address: number): number {
  return CELL_OF_INDEX[address - 1] ?? CELL_OF_INDEX[(address - 1 + LAST_ADDRESS) % LAST_ADDRESS]!;
}

/** Row 32 numbers on from the end of its bank, as it does in the SAAL listing. */
export function addressOf(cell: number): number {
  return (bankOf(cell) - 1) * BANK_LENGTH + (rowOf(cell) - 1) * ROW_LENGTH + columnOf(cell);
}

/** False in row or column 32, where the registers are. */
export function isAddressed(cell: number): boolean {
  return rowOf(cell) <= ROW_LENGTH && columnOf(cell) <= ROW_LENGTH;
}

export const PRINT_AREA = cellOf(Area.PRINT);

export function formatAddress(address: number): string {
  return String(address).padStart(4, '0');
}

/** Position 32 is the shift register's locked state, so stepping never enters or leaves it. */
function neighbours(direction: 1 | -1): Uint16Array {
  return Uint16Array.from({ length: CELLS }, (_, cell) => {
    if (columnOf(cell) > ROW_LENGTH) return cell;
    if (rowOf(cell) < REGISTER_ROW) return cellOf(addressOf(cell) + direction);
    const column = ((columnOf(cell) - 1 + direction + ROW_LENGTH) % ROW_LENGTH) + 1;
    return cellAt(bankOf(cell), REGISTER_ROW, column);
  });
}

export const NEXT = neighbours(1);
export const PREVIOUS = neighbours(-1);

export function stepped(cell: number, steps: number): number {
  const table = steps < 0 ? PREVIOUS : NEXT;
  let result = cell;
  for (let left = Math.abs(steps); left > 0; left--) result = table[result]!;
  return result;
}

/** Steps until the row and column match, as the hardware does. Gives 0 if they never would. */
export function lengthBetween(start: number, end: number, steps: Uint16Array): number {
  let cell = start;
  for (let length = 1; length <= BANK_LENGTH; length++) {
    if (((cell ^ end) & 1023) === 0) return length;
    cell = steps[cell]!;
  }
  return 0;
}

/** The X bits of an address name its bank. The two instruction sets weigh them oppositely. */
class AddressCode {
  /** A pair is the code of the row above the code of the column, in twelve bits. */
  readonly cellOfPair = new Uint16Array(CELLS);
  readonly pairOfCell = new Uint16Array(CELLS);

  constructor(
    private readonly rowWeight: 1 | 2,
    private readonly columnWeight: 1 | 2,
  ) {
    for (let cell = 0; cell < CELLS; cell++) {
      const pair = (this.rowCode(cell) << 6) | this.columnCode(cell);
      this.pairOfCell[cell] = pair;
      this.cellOfPair[pair] = cell;
    }
  }

  bank(row: number, column: number): number {
    return 1 + (row & X_BIT ? this.rowWeight : 0) + (column & X_BIT ? this.columnWeight : 0);
  }

  cell(row: number, column: number, bank?: number): number {
    const cell = this.cellOfPair[(row << 6) | column]!;
    return bank === undefined ? cell : ((bank - 1) << 10) | (cell & 1023);
  }

  rowCode(cell: number, bank = bankOf(cell)): number {
    return codeOfPosition(rowOf(cell)) | ((bank - 1) & this.rowWeight ? X_BIT : 0);
  }

  columnCode(cell: number, bank = bankOf(cell)): number {
    return codeOfPosition(columnOf(cell)) | ((bank - 1) & this.columnWeight ? X_BIT : 0);
  }

  codes(cell: number, bank = bankOf(cell)): number[] {
    return [this.rowCode(cell, bank), this.columnCode(cell, bank)];
  }
}

export const FEDERAL_ADDRESSES = new AddressCode(1, 2);
export const COMMERCIAL_ADDRESSES = new AddressCode(2, 1);

export function noAddress(address: number): string {
  return `there is no address ${address}; storage runs from 0001 to ${LAST_ADDRESS}`;
}

export function checkedCell(address: number): number {
  if (address >= 1 && address <= LAST_ADDRESS) return cellOf(address);
  throw new InputError(noAddress(address));
}
