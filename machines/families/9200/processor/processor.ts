// The 9200/9300 processor. Not emulated: parity, single cycles, and cycles stolen by devices.
import { Breakpoints } from '../../../core/breakpoints.ts';
import { DutyMeter } from '../../../core/duty-meter.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { bits, COUNT, FLAG, MESSAGE, oneOf, record, type ValueOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { Jit } from '../../../jit/jit.ts';
import { hex } from '../../../basics/words.ts';
import { ASCII_MODE, DecimalUnit, EBCDIC_MODE } from './decimal.ts';
import { jitRulesOf } from './jit.ts';
import * as fields from './field-operations.ts';
import { Condition, type InputOutput, isOnChannel } from '../equipment/input-output.ts';
import { comparison, CYCLES, ExtraCycles, Opcode } from './instructions.ts';
import {
  ADDRESS_MASK,
  DISPLACEMENT,
  FAULT_KIND,
  INDEXED,
  Location,
  ProcessorFault,
  type Storage,
} from './storage.ts';

const FIRST_SIX_BYTE_OPCODE = 0xd0;
const FIRST_TWO_LENGTH_OPCODE = 0xf0;
const PROGRAM_ADDRESS = 2;
const MOST_CYCLES = 2 ** 29;
export const ASCII_BIT = 0x20;

/** The immediate byte of LPSC and SPSC. */
const StateBit = {
  ACTION: 0xc0,
  LOAD: 0x40,
  CLEAR_ASCII: 0x80,
  SET_ASCII: 0xc0,
  IO_PSC: 0x20,
  ENTER_IO_STATE: 0x10,
  RESTRICT_ALTER: 0x08,
  FREE_ALTER: 0x04,
} as const;

const STOP_CAUSE = oneOf('cleared', 'loaded', 'halt', 'operator', 'breakpoint', 'fault');
export type StopCause = ValueOf<typeof STOP_CAUSE>;

function signed(halfword: number): number {
  return (halfword << 16) >> 16;
}

export class Processor {
  readonly state = stateOf({
    isRunning: FLAG,
    stopCause: STOP_CAUSE,
    /** The flip-flop that selects the live PSC and registers. */
    isInIoState: FLAG.startingAt(true),
    isSupervisorRequested: FLAG,
    isAlterRestricted: FLAG,
    /** Lets the first instruction after a start pass the breakpoint that stopped it. */
    isResuming: FLAG,
    instructionAddress: bits(15),
    instructionCount: COUNT,
    haltDisplay: bits(15),
    fault: record({ kind: FAULT_KIND, cause: MESSAGE }).orNull(),
  });
  readonly breakpoints: Breakpoints;
  readonly opcodeLamps = new DutyMeter();
  readonly secondByteLamps = new DutyMeter();
  private readonly bytes: Uint8Array;
  private readonly decimal: DecimalUnit;
  private readonly jit: Jit;
  private cycles = 0;
  private isDeviceRequesting = false;
  private isPolling = false;

  constructor(
    private readonly storage: Storage,
    private readonly inputOutput: InputOutput,
    private readonly clock: Scheduler['state'],
    private readonly cycleTime: number,
  ) {
    this.bytes = storage.bytes;
    this.breakpoints = new Breakpoints(storage.watch);
    this.decimal = new DecimalUnit(storage);
    this.jit = new Jit(jitRulesOf(this, storage), ADDRESS_MASK + 1);
  }

  get psc(): number {
    return this.state.isInIoState ? Location.IO_PSC : Location.PROCESSOR_PSC;
  }

  get programAddress(): number {
    return this.storage.halfword(this.psc + PROGRAM_ADDRESS) & ADDRESS_MASK;
  }

  set programAddress(address: number) {
    this.storage.setHalfword(this.psc + PROGRAM_ADDRESS, address);
  }

