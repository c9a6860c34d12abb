// One address and two accumulators. An instruction is an operation and the two ends of a field.
import { FLAG } from '../../../../basics/shape.ts';
import { stateOf } from '../../../../core/state.ts';
import { Jit } from '../../../../jit/jit.ts';
import {
  addressOf,
  Area,
  BANK_LENGTH,
  bankOf,
  cellAt,
  cellOf,
  CELLS,
  FEDERAL_ADDRESSES as ADDRESSES,
  NEXT,
  POSITION_BITS,
  positionOf,
  PREVIOUS,
  PRINT_AREA,
  PRINT_POSITIONS,
  REGISTER_ROW,
  ROW_LENGTH,
  rowOf,
  stepped,
} from '../addresses.ts';
import { ALL_BITS, BLANK, codeOf, GLYPHS, X_BIT } from '../characters.ts';
import { Comparison } from '../indicators.ts';
import { Processor, ProcessorFault } from '../processor.ts';
import { jitRulesOf } from './jit.ts';
import { externalFunction } from './external-function.ts';
import { FieldOperations } from './field-operations.ts';
import {
  AR1,
  AR2,
  CHARACTER_OPERATIONS,
  followingCell,
  INSTRUCTION_LENGTH,
  INSTRUCTION_REGISTER,
  JUMP_STATES,
  LINE_FUNCTIONS,
  OPERATIONS,
  PAK,
  STATIC_REGISTERS,
  TAPE_MOTIONS,
  TapeFlag,
  TESTS,
  TO_LAST_CHARACTER,
  X_REGISTER,
} from './instructions.ts';
import { Column, OBJECT_MARK } from '../../software/federal/object-cards.ts';

export const TEST_SWITCHES = 'test-switches';
export type Mode = 'run' | 'load' | 'test' | 'reserved';

const FIRST = INSTRUCTION_REGISTER + 1;
const LAST = INSTRUCTION_REGISTER + 3;
const TRACE_POSITION = 81;

export class FederalProcessor extends Processor {
  readonly modes = stateOf({
    /** In load mode: the read area holds a card that has not been stored yet. */
    hasCardToLoad: FLAG,
    /** A program has been loaded, and not yet started. */
    isLoaded: FLAG,
  });
  readonly instructionRegister = INSTRUCTION_REGISTER;
  private readonly fields = new FieldOperations(this.cabling);
  private readonly jit = new Jit(jitRulesOf(this.cabling, this.state), CELLS);

  get mode(): Mode {
    if (!this.isSwitchOn(1)) return 'run';
    if (this.isSwitchOn(2) || this.isSwitchOn(4)) return 'test';
    return this.isSwitchOn(3) ? 'reserved' : 'load';
  }

  get nextCell(): number {
    return stepped(ADDRESSES.cell(this.cells[PAK]!, this.cells[PAK + 1]!), -TO_LAST_CHARACTER);
  }

  /** Whether the instruction in the register would jump; undefined if it is no conditional jump. */
  get isConditionMet(): boolean | undefined {
    const { cells, indicators } = this;
    const code = cells[INSTRUCTION_REGISTER]!;
    const name = OPERATIONS[positionOf(code) - 1] ?? '';
    if (name in JUMP_STATES) return indicators.comparison === JUMP_STATES[name];
    if (name !== 'PTE' || !(code & X_BIT)) return undefined;
    const {
      hasOverflowed: JOF,
      hasParityError: JPE,
      isEndOfTape: JET,
      hasChannel8: JC8,
    } = indicators;
    const test = TESTS[(cells[LAST + 1]! & POSITION_BITS) - 1];
    return test && { JS3: this.isSwitchOn(3), JOF, JPE, JET, JC8 }[test];
  }

  /** PAK survives, because the operator presses CLEAR between loading and running. */
  override clear(): void {
    if (this.state.isFetched) this.setNextCell(this.state.instructionCell);
    super.clear();
    this.modes.hasCardToLoad = false;
  }

  protected setNextCell(cell: number): void {
    const last = stepped(cell, TO_LAST_CHARACTER);
    this.cells[PAK] = ADDRESSES.rowCode(last);
    this.cells[PAK + 1] = ADDRESSES.columnCode(last);
  }

