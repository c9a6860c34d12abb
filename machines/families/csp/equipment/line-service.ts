// One service request: a character to or from a line, under its buffer control word.
import { Check, field, type Storage, withField } from '../processor/storage.ts';
import { Discipline, Mdw } from './discipline.ts';
import {
  characterWord,
  Detail,
  ERROR_LIST,
  type InterruptLists,
  statusWord,
} from './interrupt-lists.ts';

/** Where each field of word 0 begins. The fields are the manual's and the positions ours. */
// prettier-ignore
export const enum Bcw {
  UsedSpecial, Converts, Case, IsInput, Terminates, AllowsChange, UsesThird, SawParityError,
  HasParity, IsEven, List, ListError = 12, ListFull, Bypasses = 16, Level, Y = 21, X = 25,
}

export const Register = { BCW: 1, MDW: 2, CIW: 3, SHIFTS: 25 } as const;
const SPECIAL_BUFFER = 2;
const LONGEST_BUFFER = 2048;

export interface Surroundings {
  readonly storage: Storage;
  readonly lists: InterruptLists;
  readonly registers: Uint8Array;
}

export interface Served {
  /** For the line, on output. */
  readonly character?: number | undefined;
  readonly terminates: boolean;
}

class AddressError extends Error {}

function isOdd(bits: number): boolean {
  return [...bits.toString(2)].filter((bit) => bit === '1').length % 2 === 1;
}

export class LineService {
  private readonly storage: Storage;
  private readonly address: number;
  private control = 0;
  private details = 0;
  private discipline: Discipline | undefined;

  constructor(
    private readonly around: Surroundings,
    private readonly position: number,
  ) {
    this.storage = around.storage;
    this.address = around.registers[Register.BCW]! * 0x400 + position * 0x10;
  }

  /** Runs `work` between reading word 0 and writing it back, then tables any status. */
  withControl<Result>(work: () => Result): Result | undefined {
    let result: Result | undefined;
    try {
      this.control = this.read(this.address, 16);
      result = work();
    } catch (error) {
      if (!(error instanceof AddressError)) throw error;
      this.details |= Detail.ADDRESS_ERROR;
      this.set(Bcw.Terminates, 1);
    }
    const list = this.details & Detail.ADDRESS_ERROR ? ERROR_LIST : this.get(Bcw.List, 2);
    if (this.details !== 0) this.table(list, statusWord(this.position, this.x, this.details));
    if (this.address < this.storage.size) this.storage.setWord(this.address, this.control);
    return result;
  }

  get x(): number {
    return this.get(Bcw.X, 7);
  }

  get(first: number, count = 1): number {
    return field(this.control, first, count);
  }

  set(first: number, value: number, count = 1): void {
    this.control = withField(this.control, first, count, value);
  }

  report(details: number): void {
    this.details |= details;
  }

  table(list: number, word: number): void {
    if (this.isFrozen) return;
    const outcome = this.around.lists.add(list, word);
    if (outcome !== 'stored') this.set(outcome === 'full' ? Bcw.ListFull : Bcw.ListError, 1);
  }

  /** Takes a character from the line, or with none gives one for it. */
  serve(incoming?: number): Served {
    const served = this.withControl((): Served => {
      if (this.isFrozen) return { character: 0, terminates: false };
      this.discipline = this.get(Bcw.Bypasses) ? undefined : this.readDiscipline();
      const character = incoming === undefined ? this.output() : void this.input(incoming);
      const turnsRound = this.discipline?.has(Mdw.TurnsRound) ?? false;
      if (this.discipline)
        this.set(Bcw.AllowsChange, Number(this.discipline.has(Mdw.AllowsChange)));
      if (turnsRound)
        this.control = withField(
          withField(this.control, Bcw.IsInput, 1, 1),
          Bcw.SawParityError,
          1,
          0,
        );
      return { character, terminates: turnsRound || this.get(Bcw.Terminates) === 1 };
    });
    return served ?? { terminates: true };
  }

  private get isFrozen(): boolean {
    return this.get(Bcw.ListError, 2) !== 0;
  }

  /** In bits, with the parity bit. */
  private get level(): number {
    return 5 + this.get(Bcw.Level, 2);
  }

  /** Whether the count of ones should be odd, if there is parity. */
  private get parity(): boolean | undefined {
    const { discipline } = this;
    if (discipline) return discipline.has(Mdw.HasParity) ? !discipline.has(Mdw.IsEven) : undefined;
    return this.get(Bcw.HasParity) ? !this.get(Bcw.IsEven) : undefined;
  }

  private get dataBits(): number {
    return this.level - Number(this.parity !== undefined);
  }

  /** The characters that set and clear the case. */
  private get shifts(): Uint8Array {
    return this.around.registers.subarray(Register.SHIFTS + (this.level === 5 ? 0 : 2));
  }

  private read(address: number, count = 4): number {
    if (this.storage.refusal(address, count, 0) !== Check.None) throw new AddressError();
    return count === 1 ? this.storage.bytes[address]! : this.storage.word(address);
  }