  /** Allows for a CLEAR, and for an interrupt that will be granted first. */
  get nextAddress(): number {
    const { stopCause, isInIoState, isSupervisorRequested } = this.state;
    if (stopCause === 'cleared') return Location.RESTART;
    if (isInIoState || !(isSupervisorRequested || this.inputOutput.isRequesting()))
      return this.programAddress;
    return this.storage.halfword(Location.IO_PSC + PROGRAM_ADDRESS) & ADDRESS_MASK;
  }

  get conditionCode(): number {
    return this.bytes[this.psc]! >> 6;
  }

  set conditionCode(code: number) {
    this.bytes[this.psc] = (this.bytes[this.psc]! & 0x3f) | (code << 6);
  }

  /** The location of register 8 to 15 in the live set. */
  register(number: number): number {
    if (number < 8) throw new ProcessorFault('instruction', `there is no register ${number}`);
    return this.psc + Location.PROCESSOR_REGISTERS + 2 * (number - 8);
  }

  selectState(isInIoState: boolean): void {
    this.state.isInIoState = isInIoState;
    this.storage.state.lowestAllowed = isInIoState ? 0 : Location.FIRST_UNRESTRICTED;
  }

  clear(): void {
    this.stop('cleared');
    this.selectState(true);
    Object.assign(this.state, { isSupervisorRequested: false, isAlterRestricted: false });
    this.state.fault = null;
  }

  /** After a fault only CLEAR will let the processor start. */
  start(): void {
    if (this.state.fault) return;
    if (this.state.stopCause === 'cleared') this.programAddress = Location.RESTART;
    this.state.isResuming = this.state.stopCause === 'breakpoint';
    this.state.stopCause = 'operator';
    this.state.isRunning = true;
  }

  /** Makes the next start begin at `address`, even after a CLEAR or a fault. */
  jump(address: number): void {
    this.programAddress = address;
    this.state.fault = null;
    this.state.stopCause = 'operator';
  }

  stop(cause: StopCause): void {
    this.state.isRunning = false;
    this.state.stopCause = cause;
  }

  fail({ kind, message }: ProcessorFault): void {
    this.stop('fault');
    this.state.fault = { kind, cause: message };
  }

  /** Executes until a stop, the next device event, the time `until` or the instruction limit. */
  run(until: number, instructionLimit: number): void {
    const { state, clock } = this;
    const hasBreakpoints = this.breakpoints.size > 0;
    const isCareful = this.breakpoints.needInterpreter;
    this.isDeviceRequesting = this.inputOutput.isRequesting();
    while (state.isRunning && clock.now < until && clock.now < clock.nextDue) {
      if (state.instructionCount >= instructionLimit) return;
      if (!state.isInIoState) this.grantInterrupt();
      if (hasBreakpoints && this.breakpoints.stopBefore(this.programAddress, state.isResuming))
        return this.stop('breakpoint');
      state.isResuming = false;
      const most = Math.min(MOST_CYCLES, instructionLimit - state.instructionCount);
      if (!isCareful && this.runTranslated(until, most)) continue;
      this.execute();
      if (this.isPolling) this.skipPolling(hasBreakpoints ? clock.now : until, instructionLimit);
    }
  }

  private runTranslated(until: number, most: number): boolean {
    const { clock, jit, state } = this;
    const span = Math.min(until, clock.nextDue) - clock.now;
    const cycleLimit = Math.min(MOST_CYCLES, Math.ceil(span / this.cycleTime));
    if (!jit.run(this.programAddress, cycleLimit, most)) return false;
    state.instructionCount += jit.progress.count;
    clock.now += jit.progress.time * this.cycleTime;
    return true;
  }

  /** An interrupt only changes state: nothing is saved, and the I/O PSC goes on from where it is. */
  private grantInterrupt(): void {
    if (this.state.isSupervisorRequested) {
      this.state.isSupervisorRequested = false;
      this.selectState(true);
    } else if (this.isDeviceRequesting) {
      this.inputOutput.grantInterrupt();
      this.isDeviceRequesting = this.inputOutput.isRequesting();
      this.selectState(true);
    }
  }