  protected override hurry(cycleLimit: number, most: number): number {
    const isKeyed = this.cabling.controls.state[TEST_SWITCHES] !== POSITION_BITS;
    if (isKeyed || this.isSwitchOn(1)) return 0;
    const { jit, cells } = this;
    if (!jit.run(ADDRESSES.cell(cells[PAK]!, cells[PAK + 1]!), cycleLimit, most)) return 0;
    this.modes.isLoaded = false;
    this.spend(jit.progress.time);
    return jit.progress.count;
  }

  protected override cycle(): void {
    const { mode } = this;
    if (mode === 'reserved') throw new ProcessorFault('ALT 1 with ALT 3 alone is a reserved mode');
    this.modes.isLoaded = false;
    if (mode === 'load') this.load();
    else super.cycle();
  }

  protected fetch(): void {
    const first = this.nextCell;
    this.storage.move(first, INSTRUCTION_LENGTH, INSTRUCTION_REGISTER, INSTRUCTION_LENGTH, NEXT);
    this.setNextCell(followingCell(first));
    this.spend(2 * INSTRUCTION_LENGTH);
    const operation = this.cells[INSTRUCTION_REGISTER]! & POSITION_BITS;
    const isKeyed = operation === this.cabling.controls.state[TEST_SWITCHES];
    if (isKeyed && operation !== POSITION_BITS) this.stop('test switches');
    if (!this.isSwitchOn(1)) return;
    if (this.isSwitchOn(2)) this.stop('single instruction');
    if (this.isSwitchOn(4)) this.trace();
  }

  protected execute(): void {
    const { cells } = this;
    const code = cells[INSTRUCTION_REGISTER]!;
    const name = OPERATIONS[positionOf(code) - 1];
    const hasX = (code & X_BIT) !== 0;
    switch (name) {
      case undefined:
        throw new ProcessorFault(`"${GLYPHS[code]}" is no operation`);
      case 'JR':
        this.storage.move(PAK, 2, X_REGISTER, 2, NEXT);
        return this.jumpToField();
      case 'J':
        return this.jumpToField();
      case 'JL':
      case 'JG':
      case 'JE':
        return this.isConditionMet ? this.jumpToField() : undefined;
      case 'SHR':
      case 'SHL':
        return this.shift(name === 'SHR');
      case 'PTE':
        return hasX ? this.test() : this.pauseOrTransmit();
      case 'XF':
        return hasX ? this.extendedFunction() : this.externalFunction();
      default: {
        const first = this.cellIn(FIRST, LAST);
        const last = this.cellIn(LAST, LAST);
        this.fields.perform(
          name,
          hasX ? AR2 : AR1,
          first,
          last,
          this.fieldLength(first, last, NEXT),
        );
      }
    }
  }

  /** Listings put the accumulators in bank 2 and dumps in bank 4, so both reach them. */
  private cellIn(address: number, bankBits: number): number {
    const { cells } = this;
    const bank = ADDRESSES.bank(cells[bankBits]!, cells[bankBits + 1]!);
    const isRegister = bank === 4 && positionOf(cells[address]!) === REGISTER_ROW;
    return ADDRESSES.cell(cells[address]!, cells[address + 1]!, isRegister ? 2 : bank);
  }

  private jumpToField(): void {
    this.storage.move(LAST, 2, PAK, 2, NEXT);
  }

  /** One end of the field is at the edge of a row, so the count takes the place of its column. */
  private shift(isRight: boolean): void {
    const count = positionOf(this.cells[(isRight ? LAST : FIRST) + 1]!);
    const edge = (cell: number, column: number): number =>
      cellAt(bankOf(cell), rowOf(cell), column);
    const first = isRight ? this.cellIn(FIRST, LAST) : edge(this.cellIn(FIRST, LAST), 1);
    const last = isRight ? edge(this.cellIn(LAST, LAST), ROW_LENGTH) : this.cellIn(LAST, LAST);
    const length = this.fieldLength(first, last, NEXT);
    if (isRight) this.storage.move(stepped(last, -count), length - count, last, length, PREVIOUS);
    else this.storage.move(stepped(first, count), length - count, first, length, NEXT);
  }