  private readDiscipline(): Discipline {
    const base = this.around.registers[Register.MDW]! * 0x2000;
    const address = base + this.get(Bcw.Y, 4) * 0x200 + this.x * 4;
    const length = 1 + Discipline.compareWordsAfter(this.read(address));
    return new Discipline(Array.from({ length }, (_, index) => this.read(address + 4 * index)));
  }

  private chooseBuffer(isSpecial: boolean): { at: number; word: number; address: number } {
    const usual = this.get(Bcw.UsesThird) ? 3 : 1;
    const at = this.address + 4 * (isSpecial ? SPECIAL_BUFFER : usual);
    const word = this.storage.word(at);
    this.set(Bcw.UsedSpecial, Number(isSpecial));
    return { at, word, address: field(word, 15, 17) };
  }

  /** Gives true if that was the buffer's last character. */
  private advance(at: number, word: number): boolean {
    const left = (field(word, 1, 11) || LONGEST_BUFFER) - 1;
    const stepped = withField(withField(word, 1, 11, left), 15, 17, word + 1);
    this.storage.setWord(at, withField(stepped, 0, 1, Number(left === 0)));
    if (left > 0 || this.get(Bcw.UsedSpecial)) return left === 0;
    this.set(Bcw.UsesThird, 1 - this.get(Bcw.UsesThird));
    this.report(Detail.BUFFER_DONE);
    return true;
  }

  private follow(match: number, address: number, isFlagged: boolean, isExhausted: boolean): void {
    const { discipline } = this;
    const jump = discipline?.jump(match, isFlagged, isExhausted);
    if (!discipline || !jump) return;
    this.set(Bcw.X, jump.x, 7);
    if (jump.terminates) this.set(Bcw.Terminates, 1);
    if (jump.interrupts) this.table(discipline.list, characterWord(this.position, jump.x, address));
  }

  private framed(byte: number): number {
    const { parity, dataBits } = this;
    const data = byte % 2 ** dataBits;
    return parity === undefined || isOdd(data) === parity ? data : data | (1 << dataBits);
  }

  private output(): number | undefined {
    const { discipline } = this;
    const { at, word, address } = this.chooseBuffer(discipline?.has(Mdw.UsesSpecial) ?? false);
    const isExhausted = field(word, 0) === 1;
    if (discipline?.has(Mdw.Inserts)) {
      this.follow(0, address, false, isExhausted);
      return this.framed(discipline.insertedCharacter);
    }
    if (isExhausted) {
      this.report(Detail.WRAP_AROUND);
      return void this.set(Bcw.Terminates, 1);
    }
    const byte = this.read(address, 1);
    const wantedCase = (byte >> this.dataBits) & 1;
    const match = discipline?.match(byte) ?? 0;
    if (this.get(Bcw.Converts) && wantedCase !== this.get(Bcw.Case)) {
      this.set(Bcw.Case, wantedCase);
      return this.framed(this.shifts[1 - wantedCase]!);
    }
    if (!this.get(Bcw.Converts) && match > 0 && discipline!.has(Mdw.Duplicates)) {
      this.set(Bcw.Case, 1 - this.get(Bcw.Case));
      if (this.get(Bcw.Case)) return this.framed(byte);
    }
    this.follow(match, address, byte >= 0x80, this.advance(at, word));
    return this.framed(byte);
  }

  private input(incoming: number): void {
    const { discipline, parity, dataBits, storage } = this;
    const data = incoming % 2 ** dataBits;
    const converts = this.get(Bcw.Converts) === 1;
    const shift = converts ? this.shifts.subarray(0, 2).indexOf(data) : -1;
    if (shift >= 0) return this.set(Bcw.Case, 1 - shift);
    const match = discipline?.match(data) ?? 0;
    const isStray = match === 0 && (discipline?.has(Mdw.Duplicates) ?? false);
    const { at, word, address } = this.chooseBuffer(
      isStray || (discipline?.has(Mdw.UsesSpecial) ?? false),
    );
    let isExhausted = field(word, 0) === 1;
    if (discipline?.blocks(match)) {
      // It is compared, but not stored.
    } else if (isExhausted) {
      // A length of all ones shows that the wrap-around has been reported.
      if (field(word, 1, 11) !== LONGEST_BUFFER - 1) this.report(Detail.WRAP_AROUND);
      storage.setWord(at, withField(word, 1, 11, LONGEST_BUFFER - 1));
    } else {
      const isBad = parity !== undefined && isOdd(incoming % 2 ** this.level) !== parity;
      if (isBad) this.set(Bcw.SawParityError, 1);
      if (isBad) this.report(Detail.DATA_PARITY);
      this.read(address, 1);
      storage.setByte(
        address,
        data | (converts ? this.get(Bcw.Case) << dataBits : 0) | (isBad ? 0x80 : 0),
      );
      isExhausted = this.advance(at, word);
    }
    this.follow(match, address, false, isExhausted);
    if (isStray) this.table(discipline!.list, characterWord(this.position, this.x, address));
  }
}