  private execute(): void {
    const { bytes, storage, state } = this;
    const address = this.programAddress;
    state.instructionAddress = address;
    storage.checkRead(address, 4);
    const opcode = bytes[address]!;
    const secondByte = bytes[address + 1]!;
    this.cycles = CYCLES[(opcode << 8) | secondByte]!;
    if (this.cycles === 0 || address & 1) this.refuseInstruction(address);
    const firstField = storage.halfword(address + 2);
    bytes[Location.INSTRUCTION_REGISTER] = opcode;
    bytes[Location.INSTRUCTION_REGISTER + 1] = secondByte;
    storage.setHalfword(Location.INSTRUCTION_REGISTER + 2, firstField);
    if (opcode < FIRST_SIX_BYTE_OPCODE) {
      this.programAddress = address + 4;
      this.executeShort(opcode, secondByte, this.effectiveAddress(firstField));
    } else {
      storage.checkRead(address, 6);
      const secondField = storage.halfword(address + 4);
      storage.setHalfword(Location.INSTRUCTION_REGISTER + 4, secondField);
      this.programAddress = address + 6;
      const first = this.effectiveAddress(firstField);
      const second = this.effectiveAddress(secondField);
      if (opcode < FIRST_TWO_LENGTH_OPCODE)
        this.executeField(opcode, first, second, secondByte + 1);
      else this.executeDecimal(opcode, first, (secondByte >> 4) + 1, second, (secondByte & 15) + 1);
    }
    state.instructionCount++;
    this.spend(this.cycles, opcode, secondByte);
  }

  private spend(cycles: number, opcode: number, secondByte: number): void {
    this.clock.now += cycles * this.cycleTime;
    this.opcodeLamps.timeShowing[opcode]! += cycles;
    this.secondByteLamps.timeShowing[secondByte]! += cycles;
  }

  private refuseInstruction(address: number): never {
    const cause =
      address & 1
        ? 'an instruction cannot begin at an odd address'
        : `${hex(this.bytes[address]!, 2)} is not an operation code`;
    throw new ProcessorFault('instruction', cause);
  }

  private effectiveAddress(field: number): number {
    if ((field & INDEXED) === 0) return field;
    this.cycles += ExtraCycles.INDEXING;
    const base = this.storage.halfword(this.register(field >> 12));
    return (base + (field & DISPLACEMENT)) & ADDRESS_MASK;
  }

  private checkBoundary(address: number): void {
    if (address & 1) {
      throw new ProcessorFault('address', `a halfword cannot begin at ${hex(address, 4)}`);
    }
  }

  private readHalfword(address: number): number {
    this.checkBoundary(address);
    this.storage.checkRead(address, 2);
    return signed(this.storage.halfword(address));
  }

  private readByte(address: number): number {
    this.storage.checkRead(address, 1);
    return this.bytes[address]!;
  }

  private writeByte(address: number, value: number): void {
    this.storage.checkWrite(address, 1);
    this.bytes[address] = value;
  }

  private addTo(address: number, addend: number): void {
    const sum = signed(this.storage.halfword(address)) + addend;
    this.storage.setHalfword(address, sum);
    this.conditionCode = sum === signed(sum) ? comparison(sum, 0) : 3;
  }

  private storeLogical(address: number, result: number): void {
    this.writeByte(address, result);
    this.conditionCode = result === 0 ? 0 : 1;
  }