  private unknownSubCode(): ProcessorFault {
    return new ProcessorFault(
      `"${GLYPHS[this.cells[INSTRUCTION_REGISTER]!]}" has no such function`,
    );
  }

  private test(): void {
    if (this.isConditionMet === undefined) throw this.unknownSubCode();
    if (this.isConditionMet) this.setNextCell(this.cellIn(FIRST, LAST));
  }

  private pauseOrTransmit(): void {
    const { inputOutput } = this.cabling;
    const subCode = this.cells[FIRST]!;
    const line = LINE_FUNCTIONS[subCode - 1];
    if (line) inputOutput.issue({ line });
    else if (subCode !== BLANK) throw this.unknownSubCode();
    else if (!this.isSwitchOn(4)) inputOutput.issue({ pauses: true });
  }

  private externalFunction(): void {
    const ejectsOnOverflow = this.isSwitchOn(2) && !this.isSwitchOn(1);
    if (ejectsOnOverflow) this.indicators.comparison = Comparison.GREATER;
    const instruction = this.storage.read(INSTRUCTION_REGISTER, INSTRUCTION_LENGTH);
    const switches = { ejectsOnOverflow, isPunchInhibited: this.isSwitchOn(4) };
    this.cabling.inputOutput.issue(externalFunction(instruction, switches));
  }

  private extendedFunction(): void {
    const { cells, storage } = this;
    const character = cells[FIRST]!;
    const index = cells[FIRST + 1]! - 1;
    const cell = this.cellIn(LAST, LAST);
    const name = CHARACTER_OPERATIONS[index];
    if (name === 'SC') storage.set(cell, character);
    else if (name === 'CCA') this.fields.noteEquality(cells[cell] === character);
    else if (name === 'LAN') storage.set(cell, cells[cell]! & character);
    else if (name === 'LOR') storage.set(cell, cells[cell]! | character);
    else if (name === 'BSH')
      storage.set(cell, ((cells[cell]! << 1) & ALL_BITS) | (cells[cell]! & X_BIT ? 1 : 0));
    else this.moveTape(index - CHARACTER_OPERATIONS.length, character, cell);
  }

  private moveTape(index: number, flags: number, last: number): void {
    const motion = TAPE_MOTIONS[index];
    if (!motion) throw this.unknownSubCode();
    const servo = flags & TapeFlag.SECOND_SERVO;
    const isEvenParity = (flags & TapeFlag.EVEN_PARITY) !== 0;
    const length = ((addressOf(last) - 1) % BANK_LENGTH) + 1;
    this.cabling.inputOutput.issue({
      tape: { servo, motion, bank: bankOf(last), length, isEvenParity },
    });
  }

  /** Prints the static registers, which destroys the print area. */
  private trace(): void {
    const { storage } = this;
    storage.clear(PRINT_AREA, PRINT_POSITIONS);
    storage.write(
      cellOf(Area.PRINT + TRACE_POSITION - 1),
      storage.read(STATIC_REGISTERS, ROW_LENGTH),
    );
    this.cabling.inputOutput.issue({ forms: { positions: PRINT_POSITIONS, lines: 1, skip: 0 } });
  }

  private load(): void {
    const { modes, state } = this;
    state.isFetched = false;
    modes.hasCardToLoad = !modes.hasCardToLoad;
    if (modes.hasCardToLoad) return this.cabling.inputOutput.issue({ read: {}, isLoading: true });
    state.instructionCount++;
    const card = this.storage.read(cellOf(Area.READ), Column.IDENTITY);
    const [fromRow = 0, fromColumn = 0] = card.slice(Column.FROM - 1);
    const isObject = card[Column.MARK - 1] === codeOf(OBJECT_MARK);
    if (!isObject || (fromRow === BLANK && fromColumn === BLANK)) return;
    this.storage.write(FIRST, card.slice(Column.TO - 1, Column.IDENTITY - 1));
    const [first, last] = [this.cellIn(FIRST, LAST), this.cellIn(LAST, LAST)];
    const length = this.fieldLength(first, last, NEXT);
    this.storage.write(first, this.storage.read(ADDRESSES.cell(fromRow, fromColumn), length));
    // The END card lays its jump's last two characters over PAK.
    modes.isLoaded = last === PAK + 1;
    if (modes.isLoaded) this.stop('loaded');
  }
}