  /** The RX and SI formats. In RX the left half of the second byte is the register or mask. */
  private executeShort(opcode: number, immediate: number, address: number): void {
    const { storage } = this;
    switch (opcode) {
      case Opcode.BC:
        if ((immediate & (0x80 >> this.conditionCode)) === 0) return;
        this.cycles += ExtraCycles.BRANCH_TAKEN;
        this.programAddress = address;
        return;
      case Opcode.BAL:
        storage.setHalfword(this.register(immediate >> 4), this.programAddress);
        this.programAddress = address;
        return;
      case Opcode.LH:
        return storage.setHalfword(this.register(immediate >> 4), this.readHalfword(address));
      case Opcode.STH:
        this.checkBoundary(address);
        storage.checkWrite(address, 2);
        return storage.setHalfword(address, storage.halfword(this.register(immediate >> 4)));
      case Opcode.CH: {
        const value = signed(storage.halfword(this.register(immediate >> 4)));
        this.conditionCode = comparison(value, this.readHalfword(address));
        return;
      }
      case Opcode.AH:
        return this.addTo(this.register(immediate >> 4), this.readHalfword(address));
      case Opcode.SH:
        return this.addTo(this.register(immediate >> 4), -this.readHalfword(address));
      case Opcode.AI:
        this.checkBoundary(address);
        storage.checkWrite(address, 2);
        return this.addTo(address, (immediate << 24) >> 24);
      case Opcode.TM:
        return this.testUnderMask(this.readByte(address) & immediate, immediate);
      case Opcode.MVI:
        return this.writeByte(address, immediate);
      case Opcode.NI:
        return this.storeLogical(address, this.readByte(address) & immediate);
      case Opcode.OI:
        return this.storeLogical(address, this.readByte(address) | immediate);
      case Opcode.CLI:
        this.conditionCode = comparison(this.readByte(address), immediate);
        return;
      default:
        return this.executeControl(opcode, immediate, address);
    }
  }

  private testUnderMask(found: number, mask: number): void {
    if (found === 0) {
      this.conditionCode = 0;
    } else {
      this.conditionCode = found === mask ? 3 : 1;
      this.cycles += ExtraCycles.MASK_BITS_FOUND;
    }
  }

  private executeControl(opcode: number, immediate: number, address: number): void {
    const psc = immediate & StateBit.IO_PSC ? Location.IO_PSC : Location.PROCESSOR_PSC;
    switch (opcode) {
      case Opcode.XIOF:
        // Only the low byte is the function: UNIVAC's loader issues 0112.
        return this.endInputOutput(immediate, this.inputOutput.execute(immediate, address & 0xff));
      case Opcode.TIO: {
        this.storage.checkWrite(address, 1);
        const condition = this.inputOutput.test(immediate, address);
        this.isPolling = condition === Condition.BUSY;
        return this.endInputOutput(immediate, condition);
      }
      case Opcode.SPSC:
        this.checkBoundary(address);
        this.storage.checkWrite(address, 4);
        return fields.move(this.bytes, address, psc, 4);
      case Opcode.LPSC:
        return this.loadState(immediate, psc, address);
      case Opcode.SRC:
        this.storage.setByte(Location.SRC_CODE, immediate);
        this.state.isSupervisorRequested = true;
        return;
      case Opcode.HPR:
        this.state.haltDisplay = address;
        return this.stop('halt');
    }
  }

  private endInputOutput(device: number, condition: number): void {
    if (isOnChannel(device)) this.cycles += ExtraCycles.CHANNEL;
    this.conditionCode = condition;
    this.isDeviceRequesting = this.inputOutput.isRequesting();
  }

  private loadState(control: number, psc: number, address: number): void {
    const action = control & StateBit.ACTION;
    if (action === StateBit.LOAD) {
      this.checkBoundary(address);
      this.storage.checkRead(address, 4);
      fields.move(this.bytes, psc, address, 4);
      this.cycles += ExtraCycles.PSC_LOAD;
    }
    if (action === StateBit.CLEAR_ASCII) this.bytes[psc]! &= ~ASCII_BIT;
    if (action === StateBit.SET_ASCII) this.bytes[psc]! |= ASCII_BIT;
    if (control & StateBit.RESTRICT_ALTER) this.state.isAlterRestricted = true;
    if (control & StateBit.FREE_ALTER) this.state.isAlterRestricted = false;
    this.selectState((control & StateBit.ENTER_IO_STATE) !== 0);
  }

  private executeField(opcode: number, first: number, second: number, length: number): void {
    const { bytes, storage } = this;
    if (opcode === Opcode.CLC) {
      const equal = fields.equalBytes(storage, first, second, length);
      this.cycles += equal * ExtraCycles.EQUAL_BYTE;
      this.conditionCode =
        equal === length ? 0 : comparison(bytes[first + equal]!, bytes[second + equal]!);
      return;
    }
    storage.checkWrite(first, length);
    if (opcode === Opcode.TR) return fields.translate(storage, first, second, length);
    if (opcode === Opcode.ED) {
      this.selectDecimalMode();
      this.decimal.edit(first, length, second);
      this.conditionCode = this.decimal.conditionCode;
      this.cycles += this.decimal.extraCycles;
      return;
    }
    storage.checkRead(second, length);
    if (opcode === Opcode.MVC) fields.move(bytes, first, second, length);
    else if (opcode === Opcode.MVN) fields.moveNumerics(bytes, first, second, length);
    else if (opcode === Opcode.NC) this.conditionCode = fields.and(bytes, first, second, length);
    else this.conditionCode = fields.or(bytes, first, second, length);
  }

  private selectDecimalMode(): void {
    this.decimal.mode = this.bytes[this.psc]! & ASCII_BIT ? ASCII_MODE : EBCDIC_MODE;
  }

  private executeDecimal(
    opcode: number,
    first: number,
    firstLength: number,
    second: number,
    secondLength: number,
  ): void {
    const { bytes, storage, decimal } = this;
    if (opcode === Opcode.CP) storage.checkRead(first, firstLength);
    else storage.checkWrite(first, firstLength);
    storage.checkRead(second, secondLength);
    this.selectDecimalMode();
    const firstLast = first + firstLength - 1;
    const secondLast = second + secondLength - 1;
    switch (opcode) {
      case Opcode.MVO:
        return fields.moveWithOffset(bytes, first, firstLast, second, secondLast);
      case Opcode.PACK:
        return fields.pack(bytes, first, firstLast, second, secondLast);
      case Opcode.UNPK:
        return fields.unpack(bytes, first, firstLast, second, secondLast, decimal.mode.zone);
    }
    decimal.fetch(first, firstLength, second, secondLength);
    if (opcode === Opcode.MP) decimal.multiply();
    else if (opcode === Opcode.DP) decimal.divide();
    else if (opcode === Opcode.ZAP) decimal.zeroAndAdd();
    else if (opcode === Opcode.AP) decimal.add();
    else if (opcode === Opcode.SP) decimal.subtract();
    else decimal.compare();
    if (opcode < Opcode.MP) this.conditionCode = decimal.conditionCode;
    this.cycles += decimal.extraCycles;
  }

  /**
   * Card programs spend nearly all their time in "TIO; BC back while busy". Until the next device
   * event each turn of that loop leaves storage as it found it, so whole turns are only counted.
   */
  private skipPolling(until: number, instructionLimit: number): void {
    const { bytes, storage, state, clock } = this;
    this.isPolling = false;
    const test = state.instructionAddress;
    const branch = test + 4;
    if (this.isDeviceRequesting && !state.isInIoState) return;
    if (bytes[branch] !== Opcode.BC || !(bytes[branch + 1]! & (0x80 >> Condition.BUSY))) return;
    if (storage.halfword(test + 2) !== storage.halfword(Location.INSTRUCTION_REGISTER + 2)) return;
    const testCycles = this.cycles;
    this.cycles = CYCLES[storage.halfword(branch)]! + ExtraCycles.BRANCH_TAKEN;
    if (this.effectiveAddress(storage.halfword(branch + 2)) !== test) return;
    const turnTime = (testCycles + this.cycles) * this.cycleTime;
    const turnsInTime = (Math.min(until, clock.nextDue) - clock.now) / turnTime;
    const turns = Math.floor(
      Math.min(turnsInTime, (instructionLimit - state.instructionCount) / 2),
    );
    if (turns <= 0 || turns === Infinity) return;
    state.instructionCount += 2 * turns;
    this.spend(turns * this.cycles, Opcode.BC, bytes[branch + 1]!);
    this.spend(turns * testCycles, Opcode.TIO, bytes[test + 1]!);
  }
}
